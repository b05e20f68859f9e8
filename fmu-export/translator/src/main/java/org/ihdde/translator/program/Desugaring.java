package org.ihdde.translator.program;

import static org.objectweb.asm.Opcodes.ACC_ENUM;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Replaces what the JVM links by reflection with calls of plain methods, made here. */
final class Desugaring {
  /** The static method of a made class that takes the place of an {@code invokedynamic}. */
  static final String SITE = "site";

  private final ClassPath classes;
  private int made;

  Desugaring(ClassPath classes) {
    this.classes = classes;
  }

  void rewrite(Method method) {
    InsnList code = method.node().instructions;
    for (AbstractInsnNode instruction : code.toArray()) {
      if (instruction instanceof InvokeDynamicInsnNode site) {
        code.set(site, link(site, method.owner()));
      } else if (instruction instanceof MethodInsnNode call
          && (call.owner + "." + call.name).equals("java/lang/Enum.valueOf")
          && (method.owner().access & ACC_ENUM) != 0
          && code.getFirst() instanceof LdcInsnNode type) {
        // An enum's own valueOf passes its constants, in place of its class.
        String owner = method.owner().name;
        code.set(type, new MethodInsnNode(INVOKESTATIC, owner, "values", "()[L" + owner + ";"));
        call.name = "named";
        call.desc = "([Ljava/lang/Enum;Ljava/lang/String;)Ljava/lang/Enum;";
      }
    }
  }

  private AbstractInsnNode link(InvokeDynamicInsnNode site, ClassNode host) {
    ClassNode helper = new ClassNode();
    helper.visit(
        Opcodes.V17, Opcodes.ACC_FINAL, host.name + "$$" + made++, null, Hierarchy.OBJECT, null);
    GeneratorAdapter code = newMethod(helper, ACC_STATIC, SITE, site.desc);
    String bootstrap = site.bsm.getOwner() + "." + site.bsm.getName();
    switch (bootstrap) {
      case "java/lang/invoke/LambdaMetafactory.metafactory" -> Lambdas.write(site, helper, code);
      case "java/lang/invoke/StringConcatFactory.makeConcatWithConstants" ->
          Concatenations.write(site, code);
      case "java/lang/runtime/ObjectMethods.bootstrap" -> RecordMethods.write(site, host, code);
      default -> throw new Refusal("invokedynamic by " + bootstrap + " has no translation");
    }
    code.returnValue();
    classes.define(helper);
    return new MethodInsnNode(INVOKESTATIC, helper.name, SITE, site.desc);
  }

  static GeneratorAdapter newMethod(ClassNode owner, int access, String name, String descriptor) {
    MethodNode method = new MethodNode(access, name, descriptor, null, null);
    // No made method has more operands or locals than the JVM allows arguments, twice over.
    method.maxLocals = 512;
    method.maxStack = 512;
    owner.methods.add(method);
    return new GeneratorAdapter(method, access, name, descriptor);
  }
}

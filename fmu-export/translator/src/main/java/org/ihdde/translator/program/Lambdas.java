package org.ihdde.translator.program;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/** Makes a class of a lambda or a method reference, with a field for each captured value. */
final class Lambdas {
  private static final List<Type> PRIMITIVES =
      List.of(
          Type.BOOLEAN_TYPE,
          Type.CHAR_TYPE,
          Type.BYTE_TYPE,
          Type.SHORT_TYPE,
          Type.INT_TYPE,
          Type.LONG_TYPE,
          Type.FLOAT_TYPE,
          Type.DOUBLE_TYPE);
  private static final List<String> BOXES =
      List.of("Boolean", "Character", "Byte", "Short", "Integer", "Long", "Float", "Double");

  private Lambdas() {}

  /** Fills in the class, and writes the code that makes an instance from the site's arguments. */
  static void write(InvokeDynamicInsnNode site, ClassNode lambda, GeneratorAdapter factory) {
    Type self = Type.getObjectType(lambda.name);
    Type[] captured = Type.getArgumentTypes(site.desc);
    lambda.interfaces.add(Type.getReturnType(site.desc).getInternalName());
    factory.newInstance(self);
    for (int i = 0; i < captured.length; i++) {
      lambda.visitField(
          Opcodes.ACC_PRIVATE, "captured" + i, captured[i].getDescriptor(), null, null);
      factory.dup();
      factory.loadArg(i);
      factory.putField(self, "captured" + i, captured[i]);
    }
    writeBody(site, lambda, captured);
  }

  private static void writeBody(InvokeDynamicInsnNode site, ClassNode lambda, Type[] captured) {
    Type erased = (Type) site.bsmArgs[0];
    Handle target = (Handle) site.bsmArgs[1];
    Type specific = (Type) site.bsmArgs[2];
    GeneratorAdapter code =
        Desugaring.newMethod(lambda, Opcodes.ACC_PUBLIC, site.name, erased.getDescriptor());
    Type owner = Type.getObjectType(target.getOwner());
    Type result = Type.getReturnType(target.getDesc());
    List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
    if (target.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
      code.newInstance(owner);
      code.dup();
      result = owner;
    } else if (target.getTag() != Opcodes.H_INVOKESTATIC) {
      parameters.add(0, owner);
    }
    for (int i = 0; i < captured.length; i++) {
      code.loadThis();
      code.getField(Type.getObjectType(lambda.name), "captured" + i, captured[i]);
    }
    for (int i = 0; i < erased.getArgumentTypes().length; i++) {
      code.loadArg(i);
      convert(code, erased.getArgumentTypes()[i], specific.getArgumentTypes()[i]);
      convert(code, specific.getArgumentTypes()[i], parameters.get(captured.length + i));
    }
    code.visitMethodInsn(
        opcode(target),
        target.getOwner(),
        target.getName(),
        target.getDesc(),
        target.isInterface());
    if (erased.getReturnType().getSort() != Type.VOID) {
      convert(code, result, specific.getReturnType());
    }
    code.returnValue();
  }

  private static int opcode(Handle target) {
    return switch (target.getTag()) {
      case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
      case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
      case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
      default -> Opcodes.INVOKESPECIAL;
    };
  }

  /** Casts, widens, boxes or unboxes the value on the stack. */
  private static void convert(GeneratorAdapter code, Type from, Type to) {
    if (from.equals(to)) {
      return;
    }
    if (PRIMITIVES.contains(from) && PRIMITIVES.contains(to)) {
      code.cast(from, to);
    } else if (PRIMITIVES.contains(from)) {
      code.valueOf(from);
    } else if (PRIMITIVES.contains(to)) {
      int box = BOXES.indexOf(from.getInternalName().replace("java/lang/", ""));
      Type held = box < 0 ? to : PRIMITIVES.get(box);
      code.unbox(held);
      code.cast(held, to);
    } else {
      code.checkCast(to);
    }
  }
}

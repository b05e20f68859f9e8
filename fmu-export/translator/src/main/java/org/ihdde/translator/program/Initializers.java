package org.ihdde.translator.program;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Says where classes are initialized, by section 5.5 of the JVM's specification. A call of {@code
 * <clinit>}, which no class file may hold, stands here for "initialize this class if it is new".
 */
public final class Initializers {
  private static final String NAME = "<clinit>";

  private final ClassPath classes;
  private final Hierarchy hierarchy;
  private final Map<String, Optional<Method>> known = new HashMap<>();

  Initializers(ClassPath classes, Hierarchy hierarchy) {
    this.classes = classes;
    this.hierarchy = hierarchy;
  }

  /** Returns an instruction that does nothing but initialize a class. */
  static AbstractInsnNode request(String type) {
    return new MethodInsnNode(INVOKESTATIC, type, NAME, "()V");
  }

  public static boolean isRequest(AbstractInsnNode instruction) {
    return instruction instanceof MethodInsnNode call && call.name.equals(NAME);
  }

  /** Returns the initializer that must have begun before an instruction of a method runs. */
  public Optional<Method> before(AbstractInsnNode instruction, Method method) {
    if (isRequest(instruction)) {
      return of(((MethodInsnNode) instruction).owner);
    }
    ClassNode used =
        switch (instruction.getOpcode()) {
          case NEW -> classes.get(((TypeInsnNode) instruction).desc);
          case GETSTATIC, PUTSTATIC -> hierarchy.resolve((FieldInsnNode) instruction).owner();
          case INVOKESTATIC -> hierarchy.resolve((MethodInsnNode) instruction).owner();
          default -> method.owner();
        };
    return hierarchy.lineage(method.owner().name).contains(used) ? Optional.empty() : of(used.name);
  }

  /**
   * Returns a class's initializer, which begins with those of its parents, if it has work to do.
   */
  private Optional<Method> of(String type) {
    Optional<Method> initializer = known.get(type);
    if (initializer == null) {
      initializer = complete(classes.get(type));
      known.put(type, initializer);
    }
    return initializer;
  }

  private Optional<Method> complete(ClassNode type) {
    InsnList requests = new InsnList();
    parents(type).stream()
        .filter(parent -> of(parent).isPresent())
        .forEach(parent -> requests.add(request(parent)));
    Optional<Method> own = Hierarchy.declared(type, NAME, "()V");
    if (requests.size() == 0) {
      return own;
    }
    Method initializer = own.orElseGet(() -> empty(type));
    initializer.node().instructions.insert(requests);
    return Optional.of(initializer);
  }

  private List<String> parents(ClassNode type) {
    List<String> parents = new ArrayList<>();
    if (!Hierarchy.isInterface(type) && type.superName != null) {
      parents.add(type.superName);
      for (ClassNode each : hierarchy.interfaces(type.name)) {
        if (each.methods.stream().anyMatch(m -> (m.access & (ACC_ABSTRACT | ACC_STATIC)) == 0)) {
          parents.add(each.name);
        }
      }
    }
    return parents;
  }

  private static Method empty(ClassNode type) {
    MethodNode node = new MethodNode(ACC_STATIC, NAME, "()V", null, null);
    node.visitInsn(RETURN);
    return new Method(type, node);
  }
}

package org.ihdde.translator.program;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Subtyping, resolution and selection, by section 5.4 of the JVM's specification. A type is an
 * internal name, which for an array is its descriptor.
 */
public final class Hierarchy {
  static final String OBJECT = "java/lang/Object";

  private final ClassPath classes;
  private final Map<String, Set<String>> supertypes = new HashMap<>();

  Hierarchy(ClassPath classes) {
    this.classes = classes;
  }

  public static boolean isArray(String type) {
    return type.startsWith("[");
  }

  /** Returns the type of an array's elements, if they are references. */
  public static Optional<String> elementOf(String type) {
    return isArray(type) && type.length() > 2
        ? Optional.of(Type.getType(type.substring(1)).getInternalName())
        : Optional.empty();
  }

  public static String arrayOf(String element) {
    return "[" + Type.getObjectType(element).getDescriptor();
  }

  /** Returns a class and its superclasses, upwards. An array has the members of Object. */
  public List<ClassNode> lineage(String type) {
    List<ClassNode> lineage = new ArrayList<>();
    for (String name = isArray(type) ? OBJECT : type; name != null; ) {
      ClassNode node = classes.get(name);
      lineage.add(node);
      name = node.superName;
    }
    return lineage;
  }

  /** Returns every type that a value of this one can be assigned to, itself first. */
  public Set<String> supertypes(String type) {
    Set<String> all = supertypes.get(type);
    if (all != null) {
      return all;
    }
    Set<String> found = new LinkedHashSet<>(List.of(type));
    if (isArray(type)) {
      elementOf(type)
          .ifPresent(element -> supertypes(element).forEach(each -> found.add(arrayOf(each))));
      found.addAll(List.of(OBJECT, "java/lang/Cloneable", "java/io/Serializable"));
    } else {
      ClassNode node = classes.get(type);
      if (node.superName != null) {
        found.addAll(supertypes(node.superName));
      }
      node.interfaces.forEach(each -> found.addAll(supertypes(each)));
    }
    supertypes.put(type, found);
    return found;
  }

  public Field resolve(FieldInsnNode access) {
    for (String type : supertypes(access.owner)) {
      ClassNode owner = classes.get(type);
      for (FieldNode field : owner.fields) {
        if (field.name.equals(access.name) && field.desc.equals(access.desc)) {
          return new Field(owner, field);
        }
      }
    }
    throw Refusal.missing(access.owner + "." + access.name);
  }

  public Method resolve(MethodInsnNode call) {
    return lineage(call.owner).stream()
        .flatMap(owner -> declared(owner, call.name, call.desc).stream())
        .findFirst()
        .filter(found -> !isOverriddenInJdk(call, found))
        .or(() -> fromInterfaces(call.owner, call.name, call.desc))
        .orElseThrow(() -> Refusal.missing(call.owner + "." + call.name + call.desc));
  }

  /** For a method of Object, javac names another class only if that overrides it. */
  private boolean isOverriddenInJdk(MethodInsnNode call, Method found) {
    return found.owner().name.equals(OBJECT)
        && call.getOpcode() == INVOKEVIRTUAL
        && call.owner.startsWith("java/")
        && !call.owner.equals(OBJECT);
  }

  /** Returns the method that a virtual call runs on a receiver of a given class. */
  Method select(String receiver, Method called) {
    String name = called.node().name;
    String descriptor = called.node().desc;
    List<ClassNode> lineage = lineage(receiver);
    Method selected = called;
    boolean inClass = false;
    // Downwards, since a method may override one of another package through a third.
    for (int i = lineage.size() - 1; i >= 0; i--) {
      Optional<Method> candidate = declared(lineage.get(i), name, descriptor);
      if (candidate.isPresent()
          && (overrides(candidate.get(), called) || overrides(candidate.get(), selected))) {
        selected = candidate.get();
        inClass = true;
      }
    }
    Method target = inClass ? selected : fromInterfaces(receiver, name, descriptor).orElse(called);
    if (target.is(ACC_ABSTRACT)) {
      throw Refusal.missing(receiver + "." + name + descriptor);
    }
    return target;
  }

  private static boolean overrides(Method lower, Method upper) {
    return !lower.is(ACC_PRIVATE | ACC_STATIC)
        && (upper.is(ACC_PUBLIC | ACC_PROTECTED) || packageOf(lower).equals(packageOf(upper)));
  }

  private static String packageOf(Method method) {
    return method.owner().name.substring(0, method.owner().name.lastIndexOf('/') + 1);
  }

  /** Returns the most specific declaration in a type's interfaces, a default method if possible. */
  private Optional<Method> fromInterfaces(String type, String name, String descriptor) {
    List<Method> all =
        interfaces(type).stream()
            .flatMap(owner -> declared(owner, name, descriptor).stream())
            .filter(method -> !method.is(ACC_PRIVATE | ACC_STATIC))
            .toList();
    return all.stream()
        .filter(method -> all.stream().noneMatch(other -> isBelow(other, method)))
        .reduce((first, second) -> first.is(ACC_ABSTRACT) ? second : first);
  }

  private boolean isBelow(Method lower, Method upper) {
    return !lower.equals(upper) && supertypes(lower.owner().name).contains(upper.owner().name);
  }

  List<ClassNode> interfaces(String type) {
    return supertypes(isArray(type) ? OBJECT : type).stream()
        .map(classes::get)
        .filter(Hierarchy::isInterface)
        .toList();
  }

  static boolean isInterface(ClassNode node) {
    return (node.access & ACC_INTERFACE) != 0;
  }

  static Optional<Method> declared(ClassNode owner, String name, String descriptor) {
    return owner.methods.stream()
        .filter(method -> method.name.equals(name) && method.desc.equals(descriptor))
        .findFirst()
        .map(method -> new Method(owner, method));
  }
}

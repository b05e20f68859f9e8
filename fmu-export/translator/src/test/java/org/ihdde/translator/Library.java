package org.ihdde.translator;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** The class library's public methods, beside those of the JDK. */
final class Library {
  /** A method or constructor that a class declares or inherits. */
  record Member(Class<?> owner, String name, String descriptor, boolean isStatic) {
    Optional<Executable> inJdk() {
      Stream<Executable> candidates =
          name.equals("<init>")
              ? Stream.<Executable>of(owner.getConstructors())
                  .filter(
                      each ->
                          descriptor.equals(Type.getConstructorDescriptor((Constructor<?>) each)))
              : Stream.of(owner.getMethods())
                  .filter(
                      each ->
                          each.getName().equals(name)
                              && descriptor.equals(Type.getMethodDescriptor(each)))
                  .map(each -> each);
      return candidates.findFirst();
    }

    @Override
    public String toString() {
      return owner.getSimpleName() + "." + name + descriptor;
    }
  }

  private Library() {}

  static List<Member> members() throws IOException {
    Map<String, ClassNode> classes = new TreeMap<>();
    try (Stream<Path> files = Files.walk(Path.of("target/classes/org/ihdde/translator/library"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        ClassNode node = new ClassNode();
        new ClassReader(Files.readAllBytes(file)).accept(node, ClassReader.SKIP_CODE);
        classes.put(node.name, node);
      }
    }
    List<Member> members = new ArrayList<>();
    for (ClassNode node : classes.values()) {
      if ((node.access & Opcodes.ACC_PUBLIC) != 0) {
        collect(inJdk(node.name), node, classes, members);
      }
    }
    return members.stream().distinct().toList();
  }

  private static void collect(
      Class<?> owner, ClassNode node, Map<String, ClassNode> classes, List<Member> members) {
    boolean own = node.name.equals(Type.getInternalName(owner));
    for (MethodNode method : node.methods) {
      boolean isStatic = (method.access & Opcodes.ACC_STATIC) != 0;
      if ((method.access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_SYNTHETIC)) == Opcodes.ACC_PUBLIC
          && (own || !(isStatic || method.name.equals("<init>")))) {
        members.add(new Member(owner, method.name, method.desc, isStatic));
      }
    }
    Stream.concat(Stream.ofNullable(node.superName), node.interfaces.stream())
        .filter(name -> !name.equals("java/lang/Object"))
        .forEach(name -> collect(owner, classes.get(name), classes, members));
  }

  private static Class<?> inJdk(String name) {
    try {
      return Class.forName(name.replace('/', '.'));
    } catch (ClassNotFoundException e) {
      throw new AssertionError("the JDK has no public class " + name, e);
    }
  }
}

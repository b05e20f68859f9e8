package org.ihdde.fmu.internal.kernels;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ihdde.solver.spi.code.Code;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** The routines in a set of generated classes. */
final class Disassembly {
  private final Map<String, Decoder> methods = new HashMap<>();

  /** For each class, the methods that its {@code evaluate} chooses between. */
  private final List<List<String>> entries = new ArrayList<>();

  Disassembly(Code code) {
    for (byte[] bytes : code.classes()) {
      ClassReader reader = new ClassReader(bytes);
      List<String> own = new ArrayList<>();
      entries.add(own);
      reader.accept(new Reader(reader.getClassName(), own), ClassReader.SKIP_FRAMES);
    }
  }

  /** Returns the parts of a routine, which run in turn and share only the arrays. */
  List<List<Instruction>> parts(Code.Entry entry) {
    List<List<Instruction>> parts = new ArrayList<>();
    collect(entries.get(entry.type()).get(entry.index()), parts);
    return parts;
  }

  private void collect(String name, List<List<Instruction>> parts) {
    Decoder method = Objects.requireNonNull(methods.get(name), name);
    method.callees.forEach(callee -> collect(callee, parts));
    if (!method.instructions.isEmpty()) {
      parts.add(method.instructions);
    }
  }

  private final class Reader extends ClassVisitor {
    private final String className;
    private final List<String> called;

    Reader(String className, List<String> called) {
      super(Opcodes.ASM9);
      this.className = className;
      this.called = called;
    }

    @Override
    public @Nullable MethodVisitor visitMethod(
        int access,
        String name,
        String type,
        @Nullable String generic,
        String @Nullable [] thrown) {
      if ((access & Opcodes.ACC_STATIC) != 0) {
        return methods.computeIfAbsent(className + "." + name, key -> new Decoder());
      }
      if (!name.equals("evaluate")) {
        return null;
      }
      return new MethodVisitor(Opcodes.ASM9) {
        @Override
        public void visitMethodInsn(
            int opcode, String owner, String callee, String descriptor, boolean inInterface) {
          called.add(owner + "." + callee);
        }
      };
    }
  }
}

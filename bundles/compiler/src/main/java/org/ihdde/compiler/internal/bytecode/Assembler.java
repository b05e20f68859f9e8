package org.ihdde.compiler.internal.bytecode;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.ihdde.solver.spi.code.Code;
import org.ihdde.solver.spi.code.GeneratedKernel;
import org.ihdde.solver.spi.code.GeneratedLinearization;
import org.ihdde.solver.spi.code.GeneratedProgram;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Packs routines into as few classes as the limits of the virtual machine allow. */
public final class Assembler {
  /** Code fills less than one entry of the constant pool for each byte, of at most 65535. */
  private static final int LARGEST_CLASS = 60_000;

  /** The bytes of a call, or the pool entries of a declaration. */
  private static final int CALL = 8;

  /** The bytes that take one array out of an array of arrays. */
  private static final int UNPACKING = 6;

  private static final int MOST_CALLS = 400;

  private record Method(String owner, String name) {}

  private final String base;
  private final int arrays;

  /** Whether the methods take an array of arrays and a reader, and not each array by itself. */
  private final boolean nested;

  private final String descriptor;
  private final List<byte[]> classes = new ArrayList<>();
  private final List<Code.Entry> entries = new ArrayList<>();
  private final List<Method> entriesOfClass = new ArrayList<>();
  private ClassWriter writer;
  private int methodsOfClass;
  private int bytesOfClass;

  private Assembler(Class<?> base, int arrays) {
    nested = base == GeneratedProgram.class;
    this.base = Type.getInternalName(base);
    this.arrays = arrays;
    descriptor =
        nested
            ? "([[D" + Type.getDescriptor(GeneratedProgram.Reader.class) + ")V"
            : arrays == 2 ? "([D[D)V" : "([D[D[D)V";
    writer = openClass();
  }

  public static Assembler ofKernels() {
    return new Assembler(GeneratedKernel.class, 2);
  }

  public static Assembler ofLinearizations() {
    return new Assembler(GeneratedLinearization.class, 3);
  }

  public static Assembler ofPrograms(int arrays) {
    return new Assembler(GeneratedProgram.class, arrays);
  }

  /** Adds a routine as the next entry. */
  public void add(Assignments routine) {
    Schedule schedule = new Schedule(routine.stores());
    Partition partition = new Partition(schedule, nested ? UNPACKING * (arrays + 1) : 0);
    List<Method> methods = new ArrayList<>();
    for (Partition.Part part : partition.parts()) {
      MethodVisitor code = openMethod(part.bytes(), methods);
      if (nested) {
        unpack(code, schedule.arrays(), partition.scratch() > 0);
      }
      new StatementWriter(code, schedule, partition, arrays, routine.scratchStart())
          .write(part.statements());
      close(code);
    }
    while (methods.size() > 1) {
      methods = callInTurn(methods);
    }
    entries.add(new Code.Entry(classes.size(), entriesOfClass.size(), partition.scratch()));
    entriesOfClass.add(methods.get(0));
  }

  /** Returns all that was added. */
  public Code finish() {
    if (!entries.isEmpty()) {
      closeClass();
    }
    return new Code(List.copyOf(classes), List.copyOf(entries));
  }

  /** Puts each array that is used into the local variable of its position, and the reader last. */
  private void unpack(MethodVisitor code, BitSet used, boolean scratch) {
    code.visitVarInsn(Opcodes.ALOAD, 1);
    code.visitVarInsn(Opcodes.ASTORE, arrays);
    for (int array = arrays - 1; array >= 0; array--) {
      if (used.get(array) || (scratch && array == arrays - 1)) {
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitIntInsn(Opcodes.BIPUSH, array);
        code.visitInsn(Opcodes.AALOAD);
        code.visitVarInsn(Opcodes.ASTORE, array);
      }
    }
  }

  private List<Method> callInTurn(List<Method> methods) {
    List<Method> callers = new ArrayList<>();
    for (int first = 0; first < methods.size(); first += MOST_CALLS) {
      List<Method> called = methods.subList(first, Math.min(methods.size(), first + MOST_CALLS));
      MethodVisitor code = openMethod(called.size() * CALL, callers);
      for (Method method : called) {
        call(code, method, 0);
      }
      close(code);
    }
    return callers;
  }

  private void call(MethodVisitor code, Method method, int firstArgument) {
    for (int i = 0; i < (nested ? 2 : arrays); i++) {
      code.visitVarInsn(Opcodes.ALOAD, firstArgument + i);
    }
    code.visitMethodInsn(Opcodes.INVOKESTATIC, method.owner(), method.name(), descriptor, false);
  }

  private MethodVisitor openMethod(int bytes, List<Method> opened) {
    if (bytesOfClass + bytes > LARGEST_CLASS || entriesOfClass.size() == MOST_CALLS) {
      closeClass();
      writer = openClass();
    }
    bytesOfClass += bytes + CALL;
    Method method = new Method(className(), "part".concat(Integer.toString(methodsOfClass++)));
    opened.add(method);
    return writer.visitMethod(Opcodes.ACC_STATIC, method.name(), descriptor, null, null);
  }

  private static void close(MethodVisitor code) {
    code.visitInsn(Opcodes.RETURN);
    code.visitMaxs(0, 0);
  }

  private String className() {
    return Code.className(classes.size());
  }

  private ClassWriter openClass() {
    ClassWriter opened = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    int access = Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_SUPER;
    opened.visit(Opcodes.V17, access, className(), null, base, null);
    MethodVisitor code = opened.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
    code.visitVarInsn(Opcodes.ALOAD, 0);
    code.visitMethodInsn(Opcodes.INVOKESPECIAL, base, "<init>", "()V", false);
    close(code);
    return opened;
  }

  private void closeClass() {
    MethodVisitor code = writer.visitMethod(Opcodes.ACC_PUBLIC, "evaluate", descriptor, null, null);
    int last = entriesOfClass.size() - 1;
    if (last > 0) {
      dispatch(code, last);
    }
    if (last >= 0) {
      call(code, entriesOfClass.get(last), 1);
    }
    close(code);
    classes.add(writer.toByteArray());
    entriesOfClass.clear();
    methodsOfClass = 0;
    bytesOfClass = 0;
  }

  /** Calls the routine that the instance stands for, if it is one of the first few. */
  private void dispatch(MethodVisitor code, int cases) {
    Label[] labels = new Label[cases];
    for (int i = 0; i < cases; i++) {
      labels[i] = new Label();
    }
    Label otherwise = new Label();
    code.visitVarInsn(Opcodes.ALOAD, 0);
    code.visitFieldInsn(Opcodes.GETFIELD, className(), "entry", "I");
    code.visitTableSwitchInsn(0, cases - 1, otherwise, labels);
    for (int i = 0; i < cases; i++) {
      code.visitLabel(labels[i]);
      call(code, entriesOfClass.get(i), 1);
      code.visitInsn(Opcodes.RETURN);
    }
    code.visitLabel(otherwise);
  }
}

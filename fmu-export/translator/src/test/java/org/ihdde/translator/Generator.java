package org.ihdde.translator;

import static org.objectweb.asm.Opcodes.*;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ihdde.translator.Library.Member;
import org.ihdde.translator.subjects.Samples;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;

/** Writes the class {@code Generated}, so that a method added to the library is tested at once. */
final class Generator {
  static final String NAME = "org/ihdde/translator/subjects/Generated";

  private static final Type SAMPLES = Type.getType(Samples.class);
  private static final Type NOTES = Type.getObjectType("org/ihdde/translator/subjects/Notes");
  private static final String DICE = "Lorg/ihdde/translator/subjects/Dice;";
  private static final List<Class<?>> ARITHMETIC =
      List.of(Math.class, StrictMath.class, Integer.class, Long.class, Double.class);

  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
  private final Map<Type, Method> samples = new HashMap<>();

  Generator() {
    Stream.of(Samples.class.getDeclaredMethods())
        .filter(method -> !method.isSynthetic())
        .forEach(method -> samples.put(Type.getReturnType(method), Method.getMethod(method)));
  }

  boolean canCall(Member member) {
    return !Modifier.isAbstract(member.name().equals("<init>") ? member.owner().getModifiers() : 0)
        && samples.keySet().containsAll(operands(member));
  }

  private static List<Type> operands(Member member) {
    List<Type> operands = new ArrayList<>(List.of(Type.getArgumentTypes(member.descriptor())));
    if (!member.isStatic() && !member.name().equals("<init>")) {
      operands.add(0, Type.getType(member.owner()));
    }
    return operands;
  }

  byte[] write(List<Member> members) {
    writer.visit(V17, ACC_FINAL, NAME, null, "java/lang/Object", null);
    writeShuffles();
    GeneratorAdapter code = method("call", "(I" + DICE + ")V");
    Label[] labels = Stream.generate(Label::new).limit(members.size()).toArray(Label[]::new);
    code.loadArg(0);
    code.visitTableSwitchInsn(0, labels.length - 1, labels[0], labels);
    for (int i = 0; i < labels.length; i++) {
      code.mark(labels[i]);
      code.loadArg(1);
      code.visitMethodInsn(INVOKESTATIC, NAME, "call" + i, "(" + DICE + ")V", false);
      code.returnValue();
    }
    code.endMethod();
    IntStream.range(0, labels.length)
        .forEach(i -> writeCall(method("call" + i, "(" + DICE + ")V"), members.get(i)));
    return writer.toByteArray();
  }

  private GeneratorAdapter method(String name, String descriptor) {
    return new GeneratorAdapter(ACC_STATIC, new Method(name, descriptor), null, null, writer);
  }

  /** Notes the result, and then each operand that the call may have changed. */
  private void writeCall(GeneratorAdapter code, Member member) {
    int source = code.newLocal(SAMPLES);
    code.newInstance(SAMPLES);
    code.dup();
    code.loadArg(0);
    code.push(
        ARITHMETIC.contains(member.owner()) && !member.toString().startsWith("Double.toString"));
    code.invokeConstructor(SAMPLES, new Method("<init>", "(" + DICE + "Z)V"));
    code.storeLocal(source);
    Type owner = Type.getType(member.owner());
    boolean constructor = member.name().equals("<init>");
    if (constructor) {
      code.newInstance(owner);
      code.dup();
    }
    List<Integer> changeable = new ArrayList<>();
    for (Type operand : operands(member)) {
      code.loadLocal(source);
      code.invokeVirtual(SAMPLES, samples.get(operand));
      if (operand.getSort() >= Type.ARRAY
          && !operand.getDescriptor().matches(".*/(function|stream)/.*")) {
        code.dup();
        changeable.add(code.newLocal(operand));
        code.storeLocal(changeable.get(changeable.size() - 1));
      }
    }
    boolean inInterface = member.owner().isInterface();
    int opcode =
        constructor
            ? INVOKESPECIAL
            : member.isStatic() ? INVOKESTATIC : inInterface ? INVOKEINTERFACE : INVOKEVIRTUAL;
    code.visitMethodInsn(
        opcode, owner.getInternalName(), member.name(), member.descriptor(), inInterface);
    note(code, constructor ? owner : Type.getReturnType(member.descriptor()));
    for (int local : changeable) {
      code.loadLocal(local);
      note(code, code.getLocalType(local));
    }
    if (member.owner().getSimpleName().equals("DataOutputStream")) {
      code.loadLocal(source);
      code.invokeVirtual(SAMPLES, Method.getMethod("java.io.ByteArrayOutputStream arrayOutput()"));
      note(code, owner);
    }
    code.returnValue();
    code.endMethod();
  }

  private static void note(GeneratorAdapter code, Type type) {
    code.valueOf(type);
    code.invokeStatic(NOTES, Method.getMethod("void note(Object)"));
  }

  private void writeShuffles() {
    GeneratorAdapter code = method("shuffles", "()V");
    code.visitInsn(NOP);
    for (int opcode = POP; opcode <= SWAP; opcode++) {
      for (int wide = 0; wide < 16; wide++) {
        writeShuffle(code, opcode, wide);
      }
    }
    code.returnValue();
    code.endMethod();
  }

  /** Takes a bit for each of four values that says whether it fills two words. */
  private static void writeShuffle(GeneratorAdapter code, int opcode, int wide) {
    Frame<BasicValue> frame = new Frame<>(0, 6);
    List<Object> values = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      List<Object> choices = List.of(i, "text" + i, (long) i, i + 0.5);
      int choice = 2 * (wide >> i & 1) + i % 2;
      values.add(choices.get(choice));
      frame.push(
          List.of(
                  BasicValue.INT_VALUE,
                  BasicValue.REFERENCE_VALUE,
                  BasicValue.LONG_VALUE,
                  BasicValue.DOUBLE_VALUE)
              .get(choice));
    }
    try {
      frame.execute(new InsnNode(opcode), new BasicInterpreter());
    } catch (AnalyzerException unsuitable) {
      return;
    }
    values.forEach(code::visitLdcInsn);
    code.visitInsn(opcode);
    while (frame.getStackSize() > 0) {
      note(code, frame.pop().getType());
    }
  }
}

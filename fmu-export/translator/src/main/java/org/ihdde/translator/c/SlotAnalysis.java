package org.ihdde.translator.c;

import java.util.List;
import org.ihdde.translator.program.Method;
import org.ihdde.translator.program.Refusal;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.Interpreter;

/** Finds what each slot holds before each instruction. ASM knows the instructions' types. */
final class SlotAnalysis extends Interpreter<Slot> {
  private static final BasicValue ANY = BasicValue.UNINITIALIZED_VALUE;

  private final BasicInterpreter types = new BasicInterpreter();

  SlotAnalysis() {
    super(Opcodes.ASM9);
  }

  /** Returns a frame for each instruction, or null for one that never runs. */
  Frame<Slot>[] frames(Method method) {
    try {
      return new Analyzer<>(this).analyze(method.owner().name, method.node());
    } catch (AnalyzerException e) {
      throw new Refusal(method + " is no valid bytecode: " + e.getMessage());
    }
  }

  /** Returns the frame that an instruction leaves. */
  Frame<Slot> after(AbstractInsnNode instruction, Frame<Slot> before) {
    Frame<Slot> after = new Frame<>(before);
    try {
      after.execute(instruction, this);
    } catch (AnalyzerException e) {
      throw new IllegalStateException("the analysis has passed this instruction", e);
    }
    return after;
  }

  private static Slot of(@Nullable BasicValue value) {
    return value == null ? Slot.UNUSED : Slot.of(value.getType());
  }

  @Override
  public Slot newValue(@Nullable Type type) {
    return type == null ? Slot.UNUSED : Slot.of(type);
  }

  @Override
  public @Nullable Slot newReturnTypeValue(Type type) {
    return type.getSort() == Type.VOID ? null : Slot.of(type);
  }

  @Override
  public Slot newParameterValue(boolean hasReceiver, int local, Type type) {
    if (hasReceiver && local == 0) {
      return Slot.THIS;
    }
    return Slot.of(type).isReference() ? Slot.ROOTED : Slot.of(type);
  }

  @Override
  public Slot newOperation(AbstractInsnNode instruction) throws AnalyzerException {
    Slot slot = of(types.newOperation(instruction));
    int opcode = instruction.getOpcode();
    boolean constant = opcode == Opcodes.ACONST_NULL || opcode == Opcodes.LDC;
    return constant && slot.isReference() ? Slot.ROOTED : slot;
  }

  @Override
  public Slot copyOperation(AbstractInsnNode instruction, Slot value) {
    return value;
  }

  @Override
  public Slot unaryOperation(AbstractInsnNode instruction, Slot value) throws AnalyzerException {
    return instruction.getOpcode() == Opcodes.CHECKCAST
        ? value
        : of(types.unaryOperation(instruction, ANY));
  }

  @Override
  public Slot binaryOperation(AbstractInsnNode instruction, Slot left, Slot right)
      throws AnalyzerException {
    return of(types.binaryOperation(instruction, ANY, ANY));
  }

  @Override
  public Slot ternaryOperation(AbstractInsnNode instruction, Slot array, Slot index, Slot value) {
    return Slot.UNUSED;
  }

  @Override
  public Slot naryOperation(AbstractInsnNode instruction, List<? extends Slot> values)
      throws AnalyzerException {
    return of(types.naryOperation(instruction, List.of()));
  }

  @Override
  public void returnOperation(AbstractInsnNode instruction, Slot value, Slot expected) {}

  @Override
  public Slot merge(Slot one, Slot other) {
    if (one.isReference() && other.isReference()) {
      return one.compareTo(other) < 0 ? one : other;
    }
    return one == other ? one : Slot.UNUSED;
  }
}

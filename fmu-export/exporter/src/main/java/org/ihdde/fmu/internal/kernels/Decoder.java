package org.ihdde.fmu.internal.kernels;

import static org.objectweb.asm.Opcodes.*;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ihdde.fmu.internal.kernels.Instruction.Branch;
import org.ihdde.fmu.internal.kernels.Instruction.Compute;
import org.ihdde.fmu.internal.kernels.Instruction.Move;
import org.ihdde.fmu.internal.kernels.Operand.Cell;
import org.ihdde.fmu.internal.kernels.Operand.Literal;
import org.ihdde.fmu.internal.kernels.Operand.Temporary;
import org.ihdde.fmu.internal.kernels.Operand.Variable;
import org.ihdde.fmu.runtime.TapeFunctions;
import org.ihdde.fmu.runtime.TapeOperation;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/**
 * Reads a static method that the compiler has generated. Its arguments are arrays, which it indexes
 * by constants. It either computes, or calls other such methods in turn.
 */
final class Decoder extends MethodVisitor {
  /** On the operand stack: an argument, and the outcome of comparing two numbers. */
  private record Argument(int array) {}

  private record Comparison(Operand left, Operand right) {}

  private static final List<String> FUNCTIONS = TapeFunctions.names();

  final List<Instruction> instructions = new ArrayList<>();
  final List<String> callees = new ArrayList<>();

  private final Map<Integer, Variable> locals = new HashMap<>();

  /** The operand stack at each label ahead. A value that depends on the way there is a variable. */
  private final Map<Label, List<Object>> arrivals = new HashMap<>();

  private List<Object> stack = new ArrayList<>();
  private boolean reachable = true;

  Decoder() {
    super(ASM9);
  }

  static IllegalStateException unknown(Object what) {
    return new IllegalStateException("the model's code holds what an FMU cannot run: " + what);
  }

  private <T> T pop(Class<T> kind) {
    return kind.cast(stack.remove(stack.size() - 1));
  }

  private void load(Operand place) {
    Operand value = new Temporary();
    instructions.add(new Move(value, place));
    stack.add(value);
  }

  private Cell popCell() {
    int index = pop(Integer.class);
    return new Cell(pop(Argument.class).array(), index);
  }

  private void compute(TapeOperation operation, int function, int arity) {
    Operand last = pop(Operand.class);
    Operand first = arity == 2 ? pop(Operand.class) : last;
    Operand result = new Temporary();
    List<Operand> operands =
        operation == TapeOperation.NEGATE ? List.of(last) : List.of(first, last);
    instructions.add(new Compute(result, operation, function, operands));
    stack.add(result);
  }

  @Override
  public void visitInsn(int opcode) {
    switch (opcode) {
      case ICONST_0, ICONST_1, ICONST_2, ICONST_3, ICONST_4, ICONST_5 ->
          stack.add(opcode - ICONST_0);
      case DCONST_0, DCONST_1 -> stack.add(new Literal(opcode - DCONST_0));
      case DALOAD -> load(popCell());
      case DASTORE -> {
        Operand value = pop(Operand.class);
        instructions.add(new Move(popCell(), value));
      }
      case DADD -> compute(TapeOperation.ADD, 0, 2);
      case DSUB -> compute(TapeOperation.SUBTRACT, 0, 2);
      case DMUL -> compute(TapeOperation.MULTIPLY, 0, 2);
      case DDIV -> compute(TapeOperation.DIVIDE, 0, 2);
      case DNEG -> compute(TapeOperation.NEGATE, 0, 1);
      case DCMPG -> {
        Operand right = pop(Operand.class);
        stack.add(new Comparison(pop(Operand.class), right));
      }
      case RETURN -> reachable = false;
      default -> throw unknown("the instruction " + opcode);
    }
  }

  @Override
  public void visitIntInsn(int opcode, int operand) {
    if (opcode == NEWARRAY) {
      throw unknown("a new array");
    }
    stack.add(operand);
  }

  @Override
  public void visitLdcInsn(Object constant) {
    stack.add(constant instanceof Double value ? new Literal(value) : (Integer) constant);
  }

  @Override
  public void visitVarInsn(int opcode, int index) {
    Variable local = locals.computeIfAbsent(index, key -> new Variable());
    switch (opcode) {
      case ALOAD -> stack.add(new Argument(index));
      case DLOAD -> load(local);
      case DSTORE -> instructions.add(new Move(local, pop(Operand.class)));
      default -> throw unknown("the instruction " + opcode);
    }
  }

  @Override
  public void visitMethodInsn(
      int opcode, String owner, String name, String type, boolean inInterface) {
    int function = FUNCTIONS.indexOf(owner.substring(owner.lastIndexOf('/') + 1) + "." + name);
    if (type.endsWith("[D)V")) {
      callees.add(owner + "." + name);
      stack.clear();
    } else if (function >= 0 && (type.equals("(D)D") || type.equals("(DD)D"))) {
      compute(TapeOperation.CALL, function, type.length() - 3);
    } else {
      throw unknown(owner + "." + name + type + ", which is not among the TapeFunctions");
    }
  }

  @Override
  public void visitJumpInsn(int opcode, Label target) {
    if (opcode == GOTO) {
      if (!arrivals.containsKey(target)) {
        // The end of the first arm of a choice, whose result is on top.
        List<Object> merged = new ArrayList<>(stack);
        merged.set(merged.size() - 1, new Variable());
        arrivals.put(target, merged);
      }
      arrive(target);
      instructions.add(new Instruction.Jump(target));
      reachable = false;
      return;
    }
    Comparison compared = pop(Comparison.class);
    // dcmpg takes NaN for greater, so these three are false for it, and their opposites true.
    TapeOperation comparison =
        switch (opcode) {
          case IFLT, IFGE -> TapeOperation.IF_LESS;
          case IFLE, IFGT -> TapeOperation.IF_LESS_OR_EQUAL;
          default -> TapeOperation.IF_EQUAL;
        };
    boolean wanted = opcode == IFLT || opcode == IFLE || opcode == IFEQ;
    arrive(target);
    instructions.add(new Branch(comparison, compared.left(), compared.right(), wanted, target));
  }

  private void arrive(Label label) {
    List<Object> expected = arrivals.computeIfAbsent(label, key -> new ArrayList<>(stack));
    for (int i = 0; i < expected.size(); i++) {
      if (expected.get(i) instanceof Variable result) {
        instructions.add(new Move(result, (Operand) stack.get(i)));
      } else if (!expected.get(i).equals(stack.get(i))) {
        throw unknown("a choice between several values");
      }
    }
  }

  @Override
  public void visitLabel(Label label) {
    if (reachable && arrivals.containsKey(label)) {
      arrive(label);
    }
    List<Object> arrived = arrivals.remove(label);
    if (arrived == null) {
      throw unknown("a loop");
    }
    instructions.add(new Instruction.Mark(label));
    reachable = true;
    stack = arrived;
    if (!stack.isEmpty() && stack.get(stack.size() - 1) instanceof Variable) {
      load(pop(Variable.class));
    }
  }

  @Override
  public void visitFieldInsn(int opcode, String owner, String name, String type) {
    throw unknown("the field " + name);
  }

  @Override
  public void visitTableSwitchInsn(int least, int most, Label otherwise, Label... labels) {
    throw unknown("a switch");
  }

  @Override
  public void visitEnd() {
    if (!callees.isEmpty() && !instructions.isEmpty()) {
      throw unknown("a method that both computes and calls");
    }
  }
}

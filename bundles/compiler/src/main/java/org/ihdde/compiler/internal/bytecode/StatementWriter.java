package org.ihdde.compiler.internal.bytecode;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.DADD;
import static org.objectweb.asm.Opcodes.DALOAD;
import static org.objectweb.asm.Opcodes.DASTORE;
import static org.objectweb.asm.Opcodes.DCMPG;
import static org.objectweb.asm.Opcodes.DCONST_0;
import static org.objectweb.asm.Opcodes.DCONST_1;
import static org.objectweb.asm.Opcodes.DDIV;
import static org.objectweb.asm.Opcodes.DLOAD;
import static org.objectweb.asm.Opcodes.DMUL;
import static org.objectweb.asm.Opcodes.DNEG;
import static org.objectweb.asm.Opcodes.DSTORE;
import static org.objectweb.asm.Opcodes.DSUB;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFGT;
import static org.objectweb.asm.Opcodes.IFLE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.SIPUSH;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;
import org.ihdde.compiler.internal.bytecode.Assignments.Store;
import org.ihdde.compiler.internal.bytecode.Schedule.Statement;
import org.ihdde.solver.spi.code.Functions;
import org.ihdde.solver.spi.code.GeneratedProgram;
import org.ihdde.solver.spi.code.Program;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** Writes statements into a static method whose first local variables are its arrays. */
final class StatementWriter {

  private final MethodVisitor code;
  private final Schedule schedule;
  private final Partition partition;
  private final int arrays;
  private final int scratchStart;
  private final Map<Node, Integer> locals = new HashMap<>();

  /** Where each open scope ends, the innermost first. */
  private final Deque<Label> ends = new ArrayDeque<>();

  StatementWriter(
      MethodVisitor code, Schedule schedule, Partition partition, int arrays, int scratchStart) {
    this.code = code;
    this.schedule = schedule;
    this.partition = partition;
    this.arrays = arrays;
    this.scratchStart = scratchStart;
  }

  void write(List<Statement> statements) {
    for (Statement statement : statements) {
      if (statement.scope().depth() > 0) {
        // The verifier cannot see that the value is read only where it has been computed.
        code.visitInsn(DCONST_0);
        code.visitVarInsn(DSTORE, localOf(statement.value()));
      }
    }
    Scope open = null;
    for (Statement statement : statements) {
      Scope scope = statement.scope();
      closeScopes(open == null ? 0 : scope.around(open).depth());
      while (ends.size() < scope.depth()) {
        Scope.Test test = scope.test(ends.size());
        ends.push(new Label());
        jump(test.condition(), !test.wanted(), ends.element());
      }
      open = scope;
      write(statement);
    }
    closeScopes(0);
  }

  private void closeScopes(int depth) {
    while (ends.size() > depth) {
      code.visitLabel(ends.pop());
    }
  }

  private void write(Statement statement) {
    Node value = statement.value();
    Store store = statement.store();
    if (store != null) {
      store(store.array(), store.index(), value);
      return;
    }
    compute(value);
    code.visitVarInsn(DSTORE, localOf(value));
    if (partition.spillOf(value) >= 0) {
      store(arrays - 1, scratchStart + partition.spillOf(value), value);
    }
  }

  private int localOf(Node node) {
    // A program has its reader after the arrays.
    int next = arrays + 1 + 2 * locals.size();
    Integer known = locals.putIfAbsent(node, next);
    return known == null ? next : known;
  }

  private void store(int array, int index, Node value) {
    address(array, index);
    push(value);
    code.visitInsn(DASTORE);
  }

  private void load(int array, int index) {
    address(array, index);
    code.visitInsn(DALOAD);
  }

  private void address(int array, int index) {
    code.visitVarInsn(ALOAD, array);
    if (index <= 5) {
      code.visitInsn(ICONST_0 + index);
    } else if (index <= Short.MAX_VALUE) {
      code.visitIntInsn(index <= Byte.MAX_VALUE ? BIPUSH : SIPUSH, index);
    } else {
      code.visitLdcInsn(index);
    }
  }

  private void push(Node node) {
    if (!schedule.isNamed(node)) {
      compute(node);
    } else if (locals.containsKey(node)) {
      code.visitVarInsn(DLOAD, localOf(node));
    } else {
      load(arrays - 1, scratchStart + partition.spillOf(node));
    }
  }

  private void compute(Node node) {
    if (node.op() == Op.IF || node.op().isLogical()) {
      select(node);
      return;
    }
    if (node.op() == Op.READING) {
      code.visitVarInsn(ALOAD, arrays);
      code.visitLdcInsn(node.index());
    }
    pushOperands(node);
    switch (node.op()) {
      case READING ->
          code.visitMethodInsn(
              INVOKEINTERFACE,
              Type.getInternalName(GeneratedProgram.Reader.class),
              "read",
              "(IDD)D",
              true);
      case LITERAL -> literal(node.rounded());
      case VARIABLE -> load(Program.array(node.index()), Program.index(node.index()));
      case NEGATE -> code.visitInsn(DNEG);
      case ADD -> code.visitInsn(DADD);
      case SUBTRACT -> code.visitInsn(DSUB);
      case MULTIPLY -> code.visitInsn(DMUL);
      case DIVIDE -> code.visitInsn(DDIV);
      case POWER -> call(Math.class, "pow", node);
      case SIGN -> call(Math.class, "signum", node);
      case TANH -> call(Functions.class, "tanh", node);
      default -> call(Math.class, node.op().name().toLowerCase(Locale.ROOT), node);
    }
  }

  private void pushOperands(Node node) {
    for (int k = 0; k < node.arity(); k++) {
      push(node.operand(k));
    }
  }

  private void literal(double value) {
    if (Double.compare(value, 0) == 0 || value == 1) {
      code.visitInsn(value == 1 ? DCONST_1 : DCONST_0);
    } else {
      code.visitLdcInsn(value);
    }
  }

  private void call(Class<?> owner, String name, Node node) {
    String descriptor = node.arity() == 1 ? "(D)D" : "(DD)D";
    code.visitMethodInsn(INVOKESTATIC, Type.getInternalName(owner), name, descriptor, false);
  }

  /** Computes an {@code if}, or a condition as 0 or 1. */
  private void select(Node node) {
    Label otherwise = new Label();
    Label end = new Label();
    boolean choice = node.op() == Op.IF;
    if (choice) {
      jump(node.operand(0), false, otherwise);
      push(node.operand(1));
    } else {
      test(node, false, otherwise);
      literal(1);
    }
    code.visitJumpInsn(GOTO, end);
    code.visitLabel(otherwise);
    if (choice) {
      push(node.operand(2));
    } else {
      literal(0);
    }
    code.visitLabel(end);
  }

  /** Jumps if a condition has the given value. */
  private void jump(Node condition, boolean when, Label target) {
    if (condition.op().isLogical() && !schedule.isNamed(condition)) {
      test(condition, when, target);
    } else {
      push(condition);
      literal(0);
      compare(when ? IFNE : IFEQ, target);
    }
  }

  /** As {@link #jump}, but computes the condition from its operands. */
  private void test(Node node, boolean when, Label target) {
    switch (node.op()) {
      case NOT -> jump(node.operand(0), !when, target);
      case AND, OR -> {
        boolean deciding = node.op() == Op.OR;
        Label past = new Label();
        jump(node.operand(0), deciding, deciding == when ? target : past);
        jump(node.operand(1), when, target);
        code.visitLabel(past);
      }
      default -> {
        pushOperands(node);
        compare(jumpCode(node.op(), when), target);
      }
    }
  }

  private static int jumpCode(Op comparison, boolean when) {
    return switch (comparison) {
      case LESS -> when ? IFLT : IFGE;
      case LESS_EQUAL -> when ? IFLE : IFGT;
      default -> when ? IFEQ : IFNE;
    };
  }

  private void compare(int jumpCode, Label target) {
    code.visitInsn(DCMPG);
    code.visitJumpInsn(jumpCode, target);
  }
}

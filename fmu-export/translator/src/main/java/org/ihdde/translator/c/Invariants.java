package org.ihdde.translator.c;

import static org.objectweb.asm.Opcodes.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ihdde.translator.program.Field;
import org.ihdde.translator.program.Method;
import org.ihdde.translator.program.Program;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/** Finds the operands in a region that C can compute before the region runs. */
final class Invariants {
  /**
   * A reference {@code base}, or an integer {@code base + constant}, plus the loop's counter if it
   * is counted. The base may be evaluated only once all conditions have held, in their order.
   */
  record Term(String base, int constant, boolean counted, List<String> conditions) {
    static Term of(String base, List<String> conditions) {
      return new Term(base, 0, false, conditions);
    }

    String value() {
      return constant == 0 ? base : "ADD32(" + base + ", " + Literals.of(constant) + ")";
    }

    /** Returns the conditions for reading what this refers to. */
    List<String> notNull() {
      return joined(conditions, List.of(base));
    }
  }

  private static final List<String> PURE = List.of("java/lang/Math", "java/lang/Double");

  private final Program program;
  private final Names names;
  private final Method method;
  private final Frame<SourceValue>[] sources;
  private final Region region;

  /** Whether the region runs other code, which may write to any field or array. */
  private final boolean calls;

  Invariants(
      Program program, Names names, Method method, Frame<SourceValue>[] sources, Region region) {
    this.program = program;
    this.names = names;
    this.method = method;
    this.sources = sources;
    this.region = region;
    calls =
        region.code().stream()
            .anyMatch(
                each ->
                    (each instanceof MethodInsnNode call && !PURE.contains(call.owner))
                        || initializes(each));
  }

  /** Finds for each operand the instructions that may have computed it. */
  static Frame<SourceValue>[] sources(Method method) {
    SourceInterpreter interpreter =
        new SourceInterpreter(ASM9) {
          @Override
          public SourceValue copyOperation(AbstractInsnNode copy, SourceValue value) {
            return copy instanceof VarInsnNode ? super.copyOperation(copy, value) : value;
          }
        };
    try {
      return new Analyzer<>(interpreter).analyze(method.owner().name, method.node());
    } catch (AnalyzerException e) {
      throw new IllegalStateException("the analysis of slots has passed " + method, e);
    }
  }

  static List<String> joined(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }

  /** Returns an instruction's operand, counted from 1 at the top of the stack. */
  Optional<Term> operand(AbstractInsnNode user, int position) {
    Frame<SourceValue> frame = sources[method.node().instructions.indexOf(user)];
    if (frame == null) {
      return Optional.empty();
    }
    SourceValue value = frame.getStack(frame.getStackSize() - position);
    return value.insns.stream()
        .findFirst()
        .filter(source -> value.insns.size() == 1 && region.code().contains(source))
        .flatMap(this::result);
  }

  Optional<Term> fixed(AbstractInsnNode user, int position) {
    return operand(user, position).filter(term -> !term.counted);
  }

  private Optional<Term> result(AbstractInsnNode source) {
    int opcode = source.getOpcode();
    return switch (opcode) {
      case ICONST_M1, ICONST_0, ICONST_1, ICONST_2, ICONST_3, ICONST_4, ICONST_5 ->
          constant(opcode - ICONST_0);
      case BIPUSH, SIPUSH -> constant(((IntInsnNode) source).operand);
      case ILOAD, ALOAD ->
          local(opcode == ILOAD ? Slot.INT : Slot.REFERENCE, ((VarInsnNode) source).var);
      case GETFIELD, GETSTATIC -> field((FieldInsnNode) source);
      case ARRAYLENGTH ->
          fixed(source, 1).map(array -> Term.of(array.base + "->length", array.notNull()));
      case IALOAD, AALOAD -> item(source);
      case IADD, ISUB, IMUL ->
          operand(source, 2)
              .flatMap(left -> operand(source, 1).flatMap(right -> combine(opcode, left, right)));
      default -> Optional.empty();
    };
  }

  private static Optional<Term> constant(int value) {
    return Optional.of(new Term("0", value, false, List.of()));
  }

  private Optional<Term> local(Slot slot, int index) {
    if (region.isCounter(index)) {
      return Optional.of(new Term("0", 0, true, List.of()));
    }
    return region.assigns(index)
        ? Optional.empty()
        : Optional.of(Term.of(slot.local(index), List.of()));
  }

  private Optional<Term> field(FieldInsnNode read) {
    Field field = program.hierarchy.resolve(read);
    boolean written =
        region.code().stream()
            .anyMatch(
                each ->
                    each.getOpcode() == read.getOpcode() + 1
                        && ((FieldInsnNode) each).name.equals(read.name));
    if (written || initializes(read) || (calls && (field.node().access & ACC_FINAL) == 0)) {
      return Optional.empty();
    }
    return read.getOpcode() == GETSTATIC
        ? Optional.of(Term.of(names.staticPlace(field), List.of()))
        : fixed(read, 1).map(owner -> Term.of(names.place(field, owner.base), owner.notNull()));
  }

  private Optional<Term> item(AbstractInsnNode read) {
    int store = read.getOpcode() + IASTORE - IALOAD;
    Optional<Term> array = fixed(read, 2);
    Optional<Term> index = fixed(read, 1);
    if (calls
        || array.isEmpty()
        || index.isEmpty()
        || region.code().stream().anyMatch(each -> each.getOpcode() == store)) {
      return Optional.empty();
    }
    List<String> conditions =
        new ArrayList<>(joined(array.get().notNull(), index.get().conditions));
    conditions.add(
        "(uint32_t)" + index.get().value() + " < (uint32_t)" + array.get().base + "->length");
    String kind = store == IASTORE ? "IntArray" : "RefArray";
    return Optional.of(
        Term.of(
            "ITEMS(%s, %s)[%s]".formatted(kind, array.get().base, index.get().value()),
            conditions));
  }

  /** All this is modulo 2^32, as in Java. */
  private static Optional<Term> combine(int opcode, Term left, Term right) {
    List<String> conditions = joined(left.conditions, right.conditions);
    boolean counted = left.counted || right.counted;
    if (opcode == IMUL) {
      String product = "MUL32(" + left.value() + ", " + right.value() + ")";
      return counted ? Optional.empty() : Optional.of(Term.of(product, conditions));
    }
    if (right.counted && (left.counted || opcode == ISUB)) {
      return Optional.empty();
    }
    String operation = opcode == IADD ? "ADD32(" : "SUB32(";
    String base =
        right.base.equals("0") ? left.base : operation + left.base + ", " + right.base + ")";
    int constant = left.constant + (opcode == IADD ? right.constant : -right.constant);
    return Optional.of(new Term(base, constant, counted, conditions));
  }

  private boolean initializes(AbstractInsnNode instruction) {
    return program.initializers.before(instruction, method).isPresent();
  }
}

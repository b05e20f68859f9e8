package org.ihdde.translator.c;

import static org.objectweb.asm.Opcodes.*;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ihdde.translator.c.Invariants.Term;
import org.ihdde.translator.program.Method;
import org.ihdde.translator.program.Program;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceValue;

/**
 * A second copy of a region, without the checks of those indices that one test on entry proves to
 * be in range. If the test fails the first copy runs, so an exception comes where it would have.
 *
 * @param guard the test, as C
 * @param proven the accesses to arrays that it covers
 */
record FastPath(Region region, String guard, Set<AbstractInsnNode> proven) {
  /** Code that runs once is worth a copy only if one range covers about this many accesses. */
  private static final int ACCESSES_PER_RANGE = 3;

  /** Indices into one array that differ by constants. */
  private record Range(String array, String base, boolean counted) {}

  static List<FastPath> in(Program program, Names names, Method method) {
    List<AbstractInsnNode> code = List.of(method.node().instructions.toArray());
    List<FastPath> paths = new ArrayList<>();
    // Initializers and constructors are seldom hot, and long.
    if (method.node().tryCatchBlocks.isEmpty() && !method.node().name.startsWith("<")) {
      Frame<SourceValue>[] sources = Invariants.sources(method);
      for (Region region : Region.in(code)) {
        of(region, new Invariants(program, names, method, sources, region)).ifPresent(paths::add);
      }
    }
    return paths;
  }

  private static Optional<FastPath> of(Region region, Invariants invariants) {
    JumpInsnNode test = region.test();
    Optional<Term> bound =
        test == null || invariants.operand(test, 2).filter(FastPath::isCounter).isEmpty()
            ? Optional.empty()
            : invariants.fixed(test, 1);
    Set<String> conditions = new LinkedHashSet<>(bound.map(Term::conditions).orElse(List.of()));
    Map<Range, IntSummaryStatistics> ranges = new LinkedHashMap<>();
    Set<AbstractInsnNode> proven = new HashSet<>();
    // The counter is below its bound only after the test.
    for (AbstractInsnNode access :
        region
            .code()
            .subList(test == null ? 0 : region.code().indexOf(test), region.code().size())) {
      int position = indexPosition(access.getOpcode());
      Optional<Term> array =
          position == 0 ? Optional.empty() : invariants.fixed(access, position + 1);
      Optional<Term> index =
          array
              .flatMap(known -> invariants.operand(access, position))
              .filter(term -> !term.counted() || bound.isPresent());
      if (index.isPresent()) {
        conditions.addAll(
            Invariants.joined(array.orElseThrow().notNull(), index.get().conditions()));
        Range range =
            new Range(array.orElseThrow().base(), index.get().base(), index.get().counted());
        ranges
            .computeIfAbsent(range, key -> new IntSummaryStatistics())
            .accept(index.get().constant());
        proven.add(access);
      }
    }
    if (proven.isEmpty() || (test == null && proven.size() < ACCESSES_PER_RANGE * ranges.size())) {
      return Optional.empty();
    }
    ranges.forEach((range, constants) -> conditions.add(inside(range, constants, region, bound)));
    return Optional.of(new FastPath(region, String.join(" && ", conditions), proven));
  }

  private static boolean isCounter(Term term) {
    return term.counted() && term.value().equals("0");
  }

  /** Returns where on the stack the index of an access to an array is, or else 0. */
  private static int indexPosition(int opcode) {
    return opcode >= IALOAD && opcode <= SALOAD
        ? 1
        : opcode >= IASTORE && opcode <= SASTORE ? 2 : 0;
  }

  /** The sums are exact, and one that is in range is the same modulo 2^32. */
  private static String inside(
      Range range, IntSummaryStatistics constants, Region region, Optional<Term> bound) {
    String least = "(int64_t)" + range.base + " + " + Literals.of(constants.getMin());
    String most = "(int64_t)" + range.base + " + " + Literals.of(constants.getMax());
    if (range.counted) {
      least += " + " + Slot.INT.local(((VarInsnNode) region.code().get(1)).var);
      most += " + " + bound.orElseThrow().value() + " - 1";
    }
    return least + " >= 0 && " + most + " < " + range.array + "->length";
  }
}

package org.ihdde.solver.internal.event;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ihdde.solver.internal.bounds.RangeEvaluator;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.spi.Formulas;
import org.ihdde.solver.spi.Kernel;
import org.ihdde.solver.spi.Operation;
import org.ihdde.solver.spi.Switch;
import org.jspecify.annotations.Nullable;

/**
 * The values of the conditions. Of those that compare a {@link Switch#merged() merged} switch, only
 * the ones whose levels it has passed are looked at, so thousands of them cost nothing.
 */
final class ConditionValues {
  private static final Ladder[] NO_LADDERS = {};

  /** The conditions on one merged switch, in the order of their levels. */
  private static final class Ladder {
    final int slot;

    /** Where the conditions on each level begin. */
    final int[] starts;

    int[] conditions = {};

    /** The branch at the last evaluation, and when changes were last forgotten; or -1. */
    int evaluated = -1;

    int accepted = -1;

    Ladder(int slot, int levels) {
      this.slot = slot;
      starts = new int[levels + 1];
    }
  }

  /** Each condition's value at the last evaluation. */
  final double[] truth;

  private final Frame frame;
  private final Kernel kernel;
  private final Ladder[] ladders;
  private final @Nullable Formulas formulas;

  /** The conditions that are on no ladder, and the nodes that they are made of. */
  private final int[] others;

  private final int[] parts;
  private final double[] values;
  private final int[] changed;

  ConditionValues(Frame frame) {
    this.frame = frame;
    kernel = frame.equations.conditions();
    truth = Frame.results(kernel);
    List<Ladder> found = new ArrayList<>();
    boolean[] plain = new boolean[kernel.size()];
    Arrays.fill(plain, true);
    Formulas graph = null;
    for (int k = 0; k < frame.layout.switches(); k++) {
      Switch each = frame.equations.switches().get(k);
      if (each.merged()) {
        graph = frame.structure.formulas(kernel);
        found.add(collect(new Ladder(frame.layout.branch(k), each.levels().length), graph, plain));
      }
    }
    formulas = graph;
    ladders = found.toArray(NO_LADDERS);
    others = RangeEvaluator.positions(plain);
    changed = graph == null ? others : new int[plain.length];
    boolean[] needed = new boolean[graph == null ? 0 : graph.size()];
    for (int i = 0; graph != null && i < others.length; i++) {
      needed[graph.results()[others[i]]] = true;
    }
    if (graph != null) {
      graph.markOperands(needed);
    }
    parts = RangeEvaluator.positions(needed);
    values = new double[needed.length];
  }

  private static Ladder collect(Ladder ladder, Formulas graph, boolean[] plain) {
    int[] levels = new int[plain.length];
    int count = 0;
    for (int c = 0; c < plain.length; c++) {
      levels[c] = levelOf(graph, graph.results()[c], ladder.slot);
      if (levels[c] >= 0) {
        plain[c] = false;
        ladder.starts[levels[c]]++;
        count++;
      }
    }
    for (int level = 1; level < ladder.starts.length; level++) {
      ladder.starts[level] += ladder.starts[level - 1];
    }
    ladder.conditions = new int[count];
    for (int c = plain.length - 1; c >= 0; c--) {
      if (levels[c] >= 0) {
        ladder.conditions[--ladder.starts[levels[c]]] = c;
      }
    }
    return ladder;
  }

  /** Returns the position of the level that a node compares a branch with, or -1. */
  private static int levelOf(Formulas graph, int node, int slot) {
    for (int k = 0; k < 2 && graph.operations()[node] == Operation.LESS; k++) {
      int operand = graph.operand(node, k);
      if (graph.operations()[operand] == Operation.SLOT && graph.operand(operand, 0) == slot) {
        return (int) graph.numbers()[graph.operand(graph.operand(node, 1 - k), 0)];
      }
    }
    return -1;
  }

  /** Brings {@link #truth} up to date with the frame. */
  void evaluate() {
    Formulas graph = formulas;
    if (graph == null) {
      kernel.evaluate(frame.values, truth);
      return;
    }
    kernel.supply(frame.values);
    for (int node : parts) {
      values[node] = graph.evaluate(node, frame.values, values);
    }
    for (int c : others) {
      truth[c] = values[graph.results()[c]];
    }
    for (Ladder ladder : ladders) {
      int branch = (int) frame.values[ladder.slot];
      int from = ladder.evaluated < 0 ? 0 : Math.min(branch, ladder.evaluated);
      int to = ladder.evaluated < 0 ? ladder.starts.length - 1 : Math.max(branch, ladder.evaluated);
      for (int i = ladder.starts[from]; i < ladder.starts[to]; i++) {
        int node = graph.results()[ladder.conditions[i]];
        double left = graph.leaf(graph.operand(node, 0), frame.values);
        truth[ladder.conditions[i]] =
            left < graph.leaf(graph.operand(node, 1), frame.values) ? 1 : 0;
      }
      ladder.evaluated = branch;
    }
  }

  /**
   * Lists the conditions that may have changed since the last call, or that may differ in another
   * evaluation, in ascending order. Returns their number; {@link #changed(int)} gives them.
   */
  int takeChanges(@Nullable ConditionValues other) {
    if (ladders.length == 0) {
      return others.length;
    }
    int count = others.length;
    System.arraycopy(others, 0, changed, 0, count);
    for (int l = 0; l < ladders.length; l++) {
      Ladder ladder = ladders[l];
      int third = other == null ? ladder.evaluated : other.ladders[l].evaluated;
      int from = Math.max(0, Math.min(ladder.accepted, Math.min(ladder.evaluated, third)));
      int to =
          ladder.accepted < 0
              ? ladder.starts.length - 1
              : Math.max(ladder.accepted, Math.max(ladder.evaluated, third));
      int length = ladder.starts[to] - ladder.starts[from];
      System.arraycopy(ladder.conditions, ladder.starts[from], changed, count, length);
      count += length;
      ladder.accepted = ladder.evaluated;
    }
    Arrays.sort(changed, 0, count);
    return count;
  }

  int changed(int position) {
    return changed[position];
  }

  /** Lets the next {@link #takeChanges} list all conditions. */
  void forget() {
    for (Ladder ladder : ladders) {
      ladder.accepted = -1;
    }
  }
}

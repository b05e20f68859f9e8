package org.ihdde.solver.internal.field;

import java.util.Arrays;
import java.util.List;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.spi.Formulas;
import org.ihdde.solver.spi.Kernel;
import org.ihdde.solver.spi.Operation;
import org.jspecify.annotations.Nullable;

/**
 * The switches whose functions depend on the sides of the sliding surfaces, as {@code u * y > 1}
 * does with {@code u = sign(x)}. At a corner each takes the branch of its value there. The branch
 * that it holds, which conditions read, follows the mixture of those values.
 */
final class SideDependence {
  private final Frame frame;
  private final Formulas formulas;
  private final double[] nodes;
  private final boolean[] included;
  private final double[] held;
  private final double[] mixed;
  private final double[] sizes;
  private int[] switches = {};
  private boolean following;

  SideDependence(Frame frame) {
    this.frame = frame;
    formulas = frame.structure.formulas(frame.equations.switching());
    nodes = new double[formulas.size()];
    included = new boolean[frame.layout.switches()];
    held = new double[included.length];
    mixed = new double[included.length];
    sizes = new double[included.length];
  }

  boolean includes(int k) {
    return k < included.length && included[k];
  }

  /** Finds the switches that read a member of a surface, directly or through one another. */
  void update(List<SlidingSurface> surfaces) {
    boolean[] members = new boolean[included.length];
    for (SlidingSurface surface : surfaces) {
      for (SlidingSurface.Member member : surface.members) {
        members[member.index()] = true;
      }
    }
    Arrays.fill(included, false);
    int[] found = new int[included.length];
    int count = 0;
    boolean[] marks = new boolean[formulas.size()];
    for (int before = -1; before < count; ) {
      before = count;
      for (int node = 0; node < marks.length; node++) {
        int k = formulas.operand(node, 0) - frame.layout.branch(0);
        if (formulas.operations()[node] == Operation.SLOT && k >= 0 && k < members.length) {
          // At a kink, as of abs, both sides have the same value.
          marks[node] = (members[k] && !frame.equations.switches().get(k).kink()) || included[k];
        }
      }
      formulas.markUsers(marks);
      for (int k = 0; k < included.length; k++) {
        if (!included[k] && !members[k] && marks[formulas.whileLive(k)]) {
          included[k] = true;
          found[count++] = k;
        }
      }
    }
    switches = Arrays.copyOf(found, count);
  }

  /** Gives each switch the branch of its value, until {@link #restore}. */
  void followValues() {
    int first = frame.layout.branch(0);
    for (int k : switches) {
      held[k] = frame.values[first + k];
    }
    following = true;
    boolean changed = switches.length > 0;
    for (int pass = 0; changed && pass <= switches.length; pass++) {
      frame.equations.switching().supply(frame.values);
      formulas.evaluate(frame.values, nodes);
      changed = false;
      for (int k : switches) {
        double branch = frame.equations.switches().get(k).branchOf(nodes[formulas.whileLive(k)]);
        if (!Double.isNaN(branch) && branch != frame.values[first + k]) {
          frame.values[first + k] = branch + 0.0;
          changed = true;
        }
      }
    }
  }

  void restore() {
    for (int i = 0; following && i < switches.length; i++) {
      frame.values[frame.layout.branch(switches[i])] = held[switches[i]];
    }
    following = false;
  }

  /** Implements {@link Sliding#mixDependent}. */
  void mix(
      Sliding sliding, Mixture mixture, double t, double[] values, double @Nullable [] errors) {
    if (switches.length == 0) {
      return;
    }
    Arrays.fill(sizes, 0);
    Sliding.Reader functions =
        (time, out) -> {
          sliding.enterCorner(time);
          for (int i = 0; i < switches.length; i++) {
            out[i] = nodes[formulas.whileLive(switches[i])];
            sizes[i] = Math.max(sizes[i], Math.abs(out[i]));
          }
          sliding.leaveCorner();
        };
    mixture.mix(sliding.all(), t, functions, switches.length, mixed);
    for (int i = 0; i < switches.length; i++) {
      int k = switches[i];
      // A function that is undefined on one side is not used there.
      if (values[k] != Kernel.DORMANT && Double.isFinite(mixed[i])) {
        values[k] = mixed[i];
        if (errors != null) {
          errors[k] = Math.max(errors[k], Mixture.CANCELLED * sizes[i]);
        }
      }
    }
  }
}

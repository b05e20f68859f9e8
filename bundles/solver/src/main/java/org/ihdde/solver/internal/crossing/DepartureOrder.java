package org.ihdde.solver.internal.crossing;

import java.util.Arrays;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.surface.SwitchingSurfaces;
import org.ihdde.solver.spi.Formulas;
import org.ihdde.solver.spi.Operation;

/**
 * Orders switches that stop resting at once. One whose branch steers its own function may turn out
 * to be a cap, and the others may only have moved with it. So they wait for the next attempt.
 */
final class DepartureOrder {
  /** Each costs a pass over the formulas, so a crowd of them goes together. */
  private static final int MOST_DEPARTURES = 64;

  private DepartureOrder() {}

  static void deferFollowers(Frame frame, SwitchingSurfaces surfaces, Crossing crossing) {
    int[] departing = new int[MOST_DEPARTURES + 1];
    int count = 0;
    for (int k = 0; k < surfaces.switches && count < departing.length; k++) {
      if (crossing.exit(k) != 0) {
        departing[count++] = k;
      }
    }
    if (count < 2 || count > MOST_DEPARTURES) {
      return;
    }
    int followers = 0;
    for (int i = 0; i < count; i++) {
      int k = departing[i];
      if (surfaces.cap(k) != 0
          || surfaces.pinned(k)
          || !surfaces.feedsBack(k)
          || !steersItself(frame, k)) {
        departing[followers++] = k;
      }
    }
    for (int i = 0; i < followers && followers < count; i++) {
      crossing.leaves(departing[i], 0);
    }
  }

  private static boolean steersItself(Frame frame, int k) {
    boolean[] slots = new boolean[frame.values.length];
    slots[frame.layout.branch(k)] = true;
    boolean[] states = results(frame.structure.formulas(frame.equations.derivatives()), slots);
    slots = Arrays.copyOf(Arrays.copyOf(states, frame.layout.states()), slots.length);
    return results(frame.structure.formulas(frame.equations.switching()), slots)[k];
  }

  /** Returns which results depend on any of some slots. */
  private static boolean[] results(Formulas formulas, boolean[] slots) {
    boolean[] nodes = new boolean[formulas.size()];
    for (int node = 0; node < nodes.length; node++) {
      nodes[node] =
          formulas.operations()[node] == Operation.SLOT && slots[formulas.operand(node, 0)];
    }
    formulas.markUsers(nodes);
    boolean[] results = new boolean[formulas.results().length];
    for (int r = 0; r < results.length; r++) {
      results[r] = nodes[formulas.whileLive(r)];
    }
    return results;
  }
}

package org.ihdde.solver.internal.crossing;

import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.surface.SwitchingSurfaces;
import org.ihdde.solver.internal.surface.SwitchingValues;
import org.ihdde.solver.spi.Kernel;

/** Knows when the next switch on time alone changes, so that no step has to search for it. */
public final class TimedSwitches {
  private final Frame frame;
  private final SwitchingSurfaces surfaces;
  private final SwitchingValues switching;
  private final double[] switchValues;
  private double nextTime = Double.POSITIVE_INFINITY;

  public TimedSwitches(Frame frame, SwitchingSurfaces surfaces, SwitchingValues switching) {
    this.frame = frame;
    this.surfaces = surfaces;
    this.switching = switching;
    switchValues = Frame.results(frame.equations.switching());
  }

  /** Returns that time, or positive infinity. */
  public double next() {
    return nextTime;
  }

  /** Looks ahead from an instant whose values have been measured. */
  public void lookAhead(double t) {
    double next = Double.POSITIVE_INFINITY;
    int first = -1;
    for (int k = 0; k < surfaces.switches; k++) {
      if (surfaces.timed(k) && switching.live(k) && switching.rate(k) != 0) {
        double root = t + (levelAhead(k) - switching.value(k)) / switching.rate(k);
        if (root < next) {
          next = root;
          first = k;
        }
      }
    }
    if (first >= 0) {
      // One Newton step removes the rounding error of the long way there.
      frame.values[frame.layout.time()] = next;
      frame.equations.switching().evaluate(frame.values, switchValues);
      if (Math.abs(switchValues[first]) < Kernel.DORMANT) {
        next += (levelAhead(first) - switchValues[first]) / switching.rate(first);
      }
    }
    nextTime = Math.max(next, t + 2 * frame.resolution(t));
  }

  private double levelAhead(int k) {
    return switching.rate(k) > 0 ? surfaces.upper(k) : surfaces.lower(k);
  }

  public void transfer(Transfer transfer) {
    nextTime = transfer.number(nextTime);
  }
}

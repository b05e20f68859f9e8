package org.ihdde.solver.internal.event;

import java.util.Arrays;
import org.ihdde.solver.SolverException;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.surface.EventThresholds;

/**
 * Recognizes a Zeno point: an event that comes back too soon for the time, or too faintly for the
 * states, to tell its firings apart. Going on would let a bouncing ball fall through the floor.
 */
final class ZenoDetector {

  private final Frame frame;
  private final double[] lastTimes;
  private final int[] faintFirings;
  private final int[] shortGaps;
  private final long[] lastInstants;
  private final boolean[] soon;
  private final boolean[] undone;
  private long instant;
  private boolean byInput;

  ZenoDetector(Frame frame, int events) {
    this.frame = frame;
    lastTimes = new double[events];
    Arrays.fill(lastTimes, Double.NEGATIVE_INFINITY);
    faintFirings = new int[events];
    shortGaps = new int[events];
    lastInstants = new long[events];
    soon = new boolean[events];
    undone = new boolean[events];
  }

  /** Begins an instant. One that a new input brings about may come as soon as it likes. */
  void beginInstant(boolean byInput) {
    this.byInput = byInput;
    instant++;
  }

  /** Notes that an event with a condition fires; {@code faint} if it was lost in rounding. */
  void check(int event, double t, boolean faint) {
    if (lastInstants[event] == instant) {
      return;
    }
    double gap = t - lastTimes[event];
    lastTimes[event] = t;
    lastInstants[event] = instant;
    soon[event] = !byInput && gap < EventThresholds.ZENO_SPAN_SHARE * frame.span(t);
    faintFirings[event] = soon[event] && faint ? faintFirings[event] + 1 : 0;
    boolean tooSoon = !byInput && gap <= EventThresholds.ZENO_RESOLUTIONS * frame.resolution(t);
    shortGaps[event] = tooSoon ? shortGaps[event] + 1 : 0;
    if (shortGaps[event] >= EventThresholds.ZENO_GAPS
        || faintFirings[event] >= EventThresholds.FAINT_FIRINGS) {
      throw zeno(event, t);
    }
  }

  /**
   * Notes how an event's condition stands once the instant is over. An event that used to undo its
   * condition, and now fires too faintly to do so, would never fire again.
   */
  void conclude(int event, double t, boolean stillTrue, boolean stateMoved) {
    if (lastInstants[event] == instant) {
      if (stillTrue && undone[event] && soon[event] && (faintFirings[event] > 0 || !stateMoved)) {
        throw zeno(event, t);
      }
      undone[event] = !stillTrue;
    }
  }

  private SolverException zeno(int event, double t) {
    return new SolverException(
        Reason.ZENO,
        t,
        "an event fires ever more often and its times accumulate here (a Zeno point); the model"
            + " must say what happens from then on, with a mode for rest, such as `automaton motion {"
            + " mode flying { h' = v  v' = -9.81  goto flying when h <= 0 and v < -0.001 { v := -0.8 * v }"
            + "  goto resting when h <= 0 and v < 0 { v := 0 } }  mode resting { h' = 0  v' = 0 } }`. The"
            + " event is",
        frame.equations.events().get(event).origin());
  }

  void transfer(Transfer transfer) {
    transfer.numbers(lastTimes);
    transfer.indices(faintFirings);
    transfer.indices(shortGaps);
    transfer.flags(undone);
  }
}

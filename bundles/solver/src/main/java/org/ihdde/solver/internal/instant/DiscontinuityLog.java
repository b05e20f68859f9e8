package org.ihdde.solver.internal.instant;

import java.util.NavigableSet;
import java.util.TreeSet;
import org.ihdde.solver.Discontinuity;
import org.ihdde.solver.Discontinuity.Kind;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Work;
import org.ihdde.solver.internal.surface.EventThresholds;
import org.jspecify.annotations.Nullable;

/** Tells the listener of discontinuities, once for each time. */
public final class DiscontinuityLog {

  private final Frame frame;
  private final Work work;
  private final NavigableSet<Double> historyTimes = new TreeSet<>();
  private @Nullable Discontinuity pending;

  public DiscontinuityLog(Frame frame, Work work) {
    this.frame = frame;
    this.work = work;
  }

  /** Adds to what is known of the current time. */
  void add(Discontinuity found) {
    Discontinuity known = pending;
    pending =
        known == null
            ? found
            : new Discontinuity(
                known.time(),
                Math.min(known.order(), found.order()),
                known.kind(),
                known.cause(),
                known.parent());
  }

  /** Reports a discontinuity in the history, unless another delay has met it before. */
  void addHistory(double time, int order, String cause) {
    double margin =
        EventThresholds.SAME_HISTORY_POINT * frame.resolution(Math.abs(time) + frame.span(time));
    Double nearest = historyTimes.ceiling(time - margin);
    if (time < frame.start - margin && (nearest == null || nearest > time + margin)) {
      historyTimes.add(time);
      frame
          .settings
          .listener()
          .accept(new Discontinuity(time, order, Kind.INITIAL, cause, Double.NaN));
    }
  }

  /** Reports the current time's discontinuity, if it has one. */
  public void flush() {
    Discontinuity known = pending;
    pending = null;
    if (known != null) {
      work.discontinuities++;
      frame.settings.listener().accept(known);
    }
  }
}

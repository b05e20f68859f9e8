package org.ihdde.solver.internal.past;

import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import org.ihdde.solver.Signal;
import org.ihdde.solver.internal.frame.Frame;
import org.jspecify.annotations.Nullable;

/**
 * The points of signals before the start, which are the past of inputs that have no history. Each
 * is a breaking point, so that a {@link Piece} before the start holds one straight line of each.
 */
public final class InputPast {
  private final Frame frame;

  /** By the slot of a variable; null unless a signal gives it a past. */
  private final @Nullable Signal[] signals;

  InputPast(Frame frame) {
    this.frame = frame;
    signals = new Signal[frame.layout.variables()];
    frame
        .settings
        .signals()
        .forEach(
            (name, signal) -> {
              int slot = frame.structure.indexOf(name);
              if (signal.time(0) < frame.start
                  && !frame.equations.declarations().get(slot).declaredHistory()) {
                signals[slot] = signal;
              }
            });
  }

  /** Appends the points that a delay can pass, in the order of time. */
  void record(BreakingPoints points) {
    Map<Double, BreakingPoint> found = new TreeMap<>();
    for (int slot = 0; slot < signals.length; slot++) {
      Signal signal = signals[slot];
      int column = frame.structure.column(slot);
      if (signal == null || column < 0) {
        continue;
      }
      for (int i = 0; i < signal.size() && signal.time(i) < frame.start; i++) {
        BreakingPoint point = found.computeIfAbsent(signal.time(i), InputPast::smoothPoint);
        boolean jumps =
            i == 0 || signal.time(i) == signal.time(i - 1) || frame.structure.isDiscrete(slot);
        (jumps ? point.jumped() : point.kinked()).set(column);
      }
    }
    found.values().forEach(points::append);
  }

  private static BreakingPoint smoothPoint(double time) {
    return new BreakingPoint(time, 0, BreakingPoint.SMOOTH, 0, new BitSet(), new BitSet());
  }

  /** Returns whether a signal gives a variable in the piece that begins at a time. */
  public boolean gives(int variable, double from) {
    Signal signal = signals[variable];
    return signal != null && signal.time(0) <= from;
  }

  /** Returns a variable at {@code s}, as the piece that begins at {@code from} continues there. */
  public double value(int variable, double from, double s) {
    Signal signal = signals[variable];
    if (signal == null || from < signal.time(0)) {
      return frame.values[frame.equations.declarations().get(variable).before()];
    }
    int point = lastPoint(signal, from);
    return signal.value(point) + slope(variable, from) * (s - signal.time(point));
  }

  /** Returns a variable's derivative in the piece that begins at a time. */
  double slope(int variable, double from) {
    Signal signal = signals[variable];
    return signal == null || from < signal.time(0) || frame.structure.isDiscrete(variable)
        ? 0
        : slope(signal, lastPoint(signal, from));
  }

  /** Returns a variable's limit from the left at the start. */
  public double beforeStart(int variable) {
    return value(variable, Math.nextDown(frame.start), frame.start);
  }

  private static double slope(Signal signal, int point) {
    return point + 1 == signal.size()
        ? 0
        : (signal.value(point + 1) - signal.value(point))
            / (signal.time(point + 1) - signal.time(point));
  }

  /** Returns the last point that is not after a time. */
  private static int lastPoint(Signal signal, double t) {
    int low = 0;
    for (int high = signal.size(); high - low > 1; ) {
      int middle = (low + high) >>> 1;
      if (signal.time(middle) <= t) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}

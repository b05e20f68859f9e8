package org.ihdde.solver.internal.bounds;

import java.util.Objects;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.past.Cursor;
import org.ihdde.solver.internal.past.Past;
import org.ihdde.solver.internal.past.Polynomials;
import org.ihdde.solver.internal.past.Step;
import org.ihdde.solver.spi.Layout;

/** The ranges of the frame's slots over a part of the step in hand. */
public final class StepRanges implements RangeEvaluator.Slots {
  private final Frame frame;
  private final Layout layout;
  private final Past past;
  private final Step step;
  private final ReadingRanges readings;
  private final double[] coefficients = new double[Polynomials.TERMS];
  private double from;
  private double to;

  public StepRanges(Frame frame, Past past) {
    this.frame = frame;
    this.past = past;
    layout = frame.layout;
    step = past.step;
    readings = new ReadingRanges(frame, past);
  }

  /**
   * Chooses the interval, and the delays that the kernel reads. It may change the frame's scratch
   * slots.
   *
   * @return whether one of those delays passes over short steps that hold more than samples show
   */
  public boolean over(double from, double to, Cursor[] delays) {
    this.from = from;
    this.to = to;
    return readings.over(from, to, delays);
  }

  /** Returns false if no constant delay passes over much shorter steps in the whole attempt. */
  public static boolean mayPassDetail(Past past) {
    return (ReadingRanges.SHORT - 1) * past.shortestSegment() < past.step.size;
  }

  @Override
  public void load(int slot, Range out) {
    if (slot < layout.states()
        || (slot < layout.variables() && !frame.structure.isDiscrete(slot))) {
      past.copyCourse(slot, step.size, coefficients, 0);
      enclose(coefficients, (from - step.start) / step.size, (to - step.start) / step.size, out);
    } else if (slot == layout.time()) {
      out.setLine(from / 2 + to / 2, (to - from) / 2, 0);
    } else if (slot >= layout.supplied(0) && slot < layout.beforeStart(0)) {
      Objects.requireNonNull(past.courses)
          .copy(slot - layout.supplied(0), step.size, coefficients, 0);
      enclose(coefficients, (from - step.start) / step.size, (to - step.start) / step.size, out);
    } else if (slot >= layout.reading(0) && slot < layout.supplied(0)) {
      readings.load(slot, out);
    } else {
      out.set(frame.values[slot]);
    }
  }

  /** Encloses a polynomial between two fractions of its step, and overwrites its coefficients. */
  static void enclose(double[] c, double first, double last, Range out) {
    Polynomials.expand(c, (first + last) / 2, (last - first) / 2);
    double even = 0;
    double rest = 0;
    for (int power = 2; power < Polynomials.TERMS; power += 2) {
      // An even power of e lies between 0 and 1.
      even += c[power] / 2;
      rest += Math.abs(c[power]) / 2 + Math.abs(c[power + 1]);
    }
    out.setLine(c[0] + even, c[1], rest);
  }
}

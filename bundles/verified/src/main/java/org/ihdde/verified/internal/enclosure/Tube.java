package org.ihdde.verified.internal.enclosure;

import java.util.ArrayList;
import java.util.List;
import org.ihdde.verified.internal.hybrid.SmoothPhase;
import org.ihdde.verified.internal.number.Ball;
import org.ihdde.verified.internal.number.BallArithmetic;
import org.ihdde.verified.internal.number.Magnitude;
import org.ihdde.verified.internal.number.UnboundedException;
import org.ihdde.verified.internal.symbolic.Tape;

/**
 * A big step at low precision, for all solutions that start in a box. It proves that they exist,
 * and encloses them, the flow's Jacobian and the watched surfaces all along the step.
 *
 * <p>The proof: if the Taylor polynomial over the step, plus the remainder of any solution in a
 * box, lies strictly within that box, then no solution can reach the box's boundary.
 */
final class Tube {

  private final VariationalField field;
  private final Tape tape;
  private final BallArithmetic arithmetic;
  private final int components;
  private final int order;
  private final int accuracy;
  private final TaylorSeries series;
  private final List<Ball> box = new ArrayList<>();
  private TaylorSeries overBox;
  private double length;
  private boolean shortened;

  /**
   * Takes the longest step within the limits that it can prove.
   *
   * @param tape the field's extended tape with so many surfaces
   * @throws UnboundedException if there is no such step
   */
  Tube(
      VariationalField field,
      Tape tape,
      int surfaces,
      BallArithmetic arithmetic,
      List<Ball> start,
      double shortest,
      double longest) {
    this.field = field;
    this.tape = tape;
    this.arithmetic = arithmetic;
    components = field.extendedSize() + surfaces;
    accuracy = arithmetic.precision() - EnclosureTuning.TRUNCATED_BITS;
    order = 12 + accuracy / 4;
    series = new TaylorSeries(tape, arithmetic, field.extendedStart(start)).extendTo(order);
    overBox = series;
    length = Math.min(longest, estimatedLength());

    while (length >= Math.min(shortest, longest)) {
      length = withFewBits(length);
      try {
        double excess = tryBox();
        if (excess < 0) {
          return;
        }
        length *= Math.max(0.5, 0.9 * Math.pow(2, -excess / order));
      } catch (UnboundedException e) {

        length /= 2;
      }
      shortened = true;
    }
    throw new UnboundedException("the solution blows up or meets a singularity");
  }

  /** A short mantissa makes the products with the step cheap. */
  static double withFewBits(double length) {
    return Double.longBitsToDouble(Double.doubleToRawLongBits(length) & -(1L << 44));
  }

  /** Finds where each series' last terms are negligible beside one of its first. */
  private double estimatedLength() {
    Magnitude scale = Magnitude.ZERO;
    for (int i = SmoothPhase.TIME + 1; i < field.size(); i++) {
      scale = scale.max(series.coefficient(i, 0).magnitude());
    }
    double shortest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < components; i++) {
      for (int last = order - 1; last <= order; last++) {
        if (!series.coefficient(i, last).isZero()) {
          double top = series.coefficient(i, last).magnitude().log2() + accuracy;
          double longest = (floor(i, scale).log2() - top) / last;
          for (int k = 0; k <= order / 2; k++) {
            double lead = series.coefficient(i, k).magnitude().log2();
            longest = Math.max(longest, (lead - top) / (last - k));
          }
          shortest = Math.min(shortest, longest);
        }
      }
    }
    return Math.pow(2, shortest);
  }

  /** Returns the size below which a component's accuracy is no longer relative. */
  private Magnitude floor(int component, Magnitude scale) {
    if (component >= field.size() && component < field.extendedSize()) {
      return Magnitude.powerOfTwo(0);
    }
    return (scale.isZero() ? Magnitude.powerOfTwo(0) : scale).shift(-accuracy);
  }

  /** Returns by how many bits the remainder is too large; the step is proven if that is below 0. */
  private double tryBox() {
    List<Ball> ranges = new ArrayList<>();
    Magnitude scale = Magnitude.ZERO;
    Ball[] powers = powers();
    for (int i = 0; i < components; i++) {
      ranges.add(range(i, powers));
      if (i > SmoothPhase.TIME && i < field.size()) {
        scale = scale.max(ranges.get(i).magnitude());
      }
    }
    List<Magnitude> margins = new ArrayList<>();
    box.clear();
    for (int i = 0; i < components; i++) {
      Magnitude size = (i == SmoothPhase.TIME ? ranges.get(i).radius() : ranges.get(i).magnitude());
      margins.add(size.max(floor(i, scale)).shift(EnclosureTuning.BOX_ALLOWANCE - accuracy));
      if (i < field.extendedSize()) {
        box.add(ranges.get(i).widen(margins.get(i)));
      }
    }
    overBox = new TaylorSeries(tape, arithmetic, box).extendTo(order);
    double excess = -1;
    for (int i = 0; i < components; i++) {
      Magnitude remainder = overBox.coefficient(i, order).times(powers[order], 32).magnitude();
      if (!margins.get(i).exceeds(remainder)) {
        excess = Math.max(excess, Math.max(remainder.log2() - margins.get(i).log2(), 0));
      }
    }
    return excess;
  }

  private Ball[] powers() {
    Ball[] powers = new Ball[order + 1];
    powers[0] = Ball.ONE;
    for (int k = 1; k <= order; k++) {
      powers[k] = powers[k - 1].times(Ball.of(length), 30);
    }
    return powers;
  }

  /** Each term after the first lies between zero and its value at the end of the step. */
  private Ball range(int component, Ball[] powers) {
    Ball sum = Ball.ZERO;
    Magnitude spread = Magnitude.ZERO;
    for (int k = 1; k < order; k++) {
      Ball term = series.coefficient(component, k).round(30).times(powers[k], 30);
      sum = sum.plus(term, 30);
      spread = spread.plus(term.magnitude());
    }
    Ball change = sum.widen(spread).shift(-1);
    return series.coefficient(component, 0).plus(change, arithmetic.precision());
  }

  double length() {
    return length;
  }

  /** Tells whether the first length that was tried could not be proven. */
  boolean wasShortened() {
    return shortened;
  }

  int precision() {
    return arithmetic.precision();
  }

  /** Returns a box that holds the coordinates all along the step. */
  List<Ball> box() {
    return box.subList(0, field.size());
  }

  TaylorExpansion surface(int position) {
    return series.expansion(field.extendedSize() + position, overBox);
  }

  List<Ball> coordinates(Ball time) {
    List<Ball> values = new ArrayList<>();
    for (int i = 0; i < field.size(); i++) {
      values.add(series.expansion(i, overBox).at(time));
    }
    return values;
  }

  /** Encloses the derivative of the coordinates at a time by those at the start. */
  Ball[][] jacobian(Ball time) {
    Ball[][] jacobian = new Ball[field.size()][field.size()];
    for (int i = 0; i < field.size(); i++) {
      for (int j = 0; j < field.size(); j++) {
        int entry = field.entry(i, j);
        Ball constant = i == j ? Ball.ONE : Ball.ZERO;
        jacobian[i][j] = entry < 0 ? constant : series.expansion(entry, overBox).at(time);
      }
    }
    return jacobian;
  }
}

package org.ihdde.verified.internal.enclosure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ihdde.verified.internal.hybrid.SmoothPhase;
import org.ihdde.verified.internal.number.Ball;
import org.ihdde.verified.internal.number.BallArithmetic;
import org.ihdde.verified.internal.number.Magnitude;
import org.ihdde.verified.internal.symbolic.Derivation;
import org.ihdde.verified.internal.symbolic.Tape;
import org.ihdde.verified.internal.symbolic.Term;

/** The one solution through the centre of a {@link Tube}, at the full working precision. */
final class CentralSolution {
  private final VariationalField field;
  private final BallArithmetic arithmetic;
  private final List<TaylorExpansion> coordinates = new ArrayList<>();

  private CentralSolution(
      VariationalField field,
      BallArithmetic arithmetic,
      TaylorSeries series,
      TaylorSeries overBox) {
    this.field = field;
    this.arithmetic = arithmetic;
    for (int i = 0; i < field.size(); i++) {
      coordinates.add(series.expansion(i, overBox));
    }
  }

  /**
   * Raises the order until the remainder over the tube's box is as small as the rounding errors.
   * Returns nothing if that order is so high that two shorter steps would be cheaper.
   *
   * @param checkCancelled runs between orders, and may throw to cancel
   */
  static Optional<CentralSolution> of(
      VariationalField field,
      Tube tube,
      List<Ball> centre,
      Ball length,
      BallArithmetic arithmetic,
      Runnable checkCancelled) {
    Magnitude scale = Magnitude.ZERO;
    for (Ball range : tube.box().subList(SmoothPhase.TIME + 1, field.size())) {
      scale = scale.max(range.magnitude());
    }
    Magnitude tolerance = scale.shift(-arithmetic.precision());
    TaylorSeries overBox =
        new TaylorSeries(field.tape(), new BallArithmetic(tube.precision()), tube.box());
    Magnitude power = Magnitude.powerOfTwo(0);
    Magnitude remainder;
    do {
      if (overBox.order() > arithmetic.precision()) {
        return Optional.empty();
      }
      checkCancelled.run();
      overBox.extend();
      power = power.times(length.magnitude());
      remainder = overBox.largest();
    } while (remainder.times(power).exceeds(tolerance));
    TaylorSeries series = new TaylorSeries(field.tape(), arithmetic, centre);
    if (!extendThriftily(
        series, overBox.order(), length.magnitude().log2(), tolerance.log2(), checkCancelled)) {
      series = new TaylorSeries(field.tape(), arithmetic, centre);
      while (series.order() < overBox.order()) {
        checkCancelled.run();
        series.extend();
      }
    }
    return Optional.of(new CentralSolution(field, arithmetic, series, overBox));
  }

  /**
   * Gives each order only the bits by which the terms before it exceed the tolerance. Returns false
   * if a term turns out to have needed more. The step and the tolerance are binary logarithms.
   */
  private static boolean extendThriftily(
      TaylorSeries series, int order, double step, double tolerance, Runnable checkCancelled) {
    double[] needed = new double[EnclosureTuning.ORDERS_LOOKED_BACK];
    Arrays.fill(needed, Double.POSITIVE_INFINITY);
    for (int k = 1; k <= order; k++) {
      checkCancelled.run();
      double bits =
          Math.max(Arrays.stream(needed).max().orElseThrow(), 0)
              + EnclosureTuning.SERIES_GUARD_BITS;
      series.extend((int) bits);
      needed[k % needed.length] = series.largest().log2() + k * step - tolerance;
      if (needed[k % needed.length] > bits) {
        return false;
      }
    }
    return true;
  }

  List<Ball> at(Ball time) {
    return at(time, arithmetic.precision());
  }

  private List<Ball> at(Ball time, int bits) {
    return coordinates.stream().map(coordinate -> coordinate.at(time, bits)).toList();
  }

  /** Encloses the coordinates where this solution makes a crossing that its tube has proven. */
  List<Ball> at(ProvenCrossing crossing) {
    Term surface = crossing.watch().surface();
    Tape value = Tape.of(List.of(surface));
    Tape rate = Tape.of(List.of(Derivation.along(field.rates()).apply(surface)));
    int full = arithmetic.precision();
    TimeWindow window = crossing.window();
    // Newton's method doubles the correct bits, so its early steps need few.
    for (int bits = Math.min(128, full);
        !window.width().isZero();
        bits = Math.min(2 * bits, full)) {
      BallArithmetic rounded = bits == full ? arithmetic : new BallArithmetic(bits);
      Ball middle = window.middle();
      int slopeBits = Math.min(bits, bits / 2 + 64);
      Ball slope = rate.evaluate(rounded, at(window.toBall(slopeBits), slopeBits)).get(0);
      Ball height = value.evaluate(rounded, at(middle, bits)).get(0);
      Magnitude before = window.width();
      window = window.narrow(middle, height, slope.sign() == 0 ? crossing.slope() : slope, bits);
      boolean atLimit = !window.width().exceeds(middle.magnitude().shift(8 - full));
      if (bits == full && (atLimit || window.width().exceeds(before.shift(-2)))) {
        break;
      }
    }
    return at(window.toBall(full));
  }
}

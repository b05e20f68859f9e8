package org.ihdde.verified.internal.reach;

import static org.ihdde.verified.internal.reach.IntervalVectors.addSize;
import static org.ihdde.verified.internal.reach.IntervalVectors.minus;
import static org.ihdde.verified.internal.reach.IntervalVectors.plus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ihdde.verified.internal.number.Interval;
import org.ihdde.verified.internal.number.Up;

/**
 * Bounds how far a solution x under the true inputs ends from the solution y under their
 * approximations, given a box that holds both during the step. The bounds and the names f, G, A, b
 * and P are those of docs/guarantees.md; inputs are scaled to lie between -1 and 1.
 */
final class LocalError {
  /** An affine approximation is at most 5/3, because its slope is at most 3 (1 - mean²). */
  private static final Interval APPROXIMATE_INPUT = Interval.within(1.6667);

  private static final double ONE_OVER_PI = 0.31831;
  private static final double ONE_OVER_TWO_PI = ONE_OVER_PI / 2;
  private static final double ONE_OVER_TWO_PI_SQUARED = 0.050661;

  private final double step;
  private final int size;
  private final FieldBounds drift;
  private final List<FieldBounds> gains = new ArrayList<>();

  /** The right side under any true or approximate input. */
  private final FieldBounds field;

  private final GronwallBound growth;
  private final double[] noise;
  private final double[] during;

  LocalError(Inclusion inclusion, List<Interval> box, List<Interval> inputs, double step) {
    this.step = step;
    size = box.size();
    List<FieldBounds> fields = inclusion.derivatives().over(box);
    drift = fields.get(0);
    for (int i = 0; i < inputs.size(); i++) {
      drift.add(fields.get(i + 1), Interval.of(inputs.get(i).midpoint()));
      gains.add(new FieldBounds(size).add(fields.get(i + 1), Interval.of(inputs.get(i).radius())));
    }
    field = new FieldBounds(size).add(drift, Interval.ONE);
    noise = new double[size];
    for (FieldBounds gain : gains) {
      field.add(gain, APPROXIMATE_INPUT);
      addSize(noise, gain.value(), step);
    }
    growth = new GronwallBound(field.jacobian(), step);
    during = growth.amplify(noise);
  }

  int inputs() {
    return gains.size();
  }

  /** Tells whether an input has no effect in the box. */
  boolean isIdle(int input) {
    return Arrays.stream(gains.get(input).value()).allMatch(gain -> gain.magnitude() == 0);
  }

  GronwallBound growth() {
    return growth;
  }

  Interval[][] jacobian() {
    return field.jacobian();
  }

  /** Bounds the distance all along the step, for each of the approximations. */
  double[] during() {
    return during;
  }

  /** Bounds the distance at the end of the step. */
  double[] atEnd(Approximation approximation) {
    return switch (approximation) {
      case ZERO -> ofZero();
      case CONSTANT -> ofConstant();
      case AFFINE -> ofAffine();
    };
  }

  private double[] ofZero() {
    double byNorm = Up.multiply(IntervalVectors.largest(noise), growth.meanAmplification());
    return Arrays.stream(during).map(bound -> bound > byNorm ? byNorm : bound).toArray();
  }

  private double[] ofConstant() {
    double[] sum = new double[size];
    for (FieldBounds gain : gains) {
      Interval[] bracket = minus(gain.along(field.value()), field.along(gain.value()));
      addSize(sum, bracket, weight(2, ONE_OVER_PI));
    }
    return growth.amplify(sum);
  }

  private double[] ofAffine() {
    double[] sum = new double[size];
    Interval[] velocity = field.value();
    for (int i = 0; i < gains.size(); i++) {
      FieldBounds gain = gains.get(i);
      Interval[] g = gain.value();
      Interval[] gRate = gain.along(velocity);

      Interval[] b = minus(gain.along(drift.value()), drift.along(g));
      Interval[] bRate =
          minus(
              plus(gain.along(velocity, drift.value()), gain.along(drift.along(velocity))),
              plus(drift.along(velocity, g), drift.along(gRate)));
      addSize(sum, minus(bRate, field.along(b)), weight(3, ONE_OVER_TWO_PI_SQUARED));

      Interval[] pRate = plus(gain.along(velocity, g), gain.along(gRate));
      addSize(
          sum, minus(pRate, field.along(gain.along(g))), weight(3, ONE_OVER_TWO_PI_SQUARED / 4));
      addSize(sum, gain.along(IntervalVectors.within(during), g), weight(2, ONE_OVER_TWO_PI / 2));

      for (int j = 0; j < gains.size(); j++) {
        if (j != i) {
          // P(i, j) comes once with the true input j, and once with the approximate input i.
          addSize(sum, gain.along(gains.get(j).value()), weight(2, ONE_OVER_PI));
        }
      }
    }
    return growth.amplify(sum);
  }

  /** Bounds a constant times a power of the step. */
  private double weight(int power, double constant) {
    return power == 0 ? constant : Up.multiply(step, weight(power - 1, constant));
  }
}

package org.ihdde.estimation;

import java.util.OptionalDouble;

/**
 * One measured value. At a jump it is compared with the limit from the right.
 *
 * @param variable a state, discrete or output
 * @param time when it was measured
 * @param value what was measured
 * @param deviation its standard deviation, if it has one apart from the variable's noise level
 */
public record Measurement(String variable, double time, double value, OptionalDouble deviation) {
  /** Refuses numbers that are not finite, and a deviation that is not positive. */
  public Measurement {
    if (!Double.isFinite(time) || !Double.isFinite(value)) {
      throw new IllegalArgumentException(
          "the measurement " + value + " of `" + variable + "` at t = " + time + " is not finite");
    }
    double sd = deviation.orElse(1);
    if (!(sd > 0 && Double.isFinite(sd))) {
      throw new IllegalArgumentException(
          "the standard deviation of `%s` at t = %s must be positive, not %s"
              .formatted(variable, time, sd));
    }
  }

  /** Creates a measurement that has its variable's noise level. */
  public Measurement(String variable, double time, double value) {
    this(variable, time, value, OptionalDouble.empty());
  }
}

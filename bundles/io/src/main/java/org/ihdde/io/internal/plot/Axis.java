package org.ihdde.io.internal.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ihdde.io.plot.Limits;
import org.jspecify.annotations.Nullable;

/**
 * A range of values, and the round numbers in it.
 *
 * @param low the lower end; its logarithm if the axis is logarithmic
 * @param high the upper end, likewise
 * @param whole whether all values are whole numbers, so that the ticks are too
 */
record Axis(double low, double high, boolean logarithmic, boolean whole) {
  /** A linear axis hides the lower half of the values if the largest is this many times theirs. */
  private static final double HIDDEN = 1e3;

  /** A range that is narrower than this, relative to its values, is rounding noise. */
  private static final double NOISE = 1e-12;

  /** Keeps differences of values finite. */
  private static final double LARGEST = 1e307;

  /** Keeps the places of values beyond the ends finite, in lengths of the axis. */
  private static final double FAR = 1e14;

  record Tick(double value, String label) {}

  /** Returns an axis that holds the finite values, with a share of its length to spare. */
  static Axis fitting(double[] values, double margin) {
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    if (sorted.length == 0) {
      return new Axis(0, 1, false, false);
    }
    double low = clamp(sorted[0]);
    double high = clamp(sorted[sorted.length - 1]);
    boolean logarithmic = low > 0 && high >= HIDDEN * sorted[(sorted.length - 1) / 2];
    if (logarithmic) {
      return new Axis(Math.log10(low), Math.log10(high), true, false).widened(margin);
    }
    boolean whole = Arrays.stream(sorted).allMatch(value -> value == Math.rint(value));
    double size = Math.max(Math.abs(low), Math.abs(high));
    if (high - low <= Math.max(NOISE * size, 1e-300)) {
      double half = size < 1e-290 ? 1 : size / 10;
      return new Axis(low - half, high + half, false, false);
    }
    return new Axis(low, high, false, whole).widened(margin);
  }

  /** Returns an axis for the cells of a grid, which is logarithmic if that spaces them evenly. */
  static Axis ofGrid(double[] sorted) {
    int last = sorted.length - 1;
    if (last == 0) {
      return fitting(sorted, 0);
    }
    boolean logarithmic = isGeometric(sorted);
    double[] at = logarithmic ? Arrays.stream(sorted).map(Math::log10).toArray() : sorted;
    return new Axis(
        at[0] - (at[1] - at[0]) / 2, at[last] + (at[last] - at[last - 1]) / 2, logarithmic, false);
  }

  /** Returns whether the values span decades, and their middle one lies far below the centre. */
  static boolean isGeometric(double[] sorted) {
    int last = sorted.length - 1;
    return last >= 2
        && sorted[0] > 0
        && sorted[last] >= 100 * sorted[0]
        && sorted[last / 2] <= sorted[last] / 8;
  }

  /** Returns this axis with other ends. Within two decades it is linear, to have some ticks. */
  Axis limited(@Nullable Limits limits) {
    if (limits == null) {
      return this;
    }
    return logarithmic && limits.low() > 0 && limits.high() >= 100 * limits.low()
        ? new Axis(Math.log10(limits.low()), Math.log10(limits.high()), true, false)
        : new Axis(limits.low(), limits.high(), false, false);
  }

  private Axis widened(double margin) {
    double spare = margin * (high - low);
    return new Axis(low - spare, high + spare, logarithmic, whole);
  }

  private static double clamp(double value) {
    return Math.max(-LARGEST, Math.min(LARGEST, value));
  }

  /** Returns where a value lies, from 0 at the lower end to 1 at the upper. */
  double share(double value) {
    double position = logarithmic ? Math.log10(Math.max(value, Double.MIN_VALUE)) : clamp(value);
    return Math.max(-FAR, Math.min(FAR, (position - low) / (high - low)));
  }

  /** Returns the value at a share. */
  double at(double share) {
    double position = low + share * (high - low);
    return logarithmic ? Math.pow(10, position) : position;
  }

  /** Returns at most about this many ticks. */
  List<Tick> ticks(int most) {
    BigDecimal step = roundStep((high - low) / Math.max(2, most));
    if (logarithmic || whole) {
      step = step.max(BigDecimal.ONE);
    }
    boolean scientific =
        Math.max(Math.abs(low), Math.abs(high)) >= 1e7
            || Math.max(Math.abs(low), Math.abs(high)) < 1e-3;
    List<Tick> ticks = new ArrayList<>();
    double slack = 1e-9;
    long last = (long) Math.floor(high / step.doubleValue() + slack);
    for (long k = (long) Math.ceil(low / step.doubleValue() - slack); k <= last; k++) {
      BigDecimal position = step.multiply(BigDecimal.valueOf(k));
      BigDecimal value =
          logarithmic ? BigDecimal.ONE.scaleByPowerOfTen(position.intValue()) : position;
      boolean exponent = logarithmic ? Math.abs(position.intValue()) > 3 : scientific;
      ticks.add(new Tick(value.doubleValue(), label(value, exponent)));
    }
    return ticks;
  }

  /** Returns the first of 1, 2 and 5 times a power of ten that is at least this large. */
  private static BigDecimal roundStep(double least) {
    int exponent = (int) Math.floor(Math.log10(least));
    double mantissa = least / Math.pow(10, exponent);
    int digit = mantissa <= 1 ? 1 : mantissa <= 2 ? 2 : mantissa <= 5 ? 5 : 10;
    return BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent).stripTrailingZeros();
  }

  private static String label(BigDecimal value, boolean scientific) {
    if (value.signum() == 0) {
      return "0";
    }
    if (!scientific) {
      return value.toPlainString().replace('-', '−');
    }
    int exponent = value.precision() - value.scale() - 1;
    String mantissa = value.scaleByPowerOfTen(-exponent).stripTrailingZeros().toPlainString();
    return (mantissa + "e" + exponent).replace('-', '−');
  }
}

package org.ihdde.ui.internal.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.ihdde.io.Decimals;

/** The stretch of an axis that is shown. */
record Interval(double low, double high) {
  /** Below this share of its values, the ticks of an interval could not be told apart. */
  private static final double NARROWEST = 1e-12;

  private static final double LARGEST = 1e300;

  /** A value on an axis, with its label. */
  record Tick(double value, String label) {}

  /** Returns an interval around the finite values, with a share of its width to spare. */
  static Interval around(Stream<double[]> values, double margin) {
    DoubleSummaryStatistics range =
        values.flatMapToDouble(Arrays::stream).filter(Double::isFinite).summaryStatistics();
    if (range.getCount() == 0) {
      return new Interval(0, 1);
    }
    Interval tight = new Interval(bounded(range.getMin()), bounded(range.getMax()));
    double spare = tight.isUsable() ? margin * tight.width() : Math.max(tight.size() / 10, 1e-3);
    return new Interval(tight.low - spare, tight.high + spare);
  }

  double width() {
    return high - low;
  }

  /** Returns where a value lies, from 0 at the lower end to 1 at the upper. */
  double share(double value) {
    return (bounded(value) - low) / width();
  }

  double at(double share) {
    return low + share * width();
  }

  /** Returns the part between two shares, which may lie outside; or itself if that is no use. */
  Interval between(double one, double other) {
    Interval part = new Interval(at(Math.min(one, other)), at(Math.max(one, other)));
    return part.isUsable() ? part : this;
  }

  /** Returns round values, at most about this many. */
  List<Tick> ticks(int most) {
    double least = width() / Math.max(2, most);
    BigDecimal decade = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(least)));
    BigDecimal step =
        Stream.of(1, 2, 5, 10, 20)
            .map(factor -> decade.multiply(BigDecimal.valueOf(factor)))
            .filter(candidate -> candidate.doubleValue() >= least)
            .findFirst()
            .orElseThrow();
    List<Tick> ticks = new ArrayList<>();
    for (long k = (long) Math.ceil(low / step.doubleValue()); ; k++) {
      double value = step.multiply(BigDecimal.valueOf(k)).doubleValue();
      if (value > high) {
        return ticks;
      }
      ticks.add(new Tick(value, Decimals.exact(value)));
    }
  }

  private boolean isUsable() {
    return width() > Math.max(NARROWEST * size(), 1 / LARGEST) && size() <= 10 * LARGEST;
  }

  private double size() {
    return Math.max(Math.abs(low), Math.abs(high));
  }

  private static double bounded(double value) {
    return Math.max(-LARGEST, Math.min(LARGEST, value));
  }
}

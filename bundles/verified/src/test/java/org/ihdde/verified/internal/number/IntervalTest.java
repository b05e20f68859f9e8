package org.ihdde.verified.internal.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ihdde.verified.internal.number.Exact.holds;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class IntervalTest {
  private static Interval interval(Random random, int lowestExponent, int highestExponent) {
    int exponent = lowestExponent + random.nextInt(highestExponent - lowestExponent);
    double a = Math.scalb(2 * random.nextDouble() - 1, exponent);
    double b = a + Math.scalb(2 * random.nextDouble() - 1, exponent - 10 * random.nextInt(7));
    return Interval.of(a).hull(Interval.of(random.nextInt(20) == 0 ? 0 : b));
  }

  private static List<BigDecimal> members(Interval interval) {
    return List.of(
        new BigDecimal(interval.lower()),
        new BigDecimal(interval.midpoint()),
        new BigDecimal(interval.upper()));
  }

  @Property(seed = "1", tries = 1000)
  void arithmeticHoldsTheExactResultsEvenWhereTheyUnderflow(@ForAll Random random) {
    int lowest = random.nextBoolean() ? -1000 : -3;
    Interval a = interval(random, lowest, 3);
    Interval b = interval(random, lowest, 3);
    for (BigDecimal x : members(a)) {
      assertThat(holds(a.square(), x.multiply(x))).isTrue();
      assertThat(holds(Interval.of(a.midpoint()).widen(a.radius()), x)).isTrue();
      for (BigDecimal y : members(b)) {
        assertThat(holds(a.plus(b), x.add(y))).isTrue();
        assertThat(holds(a.minus(b), x.subtract(y))).isTrue();
        assertThat(holds(a.times(b), x.multiply(y))).isTrue();
      }
    }
  }

  @Property(seed = "2", tries = 300)
  void functionsHoldTheExactResults(@ForAll Random random, @ForAll Elementary function) {
    Interval a = interval(random, -4, 5);
    boolean positive = function == Elementary.SQRT || function == Elementary.LOG;
    if (a.contains(0) && (positive || function == Elementary.RECIPROCAL)) {
      return;
    }
    Interval x = positive && a.upper() < 0 ? a.negate() : a;
    Interval result = IntervalArithmetic.INSTANCE.apply(function, x);
    for (BigDecimal value : members(x)) {
      assertThat(holds(result, Exact.apply(function, value))).as("%s of %s", function, x).isTrue();
    }
  }

  @Property(seed = "3", tries = 300)
  void fractionsAreHeld(@ForAll long numerator, @ForAll int denominator) {
    if (denominator != 0) {
      Rational fraction = Rational.of(numerator, denominator);
      assertThat(holds(Interval.of(fraction), fraction.toDecimal(new MathContext(100)))).isTrue();
    }
  }

  @Test
  void wavesHoldTheirExtremesAndNoMore() {
    Interval crest = IntervalArithmetic.INSTANCE.apply(Elementary.SIN, new Interval(1.5, 1.6));
    Interval trough = IntervalArithmetic.INSTANCE.apply(Elementary.COS, new Interval(-3.2, -3.1));
    assertThat(crest.upper()).isEqualTo(1);
    assertThat(crest.lower()).isBetween(0.997, Math.sin(1.5));
    assertThat(trough.lower()).isEqualTo(-1);
    assertThat(trough.upper()).isBetween(Math.cos(3.2), -0.998);
  }

  @Test
  void overflowIsRefused() {
    Interval largest = Interval.of(Double.MAX_VALUE);
    assertThatThrownBy(() -> largest.plus(largest)).isInstanceOf(UnboundedException.class);
    assertThatThrownBy(() -> largest.times(-2)).isInstanceOf(UnboundedException.class);
  }
}

package org.ihdde.verified.internal.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ihdde.verified.internal.number.Exact.holds;
import static org.ihdde.verified.internal.number.Exact.member;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BallTest {
  private static final MathContext LONG = new MathContext(1000);

  /** Often exact, and often a power of two or just below one, where rounding goes wrong. */
  private static Ball ball(Random random, int largestExponent) {
    int length = 1 + random.nextInt(200);
    BigInteger mantissa =
        switch (random.nextInt(4)) {
          case 0 ->
              BigInteger.ONE.shiftLeft(length).subtract(BigInteger.valueOf(random.nextInt(2)));
          default -> new BigInteger(length, random);
        };
    int size = largestExponent - random.nextInt(2 * largestExponent);
    Ball exact =
        Ball.of(Rational.of(random.nextBoolean() ? mantissa : mantissa.negate()), 256)
            .shift(size - length);
    return random.nextInt(3) == 0
        ? exact
        : exact.widen(Magnitude.of(random.nextDouble()).shift(size - random.nextInt(150)));
  }

  private static List<BigDecimal> members(Ball ball, Random random) {
    return List.of(member(ball, -1), member(ball, 1), member(ball, 2 * random.nextDouble() - 1));
  }

  @Property(seed = "1", tries = 500)
  void arithmeticHoldsTheExactResults(
      @ForAll Random random, @ForAll @IntRange(min = 2, max = 250) int bits) {
    Ball a = ball(random, 120);
    Ball b = ball(random, random.nextBoolean() ? 120 : 2);
    for (BigDecimal x : members(a, random)) {
      for (BigDecimal y : members(b, random)) {
        assertThat(holds(a.plus(b, bits), x.add(y))).isTrue();
        assertThat(holds(a.minus(b, bits), x.subtract(y))).isTrue();
        assertThat(holds(a.times(b, bits), x.multiply(y))).isTrue();
        assertThat(holds(Ball.union(a, b, bits), x) && holds(Ball.union(a, b, bits), y)).isTrue();
      }
    }
  }

  @Property(seed = "9", tries = 500)
  void convolutionsHoldTheExactResults(
      @ForAll Random random, @ForAll @IntRange(min = 8, max = 250) int bits) {
    int last = random.nextInt(6);
    int spread = random.nextBoolean() ? 2 : 300;
    Ball[] a = new Ball[last + 1];
    Ball[] b = new Ball[last + 1];
    Arrays.setAll(a, j -> random.nextInt(8) == 0 ? Ball.ZERO : ball(random, spread));
    Arrays.setAll(
        b, j -> random.nextInt(8) == 0 ? ball(random, spread).midpoint() : ball(random, spread));
    Ball sum = Convolution.of(a, b, 0, last, last, bits);
    for (int corner = 0; corner < 16; corner++) {
      BigDecimal exact = BigDecimal.ZERO;
      for (int j = 0; j <= last; j++) {
        exact =
            exact.add(
                member(a[j], random.nextBoolean() ? 1 : -1)
                    .multiply(member(b[last - j], random.nextBoolean() ? 1 : -1)));
      }
      assertThat(holds(sum, exact)).isTrue();
    }
  }

  @Property(seed = "2", tries = 300)
  void quotientsHoldTheExactResults(
      @ForAll Random random, @ForAll @IntRange(min = 24, max = 250) int bits) {
    Ball a = ball(random, 120);
    Ball b = ball(random, 120);
    int numerator = random.nextInt(2001) - 1000;
    int divisor = 1 + random.nextInt(1000);
    for (BigDecimal x : members(a, random)) {
      BigDecimal share = x.divide(BigDecimal.valueOf(divisor), LONG);
      BigDecimal scaled =
          x.multiply(BigDecimal.valueOf(numerator)).divide(BigDecimal.valueOf(divisor), LONG);
      assertThat(holds(a.over(divisor, bits), share)).isTrue();
      assertThat(holds(a.times(Rational.of(numerator, divisor), bits), scaled)).isTrue();
      if (b.sign() != 0) {
        assertThat(holds(a.over(b, bits), x.divide(member(b, -1), LONG))).isTrue();
        assertThat(holds(a.over(b, bits), x.divide(member(b, 1), LONG))).isTrue();
      }
    }
  }

  @Property(seed = "3", tries = 500)
  void endsSignsAndConversionsAreOnTheSafeSide(
      @ForAll Random random, @ForAll @IntRange(min = 2, max = 250) int bits) {
    Ball a = ball(random, 120);
    for (BigDecimal x : members(a, random)) {
      assertThat(Exact.midpoint(a.lower(bits))).isLessThanOrEqualTo(x);
      assertThat(Exact.midpoint(a.upper(bits))).isGreaterThanOrEqualTo(x);
      assertThat(Exact.midpoint(a.magnitude().toBall())).isGreaterThanOrEqualTo(x.abs());
      assertThat(a.sign()).isIn(0, x.signum());
      assertThat(holds(a.round(bits), x)).isTrue();
      assertThat(holds(a.toInterval(), x)).isTrue();
    }
    for (RoundingMode mode : List.of(RoundingMode.FLOOR, RoundingMode.CEILING)) {
      assertThat(a.midpointAsDecimal(bits / 4, mode))
          .isEqualByComparingTo(Exact.midpoint(a).setScale(bits / 4, mode));
    }
  }

  @Property(seed = "4", tries = 300)
  void functionsHoldTheExactResults(
      @ForAll Random random,
      @ForAll Elementary function,
      @ForAll @IntRange(min = 24, max = 300) int bits) {
    Ball a = ball(random, 4);
    boolean positive = function == Elementary.SQRT || function == Elementary.LOG;
    if (a.sign() == 0 && (positive || function == Elementary.RECIPROCAL)) {
      return;
    }
    Ball x = positive && a.sign() < 0 ? a.negate() : a;
    Ball result = BallFunctions.apply(function, x, bits);
    for (BigDecimal value : members(x, random)) {
      assertThat(holds(result, Exact.apply(function, value))).as("%s of %s", function, x).isTrue();
    }
    if (x.isExact()) {
      assertThat(result.radius().log2())
          .isLessThan(Math.max(result.magnitude().log2(), 0) + 4 - bits);
    }
  }

  @Test
  void piHasItsPublishedDigits() {
    Ball pi = BallFunctions.pi(200);
    assertThat(pi.lower(200).midpointAsDecimal(50, RoundingMode.FLOOR))
        .isEqualTo(pi.upper(200).midpointAsDecimal(50, RoundingMode.FLOOR))
        .hasToString("3.14159265358979323846264338327950288419716939937510");
  }

  @Test
  void functionsReachFarBeyondDoubles() {
    Ball huge = BallFunctions.apply(Elementary.EXP, Ball.of(1e6), 200);
    for (Ball x : List.of(huge, huge.reciprocal(200))) {
      Ball root = BallFunctions.apply(Elementary.SQRT, x, 200);
      Ball log = BallFunctions.apply(Elementary.LOG, root, 200);
      assertThat(holds(log, BigDecimal.valueOf(log.sign() * 500_000L))).isTrue();
      assertThat(log.radius().log2()).isLessThan(-170);
    }
    Ball sine = BallFunctions.apply(Elementary.SIN, Ball.of(1e22), 100);
    assertThat(sine.midpointAsDecimal(20, RoundingMode.DOWN))
        .hasToString("-0.85220084976718880177");
  }

  @Test
  void singularitiesAndOverflowAreRefused() {
    Ball aroundZero = Ball.of(0.5).widen(Magnitude.of(1));
    for (Elementary function : List.of(Elementary.RECIPROCAL, Elementary.SQRT, Elementary.LOG)) {
      assertThatThrownBy(() -> BallFunctions.apply(function, aroundZero, 64))
          .isInstanceOf(UnboundedException.class);
    }
    assertThatThrownBy(() -> BallFunctions.apply(Elementary.EXP, Ball.of(1e12), 64))
        .hasMessageContaining("overflows");
  }
}

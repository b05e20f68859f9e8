package org.ihdde.verified.internal.taylor;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ihdde.verified.internal.number.Elementary;
import org.ihdde.verified.internal.number.Exact;
import org.ihdde.verified.internal.number.Interval;
import org.ihdde.verified.internal.number.Rational;
import org.junit.jupiter.api.Test;

/** Evaluates operands and results exactly, in decimals, at points of the cube. */
class TaylorModelTest {
  private static final int VARIABLES = 3;

  private static TaylorModel model(Random random, double constant, double spread) {
    TermCollector collector = new TermCollector();
    collector.add(0, constant);
    int terms = 1 + random.nextInt(8);
    for (int i = 0; i < terms; i++) {
      long monomial = 0;
      for (int degree = random.nextInt(i + 1) % 4; degree >= 0; degree--) {
        monomial = Monomial.times(monomial, Monomial.of(random.nextInt(VARIABLES)));
      }
      collector.add(monomial, spread * (2 * random.nextDouble() - 1) / (2 << i));
    }
    return collector.build().with(constant, random.nextBoolean() ? 0 : spread / 1000);
  }

  /** Corners are where bounds are tight. */
  private static List<BigDecimal> point(Random random) {
    return Stream.generate(() -> random.nextInt(3) == 0 ? random.nextInt(201) - 100 : 100)
        .map(place -> BigDecimal.valueOf(random.nextBoolean() ? place : -place, 2))
        .limit(VARIABLES)
        .toList();
  }

  private static BigDecimal polynomial(TaylorModel model, List<BigDecimal> point) {
    BigDecimal sum = new BigDecimal(model.constant());
    for (int i = 0; i < model.size(); i++) {
      BigDecimal term = new BigDecimal(model.coefficient(i));
      for (long left = model.monomial(i); left != 0; left = Monomial.rest(left)) {
        term = term.multiply(point.get(Monomial.first(left)));
      }
      sum = sum.add(term);
    }
    return sum;
  }

  private static BigDecimal member(TaylorModel model, List<BigDecimal> point, Random random) {
    return polynomial(model, point)
        .add(new BigDecimal(random.nextBoolean() ? model.error() : -model.error()));
  }

  private static void assertHolds(TaylorModel model, List<BigDecimal> point, BigDecimal value) {
    assertThat(value.subtract(polynomial(model, point)).abs())
        .isLessThanOrEqualTo(new BigDecimal(model.error()));
  }

  private static TaylorArithmetic arithmetic(Random random) {
    return random.nextBoolean()
        ? new TaylorArithmetic(new TermCollector(), 0, Monomial.HIGHEST_DEGREE)
        : new TaylorArithmetic(
            new TermCollector(), Math.pow(10, -random.nextInt(12)), random.nextInt(8));
  }

  @Property(seed = "1", tries = 1000)
  void arithmeticHoldsTheExactResults(@ForAll Random random) {
    TaylorArithmetic arithmetic = arithmetic(random);
    TaylorModel a = model(random, random.nextGaussian(), 1);
    TaylorModel b = model(random, random.nextGaussian(), Math.pow(10, -random.nextInt(20)));
    List<BigDecimal> point = point(random);
    BigDecimal x = member(a, point, random);
    BigDecimal y = member(b, point, random);
    assertHolds(arithmetic.add(a, b), point, x.add(y));
    assertHolds(arithmetic.multiply(a, b), point, x.multiply(y));
    assertHolds(
        arithmetic.scale(a, Rational.of(-3, 10)), point, x.multiply(new BigDecimal("-0.3")));
  }

  @Property(seed = "2", tries = 400)
  void functionsHoldTheExactResults(@ForAll Random random, @ForAll Elementary function) {
    double centre = 0.1 + 3 * random.nextDouble();
    boolean positive = function == Elementary.SQRT || function == Elementary.LOG;
    TaylorModel a =
        model(
            random,
            positive || random.nextBoolean() ? centre : -centre,
            0.99 * centre * Math.pow(10, -random.nextInt(3)));
    List<BigDecimal> point = point(random);
    BigDecimal exact = Exact.apply(function, member(a, point, random));
    assertHolds(arithmetic(random).apply(function, a), point, exact);
  }

  @Property(seed = "3", tries = 20)
  void functionsOfANarrowModelAreAccurate(@ForAll Elementary function) {
    TaylorArithmetic arithmetic = new TaylorArithmetic(new TermCollector(), 1e-14, 7);
    assertThat(arithmetic.apply(function, TaylorModel.affine(0.8, 0.02, 0)).error())
        .isLessThan(1e-12);
  }

  @Property(seed = "4", tries = 1000)
  void theRangeHoldsEveryValue(@ForAll Random random) {
    TaylorModel a = model(random, random.nextGaussian(), 1);
    Interval range = RangeBounder.of(a, new TermCollector());
    for (int i = 0; i < 10; i++) {
      BigDecimal value = member(a, point(random), random);
      assertThat(Exact.holds(range, value) && Exact.holds(a.bound(), value)).isTrue();
    }
  }

  @Test
  void theRangeOfAMonotoneModelIsSharp() {
    TaylorArithmetic arithmetic = new TaylorArithmetic(new TermCollector(), 0, 7);
    TaylorModel product =
        arithmetic.multiply(TaylorModel.affine(2, 0.5, 0), TaylorModel.affine(3, 1, 1));
    Interval range = RangeBounder.of(product, new TermCollector());
    assertThat(range.lower()).isBetween(3 - 1e-13, 3.0);
    assertThat(range.upper()).isBetween(10.0, 10 + 1e-13);
  }

  @Property(seed = "5", tries = 300)
  void compositionHoldsTheExactResult(@ForAll Random random) {
    TaylorModel outer = model(random, 1, 1);
    List<TaylorModel> inner =
        Stream.generate(() -> model(random, 0.05, 0.9)).limit(VARIABLES).toList();
    double[] negligible = {Math.pow(10, -random.nextInt(18))};
    TaylorModel result =
        Composition.of(
                List.of(outer), inner, negligible, 5 + random.nextInt(200), new TermCollector())
            .get(0);
    List<BigDecimal> point = point(random);
    List<BigDecimal> image = inner.stream().map(model -> member(model, point, random)).toList();
    assertHolds(result, point, member(outer, image, random));
  }

  @Property(seed = "6", tries = 300)
  void anAffineChangeHoldsTheExactResult(@ForAll Random random) {
    TaylorModel outer = model(random, 1, 1);
    List<TaylorModel> images =
        Stream.generate(() -> TaylorModel.linear(random.doubles(VARIABLES, -0.3, 0.3).toArray()))
            .map(linear -> linear.with(0.1 * random.nextInt(2), 0))
            .limit(VARIABLES)
            .toList();
    TaylorModel result =
        new AffineChange(images, 2 + random.nextInt(2), new TermCollector())
            .apply(outer, Math.pow(10, -random.nextInt(18)));
    List<BigDecimal> point = point(random);
    List<BigDecimal> image = images.stream().map(model -> polynomial(model, point)).toList();
    assertHolds(result, point, member(outer, image, random));
  }
}

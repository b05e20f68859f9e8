package org.ihdde.verified;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ihdde.verified.Cases.assertHolds;
import static org.ihdde.verified.Cases.enclose;
import static org.ihdde.verified.Cases.last;
import static org.ihdde.verified.Cases.model;
import static org.ihdde.verified.internal.number.Elementary.ATAN;
import static org.ihdde.verified.internal.number.Elementary.EXP;
import static org.ihdde.verified.internal.number.Elementary.LOG;
import static org.ihdde.verified.internal.number.Elementary.SQRT;
import static org.ihdde.verified.internal.number.Elementary.TANH;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.ihdde.verified.Enclosure.Point;
import org.ihdde.verified.internal.number.Exact;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds enclosures against closed forms. */
class EnclosureTest {
  private static final MathContext DIGITS = new MathContext(200);

  /** The first root of exp(t / 100) sin(w t) / w = -2 with w² = 0.9999, found by mpmath. */
  private static final BigDecimal ROOT =
      new BigDecimal(
          "73.54220619947169052418391703184533971883397796877226334467458045379366356227571"
              + "70237362733131607627768373763737372396864018863891171925146279612429648133411671"
              + "81073245192106747638996734215506609471888899586081839219303290245903293445623291"
              + "32014272592105488757040165256559425500048646784647533361518789550131005288421483"
              + "38956005139");

  private static BigDecimal number(String text) {
    return new BigDecimal(text);
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 100, 1000})
  void theGrowingOscillatorStopsAtItsRoot(int bits) {
    List<Point> points =
        enclose(Cases.parse(Cases.example("growing-oscillator")), Scenario.DEFAULT, bits);
    assertThat(points).extracting(Point::label).containsExactly("1", "end");
    for (Point point : points) {
      assertHolds(point.bounds().get(0), ROOT);
      assertHolds(point.bounds().get(1), number("-2"));
    }
  }

  @Test
  void aBallBouncesAtTheTimesOfItsGeometricSeries() {
    List<Point> points =
        enclose(
            "time 0 .. 4 state h = 1 state v = 0 h' = v v' = -9.81 when h < 0 { v := -0.8 * v }",
            300);
    assertThat(points).hasSize(20);
    BigDecimal speed = Exact.apply(SQRT, number("19.62"));
    BigDecimal time = speed.divide(number("9.81"), DIGITS);
    for (Point bounce : points.subList(0, 19)) {
      assertHolds(bounce.bounds().get(0), time);
      assertHolds(bounce.bounds().get(2), speed.negate());
      speed = speed.multiply(number("0.8"));
      time = time.add(speed.divide(number("4.905"), DIGITS));
    }
  }

  @Test
  void theSineOfTenThousandNeedsFewBits() {
    List<Point> points = new ArrayList<>();
    int working =
        Enclosure.of(
                model("time 0 .. 10000 state x = 0 state v = 1 x' = v v' = -x"),
                Scenario.DEFAULT,
                30)
            .run(points::add);
    assertHolds(last(points).bounds().get(1), number("-0.30561438888825214136"));
    assertThat(last(points).bounds().get(1).width()).isLessThan(number("1e-9"));
    assertThat(working).isLessThan(256);
  }

  /** Each period takes π (1 + 1/2), and ends with the speed it began with. */
  @Test
  void errorsDoNotWrapThroughAThousandSwitches() {
    List<Point> points = new ArrayList<>();
    String springs =
        """
        time 0 .. 1e4 state x = 0 state v = 1 discrete n = 0
        x' = v  v' = if x > 0 then -x else -4 * x
        when x > 0 { n += 1 }  when n == 500 { stop }
        """;
    int working = Enclosure.of(model(springs), Scenario.DEFAULT, 53).run(points::add);
    assertHolds(
        last(points).bounds().get(0), Exact.apply(ATAN, BigDecimal.ONE).multiply(number("3000")));
    assertHolds(last(points).bounds().get(2), BigDecimal.ONE);
    assertThat(working).isLessThan(128);
  }

  @Test
  void nonlinearEquationsHoldTheirClosedForms() {
    List<Bounds> end =
        last(enclose(
                """
                time 0 .. 2
                state a = 0  a' = exp(-a)
                state b = 1  b' = sqrt(b)
                state c = 0  c' = cos(c)
                state d = 1  d' = 1 / d
                state e = 0  e' = 1 - e^2
                state f = exp(1)  f' = -f * log(f)
                state g = pi / 2  g' = sin(g)
                """,
                200))
            .bounds();
    BigDecimal two = number("2");
    assertHolds(end.get(1), Exact.apply(LOG, number("3")));
    assertHolds(end.get(2), number("4"));
    assertHolds(end.get(3), Exact.apply(ATAN, Exact.apply(TANH, BigDecimal.ONE)).multiply(two));
    assertHolds(end.get(4), Exact.apply(SQRT, number("5")));
    assertHolds(end.get(5), Exact.apply(TANH, two));
    assertHolds(end.get(6), Exact.apply(EXP, Exact.apply(EXP, two.negate())));
    assertHolds(end.get(7), Exact.apply(ATAN, Exact.apply(EXP, two)).multiply(two));
  }

  /** The integral of f' must come back to f, for each function that is built from others. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "tan(t); 1 + tan(t)^2; 0.5463024898437905",
        "asin(t); 1 / cos(asin(t)); 0.5235987755982989",
        "acos(t); -1 / sin(acos(t)); 1.0471975511965979",
        "atan(t); cos(atan(t))^2; 0.4636476090008061",
        "atan2(1, -t); sin(atan2(1, -t))^2; 2.0344439357957027",
        "sinh(t); cosh(t); 0.5210953054937474",
        "tanh(t); 1 - tanh(t)^2; 0.46211715726000974",
        "log10(1 + t); 10^-log10(1 + t) / log(10); 0.17609125905568124",
        "(1 + t)^-2.5; -2.5 * (1 + t)^-3.5; 0.36288736930121157",
        "(1 + t)^0.3; 0.3 * (1 + t)^-0.7; 1.1293469354568555"
      })
  void builtInFunctionsAgreeWithTheirDerivatives(String function, String rate, double atHalf) {
    List<Bounds> end =
        last(enclose(
                "time 0 .. 0.5 state x = 0 state y = 0 x' = %s y' = 0 at 0 { x := %s } at 0.5 { y := %s }"
                    .formatted(rate, function, function),
                80))
            .bounds();
    assertThat(end.get(1).lower()).isLessThanOrEqualTo(end.get(2).upper());
    assertThat(end.get(2).lower()).isLessThanOrEqualTo(end.get(1).upper());
    assertHolds(end.get(2), atHalf, 1e-15);
  }

  @Test
  void decimalsAreExact() {
    Scenario scenario =
        Scenario.DEFAULT
            .withValue("k", number("0.1000000000000000000000000000001"))
            .withValue("c", number("0.3"))
            .withValue("x", number("0.7"))
            .withStop(number("0.1"));
    String text = "time 0 .. 1 constant c = 1 parameter k = 1 state x = 0 x' = k + c + 0.02";
    Bounds x = last(enclose(model(text), scenario, 200)).bounds().get(1);
    assertThat(x).isEqualTo(Bounds.exactly(number("0.74200000000000000000000000000001")));
  }

  @Test
  void rangesAreTakenAtTheirMidpoints() {
    String text =
        "time 0 .. 1 parameter p in 1 .. 2 disturbance w in 0 .. 1 state x in 2 .. 4 x' = p + w";
    assertThat(last(enclose(text, 53)).bounds().get(1)).isEqualTo(Bounds.exactly(number("5")));
  }

  @Test
  void thePrecisionRisesUntilTheWidthIsMetAndNoEventIsRepeated() {
    List<Point> points = enclose("time 0 .. 38 state x = 1 x' = x every 10 { }", 150);
    assertThat(points).extracting(Point::label).containsExactly("1", "2", "3", "end");
    assertHolds(last(points).bounds().get(1), Exact.apply(EXP, number("38")));
  }

  @Test
  void aGuardThatIsBarelyMetIsToldFromOneThatIsBarelyMissed() {
    String wave = "time 0 .. 3 state x = 0 state v = 1 x' = v v' = -x when x > 1 %s 1e-40 { stop }";
    assertThat(enclose(wave.formatted("+"), 100)).hasSize(1);
    // Here v = cos t = sqrt(1 - x²).
    BigDecimal speed = Exact.apply(SQRT, number("2e-40").subtract(number("1e-80")));
    assertHolds(enclose(wave.formatted("-"), 100).get(0).bounds().get(2), speed);
  }
}

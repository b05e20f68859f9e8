package org.ihdde.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ihdde.solver.Method;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Sensitivities;
import org.ihdde.solver.SensitivityRequest;
import org.ihdde.solver.Settings;

/**
 * A generated model with switches, delays and events at round numbers is the same with an algebraic
 * equation as with a formula, and the same with an integral as with an extra state.
 */
class AlgebraicAndIntegralProperties {
  private Random random;

  @Property(tries = 40, seed = "19")
  void anEquationAgreesWithItsSolution(@ForAll long seed) {
    random = new Random(seed);
    String lag = number();
    String model =
        start()
            + "let f = "
            + expression(2)
            + " x' = "
            + pick("z", "1 - z", "z(t - " + lag + ")")
            + " - x / 2"
            + " y' = "
            + pick("z", "(if z > 0.6 then 1 else -1)", "z(t - " + lag + ") - x", "abs(z - 0.5)")
            + " - y "
            + pick("", "when z > 0.9 { y += z } ");
    String equation =
        pick(
            "equation z + z^3 == f + f^3",
            "equation exp(z) == exp(f)",
            "algebraic w = 1 equation z + w == 3 * f equation w - 2 * z + sin(z) == sin(f)",
            "equation z + 2 * max(z, 0.3) == f + 2 * max(f, 0.3)");

    compare(model + "algebraic z = 0 " + equation, model + "let z = if t < 0 then 0 else f");
  }

  @Property(tries = 25, seed = "19")
  void anIntegralAgreesWithItsExtraState(@ForAll long seed) {
    random = new Random(seed);
    String model =
        start()
            + "let window = "
            + number()
            + " let rate = "
            + pick("0", "1", "-0.5", "p")
            + " let g = if t < 0 then 0 else "
            + expression(1)
            + " x' = "
            + pick("m", "1 - m", "sin(t) - m")
            + " - x / 2"
            + " y' = "
            + pick("m", "(if m > 0.6 then 1 else -1)", "abs(m - 0.5)")
            + " - y "
            + pick("", "when m > 0.9 { y += m } ");
    String integral =
        pick(
            "integral(s in t - window .. t: exp(-rate * (t - s)) * g(s))",
            "integral(s in 0 .. window: g(t - s) * exp(-rate * s))",
            "integral(s in 0 .. window: log(exp(g(t - s) * exp(-rate * s))))");

    compare(
        model + "let m = " + integral,
        model + "state m = 0 m' = g - exp(-rate * window) * g(t - window) - rate * m");
  }

  private void compare(String model, String plain) {
    Problem problem = Problems.of(model);
    Problem reference = Problems.of(plain);
    Settings settings =
        Settings.DEFAULT
            .withRelativeTolerance(1e-8)
            .withMethod(random.nextBoolean() ? Method.AUTO : Method.RADAU);
    SensitivityRequest request =
        new SensitivityRequest(List.of("y"), List.of("p")).withAdjoint(random.nextBoolean());

    double value = Problems.finalValue(reference, settings, "y");
    assertThat(Problems.finalValue(problem, settings, "y"))
        .as(model)
        .isCloseTo(value, within(1e-5 * (1 + Math.abs(value))));

    Sensitivities expected = Sensitivities.of(reference, settings, request);
    if (expected.failure().isEmpty() && expected.notes().isEmpty()) {
      Sensitivities found = Sensitivities.of(problem, settings, request);
      double slope = expected.derivative(0, 0, 0);
      assertThat(found.failure()).as(model).isEmpty();
      assertThat(found.derivative(0, 0, 0))
          .as(model)
          .isCloseTo(slope, within(1e-4 * (1 + Math.abs(slope))));
    }
  }

  private String start() {
    return "time 0 .. 5 parameter p = 0.83 discrete n = 0 state x = "
        + pick("0", "1", "0.4")
        + " state y = "
        + pick("0 ", "1 ", "p ")
        + pick(
            "",
            "at " + number() + " { x += 1; n += 1 } ",
            "every " + pick("1", "1.5", "2 * p") + " { n := 1 - n } ",
            "when x > 1.1 { x := 0.2; n += 0.5 } ");
  }

  private String expression(int depth) {
    if (depth == 0) {
      return pick(
          "x",
          "y",
          "n",
          "sin(t)",
          "t / 4",
          "x(t - " + number() + ")",
          "y(t - " + number() + ")",
          number());
    }
    String a = expression(depth - 1);
    String b = expression(depth - 1);
    return pick(
        "(" + a + " - " + b + ")",
        "tanh(" + a + " * " + b + ")",
        "abs(" + a + " - " + number() + ")",
        "max(" + a + ", " + b + ")",
        "(if " + expression(0) + " > " + number() + " then " + a + " else " + b + ")",
        "(" + a + " + " + b + ") / 2");
  }

  private String number() {
    return pick("1", "0.5", "2", "0.25", "0.7", "1.3", "p");
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}

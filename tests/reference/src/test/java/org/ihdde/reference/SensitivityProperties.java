package org.ihdde.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Sensitivities;
import org.ihdde.solver.SensitivityRequest;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.ihdde.solver.SolverException;

/**
 * Derivatives of generated models, with a parameter in every place, against central differences.
 */
class SensitivityProperties {
  private static final double NUDGE = 1e-6;

  private static final List<String> TERMS =
      List.of(
          "# * x(t - 1 - #)",
          "# * y(t - 0.7 - # * sin(x))",
          "# * x(t - 1 - # * cos(y(t - 0.3 - #)))",
          "# * y(t - 0.01 * #)",
          "# * x(t - # * sin(t)^2)",
          "# * n(t - 0.4 - #)",
          "(if t > 1 + # then # else -#)",
          "(if x(t - 0.5 - #) > # then -# else #)",
          "# * abs(x - #)",
          "# * min(x, y, #)",
          "# * mod(t, 1 + #)",
          "# * gate(t - 0.6 - # * tanh(y))",
          "(if relay.on then -# else #)");

  private static final List<String> EVENTS =
      List.of(
          "at 1 + # { x += # * y }",
          "every 1 + # from # { y := # * y + # * x(t - #); n += # }",
          "when x > 0.3 + # { x := # * x - #; n += 1 }",
          "when y(t - #) < -# { y += # * t }",
          "when n > 1.5 { x -= # }",
          "when t > 3 + # and y > # { stop }");

  /** Each {@code #} becomes a parameter of its own, between 0.1 and 0.5. */
  private static String generate(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    StringBuilder text =
        new StringBuilder(
            """
            time # .. 4 + #
            state x = #  history x = if t < -# then # else # * t
            state y = -#  discrete n = #
            let gate = if x > y + # then 1 else 0
            automaton relay { mode off { goto on when x > # { y += # } }  mode on { goto off when x < -# } }
            output z = x * y(t - #) + n
            """);
    for (String head : List.of("x' = y - # * x", "y' = -x")) {
      text.append(head);
      random.ints(3, 0, TERMS.size()).forEach(i -> text.append(" + ").append(TERMS.get(i)));
      text.append('\n');
    }
    random
        .ints(0, EVENTS.size())
        .distinct()
        .limit(3)
        .forEach(i -> text.append(EVENTS.get(i)).append('\n'));
    for (int p = 0, at; (at = text.indexOf("#")) >= 0; p++) {
      text.replace(at, at + 1, "p" + p);
      text.append("parameter p" + p + " = " + random.nextDouble(0.1, 0.5) + "\n");
    }
    return text.toString();
  }

  @Property(tries = 40, seed = "20261220", shrinking = ShrinkingMode.OFF, maxDiscardRatio = 2)
  void agreeWithCentralDifferences(@ForAll long seed) {
    String text = generate(seed);
    Problem problem = Problems.of(text);
    List<String> parameters = SensitivityTest.everything(problem).parameters();
    SensitivityRequest request =
        new SensitivityRequest(List.of("z"), parameters).withAdjoint(seed % 2 == 0);
    Sensitivities found = Sensitivities.of(problem, Problems.TIGHT, request);
    // Some of these models trap a delayed argument, and have no solution to differentiate.
    Assume.that(
        found
            .failure()
            .filter(f -> f.reason() == SolverException.Reason.TRAPPED_ARGUMENT)
            .isEmpty());
    assertThat(found.failure()).as(text).isEmpty();

    SplittableRandom random = new SplittableRandom(seed);
    Settings up = Problems.TIGHT;
    Settings down = Problems.TIGHT;
    double expected = 0;
    for (int p = 0; p < parameters.size(); p++) {
      String name = parameters.get(p);
      double value = Simulation.startValues(problem, Problems.TIGHT).get(name);
      double share = random.nextDouble(-1, 1);
      up = up.withValue(name, value + NUDGE * share);
      down = down.withValue(name, value - NUDGE * share);
      expected += share * found.derivative(0, 0, p);
    }
    double difference =
        (Problems.finalValue(problem, up, "z") - Problems.finalValue(problem, down, "z"))
            / (2 * NUDGE);

    assertThat(expected).as(text).isCloseTo(difference, within(1e-5 * (1 + Math.abs(difference))));
  }
}

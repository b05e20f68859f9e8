package org.ihdde.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.ihdde.solver.Method;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;

/** A change of units changes no result beyond the tolerance. */
class UnitProperties {
  /** In each model x is counted in units of a, z in units of b, and the time in units of c. */
  private static final List<Problem> MODELS =
      List.of(
              "0 .. 600; x = 0.9; z = 0.001; x' = 0.002 * (1 - X) - 2 * X * Z; z' = 2 * X * Z - Z",
              "0 .. 30; x = 2; z = 0; x' = Z; z' = 100 * ((1 - X^2) * Z - X) / 3",
              "0 .. 20; x = 0; z = 0; x' = (if x(t - c) < a then 2 else 0) - X; z' = X - Z",
              "0 .. 12; x = 0; z = 0; x' = Z; z' = 2 * sin(t / c) - sign(z) - X / 4",
              "0 .. 9; x = 1; z = 0; x' = (if t > 5 * c then 1 else 0) - sqrt(max(X, 0)); z' = sqrt(max(X, 0)) - sqrt(max(Z, 0))",
              "0 .. 5; x = 1; z = 0; x' = Z; z' = -2; when x < 0 { z := -0.9 * z }",
              "0 .. 60; x = 1.2; z = 0; x' = 0.2 * x(t - 17 * c) / a / (1 + (x(t - 17 * c) / a)^10) - 0.1 * X; z' = X")
          .stream()
          .map(UnitProperties::inUnits)
          .toList();

  private static Problem inUnits(String sketch) {
    String[] parts = sketch.replace("X", "(x / a)").replace("Z", "(z / b)").split("; ", -1);
    return Problems.of(
        "parameter a = 1  parameter b = 1  parameter c = 1  time %s * c  state %s * a  state %s * b  x' = a / c * (%s)  z' = b / c * (%s)  %s"
            .formatted(
                parts[0],
                parts[1],
                parts[2],
                parts[3].substring(5),
                parts[4].substring(5),
                parts.length > 5 ? parts[5] : ""));
  }

  @Property(tries = 300, seed = "20261219", shrinking = ShrinkingMode.OFF)
  void rescalingStatesAndTimeChangesNothing(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int model = random.nextInt(MODELS.size());
    Settings plain = Settings.DEFAULT.withMethod(random.nextBoolean() ? Method.AUTO : Method.RADAU);
    double[] units = {unit(random), unit(random), unit(random)};
    Settings scaled =
        plain.withValue("a", units[0]).withValue("b", units[1]).withValue("c", units[2]);

    Simulation expected = Problems.solve(MODELS.get(model), plain);
    Simulation run = Problems.solve(MODELS.get(model), scaled);

    for (int state = 0; state < 2; state++) {
      assertThat(run.value(state) / units[state])
          .as("model %d by %s with %s", model, plain.method(), scaled.values())
          .isCloseTo(expected.value(state), within(1e-4 * Math.abs(expected.value(state))));
    }
    assertThat(run.statistics().steps())
        .as("model %d by %s with %s", model, plain.method(), scaled.values())
        .isLessThan(2 * expected.statistics().steps() + 20);
  }

  private static double unit(SplittableRandom random) {
    return Math.pow(
        10, random.nextBoolean() ? random.nextInt(-15, 16) : random.nextDouble(-15, 15));
  }
}

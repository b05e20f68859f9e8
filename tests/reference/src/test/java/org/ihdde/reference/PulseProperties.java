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

/** A pulse is found, however narrow it is and wherever it lies. */
class PulseProperties {
  /** Each has the area 1 in s, and its peak at s = 0. */
  private static final List<String> SHAPES =
      List.of(
          "exp(-s^2) / sqrt(pi)",
          "0.5 / cosh(s)^2",
          "(tanh(s + 1) - tanh(s - 1)) / 4",
          "max(0, 1 - abs(s))",
          "0.75 * max(0, 1 - s^2)",
          "8 / (3 * pi) / (1 + s^2)^3",
          "if s^2 < 1 then 0.5 else 0");

  private static final String HEAD =
      "time 0 .. 1  parameter centre = 0.5  parameter width = 1  state clock = 0  state y = 1  clock' = 1  ";

  private static final List<Problem> FORCED = models("y' = y * pulse / width");
  private static final List<Problem> WATCHED = models("y' = 0  when pulse > 0.2 { y += 1 }");

  private static List<Problem> models(String use) {
    return SHAPES.stream()
        .flatMap(
            shape ->
                List.of("t", "clock").stream()
                    .map(
                        time ->
                            HEAD
                                + "let s = (%s - centre) / width  let pulse = %s  %s"
                                    .formatted(time, shape, use)))
        .map(Problems::of)
        .toList();
  }

  @Property(tries = 400, seed = "20261219", shrinking = ShrinkingMode.OFF)
  void aPulseInAnEquationActsInFull(@ForAll long seed) {
    check(FORCED, Math.E, seed);
  }

  @Property(tries = 400, seed = "20261220", shrinking = ShrinkingMode.OFF)
  void aPulseInAConditionFiresOnce(@ForAll long seed) {
    check(WATCHED, 2, seed);
  }

  private static void check(List<Problem> models, double exact, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int model = random.nextInt(models.size());
    double width = Math.pow(10, random.nextBoolean() ? -6 : random.nextDouble(-6, -2.5));
    double centre =
        random.nextBoolean()
            ? random.nextInt(1, 8) / 8.0
            : random.nextDouble(20 * width, 1 - 20 * width);
    Settings settings =
        Settings.DEFAULT
            .withMethod(random.nextBoolean() ? Method.AUTO : Method.RADAU)
            .withValue("width", width)
            .withValue("centre", centre);

    assertThat(Problems.finalValue(models.get(model), settings, "y"))
        .as("model %d by %s with %s", model, settings.method(), settings.values())
        .isCloseTo(exact, within(1e-4));
  }
}

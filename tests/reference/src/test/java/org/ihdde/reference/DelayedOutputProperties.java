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

/** A delayed output is the output, shifted, while the solution slides or rests on a cap too. */
class DelayedOutputProperties {
  private static final List<Problem> MODELS =
      List.of(
              "let u = sign(x)  x' = push - u",
              "let u = if x < level then 2 else 0  x' = u - 1 + push",
              "let u = if x <= level then push else 0  x' = u",
              "let u = if x >= level and push > 0 then push else 0  x' = push - u",
              "let u = if x > 0 then 1 else if x < 0 then -1 else if abs(push) < 1.2 then push else 0  x' = push - u",
              "let u = floor(2 * x)  x' = push - u",
              "state z = 0.3  let u = sign(x) + 2 * sign(z)  x' = push - sign(x)  z' = 0.8 * cos(t) - sign(z)",
              "state z = 0  let u = sign(x - z)  x' = push - u  z' = u - z")
          .stream()
          .map(
              body ->
                  Problems.of(
                      """
                      time 0 .. 16  parameter lag = 1  parameter level = 1  parameter gain = 1
                      state x = 0.25  state total = 0  state lateTotal = 0
                      let push = gain * sin(t)
                      output now = u  output late = u(t - lag)
                      total' = u  lateTotal' = if t > lag then u(t - lag) else 0
                      """
                          + body))
          .toList();

  @Property(tries = 300, seed = "20261219", shrinking = ShrinkingMode.OFF)
  void theDelayedOutputRepeatsTheOutput(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int model = random.nextInt(MODELS.size());
    Problem problem = MODELS.get(model);
    Settings settings = draw(random);
    double lag = settings.values().get("lag");
    Simulation early = Simulation.start(problem, settings);
    Simulation late = Simulation.start(problem, settings);

    for (double t = random.nextDouble(0.3); t + lag < 16; t += 0.3) {
      early.advanceTo(t);
      late.advanceTo(t + lag);
      for (String[] pair : new String[][] {{"now", "late"}, {"total", "lateTotal"}}) {
        assertThat(late.value(problem.indexOf(pair[1])))
            .as(
                "%s at %s in model %d by %s with %s",
                pair[1], t, model, settings.method(), settings.values())
            .isCloseTo(early.value(problem.indexOf(pair[0])), within(1e-4));
      }
    }
  }

  @Property(tries = 60, seed = "20261220", shrinking = ShrinkingMode.OFF)
  void aSavedRunRepeatsBitForBit(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Problem problem = MODELS.get(random.nextInt(MODELS.size()));
    Simulation whole = Simulation.start(problem, draw(random));
    whole.advanceTo(random.nextDouble(16));
    Simulation resumed =
        Simulation.resume(Simulation.readSnapshot(problem, whole.snapshot().toBytes()));

    whole.advanceTo(16);
    resumed.advanceTo(16);

    for (String name : List.of("x", "lateTotal", "late")) {
      assertThat(resumed.value(problem.indexOf(name)))
          .isEqualTo(whole.value(problem.indexOf(name)));
    }
  }

  private static Settings draw(SplittableRandom random) {
    boolean round = random.nextBoolean();
    return Settings.DEFAULT
        .withMethod(random.nextInt(3) == 0 ? Method.RADAU : Method.AUTO)
        .withValue("lag", round ? random.nextInt(1, 9) / 2.0 : random.nextDouble(0.01, 5))
        .withValue("level", round ? random.nextInt(1, 5) / 4.0 : random.nextDouble(0.3, 1.5))
        .withValue("gain", round ? random.nextInt(1, 5) * 0.75 : random.nextDouble(0.3, 3));
  }
}

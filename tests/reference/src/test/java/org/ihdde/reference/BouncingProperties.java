package org.ihdde.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.ihdde.solver.Method;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.SolverException;

/** However a ball is written and scaled, its run ends at the Zeno point and not below the floor. */
class BouncingProperties {
  private static final List<Problem> BALLS =
      List.of(
              "when h < level { v := -e * v }",
              "when h <= level { h := level; v := -e * v }",
              "when h <= level and v < 0 { v := -e * v }",
              "when exp((h - level) / drop) < 1 { v := e * abs(v) }",
              "automaton a { mode flying { goto flying when h <= level { v := -e * v } } }")
          .stream()
          .map(
              bounce ->
                  Problems.of(
                      """
                      time begin .. begin + 1000 * sqrt(drop)
                      parameter e = 1  parameter level = 0  parameter drop = 1  parameter begin = 0
                      state h = level + drop  state v = 0  h' = v  v' = -2
                      """
                          + bounce))
          .toList();

  @Property(tries = 1000, seed = "20261221", shrinking = ShrinkingMode.OFF)
  void endsAtTheZenoPoint(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double e =
        random.nextBoolean() ? random.nextDouble(0.95) : Math.pow(10, -random.nextDouble(1, 12));
    double drop = Math.pow(10, random.nextDouble(-3, 3));
    double level = random.nextBoolean() ? 0 : drop * random.nextDouble(-100, 100);
    double begin = random.nextBoolean() ? 0 : random.nextDouble(-100, 100);
    Settings settings =
        Settings.DEFAULT
            .withMethod(random.nextInt(4) == 0 ? Method.RADAU : Method.AUTO)
            .withValue("e", e)
            .withValue("drop", drop)
            .withValue("level", level)
            .withValue("begin", begin);
    int ball = random.nextInt(BALLS.size());

    SolverException zeno =
        catchThrowableOfType(
            SolverException.class, () -> Problems.solve(BALLS.get(ball), settings));

    assertThat(zeno)
        .as("ball %d by %s with %s", ball, settings.method(), settings.values())
        .isNotNull();
    assertThat(zeno.time())
        .isCloseTo(begin + Math.sqrt(drop) * (1 + e) / (1 - e), within(1e-4 * Math.sqrt(drop)));
  }
}

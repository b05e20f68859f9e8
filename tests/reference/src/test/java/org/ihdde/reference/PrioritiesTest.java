package org.ihdde.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ihdde.reference.Problems.finalValue;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.ihdde.solver.Method;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.ihdde.solver.SolverException;
import org.junit.jupiter.api.Test;

/** The order of blocks that are due together. */
class PrioritiesTest {
  /** At each whole time, the first of three equals wins and cancels the others. */
  private static final String RACE =
      """
      time 0 .. 3000
      discrete next = 1
      discrete wins[i in 1 .. 3] = 0
      for i in 1 .. 3 { when t >= next priority 1 cancellable { wins[i] += 1; next += 1 } }
      """;

  @Test
  void equalsWinEquallyOftenAndInEveryRunAlike() {
    Problem problem = Problems.of(RACE);
    Simulation run = Problems.solve(problem, Settings.DEFAULT);
    Simulation other = Problems.solve(problem, Problems.TIGHT.withMethod(Method.RADAU));

    double total = 0;
    for (int i = 1; i <= 3; i++) {
      int wins = problem.indexOf("wins[" + i + "]");
      // Three standard deviations of a binomial count are 78.
      assertThat(run.value(wins)).isBetween(922.0, 1078.0).isEqualTo(other.value(wins));
      total += run.value(wins);
    }
    assertThat(total).isEqualTo(3000);
  }

  @Test
  void aSavedStateGoesOnWithTheSameLots() {
    Problem problem = Problems.of(RACE + "parameter spare = 1");
    Simulation run = Simulation.start(problem, Settings.DEFAULT);
    run.advanceTo(100.5);
    byte[] saved = run.snapshot().toBytes();
    run.advanceTo(3000);

    for (Problem reading : List.of(problem, Problems.of(RACE + "parameter spare = 2"))) {
      Simulation resumed = Simulation.resume(Simulation.readSnapshot(reading, saved));
      resumed.advanceTo(3000);
      for (String wins : List.of("wins[1]", "wins[2]")) {
        assertThat(resumed.value(reading.indexOf(wins)))
            .isEqualTo(run.value(problem.indexOf(wins)));
      }
    }
  }

  @Property(tries = 30, seed = "19")
  void blocksRunFromTheHighestPriorityDown(
      @ForAll @Size(min = 2, max = 6) Set<@IntRange(min = 1, max = 9) Integer> priorities) {
    StringBuilder model = new StringBuilder("time 0 .. 3 discrete digits = 0\n");
    for (int priority : priorities) {
      String trigger = List.of("t >= 2", "t > 1 after 1", "t > 2").get(priority % 3);
      model.append(
          "when %s priority %d { digits := 10 * digits + %d }\n"
              .formatted(trigger, priority - 5, priority));
    }

    assertThat(finalValue(Problems.of(model.toString()), Settings.DEFAULT, "digits"))
        .isEqualTo(
            priorities.stream()
                .sorted(Comparator.reverseOrder())
                .reduce(0, (a, b) -> 10 * a + b)
                .doubleValue());
  }

  @Test
  void aPriorityWithoutAValueIsAnError() {
    Problem problem =
        Problems.of("time 0 .. 3 discrete n = 0 when t > 1 priority n / n { n := 1 }");

    assertThatThrownBy(() -> Problems.solve(problem, Settings.DEFAULT))
        .isInstanceOf(SolverException.class)
        .hasMessageContainingAll("a priority is NaN", "when t > 1");
  }
}

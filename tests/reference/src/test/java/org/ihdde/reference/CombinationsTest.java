package org.ihdde.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.ihdde.solver.Method;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CombinationsTest {
  private static final int PAUSES = 20;

  @ParameterizedTest
  @MethodSource("org.ihdde.reference.Combinations#all")
  void endsAtTheExactValue(Combinations.Case each) {
    Problem problem = Problems.of(each.text());
    for (Method method : List.of(Method.AUTO, Method.RADAU)) {
      for (double tolerance : new double[] {1e-6, 1e-10}) {
        Settings settings =
            Settings.DEFAULT.withMethod(method).withTolerances(tolerance, tolerance);
        assertThat(solveWithPauses(problem, settings))
            .as("y by %s at a tolerance of %s", method, tolerance)
            .isCloseTo(each.exact(), within(50 * tolerance * (1 + Math.abs(each.exact()))));
      }
    }
  }

  private static double solveWithPauses(Problem problem, Settings settings) {
    Simulation run = Simulation.start(problem, settings.withStepLimit(10_000));
    for (int i = 1; i <= PAUSES; i++) {
      run.advanceTo(run.startTime() + (run.stopTime() - run.startTime()) * i / PAUSES);
    }
    return run.value(problem.indexOf("y"));
  }
}

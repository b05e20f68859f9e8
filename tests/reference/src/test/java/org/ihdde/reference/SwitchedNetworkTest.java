package org.ihdde.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ihdde.solver.Method;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.ihdde.solver.SolverException;
import org.junit.jupiter.api.Test;

/**
 * Networks of switches and delays, full of exact coincidences, agree with very small Euler steps.
 */
class SwitchedNetworkTest {
  private static final int FIRST = Integer.getInteger("ihdde.first", 0);
  private static final int MODELS = Integer.getInteger("ihdde.models", 150);
  private static final int STEPS = 8192;

  /** Networks in which a push, a rate or a root is zero at just the wrong moment. */
  private static final int[] RARE = {
    1911, 2644, 2654, 2858, 3053, 3301, 4327, 5790, 6662, 7202, 7833, 9719, 9812
  };

  @Test
  void agreesWithEuler() {
    List<String> differences = new ArrayList<>();
    for (int seed :
        IntStream.concat(IntStream.of(RARE), IntStream.range(FIRST, FIRST + MODELS)).toArray()) {
      SwitchedNetwork network = new SwitchedNetwork(seed);
      Problem problem = Problems.of(network.text());
      double[][] coarse = network.byEuler(STEPS / 2);
      double[][] fine = network.byEuler(STEPS);
      for (Method method : List.of(Method.AUTO, Method.RADAU)) {
        String difference = difference(problem, method, coarse, fine);
        if (!difference.isEmpty()) {
          differences.add(
              "seed " + seed + " by " + method + ": " + difference + "\n" + network.text());
        }
      }
    }
    assertThat(differences).isEmpty();
  }

  private static String difference(
      Problem problem, Method method, double[][] coarse, double[][] fine) {
    try {
      Simulation run =
          Simulation.start(problem, Settings.DEFAULT.withMethod(method).withStepLimit(20_000));
      for (int t = 1; t < fine.length; t++) {
        run.advanceTo(t);
        for (int i = 0; i < fine[t].length; i++) {
          double allowed =
              16.0 / STEPS * (1 + Math.abs(fine[t][i])) + 4 * Math.abs(fine[t][i] - coarse[t][i]);
          if (!(Math.abs(run.value(i) - fine[t][i]) <= allowed)) {
            return "x" + i + " at " + t + " is " + run.value(i) + ", not " + fine[t][i];
          }
        }
      }
      return "";
    } catch (SolverException e) {
      return e.getMessage();
    }
  }
}

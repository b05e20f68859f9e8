package org.ihdde.verified;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.ihdde.compiler.Compilation;
import org.ihdde.model.Model;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.ihdde.solver.SolverException;
import org.junit.jupiter.api.Test;

/** On models full of exact coincidences, the simulator ends where an enclosure proves. */
class CoincidenceTest {
  private static final int MODELS = Integer.getInteger("ihdde.models", 1000);

  @Test
  void theSimulatorEndsInTheEnclosure() {
    compare(CoincidentModels::of, MODELS, 0.9);
  }

  @Test
  void itDoesSoWithDelays() {
    compare(CoincidentModels::withDelays, MODELS / 4, 0.8);
  }

  private static void compare(IntFunction<String> generator, int models, double leastProven) {
    List<String> differences = new ArrayList<>();
    int proven = 0;
    for (int seed = 0; seed < models; seed++) {
      String text = generator.apply(seed);
      Model model = Cases.model(text);
      List<Bounds> end = provenEnd(model);
      if (!end.isEmpty()) {
        proven++;
        String difference = difference(model, end);
        if (!difference.isEmpty()) {
          differences.add("seed " + seed + ": " + difference + "\n" + text + "\n");
        }
      }
    }
    assertThat(differences).isEmpty();
    assertThat(proven)
        .as("models that enclose does not refuse")
        .isGreaterThan((int) (leastProven * models));
  }

  /** Returns nothing if the proof stops, as it does where the solution is not unique. */
  private static List<Bounds> provenEnd(Model model) {
    try {
      return Cases.last(Cases.enclose(model, Scenario.DEFAULT, 53)).bounds();
    } catch (SolverException refusal) {
      return List.of();
    }
  }

  private static String difference(Model model, List<Bounds> end) {
    Simulation run;
    try {
      run = Simulation.start(Compilation.of(model).problem(), Settings.DEFAULT);
      run.advanceTo(run.stopTime());
    } catch (SolverException failure) {
      return String.valueOf(failure.getMessage());
    }
    for (int state = 0; state + 1 < end.size(); state++) {
      double exact = end.get(state + 1).lower().doubleValue();
      if (!(Math.abs(run.value(state) - exact) <= 1e-7 * (1 + Math.abs(exact)))) {
        return "state " + state + " ends at " + run.value(state) + ", not " + exact;
      }
    }
    return "";
  }
}

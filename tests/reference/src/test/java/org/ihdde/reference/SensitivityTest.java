package org.ihdde.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.ihdde.solver.Method;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Sensitivities;
import org.ihdde.solver.SensitivityRequest;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.ihdde.solver.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Derivatives by parameters against published values, and the two modes against each other. */
class SensitivityTest {
  private static List<String> names(Problem problem, Variable.Kind kind) {
    return problem.variables().stream().filter(v -> v.kind() == kind).map(Variable::name).toList();
  }

  static SensitivityRequest everything(Problem problem) {
    return new SensitivityRequest(
        names(problem, Variable.Kind.STATE), names(problem, Variable.Kind.PARAMETER));
  }

  static Sensitivities differentiate(
      Problem problem, Settings settings, SensitivityRequest request) {
    Sensitivities found = Sensitivities.of(problem, settings, request);
    assertThat(found.failure()).isEmpty();
    return found;
  }

  private static void checkRows(String table, String name, Settings settings, double percent) {
    Problem problem = Problems.named(name);
    SensitivityRequest request = everything(problem);
    List<String[]> rows =
        Problems.table(table).stream().filter(row -> row[0].equals(name)).toList();
    assertThat(rows).isNotEmpty();
    for (boolean adjoint : new boolean[] {false, true}) {
      Sensitivities found = differentiate(problem, settings, request.withAdjoint(adjoint));
      for (String[] row : rows) {
        assertThat(found.time(0)).isEqualTo(Double.parseDouble(row[1]));
        assertThat(
                found.derivative(
                    0, request.variables().indexOf(row[2]), request.parameters().indexOf(row[3])))
            .as("d%s/d%s, adjoint: %s", row[2], row[3], adjoint)
            .isCloseTo(Double.parseDouble(row[4]), withinPercentage(percent));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mackey-glass",
        "stick-balancing",
        "neural-network",
        "repressilator",
        "pitfalls/sensitivity-jump"
      })
  void givesTheReferenceValuesInBothModes(String name) {
    checkRows("sensitivities", name, Problems.TIGHT, 1e-4);
  }

  /** The table has four digits, so its rounding alone is up to 0.05 %. */
  @Test
  void givesThePublishedValuesForHodgkinAndHuxley() {
    checkRows(
        "hodgkin-huxley-sensitivities",
        "hodgkin-huxley",
        Settings.DEFAULT.withTolerances(1e-9, 1e-11),
        0.051);
  }

  @Test
  void followsAGrowingSensitivityOfASolutionThatSettles() {
    checkRows("sensitivities", "repressilator", Settings.DEFAULT.withTolerances(1e-3, 1e-9), 1);
  }

  @ParameterizedTest
  @CsvSource({
    "epidemic, AUTO",
    "stick-balancing, AUTO",
    "neural-network, AUTO",
    "voting, AUTO",
    "relays, AUTO",
    "hodgkin-huxley, AUTO",
    "robertson, AUTO",
    "irradiation, RADAU",
    "irradiation, GAUSS2",
    "stick-balancing, RADAU3",
    "epidemic, LOBATTO4"
  })
  void modesAgreeOnTheSameMesh(String name, Method method) {
    Problem problem = Problems.named(name);
    Settings settings = Settings.DEFAULT.withMethod(method).withTolerances(1e-5, 1e-9);
    SensitivityRequest request = everything(problem).withErrorControl(false);
    Sensitivities forward = differentiate(problem, settings, request);
    Sensitivities adjoint = differentiate(problem, settings, request.withAdjoint(true));

    assertThat(adjoint.statistics()).isEqualTo(forward.statistics());
    Map<String, Double> values = Simulation.startValues(problem, settings);
    double[] sizes =
        request.parameters().stream()
            .mapToDouble(p -> values.get(p) == 0 ? 1 : Math.abs(values.get(p)))
            .toArray();
    for (int v = 0; v < request.variables().size(); v++) {
      // Relative to the gradient, by relative changes of the parameters.
      double norm = 0;
      for (int p = 0; p < sizes.length; p++) {
        norm = Math.max(norm, sizes[p] * Math.abs(forward.derivative(0, v, p)));
      }
      for (int p = 0; p < sizes.length; p++) {
        assertThat(adjoint.derivative(0, v, p))
            .isCloseTo(forward.derivative(0, v, p), within(1e-11 * norm / sizes[p]));
      }
    }
  }

  @Test
  void oneSweepGivesTheGradientOfAWeightedSumOverTimes() {
    Problem problem = Problems.named("epidemic");
    SensitivityRequest request =
        new SensitivityRequest(
                List.of("I", "population"), List.of("latency", "arrival", "alarm", "S"))
            .withTimes(0, 61.5, 200, 350)
            .withErrorControl(false);
    double[][] weights = {{1, 2}, {-3, 0.5}, {0, 1}, {7, -1}};
    Sensitivities forward = differentiate(problem, Settings.DEFAULT, request);
    double[] gradient = Sensitivities.gradient(problem, Settings.DEFAULT, request, weights);

    for (int p = 0; p < gradient.length; p++) {
      double sum = 0;
      for (int row = 0; row < weights.length; row++) {
        sum +=
            weights[row][0] * forward.derivative(row, 0, p)
                + weights[row][1] * forward.derivative(row, 1, p);
      }
      assertThat(gradient[p]).isCloseTo(sum, withinPercentage(1e-9));
    }
  }

  /** The delay is no multiple of any step, so the past is read between mesh points. */
  @ParameterizedTest
  @CsvSource({"GAUSS2, 2", "RADAU3, 3", "LOBATTO4, 4", "RADAU, 5", "EXPLICIT, 5"})
  void convergesAtTheOrderOfTheSolution(Method method, int order) {
    for (String equations :
        List.of(
            "time 0 .. 12  history x = cos(t)  x' = -(1 + k) * x(t - tau) + sin(x) / 3",
            "time 0 .. 6  history x = 0.5  at 2.21 { x += k }"
                + "  x' = -x(t - tau - k * sin(x)) + (if x > 0.1 then 0.2 else 0)")) {
      Problem problem =
          Problems.of(equations + "  state x = 1  parameter tau = 1.0371  parameter k = 0.3");
      SensitivityRequest request = everything(problem);
      Sensitivities exact =
          differentiate(problem, Settings.DEFAULT.withTolerances(1e-14, 1e-15), request);
      double[] errors = new double[2];
      for (int i = 0; i < errors.length; i++) {
        Settings settings = Settings.DEFAULT.withMethod(method).withStep(i == 0 ? 0.2 : 0.0125);
        Sensitivities found = differentiate(problem, settings, request);
        for (int p = 0; p < 2; p++) {
          errors[i] =
              Math.max(errors[i], Math.abs(found.derivative(0, 0, p) - exact.derivative(0, 0, p)));
        }
      }

      assertThat(Math.log(errors[0] / errors[1]) / Math.log(16)).isGreaterThan(order - 0.3);
    }
  }
}

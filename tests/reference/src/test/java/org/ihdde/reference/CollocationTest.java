package org.ihdde.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.ihdde.solver.Method;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Sensitivities;
import org.ihdde.solver.SensitivityRequest;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The orders of all Runge-Kutta methods, and what is special to those of Lenz's thesis. */
class CollocationTest {
  /**
   * The error's constant depends on where crossings fall in a step, so many steps are fitted. The
   * discontinuities of paul-impulses come as close as 0.006, and keep the error of a longer step
   * below its trend; but the explicit method is at rounding level by then.
   */
  @ParameterizedTest
  @CsvSource({
    "GAUSS2, 2, 0.006",
    "RADAU3, 3, 0.006",
    "LOBATTO4, 4, 0.006",
    "RADAU, 5, 0.006",
    "EXPLICIT, 5, 0.02"
  })
  void convergesAtItsOrderThroughDiscontinuities(Method method, int order, double paulsStep) {
    for (String name : List.of("paul-impulses", "stick-balancing", "relays")) {
      Problem problem = Problems.named(name);
      double[] exact = sample(problem, Settings.DEFAULT.withTolerances(1e-14, 1e-16));
      Slope slope = new Slope();
      double longest = name.equals("paul-impulses") ? paulsStep : 0.1;
      for (double step = longest; step > longest / 8; step /= 1.1) {
        double[] found = sample(problem, Settings.DEFAULT.withMethod(method).withStep(step));
        double error = 0;
        for (int i = 0; i < found.length; i++) {
          error = Math.max(error, Math.abs(found[i] - exact[i]));
        }
        if (error < 5e-13) {
          break;
        }
        slope.add(Math.log(step), Math.log(error));
      }

      // Dormand and Prince made their leading error term small, so the next one shows.
      assertThat(slope.value()).as(name).isBetween(order - 0.4, order + 0.6);
    }
  }

  /** Returns the first state at times that lie anywhere within the steps. */
  private static double[] sample(Problem problem, Settings settings) {
    Simulation run = Simulation.start(problem, settings);
    double[] values = new double[101];
    for (int i = 0; i < values.length; i++) {
      run.advanceTo(run.startTime() + (run.stopTime() - run.startTime()) * (i + 1) / 101);
      values[i] = run.value(0);
    }
    return values;
  }

  /** The slope of a least-squares line. */
  private static final class Slope {
    private double count;
    private double sumX;
    private double sumY;
    private double sumXx;
    private double sumXy;

    void add(double x, double y) {
      count++;
      sumX += x;
      sumY += y;
      sumXx += x * x;
      sumXy += x * y;
    }

    double value() {
      return (count * sumXy - sumX * sumY) / (count * sumXx - sumX * sumX);
    }
  }

  /** One step on x' = -x gives the Padé approximant of exp(-1). */
  @ParameterizedTest
  @CsvSource({"GAUSS2, 1, 3", "RADAU3, 4, 11", "LOBATTO4, 7, 19", "RADAU, 39, 106"})
  void hasItsStabilityFunction(Method method, double numerator, double denominator) {
    Problem problem = Problems.of("time 0 .. 1  state x = 1  x' = -x");

    assertThat(Problems.finalValue(problem, Settings.DEFAULT.withMethod(method).withStep(1), "x"))
        .isCloseTo(numerator / denominator, within(1e-15));
  }

  /** Sensitivities differentiate the tableau, so they match differences only if it is the step. */
  @ParameterizedTest
  @EnumSource(names = {"GAUSS2", "RADAU3", "LOBATTO4", "RADAU"})
  void isDescribedExactlyByItsTableau(Method method) {
    Problem problem =
        Problems.of(
            "time 0 .. 4  parameter k = 3  state x = 1  x' = sin(3 * t) - k * x^3 + x(t - 0.9) / 2");
    Settings settings = Settings.DEFAULT.withMethod(method).withStep(0.4);
    SensitivityRequest request = new SensitivityRequest(List.of("x"), List.of("k"));
    double difference =
        Problems.finalValue(problem, settings.withValue("k", 3.00001), "x")
            - Problems.finalValue(problem, settings.withValue("k", 2.99999), "x");

    assertThat(Sensitivities.of(problem, settings, request).derivative(0, 0, 0))
        .isCloseTo(difference / 2e-5, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"RADAU3, 1311", "LOBATTO4, 2840"})
  void takesAboutTheThesisStepsOnRobertsonsProblem(Method method, long published) {
    Settings settings = Settings.DEFAULT.withMethod(method).withTolerances(1e-3, 1e-8);
    Simulation run = Problems.solve(Problems.named("robertson"), settings);

    assertThat(run.value(0)).isCloseTo(2.08929059712e-3, withinPercentage(0.1));
    assertThat(run.statistics().steps()).isCloseTo(published, withinPercentage(25));
  }

  /** Their errors are controlled per unit step, so the error at the end follows the tolerance. */
  @ParameterizedTest
  @CsvSource({"GAUSS2, 1e-5", "RADAU3, 1e-7", "LOBATTO4, 1e-9"})
  void solvesTheReferenceRows(Method method, double tolerance) {
    String chosen =
        "paul.*|epidemic|voting|irradiation|.*-lag|neutral.*|elliptic-curve|pitfalls/.*";
    Settings settings =
        Settings.DEFAULT.withMethod(method).withTolerances(tolerance, tolerance / 100);
    Simulation run = null;
    String running = "";
    for (String[] row : Problems.table("values")) {
      if (row[0].matches(chosen) && row[1].isEmpty()) {
        Problem problem = Problems.named(row[0]);
        run = row[0].equals(running) ? run : Simulation.start(problem, settings);
        running = row[0];
        run.advanceTo(Double.parseDouble(row[2]));
        double expected = Double.parseDouble(row[4]);

        assertThat(run.value(problem.indexOf(row[3])))
            .as("%s of %s", row[3], row[0])
            .isCloseTo(expected, within(10 * tolerance * (expected == 0 ? 1 : Math.abs(expected))));
      }
    }
  }

  /** Gauss and Lobatto do not damp fast motions, so a stiff delayed term would build them up. */
  @ParameterizedTest
  @CsvSource({"GAUSS2, 0", "RADAU3, 2e3", "LOBATTO4, 0", "RADAU, 2e3"})
  void takesAFixedStepFarBeyondTheStiffTimeScale(Method method, String gain) {
    Problem problem =
        Problems.of(
            "time 0 .. 10  state x = 0  history x = sin(t)"
                + "  x' = cos(t) - 1e4 * (x - sin(t)) - (x(t - 0.01) - sin(t - 0.01)) * "
                + gain);
    Simulation run = Problems.solve(problem, Settings.DEFAULT.withMethod(method).withStep(0.05));

    assertThat(run.value(0)).isCloseTo(Math.sin(10), within(1e-3));
    assertThat(run.statistics().rejections()).isZero();
  }
}

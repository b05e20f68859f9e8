package org.ihdde.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.ihdde.solver.Method;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.ihdde.solver.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** When the default method changes between explicit and implicit steps. */
class AutomaticMethodTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "epidemic",
        "mackey-glass-long",
        "logarithmic-lag",
        "paul-impulses",
        "stick-balancing",
        "two-springs",
        "relays",
        "dead-time-plant"
      })
  void staysExplicitWithoutStiffness(String name) {
    Problem problem = Problems.named(name);
    for (double tolerance : new double[] {1e-3, 1e-6, 1e-9, 1e-12}) {
      Settings settings = Settings.DEFAULT.withTolerances(tolerance, 1e-3 * tolerance);

      assertThat(Problems.solve(problem, settings).statistics())
          .as("at %s", tolerance)
          .isEqualTo(Problems.solve(problem, settings.withMethod(Method.EXPLICIT)).statistics());
    }
  }

  @Test
  void staysExplicitWhereMildStiffnessWouldNotPayForTheLinearAlgebra() {
    Simulation run = Problems.solve(Problems.named("hodgkin-huxley"), Settings.DEFAULT);

    assertThat(run.statistics().jacobians()).isZero();
  }

  @Test
  void changesAsStiffnessComesAndGoes() {
    // It is stiff only around 200 and 600.
    Problem problem =
        Problems.of(
            """
            time 0 .. 800
            let rate = 1e6 * (exp(-(t - 200)^2 / 50) + exp(-(t - 600)^2 / 50))
            state x = 0  x' = 3 * cos(3 * t) - rate * (x - sin(3 * t))
            """);
    Simulation run = Simulation.start(problem, Settings.DEFAULT);
    for (double calm : new double[] {0, 350, 750}) {
      long beforeStiffness = run.statistics().jacobians();
      run.advanceTo(calm);
      long beforeCalm = run.statistics().jacobians();
      run.advanceTo(calm + 50);

      assertThat(beforeCalm > beforeStiffness).isEqualTo(calm > 0);
      assertThat(run.statistics().jacobians()).isEqualTo(beforeCalm);
      assertThat(run.value(0)).isCloseTo(Math.sin(3 * run.time()), within(1e-5));
    }
    assertThat(run.statistics().steps()).isLessThan(8000);
  }

  @Test
  void changesWhenAShortDelayHoldsTheStepsDown() {
    // No derivative depends on a present state, so only the iteration over the delay can tell.
    Problem problem =
        Problems.of(
            "time 0 .. 100  state x = 0  history x = sin(t)"
                + "  x' = cos(t) - 100 * (x(t - 0.001) - sin(t - 0.001))");
    Statistics statistics = Problems.solve(problem, Settings.DEFAULT).statistics();

    assertThat(statistics.jacobians()).isPositive();
    assertThat(statistics.steps()).isLessThan(300);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        // The stiffness is mild, but lasts.
        "time 0 .. 100 state x[i in 1 .. 12] = 1"
            + " for i in 1 .. 12 { x[i]' = (5 + i) * (2 + sin(t / 3 + i) - x[i]) }",
        // One fast state among many, one of which keeps bending as it dies out.
        "time 0 .. 50 state a = 1 state f = 1 state y[i in 1 .. 14] = 1"
            + " a' = -10 * a f' = 1000 * (2 + sin(t) - f) for i in 1 .. 14 { y[i]' = -y[i] / 50 }"
      })
  void takesAtMostThriceTheStepsOfRadau(String source) {
    Problem problem = Problems.of(source);
    Settings radau = Settings.DEFAULT.withMethod(Method.RADAU);

    assertThat(Problems.solve(problem, Settings.DEFAULT).statistics().steps())
        .isLessThanOrEqualTo(3 * Problems.solve(problem, radau).statistics().steps());
  }

  @Test
  void isExplicitWithAFixedStep() {
    Settings settings = Settings.DEFAULT.withStep(1e-3).withStop(1);

    assertThat(Problems.solve(Problems.named("robertson"), settings).statistics().jacobians())
        .isZero();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 1e-6, 1e-8, 1e-10})
  void doesNotSetAStiffSpringRinging(double tolerance) {
    Problem problem =
        Problems.of(
            "time 0 .. 10 state x = 0 state v = 0 x' = v v' = -1e8 * (x - (1 - cos(t))^2) - 20 * v");
    Settings settings = Settings.DEFAULT.withRelativeTolerance(tolerance);

    Simulation run = Problems.solve(problem, settings);

    // The spring follows its forcing f as f - (f'' + 20 f') / 1e8, to within 1e-13.
    double slope = 2 * (1 - Math.cos(10)) * Math.sin(10);
    double bend = 2 * Math.cos(10) - 2 * Math.cos(20);
    double exact = Math.pow(1 - Math.cos(10), 2) - (bend + 20 * slope) / 1e8;
    assertThat(run.value(0)).isCloseTo(exact, within(10 * tolerance));
    assertThat(run.statistics().steps())
        .isLessThanOrEqualTo(
            3 * Problems.solve(problem, settings.withMethod(Method.RADAU)).statistics().steps());
  }
}

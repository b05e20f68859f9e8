package org.ihdde.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ihdde.reference.Problems.finalValue;

import java.util.List;
import org.ihdde.solver.Discontinuity;
import org.ihdde.solver.Method;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Sensitivities;
import org.ihdde.solver.SensitivityRequest;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.ihdde.solver.SolverException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Algebraic equations and distributed delays, against closed forms. */
class AlgebraicAndIntegralTest {
  private static final Settings FINE = Settings.DEFAULT.withRelativeTolerance(1e-9);

  private static Problem problem(String model) {
    return Problems.of(
        (model.startsWith("time") ? "" : "time 0 .. 3 ") + model + " parameter p = 1.25");
  }

  @ParameterizedTest(name = "{2}")
  @CsvFileSource(
      resources = {"/algebraic-equations.txt", "/integrals.txt"},
      delimiter = '|',
      quoteCharacter = '"')
  void hasItsValueItsDerivativeAndItsSavedState(double exact, Double slope, String model) {
    Problem problem = problem(model + " parameter spare = 1");
    int y = problem.indexOf("y");

    for (Method method : List.of(Method.AUTO, Method.RADAU)) {
      Simulation run = Problems.solve(problem, Settings.DEFAULT.withMethod(method));
      assertThat(run.value(y)).as("%s", method).isCloseTo(exact, within(1e-5 * Math.abs(exact)));
      assertThat(run.statistics().steps()).isLessThan(2000);
      for (boolean adjoint : slope == null ? List.<Boolean>of() : List.of(false, true)) {
        Sensitivities slopes =
            Sensitivities.of(
                problem,
                Settings.DEFAULT.withRelativeTolerance(1e-8).withMethod(method),
                new SensitivityRequest(List.of("y"), List.of("p")).withAdjoint(adjoint));
        assertThat(slopes.failure()).isEmpty();
        assertThat(slopes.derivative(0, 0, 0))
            .as("%s", method)
            .isCloseTo(slope, within(1e-6 * (Math.abs(slope) + Math.abs(exact))));
      }
    }

    Simulation run = Simulation.start(problem, Settings.DEFAULT);
    run.advanceTo(2.1);
    byte[] saved = run.snapshot().toBytes();
    Simulation same = Simulation.resume(Simulation.readSnapshot(problem, saved));
    Simulation later =
        Simulation.resume(Simulation.readSnapshot(problem(model + " parameter spare = 2"), saved));
    same.advanceTo(same.stopTime());
    later.advanceTo(later.stopTime());
    assertThat(same.value(y)).isEqualTo(finalValue(problem, Settings.DEFAULT, "y"));
    assertThat(later.value(y)).isCloseTo(exact, within(1e-5 * Math.abs(exact)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      discrete k = 1 algebraic y = 1 equation y^2 == k at 1 { k := -1 }         | 1.0: no solution | `y` = 1.0
      algebraic y = 1 equation y == log(1 - t)                                  | no finite value | `y`
      algebraic y = 1 algebraic z = 0 equation y + z == 1 equation 2 * y + 2 * z == 2 | index is higher | `y`, `z`
      state x = 0 x' = y algebraic y = 1 equation if t < 1 then y == 0 else x == 0 | 1.0: the equations do not determine | `y`
      algebraic y = 1 equation integral(s in 0 .. t: y(s)) == t                 | index is higher | `y`
      state x = 0 x' = y algebraic y = 1 equation x == sin(t)                   | index is higher than 1 | the state 'x'
      algebraic y = 1 algebraic z = 1 equation y + z == 1                       | too few equations | 'y', 'z'
      algebraic y = 1 equation y(t - 1) == 1                                    | too many equations | too few are left for 'y'
      algebraic y = 1 equation y == 1 equation y == 2                           | too many equations | 2 for 'y'
      algebraic y = 1 automaton a { mode m { equation y == 1 goto n after 1 } mode n { } } | same number | 'n' has 0
      state y = 1 y' = integral(s in t - 1 .. t + y / 10: y(s))                 | reaches into the future | y(s)
      state y = 1 y' = integral(s in 0 .. 1: y(t + s * (1 - s)))                | reads the future | integral(
      state y = 1 y' = integral(s in 0 .. 1: y(t - s) / s)                      | does not converge | integral(
      state y = 1 y' = integral(s in 0 .. 1: log(y(t - s) - 2))                 | is not finite | integral(
      memory 1 state y = 1 y' = -integral(s in 0 .. t: y(s))                    | further than `memory | y(s)
      state x = 1 let u = sign(x) x' = 0.25 - u output y = integral(s in t - 1 .. t: u(s)) | slides | integral(
      """)
  void whatHasNoSolutionSaysWhy(String model, String cause, String subject) {
    for (Method method : List.of(Method.AUTO, Method.RADAU)) {
      assertThatThrownBy(() -> Problems.solve(problem(model), Settings.DEFAULT.withMethod(method)))
          .hasMessageContainingAll(cause, subject, "test.ihdde:2");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      state x = 1 x' = -1 algebraic y = 1 equation y^2 == x          | 1
      # Another root is there to be jumped to.
      state x = 0 x' = 1 algebraic y = -1 equation y^3 - y == x      | 0.3849001795
      state x = 1 x' = -1 algebraic y = 1 equation abs(y) == x       | 1
      state x = 2 x' = -1 algebraic y = 1 equation y + sign(y) == x  | 1
      algebraic y = 1 equation y * (1 - t) == 1                      | 1
      """)
  void aSolutionEndsAtItsFold(String model, double time) {
    for (Method method : List.of(Method.AUTO, Method.RADAU)) {
      assertThatThrownBy(() -> Problems.solve(problem(model), Settings.DEFAULT.withMethod(method)))
          .hasMessageContainingAll("ends at a fold", "near `y` = ", "test.ihdde:2")
          .isInstanceOfSatisfying(
              SolverException.class, e -> assertThat(e.time()).isCloseTo(time, within(1e-9)));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time 0 .. 2 state x = 2 algebraic y = 0.8 x' = -y equation y + y^3 == x",
        "time 0 .. 4 state y = 1 algebraic z = 0 equation z + z^3 / 4 == z(t - 1) / 2 + cos(y) y' = z(t - 1) - z * y",
        "state y = 1 history y = exp(t) y' = 2.157860472381537 * integral(s in t - 1 .. t: y(s) / (1 + t - s))",
        "time 0 .. 4 state y = 1 history y = 0 y' = sin(y) - integral(s in t - 1 .. t: y(s)) at 1.5 { y += 1 }",
        "time 0 .. 4 state y = 1 history y = 0 y' = -integral(s in t - 1 - y^2 / 4 .. t: y(s))",
        "time 0 .. 4 state y = 1 algebraic z = 0.1 equation z == 2 * y * integral(s in 0 .. 1: s * z(t - s)) y' = -z"
      })
  void theMethodsKeepTheirOrders(String model) {
    Problem problem = problem(model);
    double exact = finalValue(problem, Settings.DEFAULT.withRelativeTolerance(1e-13), "y");
    List<Method> methods =
        List.of(Method.GAUSS2, Method.RADAU3, Method.LOBATTO4, Method.RADAU, Method.EXPLICIT);

    for (Method method : methods) {
      int order = Math.min(5, 2 + methods.indexOf(method));
      // The errors of order 5 come close to rounding on shorter steps.
      double step = order < 5 ? 1.0 / 16 : 1.0 / 8;
      double coarse =
          finalValue(problem, Settings.DEFAULT.withMethod(method).withStep(step), "y") - exact;
      double fine =
          finalValue(problem, Settings.DEFAULT.withMethod(method).withStep(step / 2), "y") - exact;
      assertThat(Math.log(Math.abs(coarse / fine)) / Math.log(2))
          .as("%s", method)
          .isGreaterThan(order - 0.4);
    }
  }

  @Test
  void theJumpsOfAnAlgebraicVariableNeverSmoothOut() {
    List<Discontinuity> found =
        Problems.discontinuities(
            problem("time 0 .. 99.5 algebraic y = 0 equation y == 1 - y(t - 1)"), Settings.DEFAULT);

    assertThat(found).hasSize(100).allMatch(each -> each.order() == 0 && each.time() % 1 == 0);
  }

  @Test
  void aVariableThatIsOnlyRoundingDoesNotSlowTheRun() {
    Simulation run =
        Problems.solve(
            problem(
                "state a = 1 state b = 1 a' = -a / 3 b' = -b * (1 / 3) algebraic z = 0 equation z + 1 == 1 + a - b state w = 0 w' = z(t - 1)"),
            Settings.DEFAULT);

    assertThat(run.statistics().steps()).isLessThan(50);
    assertThat(run.value(2)).isCloseTo(0, within(1e-14));
  }

  @Test
  void theRectifierAgreesWithItsDifferentiatedForm() {
    Problem differentiated =
        Problems.of(
            """
        time 0 .. 0.1 state smoothed = 0 state bridge = 0
        let up = 1e-9 * exp((bridge - smoothed) / 0.09) let down = 1e-9 * exp((-bridge - smoothed) / 0.09)
        let rise = (up + down - 2e-9 - smoothed / 100) / 1e-3
        smoothed' = rise
        bridge' = (1200 * pi * cos(100 * pi * t) + (up - down) * rise / 0.045) / (1 + (up + down) / 0.045)
        """);

    assertThat(finalValue(Problems.named("rectifier"), FINE, "smoothed"))
        .isCloseTo(finalValue(differentiated, Problems.TIGHT, "smoothed"), within(1e-7));
  }

  @Test
  void theTurnedSurfaceIsTheDeepestOfAllEarlierCuts() {
    Problem explicit =
        Problems.of(
            """
        time 0 .. 0.5 state tool = 0 state speed = 0 constant w = 220 * pi
        let chip = max(min(k in 1 .. 4: tool(t - 0.02 * k) + 0.1 * k) - tool, 0)
        tool' = speed speed' = w^2 * (0.3 * chip - tool) - 0.04 * w * speed
        """);

    assertThat(finalValue(Problems.named("turning"), FINE, "tool"))
        .isCloseTo(finalValue(explicit, Problems.TIGHT, "tool"), within(1e-7));
  }

  @Test
  void theRenewalEpidemicHasItsFinalSize() {
    // For each day of seeding, the share of its infectiousness that is left at the start.
    double left = 6 - Math.exp(-3.5) * (6 + 4 * 3.5 + 3.5 * 3.5);

    double susceptible = finalValue(Problems.named("renewal"), FINE, "susceptible");

    assertThat(-Math.log(susceptible))
        .isCloseTo(2.5 * (1 - susceptible + 1e-5 * left), within(1e-8));
  }
}

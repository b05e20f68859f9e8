package org.ihdde.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.ihdde.solver.Discontinuity;
import org.ihdde.solver.Method;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.ihdde.solver.Snapshot;
import org.ihdde.solver.SolverException;
import org.ihdde.solver.SolverException.Reason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The conservative method, on the examples of Hirani, Wan and Wojtalewicz and on harder ones. */
class ConservativeTest {
  private static final double DRIFT = 1e-11;

  private static final String ORBIT =
      """
          time 0 .. 50
          state x = 1  state y = 0  state u = 0  state v = 1
          let r = sqrt(x^2 + y^2)
          x' = u  y' = v  u' = -x / r^3  v' = -y / r^3
          conserved energy = (u^2 + v^2) / 2 - 1 / r
          conserved momentum = x * v - y * u
          """;

  private static final Problem KEPLER = Problems.of(ORBIT);

  private static Settings step(double size) {
    return Settings.DEFAULT.withMethod(Method.CONSERVATIVE).withStep(size);
  }

  /** Checks quantities at a thousand times that lie within steps, and returns the finished run. */
  private static Simulation assertKept(Problem problem, Settings settings, String... quantities) {
    Simulation start = Simulation.start(problem, settings);
    Simulation run = Simulation.start(problem, settings);
    for (int i = 1; i <= 997; i++) {
      run.advanceTo(run.stopTime() * i / 997);
      for (String quantity : quantities) {
        int index = problem.indexOf(quantity);
        assertThat(run.value(index)).as(quantity).isCloseTo(start.value(index), within(DRIFT));
      }
    }
    return run;
  }

  /** Checks that halving the step quarters the error of the first state. */
  private static void assertSecondOrder(Problem problem, Settings settings, double stop) {
    Settings exact = Problems.TIGHT.withStop(stop).withValues(settings.values());
    Simulation truth = Problems.solve(problem, exact);
    double[] errors = new double[2];
    for (int i = 0; i < errors.length; i++) {
      double size = settings.step().orElseThrow() / (i == 0 ? 1 : 4);
      Simulation run = Problems.solve(problem, settings.withStep(size).withStop(stop));
      errors[i] = Math.hypot(run.value(0) - truth.value(0), run.value(1) - truth.value(1));
    }
    assertThat(Math.log(errors[0] / errors[1]) / Math.log(4)).isCloseTo(2, within(0.1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"two-springs", "elliptic-curve"})
  void hasOrderTwoAfterOneTenAndThirtyCrossings(String name) {
    Problem problem = Problems.named(name);
    List<Discontinuity> crossings = Problems.discontinuities(problem, Problems.TIGHT.withStop(100));
    for (int count : new int[] {1, 10, 30}) {
      double stop = (crossings.get(count).time() + crossings.get(count + 1).time()) / 2;
      assertSecondOrder(problem, step(0.008), stop);
    }
  }

  @ParameterizedTest
  @CsvSource({"two-springs, energy", "elliptic-curve, level"})
  void keepsItsQuantityWithinEachSmoothPiece(String name, String quantity) {
    Problem problem = Problems.named(name);
    int index = problem.indexOf(quantity);
    List<Discontinuity> crossings = Problems.discontinuities(problem, step(0.05).withStop(100));
    Simulation run = Simulation.start(problem, step(0.05).withStop(100));

    assertThat(crossings).hasSizeGreaterThan(30);
    for (int piece = 0; piece + 1 < crossings.size(); piece++) {
      double from = crossings.get(piece).time();
      run.advanceTo(from);
      double level = run.value(index);
      for (int i = 1; i <= 20; i++) {
        run.advanceTo(from + (crossings.get(piece + 1).time() - from) * i / 20);
        assertThat(run.valueBefore(index)).isCloseTo(level, within(DRIFT));
      }
    }
  }

  @Test
  void keepsTheEnergyOverTenThousandCrossings() {
    Simulation run =
        assertKept(Problems.named("two-springs"), step(0.2).withStop(25_500), "energy");

    assertThat(run.statistics().discontinuities()).isGreaterThan(10_000);
  }

  @Test
  void keepsBothInvariantsOfTheRigidBody() {
    Problem problem =
        Problems.of(
            """
            time 0 .. 1000
            state a = 1  state b = 1  state c = 1
            a' = (1 / 3 - 1 / 2) * b * c  b' = (1 - 1 / 3) * a * c  c' = (1 / 2 - 1) * a * b
            conserved energy = a^2 + b^2 / 2 + c^2 / 3
            conserved momentum = a^2 + b^2 + c^2
            """);

    assertKept(problem, step(0.1), "energy", "momentum");
    assertSecondOrder(problem, step(0.1), 20);
  }

  @Test
  void keepsTheDampedOscillatorsQuantityThatDependsOnTime() {
    Problem problem =
        Problems.of(
            """
            time 0 .. 100
            parameter m = 4  parameter gamma = 0.5  parameter k = 5
            state x = 1  state v = 0
            x' = v  v' = -(gamma * v + k * x) / m
            conserved psi = (m * v^2 + gamma * x * v + k * x^2) / 2 * exp(gamma * t / m)
            """);

    assertKept(problem, step(0.1), "psi");
    assertSecondOrder(problem, step(0.1), 20);
  }

  /** On the circle the two gradients are parallel, and near it they nearly are. */
  @ParameterizedTest
  @ValueSource(doubles = {0.8, 1, 1.0001})
  void keepsEnergyAndMomentumOfAnOrbit(double speed) {
    Simulation run = assertKept(KEPLER, step(0.05).withValue("v", speed), "energy", "momentum");

    assertThat(run.statistics().rejections()).isZero();
    assertSecondOrder(KEPLER, step(0.02).withValue("v", speed == 1 ? 1 : 0.9), 10);
  }

  @Test
  void acceptsQuantitiesThatDependOnEachOther() {
    // With the Runge-Lenz vector there are four, of which any orbit has three independent ones.
    Problem problem =
        Problems.of(
            ORBIT + "conserved a = v * momentum - x / r  conserved b = -u * momentum - y / r");
    Simulation run =
        assertKept(problem, step(0.02).withValue("v", 0.7), "energy", "momentum", "a", "b");

    assertThat(run.statistics().rejections()).isZero();
  }

  /** The energy of a tiny swing is lost in the rounding of the cosine. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 1e-6, 1e-9, 0})
  void isAccurateWhereTheStatesHardlyMove(double amplitude) {
    Problem problem =
        Problems.of(
            """
            time 0 .. 10
            state x = 1  state v = 0  state still = 1e9
            x' = v  v' = -sin(x)  still' = 0
            conserved energy = v^2 / 2 + 1 - cos(x)
            """);
    Simulation run = Problems.solve(problem, step(0.01).withValue("x", amplitude));

    assertThat(run.value(0)).isCloseTo(amplitude * Math.cos(10), withinPercentage(0.01));
    assertThat(Math.hypot(run.value(0), run.value(1))).isCloseTo(amplitude, withinPercentage(1e-6));
  }

  @Test
  void takesUpTheLevelThatAnEventLeaves() {
    Problem problem =
        Problems.of(
            """
            time 0 .. 2.4
            state h = 1  state v = 0  h' = v  v' = -2
            conserved energy = v^2 / 2 + 2 * h
            when h < 0 { v := -0.5 * v }
            """);
    List<Discontinuity> bounces = new ArrayList<>();
    Simulation run = Problems.solve(problem, step(0.03).withListener(bounces::add));

    assertThat(bounces.get(2).time()).isCloseTo(2, within(1e-13));
    assertThat(run.value(problem.indexOf("energy"))).isCloseTo(2.0 / 16, within(DRIFT));
  }

  @Test
  void rollbacksChangeNoBit() {
    Problem problem = Problems.named("elliptic-curve");
    Simulation run = Simulation.start(problem, step(0.05));
    SplittableRandom random = new SplittableRandom(5);
    while (!run.finished()) {
      Snapshot saved = run.snapshot();
      run.advanceTo(run.time() + random.nextDouble());
      run = Simulation.resume(Simulation.readSnapshot(problem, saved.toBytes()));
      run.advanceTo(run.time() + 0.1 * random.nextDouble());
      assertThat(run.value(0)).isFinite();
    }

    assertThat(run.value(0)).isEqualTo(Problems.finalValue(problem, step(0.05), "x"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-x - 1e-6 * v | x^2 + v^2 | `q` is not conserved | conserved q",
        "-x - sign(v) / 3.5 | v^2 / 2 + x^2 / 2 + sign(v) * x / 3.5 | transversal | sign(v)",
        "-3 * v^2 / (x - 2) | sqrt(x - 2) | is not finite | conserved q"
      })
  void stopsWithTheCause(String force, String quantity, String cause, String source) {
    Problem problem =
        Problems.of(
            "time 0 .. 20  state x = 1  state v = 0  x' = v  v' = %s  conserved q = %s"
                .formatted(force, quantity));

    assertUnsuitable(problem, cause, source);
  }

  @Test
  void stopsAtATangentialCrossing() {
    Problem problem =
        Problems.of(
            """
            time 0 .. 3
            state x = -1  state y = -1
            x' = 1  y' = 3 * x^2 + (if y > 0 then 1 else 0)
            conserved q = y - x^3 - (if y > 0 then x else 0)
            """);

    assertUnsuitable(problem, "tangentially", "y > 0");
  }

  private static void assertUnsuitable(Problem problem, String cause, String source) {
    assertThatThrownBy(() -> Problems.solve(problem, step(0.01)))
        .isInstanceOfSatisfying(
            SolverException.class, e -> assertThat(e.reason()).isEqualTo(Reason.UNSUITABLE_METHOD))
        .hasMessageContaining(cause)
        .hasMessageContaining(source);
  }

  @Test
  void refusesWhatIsOutsideItsClass() {
    Problem delayed = Problems.of("time 0 .. 1  state x = 1  conserved q = x\nx' = x(t - 2)");

    assertThatIllegalArgumentException()
        .isThrownBy(() -> Simulation.start(delayed, step(0.1)))
        .withMessageContaining("delay: `x(t - 2)`")
        .withMessageContaining("test.ihdde:3:");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Simulation.start(Problems.named("relays"), step(0.1)))
        .withMessageContaining("`conserved`");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> Simulation.start(KEPLER, Settings.DEFAULT.withMethod(Method.CONSERVATIVE)))
        .withMessageContaining("--step");
  }
}

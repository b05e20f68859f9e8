package org.ihdde.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.SplittableRandom;
import org.ihdde.solver.Method;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Sensitivities;
import org.ihdde.solver.SensitivityRequest;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.ihdde.solver.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Stiff models, on which an explicit method would take millions of steps. */
@ParameterizedClass
@EnumSource(names = {"AUTO", "RADAU"})
class StiffTest {
  private static final String RECTIFIER =
      "time 0 .. 20  state v = 0  v' = 1e-3 * (exp((5 * sin(t) - v) / 0.025) - 1) - v / 10";

  private static final Problem VAN_DER_POL =
      Problems.of(
          "time 0 .. 3000  state x = 2  state v = 0  x' = v  v' = 1000 * (1 - x^2) * v - x");

  private final Settings settings;

  StiffTest(Method method) {
    settings = Settings.DEFAULT.withMethod(method).withStepLimit(20_000);
  }

  @Test
  void solvesTheStiffReferenceRows() {
    for (String name : new String[] {"robertson", "oregonator"}) {
      Problem problem = Problems.named(name);
      double absolute = name.equals("robertson") ? 1e-17 : 1e-21;
      Simulation run = Problems.solve(problem, settings.withTolerances(1e-12, absolute));

      assertThat(Problems.table("values"))
          .filteredOn(row -> row[0].equals(name))
          .isNotEmpty()
          .allSatisfy(
              row ->
                  assertThat(run.value(problem.indexOf(row[3])))
                      .isCloseTo(Double.parseDouble(row[4]), withinPercentage(1e-5)));
    }
  }

  @Test
  void takesFewStepsOnRobertsonsProblem() {
    Simulation run =
        Problems.solve(Problems.named("robertson"), settings.withTolerances(1e-3, 1e-8));

    assertThat(run.value(0)).isCloseTo(2.08929059712e-3, withinPercentage(0.1));
    assertThat(run.statistics().steps()).isLessThan(200);
  }

  /** Each of these has the solution sin(t), and needs another part of the Jacobian. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "-1e3 * (x - sin(t))",
        "-1e6 * (x - sin(t))",
        "-1e15 * (x - sin(t))",
        "-1e6 * (exp(x) - exp(sin(t)))",
        "-1e6 * (x(t - zero) - sin(t))",
        "-1e3 * (x(t - 0.001) - sin(t - 0.001))",
        "-1e4 * (x - sin(t)) - 5e3 * (x(t - 0.01) - sin(t - 0.01))",
        "-1e4 * (x - sin(t)) + 5e3 * (x(t - 0.2) - sin(t - 0.2))",
        "-1e5 * (x - sin(t)) + 3e4 * (x(t - 1 - x^2 / 2) - sin(t - 1 - sin(t)^2 / 2))",
        "1e6 * (clock(t - 2 - x) - (t - 2 - sin(t)))",
        "-1e4 * (x - sin(t)) + 0.9 * (x'(t - 0.1) - cos(t - 0.1))",
        "-1e4 * (x - sin(t)) + 0.9 * (x'(t - zero) - cos(t))"
      })
  void meetsTheToleranceEverywhereWithFewSteps(String pull) {
    Problem problem =
        Problems.of(
            "time 0 .. 10  parameter zero = 0  state x = 0  history x = sin(t)"
                + "  state clock = 0  history clock = t  clock' = 1  x' = cos(t) + "
                + pull);
    for (double tolerance : new double[] {1e-3, 1e-6, 1e-10}) {
      Simulation run = Simulation.start(problem, settings.withTolerances(tolerance, tolerance));
      for (int i = 0; i <= 2000; i++) {
        run.advanceTo(i / 200.0);
        assertThat(run.value(0)).isCloseTo(Math.sin(i / 200.0), within(4 * tolerance));
      }
      assertThat(run.statistics().evaluations()).as("at %s", tolerance).isLessThan(6000);
    }
  }

  @Test
  void followsVanDerPolsOscillator() {
    Simulation run = Problems.solve(VAN_DER_POL, settings);
    // The explicit method gets there too, in over a million steps.
    assertThat(run.value(0)).isCloseTo(-1.510606937, within(1e-5));
    assertThat(run.statistics().steps()).isLessThan(500);
  }

  /** A Jacobian from the stiff part of a step makes any error in its other part look tiny. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-3, 1e-4, 1e-6, 1e-8})
  void noticesStiffnessThatEndsWithinAStep(double tolerance) {
    Settings chosen = settings.withTolerances(tolerance, 1e-3 * tolerance);
    // Released at 5 + (log(1e10) + Euler's constant) / 100, x falls freely.
    Problem release =
        Problems.of(
            "time 0 .. 10  state x = 1  x' = -1e12 / (1 + exp(100 * t - 500)) * (x - 1) - 1");
    Problem rectifier = Problems.of(RECTIFIER);

    assertThat(Problems.finalValue(release, chosen, "x"))
        .isCloseTo(-4 + (Math.log(1e10) + 0.5772156649) / 100, within(10 * tolerance));
    assertThat(Problems.finalValue(rectifier, chosen, "v"))
        .isCloseTo(
            Problems.finalValue(rectifier, Problems.TIGHT.withMethod(Method.EXPLICIT), "v"),
            within(10 * tolerance));
  }

  /** Newton's changes are small on a steep exponential, however wrong the iterate is. */
  @Test
  void isNotDeceivedByADiodeAtAnyTolerance() {
    Problem rectifier = Problems.of(RECTIFIER);
    double exact = Problems.finalValue(rectifier, Problems.TIGHT.withMethod(Method.EXPLICIT), "v");
    for (int hundredths = 200; hundredths < 800; hundredths++) {
      double tolerance = Math.pow(10, -hundredths / 100.0);
      assertThat(
              Problems.finalValue(
                  rectifier, settings.withTolerances(tolerance, 1e-3 * tolerance), "v"))
          .isCloseTo(exact, within(10 * tolerance));
    }
  }

  /** At a crossing inside a step, the stiffness would magnify the error into a wrong slope. */
  @ParameterizedTest
  @CsvSource({"1e4, 1e-3", "1e6, 1e-3", "1e9, 1e-3", "1e9, 1e-6", "1e9, 1e-10"})
  void firesOnceAtEachCrossingOfAFastState(String rate, double tolerance) {
    Problem problem =
        Problems.of(
            "time 0 .. 100  state x = 0  state above = 0  discrete count = 0"
                + "  above' = if x > 0.5 then 1 else 0  when x > 0.5 { count += 1 }"
                + "  x' = cos(t) - (x - sin(t)) * "
                + rate);
    Simulation run = Problems.solve(problem, settings.withTolerances(tolerance, tolerance));

    assertThat(run.value(problem.indexOf("count"))).isEqualTo(16);
    assertThat(run.value(1)).isCloseTo(32 * Math.PI / 3, within(10 * tolerance));
  }

  @Test
  void differentiatesTheTimeAtWhichAFastStateCrosses() {
    Problem problem =
        Problems.of(
            "time 0 .. 2  parameter level = 0.5  state x = 0  state late = 0"
                + "  x' = cos(t) - 1e8 * (x - sin(t))  late' = if x > level then 1 else 0");
    SensitivityRequest request = new SensitivityRequest(List.of("late"), List.of("level"));

    assertThat(Sensitivities.of(problem, settings, request).derivative(0, 0, 0))
        .isCloseTo(-1 / Math.sqrt(0.75), within(1e-5));
  }

  @Test
  void followsTheTransientAfterEachReset() {
    // x lags y by 1e-6, which lengthens each period by as much.
    Problem problem =
        Problems.of(
            "time 0 .. 10  state x = 0  state y = 0  x' = -1e6 * (x - y)  y' = 1"
                + "  when x > 0.95 { y := -1e-3 }");
    Simulation run = Problems.solve(problem, settings);

    assertThat(run.value(1)).isCloseTo(10 - 10 * 0.951001, within(1e-7));
    assertThat(run.statistics().steps()).isLessThan(600);
  }

  @ParameterizedTest
  @CsvSource({
    "0.5, 0.1, y - 2 * sign(x - 0.1 * sin(t))",
    "0, 0, -1e6 * (x - y) - 2e6 * sign(x)",
  })
  void slidesWhileStiff(double start, double amplitude, String slope) {
    Problem problem =
        Problems.of(
            "time 0 .. 10  state x = %s  state y = 0  x' = %s".formatted(start, slope)
                + "  y' = cos(t) - 1e6 * (y - sin(t)) + 1e6 * (x - %s * sin(t))"
                    .formatted(amplitude));
    Simulation run = Problems.solve(problem, settings);

    assertThat(run.value(0)).isCloseTo(amplitude * Math.sin(10), within(1e-7));
    assertThat(run.value(1)).isCloseTo(Math.sin(10), within(1e-6));
    assertThat(run.statistics().steps()).isLessThan(100);
  }

  @Test
  void leavesAStateAtRestExactlyWhereItIs() {
    Problem problem =
        Problems.of(
            "time 0 .. 100  state extinct = 0  state x = 0"
                + "  extinct' = extinct * (1 + x)  x' = -1e6 * (x - sin(t) - 7 * extinct)");

    assertThat(Problems.finalValue(problem, settings, "extinct")).isZero();
  }

  @Test
  void solvesADelayedReactionDiffusionLine() {
    // The slowest mode of the discrete Laplacian decays like exp(-t) with this reaction.
    Problem problem =
        Problems.of(
            """
            constant N = 2000
            time 0 .. 3
            parameter D = (N + 1)^2
            parameter gain = 4 * D * sin(pi / (2 * N + 2))^2 - 1 - exp(1) / 2
            state u[i in 1 .. N] = sin(pi * i / (N + 1))
            for i in 1 .. N { history u[i] = exp(-t) * sin(pi * i / (N + 1)) }
            u[1]' = D * (u[2] - 2 * u[1]) + gain * u[1] + u[1](t - 1) / 2
            u[N]' = D * (u[N - 1] - 2 * u[N]) + gain * u[N] + u[N](t - 1) / 2
            for i in 2 .. N - 1 {
              u[i]' = D * (u[i - 1] - 2 * u[i] + u[i + 1]) + gain * u[i] + u[i](t - 1) / 2
            }
            """);
    Simulation run = Problems.solve(problem, settings);

    assertThat(run.value(problem.indexOf("u[700]")))
        .isCloseTo(Math.exp(-3) * Math.sin(Math.PI * 700 / 2001), within(1e-6));
    assertThat(run.statistics().steps()).isLessThan(100);
  }

  @Test
  void keepsASumOverAllStatesFromFillingTheMatrix() {
    // The mean follows sin(t), and each deviation from it decays like exp(-t).
    Problem problem =
        Problems.of(
            """
            constant N = 2000
            time 0 .. 3
            state x[i in 1 .. N] = cos(2 * pi * i / N)
            let mean = sum(j in 1 .. N: x[j]) / N
            for i in 1 .. N { x[i]' = cos(t) + mean - x[i] - 1e6 * (mean - sin(t)) }
            """);
    Simulation run = Problems.solve(problem, settings);

    assertThat(run.value(1999)).isCloseTo(Math.sin(3) + Math.exp(-3), within(1e-6));
    assertThat(run.statistics().steps()).isLessThan(100);
  }

  @Test
  void slidesAndOverlapsADelayInASparseModel() {
    Problem problem =
        Problems.of(
            """
            constant N = 60
            time 0 .. 10
            state relay = 0  relay' = 1e3 * x[1] - 2e3 * sign(relay)
            state x[i in 1 .. N] = 0
            for i in 1 .. N {
              history x[i] = sin(t)
              x[i]' = cos(t) + 1e4 * (relay + sin(t) - x[i])
                  + 8e3 * (x[mod(i, N) + 1](t - 0.1) - sin(t - 0.1))
            }
            """);
    Simulation run = Problems.solve(problem, settings);

    assertThat(run.value(0)).isZero();
    assertThat(run.value(30)).isCloseTo(Math.sin(10), within(1e-5));
    assertThat(run.statistics().steps()).isLessThan(100);
  }

  @ParameterizedTest
  @ValueSource(strings = {"robertson", "oregonator", "van der Pol"})
  void rollbacksChangeNoBit(String name) {
    Problem problem = name.contains(" ") ? VAN_DER_POL : Problems.named(name);
    Settings fine = settings.withTolerances(1e-6, 1e-15);
    Simulation straight = Problems.solve(problem, fine);
    Simulation run = Simulation.start(problem, fine);
    SplittableRandom random = new SplittableRandom(3);
    double stride = run.stopTime() / 200;
    while (!run.finished()) {
      Snapshot saved = run.snapshot();
      run.advanceTo(run.time() + 3 * stride * random.nextDouble());
      run = Simulation.resume(Simulation.readSnapshot(problem, saved.toBytes()));
      run.advanceTo(run.time() + Math.min(stride, 1e-3 + run.time()) * random.nextDouble());
    }

    assertThat(run.value(0)).isEqualTo(straight.value(0));
    assertThat(run.statistics()).isEqualTo(straight.statistics());
  }

  @Test
  void allocatesNothingInAStep() {
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    Simulation run =
        Simulation.start(VAN_DER_POL, settings.withStop(200_000).withStepLimit(1_000_000));
    run.advanceTo(10_000);
    long steps = run.statistics().steps();
    long bytes = threads.getCurrentThreadAllocatedBytes();
    run.advanceTo(200_000);
    bytes = threads.getCurrentThreadAllocatedBytes() - bytes;

    assertThat(bytes).isLessThan(2 * (run.statistics().steps() - steps));
  }
}

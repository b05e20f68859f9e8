package org.ihdde.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fifty incommensurate delays, whose sums are too many to put into the mesh. */
class ManyDelaysTest {
  private static final double GAIN = -0.03;
  private static final double STOP = 5;
  private static final double[] LAGS =
      IntStream.iterate(2, i -> i + 1)
          .filter(i -> IntStream.range(2, i).noneMatch(divisor -> i % divisor == 0))
          .limit(50)
          .mapToDouble(prime -> 0.9 + Math.sqrt(prime) % 1)
          .sorted()
          .toArray();

  /** The response to a unit jump at 0: a term for each way to add up delays, by their counts. */
  private static double response(
      double left, int from, int repeats, int power, double weight, int lift) {
    double sum = weight * Math.pow(left, power + lift) / factorial(power + lift) * factorial(power);
    for (int d = from; d < LAGS.length && LAGS[d] < left; d++) {
      int count = d == from ? repeats + 1 : 1;
      sum += response(left - LAGS[d], d, count, power + 1, weight * GAIN / count, lift);
    }
    return sum;
  }

  private static double factorial(int n) {
    return n <= 1 ? 1 : n * factorial(n - 1);
  }

  @ParameterizedTest
  @CsvSource({"0, 1e-4", "0, 1e-6", "0, 1e-8", "0, 1e-10", "1, 1e-6", "1, 1e-8", "1, 1e-10"})
  void staysWithinToleranceWithoutEnumeratingTheSums(double before, double tolerance) {
    String sum =
        Arrays.stream(LAGS)
            .mapToObj(lag -> "x(t - " + lag + ")")
            .collect(Collectors.joining(" + "));
    Problem problem =
        Problems.of(
            "time 0 .. 5  state x = 1  history x = "
                + before
                + "  x' = "
                + GAIN
                + " * ("
                + sum
                + ")");
    double exact =
        before == 0
            ? response(STOP, 0, 0, 0, 1, 0)
            : 1 + GAIN * LAGS.length * response(STOP, 0, 0, 0, 1, 1);

    Simulation run = Problems.solve(problem, Settings.DEFAULT.withTolerances(tolerance, tolerance));

    assertThat(run.value(0)).isCloseTo(exact, within(5 * tolerance));
    // Two delays alone have 1,275 sums, and three have 22,100.
    assertThat(run.statistics().discontinuities()).isLessThan(1500);
    assertThat(run.statistics().steps()).isLessThan(5000);
  }

  /** At a tight tolerance every kink is a mesh point, which makes that run the reference. */
  @ParameterizedTest
  @CsvSource({"1", "exp(t)"})
  void aNetworkWithADelayForEachPairTakesFewSteps(String history) {
    String lag = "t - 0.05 - mod(0.618034 * (i + 0.414214 * j * j), 1)";
    Problem problem =
        Problems.of(
            "time 0 .. 6 constant N = 24 state u[i in 1 .. N] = 1 for i in 1 .. N { history u[i] = "
                + history
                + " u[i]' = -u[i] + 1.5 / N * sum(j in 1 .. N: sin(u[j]("
                + lag
                + "))) }");
    Simulation loose = Simulation.start(problem, Settings.DEFAULT);
    Simulation tracked = Simulation.start(problem, Problems.TIGHT);

    for (double time = 0.25; time <= 6; time += 0.25) {
      Simulation resumed = Simulation.resume(loose.snapshot());
      for (Simulation run : List.of(loose, tracked, resumed)) {
        run.advanceTo(time);
      }
      assertThat(loose.value(7))
          .isCloseTo(tracked.value(7), within(1e-5))
          .isEqualTo(resumed.value(7));
    }
    assertThat(tracked.statistics().discontinuities()).isGreaterThan(500);
    assertThat(loose.statistics().steps()).isLessThan(200);
  }
}

package org.ihdde.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.ihdde.estimation.FitResult.Minimum;
import org.ihdde.estimation.FitResult.Status;
import org.ihdde.solver.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MultistartTest {
  private static final Problem WAVE =
      Lab.model("parameter w = 1  state x = 1  state v = 0  x' = v  v' = -w^2 * x");

  /** With four samples to a cycle, the data do not show as an oscillation. */
  private static final Fit FIT =
      new Fit(
          List.of(new Unknown("w", 0.5, 4)),
          List.of(
              Lab.experiment(
                  WAVE,
                  Lab.noisy(Lab.exact("x", Lab.times(0, 0.5, 21), t -> Math.cos(3 * t)), 0.1, 1))));

  @Test
  void findsTheBestOfManyMinima() {
    FitResult result = FIT.withStarts(16).run();

    assertThat(Lab.values(FIT.run())[0]).isLessThan(2);
    assertThat(Lab.values(result)[0]).isCloseTo(3, within(0.02));
    assertThat(result.minima()).hasSizeGreaterThan(2);
    assertThat(result.minima()).isSortedAccordingTo(Comparator.comparingDouble(Minimum::chiSquare));
    assertThat(result.minima().get(0).chiSquare()).isCloseTo(result.chiSquare(), within(1e-9));
    assertThat(result.minima().stream().mapToInt(Minimum::starts).sum()).isEqualTo(16);
    double[] places =
        result.minima().stream().mapToDouble(m -> m.values().get(0)).sorted().toArray();
    for (int i = 1; i < places.length; i++) {
      assertThat(places[i] - places[i - 1]).isGreaterThan(0.1);
    }
  }

  @Test
  void theSeedDecidesAndTheThreadsDoNot() {
    List<Minimum> alone = FIT.withStarts(8).withThreads(1).run().minima();

    assertThat(FIT.withStarts(8).withThreads(4).run().minima()).isEqualTo(alone);
    assertThat(FIT.withStarts(8).withSeed(2).run().minima()).isNotEqualTo(alone);
  }

  @Test
  void ratesThatCanSwapGiveTwoMinimaAndAProductOnlyOne() {
    String rates = "parameter a = 1  parameter b = 0.5\n";
    List<Measurement> data =
        Lab.noisy(
            Lab.exact("y", Lab.times(0, 0.5, 21), t -> Math.exp(-t) + Math.exp(-0.2 * t)), 0.01, 1);

    FitResult swap =
        Lab.fit(Lab.model(rates + "output y = exp(-a * t) + exp(-b * t)"), data, "a", "b")
            .withStarts(12)
            .run();
    FitResult product =
        Lab.fit(Lab.model(rates + "output y = 2 * exp(-a * b * t)"), data, "a", "b")
            .withStarts(12)
            .run();

    assertThat(swap.minima()).hasSize(2);
    assertThat(swap.notes()).anyMatch(note -> note.startsWith("Another minimum fits"));
    assertThat(product.minima()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 6})
  void progressRisesToOne(int starts) {
    List<Double> fractions = new ArrayList<>();

    FIT.withStarts(starts).withMonitor(fractions::add).run();

    assertThat(fractions).isSorted().endsWith(1.0).hasSizeGreaterThan(starts);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 1000})
  void theMonitorCancels(int starts) {
    AtomicInteger calls = new AtomicInteger();

    assertThatThrownBy(FIT.withStarts(starts).withMonitor(f -> calls.incrementAndGet() < 3)::run)
        .isInstanceOf(CancellationException.class);
    assertThat(calls).hasValue(3);
  }

  @Test
  void theLimitOnIterationsEndsAFit() {
    FitResult result = FIT.withIterationLimit(1).run();

    assertThat(result.status()).isEqualTo(Status.NOT_CONVERGED);
    assertThat(result.iterations()).isEqualTo(1);
    assertThat(result.minima()).isEmpty();
  }
}

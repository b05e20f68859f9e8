package org.ihdde.verified;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.ihdde.solver.SolverException;
import org.ihdde.verified.Reachability.Box;
import org.ihdde.verified.Reachability.Stretch;
import org.junit.jupiter.api.Test;

/**
 * No simulated solution of a generated model leaves a box or the tube. The properties {@code
 * ihdde.first} and {@code ihdde.factor} choose other seeds, and more of them.
 */
class ReachSoundnessTest {
  private static final int FIRST = Integer.getInteger("ihdde.first", 0);
  private static final int FACTOR = Integer.getInteger("ihdde.factor", 1);

  /** Its multiples miss the round times, at which a simulation may be on either side of a jump. */
  private static final BigDecimal STEP = new BigDecimal("0.1371");

  @Test
  void withExactCoincidences() {
    check(CoincidentModels::of, 30, 1, 0.9);
  }

  @Test
  void withExactCoincidencesAndDelays() {
    check(CoincidentModels::withDelays, 10, 1, 0.7);
  }

  @Test
  void withCornersThatCoincide() {
    check(seed -> CoincidentModels.withRanges(CoincidentModels.of(seed), seed), 8, 12, 0.7);
  }

  @Test
  void withCornersThatCoincideAndDelays() {
    check(seed -> CoincidentModels.withRanges(CoincidentModels.withDelays(seed), seed), 4, 12, 0.5);
  }

  @Test
  void withCurvesAndDisturbances() {
    check(CurvedModels::of, 8, 24, 0.6);
  }

  private static void check(
      IntFunction<String> generator, int count, int runs, double leastFinished) {
    List<String> faults = new ArrayList<>();
    int finished = 0;
    for (int seed = FIRST; seed < FIRST + FACTOR * count; seed++) {
      String text = "model Test\n" + generator.apply(seed);
      try {
        finished += isFinished(text, runs) ? 1 : 0;
      } catch (AssertionError | RuntimeException e) {
        faults.add("seed " + seed + ": " + e + "\n" + text + "\n");
      }
    }
    assertThat(faults).isEmpty();
    assertThat(finished)
        .as("runs that reach the end")
        .isGreaterThanOrEqualTo((int) (leastFinished * FACTOR * count));
  }

  /** A run may stop, but what it has reported until then must hold. */
  private static boolean isFinished(String text, int runs) {
    List<Box> boxes = new ArrayList<>();
    List<Stretch> tube = new ArrayList<>();
    boolean finished = true;
    try {
      Reachability.of(Cases.parse(text), Scenario.DEFAULT)
          .withStep(STEP)
          .withTube(tube::add)
          .run(boxes::add);
    } catch (SolverException refusal) {
      finished = false;
    }
    try {
      if (boxes.size() > 1) {
        new Simulations(text).assertWithin(boxes, tube, runs);
      }
    } catch (SolverException failure) {
      // The simulator stops where a solution is not unique or has no continuation.
      return false;
    }
    return finished;
  }
}

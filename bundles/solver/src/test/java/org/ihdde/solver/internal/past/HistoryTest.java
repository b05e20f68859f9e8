package org.ihdde.solver.internal.past;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class HistoryTest {
  private static void add(History history, int count, double mark) {
    for (int i = 0; i < count; i++) {
      long segment = history.append((double) history.end(), history.end() + 1.0, 1);
      history.data(segment)[history.offset(segment, 0)] = mark;
    }
  }

  private static double mark(History history, long segment) {
    return history.data(segment)[history.offset(segment, 0)];
  }

  @Property(tries = 200, seed = "20261219", shrinking = ShrinkingMode.OFF)
  void findsTheSegmentFromAnyHint(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int count = random.nextInt(1, 300);
    History history = new History(1);
    add(history, count, 0);
    double t = random.nextBoolean() ? random.nextInt(-2, count + 2) : random.nextDouble(count);

    assertThat(history.find(t, 0, count - 1, random.nextInt(-5, count + 5)))
        .isEqualTo((long) Math.max(0, Math.min(count - 1, Math.floor(t))));
  }

  @Test
  void aSharedViewOutlivesWhatItsOwnerForgetsAndAdds() {
    History history = new History(1);
    add(history, 100, 1);
    History view = history.share();
    for (int round = 0; round < 20; round++) {
      add(history, 50, 2);
      history.dropBefore(history.end() - 10.0);
    }
    History fork = view.fork();
    add(fork, 50, 3);

    assertThat(history.first()).isGreaterThan(1000);
    assertThat(view.end()).isEqualTo(100);
    for (long segment = 0; segment < 150; segment++) {
      assertThat(mark(fork, segment)).isEqualTo(segment < 100 ? 1 : 3);
    }
  }

  /** The shares of several surfaces are segments of one time, which may lie in two chunks. */
  @Test
  void keepsEverySegmentThatLastsUntilTheHorizon() {
    History history = new History(1);
    for (int step = 0; step < 200; step++) {
      for (int surface = 0; surface < 3; surface++) {
        history.append(step, step + 1.0, 1);
      }
      history.dropBefore(step + 0.5);
      assertThat(history.first()).isLessThanOrEqualTo(3L * step);
    }
    assertThat(history.first()).isPositive();
  }
}

package org.ihdde.ui.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeometryTest {
  @Test
  void ticksAreRound() {
    assertThat(new Interval(-0.03, 0.74).ticks(5))
        .extracting(Interval.Tick::label)
        .containsExactly("0", "0.2", "0.4", "0.6");
  }

  @Test
  void zoomingEndsWhileTicksStillDiffer() {
    Interval shown = new Interval(0, 350);
    for (int i = 0; i < 200; i++) {
      shown = shown.between(0.25, 0.75);
    }

    assertThat(shown.ticks(8))
        .extracting(Interval.Tick::label)
        .hasSizeBetween(2, 9)
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 5, -1e308, 1e-320, Double.NaN})
  void aConstantGetsAnAxis(double value) {
    Interval axis = Interval.around(Stream.of(new double[] {value, value}), 0.05);

    assertThat(axis.ticks(5)).hasSizeBetween(2, 6);
  }

  @Test
  void segmentsAreCutAtTheFrame() {
    assertThat(new Segment(-1, 0.5, 3, 0.5).clipped()).isEqualTo(new Segment(0, 0.5, 1, 0.5));
    assertThat(new Segment(0.5, 0.25, 0.5, 2.25).clipped())
        .isEqualTo(new Segment(0.5, 0.25, 0.5, 1));
    assertThat(new Segment(2, 0, 2, 1).clipped()).isNull();
    assertThat(new Segment(0, 0, 1, Double.NaN).clipped()).isNull();
  }
}

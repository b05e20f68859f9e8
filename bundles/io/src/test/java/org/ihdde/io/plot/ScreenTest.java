package org.ihdde.io.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScreenTest {
  private static final int RED = 0xFF0000;
  private static final Mark DIAGONAL =
      new Mark.Line("", RED, new Series(new double[] {0, 10}, new double[] {0, 100}), false);

  private static Picture render(Theme theme, Panel... panels) {
    return new Figure("", "", 1, List.of(panels)).render(600, 400, 2, theme);
  }

  private static int pixel(Picture picture, double x, double y) {
    return picture.pixels()[((int) (2 * y)) * picture.width() + (int) (2 * x)] & 0xFFFFFF;
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-3, 1e-9})
  void aZoomedLineKeepsItsSlopeAndStaysInsideItsAxes(double half) {
    Limits xs = new Limits(5 - half, 5 + half);
    Limits ys = new Limits(50 - 5 * half, 50 + 5 * half);

    Picture picture = render(Theme.LIGHT, new Panel("x", "y", List.of(DIAGONAL), xs, ys));

    Picture.Area area = picture.areas().get(0);
    assertThat(area.xValue(area.left())).isEqualTo(xs.low());
    assertThat(area.yValue(area.top())).isCloseTo(ys.high(), within(1e-4 * half));
    assertThat(pixel(picture, area.x(5 + half / 4), area.y(50 + 10 * half / 4))).isEqualTo(RED);
    assertThat(IntStream.range(0, 600).map(x -> pixel(picture, x, area.bottom() + 2)))
        .doesNotContain(RED);
  }

  @Test
  void manyPanelsMakeThePictureHigherRatherThanUnreadable() {
    Panel[] panels = new Panel[9];
    Arrays.fill(panels, new Panel("x", "y", List.of(DIAGONAL)));

    Picture picture = render(Theme.LIGHT, panels);

    assertThat(picture.areas()).hasSize(9).allMatch(area -> area.bottom() - area.top() >= 90);
    assertThat(picture.areas().get(8).bottom()).isLessThan(picture.height() / 2.0);
  }

  @Test
  void onADarkBackgroundEveryColourIsBright() {
    Theme dark = Theme.on(0x2F2F2F);

    assertThat(pixel(render(dark, new Panel("x", "y", List.of(DIAGONAL))), 599, 0))
        .isEqualTo(0x2F2F2F);
    for (int i = 0; i < Colours.distinctCount(); i++) {
      int colour = dark.shown(Colours.distinct(i));
      assertThat(Math.max(colour >> 16, Math.max(colour >> 8 & 0xFF, colour & 0xFF)))
          .isGreaterThan(0x80);
      assertThat(Theme.LIGHT.shown(Colours.distinct(i))).isEqualTo(Colours.distinct(i));
    }
  }

  @Test
  void limitsThatNoAxisCanShowAreRefused() {
    assertThat(Limits.between(2, 1)).contains(new Limits(1, 2));
    assertThat(Stream.of(1.0, 1 + 1e-14, Double.NaN, Double.POSITIVE_INFINITY))
        .allMatch(other -> Limits.between(1, other).isEmpty());
  }
}

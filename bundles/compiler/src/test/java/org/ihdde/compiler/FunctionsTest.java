package org.ihdde.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class FunctionsTest {
  private final Bench bench = Bench.of("state x = 0 x' = tanh(x)");

  private double tanh(double x) {
    bench.frame[0] = x;
    return bench.derivatives()[0];
  }

  @Test
  void tanhIsAsExactAsTheLibrarys() {
    Random random = new Random(1);
    double worst = 0;
    for (int i = 0; i < 200_000; i++) {
      double x = Math.scalb(random.nextGaussian(), i % 2 == 0 ? 0 : random.nextInt(70) - 60);
      double reference = StrictMath.tanh(x);
      worst = Math.max(worst, Math.abs(tanh(x) - reference) / Math.ulp(reference));
    }
    assertThat(worst).isLessThanOrEqualTo(3);
    assertThat(tanh(Double.NEGATIVE_INFINITY)).isEqualTo(-1);
    assertThat(tanh(Double.NaN)).isNaN();
  }
}

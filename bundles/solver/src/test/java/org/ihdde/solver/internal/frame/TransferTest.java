package org.ihdde.solver.internal.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class TransferTest {
  @Test
  void restoresEveryBit() {
    double[] numbers = new double[300];
    Arrays.setAll(numbers, i -> i == 0 ? -0.0 : i == 1 ? Double.NaN : Double.MIN_VALUE * i);
    Transfer saving = Transfer.saving(0);
    saving.numbers(numbers);
    saving.index(-7);
    saving.flag(true);

    Transfer restoring = Transfer.restoring(saving.words());
    double[] restored = new double[numbers.length];
    restoring.numbers(restored);

    assertThat(restored).isEqualTo(numbers);
    assertThat(restoring.index(0)).isEqualTo(-7);
    assertThat(restoring.exhausted()).isFalse();
    assertThat(restoring.flag(false)).isTrue();
    assertThat(restoring.exhausted()).isTrue();
  }
}

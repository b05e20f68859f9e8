package org.ihdde.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ihdde.solver.spi.Kernel;
import org.ihdde.solver.spi.Linearization;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DerivativesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          if x > 0 then sqrt(x) * log(x) / x else 3 * x | 0  | 3 | 0
          if x >= 0 then x * p else sqrt(-x) / p        | 2  | 2 | 2
          x^p                                           | 0  | 0 | 0
          x^(p - 2)                                     | 0  | 0 | 0
          x * sqrt(x^2 + x^4)                           | 0  | 0 | 0
          x^3 + x^-2                                    | -2 | 12.25 | 0
          x^17                                          | -1 | 17 | 0
          max(x, p) + abs(x) + floor(x) * p             | -1.5 | -1 | -1
          """)
  void whatIsUndefinedElsewhereDoesNoHarm(String slope, double x, double byX, double byP) {
    Bench bench = Bench.of("parameter p = 2 state x = 0 x' = " + slope).set("x", x);
    assertThat(bench.derivativesBy("x")).containsExactly(byX);
    assertThat(bench.derivativesBy("p")).containsExactly(byP);
  }

  @Test
  void constantsAreColumnsOnlyIfAskedFor() {
    Bench bench =
        Bench.of("parameter p = 2 discrete n = 1 state x = 0 x' = p * sign(x) * n * t * x(t - 1)");
    Kernel kernel = bench.equations.derivatives();
    int time = bench.layout.time();
    int reading = bench.layout.reading(0);
    assertThat(kernel.linearization(false).columns()).containsExactly(1, time, reading);
    assertThat(kernel.linearization(true).columns())
        .containsExactly(1, time, reading, bench.slot("p"));
    assertThat(kernel.linearization(true).temporaries()).isZero();
  }

  @Test
  void aTermThatManyRowsShareIsATemporary() {
    int size = 500;
    Bench bench =
        Bench.of(
            """
            constant N = 500   discrete on = 1   state x[i in 1 .. N] = i / N
            let field = sqrt(sum(j in 1 .. N: x[j]^2))
            for i in 1 .. N { x[i]' = if on > 0 then field * x[i] else 0 }
            """);
    Linearization linearization = bench.equations.derivatives().linearization(true);
    assertThat(linearization.temporaries()).isEqualTo(1);
    assertThat(linearization.columns()).hasSize(3 * size);
    double field = Math.sqrt((size + 1.0) * (2 * size + 1) / (6 * size));
    double[] expected =
        IntStream.rangeClosed(1, size)
            .mapToDouble(i -> (i == 7 ? field : 0) + 7.0 * i / size / size / field)
            .toArray();
    assertThat(bench.derivativesBy("x[7]")).containsExactly(expected, within(1e-12));

    double[] partials = new double[3 * size + linearization.scratch()];
    linearization.evaluate(new double[bench.frame.length], new double[size], partials);
    assertThat(Arrays.copyOf(partials, 3 * size)).containsOnly(0);
  }

  @Test
  void threadsGetTheSameLinearization() {
    Kernel kernel = Bench.of("state x = 1 x' = sin(x)").equations.derivatives();
    assertThat(
            IntStream.range(0, 8).parallel().mapToObj(i -> kernel.linearization(false)).distinct())
        .hasSize(1);
  }
}

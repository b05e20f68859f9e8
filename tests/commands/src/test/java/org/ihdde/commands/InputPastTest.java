package org.ihdde.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ihdde.commands.Run.ihdde;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rows before the start are an input's past, and before the first row its declared value holds. */
class InputPastTest extends InFolder {
  private static final String HEAD =
      "model M  time 0 .. 4  parameter lag = 5  parameter usual = 1  input u = usual  state x = 0\n";

  /** From -4 on, u falls from 10 to 6, jumps to 2 at -2, and rises through 4 at 0 to 8 at 4. */
  private static final String ROWS = "time,u\n-4,10\n-2,6\n-2,2\n4,8\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          19.5 | x' = u(t - lag)
          16   | x' = u(t - 2)
          24   | x' = u(t - 0 * lag)
          22   | x' = u(-t)
          23.5 | x' = 2 * u(2 * t - 5) - u(t - 1) + u(-3) / 8
          12   | x' = u(t - lag)  history u = 3
          -12  | x' = u(t - lag)  history u = t
          1    | x' = if u(t - lag) > 8 then 1 else 0
          20   | x' = 0  let twice = 2 * u  at 1 { x := twice(t - lag) }
          1    | x' = 0  when u(t - lag) < 5 and t > 2 { x += 1 }
          """)
  void aDelayReadsTheRows(double end, String declarations) {
    Path model = model(HEAD + declarations);
    for (String method : List.of("auto", "radau", "gauss2")) {
      Run run = ihdde("simulate", model, "--input", file("u.csv", ROWS), "--method", method);
      assertThat(run.table().last("x")).as(method).isCloseTo(end, within(1e-9));
    }
  }

  /** x is the integral of u from -lag to 4 - lag, in which the declared value has 1 of time. */
  @Test
  void theDerivativesFollowTheRows() {
    Path model = model(HEAD + "x' = u(t - lag)");
    for (String adjoint : List.of("--adjoint=false", "--adjoint=true")) {
      Run run = ihdde("sensitivity", model, "--input", file("u.csv", ROWS), "--of", "x", adjoint);
      assertThat(run.table().numbers("value")).containsExactly(new double[] {-2, 1}, within(1e-9));
    }
  }

  @Test
  void theDeclaredValueHoldsUntilAFirstRowAfterTheStart() {
    Path model = model(HEAD + "x' = u + u(t - 1)");
    Path table = file("u.csv", "time,u\n1,5\n9,5\n");

    assertThat(ihdde("simulate", model, "--input", table).table().last("x"))
        .isCloseTo(3 + 5 * 5, within(1e-9));
    Run run = ihdde("sensitivity", model, "--input", table, "--of", "x", "--wrt", "usual");
    assertThat(run.table().last("value")).isCloseTo(3, within(1e-9));
  }

  @Test
  void aJumpAtTheStartReachesTheDelay() {
    Path table = file("u.csv", "time,u\n-9,7\n0,7\n0,1\n4,1\n");
    Csv rows =
        ihdde("simulate", model(HEAD + "x' = 0  output late = u(t - 1.001)"), "--input", table)
            .table();

    int before = rows.texts("time").indexOf("1.001");
    assertThat(rows.texts("late").subList(before, before + 2)).containsExactly("7", "1");
  }

  @Test
  void aFitFindsTheDelayFromRowsInItsData() {
    Path model = model(HEAD + "x' = u(t - lag)  estimate lag in 3 .. 8");
    Path data = file("data.csv", "time,u,x\n-10,0,\n1,,4.5\n2,,10\n3,,16.5\n10,20,\n");

    assertThat(ihdde("fit", model, data).table().last("estimate")).isCloseTo(6, within(1e-6));
  }

  @Test
  void aLongPastIsFollowedRowByRow() {
    String rows =
        IntStream.rangeClosed(-100_000, 0)
            .mapToObj(i -> i / 25_000.0 + "," + (i & 1))
            .collect(Collectors.joining("\n", "time,u\n", "\n"));
    Path model = model(HEAD + "x' = u(t - 4)^2");

    assertThat(ihdde("simulate", model, "--input", file("u.csv", rows)).table().last("x"))
        .isCloseTo(4.0 / 3, within(1e-8));
  }
}

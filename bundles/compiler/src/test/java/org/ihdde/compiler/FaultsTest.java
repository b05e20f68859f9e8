package org.ihdde.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ihdde.model.InvalidModelException;
import org.ihdde.model.Model;
import org.ihdde.model.ModelProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Faults that only show once a model is expanded, and the limits on that. */
@Timeout(120)
class FaultsTest {
  private static List<String> faults(String declarations) {
    Model model = Bench.model(declarations);
    return catchThrowableOfType(InvalidModelException.class, () -> Compilation.of(model))
        .problems()
        .stream()
        .map(ModelProblem::toString)
        .toList();
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(line)
        .collect(Collectors.joining("\n", "", "\n"));
  }

  @Test
  void oneRunListsAllFaultsEachOnce() {
    assertThat(
            faults(
                """
                state x[i in 1 .. 4] = 0
                parameter p[i in 1 .. 3] = [1, 2]
                for i in 1 .. 3 { x[i]' = x[i + 2] + p[i / 2] }
                x[2]' = 0
                """))
        .containsExactly(
            "test.ihdde:2:1: error: 'x[4]' has no equation",
            "test.ihdde:3:28: error: 'p' has 3 elements, but its list has 2",
            "test.ihdde:4:27: error: there is no 'x[5]': 'x' has the elements 1 .. 4 (i = 3)",
            "test.ihdde:4:40: error: 'i / 2' must be a whole number, not 0.5 (i = 1)",
            "test.ihdde:5:1: error: 'x[2]' already has an equation on line 4 (i = 2)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          for i in 1 .. 2 { history x[1] = i }              | 'x[1]' already has a history
          at 1 { for i in 1 .. 2 { x[2] += i } }            | 'x[2]' is assigned twice
          output y = min(i in 1 .. 0: x[i])                 | 'min' of an empty range
          let d[i in 1 .. 2] = x[i + 1]                     | there is no 'x[3]'
          output y = sum(i in 1 .. 2: x[i](t - 1 + i))      | lies in the future
          state z = 0 let v = z'(t) z' = v                  | in terms of itself
          state z[i in 1 .. 2.5] = 0 z[1]' = 0              | must be a whole number, not 2.5
          output y = log(-1) > 0                            | has no value
          output y = x[1 / 0]                               | must be a whole number
          output y = x[1e30]                                | too large for an index
          parameter p[i in 1 .. 2] in i .. 1                | the range of 'p[2]' is empty
          state z[i in 1 .. 1] = 0 automaton a { mode b { z[1]' = 0 goto c when t > 1 } mode c {} } | no equation in the mode 'c'
          parameter big[i in 1 .. 1e9] = 0                  | more than 200000 elements
          output y = sum(i in 1 .. 2e9: i)                  | more than 10000000 terms
          for i in 1 .. 1e6 { for j in 1 .. 1e4 {} }        | more than 10000000 terms
          let s = sum(i in 1 .. 9000: x[1]^i) for i in 1 .. 9000 { at i { x[1] := s } } | each written out
          for i in 1 .. 1e6 { at 1 {} }                     | equations, events and actions
          """)
  void aFaultIsNamed(String declarations, String message) {
    assertThat(faults("state x[i in 1 .. 2] = 0 for i in 1 .. 2 { x[i]' = 0 }\n" + declarations))
        .singleElement()
        .asString()
        .startsWith("test.ihdde:3:")
        .contains(message);
  }

  @Test
  void expansionWithoutEndIsRefused() {
    String functions =
        lines(60, i -> "function f" + i + "(a) = f" + (i - 1) + "(f" + (i - 1) + "(a))");
    assertThat(faults("function f0(a) = sin(a)\n" + functions + "state x = 1 x' = f60(x)"))
        .singleElement()
        .asString()
        .contains("the model is too large");
  }

  @Test
  void sharingKeepsDoublingDefinitionsSmall() {
    String lets = lines(200, i -> "let v" + i + " = (v" + (i - 1) + " + v" + (i - 1) + ") / 2");
    Bench bench = Bench.of("let v0 = x\n" + lets + "state x = 3 x' = v200 + v200(t - 1)").settle();
    assertThat(bench.derivatives()).containsExactly(6);
    assertThat(bench.derivativesBy("x")).containsExactly(1);
  }

  @Test
  void longChainsOverflowNoStack() {
    String lets =
        lines(15_000, i -> "let v" + i + " = if n < " + i + " then x + v" + (i - 1) + " else 0");
    Bench bench = Bench.of("let v0 = 0\n" + lets + "discrete n = 5000 state x = 3 x' = v15000");
    assertThat(bench.derivatives()).containsExactly(30_000);
    assertThat(bench.derivativesBy("x")).containsExactly(10_000);
  }
}

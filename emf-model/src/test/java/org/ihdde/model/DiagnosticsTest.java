package org.ihdde.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosticsTest {
  static Stream<String> mistakes() {
    return Stream.of("syntax-errors.txt", "meaning-errors.txt")
        .flatMap(name -> Samples.resource(name).lines().skip(1));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void aMistakeGetsOneMessageAtItsPlace(String row) {
    String[] columns = row.split(" +=> ", 2);
    String marked = Samples.PRELUDE + columns[0].replace('⏎', '\n');
    String text = marked.replace("«", "").replace("»", "");
    int offset = marked.indexOf('«');
    String before = text.substring(0, offset);
    int line = (int) before.chars().filter(c -> c == '\n').count() + 1;
    int column = before.codePointCount(before.lastIndexOf('\n') + 1, offset) + 1;

    List<ModelProblem> problems = Models.parse(text, "m.ihdde").problems();

    assertThat(problems).as(row).hasSize(1);
    assertThat(problems.get(0).toString()).as(row).contains(columns[1]);
    assertThat(problems.get(0).isError()).isEqualTo(!columns[1].startsWith("warning"));
    assertThat(problems.get(0).position())
        .usingRecursiveComparison()
        .as(row)
        .isEqualTo(
            new SourcePosition("m.ihdde", line, column, offset, marked.indexOf('»') - offset - 1));
  }

  @Test
  void oneRunListsEveryErrorInFileOrder() {
    LoadResult result =
        Models.parse(
            """
            model Broken
            time 0 .. 10
            parameter rate = 0,5
            state lonely = 0
            state x = 1
            let a = b
            let b = a
            x' = rat * x(t + 1)
            x' = (x > 0) + 1
            let c = (1 + 2
            when x > c { x = 0 }
            output y = 2x
            """,
            "broken.ihdde");

    assertThatThrownBy(result::model)
        .isInstanceOf(InvalidModelException.class)
        .hasMessage(
            """
            broken.ihdde:3:19: error: write a decimal point: 0.5
            broken.ihdde:4:7: error: the state 'lonely' has no equation; add lonely' = ..., \
            or declare it 'discrete' if only events change it
            broken.ihdde:6:5: error: the definition of 'a' is circular: a -> b -> a
            broken.ihdde:8:6: error: unknown name 'rat'; did you mean 'rate'?
            broken.ihdde:8:14: error: 'x(t + 1)' lies in the future; \
            the time in brackets must be at most t
            broken.ihdde:9:1: error: the state 'x' already has an equation on line 8
            broken.ihdde:9:7: error: 'x > 0' is a Boolean, but a number is needed here; \
            write (if ... then 1 else 0)
            broken.ihdde:10:14: error: expected ')' after '2'
            broken.ihdde:11:16: error: write x := ... to give it a new value
            broken.ihdde:12:13: error: an operator is missing; for a product write 2 * x""");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                     | the file is empty
          time 0 .. 1            | start the file with 'model Name'
          time 0 .. 1 model M    | must come first
          model M time 1 .. 1    | the stop time must be later than the start time
          model M time 0 to 1    | write a range as
          model "M" time 0 .. 1  | expected a name, but found "M"
          <?xml version="1.0"?>  | must end in .xmi
          """)
  void theHeadOfTheFileIsChecked(String text, String message) {
    assertThat(Models.parse(text, "m.ihdde").problems())
        .singleElement()
        .satisfies(problem -> assertThat(problem.message()).contains(message));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "let a = x(t) + x(x) + x(t - x(t - 1)) + x(t / 2) + x(t + 0.1 + 0.2 - 0.3)",
        "when t > 5 { d := x(5) }",
        "parameter lag = -1 let a = if lag > 0 then x(t - lag) else x",
        "let a = mod(floor(t), 2) == 0 and d(t - 1) != 2 and (x > 0) == (t > 1)",
        "function odd(a) = mod(floor(a), 2) == 1 output o = odd(x)",
        "function f(x, d) = x * d * k let sin = f(1, 2) let a = sin(t - 1)",
        "let twice = 2 * k discrete n = twice let wave = sin(t) history x = wave",
        "constraint x(10) - v[1](k) <= 2 * k",
        "parameter half = .5 parameter one = 1. parameter ten in 1.e1..11"
      })
  void theseAreFine(String lines) {
    assertThat(Samples.withPrelude(lines).problems()).isEmpty();
  }
}

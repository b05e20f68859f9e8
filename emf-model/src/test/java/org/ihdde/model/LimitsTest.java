package org.ihdde.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The module's tests run with a heap of 256 MB. */
@Timeout(60)
class LimitsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          '('                   | ')'
          '-'                   | ''
          'x * '                | ''
          'x^'                  | ''
          'sin('                | ')'
          'x(t - '              | ')'
          'if true then 1 else '| ''
          'sum(i in 1 .. 2: '   | ')'
          """)
  void deepNestingIsRefusedAndLessIsRead(String open, String close) throws IOException {
    Model deep =
        Samples.withPrelude("let a = " + open.repeat(140) + "x" + close.repeat(140)).model();
    Samples.assertSameModel(Models.parse(Samples.xmi(deep), "m.xmi").model(), deep);

    assertRefused(
        Samples.withPrelude("let a = " + open.repeat(20_000) + "x" + close.repeat(20_000)),
        "nested more than 300 levels");
  }

  @ParameterizedTest
  @CsvSource({"'x * ', ''", "sin(, )", "x^, ''", "'x - (', )"})
  void theDeepestModelIsReadInBothForms(String open, String close) throws IOException {
    Model model =
        Samples.withPrelude("let a = " + open.repeat(298) + "x" + close.repeat(298)).model();

    Model fromXmi = Models.parse(Samples.xmi(model), "m.xmi").model();

    assertThat(Models.parse(Models.print(fromXmi), "m.ihdde").problems()).isEmpty();
  }

  @Test
  void deepBlocksUnitsAndElementsAreRefused() {
    assertRefused(Samples.withPrelude("for i in 1 .. 2 {".repeat(20_000)), "nested more than");
    assertRefused(
        Samples.withPrelude("for i in 1 .. 2 {".repeat(500) + "}".repeat(500)), "nested more than");
    assertRefused(Samples.withPrelude("parameter a: " + "(".repeat(20_000)), "nested more than");
    String xmi = Samples.resource("everything-1.0.xmi");
    String deep =
        "<start xsi:type=\"ihdde:Unary\">" + "<operand xsi:type=\"ihdde:Unary\">".repeat(5000);
    assertRefused(
        Models.parse(xmi.replace("<start ", deep + "<start "), "m.xmi"), "nested more than");
  }

  @Test
  void aSumMayHaveAnyLength() {
    String terms =
        IntStream.rangeClosed(1, 20_000)
            .mapToObj(i -> (i % 3 == 0 ? " - " : " + ") + i)
            .collect(Collectors.joining());
    long expected = IntStream.rangeClosed(1, 20_000).map(i -> i % 3 == 0 ? -i : i).sum();

    assertThat(valueOf(Samples.expression("0" + terms))).isEqualTo(expected);
  }

  private static long valueOf(Expression sum) {
    if (sum instanceof Binary step) {
      int sign = step.getOperator() == BinaryOperator.SUBTRACT ? -1 : 1;
      return valueOf(step.getLeft()) + sign * valueOf(step.getRight());
    }
    return sum instanceof Unary negation
        ? -valueOf(negation.getOperand())
        : ((NumberLiteral) sum).getValue().longValueExact();
  }

  @Test
  void aLongChainOfDefinitionsNeedsNoDeepStack() {
    String chain =
        IntStream.range(0, 20_000)
            .mapToObj(i -> "let a" + i + " = a" + (i + 1) + " * a" + (i + 1) + "\n")
            .collect(Collectors.joining());

    assertThat(Samples.withPrelude(chain + "let a20000 = x").problems()).isEmpty();
    assertRefused(Samples.withPrelude(chain + "let a20000 = a0"), "a6 -> a7 -> ... -> a0");
  }

  @Test
  void hugeFilesAreRefused() throws IOException {
    Path file = folder.resolve("m.ihdde");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(17 << 20);
    }

    assertRefused(Models.load(file), "larger than the limit of 16 MB");
    assertRefused(Samples.withPrelude(";".repeat(1_100_000)), "more than 1000000 names");
    assertRefused(Samples.withPrelude("let a = 0." + "1".repeat(1_000_000)), "at most 1000 digits");
    assertRefused(
        Samples.withPrelude("let " + "a".repeat(1_000_000) + " = 1"), "at most 1000 char");
  }

  @Test
  void manyMistakesTakeNoQuadraticTime() {
    String unknown =
        IntStream.range(0, 50_000)
            .mapToObj(i -> "let y" + i + " = z" + i + "\n")
            .collect(Collectors.joining());

    assertThat(Samples.withPrelude(unknown).problems()).hasSize(1001);
    assertRefused(Samples.withPrelude("/* ".repeat(300_000)), "never closed");
    assertRefused(Samples.withPrelude("\n" + "x;".repeat(100_000)), "starts no declaration");
  }

  @Test
  void theListOfProblemsEnds() {
    List<ModelProblem> problems = Samples.withPrelude("let = \n".repeat(5000)).problems();

    assertThat(problems).hasSize(1001);
    assertThat(problems.get(1000).message()).contains("the rest are not listed");
  }

  private static void assertRefused(LoadResult result, String message) {
    assertThat(result.problems()).singleElement().asString().contains("error: ", message);
  }
}

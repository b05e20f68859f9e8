package org.ihdde.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
  static List<Path> modelFiles() throws IOException {
    List<Path> files = new ArrayList<>();
    for (String folder : List.of("examples", "tests/reference/src/test/resources")) {
      try (Stream<Path> all = Files.walk(Samples.ROOT.resolve(folder))) {
        all.filter(file -> file.toString().endsWith(".ihdde")).forEach(files::add);
      }
    }
    return files;
  }

  @ParameterizedTest
  @MethodSource("modelFiles")
  void theProjectsModelsAreCleanAndSurvive(Path file) throws IOException {
    LoadResult result = Models.load(file);

    assertThat(result.problems()).isEmpty();
    assertSurvives(result.model());
  }

  @Test
  void storedFilesKeepOpening() throws IOException {
    String text = Samples.resource("everything.ihdde");
    String xmi = Samples.resource("everything-1.0.xmi");

    assertThat(Models.print(Samples.everything())).isEqualTo(text);
    assertThat(Models.print(Models.parse(xmi, "stored.xmi").model())).isEqualTo(text);
    assertThat(Samples.xmi(Samples.everything())).isEqualTo(xmi);
  }

  /** These files never change, whatever the language and the metamodel gain. */
  @ParameterizedTest
  @ValueSource(strings = {"0.1.0", "tables", "equations"})
  void theStoredTextAndXmiHoldOneModel(String name) {
    String stored = Samples.resource("released/" + name + ".ihdde");
    LoadResult text = Models.parse(stored, "stored.ihdde");
    LoadResult xmi = Models.parse(Samples.resource("released/" + name + ".xmi"), "stored.xmi");

    assertThat(text.hasErrors() || xmi.hasErrors()).isFalse();
    assertThat(Models.print(xmi.model()))
        .isEqualTo(Models.print(text.model()))
        .isEqualToIgnoringWhitespace(stored);
  }

  @Property(tries = 100, seed = "1")
  void anyExpressionSurvives(@ForAll("numbers") String expression) throws IOException {
    assertSurvives(Samples.withPrelude("let a = " + expression).model());
  }

  @Property(tries = 200, seed = "2")
  void anyDescriptionAndUnitSurvive(
      @ForAll("texts") String description, @ForAll("texts") String unit) throws IOException {
    Model model = Samples.withPrelude("parameter a = 1").model();
    Parameter parameter = (Parameter) Samples.last(model);
    parameter.setDescription(description);
    parameter.setUnit(unit);

    assertSurvives(model);
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of(
            "m", "in", "1", "2", "%", "/", "*", "^", "-", "(", ")", "\"", "\\", "u{a}", "\n", "\r",
            "\t", " ", "<", "&", "]]>", "“", "”", "µ", "°", "²", "𝑥", "//", "\u0085", "\u2028")
        .list()
        .ofMaxSize(6)
        .map(parts -> String.join("", parts));
  }

  @Provide
  Arbitrary<String> numbers() {
    return number(4);
  }

  /** Fully bracketed, so that the printer has to decide on each pair. */
  private static Arbitrary<String> number(int depth) {
    Arbitrary<String> leaf =
        Arbitraries.of("x", "k", "t", "pi", "0.10", "2e30", "v[N]", "x'(t - 1)");
    if (depth == 0) {
      return leaf;
    }
    Arbitrary<String> part = number(depth - 1);
    Arbitrary<String> forms =
        Arbitraries.of(
            "(A) + (B)",
            "(A) - (B)",
            "(A) * (B)",
            "(A) / (B)",
            "(A)^(B)",
            "-(A)",
            "max(A, B)",
            "x(t - abs(A))",
            "sum(j in 1 .. N: A)",
            "if (A) < (B) then (B) else (A)",
            "if not ((A) >= 0 or true) and (false and true) then (A) else (B)",
            "if (if true then true else (A) > 0) == (not (d != 1)) then 1 else (B)");
    return Arbitraries.oneOf(
        leaf,
        Combinators.combine(forms, part, part)
            .as((form, a, b) -> form.replace("A", a).replace("B", b)));
  }

  private static void assertSurvives(Model model) throws IOException {
    Model fromXmi = Models.parse(Samples.xmi(model), beside(model, "m.xmi")).model();
    Samples.assertSameModel(
        Models.parse(Models.print(fromXmi), beside(model, "m.ihdde")).model(), model);
  }

  private static String beside(Model model, String name) {
    return Path.of(Sources.position(model).file()).resolveSibling(name).toString();
  }
}

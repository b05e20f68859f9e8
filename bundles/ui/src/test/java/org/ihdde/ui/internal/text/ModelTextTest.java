package org.ihdde.ui.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ihdde.model.Model;
import org.ihdde.model.ModelProblem;
import org.ihdde.model.Models;
import org.ihdde.model.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ModelTextTest {
  private static final Path ROOT = Path.of(System.getProperty("ihdde.root"));
  private static final String TANK =
      "model Tank input inflow = 0 state level = 1 level' = inflow - level\n"
          + "function f(a) = a automaton valve { mode open { } }";
  private static final String PLANT =
      """
      model Plant import "tank.ihdde" time 0 .. 1
      parameter level: W = 2 "what the pump gives" // level
      part tank[i in 1 .. 2] = Tank { level := level  inflow := tank[1].level(t - 1) }
      output o = if tank[2].valve.open then tank[1].f(level) else tank[2] . level
      function g(a) = a * level
      state liver.glucose = 1  liver.glucose' = -sin(liver.glucose)
      algebraic z = 1  equation z == integral(s in t - 1 .. t: liver.glucose(s))
      when z > level after level priority level initially false cancellable { liver.glucose := latched(z) }
      """;

  @TempDir Path folder;

  static ModelText everything() throws IOException {
    return read(ROOT.resolve("emf-model/src/test/resources/everything.ihdde"));
  }

  private static ModelText read(Path file) throws IOException {
    return new ModelText(Files.readString(file), file.toString());
  }

  private ModelText write(String name, String text) throws IOException {
    return read(Files.writeString(folder.resolve(name), text));
  }

  private ModelText plant() throws IOException {
    write("tank.ihdde", TANK);
    return write("plant.ihdde", PLANT);
  }

  private static Named at(ModelText text, String place) {
    return text.mentionAt(text.text().indexOf(place)).orElseThrow().element();
  }

  @Test
  void aNameExplainsItself() throws IOException {
    assertThat(Wording.summary(at(plant(), "level  inflow")))
        .isEqualTo("parameter level = 2\nUnit: W\nwhat the pump gives");
  }

  @Test
  void aNameInAPartIsRenamedInBothFilesAndItsNamesakeIsNot() throws IOException {
    ModelText plant = plant();
    ModelText tank = read(folder.resolve("tank.ihdde"));
    Renaming renaming = new Renaming(at(plant, "level := "), "height");

    assertThat(renaming.conflict(plant)).isEmpty();
    assertThat(renaming.conflict(tank)).isEmpty();
    assertThat(Edit.apply(TANK, renaming.edits(tank))).isEqualTo(TANK.replace("level", "height"));
    assertThat(Edit.apply(PLANT, renaming.edits(plant)))
        .isEqualTo(
            PLANT
                .replace("level := ", "height := ")
                .replace(".level", ".height")
                .replace(". level", ". height"));
  }

  @ParameterizedTest
  @CsvSource({
    "Tank {, 1",
    "valve., 1",
    "open, 1",
    "f(level), 1",
    "tank[i, 5",
    "level: W, 7",
    "liver.glucose =, 5",
    "z = 1, 4",
    "s in, 2",
    "a), 2"
  })
  void eachKindOfNameIsFound(String place, int count) throws IOException {
    ModelText plant = plant();

    assertThat(plant.read().hasErrors()).as(plant.read().problems().toString()).isFalse();
    assertThat(plant.mentionsOf(at(plant, place))).hasSize(count);
  }

  @ParameterizedTest
  @CsvSource({
    "level: W, a, would hide another name",
    "level: W, z, line ",
    "level: W, sin, line ",
    "a), level, would hide another name"
  })
  void aNewNameMayNotChangeTheMeaning(String place, String name, String fault) throws IOException {
    ModelText plant = plant();

    assertThat(new Renaming(at(plant, place), name).conflict(plant))
        .get()
        .asString()
        .contains(fault);
  }

  @Test
  void reservedWordsAndNonWordsAreNoNames() throws IOException {
    Named level = at(plant(), "level: W");

    assertThat(Stream.of("state", "t", "2x", "a b", ""))
        .allMatch(name -> new Renaming(level, name).faultOfName().isPresent());
    assertThat(new Renaming(level, "τ_2").faultOfName()).isEmpty();
  }

  @Test
  void aUseInXmiIsNoticed() throws IOException {
    ModelText plant = plant();
    Models.save(plant.model(), folder.resolve("plant.xmi"));
    Model xmi = Models.load(folder.resolve("plant.xmi")).model();

    assertThat(new Renaming(at(plant, "valve."), "tap").isUsedBy(xmi)).isTrue();
    assertThat(new Renaming(at(plant, "level: W"), "gain").isUsedBy(xmi)).isFalse();
  }

  static Stream<ModelText> models() throws IOException {
    List<ModelText> texts = new ArrayList<>(List.of(everything()));
    for (String name : List.of("hodgkin-huxley", "water-tower", "traffic")) {
      texts.add(read(ROOT.resolve("examples/" + name + ".ihdde")));
    }
    return texts.stream();
  }

  /** The truth is the printer, on a model whose element was given the name directly. */
  @ParameterizedTest
  @MethodSource("models")
  void renamingTheTextIsRenamingTheElement(ModelText text) {
    List<Named> declared = new ArrayList<>(List.of(text.model()));
    text.model()
        .eAllContents()
        .forEachRemaining(
            each -> {
              if (each instanceof Named named) {
                declared.add(named);
              }
            });
    for (Named element : declared) {
      String old = element.getName();
      String edited = Edit.apply(text.text(), new Renaming(element, "fresh").edits(text));
      element.setName("fresh");
      String expected = Models.print(text.model());
      element.setName(old);

      assertThat(Models.print(Models.parse(edited, text.file()).model()))
          .as(old)
          .isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          let grwoth2 = grwoth + 1                    ; let grwoth2 = growth + 1
          let a = sqr(2)                              ; let a = sqrt(2)
          paramter a = 1                              ; parameter a = 1
          automaton a { mode on { goto onn after 1 } } ; automaton a { mode on { goto on after 1 } }
          part a = Tnak                               ; part a = Tank
          part a = Tank let b = a.levl                ; part a = Tank let b = a.level
          """)
  void eachSuggestionIsAFix(String wrong, String right) throws IOException {
    write("tank.ihdde", TANK);
    String head = "model M import \"tank.ihdde\" parameter growth = 1 // grwoth\n";
    ModelText text = write("m.ihdde", head + wrong);
    ModelProblem problem = text.read().problems().get(0);

    Edit edit =
        Correction.in(problem.message())
            .flatMap(fix -> fix.near(text.text(), problem.position().offset()))
            .orElseThrow();

    assertThat(Edit.apply(text.text(), List.of(edit))).isEqualTo(head + right);
    assertThat(Correction.in("tank.ihdde:1:2: " + problem.message())).isEmpty();
  }

  @Test
  void theNewerFormsAreColouredAndOutlined() {
    String text =
        "model M input integer gear = 1 input on = false algebraic z = 1 equation z == gear when on after 1 priority 2 initially false cancellable { stop }";

    assertThat(Lexeme.all(text))
        .filteredOn(lexeme -> lexeme.kind() == Lexeme.Kind.NAME)
        .map(Lexeme::text)
        .containsOnly("M", "gear", "on", "z");
    assertThat(new ModelText(text, "m.ihdde").model().getDeclarations())
        .map(
            each ->
                each instanceof Named named ? Wording.kindAndUnit(named) : Wording.heading(each))
        .containsExactly(
            "input integer",
            "input",
            "algebraic",
            "equation z == gear",
            "when on after 1 priority 2 initially false cancellable");
  }

  @Test
  void commentsAndTextHideWhatIsInThem() {
    assertThat(kinds("let a = sin(1.5e-3) /* if\n\"x */ \"# \\\" if\" # if"))
        .hasToString("[KEYWORD, NAME, BUILT_IN, NUMBER, COMMENT, TEXT, COMMENT]");
  }

  @Test
  void aWordThatIsNotReservedIsAKeywordOnlyInItsPlace() {
    assertThat(kinds("let a = bound bound bound >= 0"))
        .hasToString("[KEYWORD, NAME, NAME, KEYWORD, NAME, NUMBER]");
    assertThat(kinds("let a = integral + integral(s in"))
        .hasToString("[KEYWORD, NAME, NAME, KEYWORD, NAME, KEYWORD]");
  }

  private static List<Lexeme.Kind> kinds(String text) {
    return Lexeme.all(text).stream()
        .map(Lexeme::kind)
        .filter(kind -> kind != Lexeme.Kind.SIGN)
        .toList();
  }
}

package org.ihdde.ui.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.ihdde.model.Argument;
import org.ihdde.model.Mode;
import org.ihdde.model.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelTextTest {
  private static final String MODEL =
      """
      model M
      time 0 .. 1
      parameter gain: W = 2 "what the heater gives"
      state room = 0
      automaton heater {
        mode on { room' = gain goto off when room > 1 }
        mode off { room' = 0 goto on when room < 0 }
      }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          let a = ga|                          ; gain
          let a = RO|                          ; room
          let a = 2 * (at|                     ; atan atan2 at
          let a = heater.|                     ; on off
          let a = heater.of|                   ; off
          function f(grade) = g|               ; grade gain goto
          let a = sum(gear in 1 .. 2: ge|)     ; gear
          automaton b { mode up { goto | } mode down { } } ; up down
          par|                                 ; parameter part
          // ga|                               ; ''
          """)
  void completesWhatIsVisible(String line, String words) {
    String marked = MODEL + line;

    List<ModelText.Proposal> proposals =
        new ModelText(marked.replace("|", "")).proposals(marked.indexOf('|'));

    assertThat(proposals.stream().map(ModelText.Proposal::word).collect(Collectors.joining(" ")))
        .isEqualTo(words);
  }

  @Test
  void aNameExplainsItself() {
    Named gain = new ModelText(MODEL).mentionAt(MODEL.indexOf("gain goto")).orElseThrow().element();

    assertThat(Wording.summary(gain))
        .isEqualTo("parameter gain = 2\nUnit: W\nwhat the heater gives");
  }

  @Test
  void anArgumentHidesADeclarationAndAGotoLeadsToItsMode() {
    String text = MODEL + "function f(gain) = gain";
    ModelText model = new ModelText(text);

    assertThat(model.mentionAt(text.length()).orElseThrow().element()).isInstanceOf(Argument.class);
    assertThat(model.mentionAt(text.indexOf("off when")).orElseThrow().element())
        .isInstanceOf(Mode.class);
    assertThat(model.mentionAt(text.indexOf("heater gives"))).isEmpty();
  }

  @Test
  void commentsAndTextHideWhatIsInThem() {
    String text = "let a = sin(1.5e-3) /* if\n\"x */ \"# \\\" if\" # if";

    assertThat(Lexeme.within(text, 0, text.length()).stream().map(Lexeme::kind).toList())
        .hasToString("[KEYWORD, NAME, BUILT_IN, NUMBER, COMMENT, TEXT, COMMENT]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          let a = tank[k[1]].l|                ; level
          let a = tank[1].valve.|              ; open
          part b = |                           ; Tank
          part b = Tank { a|                   ; area
          part b = Tank { area := ow| }        ; own
          """)
  void completesTheNamesOfParts(String line, String words, @TempDir Path folder)
      throws IOException {
    Files.writeString(
        folder.resolve("tank.ihdde"),
        "model Tank parameter area = 1 let level = 1 automaton valve { mode open { } }");
    String marked =
        "model M import \"tank.ihdde\" parameter own = 1 part tank[i in 1 .. 2] = Tank { area := 2 }\n"
            + line;
    ModelText text = new ModelText(marked.replace("|", ""), folder.resolve("m.ihdde").toString());

    assertThat(text.proposals(marked.indexOf('|')).stream().map(ModelText.Proposal::word))
        .containsExactly(words);
    assertThat(text.mentionAt(marked.indexOf("area")).orElseThrow().own()).isFalse();
  }

  @Test
  void aWordThatIsNotReservedIsAKeywordOnlyInItsPlace() {
    String text = "let a = bound bound bound >= 0";

    assertThat(Lexeme.within(text, 8, text.length()).stream().map(Lexeme::kind).toList())
        .hasToString("[NAME, KEYWORD, NAME, NUMBER]");
  }
}

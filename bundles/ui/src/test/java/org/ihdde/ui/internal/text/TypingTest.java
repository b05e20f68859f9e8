package org.ihdde.ui.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.ihdde.model.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          automaton a {|            ; 2
          automaton a { // why|     ; 2
          a {~  mode b {|           ; 4
          a {~  x := 1|             ; 2
          a {~  x := 1 // {|        ; 2
          a {~  mode b { x := 1 |}  ; 2
          a {~|                     ; 0
          let a = 1|                ; 0
          """)
  void enterIndentsByTheBlock(String marked, int spaces) {
    String text = marked.replace("~", "\r\n");

    assertThat(Typing.indentAfter(text.replace("|", ""), text.indexOf('|')))
        .isEqualTo(" ".repeat(spaces));
  }

  @Test
  void aClosingBraceGoesBelowTheStartOfItsBlock() {
    String text = "a {\n  mode b { // }\n    ";

    assertThat(Edit.apply(text, Typing.closeBlock(text, text.length()).stream().toList()))
        .isEqualTo("a {\n  mode b { // }\n  }");
    assertThat(Typing.closeBlock("a { x", 5)).isEmpty();
  }

  @Test
  void bracketsInCommentsAndTextHaveNoPartner() {
    String text = "f(a /* ) */ + (b) \")\" )";

    assertThat(Typing.partner(text, 1)).hasValue(text.length() - 1);
    assertThat(Typing.partner(text, text.length() - 1)).hasValue(1);
    assertThat(Typing.partner(text, text.indexOf(')'))).isEmpty();
  }

  @Test
  void commentsAreToggledForWholeLines() {
    String text = "a {\r\n  b\r\n\r\n    // c\r\n}\r\n";
    int from = text.indexOf('b');

    String once = Edit.apply(text, Typing.toggleComments(text, from, text.indexOf('}') - from));
    String twice = Edit.apply(once, Typing.toggleComments(once, from, once.indexOf('}') - from));

    assertThat(once).isEqualTo("a {\r\n  // b\r\n\r\n  //   // c\r\n}\r\n");
    assertThat(twice).isEqualTo(text);
  }

  @Property(seed = "20", tries = 500)
  void theEditsBetweenTwoTextsLeadFromOneToTheOther(
      @ForAll @Chars({'a', 'b', ' ', ';', '\n'}) @StringLength(max = 8) String old,
      @ForAll @Chars({'a', 'b', ' ', ';', '\n'}) @StringLength(max = 8) String fresh) {
    assertThat(Edit.apply(old, Edit.between(old, fresh))).isEqualTo(fresh);
  }

  @Test
  void formattingTouchesOnlyTheGaps() {
    String text = "model M\nstate x=1;x'=-x\n";

    assertThat(Edit.between(text, Models.format(text, "m.ihdde")))
        .isNotEmpty()
        .allMatch(edit -> edit.length() <= 1 && edit.text().matches("[\\s;]*"));
  }
}

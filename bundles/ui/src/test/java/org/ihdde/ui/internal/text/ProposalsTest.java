package org.ihdde.ui.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProposalsTest {
  private static final String MODEL =
      """
      model M
      import "tank.ihdde"
      time 0 .. 1
      constant N = 2
      parameter gain: W = 2
      state room = 0
      state liver.glucose = 0
      discrete count = 0
      output glow = room
      part tank[i in 1 .. N] = Tank { area := 2 }
      automaton heater {
        mode on { room' = gain goto off when room > 1 }
        mode off { room' = 0 goto on when room < 0 }
      }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          let a = g|                                ; gain glow
          let a = RO|                               ; room
          let a = 2 * (at|                          ; atan atan2
          let a = 2 +~ g|                           ; gain glow
          let a = heater.|                          ; on off
          let a = liver.|                           ; glucose
          let a = tank[N].l|                        ; level
          let a = tank[1].valve.|                   ; open
          let a = sum(gear in 1 .. 2: g|)           ; gear gain glow
          let a = sum(gear in 1 .. 2: 1) + ge|      ; ``
          let a = sum(|                             ; ``
          let a = sum(k |                           ; in
          let a = inte|                             ; integral
          let a = integral(span in t - 1 .. t: sp|  ; span
          let a = if room > 1 |                     ; then and or
          let a = if room > 1 then 2 |              ; else and or
          let a = la|                               ; ``
          function f(grade) = g|                    ; grade gain
          function f(g|                             ; ``
          parameter a = g|                          ; gain
          parameter a = t|                          ; tank tan tanh true
          parameter a: g|                           ; ``
          constant a = g|                           ; ``
          parameter w[k in 1 .. N|                  ; N not
          parameter w[kk in 1 .. N] = k|            ; kk
          state g|                                  ; ``
          input |                                   ; integer
          input integer g|                          ; ``
          table |                                   ; held smooth
          automaton a|                              ; ``
          automaton a {~|                           ; mode
          automaton b { mode up { goto | } mode down { } } ; up down
          automaton b { mode up { goto up | } }     ; when after
          automaton b { mode up { | } }             ; room liver.glucose goto for
          par|                                      ; parameter part
          r|                                        ; room
          al|                                       ; algebraic
          equation g|                               ; gain glow
          history |                                 ; room liver.glucose count tank
          history room = t|                         ; tank t tan tanh true
          bound room >= 0, |                        ; room liver.glucose tank
          estimate g|                               ; gain
          noise g|                                  ; glow
          when room > 1 |                           ; and or after priority initially cancellable
          when room > 1 after 2 priority 1 |        ; initially cancellable
          when room > 1 { |                         ; room liver.glucose count tank stop for
          when room > 1 { count := la|              ; latched
          every 2 |                                 ; from
          for k in 1 .. N { h|                      ; history
          for kk in 1 .. N { let a = k|             ; kk
          part b = |                                ; Tank
          part b = Tank { |                         ; area for
          part b = Tank { area := g| }              ; gain glow
          // ga|                                    ; ``
          let a = 1 "ga|                            ; ``
          """)
  void offersWhatFitsThePlace(String line, String words, @TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("tank.ihdde"),
        "model Tank parameter area = 1 let level = 1 automaton valve { mode open { } }");
    String marked = MODEL + line.replace('~', '\n');
    ModelText text = new ModelText(marked.replace("|", ""), folder.resolve("m.ihdde").toString());

    List<Proposals.Proposal> proposals = new Proposals(text, marked.indexOf('|')).all();

    assertThat(proposals.stream().map(Proposals.Proposal::word).collect(Collectors.joining(" ")))
        .isEqualTo(words);
  }

  @Test
  void everyPlaceInAnyBeginningOfAModelHasAnAnswer() throws IOException {
    String whole = ModelTextTest.everything().text();
    for (int end = 0; end <= whole.length(); end += 7) {
      Proposals proposals = new Proposals(new ModelText(whole.substring(0, end), "m.ihdde"), end);

      String typed = whole.substring(proposals.start(), end);
      assertThat(proposals.all())
          .allSatisfy(each -> assertThat(each.word()).startsWithIgnoringCase(typed));
    }
  }
}

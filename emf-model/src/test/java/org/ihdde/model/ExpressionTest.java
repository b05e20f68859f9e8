package org.ihdde.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpressionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          -x^2                                  ; -(x^2)
          2^-1 * 3                              ; (2^(-1)) * 3
          2^3^4                                 ; 2^(3^4)
          2^-x^2                                ; 2^(-(x^2))
          1 - 2 - 3 / 4 / 5                     ; (1 - 2) - ((3 / 4) / 5)
          -x * -k                               ; (-x) * (-k)
          not x < 1 and true or false           ; ((not (x < 1)) and true) or false
          true or true and false                ; true or (true and false)
          1 + if x > 0 then 2 else 3 * 4 + 5    ; 1 + (if x > 0 then 2 else ((3 * 4) + 5))
          if true then true else false or x > 1 ; if true then true else (false or (x > 1))
          x**2 + ln(x) + +1                     ; x^2 + log(x) + 1
          !(x > 0) && d ~= 1 || d <> 2          ; not (x > 0) and d != 1 or d != 2
          x′(t − 1) × 2 · π ÷ 1e−3 – x’(t)      ; x'(t - 1) * 2 * pi / 1e-3 - x'(t)
          x ≤ 1 ∧ x ≥ 0 ∨ ¬ d ≠ 1               ; x <= 1 and x >= 0 or not d != 1
          """)
  void readsAs(String written, String meaning) {
    Samples.assertSameModel(
        Samples.withPrelude("let a = " + written).model(),
        Samples.withPrelude("let a = " + meaning).model());
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.02", "1.6e9", "0.1000000000000000000000000000000000000001"})
  void aNumberKeepsItsExactValue(String digits) {
    assertThat(((NumberLiteral) Samples.expression(digits)).getValue())
        .isEqualTo(new BigDecimal(digits));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          2 * pi + sum(i in 1 .. N: c[i]) ; false ; CONSTANT
          N > 2                           ; true  ; CONSTANT
          exp(k) + N                      ; false ; PARAMETER
          d + k                           ; false ; DISCRETE
          d(t - x)                        ; false ; DISCRETE
          floor(t) + sign(x)              ; false ; DISCRETE
          if x > 0 then 1 else k          ; false ; DISCRETE
          x > 0                           ; true  ; DISCRETE
          abs(x)                          ; false ; CONTINUOUS
          x(0)                            ; false ; CONTINUOUS
          t                               ; false ; CONTINUOUS
          """)
  void factsAreKnown(String text, boolean isBoolean, Variability variability) {
    Expression expression = Samples.expression(text);

    assertThat(new Facts().isBoolean(expression)).isEqualTo(isBoolean);
    assertThat(new Facts().variability(expression)).isEqualTo(variability);
  }

  @Test
  void theTextIsAsWrittenUntilTheModelChanges() {
    Binary sum = (Binary) Samples.expression("(x+ 1)*2  +k");
    assertThat(Sources.text(sum)).isEqualTo("(x+ 1)*2  +k");
    assertThat(Sources.position(sum.getRight())).hasToString("m.ihdde:3:25");

    ((Binary) sum.getLeft()).setOperator(BinaryOperator.DIVIDE);

    assertThat(Sources.text(sum)).isEqualTo("(x + 1) / 2 + k");
  }

  @Test
  void textOverSeveralLinesIsGivenOnOne() {
    assertThat(Sources.text(Samples.expression("x // first\n  + k"))).isEqualTo("x + k");
  }
}

package org.ihdde.verified;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.ihdde.verified.Cases.assertHolds;
import static org.ihdde.verified.Cases.last;
import static org.ihdde.verified.Cases.model;

import java.math.BigDecimal;
import org.ihdde.model.Model;
import org.ihdde.solver.SolverException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A zero factor, or a term that cancels, does not hide that an expression has no value. */
class DomainTest {
  /** y falls through 0 at t = 1. */
  private static final String HEAD =
      "time 0 .. 2  parameter zero = 0  state x = 0  state y = 1  y' = -1\n";

  private static SolverException failureOfEnclose(Model model) {
    return catchThrowableOfType(
        SolverException.class, () -> Cases.enclose(model, Scenario.DEFAULT, 53));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "zero * log(y)",
        "zero / y",
        "sqrt(y) - sqrt(y)",
        "sqrt(y)^zero",
        "zero * y^0.3",
        "zero * asin(t)",
        "zero * tan(pi * t / 2)",
        "atan2(zero, y)",
        "exp(zero * (1 + 1 / y))"
      })
  void noProofPassesASingularity(String rate) {
    Model model = model(HEAD + "x' = " + rate);
    assertThat(failureOfEnclose(model).time()).isBetween(0.99, 1.0);
    Reachability reach = Reachability.of(model, Scenario.DEFAULT);
    assertThat(catchThrowableOfType(SolverException.class, () -> reach.run(box -> {})).time())
        .isBetween(0.5, 1.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1   | x' = 0  when zero * log(y) > 1 { }
          1   | x' = 0  when x * log(y) > 1 { }
          1   | x' = if x / y > 1 then 1 else 0
          1.5 | x' = 0  at 1.5 { x := zero * log(y) }
          1.5 | state z = -1  z' = z  x' = 0  at 1.5 { x := x * sqrt(z) }
          1.5 | state a = 1  state b = 1  a' = a  b' = b  x' = 0  at 1.5 { x := x / (a - b) }
          """)
  void noEventReadsWhatHasNoValue(double time, String declarations) {
    assertThat(failureOfEnclose(model(HEAD + declarations)).time()).isBetween(time - 0.01, time);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "parameter q = zero * log(zero)  x' = q",
        "parameter q = sqrt(zero - 1)^zero  x' = q",
        "parameter r in -1 .. 1  state z = zero / r  z' = 0  x' = 0"
      })
  void aConstantWithoutAValueIsRefused(String declarations) {
    Model model = model(HEAD + declarations);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Enclosure.of(model, Scenario.DEFAULT, 53));
    assertThatIllegalArgumentException().isThrownBy(() -> Reachability.of(model, Scenario.DEFAULT));
  }

  @Test
  void aDisturbanceMayNotReachASingularityThatCancels() {
    Reachability reach =
        Reachability.of(
            model(HEAD + "disturbance w in -1 .. 3  x' = zero * log(w)"), Scenario.DEFAULT);
    assertThat(catchThrowableOfType(SolverException.class, () -> reach.run(box -> {})))
        .hasMessageContaining("may not be positive");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          6.28318530717958647692528676655900576839 | atan2(zero, y - 2)
          0                                        | atan2(zero, y + 2)
          2                                        | 1 + zero * log(y + 2) + zero / (y - 2)
          """)
  void whatIsDefinedIsStillProven(BigDecimal value, String rate) {
    Model model = model(HEAD + "x' = " + rate);
    assertHolds(last(Cases.enclose(model, Scenario.DEFAULT, 53)).bounds().get(1), value);
    Bounds reached = last(Cases.boxes(Reachability.of(model, Scenario.DEFAULT))).bounds().get(0);
    assertHolds(reached, value);
    assertThat(reached.width()).isLessThan(new BigDecimal("1e-6"));
  }
}

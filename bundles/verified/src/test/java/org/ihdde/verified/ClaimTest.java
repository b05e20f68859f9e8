package org.ihdde.verified;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.ihdde.verified.Cases.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.ihdde.verified.Reachability.Stretch;
import org.ihdde.verified.Reachability.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bounds and claims for all times. */
class ClaimTest {
  private static final String SINE = "time 0 .. 4 state x = 0 state v = 1 x' = v v' = -x";

  private static Verdict prove(String declarations, String claim) {
    return Reachability.of(model(declarations), Scenario.DEFAULT)
        .withStep(BigDecimal.ONE)
        .withClaim(claim)
        .prove(box -> {});
  }

  @Test
  void theTubeHoldsThePeakBetweenTwoSteps() {
    List<Stretch> tube = new ArrayList<>();
    Reachability.of(model(SINE), Scenario.DEFAULT)
        .withStep(BigDecimal.ONE)
        .withTube(tube::add)
        .run(box -> {});
    assertThat(tube)
        .extracting(each -> each.from() + " " + each.to())
        .containsExactly("0 1", "1 2", "2 3", "3 4");
    Bounds peak = tube.get(1).bounds().get(0);
    assertThat(peak.upper().doubleValue()).isBetween(1.0, 1.001);
    assertThat(peak.lower().doubleValue()).isBetween(Math.sin(1) - 0.001, Math.sin(1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        SINE + "; x < 1.001",
        SINE + "; abs(x^2 + v^2 - 1) < 0.001",
        SINE + "; t < 1 or t > 2 or x > 0.84",
        SINE + "; t < 1 or x(t - 1) > -0.001",
        "time 0 .. 2 state x in 0 .. 1 bound x >= 0 x' = -1; x >= 0",
        "time 0 .. 2 state x in 0 .. 1 x' = 0 at 1 { x += 5 }; t < 1 or x > 4.9",
        "time 0 .. 2 state x in 0 .. 0.5 x' = 1 automaton a { mode low { goto high when x >= 1 } mode high { } }; a.low or x > 0.99"
      })
  void aTrueClaimIsProven(String declarations, String claim) {
    Verdict verdict = prove(declarations, claim);
    assertThat(verdict.proven()).isTrue();
    assertThat(verdict.violation()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        SINE + "; x < 0.95; 1.253235897503375",
        SINE + "; t < 1.23 or t > 1.23; 1.23",
        "time 0 .. 2 state x in 0 .. 1 x' = 0 at 2 { x += 5 }; x < 4; 2",
        "time 0 .. 2 state x in 0 .. 1 x' = -1; x < 0.9; 0",
        "time 0 .. 2 disturbance w in -1 .. 1 state x = 0 x' = w; x < 1.5; 1.5",
        // While it slides, the sign is the mixture 0.25.
        "time 0 .. 2 state x = 0.75 x' = 0.25 - sign(x); sign(x) < 0.1 or sign(x) > 0.9; 1"
      })
  void aFalseClaimIsRefutedByASimulation(String declarations, String claim, double time) {
    Verdict verdict = prove(declarations, claim);
    assertThat(verdict.doubt().orElseThrow().doubleValue()).isBetween(time - 1, time);
    assertThat(verdict.violation().orElseThrow().point().time()).isCloseTo(time, within(1e-6));
  }

  @Test
  void aClaimThatFailsForAnInstantIsNotProven() {
    String jump = "time 0 .. 2 state x in 0 .. 1 x' = 0 at 1 { x += 5 }";
    assertThat(prove(jump, "t > 1 or x < 4").proven()).isFalse();
    assertThat(prove("time 0 .. 2 state x in 0 .. 1 x' = -1", "x < 1").proven()).isFalse();
  }

  @Test
  void aRunOfNoLengthIsJudgedAtItsStart() {
    Reachability still = Reachability.of(model(SINE), Scenario.DEFAULT.withStop(BigDecimal.ZERO));
    assertThat(still.withClaim("v > 0.5").prove(box -> {}).proven()).isTrue();
    assertThat(still.withClaim("v < 0.5").prove(box -> {}).proven()).isFalse();
  }

  @Test
  void aClaimThatIsTooCloseHasNoViolation() {
    Verdict verdict =
        prove(
            "time 0 .. 1 disturbance w in -1 .. 1 state x = 0 state y = 0 x' = w y' = w",
            "x + w - y < 1.000000001");
    assertThat(verdict.proven()).isFalse();
    assertThat(verdict.violation()).isEmpty();
  }

  @Test
  void aRunThatStopsProvesNothingBeyond() {
    Verdict verdict = prove("time 0 .. 2 state x in 1 .. 1.25 x' = x^2", "x > 0");
    assertThat(verdict.failure()).isPresent();
    assertThat(verdict.doubt().orElseThrow().doubleValue()).isBetween(0.5, 0.8);
    assertThat(verdict.violation()).isEmpty();
  }

  @Test
  void aNumberIsNoClaim() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> prove(SINE, "x + 1"))
        .withMessageContaining("write a condition");
  }
}

package org.ihdde.verified;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.ihdde.verified.Cases.assertHolds;
import static org.ihdde.verified.Cases.last;
import static org.ihdde.verified.Cases.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.ihdde.model.Model;
import org.ihdde.solver.SolverException;
import org.ihdde.verified.Reachability.Box;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReachabilityFailureTest {
  private static final Model DRIFT =
      model("time 0 .. 1 disturbance w in -1 .. 1 state x in 0 .. 1 x' = w");

  @Test
  void aSetThatBlowsUpEndsTheRunWithTheBoxesSoFar() {
    List<Box> boxes = new ArrayList<>();
    Reachability blowUp =
        Reachability.of(model("time 0 .. 2 state x in 1 .. 1.25 x' = x^2"), Scenario.DEFAULT);
    SolverException failure =
        catchThrowableOfType(SolverException.class, () -> blowUp.run(boxes::add));
    assertThat(failure).hasMessageContaining("too large");
    assertThat(failure.time()).isBetween(0.75, 0.8).isEqualTo(last(boxes).time().doubleValue());
    for (Box box : boxes) {
      assertHolds(box.bounds().get(0), 1 / (1 - box.time().doubleValue()), 1e-12);
      assertHolds(box.bounds().get(0), 1 / (0.8 - box.time().doubleValue()), 1e-12);
    }
  }

  @Test
  void aSetThatHoldsASingularityEndsTheRun() {
    Reachability pole =
        Reachability.of(model("time 0 .. 2 state x in -1 .. 2 x' = 1 / x"), Scenario.DEFAULT);
    assertThatThrownBy(() -> pole.run(box -> {}))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("a divisor may be zero");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "x' = -x(t - x); does not take delays that vary: `x(t - x)` (test.ihdde:3:",
        "parameter p in 1 .. 2 x' = -x(t - p); does not take uncertain delays: `x(t - p)`",
        "x' = integral(s in 0 .. 1: s * x); does not take algebraic equations or integrals",
        "x' = -x(t - 1e-6); so short a delay would take more than 100000 steps: `x(t - 1e-6)`",
        "x' = -x'(t - 1); does not take derivatives in the past: `x'(t - 1)`",
        "x' = 1 when x > 2 after 1 { stop }; does not take delayed events: `when x > 2 after 1`",
        "parameter p in -1 .. 1 state y = abs(p) x' = y y' = 0; a branch depends on an uncertain value"
      })
  void aModelOutsideTheClassIsRefused(String declarations, String message) {
    Model model = model("time 0 .. 1 state x = 1\n" + declarations);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Reachability.of(model, Scenario.DEFAULT))
        .withMessageContaining(message);
  }

  @Test
  void badOptionsAreRefused() {
    Reachability drift = Reachability.of(DRIFT, Scenario.DEFAULT);
    assertThatIllegalArgumentException().isThrownBy(() -> drift.withOrder(4));
    assertThatIllegalArgumentException().isThrownBy(() -> drift.withStep(BigDecimal.ZERO));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> drift.withStep(new BigDecimal("1e-6")))
        .withMessageContaining("more than 100000 steps");
  }

  @Test
  void aValueThatIsSetReplacesItsRange() {
    Scenario fixed = Scenario.DEFAULT.withValue("w", BigDecimal.TEN).withValue("x", BigDecimal.ONE);
    Bounds end = last(Cases.boxes(Reachability.of(DRIFT, fixed))).bounds().get(0);
    assertHolds(end, BigDecimal.valueOf(11));
    assertThat(end.width().doubleValue()).isLessThan(1e-10);
  }

  @Test
  void aLongStepOfOrderOneDoesNotEndInCrawling() {
    String text =
        """
        model Wide time 0 .. 0.5
        parameter p in 0.771 .. 0.971  disturbance u in 0.5 .. 0.52  disturbance w in -1.68 .. 0.32
        state x = -0.4  state y in -0.19 .. -0.17
        x' = 0.79 * y^4 + 0.31 * y + u * cosh(0.22 * x) + w
        y' = -0.78 * p + 1.63 * x - (1.434 + ((0.828 + y^2)^0.903)^2)^-3
        """;
    List<Double> attempts = new ArrayList<>();
    Reachability wide =
        Reachability.of(Cases.parse(text), Scenario.DEFAULT.withMonitor(attempts::add));
    new Simulations(text)
        .assertWithin(Cases.boxes(wide.withOrder(1).withStep(new BigDecimal("0.5"))), 8);
    assertThat(attempts).hasSizeLessThan(50);
  }

  @Test
  void theMonitorCancels() {
    Reachability drift = Reachability.of(DRIFT, Scenario.DEFAULT.withMonitor(share -> share < 0.5));
    assertThatThrownBy(() -> drift.run(box -> {})).isInstanceOf(CancellationException.class);
  }
}

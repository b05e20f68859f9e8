package org.ihdde.verified;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ihdde.verified.Cases.assertHolds;
import static org.ihdde.verified.Cases.boxes;
import static org.ihdde.verified.Cases.last;
import static org.ihdde.verified.Cases.model;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Systems whose reachable sets are known exactly, so that the excess width can be measured. */
class ExactReachableSetTest {
  private static final String NOISE = "disturbance w in -1 .. 1 ";
  private static final String DECAY = "time 0 .. 2 " + NOISE + "state x = 0 x' = -x + w";
  private static final String OSCILLATOR =
      "time 0 .. 4 " + NOISE + "state x = 0 state y = 0 x' = y y' = -x + w";

  /** The integral of |sin| from 0 to 4. */
  private static final double SWING = 3 + Math.cos(4);

  /** Returns by how much the first state's final bounds are too wide, once they hold the set. */
  private static double excess(Reachability reachability, double lower, double upper) {
    Bounds bounds = last(boxes(reachability)).bounds().get(0);
    assertHolds(bounds, lower, 1e-15);
    assertHolds(bounds, upper, 1e-15);
    return bounds.width().doubleValue() - (upper - lower);
  }

  private static Reachability of(String declarations) {
    return Reachability.of(model(declarations), Scenario.DEFAULT);
  }

  /** Compares a step of 0.1 with one that is so many times shorter. */
  private static double measuredOrder(
      Reachability reachability, int ratio, double lower, double upper) {
    double coarse = excess(reachability.withStep(new BigDecimal("0.1")), lower, upper);
    double fine = excess(reachability.withStep(BigDecimal.valueOf(0.1 / ratio)), lower, upper);
    return Math.log(coarse / fine) / Math.log(ratio);
  }

  @ParameterizedTest
  @CsvSource({"2, 1", "3, 2"})
  void theExcessHasOneOrderLessThanTheLocalError(int local, double global) {
    double reach = 1 - Math.exp(-2);
    assertThat(measuredOrder(of(DECAY).withOrder(local), 4, -reach, reach))
        .isBetween(global - 0.1, global + 0.3);
    assertThat(measuredOrder(of(OSCILLATOR).withOrder(local), 4, -SWING, SWING))
        .isBetween(global - 0.1, global + 0.3);
  }

  /** At shorter steps or more noise, dropped terms of this nonlinear set would hide the order. */
  @Test
  void oneInputKeepsTheThirdOrderWhereItIsNotAdditive() {
    Reachability growth =
        of("time 0 .. 1 disturbance w in -0.05 .. 0.05 state x = 1 x' = (w - 1) * x").withOrder(3);
    assertThat(growth.warnings()).isEmpty();
    assertThat(measuredOrder(growth, 2, Math.exp(-1.05), Math.exp(-0.95))).isBetween(1.9, 2.3);
  }

  /** The zero approximation wraps each step's inputs in a box, whatever the step. */
  @Test
  void theFirstOrderKeepsAnExcessUnlessTheLogarithmicNormIsSharp() {
    String diagonal =
        "time 0 .. 1 " + NOISE + "state z = 0 state x = 0 state y = 0 x' = w y' = w z' = x - y";
    for (String step : new String[] {"0.1", "0.025"}) {
      assertThat(excess(of(diagonal).withOrder(1).withStep(new BigDecimal(step)), 0, 0))
          .isBetween(1.5, 2.5);
    }
    double reach = 1 - Math.exp(-2);
    assertThat(excess(of(DECAY).withOrder(1), -reach, reach)).isLessThan(1e-5);
  }

  @Test
  void theDefaultIsAsTightAsAnyOrder() {
    double chosen = excess(of(OSCILLATOR), -SWING, SWING);
    assertThat(chosen).isLessThan(SWING / 1000);
    for (int order = 1; order <= 3; order++) {
      assertThat(chosen)
          .isLessThanOrEqualTo(excess(of(OSCILLATOR).withOrder(order), -SWING, SWING));
    }
  }

  /** Here z is twice the area that two inputs sweep, which constant inputs leave at zero. */
  @ParameterizedTest
  @CsvSource({"1", "2", "3"})
  void theErrorBoundsCoverInputsThatDoNotCommute(int order) {
    Reachability area =
        of("time 0 .. 1 disturbance u in -1 .. 1 "
                + NOISE
                + "state z = 0 state x = 0 state y = 0 x' = u y' = w z' = x * w - y * u")
            .withOrder(order);
    // Holding u = 1 and turning w from -1 to 1 half way gives z = 1/2.
    assertThat(excess(area.withStep(BigDecimal.ONE), -0.5, 0.5)).isPositive();
    assertThat(area.warnings()).hasSize(order == 3 ? 1 : 0);
  }

  @Test
  void aSquaredDisturbanceOnlyPushesOneWay() {
    Reachability squared = of("time 0 .. 2 disturbance w in -1 .. 2 state x = 0 x' = w^2 - x");
    assertThat(excess(squared, 0, 4 * (1 - Math.exp(-2)))).isLessThan(1e-3);
  }

  @Test
  void anUncertainParameterStaysFixed() {
    Reachability swing = of("time 0 .. 2 * pi parameter p in -1 .. 1 state x = 0 x' = p * cos(t)");
    assertThat(excess(swing, 0, 0)).isLessThan(1e-4);
  }

  @Test
  void aStepTooLongForAFastDecayIsTakenInParts() {
    Reachability fast =
        of("time 0 .. 2 " + NOISE + "state x = 1 x' = w - 100 * x").withStep(new BigDecimal("0.5"));
    assertThat(boxes(fast))
        .extracting(box -> box.time().toString())
        .containsExactly("0", "0.5", "1", "1.5", "2");
    assertThat(excess(fast, -0.01, 0.01)).isLessThan(0.01);
  }
}

package org.ihdde.verified;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ihdde.verified.Cases.assertHolds;
import static org.ihdde.verified.Cases.boxes;
import static org.ihdde.verified.Cases.last;

import java.math.BigDecimal;
import java.util.List;
import org.ihdde.verified.Reachability.Box;
import org.ihdde.verified.Reachability.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every box holds what simulations reach. */
class ReachabilityTest {
  private static Reachability reachability(String text) {
    return Reachability.of(Cases.parse(text), Scenario.DEFAULT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"higgins-selkov", "reactor", "lotka-volterra", "jet-engine", "lorenz"})
  void thePublishedSystemsAreHeldTightly(String name) {
    List<String[]> reached =
        Cases.inclusion("bounds.csv")
            .lines()
            .filter(line -> line.startsWith(name + ","))
            .map(line -> line.split(",", -1))
            .toList();
    String text = Cases.inclusion(name + ".ihdde");
    Reachability reachability = reachability(text).withStep(new BigDecimal(reached.get(0)[1]));
    List<Box> boxes = boxes(reachability);
    new Simulations(text).assertWithin(boxes, 16);
    double volumeRatio = 1;
    for (String[] row : reached) {
      Bounds bounds = last(boxes).bounds().get(reachability.variables().indexOf(row[2]));
      double low = Double.parseDouble(row[3]);
      double high = Double.parseDouble(row[4]);
      assertHolds(bounds, low, 2e-6);
      assertHolds(bounds, high, 2e-6);
      volumeRatio *= (high - low) / bounds.width().doubleValue();
    }
    assertThat(Math.pow(volumeRatio, 1.0 / reached.size())).isGreaterThan(0.85);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void vanDerPolIsHeldAtEachOrder(int order) {
    String text = Cases.example("van-der-pol");
    List<Box> boxes = boxes(reachability(text).withOrder(order));
    assertThat(last(boxes).time()).isEqualByComparingTo("3");
    new Simulations(text).assertWithin(boxes, 16);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        // Ranges that only splitting can handle
        "state x in 0.1 .. 10 x' = -log(x)",
        "state x in -3 .. 3 x' = sin(x)",
        "state x in 1.1 .. 1.5 state y in 0.9 .. 1.1 x' = 3 * x * (1 - y) y' = y * (x - 1)",
        // An uncertain parameter, also in a start value, and the time
        "parameter p in 0.9 .. 1.1 state x = p state y = 0 x' = y y' = -p * x + sin(3 * t)",
        // Disturbances that enter nonlinearly
        "disturbance w in -0.2 .. 0.1 state x = 1 x' = -sin(x + w) + w^2 * x",
        "disturbance u in 1 .. 1.2 disturbance w in -1 .. 1 state x = 1 x' = u * w / 9 - x / (u + x)",
        "disturbance w in 0.8 .. 1.2 state x in 0 .. 0.1 x' = exp(w) * (1 - tanh(x)) - sqrt(1 + x)",
        // Inputs that do not commute
        """
        disturbance u in -0.1 .. 0.1 disturbance w in -0.1 .. 0.1 state x = 1 state y = 0
        x' = y + u + x * w  y' = -x + w
        """
      })
  void otherKindsOfModelAreHeld(String declarations) {
    String text = "model Test time 0 .. 2 " + declarations;
    new Simulations(text).assertWithin(boxes(reachability(text)), 24);
  }

  @Test
  void samplesStayInTheBoxesAndDiffer() {
    Reachability reachability = reachability(Cases.example("van-der-pol"));
    List<Box> boxes = boxes(reachability);
    List<List<Sample>> paths = reachability.samples(5, boxes.stream().map(Box::time).toList());
    assertThat(paths).hasSize(5).doesNotHaveDuplicates();
    for (List<Sample> path : paths) {
      assertThat(path).hasSameSizeAs(boxes);
      for (int k = 0; k < path.size(); k++) {
        assertHolds(boxes.get(k).bounds().get(0), path.get(k).values().get(0), 1e-9);
        assertHolds(boxes.get(k).bounds().get(1), path.get(k).values().get(1), 1e-9);
      }
    }
  }
}

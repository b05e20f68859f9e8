package org.ihdde.verified;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ihdde.verified.Cases.boxes;
import static org.ihdde.verified.Cases.last;
import static org.ihdde.verified.Cases.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ihdde.solver.SolverException;
import org.ihdde.verified.Reachability.Box;
import org.ihdde.verified.Reachability.Stretch;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sets that pass switches, events and delays are held, and tightly. */
class HybridReachTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        // Kinks, with the set on both sides
        "state x in -1 .. 1 x' = -abs(x); -2.718281828459045; 0.36787944117144233; 0.02",
        "state x in -3 .. 2 x' = -min(max(x, -1), 1); -2; 1; 0.02",
        "disturbance w in -0.5 .. 0.5 state x = 2 x' = w - min(x, 0.25); 1.25; 2.25; 0.001",
        // A set that has crossed in part, or is cut by a switch from the start
        "state x in 0 .. 1 x' = 1 when x > 1.5 { x := 5 }; 1; 5.5; 1e-6",
        "state x in -2 .. 1 x' = if x > 0 then 2 else 1; -1; 3; 1e-6",
        "parameter p in 0.25 .. 0.5 state x = 0 x' = if t < p then 0 else 2; 1; 1.5; 1e-6",
        "parameter p in 0.25 .. 0.5 state x = 0 state v = 0 x' = v v' = 0 at p { v := 2 }; 1; 1.5; 1e-6",
        // Sliding, rest on a bound, a table, and the last values of what stops
        "state x in 0.5 .. 2 x' = -sign(x); 0; 1; 1e-6",
        "disturbance w in -0.25 .. 0.25 state x in 0.25 .. 0.5 x' = w - sign(x); 0; 0; 1e-6",
        "state x in 0.3 .. 0.5 state v = 0 x' = v v' = -x - 0.4 * sign(v); 0.3; 0.45403023058681397; 1e-5",
        "state x in 0 .. 1.5 bound x >= 0 x' = -1; 0; 0.5; 1e-6",
        "table held f = [0: 1, 1: 2, 2: 4] state x in 0 .. 0.5 x' = f(x); 1; 2; 1e-6",
        "state x in 0 .. 1 x' = 1 at 0.5 { x += 1  stop }; 1.5; 2.5; 1e-6",
        // Delays, with an uncertain past, an uncertain jump in it, and a disturbance
        "state x in 1 .. 2 x' = -x(t - 0.5); 0.125; 0.25; 1e-6",
        "parameter p in 0.1 .. 0.2 state x = 0 discrete d = 0 at p { d := 1 } x' = d(t - 0.5); 0.3; 0.4; 1e-6",
        "disturbance w in -1 .. 1 state x = 0 state y = 0 y' = w x' = y(t - 0.5); -0.125; 0.125; 0.02",
        "state x in 0.2 .. 0.3 x' = -sign(x(t - 0.5)); -0.3; -0.2; 1e-6"
      })
  void theEndIsAKnownInterval(String declarations, double lower, double upper, double excess) {
    Reachability reachability =
        Reachability.of(model("time 0 .. 1 " + declarations), Scenario.DEFAULT);
    Bounds end = last(boxes(reachability)).bounds().get(0);
    assertThat(end.lower().doubleValue()).isBetween(lower - excess, lower + 1e-15);
    assertThat(end.upper().doubleValue()).isBetween(upper - 1e-15, upper + excess);
  }

  @ParameterizedTest
  @CsvSource({
    "uncertain-ball, 1.5",
    "thermostat, 1.5",
    "tangential, 1.5",
    "delayed-car, 2",
    "delayed-thermostat, 2"
  })
  void theFinalWidthsAreNearThoseOfSimulations(String name, double factor) {
    String text = Cases.inclusion(name + ".ihdde");
    List<Stretch> tube = new ArrayList<>();
    Reachability reachability =
        Reachability.of(Cases.parse(text), Scenario.DEFAULT).withTube(tube::add);
    List<Box> boxes = boxes(reachability);
    new Simulations(text).assertWithin(boxes, tube, 24);
    List<List<Reachability.Sample>> samples =
        reachability.samples(256, List.of(last(boxes).time()));
    for (int i = 0; i < reachability.variables().size(); i++) {
      int state = i;
      List<Double> ends = samples.stream().map(path -> last(path).values().get(state)).toList();
      assertThat(last(boxes).bounds().get(i).width().doubleValue())
          .isLessThan(factor * (Collections.max(ends) - Collections.min(ends)));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "state x in -1 .. 1 x' = sign(x); not unique",
        "disturbance w in -1 .. 1 state x = 0 x' = if w > 0 then 1 else 0; `w > 0`",
        "disturbance w in -1 .. 1 state x = 0.5 x' = w when x < 0 { x := 1 }; to which side the solution leaves a surface: `x < 0`",
        "state x = 0 x' = tan(t); blows up or meets a singularity"
      })
  void whatNoProofCoversStopsTheRun(String declarations, String cause) {
    Reachability reachability =
        Reachability.of(model("time 0 .. 2 " + declarations), Scenario.DEFAULT);
    assertThatThrownBy(() -> boxes(reachability))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining(cause);
  }
}

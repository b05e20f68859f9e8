package org.ihdde.estimation;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.junit.jupiter.api.Test;

class BadInputTest {
  private static final Problem DECAY =
      Lab.model("parameter k = 1  state x = 1  x' = -k * x  output y = 2 * x");
  private static final List<Measurement> DATA = List.of(new Measurement("x", 1, 0.5));

  private static void assertRefused(Runnable action, String cause) {
    assertThatIllegalArgumentException().isThrownBy(action::run).withMessageContaining(cause);
  }

  @Test
  void unknowns() {
    assertRefused(Lab.fit(DECAY, DATA)::run, "nothing to estimate");
    assertRefused(Lab.fit(DECAY, DATA, "q")::run, "`q` cannot be estimated");
    assertRefused(Lab.fit(DECAY, DATA, "y")::run, "`y` cannot be estimated");
    assertRefused(Lab.fit(DECAY, DATA, "k", "k")::run, "`k` is estimated twice");
    assertRefused(() -> new Unknown("k", 2, 1), "no room");
  }

  @Test
  void measurements() {
    assertRefused(Lab.fit(DECAY, List.of(), "k")::run, "no measurement");
    assertRefused(Lab.fit(DECAY, List.of(new Measurement("z", 1, 1)), "k")::run, "no variable `z`");
    assertRefused(
        Lab.fit(DECAY, List.of(new Measurement("x", -1, 1)), "k")::run, "before the start");
    assertRefused(() -> new Measurement("x", 1, Double.NaN), "not finite");
    assertRefused(() -> new Measurement("x", 1, 1, OptionalDouble.of(0)), "must be positive");
  }

  @Test
  void experiments() {
    Experiment one = new Experiment("one", DECAY, Settings.DEFAULT, DATA);

    assertRefused(new Fit(Lab.unknowns("k"), List.of())::run, "no experiment");
    assertRefused(new Fit(Lab.unknowns("k"), List.of(one, one))::run, "the name `one`");
    assertRefused(
        new Fit(Lab.unknowns("k"), List.of(one.withFixed(List.of("k"))))::run,
        "cannot be a shared unknown");
  }

  @Test
  void options() {
    Fit fit = Lab.fit(DECAY, DATA, "k");

    assertRefused(() -> fit.withNoise(Map.of("x", -1.0)), "must be positive");
    assertRefused(fit.withNoise(Map.of("z", 1.0))::run, "no variable `z`");
    assertRefused(() -> fit.withStarts(0), "at least 1");
  }
}

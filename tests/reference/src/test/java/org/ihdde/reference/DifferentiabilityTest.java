package org.ihdde.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Sensitivities;
import org.ihdde.solver.SensitivityRequest;
import org.ihdde.solver.Settings;
import org.ihdde.solver.SolverException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A derivative is right, or the run says why there is none. Each is that of x by p, at p = 1. */
class DifferentiabilityTest {
  private static final SensitivityRequest REQUEST =
      new SensitivityRequest(List.of("x"), List.of("p"));

  private static Problem model(String text) {
    return Problems.of(
        (text.startsWith("time") ? "" : "time 0 .. 3\n") + text + "\nparameter p = 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          4    | time 0 .. 2 * p  state x = 0  x' = t
          -1   | time p .. 3  state x = 0  x' = t
          -3   | time p .. 3.5  state x = 0  x' = 2  every 1 { x += t - 1.5 * p }
          1    | state x = 0  x' = 1  when x > p { stop }
          2    | state y = 0  y' = 1  output x = t^2  when y > p { stop }
          -6   | state x = 0  discrete n = 0  x' = n  every 1.2 * p from 0.2 * p + 0.2 { n += 10 / 7 }
          -1   | state x = 0  x' = 0  at 0.5 { x += 1 - p }
          -2   | state y = 0  y' = 0  state x = 0  x' = y(t - 0.5)  at 0.5 { y += 1 - p }
          0.5  | state x = 0  state y = 0  y' = 0  history y = if t < p - 1.5 then 0.5 else 0  x' = y(t - 1)
          -0.5 | state x = 0  state y = 0  y' = 0  history y = p * t  x' = y(t - 1)
          -1   | state x = 0  state y = 1  y' = 0  history y = 0  x' = y(t - p) + 3 * y(t - 2)
          -3   | state x = 0  state y = 1  y' = 0  history y = 0  x' = y(t - p) + y(t - 2 * p)
          -1   | state x = 0  state y = 1  y' = 0  history y = 0  x' = y(t - p) + 5 * y(t - 1)
          -1   | state x = 0  state y = 1  y' = 0  history y = 0  x' = y(t - p)  at 1 { x += 4 }
          -1   | state x = 0  x' = (if t > p then 1 else 0) + (if t > 1 then 2 else 0)
          -1   | state x = 0  discrete a = 0  discrete b = 0  x' = a + 2 * b  at p { a += 1 }  at 1 { b += 1 }
          -1   | state x = 0  discrete a = 0  discrete b = 0  x' = a(t - 1) + 2 * b(t - 0.5)  at p { a += 1 }  at 1 { b += 1 }
          -3   | state x = 0  state y = 0  y' = 1  x' = y(t - p + 1)
          -6   | state x = 0  state y = 1  y' = 0  history y = 0  at 1 { y += 5 }  x' = y(t - p + 1)
          0    | state x = p  x' = if x > 0 then -1 else 0
          0    | state x = p  x' = if x > 0 then -sqrt(x) else 0
          3    | state x = 0  x' = if t > 5 then abs(p - 1) else abs(p)
          2    | discrete n = 0  at 1 { n := p }  state x = 0  x' = if n >= p then p else 0
          2.25 | state y = 0  y' = p  state x = 0  x' = sqrt(y^2) / 2
          -1   | state x = 0  input u = 0  discrete n = 0  x' = n  when t > p { u0 := 1 }  discrete u0 = 0  when u0 == 1 { n := 1 }
          """)
  void isExact(double expected, String text) {
    for (boolean adjoint : new boolean[] {false, true}) {
      Sensitivities found =
          SensitivityTest.differentiate(model(text), Problems.TIGHT, REQUEST.withAdjoint(adjoint));

      assertThat(found.derivative(0, 0, 0)).isCloseTo(expected, within(1e-6));
    }
  }

  /** An error d in y at its peak gives 2 sqrt(2 d), so six digits of this take thirteen of y. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aKinkThatIsGrazedHasNoEffect(boolean adjoint) {
    Sensitivities found =
        SensitivityTest.differentiate(
            model("state y = 0  y' = cos(t)  state x = 0  x' = max(0, y - p)"),
            Settings.DEFAULT.withTolerances(1e-14, 1e-16),
            REQUEST.withAdjoint(adjoint));

    assertThat(found.derivative(0, 0, 0)).isCloseTo(0, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1.5708 | grazes    | state x = 0  x' = cos(t)  when x >= p { x := 0 }
          1.5708 | grazes    | state x = 0  x' = cos(t)  when x >= p - 1e-13 { x := 0 }
          1.5708 | grazes    | state x = 0  x' = if sin(t) > p then 1 else 0
          1      | order     | state x = 1  x' = 0  at p { x += 1 }  at 1 { x := 2 * x }
          1      | order     | state x = 1  x' = 1  at p { x := 2 * x }  at 1 { x := 3 * x }
          1      | order     | state x = 0  x' = (1 + sign(t - p)) * (1 + sign(t - 1)) / 4
          1      | order     | state x = 0  state y = 1  y' = 0  history y = 0  x' = y(t - p)  at 1 { x := x / 2 }
          3      | stop time | state x = 0  x' = 0  every p { x += 1 }
          3      | stop time | state x = 0  x' = if t > 3 * p then 1 else 0
          0      | start     | state x = 0  x' = 1  at p - 1 { x += 1 }
          0      | starts    | state x = p  x' = if x > 1 then 1 else 2
          1      | lands     | state x = 5  x' = if x > 1 then 1 else 2  at 1 { x := p }
          0      | rests     | state x = p - 1  x' = -abs(x)
          0      | edge      | state x = 0  x' = abs(p - 1)
          0      | edge      | parameter q = max(p, 1)  state x = q  x' = 0
          2      | edge      | discrete n = 0  every 1 { n += 1 }  state x = 0  x' = if n >= 2 * p then 1 else 0
          1      | edge      | state x = 0  x' = 0  at 1 { x := floor(3 * p) }
          1      | rests     | state y = 0.5  y' = 0  at 1 { y := p }  state x = 0  x' = floor(y) * (t - 1)
          0      | starts    | state x = 1  x' = if t >= p - 1 then 0 else x(t - x)
          1      | slides    | state x = p  x' = -sign(x)
          0      | neutral   | state x = 0  x' = p + x'(t - 1) / 2
          0      | infinite  | state x = 0  x' = sqrt(p - 1)
          """)
  void isRefusedWithTimeAndCause(double time, String cause, String text) {
    for (boolean adjoint : new boolean[] {false, true}) {
      for (Settings settings : List.of(Settings.DEFAULT, Problems.TIGHT)) {
        Sensitivities found = Sensitivities.of(model(text), settings, REQUEST.withAdjoint(adjoint));

        assertThat(found.rows()).isZero();
        SolverException failure = found.failure().orElseThrow();
        assertThat(failure).hasMessageContaining(cause);
        assertThat(failure.reason()).isEqualTo(SolverException.Reason.NOT_DIFFERENTIABLE);
        assertThat(failure.time()).isCloseTo(time, within(0.01));
      }
    }
  }

  @Test
  void isOneSidedWithANoteWhereASwitchMeetsARequestedTime() {
    Problem problem = model("state x = 0  x' = if t > p then 2 else 0");
    Sensitivities found =
        SensitivityTest.differentiate(problem, Settings.DEFAULT, REQUEST.withTimes(0.5, 1, 2));

    assertThat(
            List.of(
                found.derivative(0, 0, 0), found.derivative(1, 0, 0), found.derivative(2, 0, 0)))
        .containsExactly(0.0, -2.0, -2.0);
    assertThat(found.notes()).singleElement().asString().contains("t = 1.0", "t > p");
  }

  @Test
  void isOneSidedOnRequestWhereTheOrderMatters() {
    Problem problem = model("state x = 0  x' = (1 + sign(t - p)) * (1 + sign(t - 1)) / 4");
    Sensitivities found =
        SensitivityTest.differentiate(problem, Settings.DEFAULT, REQUEST.withOneSided(true));

    assertThat(found.derivative(0, 0, 0)).isIn(0.0, -1.0);
    assertThat(found.notes()).singleElement().asString().contains("order");
  }
}

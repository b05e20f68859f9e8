package org.ihdde.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.ihdde.solver.Method;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;

/**
 * Generated linear models against the method of steps. All their times are tenths, so that events
 * meet each other and breaking points, up to rounding.
 */
class LinearModelProperties {
  private static final int STATES = 2;
  private static final int TICKS = 30;
  private static final double TICK = 0.1;

  record Term(int target, int source, int lag, double gain, boolean neutral) {}

  /** Sets a state to a multiple of another plus a constant, once or periodically. */
  record Impulse(int tick, boolean periodic, boolean located, int target, int source, double gain) {
    boolean firesAt(int now) {
      return (periodic && !located) ? (now > 0 && now % tick == 0) : now == tick;
    }

    String head() {
      String time = String.valueOf(tick / 10.0);
      return located ? "when clock >= " + time : (periodic ? "every " : "at ") + time;
    }
  }

  record Model(double before, List<Term> terms, List<Impulse> impulses) {
    String text() {
      StringBuilder text = new StringBuilder("time 0 .. 3  state clock = 0  clock' = 1\n");
      for (int i = 0; i < STATES; i++) {
        text.append("state x%d = 1  history x%d = %s  x%d' = 0".formatted(i, i, before, i));
        for (Term term : terms) {
          if (term.target == i) {
            text.append(
                " + %s * x%d%s(t - %s)"
                    .formatted(term.gain, term.source, term.neutral ? "'" : "", term.lag / 10.0));
          }
        }
        text.append('\n');
      }
      for (Impulse impulse : impulses) {
        text.append(
            "%s { x%d := %s * x%d + 0.5 }\n"
                .formatted(impulse.head(), impulse.target, impulse.gain, impulse.source));
      }
      return text.toString();
    }

    /** Returns the Taylor coefficients of each state on each tick, by powers of its fraction. */
    List<double[][]> solve() {
      List<double[][]> pieces = new ArrayList<>();
      double[] x = {1, 1};
      for (int tick = 0; tick <= TICKS; tick++) {
        fire(x, tick, false);
        fire(x, tick, true);
        double[][] piece = new double[STATES][TICKS + 3];
        for (Term term : terms) {
          double[] past =
              tick < term.lag ? new double[] {before} : pieces.get(tick - term.lag)[term.source];
          for (int k = term.neutral ? 1 : 0; k < Math.min(past.length, TICKS + 2); k++) {
            piece[term.target][term.neutral ? k : k + 1] +=
                term.gain * past[k] * (term.neutral ? 1 : TICK / (k + 1));
          }
        }
        for (int i = 0; i < STATES; i++) {
          piece[i][0] = x[i];
          x[i] = valueAt(piece[i], 1);
        }
        pieces.add(piece);
      }
      return pieces;
    }

    private void fire(double[] x, int tick, boolean located) {
      for (Impulse impulse : impulses) {
        if (impulse.located == located && impulse.firesAt(tick)) {
          x[impulse.target] = impulse.gain * x[impulse.source] + 0.5;
        }
      }
    }
  }

  private static double valueAt(double[] piece, double fraction) {
    double value = 0;
    for (int k = piece.length - 1; k >= 0; k--) {
      value = value * fraction + piece[k];
    }
    return value;
  }

  @Provide
  Arbitrary<Model> models() {
    Arbitrary<Integer> state = Arbitraries.integers().between(0, STATES - 1);
    Arbitrary<Double> gain = Arbitraries.integers().between(-8, 8).map(eighths -> eighths / 8.0);
    Arbitrary<Boolean> seldom = Arbitraries.of(false, false, false, true);
    Arbitrary<Term> term =
        Combinators.combine(state, state, Arbitraries.integers().between(1, 12), gain, seldom)
            .as(
                (to, from, lag, g, neutral) ->
                    new Term(to, from, lag, neutral ? g / 2 : 2 * g, neutral));
    Arbitrary<Impulse> impulse =
        Combinators.combine(
                Arbitraries.of(2, 3, 6, 9, 12, 18, 30), seldom, seldom, state, state, gain)
            .as(Impulse::new);
    return Combinators.combine(
            Arbitraries.of(0.0, 1.0),
            term.list().ofMinSize(1).ofMaxSize(5),
            impulse.list().ofMaxSize(5))
        .as(Model::new);
  }

  @Property(tries = 300, seed = "20261218")
  void defaultMethodFollowsTheExactSolution(@ForAll("models") Model model) {
    check(model, Settings.DEFAULT.withTolerances(1e-10, 1e-11), 1e-8);
  }

  @Property(tries = 60, seed = "20261219")
  void implicitMethodsFollowItToo(
      @ForAll("models") Model model, @ForAll("implicit") Method method) {
    // Their clock is only as exact as Newton's method, so its events would not meet the others.
    List<Impulse> timed = model.impulses.stream().filter(impulse -> !impulse.located).toList();
    check(
        new Model(model.before, model.terms, timed),
        Settings.DEFAULT.withMethod(method).withTolerances(1e-7, 1e-7),
        1e-5);
  }

  @Provide
  Arbitrary<Method> implicit() {
    return Arbitraries.of(Method.RADAU, Method.RADAU3, Method.LOBATTO4);
  }

  private static void check(Model model, Settings settings, double margin) {
    Problem problem = Problems.of(model.text());
    List<double[][]> pieces = model.solve();
    Simulation run = Simulation.start(problem, settings);
    for (int half = 0; half <= 2 * TICKS; half++) {
      run.advanceTo(half / 20.0);
      for (int i = 0; i < STATES; i++) {
        double exact = valueAt(pieces.get(half / 2)[i], half % 2 * 0.5);
        assertThat(run.value(problem.indexOf("x" + i)))
            .as("x%d at %s in%n%s", i, half / 20.0, model.text())
            .isCloseTo(exact, within(margin * (1 + Math.abs(exact))));
      }
    }
  }
}

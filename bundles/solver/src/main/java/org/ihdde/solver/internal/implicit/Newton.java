package org.ihdde.solver.internal.implicit;

import java.util.Arrays;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.jacobian.CoupledSystem;
import org.ihdde.solver.internal.past.Step;
import org.ihdde.solver.internal.step.Stepper.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * Solves collocation equations by simplified Newton iterations. The unknown is the step's
 * polynomial itself, so a delay that reaches into the step always reads the current iterate.
 */
final class Newton {
  /** Gives the step in hand the polynomial that the iteration starts from. */
  interface Start {
    void begin();
  }

  /** The largest value that each term's basis function takes in the step. */
  static final double[] TERM_SIZES = {1, 0.25, 0.148, 0.0625, 0.0346, 0.0156, 0.0084};

  final ModalSystem modal;

  /** How many iterations the last solution took, and by what factor the last one gained. */
  int iterations;

  double rate;

  private final Workspace space;
  private final Collocation scheme;
  private final Dynamics dynamics;
  private final JacobianCache cache;
  private final Step step;
  private final int n;
  private final int stages;

  /** How near the solution an iteration must be if it gains nothing any more. */
  private final double stalled;

  private final @Nullable GeneratedIteration generated;
  private @Nullable CoupledSystem coupled;

  /** Rises when the simplified iteration fails on a short delay, and fades with each attempt. */
  private int failureScore;

  /** Whether the last iteration has only begun to move a state from zero, through another. */
  private boolean spreading;

  Newton(Workspace space, Collocation scheme) {
    this.space = space;
    this.scheme = scheme;
    dynamics = space.dynamics;
    cache = space.cache;
    step = space.step;
    n = space.states;
    stages = scheme.nodes.length;
    stalled =
        (space.tolerance.fixedStep ? NewtonThresholds.FIXED_STEP_NOISE : NewtonThresholds.NOISE)
            * space.rounding;
    modal = new ModalSystem(cache, scheme.spectrum);
    generated = GeneratedIteration.of(space, scheme, modal);
  }

  /**
   * Finds the polynomial. If it does, {@link #modal} is ready for use.
   *
   * @param goal the error that may remain, in units of the tolerance
   */
  Outcome solve(Start start, double goal) {
    start.begin();
    boolean needed =
        failureScore >= NewtonThresholds.COUPLED_SCORE && cache.jacobian.overlaps(step.size);
    failureScore = Math.max(0, failureScore - 1);
    Outcome outcome = needed ? iterateCoupled(goal) : iterateSimplified(start, goal);
    if (!needed && (outcome == Outcome.REJECTED || iterations > NewtonThresholds.MOST_ITERATIONS)) {
      boolean overlaps = cache.jacobian.overlaps(step.size);
      // One failure is mended more cheaply by a shorter step.
      boolean worthwhile = space.tolerance.fixedStep || (overlaps && failureScore > 0);
      if (outcome == Outcome.REJECTED && worthwhile) {
        start.begin();
        outcome = iterateCoupled(goal);
      }
      failureScore += overlaps ? NewtonThresholds.FAILURE_SCORE : 0;
    }
    if (outcome != Outcome.ACCEPTED) {
      failureScore = Math.min(failureScore, NewtonThresholds.FAILURE_SCORE);
      cache.discard();
      dynamics.past.aimAt(step.end);
      for (double[] residual : space.residuals) {
        Arrays.fill(residual, 0);
      }
    }
    return outcome;
  }

  private Outcome iterateSimplified(Start start, double goal) {
    boolean fresh = cache.update();
    Outcome outcome = iterate(null, goal);
    if (outcome != Outcome.REJECTED || fresh) {
      return outcome;
    }
    start.begin();
    cache.renew();
    return iterate(null, goal);
  }

  private Outcome iterateCoupled(double goal) {
    if (coupled == null) {
      coupled = new CoupledSystem(cache.jacobian, scheme.nodes, scheme.shapes);
    }
    for (int stage = 0; stage < stages; stage++) {
      cache.evaluateAt(scheme.nodes[stage]);
      coupled.enter(stage, step.size);
    }
    cache.renew();
    return coupled.decompose() ? iterate(coupled, goal) : Outcome.REJECTED;
  }

  private Outcome iterate(@Nullable CoupledSystem exact, double goal) {
    Outcome outcome = converge(exact, goal);
    // Even after an exact iteration, the error estimate relies on the one Jacobian.
    boolean relied = exact == null || !space.tolerance.fixedStep;
    boolean misled = outcome == Outcome.ACCEPTED && relied && cache.overstates(space.weights);
    return misled ? Outcome.REJECTED : outcome;
  }

  private Outcome converge(@Nullable CoupledSystem exact, double goal) {
    if (!modal.prepare()) {
      return Outcome.REJECTED;
    }
    int most =
        space.tolerance.fixedStep
            ? NewtonThresholds.MOST_FIXED_STEP_ITERATIONS
            : NewtonThresholds.MOST_ITERATIONS;
    double last = Double.POSITIVE_INFINITY;
    rate = 0;
    GeneratedIteration quick = exact == null ? generated : null;
    if (quick != null) {
      quick.begin();
    }
    for (iterations = 1; iterations <= most; iterations++) {
      if (!(quick != null && quick.iterate()) && !iterateOnce(exact)) {
        return Outcome.NOT_FINITE;
      }
      double change = measure(goal);
      if (change <= space.rounding) {
        return Outcome.ACCEPTED;
      }
      rate = change / last;
      last = change;
      if (iterations > 1
          && change <= Math.max(NewtonThresholds.LARGEST_LAST_CHANGE, stalled)
          && change * rate <= goal * (1 - rate)) {
        return Outcome.ACCEPTED;
      }
      if (change
          <= (rate > 0.9 ? stalled : rate > 0.5 ? NewtonThresholds.NOISE * space.rounding : 0)) {
        return Outcome.ACCEPTED;
      }
      if (!(change < Double.POSITIVE_INFINITY) || diverges(change, goal, most)) {
        break;
      }
    }
    return Outcome.REJECTED;
  }

  private boolean diverges(double change, double goal, int most) {
    if (change <= stalled || spreading) {
      return false;
    }
    // The second change may still be large, where one state has only now begun to move another.
    if (iterations <= 2) {
      return rate > 2;
    }
    for (int left = most - iterations; left >= 0 && change > goal; left--) {
      change *= rate;
    }
    return change > Math.max(goal, NewtonThresholds.NOISE * space.rounding);
  }

  /**
   * Changes the polynomial's terms, and writes how far each state has moved. Returns false if a
   * derivative is not finite, and leaves its stage in the frame.
   */
  private boolean iterateOnce(@Nullable CoupledSystem exact) {
    if (!evaluateResiduals()) {
      return false;
    }
    double[][] changes = space.residuals;
    if (exact == null) {
      scheme.toModes.apply(changes, changes, n);
      modal.solve(changes);
      scheme.fromModes.apply(changes, changes, n);
    } else {
      exact.solve(changes);
      scheme.fromNodes.apply(changes, changes, n);
    }
    for (int i = 0; i < n; i++) {
      double moved = 0;
      for (int m = 0; m < scheme.degree; m++) {
        double change = changes[m][i];
        space.terms[m][i] += change;
        moved += TERM_SIZES[m] * Math.abs(change);
      }
      space.moves[i] = moved;
    }
    return true;
  }

  private boolean evaluateResiduals() {
    double[] start = step.coefficients[0];
    double[] y = dynamics.frame.values;
    double scale = 1 / step.size;
    scheme.values.apply(space.terms, space.increments, n);
    scheme.slopes.apply(space.terms, space.residuals, n);
    for (int stage = 0; stage < stages; stage++) {
      double[] increment = space.increments[stage];
      for (int i = 0; i < n; i++) {
        y[i] = start[i] + increment[i];
      }
      double[] derivative = space.derivatives[stage];
      dynamics.evaluate(space.step.timeAt(scheme.nodes[stage]), derivative);
      double[] residual = space.residuals[stage];
      double check = 0;
      for (int i = 0; i < n; i++) {
        residual[i] = derivative[i] - scale * residual[i];
        check += 0 * derivative[i];
      }
      if (check != 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns about how far the last iteration has moved the polynomial, in tolerances. */
  private double measure(double goal) {
    double[][] terms = space.terms;
    double[] start = step.coefficients[0];
    double timeRounding = space.timeRounding();
    double[] noise = dynamics.scales.noise;
    double leak = dynamics.sliding.active() ? leak(space.residuals[0]) : 0;
    double largest = 0;
    double check = 0;
    spreading = false;
    for (int i = 0; i < n; i++) {
      double moved = space.moves[i];
      double allowed = space.allowed(i, start[i], terms[0][i], timeRounding);
      space.weights[i] = 1 / allowed;
      spreading |=
          space.tolerance.risesFromZero(start[i], terms[0][i])
              && moved > 0.5 * Math.abs(terms[0][i]);
      moved = (moved < noise[i] ? 0 : moved) * space.weights[i];
      check += 0 * moved;
      if (space.derivatives[0][i] == step.slope[i]
          && straighten(i, 1e-3 * goal * allowed + leak)
          && leak > 0) {
        continue;
      }
      if (moved > largest) {
        largest = moved;
        space.worst = i;
      }
    }
    step.polynomialChanged();
    return largest + check;
  }

  /** While sliding the Jacobian's terms cancel, and leave this much of a change in any state. */
  private double leak(double[] changes) {
    double largest = 0;
    for (int i = 0; i < n; i++) {
      largest = Math.max(largest, Math.abs(changes[i]));
    }
    return NewtonThresholds.NOISE * Frame.ROUNDING * largest;
  }

  /**
   * Rids a state with a constant derivative of the rounding errors that other states leak into it,
   * so that clocks are exact and what rests on a surface stays there. Returns whether it did.
   */
  private boolean straighten(int i, double negligible) {
    double[][] terms = space.terms;
    double line = step.size * step.slope[i];
    double bend = Math.abs(terms[0][i] - line);
    for (int m = 1; m < scheme.degree; m++) {
      bend += TERM_SIZES[m] * Math.abs(terms[m][i]);
    }
    boolean straight =
        bend <= negligible + NewtonThresholds.NOISE * Frame.ROUNDING * Math.abs(line);
    for (int stage = 1; stage < stages; stage++) {
      straight &= space.derivatives[stage][i] == step.slope[i];
    }
    for (int m = 0; straight && m < scheme.degree; m++) {
      terms[m][i] = m == 0 ? line : 0;
    }
    return straight;
  }

  void transfer(Transfer transfer) {
    failureScore = transfer.index(failureScore);
  }
}

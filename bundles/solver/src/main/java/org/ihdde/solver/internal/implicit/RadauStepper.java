package org.ihdde.solver.internal.implicit;

import java.util.function.DoubleSupplier;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.past.Step;
import org.ihdde.solver.internal.step.FirstStep;
import org.ihdde.solver.internal.step.Stepper;
import org.ihdde.solver.internal.step.Tableau;
import org.jspecify.annotations.Nullable;

/**
 * Radau IIA with 3, 5 or 7 stages and a variable step. It controls the error of the polynomial
 * throughout the step; the end of the step is more accurate than that.
 */
public final class RadauStepper implements Stepper {
  /** Tolerances between these two are met most cheaply by 5 stages. */
  private static final double LOOSE = 2e-4;

  private static final double TIGHT = 2e-7;

  /** The usual bounds on the change of a step (Hairer and Wanner II, IV.8). */
  private static final double SAFETY = 0.85;

  private static final double MOST_GROWTH = 6;
  private static final double MOST_SHRINKAGE = 0.1;

  /**
   * The share of the tolerance that Newton's iteration may leave. Those errors add up from step to
   * step, whereas the polynomial's nearly vanish at its end.
   */
  private static final double NEWTON_GOAL = 1e-3;

  /** The order rises after this many steps with few iterations, and falls as failures add up. */
  private static final int STEPS_BEFORE_RAISING = 10;

  private static final int FEW_ITERATIONS = 3;
  private static final int FAILURE_PENALTY = 6;

  /** An error of up to so many tolerances may have been left by the step before. */
  private static final double MOST_INHERITED = 4;

  /** A step damps a motion that is this many times faster than it. */
  private static final double DAMPING = 20;

  private final Workspace space;
  private final Step step;
  private final NewtonPredictor predictor;
  private final @Nullable Newton[] newtons = new Newton[RadauScheme.ALL.length];
  private final Newton.Start prediction;
  private final double[][] slopes;
  private final double[] defect;
  private final int highestLevel;

  /** The scheme of the last attempt, and of the next, as positions in {@link RadauScheme#ALL}. */
  private int level;

  private int nextLevel;

  /** The next step, or 0 if it must be guessed. */
  private double proposal;

  /** The size that the last accepted step should have had, or 0 after a change. */
  private double lastIdeal;

  private int rejections;

  /** The error of the last attempt, divided by its size. */
  private double errorRate;

  /** Falls with each failed iteration, and rises with each quick one. */
  private int convergence;

  /** Whether no step has been accepted since the derivatives jumped. */
  private boolean resumed;

  public RadauStepper(Dynamics dynamics) {
    space = new Workspace(dynamics);
    step = space.step;
    predictor = new NewtonPredictor(space);
    prediction = () -> predictor.predict(scheme().collocation);
    slopes = Workspace.vectors(space.states);
    defect = space.residuals[0];
    double relative = space.tolerance.relative;
    highestLevel = relative > LOOSE ? 0 : relative > TIGHT ? 1 : 2;
    nextLevel = highestLevel;
  }

  private RadauScheme scheme() {
    return RadauScheme.ALL[level];
  }

  private Newton newton(int which) {
    Newton newton = newtons[which];
    if (newton == null) {
      newton = new Newton(space, RadauScheme.ALL[which].collocation);
      newtons[which] = newton;
    }
    return newton;
  }

  /** Makes the next step start from this size, as when another stepper hands over. */
  void startWith(double size) {
    proposal = size;
    restart(0);
  }

  @Override
  public double propose(double room) {
    if (proposal == 0) {
      int errorOrder = RadauScheme.ALL[nextLevel].stages + 1;
      proposal = FirstStep.estimate(space.dynamics, space.tolerance, errorOrder, room);
      predictor.followTangent();
    }
    return proposal;
  }

  @Override
  public Outcome attempt() {
    level = nextLevel;
    Newton newton = newton(level);
    Outcome outcome = newton.solve(prediction, space.goal(NEWTON_GOAL));
    if (outcome != Outcome.ACCEPTED) {
      errorRate = Double.POSITIVE_INFINITY;
      if (rejections++ > 0 || outcome == Outcome.NOT_FINITE) {
        predictor.forget();
      }
      proposal = step.size / 2;
      if (outcome == Outcome.REJECTED) {
        noteConvergence(false);
      }
      return outcome;
    }
    predictor.keep();
    space.cache.noteRate(newton.rate);
    double[] derivatives = space.derivatives[0];
    if (!space.evaluateOnPolynomial(scheme().probe, derivatives)) {
      return Outcome.NOT_FINITE;
    }
    space.dilute();
    double error = estimateError(newton.modal, derivatives);
    error = isInherited(error) ? 1 : error;
    adapt(error);
    if (!(error <= 1)) {
      return Outcome.REJECTED;
    }
    rejections = 0;
    resumed = false;
    noteConvergence(newton.iterations <= FEW_ITERATIONS);
    space.differentiate(scheme().collocation.slopes, scheme().stages, slopes);
    return Outcome.ACCEPTED;
  }

  /**
   * Lowers the order while the iteration rather than the error limits the steps, since a high order
   * predicts badly there, and raises it again once the iteration is quick.
   */
  private void noteConvergence(boolean quick) {
    if (rejections > 0) {
      convergence = Math.min(convergence, 0) - FAILURE_PENALTY;
    } else if (quick || convergence < 0) {
      convergence = Math.min(convergence + 1, STEPS_BEFORE_RAISING);
    }
    int wanted =
        level
            + (convergence <= -STEPS_BEFORE_RAISING
                ? -1
                : convergence == STEPS_BEFORE_RAISING ? 1 : 0);
    if (wanted != level) {
      nextLevel = Math.max(0, Math.min(highestLevel, wanted));
      convergence = 0;
      lastIdeal = nextLevel == level ? lastIdeal : 0;
    }
  }

  /** Returns the polynomial's largest weighted error, from its defects at the probe and at 0. */
  private double estimateError(ModalSystem modal, double[] derivatives) {
    RadauScheme scheme = scheme();
    double[][] c = step.coefficients;
    double scale = 1 / step.size;
    space.writeDefect(scheme.probeSlopes, scheme.stages, derivatives, defect);
    modal.filter(defect);
    double inside = scheme.probeFactor * space.norm(defect);
    int worstInside = space.worst;
    for (int i = 0; i < space.states; i++) {
      defect[i] = step.slope[i] - scale * (c[1][i] + c[2][i]);
    }
    modal.filter(defect);
    double atStart = scheme.startFactor * space.norm(defect);
    if (inside > atStart) {
      space.worst = worstInside;
    }
    return Math.max(inside, atStart) / Math.max(1, 4 * space.rounding);
  }

  /**
   * Returns whether an error lies in a fast motion at the start, since a shorter attempt has not
   * lowered it. This step damps it, whereas shorter ones would have to follow it for long.
   */
  private boolean isInherited(double error) {
    boolean undiminished = rejections > 0 && error / step.size >= errorRate;
    errorRate = error / step.size;
    return undiminished
        && error > 1
        && error <= MOST_INHERITED
        && step.size * fastestRate(step.size) > DAMPING;
  }

  private void adapt(double error) {
    double h = step.size;
    double ideal = h * Math.pow(error + 1e-30, -1.0 / (scheme().stages + 1));
    if (!(error <= 1)) {
      proposal = SAFETY * ideal > MOST_SHRINKAGE * h ? SAFETY * ideal : MOST_SHRINKAGE * h;
      if (++rejections > 1) {
        // A jump has set off a fast motion, whose error does not shrink until the step follows it.
        proposal = resumed ? 0 : Math.min(proposal, h / 4);
        resumed = false;
      }
      return;
    }
    double size = SAFETY * ideal;
    if (lastIdeal > ideal && error > 0.01) {
      // The steps have been shrinking, and will go on so (Gustafsson's predictive control).
      size *= Math.max(0.5, ideal / lastIdeal);
    }
    lastIdeal = ideal;
    // A step that a discontinuity kept short says little against the longer one proposed.
    size = Math.min(size, rejections > 0 ? h : Math.max(MOST_GROWTH * h, proposal));
    proposal = space.cache.steady(size);
  }

  /** Estimates the rate of the fastest motion that an explicit step of this size must follow. */
  double fastestRate(double size) {
    return space.cache.jacobian.fastestRate(size, space.weights);
  }

  @Override
  public double mustEndAt(DoubleSupplier crossing) {
    return space.mustEndAt(crossing.getAsDouble(), newton(level).modal);
  }

  @Override
  public void limit(double size) {
    proposal = proposal == 0 ? size : Math.min(proposal, size);
  }

  @Override
  public void relaxation(double[] rates) {
    space.cache.jacobian.addDiagonal(rates);
  }

  @Override
  public int worstState() {
    return space.worst;
  }

  @Override
  public Tableau tableau() {
    return scheme().tableau;
  }

  @Override
  public double[][] stageSlopes() {
    return slopes;
  }

  @Override
  public boolean continueSmoothly() {
    System.arraycopy(slopes[scheme().stages - 1], 0, step.slope, 0, space.states);
    return true;
  }

  @Override
  public void restart(int order) {
    space.tolerance.restart();
    rejections = 0;
    if (order < 2) {
      resumed = true;
      lastIdeal = 0;
      predictor.forget();
    }
    space.cache.discard();
  }

  @Override
  public void transfer(Transfer transfer) {
    level = transfer.index(level);
    nextLevel = transfer.index(nextLevel);
    proposal = transfer.number(proposal);
    lastIdeal = transfer.number(lastIdeal);
    rejections = transfer.index(rejections);
    convergence = transfer.index(convergence);
    resumed = transfer.flag(resumed);
    transfer.numbers(slopes[scheme().stages - 1]);
    predictor.transfer(transfer);
    space.cache.transfer(transfer);
    for (int which = 0; which <= highestLevel; which++) {
      newton(which).transfer(transfer);
    }
  }
}

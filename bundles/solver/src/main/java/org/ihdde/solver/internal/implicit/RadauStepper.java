package org.ihdde.solver.internal.implicit;

import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.past.Step;
import org.ihdde.solver.internal.step.FirstStep;
import org.ihdde.solver.internal.step.Stepper;
import org.ihdde.solver.internal.step.Tableau;
import org.jspecify.annotations.Nullable;

/**
 * Radau IIA with 3, 5 or 7 stages. It controls the error of the polynomial throughout the step; the
 * end of the step is more accurate than that.
 */
public final class RadauStepper implements Stepper {
  private static final double SAFETY = 0.85;
  private static final double MOST_GROWTH = 6;
  private static final double MOST_SHRINKAGE = 0.1;

  /** The share of the tolerance that Newton's iteration may leave. */
  private static final double NEWTON_GOAL = 0.01;

  /** An iteration that gains this factor each time may keep its Jacobian. */
  private static final double FAST = 1e-3;

  /** A step that could grow by less than this keeps its size, and its decompositions. */
  private static final double WORTHWHILE_GROWTH = 1.2;

  private final Workspace space;
  private final Step step;
  private final Guide guide;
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

  public RadauStepper(Dynamics dynamics) {
    space = new Workspace(dynamics);
    step = space.step;
    guide = new Guide(space);
    prediction = () -> guide.predict(scheme().collocation);
    slopes = Workspace.vectors(space.states);
    defect = space.residuals[0];
    double relative = space.tolerance.relative;
    highestLevel = space.tolerance.fixedStep ? 0 : relative > 2e-4 ? 0 : relative > 2e-8 ? 1 : 2;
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
      guide.followTangent();
    }
    return proposal;
  }

  @Override
  public Outcome attempt() {
    level = nextLevel;
    Newton newton = newton(level);
    boolean fixed = space.tolerance.fixedStep;
    Outcome outcome = newton.solve(prediction, fixed ? space.rounding : NEWTON_GOAL);
    if (outcome != Outcome.ACCEPTED) {
      if (rejections++ > 0 || outcome == Outcome.NOT_FINITE) {
        guide.forget();
      }
      proposal = step.size / 2;
      return outcome;
    }
    guide.keep();
    if (newton.rate > FAST) {
      space.linearizer.discard();
    }
    if (!fixed) {
      double[] derivatives = space.derivatives[0];
      if (!space.evaluateOnPolynomial(scheme().probe, derivatives)) {
        return Outcome.NOT_FINITE;
      }
      double error = estimateError(newton.modal, derivatives);
      adapt(error);
      if (!(error <= 1)) {
        return Outcome.REJECTED;
      }
    }
    rejections = 0;
    space.differentiate(scheme().collocation.slopes, scheme().stages, slopes);
    return Outcome.ACCEPTED;
  }

  /** Returns the polynomial's largest weighted error, from its defects at the probe and at 0. */
  private double estimateError(ModalSystem modal, double[] derivatives) {
    RadauScheme scheme = scheme();
    double[][] c = step.coefficients;
    double scale = 1 / step.size;
    for (int i = 0; i < space.states; i++) {
      double slope = 0;
      for (int term = 1; term <= scheme.stages; term++) {
        slope += scheme.probeSlopes[term] * c[term][i];
      }
      defect[i] = derivatives[i] - scale * slope;
    }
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

  private void adapt(double error) {
    double h = step.size;
    double ideal = h * Math.pow(error + 1e-30, -1.0 / (scheme().stages + 1));
    if (!(error <= 1)) {
      proposal = SAFETY * ideal > MOST_SHRINKAGE * h ? SAFETY * ideal : MOST_SHRINKAGE * h;
      if (++rejections > 1) {
        proposal = Math.min(proposal, h / 4);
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
    boolean reusable = space.linearizer.size() > 0 && size >= h && size < WORTHWHILE_GROWTH * h;
    proposal = reusable ? h : size;
  }

  /** Estimates the rate of the fastest motion that an explicit step of this size must follow. */
  double fastestRate(double size) {
    return space.linearizer.jacobian.fastestRate(size, space.weights);
  }

  @Override
  public void limit(double size) {
    proposal = proposal == 0 ? size : Math.min(proposal, size);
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
    rejections = 0;
    if (order < 2) {
      lastIdeal = 0;
      guide.forget();
      space.linearizer.discard();
    }
  }

  @Override
  public void transfer(Transfer transfer) {
    level = transfer.index(level);
    nextLevel = transfer.index(nextLevel);
    proposal = transfer.number(proposal);
    lastIdeal = transfer.number(lastIdeal);
    rejections = transfer.index(rejections);
    transfer.numbers(slopes[scheme().stages - 1]);
    guide.transfer(transfer);
    space.linearizer.transfer(transfer);
    for (int which = 0; which <= highestLevel; which++) {
      newton(which).transfer(transfer);
    }
  }
}

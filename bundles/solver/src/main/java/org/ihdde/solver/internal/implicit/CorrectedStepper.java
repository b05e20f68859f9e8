package org.ihdde.solver.internal.implicit;

import org.ihdde.solver.Method;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.past.Step;
import org.ihdde.solver.internal.step.FirstStep;
import org.ihdde.solver.internal.step.Stepper;
import org.ihdde.solver.internal.step.Tableau;

/**
 * The collocation methods of Lenz's thesis, with its error control (6.6). A delay that reaches into
 * the step gives the collocation stages the polynomial before its correction (6.59).
 */
public final class CorrectedStepper implements Stepper {
  private static final double SAFETY = 0.85;
  private static final double MOST_GROWTH = 4;
  private static final double MOST_SHRINKAGE = 0.1;
  private static final double WORTHWHILE_GROWTH = 1.2;
  private static final double FAST = 1e-3;

  /** The error estimates need two valid digits (6.116). */
  private static final double NEWTON_GOAL = 0.01;

  /** No step gets less of the tolerance, or no step could pass a point where f is not smooth. */
  private static final double LEAST_SHARE = 1e-8;

  private final CorrectedScheme scheme;
  private final Workspace space;
  private final Step step;
  private final Guide guide;
  private final Newton collocation;
  private final Newton correction;
  private final ModalSystem quadrature;
  private final Newton.Start prediction;
  private final Newton.Start uncorrected;
  private final double[][] slopes;
  private final double[] uncorrectedSlope;
  private final double[] estimate;

  private double proposal;
  private boolean rejected;

  /** Creates the stepper for {@code GAUSS2}, {@code RADAU3} or {@code LOBATTO4}. */
  public CorrectedStepper(Dynamics dynamics, Method method) {
    scheme =
        switch (method) {
          case GAUSS2 -> CorrectedScheme.GAUSS;
          case RADAU3 -> CorrectedScheme.RADAU;
          case LOBATTO4 -> CorrectedScheme.LOBATTO;
          default -> throw new IllegalArgumentException(method + " has no uniform correction");
        };
    space = new Workspace(dynamics);
    step = space.step;
    guide = new Guide(space);
    collocation = new Newton(space, scheme.collocation);
    correction = new Newton(space, scheme.correction);
    quadrature = new ModalSystem(space.linearizer, scheme.quadratureSpectrum);
    prediction = () -> guide.predict(scheme.collocation);
    uncorrected = guide::restore;
    slopes = Workspace.vectors(space.states);
    uncorrectedSlope = new double[space.states];
    estimate = space.residuals[0];
  }

  @Override
  public double propose(double room) {
    if (proposal == 0) {
      proposal = FirstStep.estimate(space.dynamics, space.tolerance, scheme.order, room);
      guide.followTangent();
    }
    return proposal;
  }

  @Override
  public Outcome attempt() {
    boolean fixed = space.tolerance.fixedStep;
    double share = Math.max(LEAST_SHARE, step.size / space.dynamics.frame.span(step.end));
    double goal = fixed ? space.rounding : Math.max(NEWTON_GOAL * share, space.rounding / 8);
    Outcome outcome = collocation.solve(prediction, goal);
    if (outcome == Outcome.ACCEPTED) {
      guide.keep();
      space.differentiate(scheme.slopes, scheme.order, slopes);
      System.arraycopy(slopes[scheme.order - 1], 0, uncorrectedSlope, 0, space.states);
      outcome = correction.solve(uncorrected, goal);
    }
    if (outcome != Outcome.ACCEPTED || !quadrature.prepare()) {
      guide.forget();
      proposal = step.size / 2;
      rejected = true;
      return outcome == Outcome.NOT_FINITE ? outcome : Outcome.REJECTED;
    }
    // The other stages belong to the polynomial before its correction.
    space.differentiate(scheme.correction.slopes, 1, space.increments);
    System.arraycopy(space.increments[0], 0, slopes[scheme.order - 1], 0, space.states);
    if (Math.max(collocation.rate, correction.rate) > FAST) {
      space.linearizer.discard();
    }
    return fixed ? Outcome.ACCEPTED : judge(share);
  }

  /** Applies both criteria (6.112), and proposes the next step (6.114). */
  private Outcome judge(double share) {
    for (int i = 0; i < space.states; i++) {
      estimate[i] = slopes[scheme.order - 1][i] - uncorrectedSlope[i];
    }
    double uniform = step.size * scheme.largestCorrection * space.norm(estimate) * share;
    if (!integrate()) {
      return Outcome.NOT_FINITE;
    }
    for (int i = 0; i < space.states; i++) {
      // What lies below a state's rounding errors cannot be asked of it.
      double size = Math.abs(step.coefficients[0][i]) + Math.abs(step.coefficients[1][i]);
      estimate[i] /= Math.max(share, 2 * Frame.ROUNDING * size * space.weights[i]);
    }
    double discrete = space.norm(estimate);
    double factor =
        SAFETY
            * Math.min(
                Math.pow(discrete, -1.0 / scheme.order),
                Math.pow(uniform, -1.0 / (scheme.order + 1)));
    double h = step.size;
    double longest = rejected ? h : Math.max(MOST_GROWTH * h, proposal);
    double size = factor > MOST_SHRINKAGE ? Math.min(factor * h, longest) : MOST_SHRINKAGE * h;
    boolean reusable = space.linearizer.size() > 0 && size >= h && size < WORTHWHILE_GROWTH * h;
    proposal = reusable ? h : size;
    rejected = !(discrete <= 1 && uniform <= 1);
    return rejected ? Outcome.REJECTED : Outcome.ACCEPTED;
  }

  /**
   * Estimates the error at the end of the step by the implicit quadrature (6.47). Its result is so
   * near that end that one Newton step finds it. Returns whether the derivatives were finite.
   */
  private boolean integrate() {
    double[] nodes = scheme.quadratureNodes;
    double[] weights = scheme.quadratureWeights;
    double[] derivatives = space.derivatives[0];
    double implicitWeight = weights[weights.length - 1];
    for (int i = 0; i < space.states; i++) {
      estimate[i] = 0;
    }
    for (int j = 0; j < nodes.length; j++) {
      if (!space.evaluateOnPolynomial(nodes[j], derivatives)) {
        return false;
      }
      for (int i = 0; i < space.states; i++) {
        double mean = step.coefficients[1][i] / step.size;
        estimate[i] += weights[j] / implicitWeight * (derivatives[i] - mean);
      }
    }
    quadrature.filter(estimate);
    return true;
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
    return scheme.tableau;
  }

  @Override
  public double[][] stageSlopes() {
    return slopes;
  }

  @Override
  public boolean continueSmoothly() {
    int last = scheme.order - 2;
    boolean atEnd = scheme.tableau.c[last] == 1;
    if (atEnd) {
      System.arraycopy(slopes[last], 0, step.slope, 0, space.states);
    }
    return atEnd;
  }

  @Override
  public void restart(int order) {
    rejected = false;
    if (order < 2) {
      guide.forget();
      space.linearizer.discard();
    }
  }

  @Override
  public void transfer(Transfer transfer) {
    proposal = transfer.number(proposal);
    rejected = transfer.flag(rejected);
    transfer.numbers(slopes[scheme.order - 2]);
    guide.transfer(transfer);
    space.linearizer.transfer(transfer);
    collocation.transfer(transfer);
    correction.transfer(transfer);
  }
}

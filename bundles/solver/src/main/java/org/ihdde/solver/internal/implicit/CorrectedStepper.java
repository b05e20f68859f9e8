package org.ihdde.solver.internal.implicit;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.ihdde.solver.Method;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.past.Step;
import org.ihdde.solver.internal.step.FirstStep;
import org.ihdde.solver.internal.step.Stepper;
import org.ihdde.solver.internal.step.Tableau;
import org.jspecify.annotations.Nullable;

/**
 * Collocation with uniform corrections: the methods of Lenz's thesis with its error control (6.6),
 * and Radau IIA with a fixed step. A delay that reaches into the step gives each stage the
 * polynomial before the later corrections (6.59).
 */
public final class CorrectedStepper implements Stepper {
  private static final double MOST_GROWTH = 4;

  /** The error estimates need two valid digits (6.116). */
  private static final double NEWTON_GOAL = 0.01;

  private final CorrectedScheme scheme;
  private final Workspace space;
  private final Step step;
  private final NewtonPredictor predictor;
  private final Newton collocation;
  private final Newton[] corrections;
  private final @Nullable QuadratureErrorControl control;
  private final Newton.Start prediction;
  private final Newton.Start uncorrected;
  private final double[][] slopes;

  /** The slopes that the last correction has added at its node. */
  private final double[] added;

  private double proposal;
  private boolean rejected;

  /** Creates the stepper for one of the thesis' methods, or for {@code RADAU} with a fixed step. */
  public CorrectedStepper(Dynamics dynamics, Method method) {
    scheme = CorrectedScheme.of(method);
    space = new Workspace(dynamics);
    step = space.step;
    predictor = new NewtonPredictor(space);
    collocation = new Newton(space, scheme.collocation);
    corrections = new Newton[scheme.corrections.length];
    Arrays.setAll(corrections, k -> new Newton(space, scheme.corrections[k]));
    control = space.tolerance.fixedStep ? null : new QuadratureErrorControl(space, method);
    prediction = () -> predictor.predict(scheme.collocation);
    uncorrected = predictor::restore;
    slopes = Workspace.vectors(space.states);
    added = new double[space.states];
  }

  @Override
  public double propose(double room) {
    if (proposal == 0) {
      proposal = FirstStep.estimate(space.dynamics, space.tolerance, scheme.tableau.order, room);
      predictor.followTangent();
    }
    return proposal;
  }

  @Override
  public Outcome attempt() {
    double share = control == null ? 1 : control.share();
    Outcome outcome = findPolynomial(space.goal(Math.max(NEWTON_GOAL * share, space.rounding / 8)));
    if (outcome != Outcome.ACCEPTED) {
      predictor.forget();
      proposal = step.size / 2;
      rejected = true;
      return outcome;
    }
    if (control == null) {
      return outcome;
    }
    space.dilute();
    outcome = control.judge(added);
    double longest = rejected ? step.size : Math.max(MOST_GROWTH * step.size, proposal);
    proposal = space.cache.steady(Math.min(control.suitableSize(), longest));
    rejected = outcome != Outcome.ACCEPTED;
    return outcome;
  }

  private Outcome findPolynomial(double goal) {
    Outcome outcome = collocation.solve(prediction, goal);
    double rate = collocation.rate;
    int first = scheme.tableau.stages() - corrections.length;
    for (int k = 0; k < corrections.length && outcome == Outcome.ACCEPTED; k++) {
      predictor.keep();
      if (k == 0) {
        space.differentiate(scheme.slopes, first + 1, slopes);
      }
      outcome = corrections[k].solve(uncorrected, goal);
      rate = Math.max(rate, corrections[k].rate);
      space.differentiate(scheme.corrections[k].slopes, 1, space.increments);
      for (int i = 0; i < space.states; i++) {
        added[i] = space.increments[0][i] - slopes[first + k][i];
        slopes[first + k][i] = space.increments[0][i];
      }
    }
    space.cache.noteRate(rate);
    return outcome;
  }

  @Override
  public double mustEndAt(DoubleSupplier crossing) {
    // The end of a Gauss step satisfies the equations no better than any other point.
    return scheme.endStage < 0
        ? Double.POSITIVE_INFINITY
        : space.mustEndAt(crossing.getAsDouble(), corrections[0].modal);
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
    return scheme.tableau;
  }

  @Override
  public double[][] stageSlopes() {
    return slopes;
  }

  @Override
  public boolean continueSmoothly() {
    if (scheme.endStage >= 0) {
      System.arraycopy(slopes[scheme.endStage], 0, step.slope, 0, space.states);
    }
    return scheme.endStage >= 0;
  }

  @Override
  public void restart(int order) {
    space.tolerance.restart();
    rejected = false;
    if (order < 2) {
      predictor.forget();
    }
    space.cache.discard();
  }

  @Override
  public void transfer(Transfer transfer) {
    proposal = transfer.number(proposal);
    rejected = transfer.flag(rejected);
    transfer.numbers(slopes[Math.max(0, scheme.endStage)]);
    predictor.transfer(transfer);
    space.cache.transfer(transfer);
    collocation.transfer(transfer);
    for (Newton correction : corrections) {
      correction.transfer(transfer);
    }
  }
}

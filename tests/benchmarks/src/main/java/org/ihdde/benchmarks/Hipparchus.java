package org.ihdde.benchmarks;

import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BracketedUnivariateSolver;
import org.hipparchus.analysis.solvers.BracketingNthOrderBrentSolver;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.ODEStateAndDerivative;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.events.Action;
import org.hipparchus.ode.events.AdaptableInterval;
import org.hipparchus.ode.events.ODEEventDetector;
import org.hipparchus.ode.events.ODEEventHandler;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;

/**
 * The ball and the two springs for Hipparchus' DormandPrince853. Both switch where their first
 * state is zero, and it is told to look for that only as often as it must.
 */
final class Hipparchus implements OrdinaryDifferentialEquation, ODEEventDetector, ODEEventHandler {
  private final boolean ball;
  private final BracketedUnivariateSolver<UnivariateFunction> solver;
  private double stiffness = 1;

  private Hipparchus(boolean ball, double tolerance) {
    this.ball = ball;
    solver = new BracketingNthOrderBrentSolver(0, tolerance / 100, 0, 5);
  }

  static double[] solve(Contest contest, double tolerance) {
    if (!contest.ordinary()) {
      throw new IllegalArgumentException("Hipparchus solves no delay equations");
    }
    Hipparchus model = new Hipparchus(contest == Contest.BALL, tolerance);
    double stop = model.ball ? Contest.BALL_STOP : 85;
    DormandPrince853Integrator integrator =
        new DormandPrince853Integrator(0, stop, tolerance, tolerance);
    integrator.addEventDetector(model);
    ODEState start = new ODEState(0, new double[] {1, model.ball ? 0 : 1});
    return integrator.integrate(model, start, stop).getPrimaryState();
  }

  @Override
  public int getDimension() {
    return 2;
  }

  @Override
  public double[] computeDerivatives(double t, double[] y) {
    return new double[] {y[1], ball ? -Contest.GRAVITY : -stiffness * y[0]};
  }

  @Override
  public double g(ODEStateAndDerivative state) {
    return state.getPrimaryState()[0];
  }

  @Override
  public AdaptableInterval getMaxCheckInterval() {
    return (state, forward) -> ball ? 0.3 : 1.5;
  }

  @Override
  public int getMaxIterationCount() {
    return 100;
  }

  @Override
  public BracketedUnivariateSolver<UnivariateFunction> getSolver() {
    return solver;
  }

  @Override
  public ODEEventHandler getHandler() {
    return this;
  }

  @Override
  public Action eventOccurred(
      ODEStateAndDerivative state, ODEEventDetector detector, boolean rising) {
    if (ball) {
      return rising ? Action.CONTINUE : Action.RESET_STATE;
    }
    stiffness = rising ? 1 : 3;
    return Action.RESET_DERIVATIVES;
  }

  @Override
  public ODEState resetState(ODEEventDetector detector, ODEStateAndDerivative state) {
    double[] y = state.getPrimaryState();
    return new ODEState(state.getTime(), new double[] {y[0], -Contest.RESTITUTION * y[1]});
  }
}

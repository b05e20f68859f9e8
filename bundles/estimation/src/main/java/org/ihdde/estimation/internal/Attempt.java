package org.ihdde.estimation.internal;

import org.ejml.simple.SimpleMatrix;
import org.ihdde.estimation.FitResult.Status;
import org.ihdde.estimation.internal.linear.Matrices;
import org.ihdde.estimation.internal.search.Ending;
import org.ihdde.estimation.internal.search.LocalModel;
import org.ihdde.estimation.internal.search.Minimizer;
import org.ihdde.estimation.internal.search.Outcome;
import org.ihdde.estimation.internal.search.Point;
import org.ihdde.estimation.internal.search.UnsolvableException;
import org.ihdde.estimation.internal.statistics.Noise;
import org.ihdde.estimation.internal.statistics.Uncertainty;

/**
 * The fit from one starting point. It alternates between minimizing and adapting two things to the
 * residuals: the estimated noise levels, and the solver's tolerances.
 *
 * @param residuals the objective with the final noise levels and tolerances
 * @param outcome the end point, weighted as in that objective
 * @param settled whether the noise levels and the tolerances have come to suit the residuals
 */
record Attempt(Residuals residuals, Outcome outcome, Uncertainty uncertainty, boolean settled) {
  /** The solver's errors may be this share of the residuals. */
  private static final double TOLERABLE = 3e-4;

  private static final int ROUNDS = 30;

  /** Fits from a point of the given objective. */
  static Attempt from(Residuals first, Point start, int limit) {
    Residuals residuals = first;
    Outcome outcome = new Minimizer(residuals, first.design().box).search(start, limit);
    for (int round = 0; round < ROUNDS; round++) {
      Noise noise = estimatedNoise(residuals, outcome);
      double tightening = tightening(residuals, outcome.point());
      if (!outcome.ending().converged()
          || (tightening == residuals.tightening() && noise.weightsLike(residuals.noise()))) {
        return finish(residuals, outcome, true);
      }
      Residuals adapted = residuals.with(noise, tightening);
      Outcome next;
      try {
        next =
            new Minimizer(adapted, first.design().box)
                .refine(adapted.at(outcome.point().values()), limit - outcome.iterations());
      } catch (UnsolvableException e) {
        break;
      }
      residuals = adapted;
      outcome = outcome.then(next);
    }
    return finish(residuals, outcome, false);
  }

  private static Noise estimatedNoise(Residuals residuals, Outcome outcome) {
    Noise noise = residuals.noise();
    return noise.estimated(outcome.point(), new Uncertainty(outcome.model(), noise));
  }

  private static double tightening(Residuals residuals, Point point) {
    double ratio = point.errors().normF() / Math.sqrt(point.errors().getNumRows());
    ratio /= Math.min(1, point.scatter());
    return ratio <= TOLERABLE || point.accuracy() < 2 * Run.FINEST_TOLERANCE
        ? residuals.tightening()
        : residuals.tightening() * TOLERABLE / 3 / ratio;
  }

  private static Attempt finish(Residuals residuals, Outcome outcome, boolean settled) {
    Noise before = residuals.noise();
    Noise noise = estimatedNoise(residuals, outcome);
    Point point = outcome.point();
    SimpleMatrix factors =
        Matrices.vector(
            point.residuals().getNumRows(), row -> before.deviation(row) / noise.deviation(row));
    LocalModel model = new LocalModel(point.reweighted(factors), outcome.model().box);
    return new Attempt(
        residuals.with(noise, residuals.tightening()),
        new Outcome(model, outcome.ending(), outcome.iterations()),
        new Uncertainty(model, noise),
        settled);
  }

  Point point() {
    return outcome.point();
  }

  Noise noise() {
    return residuals.noise();
  }

  boolean converged() {
    return outcome.ending().converged();
  }

  Status status() {
    if (!converged()) {
      return Status.NOT_CONVERGED;
    }
    return outcome.ending() instanceof Ending.Smooth && point().kinks().isEmpty()
        ? Status.CONVERGED
        : Status.CONVERGED_AT_KINK;
  }

  /** Returns a measure of misfit on the scale of chi-square; infinite if a constraint fails. */
  double deviance() {
    return outcome.model().roughlyFeasible() ? noise().deviance(point()) : Double.POSITIVE_INFINITY;
  }

  /** Returns the residuals in the standard deviations of another attempt. */
  SimpleMatrix residualsAsIn(Attempt other) {
    SimpleMatrix own = point().residuals();
    return Matrices.vector(
        own.getNumRows(), i -> own.get(i) * noise().deviation(i) / other.noise().deviation(i));
  }
}

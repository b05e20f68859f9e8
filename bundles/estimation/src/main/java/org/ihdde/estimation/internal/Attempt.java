package org.ihdde.estimation.internal;

import java.util.BitSet;
import org.ejml.simple.SimpleMatrix;
import org.ihdde.estimation.FitResult.Status;
import org.ihdde.estimation.internal.search.Ending;
import org.ihdde.estimation.internal.search.LocalModel;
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

  /** Weights that agree this closely give the same estimates. */
  private static final double SAME_WEIGHTS = 1e-3;

  private static final int ROUNDS = 30;

  /** Fits from a guess, with a seed for the further points that oscillating data may need. */
  static Attempt from(Residuals residuals, SimpleMatrix guess, long seed, int limit)
      throws UnsolvableException {
    if (!residuals.noise().hasFormulas()) {
      return settle(residuals, search(residuals, limit).fromGuess(guess, seed), limit);
    }
    // Far from the data, the likelihood would rather raise the noise than move the curve.
    Search.End rough =
        search(residuals.with(residuals.noise().withoutFormulas()), limit).fromGuess(guess, seed);
    Search.End end;
    try {
      end = search(residuals, limit).explore(rough.point().values());
    } catch (UnsolvableException e) {
      end = search(residuals, limit).explore(guess);
    }
    return settle(
        residuals,
        new Search.End(end.point(), end.ending(), rough.iterations() + end.iterations()),
        limit);
  }

  /** Returns the attempt that goes on from other values, or this one if they have no solution. */
  Attempt continued(SimpleMatrix values, int limit) {
    try {
      Residuals weighted = residuals.with(noise().likeliest(residuals.at(values)));
      Search.End end = search(weighted, limit).explore(values);
      return settle(
          weighted,
          new Search.End(end.point(), end.ending(), outcome.iterations() + end.iterations()),
          outcome.iterations() + limit);
    } catch (UnsolvableException e) {
      return this;
    }
  }

  private static Search search(Residuals residuals, int limit) {
    Design design = residuals.design();
    return new Search(residuals, design.box, design.blocks(new BitSet()), Math.max(0, limit));
  }

  private static Attempt settle(Residuals first, Search.End reached, int limit) {
    Residuals residuals = first;
    Search.End end = reached;
    for (int round = 0; round < ROUNDS; round++) {
      LocalModel model = new LocalModel(end.point(), residuals.design().box);
      Noise noise = judged(residuals.noise(), model).likeliest(end.point());
      double tightening = tightening(residuals, model);
      if (!end.ending().converged()
          || (tightening == residuals.tightening()
              && noise.weightsLike(residuals.noise(), SAME_WEIGHTS))) {
        return finish(residuals, end, true);
      }
      Residuals adapted = residuals.with(noise).tightenedTo(tightening);
      try {
        end = end.then(search(adapted, limit - end.iterations()).refine(end.point().values()));
      } catch (UnsolvableException e) {
        break;
      }
      residuals = adapted;
    }
    return finish(residuals, end, false);
  }

  /** Returns the noise with the degrees of freedom that each of its groups has at a point. */
  private static Noise judged(Noise noise, LocalModel model) {
    return noise.withFreedom(new Uncertainty(model, noise).leverages());
  }

  private static double tightening(Residuals residuals, LocalModel model) {
    Point point = model.point;
    double ratio = point.errors().normF() / Math.sqrt(point.measurements());
    ratio /= Math.min(1, point.scatter());
    if (ratio <= TOLERABLE && model.rankInDoubt()) {
      ratio = 10 * TOLERABLE;
    }
    return ratio <= TOLERABLE || point.accuracy() < 2 * Run.FINEST_TOLERANCE
        ? residuals.tightening()
        : residuals.tightening() * TOLERABLE / 3 / ratio;
  }

  private static Attempt finish(Residuals residuals, Search.End end, boolean settled) {
    Noise noise =
        judged(residuals.noise(), new LocalModel(end.point(), residuals.design().box))
            .unbiased(end.point());
    Point point = end.point().reweighted(residuals.noise().over(noise));
    LocalModel model = new LocalModel(point, residuals.design().box);
    return new Attempt(
        residuals.with(noise),
        new Outcome(model, end.ending(), end.iterations()),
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

  double logLikelihood() {
    return noise().logLikelihood(point());
  }

  /** Returns a measure of misfit on the scale of chi-square; infinite if a constraint fails. */
  double deviance() {
    return outcome.model().roughlyFeasible() ? -2 * logLikelihood() : Double.POSITIVE_INFINITY;
  }

  /** Returns the measurements' residuals with the noise levels of another attempt. */
  SimpleMatrix residualsAsIn(Attempt other) {
    return point().misfits().elementMult(noise().over(other.noise()));
  }
}

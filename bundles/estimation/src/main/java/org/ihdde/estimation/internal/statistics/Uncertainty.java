package org.ihdde.estimation.internal.statistics;

import java.util.Optional;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.continuous.TDistribution;
import org.ihdde.estimation.internal.linear.GeneralizedInverse;
import org.ihdde.estimation.internal.linear.Matrices;
import org.ihdde.estimation.internal.linear.Svd;
import org.ihdde.estimation.internal.search.LocalModel;

/** The covariance of the estimates (Lenz 12.17 and 12.58). Bounds play no part in it. */
public final class Uncertainty {
  /** A deviation of this many times a value's size says nothing about the value. */
  private static final double HOPELESS = 1e3;

  private static final double UPPER_QUANTILE = 0.975;

  private final LocalModel model;
  private final Noise noise;
  private final GeneralizedInverse inverse;

  /** Orthonormal columns: how each determined combination shows in the measurements. */
  private final SimpleMatrix influence;

  private final SimpleMatrix leverages;

  /** A standard deviation, and half the width of the 95 % interval. */
  public record Spread(double deviation, double margin) {}

  /** Analyses a model whose residuals are weighted by the given noise. */
  public Uncertainty(LocalModel model, Noise noise) {
    this.model = model;
    this.noise = noise;
    inverse = model.problem().inverse();
    influence = model.basis.mult(inverse.range());
    leverages =
        Matrices.vector(influence.getNumRows(), i -> Math.pow(influence.getRow(i).normF(), 2));
  }

  /** Returns the number of measurements less that of the combinations which they determine. */
  public int degreesOfFreedom() {
    return influence.getNumRows() - inverse.rank();
  }

  /** Returns how closely each fitted value follows its own measurement, from 0 to 1. */
  SimpleMatrix leverages() {
    return leverages;
  }

  /** Returns whether the data and the constraints determine an unknown (Lenz 13.24). */
  public boolean determined(int unknown) {
    double free = inverse.kernel().getRow(unknown).normF() / model.units.get(unknown);
    return free <= Math.sqrt(model.problem().accuracy())
        && Math.sqrt(covariance(unknown, unknown)) <= HOPELESS * size(unknown);
  }

  /** Returns the number of independent directions that are not determined. */
  int undeterminedDirections() {
    SimpleMatrix root = inverse.root();
    SimpleMatrix relative =
        Matrices.of(root.getNumRows(), root.getNumCols(), (i, j) -> root.get(i, j) / size(i));
    return inverse.kernel().getNumCols() + new Svd(relative).rank(HOPELESS);
  }

  private double size(int unknown) {
    return Math.max(model.magnitudes.get(unknown), model.box.typical(unknown));
  }

  public double covariance(int first, int second) {
    return inverse.root().getRow(first).dot(inverse.root().getRow(second));
  }

  /** Returns the spread of an unknown; empty if undetermined or if the noise is unknowable. */
  public Optional<Spread> spread(int unknown) {
    return determined(unknown)
        ? spread(Matrices.vector(model.box.size(), i -> i == unknown ? 1 : 0))
        : Optional.empty();
  }

  /**
   * Returns the spread of a determined function with the given gradient. Where noise levels are
   * estimated, the interval is Student's, with the degrees of freedom of Welch and Satterthwaite.
   */
  Optional<Spread> spread(SimpleMatrix gradient) {
    SimpleMatrix weights = inverse.root().transpose().mult(gradient);
    double deviation = weights.normF();
    double alone =
        Matrices.vector(gradient.getNumRows(), i -> gradient.get(i) * model.units.get(i)).normF();
    if (deviation <= 1e-10 * alone) {
      // The constraints fix it, and what is left are rounding errors.
      return Optional.of(new Spread(0, 0));
    }
    SimpleMatrix effects = influence.mult(weights);
    SimpleMatrix shares =
        Matrices.vector(effects.getNumRows(), i -> Math.pow(effects.get(i) / deviation, 2));
    double doubt = 0;
    for (Noise.Group group : noise.groups()) {
      double share = group.sum(shares);
      if (Noise.knowable(group, this)) {
        doubt += share * share / group.freedom(this);
      } else if (share > 1e-6) {
        return Optional.empty();
      }
    }
    double quantile =
        doubt < 1e-7
            ? new NormalDistribution().inverseCumulativeProbability(UPPER_QUANTILE)
            : new TDistribution(1 / doubt).inverseCumulativeProbability(UPPER_QUANTILE);
    return Optional.of(new Spread(deviation, quantile * deviation));
  }
}

package org.ihdde.estimation.internal.statistics;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.continuous.TDistribution;
import org.ihdde.estimation.internal.linear.GeneralizedInverse;
import org.ihdde.estimation.internal.linear.Matrices;
import org.ihdde.estimation.internal.linear.Svd;
import org.ihdde.estimation.internal.linear.Vectors;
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
  private final DMatrixRMaj influence;

  private final double[] leverages;

  /** A standard deviation, and half the width of the 95 % interval. */
  public record Spread(double deviation, double margin) {}

  /** Analyses a model whose residuals are weighted by the given noise. */
  public Uncertainty(LocalModel model, Noise noise) {
    this.model = model;
    this.noise = noise;
    inverse = model.problem().inverse();
    influence = Matrices.product(model.basis, inverse.range());
    leverages =
        Vectors.of(influence.numRows, i -> Math.pow(Vectors.norm(Vectors.row(influence, i)), 2));
  }

  /** Returns the number of measurements less that of the combinations which they determine. */
  public int degreesOfFreedom() {
    return influence.numRows - inverse.rank();
  }

  /** Returns how closely each fitted value follows its own measurement, from 0 to 1. */
  double[] leverages() {
    return leverages;
  }

  /** Returns whether the data and the constraints determine an unknown (Lenz 13.24). */
  public boolean determined(int unknown) {
    double free = Vectors.norm(Vectors.row(inverse.kernel(), unknown)) / model.units[unknown];
    return free <= Math.sqrt(model.problem().accuracy())
        && Math.sqrt(covariance(unknown, unknown)) <= HOPELESS * size(unknown);
  }

  /** Returns the number of independent directions that are not determined. */
  int undeterminedDirections() {
    DMatrixRMaj root = inverse.root();
    DMatrixRMaj relative =
        Matrices.of(root.numRows, root.numCols, (i, j) -> root.get(i, j) / size(i));
    return inverse.kernel().numCols + new Svd(relative).rank(HOPELESS);
  }

  private double size(int unknown) {
    return Math.max(model.magnitudes[unknown], model.box.typical(unknown));
  }

  public double covariance(int first, int second) {
    return Vectors.dot(Vectors.row(inverse.root(), first), Vectors.row(inverse.root(), second));
  }

  /** Returns the spread of an unknown; empty if undetermined or if the noise is unknowable. */
  public Optional<Spread> spread(int unknown) {
    return determined(unknown)
        ? spread(Vectors.of(model.box.size(), i -> i == unknown ? 1 : 0))
        : Optional.empty();
  }

  /**
   * Returns the spread of a determined function with the given gradient. Where noise levels are
   * estimated, the interval is Student's, with the degrees of freedom of Welch and Satterthwaite.
   */
  Optional<Spread> spread(double[] gradient) {
    double[] weights = Vectors.transposedTimes(inverse.root(), gradient);
    double deviation = Vectors.norm(weights);
    double alone = Vectors.norm(Vectors.of(gradient.length, i -> gradient[i] * model.units[i]));
    if (deviation <= 1e-10 * alone) {
      // The constraints fix it, and what is left are rounding errors.
      return Optional.of(new Spread(0, 0));
    }
    double[] effects = Vectors.times(influence, weights);
    double[] shares = Vectors.of(effects.length, i -> Math.pow(effects[i] / deviation, 2));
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

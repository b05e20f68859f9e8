package org.ihdde.estimation.internal.statistics;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.continuous.TDistribution;
import org.ihdde.estimation.internal.linear.GeneralizedInverse;
import org.ihdde.estimation.internal.linear.Matrices;
import org.ihdde.estimation.internal.linear.Svd;
import org.ihdde.estimation.internal.search.LocalModel;

/**
 * The covariance of the estimates (Lenz 12.17 and 12.58). Unknowns on a bound are held there, and
 * each is let go only for its own statistics.
 */
public final class Uncertainty {
  /** A deviation of this many times a value's size says nothing about the value. */
  private static final double HOPELESS = 1e3;

  private static final double UPPER_QUANTILE = 0.975;

  /** The 95 % quantile of chi-square with one degree of freedom. */
  public static final double THRESHOLD =
      Math.pow(new NormalDistribution().inverseCumulativeProbability(UPPER_QUANTILE), 2);

  private final LocalModel model;
  private final Noise noise;
  private final BitSet held;
  private final GeneralizedInverse inverse;

  /** Orthonormal columns: how each determined combination shows in the residuals. */
  private final SimpleMatrix influence;

  private final SimpleMatrix leverages;
  private final List<Integer> formulaRows;

  /** How freely the unknowns can scale the deviations that formulas give, from 0 to 1. */
  private final double formulaFreedom;

  private final Map<Integer, Uncertainty> released = new HashMap<>();

  /**
   * How far an estimate may be off.
   *
   * @param margin half the width of the linear 95 % interval
   * @param threshold the rise of the deviance at which the 95 % profile interval ends
   */
  public record Spread(double deviation, double margin, double threshold) {}

  /** Analyses a model whose residuals are weighted by the given noise. */
  public Uncertainty(LocalModel model, Noise noise) {
    this(model, noise, heldBack(model));
  }

  private Uncertainty(LocalModel model, Noise noise, BitSet held) {
    this.model = model;
    this.noise = noise;
    this.held = held;
    inverse = model.problem().inverse(held);
    influence = model.basis.mult(inverse.range());
    int count = model.point.measurements();
    leverages = Matrices.vector(count, i -> Math.pow(influence.getRow(i).normF(), 2));
    formulaRows =
        IntStream.range(0, count).filter(i -> noise.formula(i).isPresent()).boxed().toList();
    SimpleMatrix scaling = new SimpleMatrix(1, influence.getNumRows());
    formulaRows.forEach(row -> scaling.set(count + row, 1));
    formulaFreedom = Math.pow(scaling.mult(influence).normF(), 2) / Math.max(1, formulaRows.size());
  }

  /**
   * One that has drifted to a bound along a ridge of equal fits would feign that others are known.
   */
  private static BitSet heldBack(LocalModel model) {
    BitSet bounded = model.box.onBounds(model.point.values());
    BitSet held = new BitSet();
    for (int i : bounded.stream().toArray()) {
      held.set(
          i,
          model.hardlyMatters(i)
              || !isFree(model, model.problem().inverse(without(bounded, i)), unit(model, i)));
    }
    return held;
  }

  private static BitSet without(BitSet set, int member) {
    BitSet others = (BitSet) set.clone();
    others.clear(member);
    return others;
  }

  private static boolean isFree(
      LocalModel model, GeneralizedInverse inverse, SimpleMatrix gradient) {
    return inverse.kernel().transpose().mult(gradient).normF()
        > Math.sqrt(model.problem().accuracy()) * gradient.elementMult(model.units).normF();
  }

  private static SimpleMatrix unit(LocalModel model, int unknown) {
    return Matrices.vector(model.box.size(), i -> i == unknown ? 1 : 0);
  }

  /** Returns the statistics in which an unknown is not held. */
  private synchronized Uncertainty of(int unknown) {
    if (!held.get(unknown)) {
      return this;
    }

    return released.computeIfAbsent(unknown, i -> new Uncertainty(model, noise, without(held, i)));
  }

  /** Returns whether an unknown is held on its bound for the statistics of the others. */
  public boolean held(int unknown) {
    return held.get(unknown);
  }

  /** Returns the number of measurements less that of the combinations which shape their curves. */
  public int degreesOfFreedom() {
    return (int) Math.round(leverages.getNumRows() - leverages.elementSum());
  }

  /** Returns how closely each fitted value follows its own measurement, from 0 to 1. */
  public SimpleMatrix leverages() {
    return leverages;
  }

  /** Returns whether the size of some of the noise comes from the residuals. */
  public boolean estimatesNoise() {
    return !noise.groups().isEmpty() || formulaFreedom > 0.5;
  }

  /** Returns whether the data and the constraints determine an unknown (Lenz 13.24). */
  public boolean determined(int unknown) {
    return !isFree(model, of(unknown).inverse, unit(model, unknown))
        && Math.sqrt(covariance(unknown, unknown)) <= HOPELESS * size(unknown);
  }

  /** Returns the number of independent directions that are not determined. */
  int undeterminedDirections() {
    return inverse.kernel().getNumCols() + hopelessDirections();
  }

  /** Returns the number of those that have a slope, but a uselessly small one. */
  public int hopelessDirections() {
    SimpleMatrix root = inverse.root();
    SimpleMatrix relative =
        Matrices.of(root.getNumRows(), root.getNumCols(), (i, j) -> root.get(i, j) / size(i));
    return new Svd(relative).rank(HOPELESS);
  }

  private double size(int unknown) {
    return Math.max(model.magnitudes.get(unknown), model.box.typical(unknown));
  }

  /** Returns {@code L} with the covariance {@code L L'}. */
  public SimpleMatrix root() {
    return inverse.root();
  }

  public double covariance(int first, int second) {
    SimpleMatrix root = (first == second ? of(first) : this).root();
    return root.getRow(first).dot(root.getRow(second));
  }

  /** Returns how all unknowns change at best when one is moved by 1. */
  public SimpleMatrix trace(int unknown) {
    double variance = covariance(unknown, unknown);
    SimpleMatrix root = of(unknown).root();
    return determined(unknown) && variance > 0
        ? root.mult(root.getRow(unknown).transpose()).divide(variance)
        : unit(model, unknown);
  }

  /** Returns the spread of an unknown; empty if undetermined or if the noise is unknowable. */
  public Optional<Spread> spread(int unknown) {
    return determined(unknown) ? of(unknown).spread(unit(model, unknown)) : Optional.empty();
  }

  /** Returns the threshold of an unknown's profile; empty if the noise is unknowable. */
  public Optional<Double> threshold(int unknown) {
    int count = leverages.getNumRows();
    return (determined(unknown)
            ? spread(unknown)
            : spread(1, SimpleMatrix.filled(count, 1, 1.0 / count)))
        .map(Spread::threshold);
  }

  /** Returns half the width of the 95 % interval of any function; infinite if it has none. */
  public double margin(SimpleMatrix gradient) {
    return isFree(model, inverse, gradient)
        ? Double.POSITIVE_INFINITY
        : spread(gradient).map(Spread::margin).orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns the spread of a determined function with the given gradient. */
  Optional<Spread> spread(SimpleMatrix gradient) {
    SimpleMatrix weights = inverse.root().transpose().mult(gradient);
    double deviation = weights.normF();
    if (deviation <= 1e-10 * gradient.elementMult(model.units).normF()) {
      // The constraints fix it, and what is left are rounding errors.
      return Optional.of(new Spread(0, 0, THRESHOLD));
    }
    return spread(deviation, influence.mult(weights).divide(deviation).elementPower(2));
  }

  /**
   * Where noise is estimated, the quantile t is Student's, with the degrees of freedom v of Welch
   * and Satterthwaite. The threshold is then that of the F test, n log(1 + t^2 / v), for the n
   * measurements that v stands for. In a linear model both give the exact interval.
   *
   * @param shares the share of the variance that comes from each measurement
   */
  private Optional<Spread> spread(double deviation, SimpleMatrix shares) {
    double doubt = 0;
    double inflation = 1;
    for (Noise.Group group : noise.groups()) {
      double share = group.sum(shares);
      if (group.knowable()) {
        doubt += share * share / group.freedom();
        inflation += share * (noise.count(group) / group.freedom() - 1);
      } else if (share > 1e-6) {
        return Optional.empty();
      }
    }
    // Unlike the levels of groups, those from formulas are the likeliest, and so too small.
    double share = formulaFreedom * formulaRows.stream().mapToDouble(shares::get).sum();
    double freedom =
        Math.max(0.5, formulaRows.stream().mapToDouble(row -> 1 - leverages.get(row)).sum());
    double bias = share * (formulaRows.size() / freedom - 1);
    doubt += share * share / freedom;
    if (doubt < 1e-7) {
      return Optional.of(new Spread(deviation, Math.sqrt(THRESHOLD) * deviation, THRESHOLD));
    }
    double quantile = new TDistribution(1 / doubt).inverseCumulativeProbability(UPPER_QUANTILE);
    double threshold = (inflation + bias) / doubt * Math.log1p(quantile * quantile * doubt);
    return Optional.of(
        new Spread(deviation, quantile * Math.sqrt(1 + bias) * deviation, threshold));
  }
}

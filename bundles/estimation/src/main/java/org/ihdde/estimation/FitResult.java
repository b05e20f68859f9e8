package org.ihdde.estimation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ihdde.solver.Settings;
import org.osgi.annotation.versioning.ProviderType;

/** The best point of a {@link Fit}, and its statistics. */
@ProviderType
public interface FitResult {
  /** How an iteration ended. */
  enum Status {
    /** At a local minimum. */
    CONVERGED,
    /** At a local minimum where the objective has no derivative. */
    CONVERGED_AT_KINK,
    /** Anywhere else; the estimates then have no uncertainties. */
    NOT_CONVERGED
  }

  /** Returns how the best start ended. */
  Status status();

  /** Returns a sentence on how it ended, with the cause if it did not converge. */
  String message();

  /** Returns the number of steps that the best start took. */
  int iterations();

  /** Returns how often all starts together solved the experiments. */
  int evaluations();

  /** Returns the shared unknowns, then those of each experiment. */
  List<Estimate> estimates();

  /** Returns the covariance of two estimates, by position; empty unless both have a deviation. */
  OptionalDouble covariance(int first, int second);

  /** Returns the correlation of two estimates; empty unless both have a positive deviation. */
  OptionalDouble correlation(int first, int second);

  /** Returns the sum of the squared residuals, each divided by its standard deviation. */
  double chiSquare();

  /** Returns the natural logarithm of the likelihood, with the likeliest estimated noise levels. */
  double logLikelihood();

  /** Returns Akaike's criterion, in which each unknown and each estimated noise level counts. */
  double aic();

  /** Returns the number of measurements less that of the combinations which they determine. */
  int degreesOfFreedom();

  /**
   * Returns the chance of a chi-square at least as large if the model and the noise levels are
   * right. Empty if a level was estimated or no degree of freedom is left.
   */
  OptionalDouble chiSquareProbability();

  /**
   * Returns the rate at which full steps contract near the solution. From 1 on, the estimates are
   * statistically unstable. Empty at a kink, with noise formulas and without convergence.
   */
  OptionalDouble kappa();

  /** Returns the noise level of each variable with measurements that lack their own deviation. */
  List<NoiseLevel> noise();

  /** Returns what the data do and do not determine among the undetermined unknowns. */
  List<Combination> combinations();

  /** Returns the distinct minima of the starts that converged, best first. */
  List<Minimum> minima();

  /** Returns a residual for each measurement of an experiment, in their order. */
  List<Residual> residuals(int experiment);

  /**
   * Returns a variable's fitted curve with its pointwise 95 % band, from the linearized model. It
   * is empty without convergence, and ends where the run does.
   *
   * @param times in rising order
   */
  ConfidenceBand band(int experiment, String variable, double... times);

  /** Returns an experiment's settings with the estimates, and a stop time that covers its data. */
  Settings settings(int experiment);

  /**
   * Returns the sentences that a user must see: estimated noise, undetermined unknowns, active
   * bounds, kinks, a failed chi-square test, rival minima and failed starts.
   */
  List<String> notes();

  /** An unknown's estimate. */
  @ProviderType
  interface Estimate {
    /** Returns the name, which for an experiment's own unknown is {@code experiment.name}. */
    String name();

    /** Returns the first guess. */
    double guess();

    /** Returns the estimate. */
    double value();

    /** Returns whether the data and the constraints determine the value. */
    boolean determined();

    /** Returns whether the value lies on one of its bounds. */
    boolean atBound();

    /** Returns the standard deviation; empty if undetermined, or if the noise is unknowable. */
    OptionalDouble deviation();

    /** Returns the lower end of the 95 % confidence interval, if it has one. */
    OptionalDouble lower();

    /** Returns the upper end of the 95 % confidence interval, if it has one. */
    OptionalDouble upper();

    /** Returns whether the interval is a linear one that the likelihood does not bear out. */
    boolean doubtful();

    /** Returns the profile that gave the interval, if profiles were asked for. */
    Optional<Profile> profile();
  }

  /** The best fit that is possible at each of some values of one unknown. */
  @ProviderType
  interface Profile {
    /** Returns the unknown's values, in rising order. */
    List<Double> values();

    /** Returns for each value twice the fall of the log-likelihood from its maximum. */
    List<Double> rises();

    /** Returns the rise at which the 95 % interval ends. */
    double threshold();
  }

  /** A curve at some times, and how far the true one may lie from it. */
  @ProviderType
  interface ConfidenceBand {
    /** Returns the fitted values. */
    List<Double> values();

    /**
     * Returns half the width of each 95 % interval; infinite where the data leave the curve open.
     */
    List<Double> margins();
  }

  /** The standard deviation of a variable's measurements. */
  @ProviderType
  interface NoiseLevel {
    /** Returns the variable's name. */
    String variable();

    /** Returns the standard deviation. */
    double deviation();

    /** Returns whether it comes from the residuals. */
    boolean estimated();

    /** Returns whether it is the deviation of the natural logarithm. */
    boolean logarithmic();
  }

  /** A function of undetermined unknowns that is determined, or a direction that is not. */
  @ProviderType
  interface Combination {
    /** Returns a formula such as {@code a * b} or {@code a + 2 * b}. */
    String formula();

    /** Returns whether the data and the constraints determine it. */
    boolean determined();

    /** Returns the formula's value at the estimates. */
    double value();

    /** Returns its standard deviation, if it is determined. */
    OptionalDouble deviation();
  }

  /** A point where one or more starts converged. */
  @ProviderType
  interface Minimum {
    /** Returns the values in the order of {@link FitResult#estimates()}. */
    List<Double> values();

    /** Returns its chi-square, with the noise levels of the best minimum. */
    double chiSquare();

    /** Returns its log-likelihood, by which the minima are ranked. */
    double logLikelihood();

    /** Returns how many starts ended here; 0 if the intervals of another minimum led here. */
    int starts();

    /** Returns whether it is smooth or a kink. */
    Status status();
  }

  /** A measurement beside the fitted model. */
  @ProviderType
  interface Residual {
    /** Returns the measurement. */
    Measurement measurement();

    /** Returns the model's value. */
    double fitted();

    /** Returns the standard deviation that weighted it. */
    double deviation();

    /** Returns whether the deviation, and the standardized residual, are those of logarithms. */
    default boolean logarithmic() {
      return false;
    }

    /** Returns the measured minus the fitted value, in standard deviations. */
    default double standardized() {
      return (measurement().value() - fitted()) / deviation();
    }
  }
}

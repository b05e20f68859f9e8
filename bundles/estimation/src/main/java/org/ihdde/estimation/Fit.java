package org.ihdde.estimation;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ihdde.estimation.internal.Multistart;
import org.ihdde.solver.Monitor;

/**
 * A fit by maximum likelihood. Immutable: each {@code with} method returns a changed copy, or
 * throws an {@link IllegalArgumentException} whose message suits the user.
 */
public final class Fit {
  private final List<Unknown> unknowns;
  private final List<Experiment> experiments;
  private Map<String, Double> noise = Map.of();
  private Map<String, String> noiseFormulas = Map.of();
  private Set<String> logNormal = Set.of();
  private boolean profiles;
  private int starts = 1;
  private long seed = 1;
  private int threads = Runtime.getRuntime().availableProcessors();
  private int iterationLimit = 400;
  private Monitor monitor = Monitor.NONE;

  /** Fits the shared unknowns, and those of each experiment, to all experiments at once. */
  public Fit(List<Unknown> unknowns, List<Experiment> experiments) {
    this.unknowns = List.copyOf(unknowns);
    this.experiments = List.copyOf(experiments);
  }

  private Fit copy() {
    Fit copy = new Fit(unknowns, experiments);
    copy.noise = noise;
    copy.noiseFormulas = noiseFormulas;
    copy.logNormal = logNormal;
    copy.profiles = profiles;
    copy.starts = starts;
    copy.seed = seed;
    copy.threads = threads;
    copy.iterationLimit = iterationLimit;
    copy.monitor = monitor;
    return copy;
  }

  /**
   * Sets the standard deviations of measured variables, by name. A measurement's own deviation
   * comes first. Where there is neither, the variable's level is estimated from its residuals.
   */
  public Fit withNoise(Map<String, Double> noise) {
    noise.forEach(
        (name, level) -> {
          if (!(level > 0 && Double.isFinite(level))) {
            throw new IllegalArgumentException(
                "the noise level of `" + name + "` must be positive, not " + level);
          }
        });
    Fit copy = copy();
    copy.noise = Map.copyOf(noise);
    return copy;
  }

  /**
   * Names for some measured variables the output that gives their standard deviation, which may
   * depend on the fitted value and on unknowns. A level from {@link #withNoise} comes first.
   */
  public Fit withNoiseFormulas(Map<String, String> outputs) {
    Fit copy = copy();
    copy.noiseFormulas = Map.copyOf(outputs);
    return copy;
  }

  /**
   * Names the variables whose noise, be it stated, a formula or estimated, is that of their natural
   * logarithm. A measurement with its own deviation is still compared as it is.
   */
  public Fit withLogNormal(Collection<String> variables) {
    Fit copy = copy();
    copy.logNormal = Set.copyOf(variables);
    return copy;
  }

  /**
   * Chooses whether the intervals come from the profile likelihood, or from the linearized model.
   */
  public Fit withProfiles(boolean profiles) {
    Fit copy = copy();
    copy.profiles = profiles;
    return copy;
  }

  /** Tries this many starting points: the first guess, and seeded ones. */
  public Fit withStarts(int starts) {
    Fit copy = copy();
    copy.starts = positive(starts, "the number of starts");
    return copy;
  }

  /** Seeds the starting points. */
  public Fit withSeed(long seed) {
    Fit copy = copy();
    copy.seed = seed;
    return copy;
  }

  /** Uses this many threads instead of one for each core. The result does not depend on it. */
  public Fit withThreads(int threads) {
    Fit copy = copy();
    copy.threads = positive(threads, "the number of threads");
    return copy;
  }

  /** Gives up a start after this many iterations instead of 400. */
  public Fit withIterationLimit(int iterationLimit) {
    Fit copy = copy();
    copy.iterationLimit = positive(iterationLimit, "the limit on iterations");
    return copy;
  }

  /** Reports progress to a monitor, which may cancel the fit. One thread calls it at a time. */
  public Fit withMonitor(Monitor monitor) {
    Fit copy = copy();
    copy.monitor = monitor;
    return copy;
  }

  /**
   * Runs the fit. One that does not converge returns the best point it found.
   *
   * @throws IllegalArgumentException if the unknowns or the data do not suit the problems
   * @throws org.ihdde.solver.SolverException if the model cannot be solved at any starting point
   * @throws java.util.concurrent.CancellationException if the monitor cancels
   */
  public FitResult run() {
    return new Multistart(this).run();
  }

  public List<Unknown> unknowns() {
    return unknowns;
  }

  public List<Experiment> experiments() {
    return experiments;
  }

  public Map<String, Double> noise() {
    return noise;
  }

  public Map<String, String> noiseFormulas() {
    return noiseFormulas;
  }

  public Set<String> logNormal() {
    return logNormal;
  }

  public boolean profiles() {
    return profiles;
  }

  public int starts() {
    return starts;
  }

  public long seed() {
    return seed;
  }

  public int threads() {
    return threads;
  }

  public int iterationLimit() {
    return iterationLimit;
  }

  public Monitor monitor() {
    return monitor;
  }

  private static int positive(int count, String what) {
    if (count < 1) {
      throw new IllegalArgumentException(what + " must be at least 1, not " + count);
    }
    return count;
  }
}

package org.ihdde.estimation.internal;

import java.util.Optional;
import org.ejml.simple.SimpleMatrix;
import org.ihdde.estimation.Fit;
import org.ihdde.estimation.FitResult;
import org.ihdde.estimation.internal.search.UnsolvableException;
import org.ihdde.estimation.internal.statistics.Noise;
import org.jspecify.annotations.Nullable;

/** Runs the starts of a fit, and then examines the intervals at the best minimum. */
public final class Multistart {
  /**
   * A trial point may take this many times the steps of the first guess. Beyond that it counts as
   * unsolvable, so that one wild trial cannot hold up the fit.
   */
  private static final long STEP_FACTOR = 100;

  private static final long LEAST_STEP_LIMIT = 100_000;

  /** The points that a start tries until the model can be solved at one. */
  private static final int DRAWS = 5;

  /** How often the intervals may lead to a better minimum, at which they are begun again. */
  private static final int RESTARTS = 5;

  private final Fit fit;
  private final Design design;
  private final Progress progress;
  private final Workers workers;
  private final StartingPoints points;
  private final Minima minima = new Minima();

  /** The share of the whole work that one start is taken to be. */
  private final double weight;

  private final Progress.Task first;
  private final Residuals atGuess;
  private long stepLimit = 10 * LEAST_STEP_LIMIT;
  private @Nullable UnsolvableException failureAtGuess;

  /** Checks the fit. */
  public Multistart(Fit fit) {
    this.fit = fit;
    design = new Design(fit);
    progress = new Progress(fit.monitor());
    workers = new Workers(fit.threads(), progress);
    points = new StartingPoints(design.box, fit.seed());
    weight = 1.0 / (fit.starts() + (fit.profiles() ? design.names.size() : 1));
    first = progress.new Task(weight);
    atGuess =
        new Residuals(
            design, Noise.of(design.measurements, fit), 1, 1, new Solves(Long.MAX_VALUE, first));
  }

  /** Does the work of {@link Fit#run}. */
  public FitResult run() {
    try {
      atGuess.with(atGuess.noise().withoutFormulas()).at(design.box.guess());
      stepLimit = Math.max(LEAST_STEP_LIMIT, STEP_FACTOR * atGuess.solves().mostSteps());
    } catch (UnsolvableException e) {
      failureAtGuess = e;
    }
    workers.run(fit.starts(), this::attempt, minima::add);
    if (failureAtGuess != null && minima.isEmpty()) {
      throw failureAtGuess.reason();
    }
    Intervals intervals = intervals();
    for (Run run : design.runs) {
      run.checkTolerance(minima.best().point().values(), first.monitor());
    }
    Result result = new Result(fit, design, minima, intervals, progress, failureAtGuess);
    progress.finish();
    return result;
  }

  /** Returns nothing if the model cannot be solved at the starting point. */
  private Optional<Attempt> attempt(int index) {
    Progress.Task task = index == 0 ? first : progress.new Task(weight);
    Residuals residuals = atGuess.with(atGuess.solves().fork(stepLimit, task));
    int draws = index > 0 ? DRAWS : failureAtGuess == null ? 1 : 0;
    Optional<Attempt> attempt = Optional.empty();
    for (int draw = 0; attempt.isEmpty() && draw < draws; draw++) {
      try {
        SimpleMatrix start = index == 0 ? design.box.guess() : points.get(index, draw);
        attempt =
            Optional.of(Attempt.from(residuals, start, fit.seed() + index, fit.iterationLimit()));
      } catch (UnsolvableException e) {
        // Another point may have a solution.
        if (index == 0) {
          failureAtGuess = e;
        }
      }
    }

    task.finished();
    return attempt;
  }

  private Intervals intervals() {
    Intervals intervals = new Intervals(minima, fit.profiles(), workers);
    for (int round = 0; round < RESTARTS && intervals.better().isPresent(); round++) {
      Attempt best = minima.best();
      if (!minima.addIfBest(best.continued(intervals.better().get(), fit.iterationLimit()))) {
        break;
      }
      intervals = new Intervals(minima, fit.profiles(), workers);
    }
    return intervals;
  }
}

package org.ihdde.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ihdde.io.Decimals;
import org.ihdde.model.Model;
import org.ihdde.services.CheckService;
import org.ihdde.services.Outcome;
import org.ihdde.services.RunOptions;
import org.ihdde.services.Sampling;
import org.ihdde.services.Services;
import org.ihdde.services.Trajectory;
import org.ihdde.solver.Method;
import org.ihdde.solver.Settings;
import org.ihdde.solver.SolverException;

/** Solves a model again by another method at a tighter tolerance, and says how well that agrees. */
final class CrossCheck {
  /** The second run's error is then small beside the first one's. */
  private static final double TIGHTER = 1e-3;

  /** Below this, rounding errors hold the steps down. */
  private static final double TIGHTEST = 1e-13;

  /** The method of order 3 needs too many steps below this. */
  private static final double TIGHTEST_FOR_LOW_ORDER = 1e-9;

  private static final int MOST_TIMES = 1000;

  /** Both runs are kept in memory, so a large model is compared at fewer times. */
  private static final int MOST_VALUES = 2_000_000;

  /** The golden section keeps the times off round numbers, where jumps tend to be. */
  private static final double PHASE = 0.3819660112501051;

  /** With fewer digits than this, even a plot would show the difference. */
  private static final int TRUSTED_DIGITS = 2;

  private CrossCheck() {}

  /** Checks a run that was made with the solver's options, and has ended as the outcome says. */
  static void run(
      Model model,
      RunOptions given,
      SolverOptions solver,
      Sampling rows,
      Outcome outcome,
      Console console)
      throws IOException {
    RunOptions options = given.withNotes(note -> {}).withModelWarnings(warning -> {});
    CheckService.Contents contents = Services.check().check(model, options);
    if (!(outcome.time() > contents.start())) {
      console.note("the run ended at its start, so there is nothing to verify");
      return;
    }
    List<Double> times = times(contents, outcome, rows);
    Settings other = otherSettings(solver, outcome);
    // The first run is repeated, since only its end tells which times to compare.
    Trajectory first = Services.simulation().simulate(model, options, new Sampling.At(times));
    RunOptions again = options.withSettings(other);
    if (outcome.failure().isPresent()) {
      again = again.withStop(Decimals.of(outcome.time()));
      // The first run has a row where it failed, which this one may reach without failing.
      times.add(outcome.time());
    }
    Trajectory second = Services.simulation().simulate(model, again, new Sampling.At(times));
    AgreeingDigits agreement = new AgreeingDigits(first, second);
    String report =
        "verified by %s at --rtol %s: %s"
            .formatted(
                other.method().name().toLowerCase(Locale.ROOT),
                Decimals.rounded(other.relativeTolerance(), 3),
                agreement.describe());
    Optional<SolverException> failure = second.outcome().failure();
    if (failure.isPresent() && outcome.failure().isEmpty()) {
      console.say("warning: " + report + "; the second run failed " + failure.get().getMessage());
    } else if (agreement.digitsThroughout() < TRUSTED_DIGITS) {
      console.say("warning: " + report);
    } else {
      console.note(report);
    }
  }

  /** Returns times all over the run, its end, and those that the user has named. */
  private static List<Double> times(
      CheckService.Contents contents, Outcome outcome, Sampling rows) {
    int count = Math.max(10, Math.min(MOST_TIMES, MOST_VALUES / (1 + contents.variables().size())));
    double end = outcome.time();
    List<Double> times = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      times.add(contents.start() + (i + PHASE) / count * (end - contents.start()));
    }
    if (rows instanceof Sampling.At at) {
      at.times().stream().filter(time -> time < end).limit(count).forEach(times::add);
    }
    if (!outcome.stoppedByModel() && outcome.failure().isEmpty()) {
      times.add(end);
    }
    return times;
  }

  /** A model that has needed Radau's method is stiff, so it gets another implicit one. */
  private static Settings otherSettings(SolverOptions solver, Outcome outcome) {
    Settings first = solver.toSettings();
    double relative = first.relativeTolerance();
    double tighter = Math.max(relative * TIGHTER, Math.min(relative, TIGHTEST));
    boolean wasRadau =
        first.method() == Method.RADAU
            || (first.method() == Method.AUTO && outcome.statistics().jacobians() > 0);
    Method method = Method.RADAU;
    if (wasRadau && tighter >= TIGHTEST_FOR_LOW_ORDER) {
      method = Method.RADAU3;
    } else if (first.method() == Method.RADAU) {
      method = Method.AUTO;
    }
    return solver.adaptive(method, tighter / relative);
  }
}

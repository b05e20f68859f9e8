package org.ihdde.estimation.internal;

import static org.ihdde.estimation.internal.statistics.Numbers.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.ihdde.estimation.FitResult;
import org.ihdde.estimation.FitResult.Estimate;
import org.ihdde.estimation.internal.linear.Matrices;
import org.ihdde.estimation.internal.search.Ending;
import org.ihdde.estimation.internal.search.UnsolvableException;
import org.ihdde.estimation.internal.statistics.Combinations;
import org.ihdde.estimation.internal.statistics.Noise;
import org.ihdde.estimation.internal.statistics.Pattern;
import org.ihdde.estimation.internal.statistics.Uncertainty;
import org.jspecify.annotations.Nullable;

/** Puts into sentences what the numbers of a result do not show by themselves. */
final class Notes {
  private static final double SIGNIFICANCE = 0.01;
  private static final double STRONG_CORRELATION = 0.99;

  /** With fewer degrees of freedom, the median of the residuals says too little. */
  private static final int FREEDOM_FOR_OUTLIERS = 15;

  /** Chance gives a residual of this many standard deviations once in a thousand times. */
  private static final double UNUSUAL = 3.3;

  private final Design design;
  private final Attempt best;
  private final FitResult result;
  private final List<String> notes = new ArrayList<>();

  Notes(Design design, Attempt best, FitResult result) {
    this.design = design;
    this.best = best;
    this.result = result;
  }

  /** Says how an attempt ended. */
  static String ending(Design design, Attempt attempt) {
    Ending ending = attempt.outcome().ending();
    String steps = count(attempt.outcome().iterations(), "iteration");
    String kink = "The fit converged at a kink after " + steps + ": ";
    String failed = "The fit did not converge after " + steps + ": ";
    if (ending instanceof Ending.Kink found) {
      return "%sthe derivative of %s by %s jumps there."
          .formatted(kink, design.measurement(found.residual()), design.names.get(found.unknown()));
    } else if (ending instanceof Ending.Jump found) {
      return kink + "the value of " + design.measurement(found.residual()) + " jumps there.";
    } else if (ending instanceof Ending.Unsolvable found) {
      return failed
          + "it leads to values for which the model cannot be solved ("
          + found.cause()
          + "). Bounds can keep it away from them.";
    } else if (ending instanceof Ending.Infeasible found) {
      return failed
          + "it found no values within the bounds that meet the constraint "
          + design.constraint(found.constraint())
          + (design.constraintCount() > 1 ? " together with the others." : ".");
    } else if (ending instanceof Ending.Stalled) {
      return failed
          + "no step improves it. Try another first guess, more starts, or tighter tolerances.";
    } else if (ending instanceof Ending.Exhausted) {
      return failed + "that is the limit. Try another first guess, or more starts.";
    }
    List<String> kinks = attempt.point().kinks();
    return kinks.isEmpty() ? "The fit converged after " + steps + "." : kink + kinks.get(0) + ".";
  }

  List<String> all(
      List<Combinations.Found> combinations,
      Minima minima,
      Intervals intervals,
      @Nullable UnsolvableException failureAtGuess) {
    notes.addAll(design.notes);
    if (failureAtGuess != null) {
      add("The model cannot be solved at the first guess: %s.", failureAtGuess.getMessage());
    }
    if (best.converged()) {
      noise();
      determination(combinations, intervals);
      linearization();
      profiles(intervals);
      goodness();
      outliers();
      patterns();
    }
    oscillations();
    starts(minima);
    return List.copyOf(notes);
  }

  private void noise() {
    for (Noise.Group group : best.noise().groups()) {
      long all =
          design.measurements.stream().filter(m -> m.variable().equals(group.variable())).count();
      String which =
          (all > group.rows().size() ? count(group.rows().size(), "measurement") + " of " : "")
              + group.variable();
      if (group.knowable()) {
        add(
            "No noise level was given for %s; the residuals give an estimate of %s.",
            which, format(best.noise().level(group), 4));
      } else {
        add(
            "No noise level was given for %s, and there are too few measurements to estimate one. What depends on them has no standard deviation.",
            which);
      }
    }
    if (!best.settled()) {
      notes.add(
          "The fit could not adapt the solver's tolerances and the estimated noise levels to the"
              + " residuals, so the estimates may be less accurate than they appear.");
    }
  }

  private void determination(List<Combinations.Found> combinations, Intervals intervals) {
    String undetermined = names(i -> !estimate(i).determined() && !intervals.confines(i));
    if (!undetermined.isEmpty()) {
      add("The data do not determine %s: other values fit as well.", undetermined);
    }
    if (result.degreesOfFreedom() == design.measurements.size()
        && result.estimates().stream().noneMatch(Estimate::determined)
        && design.constraintCount() == 0) {
      notes.add(
          "At these values the unknowns have no effect on what was measured. Try another first guess, or more starts.");
    }
    for (Combinations.Found found : combinations) {
      if (found.determined()) {
        add(
            "%s determine %s = %s%s.",
            found.local() ? "Near the estimates, the data do" : "The data do",
            found.formula(),
            format(found.value(), 7),
            found.deviation().isPresent()
                ? " (standard deviation " + format(found.deviation().getAsDouble(), 2) + ")"
                : "");
      }
    }
    int[] strongest = {0, 0};
    double largest = STRONG_CORRELATION;
    for (int i = 0; i < design.names.size() && design.constraintCount() == 0; i++) {
      for (int j = 0; j < i; j++) {
        double size = Math.abs(result.correlation(i, j).orElse(0));
        if (size > largest) {
          largest = size;
          strongest = new int[] {j, i};
        }
      }
    }
    if (largest > STRONG_CORRELATION) {
      add(
          "The data can hardly tell %s from %s: their correlation is %s.",
          design.names.get(strongest[0]),
          design.names.get(strongest[1]),
          format(result.correlation(strongest[0], strongest[1]).orElseThrow(), 5));
    }
  }

  private void linearization() {
    String bounded = names(i -> estimate(i).atBound());
    if (!bounded.isEmpty()) {
      add(
          "On a bound: %s. The statistics of the other unknowns hold for the values on the bounds.",
          bounded);
    }
    String loose =
        names(
            i ->
                !estimate(i).atBound()
                    && estimate(i).deviation().orElse(0) > Math.abs(estimate(i).value()));
    if (!loose.isEmpty()) {
      add("The standard deviation exceeds the estimate for %s.", loose);
    }
    String doubtful = names(i -> estimate(i).doubtful());
    if (!doubtful.isEmpty()) {
      add(
          "The linear interval cannot be trusted for %s; --profile gives that of the likelihood.",
          doubtful);
    }
    if (result.status() == FitResult.Status.CONVERGED_AT_KINK) {
      notes.add("The standard deviations come from the derivatives on one side of the kink.");
    }
    if (result.kappa().orElse(0) >= 1) {
      add(
          "Kappa is about %s, not below 1: the residuals are so large that a small change of the"
              + " data can move the minimum far.",
          format(result.kappa().getAsDouble(), 2));
    }
  }

  private void profiles(Intervals intervals) {
    for (int direction : new int[] {-1, 1}) {
      String side = direction < 0 ? "lower" : "upper";
      for (ProfileBranch.End end : ProfileBranch.End.values()) {
        String names = names(i -> intervals.end(i, direction).equals(Optional.of(end)));
        String sentence =
            switch (end) {
              case THRESHOLD -> "";
              case UNCERTAIN ->
                  "No fit converged at the %s limit of %s, so the interval may be too short.";
              case BOUND -> "The %s limit is the bound, and not from the data, for %s.";
              case UNSOLVABLE -> "The model has no solution beyond the %s limit of %s.";
              case OPEN -> "The data set no %s limit to %s.";
              case ABANDONED ->
                  "The profile could not be followed to the %s limit of %s, which is left at the bound.";
            };
        if (!names.isEmpty() && !sentence.isEmpty()) {
          add(sentence, side, names);
        }
      }
    }
    String split = names(intervals::hasGap);
    if (!split.isEmpty()) {
      add("The interval reaches over a gap to another minimum for %s.", split);
    }
    if (intervals.better().isPresent()) {
      notes.add(
          "Some values within the intervals fit better than the estimates, but lead to no minimum. Try more starts.");
    }
  }

  private void goodness() {
    double chance = result.chiSquareProbability().orElse(0.5);
    String test =
        "Chi-square is %s with %s of freedom"
            .formatted(format(result.chiSquare(), 5), count(result.degreesOfFreedom(), "degree"));
    if (chance < SIGNIFICANCE) {
      add(
          "%s, too large for chance (p %s): the model is wrong, the noise is larger than stated,"
              + " or a better minimum lies elsewhere. The intervals are then too narrow.",
          test, chance < 1e-99 ? "< 1e-99" : "= " + format(chance, 2));
    } else if (chance > 1 - SIGNIFICANCE) {
      add("%s, too small for chance: the noise is smaller than stated.", test);
    }
  }

  private void outliers() {
    int outliers = best.point().outliers().cardinality();
    SimpleMatrix residuals = best.point().misfits();
    int worst = Matrices.largest(residuals);
    if (outliers > 0
        && Math.abs(residuals.get(worst)) > UNUSUAL
        && result.degreesOfFreedom() >= FREEDOM_FOR_OUTLIERS) {
      add(
          "The residuals are far larger than the others at %s, the largest at %s. Check the data"
              + " and their noise levels; beside a jump, a better minimum may lie near.",
          count(outliers, "measurement"), design.measurement(worst));
    }
  }

  private void patterns() {
    // The solver's own errors are smooth too, and are all that exact data leave.
    if (best.point().misfits().normF() < 1000 * best.point().errors().normF()) {
      return;
    }
    List<String> variables =
        IntStream.range(0, design.runs.size())
            .boxed()
            .flatMap(experiment -> Pattern.variables(result.residuals(experiment)).stream())
            .distinct()
            .toList();
    if (!variables.isEmpty()) {
      add(
          "The residuals of %s follow a pattern in time: the model misses something, the noise is"
              + " correlated, or a better minimum lies elsewhere. The intervals are then too narrow.",
          list(variables));
    }
  }

  private void oscillations() {
    List<FitResult.Residual> all =
        IntStream.range(0, design.runs.size())
            .boxed()
            .flatMap(e -> result.residuals(e).stream())
            .toList();
    List<String> missed =
        design.oscillations.stream()
            .filter(oscillation -> oscillation.isMissedBy(all))
            .map(oscillation -> design.measurements.get(oscillation.rows().get(0)).variable())
            .distinct()
            .toList();
    if (!missed.isEmpty()) {
      add(
          "The data of %s oscillate, and the fitted curve does not follow them. Check the history and the start values, or try another first guess.",
          list(missed));
    }
  }

  private void starts(Minima minima) {
    long rivals =
        minima.clusters().stream()
            .skip(1)
            .filter(
                cluster -> cluster.attempt().deviance() < best.deviance() + Uncertainty.THRESHOLD)
            .count();
    if (best.converged() && rivals > 0) {
      add(
          "%s about as well as the best; the %s describe the best alone.",
          rivals == 1 ? "Another minimum fits" : rivals + " other minima fit",
          result.estimates().get(0).profile().isPresent() ? "standard deviations" : "intervals");
    }
    if (!minima.clusters().isEmpty() && minima.unconverged() > 0) {
      add(
          best.converged()
              ? "%s did not converge."
              : "%s did not converge, and the point reported fits better than any minimum found.",
          count(minima.unconverged(), "start"));
    }
    if (minima.unsolvable() > 0) {
      add("The model cannot be solved at %s.", count(minima.unsolvable(), "starting point"));
    }
  }

  private String names(IntPredicate wanted) {
    return list(
        IntStream.range(0, design.names.size())
            .filter(wanted)
            .mapToObj(design.names::get)
            .toList());
  }

  private Estimate estimate(int unknown) {
    return result.estimates().get(unknown);
  }

  private static String list(List<String> names) {
    int last = names.size() - 1;
    return last < 1
        ? String.join("", names)
        : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void add(String template, @Nullable Object... parts) {
    notes.add(template.formatted(parts));
  }
}

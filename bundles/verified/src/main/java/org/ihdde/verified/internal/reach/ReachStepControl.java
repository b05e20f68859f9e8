package org.ihdde.verified.internal.reach;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.ihdde.verified.internal.hybrid.ProofFailure;
import org.ihdde.verified.internal.number.UnboundedException;

/** Chooses the steps, and throws an {@link UnboundedException} once they are too short. */
final class ReachStepControl {

  private final boolean fixed;
  private final boolean firstOrder;
  private final double shortest;
  private final double largest;
  private final double duration;
  private final Deque<Double> latest = new ArrayDeque<>();
  private double proposed;
  private double longestTaken;
  private int failures;

  private int doubts;

  ReachStepControl(TimeGrid grid, double longest, boolean firstOrder) {
    this.firstOrder = firstOrder;
    fixed = grid.isFixed();
    duration = grid.duration();
    shortest = ReachLimits.SHORTEST_STEP * grid.duration();
    largest =
        Math.min(fixed ? grid.duration() : grid.duration() / ReachTuning.FEWEST_STEPS, longest);
    proposed = largest;
  }

  /** Returns how long the next step should be at most. */
  double proposed() {
    return proposed;
  }

  /** Tells whether halving the step has not helped, so that the pieces should be split. */
  boolean keepsFailing() {
    return failures >= ReachTuning.FAILURES_BEFORE_SPLIT;
  }

  /** Halves the step after a proof has failed. */
  void halve(double length, RuntimeException cause) {
    failures++;
    proposed = length / 2;
    // What an instant leaves undecided seldom yields to shorter steps.
    doubts += cause instanceof ProofFailure ? 1 : 0;
    if (proposed < shortest || doubts > ReachTuning.DOUBTFUL_HALVINGS) {
      throw cause;
    }
  }

  /** Tells whether a step that is proven for all pieces is also accurate enough to be taken. */
  boolean accepts(double length, List<StepErrorEstimate> estimates) {
    failures = 0;
    doubts = length > longestTaken / 4 ? 0 : doubts;
    StepErrorEstimate fastest =
        estimates.stream().max(Comparator.comparing(StepErrorEstimate::rate)).orElseThrow();
    if (proposed < longestTaken / ReachTuning.SLOWDOWN && fastest.isFarFromLinear()) {
      throw new UnboundedException("the equations vary too much across it");
    }
    if (proposed < shortest || creeps()) {
      throw new UnboundedException("the solution blows up or meets a singularity");
    }
    double excess = estimates.stream().mapToDouble(StepErrorEstimate::excess).max().orElseThrow();
    excess = fixed ? excess / ReachTuning.FIXED_STEP_EXCESS : excess;
    if (firstOrder && fastest.isNonlinear()) {
      excess =
          Math.max(excess, Math.pow(fastest.rate() * length / ReachTuning.FIRST_ORDER_STEP, 3));
    }
    double factor =
        Math.max(
            ReachTuning.LEAST_STEP_FACTOR,
            Math.min(
                ReachTuning.STEP_SAFETY / Math.cbrt(excess), ReachTuning.GREATEST_STEP_FACTOR));
    // A step may have been cut short by the end of a fixed one.
    proposed =
        Math.min(factor < 1 ? factor * length : Math.max(factor * length, proposed), largest);
    if (factor < ReachTuning.REJECTION_FACTOR) {
      return false;
    }
    longestTaken = Math.max(longestTaken, length);
    latest.add(length);
    if (latest.size() > ReachTuning.CREEPING_STEPS) {
      latest.remove();
    }
    return true;
  }

  /** Near a pole rounding errors keep the steps far shorter than the time that is left. */
  private boolean creeps() {
    return latest.size() == ReachTuning.CREEPING_STEPS
        && latest.getLast() < latest.getFirst() / 1.5
        && latest.stream().mapToDouble(Double::doubleValue).sum()
            < ReachTuning.CREEPING_SHARE * duration;
  }
}

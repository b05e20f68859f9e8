package org.ihdde.verified.internal.reach;

import java.util.Comparator;
import java.util.List;
import org.ihdde.verified.internal.number.UnboundedException;

/** Chooses the steps, and throws an {@link UnboundedException} once they are too short. */
final class Pace {
  /** The fewest steps that are chosen, so that a plot shows the tube. */
  private static final int FEWEST_STEPS = 100;

  /** A set is too large once it has made the steps so many times shorter. */
  private static final int SLOWDOWN = 32;

  /** After so many failed proofs in a row, the pieces are to blame as much as the step. */
  private static final int PATIENCE = 3;

  /** A fixed step is taken in parts if its errors are so many times those of a chosen one. */
  private static final int GROSS = 32;

  private final boolean fixed;
  private final double shortest;
  private final double largest;
  private double wish;
  private double longestTaken;
  private int failures;

  Pace(Timeline timeline) {
    fixed = timeline.isFixed();
    shortest = Limits.SHORTEST_STEP * timeline.duration();
    largest = fixed ? timeline.duration() : timeline.duration() / FEWEST_STEPS;
    wish = largest;
  }

  /** Returns how long the next step should be at most. */
  double wish() {
    return wish;
  }

  boolean isOutOfPatience() {
    return failures >= PATIENCE;
  }

  /** Halves the step after a proof has failed. */
  void retreat(double length, UnboundedException cause) {
    failures++;
    wish = length / 2;
    if (wish < shortest) {
      throw cause;
    }
  }

  /** Tells whether a step that is proven for all pieces is also accurate enough to be taken. */
  boolean accepts(double length, List<Strain> strains) {
    failures = 0;
    Strain fastest = strains.stream().max(Comparator.comparing(Strain::rate)).orElseThrow();
    if (wish < longestTaken / SLOWDOWN && fastest.isFarFromLinear()) {
      throw new UnboundedException("the equations vary too much across it");
    }
    if (wish < shortest) {
      throw new UnboundedException("the solution blows up or meets a singularity");
    }
    double excess = strains.stream().mapToDouble(Strain::excess).max().orElseThrow();
    double factor = Math.max(0.25, Math.min(0.9 / Math.cbrt(fixed ? excess / GROSS : excess), 1.5));
    // A step may have been cut short by the end of a fixed one.
    wish = Math.min(factor < 1 ? factor * length : Math.max(factor * length, wish), largest);
    if (factor < 0.6) {
      return false;
    }
    longestTaken = Math.max(longestTaken, length);
    return true;
  }
}

package org.ihdde.estimation.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.ihdde.estimation.FitResult;
import org.ihdde.estimation.internal.search.Box;
import org.ihdde.estimation.internal.search.Minimizer;
import org.ihdde.estimation.internal.search.Point;
import org.ihdde.estimation.internal.search.Subproblem;
import org.ihdde.estimation.internal.search.UnsolvableException;
import org.ihdde.estimation.internal.statistics.Oscillation;

/**
 * Fits data that oscillate over a growing stretch of time. Over many cycles, a slightly wrong
 * period fits worse than a flat line does; over one cycle it still leads the right way.
 */
final class Horizon {
  /** The first stretch holds this many swings, and each later one is longer by a factor. */
  private static final int FIRST_SWINGS = 3;

  private static final double GROWTH = 1.6;

  /** The first stretch is cheap, so it is also fitted from this many points around the guess. */
  private static final int NEIGHBOURS = 8;

  /** While the oscillation is missed, rounds of this many points from further away follow. */
  private static final int STRANGERS = 24;

  private static final int ROUNDS = 3;

  /** How many distinct minima go on to the next stretch. */
  private static final int CANDIDATES = 3;

  private static final int ITERATIONS = 15;

  private final Residuals residuals;
  private final Design.Block block;
  private final List<Oscillation> oscillations;
  private final Box box;
  private double first = 1;

  Horizon(Residuals residuals, Design.Block block) {
    // Only the basin is sought here.
    this.residuals = residuals.tightenedTo(100);
    this.block = block;
    Design design = residuals.design();
    box = design.box.coarse();
    oscillations =
        design.oscillations.stream().filter(each -> block.rows().get(each.rows().get(0))).toList();
    for (Oscillation oscillation : oscillations) {
      Run run = design.runs.get(design.runOf(oscillation.rows().get(0)));
      double share =
          (oscillation.swings().get(FIRST_SWINGS - 1) - run.start) / (run.end() - run.start);
      first = share > 0 ? Math.min(first, share) : first;
    }
  }

  /** Returns values to search the whole block from: the guess itself, unless the data oscillate. */
  SimpleMatrix improve(SimpleMatrix guess, long seed) throws UnsolvableException {
    if (first == 1) {
      return guess;
    }
    Subproblem whole = upTo(1, guess);
    StartingPoints points = new StartingPoints(box, seed);
    List<SimpleMatrix> near = new ArrayList<>(List.of(guess));
    IntStream.rangeClosed(1, NEIGHBOURS).forEach(i -> near.add(points.near(guess, i)));
    List<Point> ends = new ArrayList<>(grow(near, guess));
    if (ends.isEmpty() || misses(whole.values(ends.get(0).values()))) {
      ends.addAll(fitted(whole, List.of(whole.coordinates(guess))));
    }
    for (int round = 0; round < ROUNDS; round++) {
      ends.sort(Comparator.comparingDouble(Point::cost));
      if (!ends.isEmpty() && !misses(whole.values(ends.get(0).values()))) {
        break;
      }
      int from = 1 + round * STRANGERS;
      ends.addAll(
          grow(IntStream.range(from, from + STRANGERS).mapToObj(points::far).toList(), guess));
    }
    return ends.stream()
        .min(Comparator.comparingDouble(Point::cost))
        .map(end -> whole.values(end.values()))
        .orElse(guess);
  }

  private boolean misses(SimpleMatrix values) throws UnsolvableException {
    List<FitResult.Residual> comparisons = residuals.comparisons(values);
    return oscillations.stream().anyMatch(oscillation -> oscillation.isMissedBy(comparisons));
  }

  /** Fits ever longer stretches, and returns the best ends for the whole length. */
  private List<Point> grow(List<SimpleMatrix> starts, SimpleMatrix base) {
    Subproblem shortest = upTo(first, base);
    List<Point> ends = fitted(shortest, starts.stream().map(shortest::coordinates).toList());
    for (double share = first; share < 1; ) {
      share = Math.min(1, share * GROWTH);
      ends = fitted(upTo(share, base), ends.stream().map(Point::values).toList());
    }
    return ends;
  }

  private Subproblem upTo(double share, SimpleMatrix base) {
    Residuals shorter = residuals.upTo(share);
    BitSet rows = new BitSet();
    block.rows().stream().filter(shorter::covers).forEach(rows::set);
    return new Subproblem(shorter, box, base, block.unknowns(), rows);
  }

  /** Fits a stretch from each start, and returns the best distinct ends. */
  private static List<Point> fitted(Subproblem stretch, List<SimpleMatrix> starts) {
    Minimizer minimizer = new Minimizer(stretch, stretch.box);
    List<Point> kept = new ArrayList<>();
    starts.stream()
        .flatMap(start -> stretch.ifSolvable(start).stream())
        .map(start -> minimizer.smoothly(start, ITERATIONS).point())
        .sorted(Comparator.comparingDouble(Point::cost))
        .forEachOrdered(
            end -> {
              if (kept.size() < CANDIDATES && kept.stream().allMatch(other -> rivals(end, other))) {
                kept.add(end);
              }
            });
    return kept;
  }

  /** Returns whether a point is another minimum than a better one, and not much worse. */
  private static boolean rivals(Point point, Point better) {
    return point.cost() < 2 * better.cost()
        && point.residuals().minus(better.residuals()).normF() > better.scatter();
  }
}

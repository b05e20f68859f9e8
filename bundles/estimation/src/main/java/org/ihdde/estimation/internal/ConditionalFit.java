package org.ihdde.estimation.internal;

import java.util.BitSet;
import java.util.List;
import org.ejml.simple.SimpleMatrix;
import org.ihdde.estimation.internal.linear.Matrices;
import org.ihdde.estimation.internal.search.Box;
import org.ihdde.estimation.internal.search.LocalModel;
import org.ihdde.estimation.internal.search.Point;
import org.ihdde.estimation.internal.search.UnsolvableException;
import org.ihdde.estimation.internal.statistics.Noise;

/** Fits all unknowns but one, which is held at values of its caller's choice. */
final class ConditionalFit {
  /** The deviance errs by the square of this, which is how closely estimated weights must agree. */
  private static final double SAME_WEIGHTS = 0.03;

  private static final double FURTHEST = 3;

  /** How hard a fit tries. */
  enum Effort {
    /** Enough to tell whether a linear interval is about right. */
    CHECK(0.2, 8, 2, 30),
    PROFILE(0.02, 50, 10, 1000);

    private final double negligible;
    private final int iterations;
    private final int rounds;

    /** A solve may take this many times the steps of that at the minimum. */
    private final int steps;

    Effort(double negligible, int iterations, int rounds, int steps) {
      this.negligible = negligible;
      this.iterations = iterations;
      this.rounds = rounds;
      this.steps = steps;
    }
  }

  private final Residuals residuals;
  private final Box box;
  private final int unknown;
  private final Effort effort;
  private final Progress.Task task;
  private final double least;
  private final List<Design.Block> blocks;

  /** The other unknowns of the experiments that have this one. */
  private final BitSet followers = new BitSet();

  /**
   * A point of a profile.
   *
   * @param rise how far the deviance lies above the minimum; infinite where there is no solution
   * @param converged whether the others are at a minimum; if not, the rise may be too high
   */
  record Sample(SimpleMatrix values, double rise, boolean converged) {
    Sample(SimpleMatrix values, double rise) {
      this(values, rise, false);
    }
  }

  ConditionalFit(Attempt best, int unknown, Effort effort, Progress.Task task) {
    Solves solves = best.residuals().solves();
    residuals =
        best.residuals().with(solves.fork(effort.steps * Math.max(50, solves.mostSteps()), task));
    Design design = residuals.design();
    box = design.box.withNegligible(effort.negligible);
    this.unknown = unknown;
    this.effort = effort;
    this.task = task;
    least = best.noise().deviance(best.point());
    BitSet fixed = new BitSet();
    fixed.set(unknown);
    BitSet rows = design.rowsOf(unknown);
    // Other blocks feel the unknown only through the ratios of estimated noise levels.
    blocks =
        design.blocks(fixed).stream()
            .filter(block -> block.rows().intersects(rows) || !best.noise().hasFixedWeights())
            .toList();
    blocks.stream()
        .filter(block -> block.rows().intersects(rows))
        .forEach(block -> followers.or(block.unknowns()));
  }

  /** Returns the values at which the unknown has another value, and the others have followed. */
  private SimpleMatrix moved(SimpleMatrix from, SimpleMatrix trace, double value) {
    double step = scale(unknown, value) - scale(unknown, from.get(unknown));
    SimpleMatrix magnitudes = box.magnitudes(from);
    double furthest =
        followers.stream()
            .mapToDouble(
                i -> Math.abs(step * trace.get(i)) / (box.spansDecades(i) ? 1 : magnitudes.get(i)))
            .max()
            .orElse(0);
    // Beyond the others' own sizes, a straight trace leads nowhere.
    double share = step / Math.max(1, furthest / FURTHEST);
    SimpleMatrix moved = from.copy();
    for (int i : followers.stream().toArray()) {
      double change = share * trace.get(i);
      moved.set(i, box.spansDecades(i) ? from.get(i) * Math.exp(change) : from.get(i) + change);
    }
    moved.set(unknown, value);
    return box.clamp(moved);
  }

  int evaluations() {
    return task.evaluations();
  }

  /** Returns a value on the scale on which its unknown is searched. */
  double scale(int i, double value) {
    return box.spansDecades(i) ? Math.log(value) : value;
  }

  /** Returns a trace from the covariance on the scales of the search. */
  SimpleMatrix scaled(SimpleMatrix trace, SimpleMatrix at) {
    SimpleMatrix slopes = Matrices.vector(box.size(), i -> box.spansDecades(i) ? at.get(i) : 1);
    return trace.elementDiv(slopes).scale(slopes.get(unknown));
  }

  /**
   * Fits with the unknown at a value.
   *
   * @param from a point of the profile
   * @param trace how the others followed the unknown there
   * @param expected a rise up to which the trace is taken to have led the right way
   */
  Sample at(double value, SimpleMatrix from, SimpleMatrix trace, double expected) {
    Sample start = unfitted(moved(from, trace, value));
    if (start.rise > expected) {
      Sample plain = unfitted(moved(from, trace.scale(0), value));
      start = plain.rise < start.rise ? plain : start;
    }
    return Double.isFinite(start.rise) ? fit(start.values, false) : start;
  }

  private Search search(Residuals weighted) {
    return new Search(weighted, box, blocks, effort.iterations);
  }

  private Search.End quickly(Residuals weighted, SimpleMatrix start) throws UnsolvableException {
    if (effort == Effort.PROFILE && !weighted.smooth()) {
      return search(weighted).refine(start);
    }
    Search.End end = search(weighted).approach(start);
    return effort == Effort.CHECK || end.ending().converged()
        ? end
        : search(weighted).explore(end.point().values());
  }

  private Sample unfitted(SimpleMatrix values) {
    try {
      return new Sample(values, residuals.noise().deviance(residuals.at(values)) - least);
    } catch (UnsolvableException e) {
      return new Sample(values, Double.POSITIVE_INFINITY);
    }
  }

  /** Fits from some values, and if thorough looks around the minimum for a better one. */
  Sample fit(SimpleMatrix start, boolean thorough) {
    try {
      Residuals weighted = residuals.with(residuals.noise().likeliest(residuals.at(start)));
      Search.End end = thorough ? search(weighted).explore(start) : quickly(weighted, start);
      Noise noise = weighted.noise().likeliest(end.point());
      for (int round = 0;
          round < effort.rounds && !noise.weightsLike(weighted.noise(), SAME_WEIGHTS);
          round++) {
        weighted = weighted.with(noise);
        end = quickly(weighted, end.point().values());
        noise = weighted.noise().likeliest(end.point());
      }
      Point point = end.point();
      boolean feasible =
          point.violations().getNumRows() == 0 || new LocalModel(point, box).roughlyFeasible();
      return new Sample(
          point.values(),
          feasible ? weighted.noise().deviance(point) - least : Double.POSITIVE_INFINITY,
          end.ending().converged());
    } catch (UnsolvableException e) {
      return new Sample(start, Double.POSITIVE_INFINITY);
    }
  }
}

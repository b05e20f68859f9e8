package org.ihdde.estimation.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.ihdde.estimation.internal.ConditionalFit.Sample;
import org.ihdde.estimation.internal.linear.Matrices;
import org.ihdde.estimation.internal.search.Box;
import org.ihdde.estimation.internal.statistics.Uncertainty;

/**
 * Follows the profile likelihood of an unknown in one direction, until the deviance has risen by a
 * threshold. The root of the rise is near a straight line, so steps are chosen for that.
 */
final class ProfileBranch {
  /** The steps to the threshold if the profile is a parabola. */
  private static final int STEPS = 5;

  private static final int MOST_STEPS = 300;

  /**
   * A branch usually takes a hundred. One that creeps along the edge of a blow-up may never end.
   */
  private static final int MOST_EVALUATIONS = 1000;

  private static final int MOST_REFINEMENTS = 30;

  /** The end of an interval is found to this share of its distance from the estimate. */
  private static final double PRECISION = 1e-3;

  /** A profile that stays low for this many times an unknown's size is taken never to rise. */
  private static final double ENDLESS = 1e6;

  /** A fall of the deviance by this much shows a better minimum. */
  static final double BETTER = 0.02;

  /** Why a branch ends where it does. */
  enum End {
    THRESHOLD,
    /** The same, but no fit converged there. */
    UNCERTAIN,
    BOUND,
    /** The model has no solution beyond. */
    UNSOLVABLE,
    /** It does not end. */
    OPEN,
    /** It could not be followed to its end, so the limit is that of the bounds. */
    ABANDONED
  }

  /** The points of a branch, and the end of the interval, which is infinite if it is open. */
  record Found(List<Sample> samples, double limit, End end) {}

  /** A sample below the threshold, and one further out that lies above it. */
  private record Bracket(Sample inside, Sample outside) {}

  private final ConditionalFit fit;
  private final Box box;
  private final int unknown;
  private final int direction;
  private final double threshold;
  private final List<Sample> samples = new ArrayList<>();

  ProfileBranch(ConditionalFit fit, Box box, int unknown, int direction, double threshold) {
    this.fit = fit;
    this.box = box;
    this.unknown = unknown;
    this.direction = direction;
    this.threshold = threshold;
  }

  /** Follows the profile from a minimum whose deviance lies some way above that of the best. */
  Found follow(Attempt minimum, double rise) {
    SimpleMatrix origin = minimum.point().values();
    Sample inside = new Sample(origin, rise);
    samples.add(inside);
    SimpleMatrix trace = fit.scaled(minimum.uncertainty().trace(unknown), origin);
    double magnitude = box.magnitudes(origin).get(unknown);
    double farthest = ENDLESS * Math.max(magnitude, box.typical(unknown));
    double size = box.spansDecades(unknown) ? 1 : magnitude;
    double margin =
        minimum.uncertainty().spread(unknown).map(Uncertainty.Spread::margin).orElse(farthest);
    // Where the linear interval is absurdly wide, so would the first step be.
    double step = size * Math.min(margin / magnitude / STEPS, 0.03);
    double bound = (direction > 0 ? box.upper() : box.lower()).get(unknown);
    for (int count = 0; count < MOST_STEPS && step > 0; count++) {
      if (value(inside) == bound) {
        return new Found(samples, bound, End.BOUND);
      } else if (Double.isInfinite(bound) && isFar(inside, origin, farthest)) {
        return new Found(samples, bound, End.OPEN);
      } else if (inside.rise() < -BETTER || fit.evaluations() > MOST_EVALUATIONS) {
        break;
      }
      Sample next = fit.at(shifted(inside, step), inside.values(), trace, 2 * threshold);
      double reach = Math.abs(position(next) - fit.scale(unknown, origin.get(unknown)));
      if (!isNear(next) && step > PRECISION * reach && step > 1e-9 * size) {
        // The step may have left a curved valley, and says nothing about the profile.
        step = Math.min(step, Math.abs(position(next) - position(inside))) / 4;
        continue;
      } else if (next.rise() > threshold) {
        Bracket ends = narrow(new Bracket(inside, next), trace, origin);
        // Only the least deviance counts, and the way here may have missed it.
        Sample lowest = lowest(ends, origin);
        if (lowest.rise() > Math.min(threshold, ends.outside.rise() - BETTER)) {
          Stream.of(next, lowest).filter(this::isNear).forEach(samples::add);
          return crossing(ends.inside, lowest);
        }
        next = lowest;
        step /= 2;
      } else {
        trace = secant(inside, next);
        double gained = Math.abs(root(next) - root(inside));
        step *= Math.max(0.5, Math.min(2, Math.sqrt(threshold) / STEPS / gained));
      }
      samples.add(next);
      inside = next;
    }
    return step > 0
        ? new Found(samples, bound, End.ABANDONED)
        : new Found(samples, value(inside), End.THRESHOLD);
  }

  private boolean isFar(Sample sample, SimpleMatrix origin, double farthest) {
    return Math.abs(value(sample) - origin.get(unknown)) > farthest;
  }

  /** Returns whether a sample says something about the profile's shape around the threshold. */
  private boolean isNear(Sample sample) {
    return sample.rise() < 4 * threshold;
  }

  private Bracket narrow(Bracket wide, SimpleMatrix trace, SimpleMatrix origin) {
    Sample inside = wide.inside;
    Sample outside = wide.outside;
    for (int count = 0; count < MOST_REFINEMENTS; count++) {
      double width = Math.abs(position(outside) - position(inside));
      double reach = Math.abs(position(outside) - fit.scale(unknown, origin.get(unknown)));
      if (width <= PRECISION * reach
          || root(outside) < (1 + 2 * PRECISION) * Math.sqrt(threshold)) {
        break;
      }
      // The false position aims just beyond the threshold, and gives way to bisection at a jump.
      double aim = (1 + PRECISION) * Math.sqrt(threshold);
      double share =
          count % 3 == 2 || !isNear(outside)
              ? 0.5
              : (aim - root(inside)) / (root(outside) - root(inside));
      SimpleMatrix way = isNear(outside) ? secant(inside, outside) : trace;
      Sample middle = fit.at(shifted(inside, share * width), inside.values(), way, 2 * threshold);
      if (middle.rise() > threshold) {
        outside = middle;
      } else {
        samples.add(middle);
        inside = middle;
      }
    }
    return new Bracket(inside, outside);
  }

  /**
   * Searches with more care at the outer end: from there, from the inner end and from the minimum.
   */
  private Sample lowest(Bracket ends, SimpleMatrix origin) {
    double value = value(ends.outside);
    SimpleMatrix none = new SimpleMatrix(box.size(), 1);
    List<Sample> found =
        List.of(
            ends.outside,
            fit.fit(ends.outside.values(), true),
            fit.at(value, ends.inside.values(), none, Double.POSITIVE_INFINITY),
            fit.at(value, origin, none, Double.POSITIVE_INFINITY));
    Sample lowest = Collections.min(found, Comparator.comparingDouble(Sample::rise));
    return new Sample(
        lowest.values(),
        lowest.rise(),
        found.stream().anyMatch(each -> each.converged() && each.rise() < lowest.rise() + BETTER));
  }

  private Found crossing(Sample inside, Sample outside) {
    if (Double.isInfinite(outside.rise())) {
      return new Found(samples, value(inside), End.UNSOLVABLE);
    }
    double share = (Math.sqrt(threshold) - root(inside)) / (root(outside) - root(inside));
    return new Found(
        samples,
        shifted(inside, share * Math.abs(position(outside) - position(inside))),
        outside.converged() ? End.THRESHOLD : End.UNCERTAIN);
  }

  /** Returns how the unknowns follow this one between two samples. */
  private SimpleMatrix secant(Sample from, Sample to) {
    double way = position(to) - position(from);
    return Matrices.vector(
        box.size(),
        i ->
            way == 0
                ? 0
                : (fit.scale(i, to.values().get(i)) - fit.scale(i, from.values().get(i))) / way);
  }

  private double shifted(Sample from, double step) {
    double position = position(from) + direction * step;
    return box.clamp(unknown, box.spansDecades(unknown) ? Math.exp(position) : position);
  }

  private double value(Sample sample) {
    return sample.values().get(unknown);
  }

  private double position(Sample sample) {
    return fit.scale(unknown, value(sample));
  }

  private static double root(Sample sample) {
    return Math.sqrt(Math.max(0, sample.rise()));
  }
}

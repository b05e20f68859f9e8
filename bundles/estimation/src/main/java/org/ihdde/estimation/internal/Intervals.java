package org.ihdde.estimation.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.ihdde.estimation.FitResult;
import org.ihdde.estimation.internal.ConditionalFit.Sample;
import org.ihdde.estimation.internal.linear.Matrices;
import org.ihdde.estimation.internal.search.Box;
import org.ihdde.estimation.internal.search.Point;
import org.ihdde.estimation.internal.search.UnsolvableException;
import org.ihdde.estimation.internal.statistics.Uncertainty;
import org.jspecify.annotations.Nullable;

/**
 * The 95 % intervals at the best minimum: from the profile likelihood, or else linear ones, whose
 * ends are checked against the likelihood.
 */
final class Intervals {
  /**
   * A linear interval is trusted if the likelihood puts its ends within this factor of their
   * distance.
   */
  private static final double TRUSTED = 1.25;

  /** A model that is linear to this many standard deviations needs no check of single intervals. */
  private static final double STRAIGHT = 0.1;

  /**
   * Exact data leave only the solver's errors. Beyond this share of the noise they blur the
   * likelihood, and the intervals are so short that the linear ones hold.
   */
  private static final double BLURRED = 0.01;

  private final Minima minima;
  private final Attempt best;
  private final Box box;
  private final Workers workers;
  private final List<List<ProfileBranch.Found>> branches = new ArrayList<>();
  private final BitSet doubtful = new BitSet();
  private @Nullable Sample lowest;

  Intervals(Minima minima, boolean profiles, Workers workers) {
    this.minima = minima;
    this.workers = workers;
    best = minima.best();
    box = best.outcome().model().box;
    Point point = best.point();
    if (!best.converged() || point.errors().normF() > BLURRED * Math.sqrt(point.measurements())) {
      return;
    }
    if (profiles) {
      run(2 * box.size(), (end, task) -> profile(end / 2, end % 2 == 0 ? -1 : 1, task), this::keep);
    } else if (!isLinear()) {
      run(box.size(), this::check, this::judge);
    }
  }

  private record Check(int unknown, boolean trusted, List<Sample> samples) {}

  private <T> void run(
      int count, BiFunction<Integer, Progress.Task, T> work, Consumer<T> receiver) {
    double weight = 0.9 * workers.progress().remaining() / count;
    workers.run(
        count,
        index -> {
          Progress.Task task = workers.progress().new Task(weight);
          T result = work.apply(index, task);
          task.finished();
          return result;
        },
        receiver);
  }

  /** Follows a profile from the best minimum, and from each other one that lies further out. */
  private List<ProfileBranch.Found> profile(int unknown, int direction, Progress.Task task) {
    List<ProfileBranch.Found> found = new ArrayList<>();
    Optional<Double> threshold = best.uncertainty().threshold(unknown);
    if (threshold.isEmpty()) {
      return found;
    }
    ConditionalFit fit = new ConditionalFit(best, unknown, ConditionalFit.Effort.PROFILE, task);
    for (Minima.Cluster cluster : minima.clusters()) {
      Attempt minimum = cluster.attempt();
      double rise = minimum.deviance() - best.deviance();
      double value = minimum.point().values().get(unknown);
      if (rise < threshold.get()
          && found.stream().allMatch(each -> direction * (value - each.limit()) > 0)) {
        found.add(
            new ProfileBranch(fit, box, unknown, direction, threshold.get()).follow(minimum, rise));
      }
    }
    return found;
  }

  private void keep(List<ProfileBranch.Found> found) {
    branches.add(found);
    found.forEach(branch -> branch.samples().forEach(this::notice));
  }

  private void notice(Sample sample) {
    if (sample.rise() < (lowest == null ? -ProfileBranch.BETTER : lowest.rise())) {
      lowest = sample;
    }
  }

  /**
   * Tries the corners of a box that holds all intervals. Precise data pass, at four solves in all.
   */
  private boolean isLinear() {
    Point point = best.point();
    SimpleMatrix root = best.uncertainty().root();
    double quantile = 0;
    for (int i = 0; i < box.size(); i++) {
      if (!best.uncertainty().determined(i)) {
        return false;
      }
      Optional<Uncertainty.Spread> spread = best.uncertainty().spread(i);
      if (spread.isPresent() && spread.get().deviation() > 0) {
        quantile = Math.max(quantile, spread.get().margin() / spread.get().deviation());
      }
    }
    Random random = new Random(1);
    for (int corner = 0; corner < 2; corner++) {
      SimpleMatrix signs = Matrices.vector(root.getNumCols(), i -> random.nextBoolean() ? 1 : -1);
      for (double distance : new double[] {quantile, -quantile}) {
        SimpleMatrix values = point.values().plus(distance, root.mult(signs));
        try {
          if (point.scored()
              || !box.onBounds(box.clamp(values)).isEmpty()
              || point.surprise(best.residuals().at(values)).normF() > STRAIGHT) {
            return false;
          }
        } catch (UnsolvableException e) {
          return false;
        }
      }
    }
    return true;
  }

  private Check check(int unknown, Progress.Task task) {
    SimpleMatrix values = best.point().values();
    List<Sample> samples = new ArrayList<>();
    Optional<Uncertainty.Spread> spread = best.uncertainty().spread(unknown);
    if (spread.isEmpty()) {
      return checkFreedom(unknown, task);
    }
    double threshold = spread.get().threshold();
    ConditionalFit fit = new ConditionalFit(best, unknown, ConditionalFit.Effort.CHECK, task);
    SimpleMatrix trace = fit.scaled(best.uncertainty().trace(unknown), values);
    for (int direction : new int[] {1, -1}) {
      double linear = values.get(unknown) + direction * spread.get().margin();
      double end = box.clamp(unknown, linear);
      if (end != values.get(unknown)) {
        Sample sample = fit.at(end, values, trace, 4 * threshold);
        samples.add(sample);
        double ratio = Math.sqrt(Math.max(0, sample.rise()) / threshold);
        // An interval that a bound cuts short cannot be too short.
        if (ratio > TRUSTED || (ratio < 1 / TRUSTED && end == linear)) {
          return new Check(unknown, false, samples);
        }
      }
    }
    return new Check(unknown, true, samples);
  }

  /** The linearized model may leave an unknown free that the likelihood confines on both sides. */
  private Check checkFreedom(int unknown, Progress.Task task) {
    SimpleMatrix values = best.point().values();
    List<Sample> samples = new ArrayList<>();
    Optional<Double> threshold = best.uncertainty().threshold(unknown);
    if (threshold.isEmpty()) {
      return new Check(unknown, true, samples);
    }
    ConditionalFit fit = new ConditionalFit(best, unknown, ConditionalFit.Effort.CHECK, task);
    for (int direction : new int[] {1, -1}) {
      double value = values.get(unknown) + direction * box.magnitudes(values).get(unknown) / 2;
      if (value != box.clamp(unknown, value)) {
        return new Check(unknown, true, samples);
      }
      Sample sample = fit.at(value, values, values.createLike(), Double.POSITIVE_INFINITY);
      samples.add(sample);
      if (sample.rise() < threshold.get()) {
        return new Check(unknown, true, samples);
      }
    }
    return new Check(unknown, false, samples);
  }

  private void judge(Check check) {
    if (!check.trusted) {
      doubtful.set(check.unknown);
    }
    check.samples.forEach(this::notice);
  }

  /** Returns values that fit better than the minimum, if the intervals have come upon any. */
  Optional<SimpleMatrix> better() {
    return Optional.ofNullable(lowest).map(Sample::values);
  }

  /** Returns whether the likelihood disagrees with an unknown's linear interval. */
  boolean doubtful(int unknown) {
    return doubtful.get(unknown);
  }

  /** Returns whether the likelihood was found to limit an unknown on both sides. */
  boolean confines(int unknown) {
    return doubtful(unknown)
        || IntStream.of(-1, 1)
            .allMatch(
                direction ->
                    end(unknown, direction).equals(Optional.of(ProfileBranch.End.THRESHOLD)));
  }

  /** Returns why a profile ends where it does in one direction, if it was followed. */
  Optional<ProfileBranch.End> end(int unknown, int direction) {
    return branches(unknown, direction).stream()
        .reduce((inner, outer) -> outer)
        .map(ProfileBranch.Found::end);
  }

  boolean hasGap(int unknown) {
    return branches(unknown, -1).size() > 1 || branches(unknown, 1).size() > 1;
  }

  /** Returns the branches of a profile in one direction, from the best minimum outwards. */
  private List<ProfileBranch.Found> branches(int unknown, int direction) {
    return branches.isEmpty() ? List.of() : branches.get(2 * unknown + (direction + 1) / 2);
  }

  /** Returns one end of an unknown's interval; empty if it has none. */
  OptionalDouble limit(int unknown, int direction) {
    List<ProfileBranch.Found> found = branches(unknown, direction);
    if (!found.isEmpty()) {
      double limit = found.get(found.size() - 1).limit();
      return Double.isFinite(limit) ? OptionalDouble.of(limit) : OptionalDouble.empty();
    }
    double value = best.point().values().get(unknown);
    return best.uncertainty().spread(unknown).stream()
        .filter(spread -> best.converged())
        .mapToDouble(spread -> box.clamp(unknown, value + direction * spread.margin()))
        .findAny();
  }

  /** Returns an unknown's profile, if it was followed. */
  Optional<FitResult.Profile> profile(int unknown) {
    TreeMap<Double, Double> rises = new TreeMap<>();
    Stream.concat(branches(unknown, -1).stream(), branches(unknown, 1).stream())
        .flatMap(branch -> branch.samples().stream())
        .forEach(sample -> rises.merge(sample.values().get(unknown), sample.rise(), Math::min));
    return rises.isEmpty()
        ? Optional.empty()
        : best.uncertainty()
            .threshold(unknown)
            .map(
                threshold ->
                    new Curve(List.copyOf(rises.keySet()), List.copyOf(rises.values()), threshold));
  }

  private record Curve(List<Double> values, List<Double> rises, double threshold)
      implements FitResult.Profile {}
}

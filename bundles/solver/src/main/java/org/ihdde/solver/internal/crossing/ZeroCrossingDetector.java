package org.ihdde.solver.internal.crossing;

import org.ihdde.solver.internal.bounds.Range;
import org.ihdde.solver.internal.crossing.ChebyshevSamples.Verdict;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.observer.RunObserver;
import org.ihdde.solver.internal.past.Past;
import org.ihdde.solver.internal.past.Step;
import org.ihdde.solver.internal.surface.EventThresholds;
import org.ihdde.solver.spi.Kernel;
import org.jspecify.annotations.Nullable;

/**
 * Finds the first time in a step at which a guard leaves its bounds. It halves the step until each
 * guard is seen to stay inside or to be monotone, so one that leaves and returns is found too.
 */
public final class ZeroCrossingDetector {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private final Frame frame;
  private final Step step;
  private final EventIndicators guards;
  private final SwitchRanges ranges;
  private final Crossing crossing;
  private final RootFinder rootFinder;
  private final @Nullable RestInThePast pastRest;
  private final ChebyshevSamples samples = new ChebyshevSamples();
  private final double[][] rows = new double[ChebyshevSamples.COUNT][];
  private final double[] times = new double[ChebyshevSamples.COUNT];
  private final int[] watched;

  /** How far each guard has been inside its bounds since it last crossed one. */
  private final double[] reach;

  private final double[] keptReach;

  /** How far each guard moves in the step, by its first samples. */
  private final double[] extents;

  /** The latest time in the step at which each guard has been seen within its very bounds. */
  private final double[] lastInside;

  private final RunObserver observer;
  private double lastDistance = NONE;
  private int unresolvedLeaves;
  private int unboundedLeaves;

  public ZeroCrossingDetector(
      Frame frame,
      Past past,
      EventIndicators guards,
      SwitchRanges ranges,
      Crossing crossing,
      RunObserver observer) {
    this.observer = observer;
    this.frame = frame;
    step = past.step;
    pastRest = past.watched.length > 0 ? new RestInThePast(frame, past, guards) : null;
    this.guards = guards;
    this.ranges = ranges;
    this.crossing = crossing;
    rootFinder = new RootFinder(guards);
    for (int j = 0; j < ChebyshevSamples.COUNT; j++) {
      rows[j] = new double[guards.count];
    }
    watched = new int[guards.count];
    reach = new double[guards.count];
    lastInside = new double[guards.count];
    keptReach = new double[guards.count];
    extents = new double[guards.count];
  }

  /** Forgets the crossing, because it has been handled or its step is thrown away. */
  public void discard() {
    crossing.clear();
  }

  /** Returns when the first guard leaves, and fills the crossing; or returns positive infinity. */
  public double scan() {
    if (guards.isEmpty()) {
      return NONE;
    }
    crossing.clear();
    int count = guards.prepare(watched);
    if (count == 0) {
      return NONE;
    }
    unresolvedLeaves = 0;
    unboundedLeaves = 0;
    boolean resting = false;
    for (int i = 0; i < count; i++) {
      resting |= guards.resting(watched[i]);
    }
    // Where crossings come thick and fast, the next is likely as near as the last was.
    double near = step.start + 2 * lastDistance;
    boolean split = !resting && near > step.start && 8 * lastDistance < step.end - step.start;
    guards.lookAsFarAs(split ? near : step.end);
    sample(step.start, split ? near : step.end);
    int live = 0;
    for (int i = 0; i < count; i++) {
      int guard = watched[i];
      if (rows[0][guard] != Kernel.DORMANT) {
        if (guards.isCap(guard)) {
          samples.load(rows, guard);
          double size = Math.max(-samples.least, samples.most);
          int side = side(guard, rows[0][guard], EventThresholds.LARGEST_START_ERROR * size);
          if (side != 0 && size < NONE) {
            // Another switch has turned the push round since the cap was chosen.
            guards.report(guard, side, crossing);
          }
        }
        guards.tolerate(guard, rows[0][guard]);
        lastInside[guard] = step.start;
        extents[guard] = Math.abs(rows[ChebyshevSamples.LAST / 2][guard] - rows[0][guard]);
        watched[live++] = guard;
      }
    }
    if (crossing.found()) {
      return step.start;
    }
    double restEnd =
        resting && pastRest != null ? pastRest.firstEnd(watched, live, times, rows) : NONE;
    if (restEnd < NONE) {
      sample(step.start, restEnd);
    }
    double root = resting && findDepartures(live) ? step.start : search(live);
    if (root == NONE && restEnd < NONE) {
      // The step from there will show the side.
      crossing.pause();
      root = restEnd;
    }
    if (root == NONE && split) {
      guards.lookAsFarAs(step.end);
      sample(near, step.end);
      root = search(live);
    }
    lastDistance = root - step.start;
    if (root <= step.start + frame.resolution(step.start)) {
      crossing.prove();
    }
    return root;
  }

  /** Scans a step that may yet be thrown away, so the crossing must not count. */
  public double preview() {
    double distance = lastDistance;
    System.arraycopy(reach, 0, keptReach, 0, reach.length);
    double root = scan();
    System.arraycopy(keptReach, 0, reach, 0, reach.length);
    lastDistance = distance;
    crossing.clear();
    return root;
  }

  private void sample(double from, double to) {
    ranges.over(from, to);
    for (int j = 0; j < ChebyshevSamples.COUNT; j++) {
      times[j] = j == ChebyshevSamples.LAST ? to : from + ChebyshevSamples.NODES[j] * (to - from);
      guards.evaluate(times[j], rows[j]);
    }
  }

  /**
   * Looks for switches that stop resting. The step is smooth, so one that moves at all does so from
   * its start, and takes the side where it first shows.
   */
  private boolean findDepartures(int count) {
    for (int zoom = 0; zoom < EventThresholds.DEPARTURE_ZOOMS; zoom++) {
      boolean early = false;
      for (int i = 0; i < count; i++) {
        int guard = watched[i];
        int node = guards.resting(guard) ? firstVisibleNode(guard) : 0;
        if (node > 0) {
          guards.report(guard, rows[node][guard] > rows[0][guard] ? 1 : -1, crossing);
          early |= node == 1;
        }
      }
      if (!early) {
        break;
      }
      sample(step.start, times[1]);
    }
    if (crossing.found()) {
      DepartureOrder.deferFollowers(frame, guards.surfaces, crossing);
    }
    return crossing.found();
  }

  private int firstVisibleNode(int guard) {
    samples.load(rows, guard);
    if (samples.most > samples.least) {
      widenBand(guard);
      double share = guards.chattering(guard) ? 0 : EventThresholds.VISIBLE_DEPARTURE;
      double visible = Math.max(guards.band[guard], share * (samples.most - samples.least));
      for (int node = 1; node < ChebyshevSamples.COUNT; node++) {
        if (Math.abs(samples.values[node] - samples.values[0]) > visible) {
          return node;
        }
      }
    }
    return 0;
  }

  /** Searches the interval that has been sampled, for the first {@code count} watched guards. */
  private double search(int count) {
    double from = times[0];
    double middle = times[ChebyshevSamples.LAST / 2];
    double to = times[ChebyshevSamples.LAST];
    boolean shortest =
        to - from <= frame.resolution(to) + EventThresholds.SHORTEST_INTERVAL * step.size;
    boolean undecided = false;
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int guard = watched[i];
      Verdict verdict = judge(guard, shortest);
      if (verdict != Verdict.INSIDE) {
        undecided |= verdict != Verdict.LEAVES;
        watched[i] = watched[kept];
        watched[kept++] = guard;
      }
    }
    if (kept == 0) {
      return NONE;
    }
    if (!undecided || shortest) {
      return locate(kept);
    }
    sample(from, middle);
    double root = search(kept);
    if (root == NONE) {
      sample(middle, to);
      root = search(kept);
    }
    return root;
  }

  private Verdict judge(int guard, boolean shortest) {
    samples.load(rows, guard);
    double inside =
        Math.min(samples.most - guards.lower[guard], guards.upper[guard] - samples.least);
    if (inside > reach[guard]) {
      reach[guard] = inside;
    }
    Verdict verdict = samples.judge(guards.lower[guard], guards.upper[guard], guards.band[guard]);
    if (verdict != Verdict.INSIDE && widenBand(guard)) {
      verdict = samples.judge(guards.lower[guard], guards.upper[guard], guards.band[guard]);
    }
    verdict = confirm(guard, verdict, shortest);
    for (int node = ChebyshevSamples.LAST; node > 0 && verdict == Verdict.INSIDE; node--) {
      if (side(guard, samples.values[node], 0) == 0) {
        lastInside[guard] = times[node];
        break;
      }
    }
    if (observer != RunObserver.NONE && guards.isSurface(guard)) {
      reportTurns(guard);
    }
    double range = samples.most - samples.least;
    if (shortest
        && verdict == Verdict.UNRESOLVED
        && ++unresolvedLeaves > EventThresholds.NOISY_INTERVALS
        && range < NONE) {
      guards.band[guard] = Math.max(guards.band[guard], 2 * range);
    }
    return verdict;
  }

  /** Holds what the samples say against the bounds from the function's formula. */
  private Verdict confirm(int guard, Verdict verdict, boolean shortest) {
    // A bound that no bisection tightens, as of 0 / 0, must not be chased for ever.
    Range range = unboundedLeaves > EventThresholds.NOISY_INTERVALS ? null : ranges.of(guard);
    if (range == null || range.hidden() <= guards.band[guard] || Double.isNaN(samples.least)) {
      return verdict;
    }
    double lower = guards.lower[guard] - guards.band[guard];
    double upper = guards.upper[guard] + guards.band[guard];
    double margin = Math.min(samples.least - lower, upper - samples.most);
    if (margin >= 0 && range.lower() >= lower && range.upper() <= upper) {
      return Verdict.INSIDE;
    }
    if (verdict == Verdict.INSIDE && margin > range.hidden() + (samples.most - samples.least)) {
      return verdict;
    }
    if (shortest) {
      unboundedLeaves++;
      return verdict;
    }
    return Verdict.UNRESOLVED;
  }

  /** Allows for the rounding errors of the guard that has been loaded; returns if that is news. */
  private boolean widenBand(int guard) {
    boolean widened = guards.needBands();
    double residue = samples.residue();
    residue = residue > 0 && guards.mayBeResidue(guard, residue) ? 2 * residue : 0;
    if (extents[guard] < NONE) {
      residue = Math.max(residue, guards.startError(guard) * extents[guard]);
    }
    if (residue > guards.band[guard]) {
      guards.band[guard] = residue;
      return true;
    }
    return widened;
  }

  private void reportTurns(int guard) {
    double[] values = samples.values;
    for (int node = 1; node < ChebyshevSamples.LAST; node++) {
      boolean least = values[node] < values[node - 1] && values[node] <= values[node + 1];
      boolean most = values[node] > values[node - 1] && values[node] >= values[node + 1];
      double margin = Math.abs(values[node] - (least ? guards.lower : guards.upper)[guard]);
      if ((least || most) && margin < samples.most - samples.least) {
        observer.approaching(guard, times[node], margin);
      }
    }
  }

  private double curvature(int guard, double time) {
    int node = 1;
    while (node < ChebyshevSamples.LAST - 1 && times[node] < time) {
      node++;
    }
    double before = (rows[node][guard] - rows[node - 1][guard]) / (times[node] - times[node - 1]);
    double after = (rows[node + 1][guard] - rows[node][guard]) / (times[node + 1] - times[node]);
    return 2 * (after - before) / (times[node + 1] - times[node - 1]);
  }

  /** Locates the first crossing among guards that cross once, or on too short an interval. */
  private double locate(int count) {
    double root = NONE;
    int first = -1;
    int firstSide = 0;
    for (int i = 0; i < count; i++) {
      int guard = watched[i];
      int node = 0;
      while (node < ChebyshevSamples.COUNT
          && side(guard, rows[node][guard], guards.band[guard]) == 0) {
        node++;
      }
      if (node == ChebyshevSamples.COUNT) {
        continue;
      }
      double value = rows[node][guard];
      int side = side(guard, value, 0);
      // It counts once it is beyond the band, but it crossed at the bound itself.
      while (node > 0 && side(guard, rows[node - 1][guard], 0) == side) {
        node--;
      }
      double time = times[node];
      double inside = node > 0 ? times[node - 1] : lastInside[guard];
      if (inside < time && inside < root && !Double.isNaN(value)) {
        double bound = side < 0 ? guards.lower[guard] : guards.upper[guard];
        double before = node > 0 ? rows[node - 1][guard] : rootFinder.value(guard, inside);
        time = rootFinder.find(guard, bound, side, inside, before, time, rows[node][guard], root);
      }
      if (time < root) {
        root = time;
        first = guard;
        firstSide = Double.isNaN(value) ? 0 : side;
      }
    }
    if (first >= 0) {
      // Where a guard stops being a number, the instant there sees whether a switch prevents that.
      if (firstSide != 0) {
        guards.report(first, firstSide, crossing);
      } else {
        crossing.becomesUndefined(guards.surfaceOf(first));
      }
      double bound = firstSide < 0 ? guards.lower[first] : guards.upper[first];
      crossing.describe(
          firstSide != 0 && guards.isSurface(first) ? bound : Double.NaN,
          reach[first] <= EventThresholds.FAINT_BANDS * guards.band[first],
          curvature(first, root));
      reach[first] = 0;
    }
    return root;
  }

  private int side(int guard, double value, double band) {
    return value < guards.lower[guard] - band ? -1 : value <= guards.upper[guard] + band ? 0 : 1;
  }

  public void transfer(Transfer transfer) {
    transfer.numbers(reach);
    lastDistance = transfer.number(lastDistance);
  }
}

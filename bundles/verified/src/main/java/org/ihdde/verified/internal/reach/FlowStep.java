package org.ihdde.verified.internal.reach;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ihdde.verified.internal.number.Interval;
import org.ihdde.verified.internal.number.UnboundedException;
import org.ihdde.verified.internal.number.Up;
import org.ihdde.verified.internal.taylor.TaylorModel;
import org.ihdde.verified.internal.taylor.TermCollector;

/**
 * One proven step from a box: every solution ends at the value of some Taylor models, in the
 * variables of {@link Picard}, for the parameters of its inputs' approximations.
 *
 * <p>The proof: while the solutions stay in a box, their distance from the polynomial is bounded;
 * if the polynomial's range widened by that bound lies strictly within the box, they cannot leave.
 */
final class FlowStep {

  private final Picard picard;
  private final List<Interval> box;
  private final LocalError local;
  private final double[] numerical;
  private final Map<Approximation, double[]> errors = new EnumMap<>(Approximation.class);
  private final Approximation approximation;

  /**
   * Proves a step with the tightest of some approximations, which come in rising order.
   *
   * @throws UnboundedException if the step is too long or the box too large
   */
  static FlowStep of(
      Inclusion inclusion, List<Interval> start, Interval step, List<Approximation> choices) {
    TermCollector collector = new TermCollector();
    // An input that depends on the state is bounded on a box that must prove to be large enough.
    List<Interval> assumed = start;
    boolean fixed = inclusion.inputs().stream().noneMatch(BoundedInput::followsState);
    for (int tries = 0; tries < ReachTuning.MOST_INFLATIONS; tries++) {
      List<Interval> domain = assumed;
      List<Interval> ranges =
          inclusion.inputs().stream().map(input -> input.range(domain)).toList();
      Picard picard =
          new Picard(inclusion, start, ranges, choices.get(choices.size() - 1), step, collector);
      FlowStep flow = enclose(inclusion, picard, ranges, step.upper(), choices);
      if (fixed || surrounds(domain, flow.box)) {
        return flow;
      }
      assumed = flow.box.stream().map(side -> inflate(side, side.radius() / 16)).toList();
    }
    throw escape();
  }

  private static FlowStep enclose(
      Inclusion inclusion,
      Picard picard,
      List<Interval> ranges,
      double step,
      List<Approximation> choices) {
    int size = inclusion.size();
    List<Interval> path = IntStream.range(0, size).mapToObj(picard::range).toList();
    double[] distance = picard.defects().clone();
    for (int tries = 0; tries < ReachTuning.MOST_INFLATIONS; tries++) {
      List<Interval> box =
          IntStream.range(0, size)
              .mapToObj(i -> inflate(path.get(i), 1.25 * distance[i] + path.get(i).radius() / 64))
              .toList();
      LocalError local = new LocalError(inclusion, box, ranges, step);
      double[] numerical = local.growth().amplifyDefect(picard.defects());
      Arrays.setAll(distance, i -> Up.add(numerical[i], local.during()[i]));
      if (IntStream.range(0, size)
          .allMatch(i -> box.get(i).surrounds(path.get(i).widen(distance[i])))) {
        inclusion.requireDefined(box);
        return new FlowStep(picard, box, local, numerical, choices);
      }
    }
    throw escape();
  }

  private static Interval inflate(Interval side, double margin) {
    return side.widen(margin + 4 * Math.ulp(side.magnitude()) + 1e-290);
  }

  private static boolean surrounds(List<Interval> outer, List<Interval> inner) {
    return IntStream.range(0, outer.size()).allMatch(i -> outer.get(i).surrounds(inner.get(i)));
  }

  private static UnboundedException escape() {
    return new UnboundedException("no box holds the solutions for a step");
  }

  private FlowStep(
      Picard picard,
      List<Interval> box,
      LocalError local,
      double[] numerical,
      List<Approximation> choices) {
    this.picard = picard;
    this.box = box;
    this.local = local;
    this.numerical = numerical;
    choices.forEach(choice -> errors.put(choice, local.atEnd(choice)));
    approximation = choices.stream().min(Comparator.comparing(this::relativeError)).orElseThrow();
  }

  private double relativeError(Approximation choice) {
    double[] error = error(choice);
    return IntStream.range(0, error.length).mapToDouble(i -> error[i] / box.get(i).radius()).sum();
  }

  private double[] error(Approximation choice) {
    return Objects.requireNonNull(errors.get(choice));
  }

  int inputs() {
    return local.inputs();
  }

  Approximation approximation() {
    return approximation;
  }

  boolean isIdle(int input) {
    return local.isIdle(input);
  }

  /** Returns a box that holds the solutions all along the step. */
  List<Interval> box() {
    return box;
  }

  /** Bounds what the polynomial loses of a coordinate, apart from the inputs. */
  double numerical(int coordinate) {
    return numerical[coordinate];
  }

  /** Bounds the distance of a coordinate from the polynomial all along the step. */
  double distance(int coordinate) {
    return Up.add(numerical[coordinate], local.during()[coordinate]);
  }

  /** Bounds how far a solution's coordinate is from the straight line between its ends. */
  double sag(int coordinate) {
    return Up.add(picard.sag(coordinate), 2 * distance(coordinate));
  }

  /** Returns the models of the first coordinates all along the step. */
  List<TaylorModel> path(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> picard.path(i).plus(Interval.within(distance(i))))
        .toList();
  }

  /** Returns the models of the first coordinates at the end of the step. */
  List<TaylorModel> end(int count) {
    List<TaylorModel> end = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      end.add(picard.atEnd(i).plus(Interval.within(Up.add(numerical[i], error(approximation)[i]))));
    }
    return end;
  }

  /** Returns the figures by which the next step is chosen, given this one's share of the run. */
  StepErrorEstimate errorEstimate(double share) {
    // The lower orders are for comparison, and would drive the step towards zero.
    double[] avoidable =
        errors.getOrDefault(Approximation.AFFINE, new double[numerical.length]).clone();
    Arrays.setAll(avoidable, i -> avoidable[i] + numerical[i]);
    return new StepErrorEstimate(picard.states(), box, local, avoidable, picard.roughness(), share);
  }
}

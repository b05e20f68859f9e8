package org.ihdde.verified.internal.reach;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ihdde.compiler.flat.Cone;
import org.ihdde.compiler.flat.FlatEvent;
import org.ihdde.compiler.flat.FlatModel;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;
import org.ihdde.compiler.flat.Quantity;
import org.ihdde.solver.Origin;
import org.ihdde.verified.internal.hybrid.HybridSystem;
import org.ihdde.verified.internal.hybrid.Lags;
import org.ihdde.verified.internal.hybrid.SmoothPhase;
import org.ihdde.verified.internal.number.Interval;
import org.ihdde.verified.internal.symbolic.Constants;
import org.ihdde.verified.internal.symbolic.ExactSetup;
import org.ihdde.verified.internal.symbolic.Term;
import org.ihdde.verified.internal.taylor.TaylorModel;

/**
 * Numbers what a set is made of. The <em>variables</em> are those of the {@link HybridSystem}, and
 * a few more that describe the past. Those of them that a piece has to carry are its
 * <em>coordinates</em>: the states, what events change, and the uncertain values.
 */
public final class Layout {
  private final HybridSystem system;
  private final List<Integer> coordinates = new ArrayList<>();
  private final TaylorModel[] fixedValues;
  private final Map<Integer, Interval> disturbances = new TreeMap<>();
  private final BitSet erratic = new BitSet();
  private final boolean onlyTransitions;
  private final Map<List<?>, Dynamics> dynamics = new ConcurrentHashMap<>();

  /** Throws an {@link IllegalArgumentException} that names what puts a model outside the class. */
  public Layout(HybridSystem system) {
    this.system = system;
    ReachLimits.require(system.states(), ReachLimits.COORDINATES, "states");
    ReachLimits.require(setup().symbols(), ReachLimits.RANGES, "ranges");
    List<Term> starts = system.startValues();
    BitSet carried = new BitSet();
    carried.set(1, 1 + system.states());
    FlatModel model = system.model();
    model.events().forEach(event -> event.targets().forEach(target -> carried.set(target + 1)));
    for (Node node : system.expressions()) {
      if (node.op() == Op.VARIABLE || node.op() == Op.READING) {
        carried.set(
            node.index() + 1,
            carried.get(node.index() + 1) || !starts.get(node.index() + 1).isClosed());
      } else if (isFixedLeaf(node)) {
        IntStream.of(setup().leaf(node).variables())
            .forEach(i -> carried.set(system.firstSymbol() + i));
      }
    }
    carried.stream().forEach(coordinates::add);
    ReachLimits.require(
        size(), ReachLimits.COORDINATES, "states, discretes and uncertain parameters");
    system
        .disturbances()
        .forEach((node, i) -> disturbances.put(i, range(model.disturbances().get(node.index()))));
    disturbances.keySet().forEach(erratic::set);
    erratic.set(slope(0), entry(0));
    double span = Constants.enclose(setup().stop().minus(setup().start())).toDouble();
    for (int lag = 0; lag < lags(); lag++) {
      if (span * ReachTuning.STEPS_IN_A_LAG > ReachLimits.STEPS * lag(lag).lower()) {
        throw new IllegalArgumentException(
            "so short a delay would take more than "
                + ReachLimits.STEPS
                + " steps: "
                + system.lags().origin(lag));
      }
    }
    onlyTransitions = hasOnlyTransitions();
    fixedValues = new TaylorModel[variables()];
    Arrays.setAll(
        fixedValues,
        i ->
            TaylorModel.of(
                i < starts.size() && starts.get(i).isClosed()
                    ? Constants.enclose(starts.get(i)).toInterval()
                    : disturbances.getOrDefault(i, Interval.ZERO)));
  }

  private boolean isFixedLeaf(Node node) {
    return node.op() == Op.PARAMETER
        || node.op() == Op.START_VALUE
        || (node.op() == Op.DISTURBANCE && !system.disturbances().containsKey(node));
  }

  private boolean hasOnlyTransitions() {
    Set<Node> switched = new HashSet<>();
    List<Node> rates =
        system.model().derivatives().stream().map(FlatModel.Derivative::value).toList();
    for (Node node : Cone.of(rates)) {
      boolean inherits =
          IntStream.range(0, node.arity()).anyMatch(i -> switched.contains(node.operand(i)));
      if (node.op().isBranch() || node.op() == Op.ATAN2 || (inherits && !system.folds(node))) {
        switched.add(node);
      }
    }
    return rates.stream().noneMatch(switched::contains)
        && system.model().events().stream()
            .noneMatch(event -> event.trigger() instanceof FlatEvent.When);
  }

  /** Returns the range of a disturbance. */
  Interval range(Quantity disturbance) {
    Quantity.Range range = Objects.requireNonNull(disturbance.range());
    Origin origin = disturbance.origin();
    Interval lower = enclose(range.lower(), origin);
    Interval upper = enclose(range.upper(), origin);
    if (lower.lower() > upper.upper()) {
      throw new IllegalArgumentException("the range is empty: " + origin);
    }
    return lower.hull(upper);
  }

  private Interval enclose(Node node, Origin origin) {
    return ExactSetup.blaming(
        origin, () -> setup().enclose(setup().constant(node, origin)).toInterval());
  }

  HybridSystem system() {
    return system;
  }

  public ExactSetup setup() {
    return system.setup();
  }

  /** Returns the variable of each coordinate. The states come first. */
  List<Integer> coordinates() {
    return coordinates;
  }

  /** Returns the number of coordinates. */
  int size() {
    return coordinates.size();
  }

  /**
   * Returns a model for each variable, which is right for the disturbances and what never changes.
   */
  TaylorModel[] fixedValues() {
    return fixedValues.clone();
  }

  /** Returns the range of each disturbance, by its variable. */
  Map<Integer, Interval> disturbances() {
    return disturbances;
  }

  List<Lags.Reading> readings() {
    return system.lags().readings();
  }

  int lags() {
    return system.lags().size();
  }

  Interval lag(int lag) {
    return Constants.enclose(system.lags().length(lag)).toInterval();
  }

  double longestLag() {
    return IntStream.range(0, lags()).mapToDouble(lag -> lag(lag).upper()).max().orElse(0);
  }

  /** Returns the longest step for which all that some lags read is known at its start. */
  double longestStep(IntPredicate lags) {
    return IntStream.range(0, lags())
        .filter(lags)
        .mapToDouble(lag -> lag(lag).lower() * (1 - 1e-6))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns the variable of a reading. */
  int reading(int reading) {
    return system.firstReading() + reading;
  }

  /** Returns the variable of a reading's derivative, of which only a range is known. */
  int slope(int reading) {
    return system.size() + reading;
  }

  /** Returns the variable of that derivative after the reading's next breaking point. */
  int entrySlope(int reading) {
    return slope(readings().size()) + reading;
  }

  /** Returns the variable of the value that a reading has then. */
  int entry(int reading) {
    return entrySlope(readings().size()) + reading;
  }

  /** Returns the variable of the time of a lag's next breaking point. */
  int breakingPoint(int lag) {
    return entry(readings().size()) + lag;
  }

  /** Returns the variable that stands for any rate of which nothing is known. */
  int unknown() {
    return breakingPoint(lags());
  }

  int variables() {
    return unknown() + 1;
  }

  /** Tells whether a term is the symbol of a range. */
  boolean isSymbol(Term term) {
    int symbol = term.index() - system.firstSymbol();
    return term.kind() == Term.Kind.VARIABLE && symbol >= 0 && symbol < setup().symbols();
  }

  /** Tells whether a term may jump at any time, as a disturbance does. */
  boolean isErratic(Term term) {
    return term.dependsOn(erratic);
  }

  /** Tells whether surfaces matter only as the guards of transitions. */
  boolean hasOnlyGuards() {
    return onlyTransitions;
  }

  /** Returns the equations of a phase. Modes return, and deriving them is slow. */
  Dynamics dynamics(SmoothPhase phase) {
    if (dynamics.size() > ReachTuning.KEPT_FIELDS) {
      dynamics.clear();
    }
    List<Term> rates = coordinates.stream().map(phase.rates()::get).toList();
    List<Term> partial = List.copyOf(phase.partialFunctions().keySet());
    return dynamics.computeIfAbsent(
        List.of(rates, partial), key -> new Dynamics(this, rates, partial));
  }
}

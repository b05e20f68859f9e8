package org.ihdde.verified.internal.reach;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ihdde.compiler.flat.FlatModel;
import org.ihdde.solver.Origin;
import org.ihdde.verified.internal.hybrid.SmoothPhase;
import org.ihdde.verified.internal.number.Elementary;
import org.ihdde.verified.internal.number.Interval;
import org.ihdde.verified.internal.number.IntervalArithmetic;
import org.ihdde.verified.internal.number.Rational;
import org.ihdde.verified.internal.number.UnboundedException;
import org.ihdde.verified.internal.symbolic.Substitution;
import org.ihdde.verified.internal.symbolic.Tape;
import org.ihdde.verified.internal.symbolic.Term;
import org.ihdde.verified.internal.taylor.Chord;
import org.ihdde.verified.internal.taylor.TaylorModel;
import org.jspecify.annotations.Nullable;

/**
 * The equations of a location, as an {@link Inclusion}. What changes from step to step stands in
 * further coordinates, which follow those of a piece.
 *
 * <ul>
 *   <li>A reading is a cubic in the place in the step, plus its error times a new input.
 *   <li>An absolute value is its {@link Chord}, and the gap times a new input.
 * </ul>
 */
final class Dynamics {
  private static final int PER_READING = Segment.DEGREE + 2;

  private final Layout layout;
  private final List<Term> rates = new ArrayList<>();
  private final List<Term> partialFunctions;
  private final List<Interval> inputs = new ArrayList<>();
  private final boolean usesTime;
  private final List<Integer> readings = new ArrayList<>();

  /** The argument of each absolute value, in the layout's variables. */
  private final List<Term> kinks = new ArrayList<>();

  private final Tape kinkTape;
  private final Inclusion forwards;
  private @Nullable Inclusion backwards;

  Dynamics(Layout layout, List<Term> equations, List<Term> partial) {
    this.layout = layout;
    Tape parts = Tape.of(Stream.concat(equations.stream(), partial.stream()).toList());
    BitSet used = new BitSet();
    List<Term> absolutes = new ArrayList<>();
    for (int slot = 0; slot < parts.size(); slot++) {
      Term part = parts.term(slot);
      if (part.kind() == Term.Kind.VARIABLE) {
        used.set(part.index());
      } else if (part.kind() == Term.Kind.FUNCTION
          && part.function() == Elementary.ABS
          && !part.isClosed()) {
        absolutes.add(part);
        kinks.add(part.operands().get(0));
      }
    }
    kinkTape = Tape.of(kinks);
    usesTime = used.get(SmoothPhase.TIME);
    IntStream.range(0, layout.readings().size())
        .filter(r -> used.get(layout.reading(r)))
        .forEach(readings::add);
    Substitution renumbering = renumbering(absolutes, used);
    equations.forEach(rate -> rates.add(renumbering.apply(rate)));
    if (usesTime) {
      rates.add(Term.ONE);
    }
    if (!readings.isEmpty()) {
      rates.add(Term.variable(rates.size() + 1));
    }
    rates.addAll(Collections.nCopies(size() - rates.size(), Term.ZERO));
    partialFunctions = partial.stream().map(renumbering::apply).toList();
    forwards = inclusion(rates);
  }

  /** Returns the first coordinate after the time, the place and its pace. */
  private int firstCoefficient() {
    return layout.size() + (usesTime ? 1 : 0) + (readings.isEmpty() ? 0 : 2);
  }

  private int firstChord() {
    return firstCoefficient() + PER_READING * readings.size();
  }

  private int size() {
    return firstChord() + 2 * kinks.size();
  }

  private Substitution renumbering(List<Term> absolutes, BitSet used) {
    Map<Integer, Term> images = new HashMap<>();
    layout.coordinates().forEach(variable -> images.put(variable, Term.variable(images.size())));
    images.put(SmoothPhase.TIME, Term.variable(layout.size()));
    layout.disturbances().forEach((i, range) -> images.put(i, input(range)));
    for (int k = 0; k < readings.size(); k++) {
      int first = firstCoefficient() + PER_READING * k;
      Term value = Term.ZERO;
      for (int power = Segment.DEGREE; power >= 0; power--) {
        value =
            value.times(Term.variable(firstCoefficient() - 2)).plus(Term.variable(first + power));
      }
      Term error = Term.variable(first + PER_READING - 1).times(input(Interval.within(1)));
      images.put(layout.reading(readings.get(k)), value.plus(error));
    }
    // What is left never changes, and has a value too long to have been put in.
    List<Term> starts = layout.system().startValues();
    used.stream().forEach(i -> images.computeIfAbsent(i, starts::get));
    Substitution renumbering = new Substitution(i -> Objects.requireNonNull(images.get(i)));
    for (int k = 0; k < kinks.size(); k++) {
      Term slope = Term.variable(firstChord() + 2 * k);
      Term gap = Term.variable(firstChord() + 2 * k + 1).times(input(new Interval(0, 2)));
      renumbering.define(absolutes.get(k), slope.times(renumbering.apply(kinks.get(k))).plus(gap));
    }
    return renumbering;
  }

  private Term input(Interval range) {
    inputs.add(range);
    return Term.variable(size() + inputs.size() - 1);
  }

  private Inclusion inclusion(List<Term> field) {
    List<Origin> origins =
        layout.system().model().derivatives().stream().map(FlatModel.Derivative::origin).toList();
    return new Inclusion(new AutonomousSystem(field, origins, inputs, partialFunctions));
  }

  Inclusion forwards() {
    return forwards;
  }

  /** Returns the equations in reverse, with the model's disturbances at their midpoints. */
  private synchronized Inclusion backwards() {
    if (backwards == null) {
      Substitution calm =
          new Substitution(
              i ->
                  i >= size() && i < size() + layout.disturbances().size()
                      ? Term.of(Rational.of(new BigDecimal(inputs.get(i - size()).midpoint())))
                      : Term.variable(i));
      backwards = inclusion(rates.stream().map(rate -> calm.apply(rate).negate()).toList());
    }
    return backwards;
  }

  /** Proves the flow of a piece through a window. */
  Flow flow(SetPiece piece, Surroundings around, List<Approximation> choices) {
    return prove(forwards, piece, around, TaylorModel.of(-1), choices);
  }

  /**
   * Proves a flow backwards from each point's own place in a window, for the window's length. The
   * readings are their cubics, without error.
   */
  Flow flowBack(SetPiece piece, Surroundings around, TaylorModel place) {
    return prove(backwards(), piece, around, place, List.of(Approximation.ZERO));
  }

  private Flow prove(
      Inclusion inclusion,
      SetPiece piece,
      Surroundings around,
      TaylorModel place,
      List<Approximation> choices) {
    Window window = around.window();
    List<TaylorModel> start = new ArrayList<>(piece.coordinates());
    if (usesTime) {
      start.add(window.timeAt(place, around.algebra()));
    }
    if (!readings.isEmpty()) {
      start.addAll(List.of(place, TaylorModel.of(window.pace())));
    }
    for (int r : readings) {
      start.addAll(around.reading(r).coefficients());
      start.add(TaylorModel.of(inclusion.equals(forwards) ? around.reading(r).error() : 0));
    }
    List<Interval> first = kinkRanges(around, piece.box());
    List<Interval> assumed = first;
    for (int tries = 0; tries < ReachTuning.MOST_INFLATIONS; tries++) {
      List<Chord> chords = assumed.stream().map(Chord::of).toList();
      List<TaylorModel> all = new ArrayList<>(start);
      chords.forEach(
          chord -> all.addAll(List.of(TaylorModel.of(chord.slope()), TaylorModel.of(chord.gap()))));
      List<Interval> box = new ArrayList<>(piece.box());
      all.subList(box.size(), all.size()).forEach(model -> box.add(model.bound()));
      FlowStep step = FlowStep.of(inclusion, box, window.length(), choices);
      List<Interval> found = kinkRanges(around, step.box());
      if (IntStream.range(0, found.size()).allMatch(k -> chords.get(k).holdsOn(found.get(k)))) {
        double straddle =
            IntStream.range(0, found.size())
                .mapToDouble(k -> straddle(chords.get(k), first.get(k), found.get(k)))
                .max()
                .orElse(0);
        return new Flow(piece, all, box, step, straddle, around.algebra());
      }
      assumed = found.stream().map(Dynamics::inflate).toList();
    }
    throw new UnboundedException("no box holds the solutions for a step");
  }

  /**
   * Estimates a chord's gap in units of its argument's radius, times the steps that it will last.
   */
  private static double straddle(Chord chord, Interval before, Interval during) {
    double steps = before.radius() / (during.radius() - before.radius());
    return chord.gap() == 0 || !(steps > 1) ? 0 : chord.gap() / during.radius() * steps;
  }

  /** Only the shorter side decides how far a chord is from the absolute value. */
  private static Interval inflate(Interval range) {
    if (!range.contains(0)) {
      return range;
    }
    return range.hull(range.times(1.125)).widen(range.radius() * 1e-9);
  }

  private List<Interval> kinkRanges(Surroundings around, List<Interval> box) {
    return kinks.isEmpty()
        ? List.of()
        : kinkTape.evaluate(IntervalArithmetic.INSTANCE, around.bounds(box));
  }
}

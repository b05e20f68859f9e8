package org.ihdde.verified.internal.reach;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.ihdde.verified.internal.hybrid.Deadline;
import org.ihdde.verified.internal.hybrid.Forcing;
import org.ihdde.verified.internal.hybrid.HybridSystem;
import org.ihdde.verified.internal.hybrid.Lags;
import org.ihdde.verified.internal.hybrid.SmoothPhase;
import org.ihdde.verified.internal.hybrid.SymbolicState;
import org.ihdde.verified.internal.hybrid.WatchedSurface;
import org.ihdde.verified.internal.number.Interval;
import org.ihdde.verified.internal.symbolic.Derivation;
import org.ihdde.verified.internal.symbolic.Substitution;
import org.ihdde.verified.internal.symbolic.Term;
import org.ihdde.verified.internal.taylor.TaylorModel;
import org.jspecify.annotations.Nullable;

/**
 * The past at an instant. An instant that changes the course of a variable that is read starts a
 * {@link Track}. One lag later its time is a surface, at which that lag passes on to the track.
 */
final class BreakingPoints {
  private static final Term TIME = Term.variable(SmoothPhase.TIME);

  private final Layout layout;
  private final HybridSystem system;
  private final Set<Integer> read = new TreeSet<>();

  BreakingPoints(Layout layout) {
    this.layout = layout;
    system = layout.system();
    layout.readings().forEach(reading -> read.add(reading.variable()));
  }

  /** Returns the constant past before the start. */
  Past beforeStart(Region region) {
    if (layout.lags() == 0) {
      return Past.NONE;
    }
    TaylorModel start = region.model(layout.setup().start());
    // It reaches beyond the start, since a step may look past the breaking point.
    double reach = 4 * layout.longestLag();
    Window window = new Window(start.bound().minus(Interval.of(reach)), Interval.of(2 * reach));
    Map<Integer, Track.Course> courses = new TreeMap<>();
    Map<Integer, List<Segment>> segments = new TreeMap<>();
    for (int variable : read) {
      Term value = system.beforeStart(variable);
      courses.put(
          variable,
          new Track.Course(TIME, TIME, false, Term.ZERO, value.isClosed() ? value : null));
      segments.put(
          variable,
          List.of(
              Segment.of(
                  window,
                  window.times(),
                  List.of(region.model(value)),
                  Interval.ZERO,
                  region.algebra())));
    }
    Track track = new Track(new Track.Form(TIME, courses, false, false), start, Map.of(), segments);
    return new Past(List.of(track), Collections.nCopies(layout.lags(), 0));
  }

  /** Returns the rates of all variables after the model's own. */
  Forcing forcing(Past past) {
    Term[] rates = new Term[layout.variables()];
    Arrays.fill(rates, Term.variable(layout.unknown()));
    Arrays.fill(
        rates, system.firstSymbol(), system.firstSymbol() + layout.setup().symbols(), Term.ZERO);
    for (int r = 0; r < layout.readings().size(); r++) {
      Track.Course course = course(past, r);
      Term formula = course.formula();
      rates[layout.reading(r)] =
          formula != null
              ? aged(Derivation.by(SmoothPhase.TIME).apply(formula), r)
              : course.rate().isClosed() ? course.rate() : Term.variable(layout.slope(r));
    }
    Set<Integer> started = new HashSet<>();
    boolean slid = false;
    for (int lag = 0; lag < layout.lags(); lag++) {
      if (past.read(lag).form().started()) {
        started.add(lag);
      }
      slid |= past.read(lag).form().slides();
    }
    return new Forcing(List.of(rates).subList(system.firstReading(), rates.length), started, slid);
  }

  private Track.Course course(Past past, int r) {
    Lags.Reading reading = layout.readings().get(r);
    return past.read(reading.lag()).course(reading.variable());
  }

  private Term aged(Term formula, int r) {
    Term lag = system.lags().length(layout.readings().get(r).lag());
    return Substitution.of(SmoothPhase.TIME, TIME.minus(lag)).apply(formula);
  }

  /** Returns terms that vanish for as long as the lags read their present tracks. */
  List<Term> equations(Past past) {
    List<Term> zeros = new ArrayList<>();
    for (int r = 0; r < layout.readings().size(); r++) {
      Term formula = course(past, r).formula();
      if (formula != null) {
        zeros.add(Term.variable(layout.reading(r)).minus(aged(formula, r)));
      }
    }
    return zeros;
  }

  /** Returns the time at which a lag comes to its next track. */
  private Optional<Term> time(Past past, int lag) {
    Term variable = Term.variable(layout.breakingPoint(lag));
    return past.next(lag)
        .map(track -> track.form().time())
        .map(birth -> birth.isClosed() ? birth.plus(system.lags().length(lag)) : variable);
  }

  /** Returns the next breaking point of a lag, with the values that its readings tend to. */
  private Optional<Deadline> deadline(Past past, int lag) {
    List<Term> limits = new ArrayList<>();
    for (int r = 0; r < layout.readings().size(); r++) {
      Lags.Reading reading = layout.readings().get(r);
      Term before =
          past.next(lag).map(track -> track.course(reading.variable()).before()).orElse(TIME);
      if (reading.lag() == lag && before.isClosed()) {
        limits.add(Term.variable(layout.reading(r)).minus(before));
      }
    }
    return time(past, lag).map(time -> new Deadline(time, system.lags().origin(lag), limits));
  }

  /** Returns a phase that also ends at the breaking points, none of which is at its start. */
  SmoothPhase watch(SmoothPhase phase, Past past) {
    List<WatchedSurface> watches = new ArrayList<>(phase.watches());
    List<Deadline> deadlines = new ArrayList<>(phase.deadlines());
    List<Term> rates = new ArrayList<>(phase.rates());
    for (int lag = 0; lag < layout.lags(); lag++) {
      Deadline deadline = deadline(past, lag).orElse(null);
      rates.set(layout.breakingPoint(lag), Term.ZERO);
      if (deadline != null) {
        Term surface = TIME.minus(deadline.time());
        deadlines.add(deadline);
        if (watches.stream()
            .noneMatch(each -> each.surface().primitive().equals(surface.primitive()))) {
          watches.add(new WatchedSurface(surface, -1, 0, deadline.origin()));
        }
      }
    }
    return new SmoothPhase(
        rates, watches, phase.invariants(), phase.partialFunctions(), phase.forcing(), deadlines);
  }

  /** Returns the past in which each lag that is at its breaking point reads the next track. */
  Past pass(Past old, SymbolicState arrival) {
    Past past = old;
    for (int lag = 0; lag < layout.lags(); lag++) {
      if (deadline(old, lag).filter(deadline -> deadline.isNow(arrival)).isPresent()) {
        past = past.passed(lag);
      }
    }
    return past;
  }

  /** Returns an instant after the breaking points that have been passed. */
  SymbolicState after(Past old, Past past, SymbolicState arrival) {
    Map<Integer, Term> values = new HashMap<>();
    for (int r = 0; r < layout.readings().size(); r++) {
      int lag = layout.readings().get(r).lag();
      if (!old.current().get(lag).equals(past.current().get(lag))) {
        Term formula = course(past, r).formula();
        if (formula != null) {
          values.put(layout.reading(r), arrival.valueOf(aged(formula, r)));
        } else if (course(past, r).after().isClosed()) {
          values.put(layout.reading(r), course(past, r).after());
        } else if (course(past, r).jumps()) {
          values.put(layout.reading(r), arrival.value(layout.entry(r)));
        }
        values.put(layout.slope(r), Term.variable(layout.entrySlope(r)));
      }
    }
    return arrival.forced(forcing(past), layout.variables(), values);
  }

  /** Starts a track, if an instant has changed the course of a variable that is read. */
  Past record(
      Past past,
      boolean atStart,
      SymbolicState arrival,
      SymbolicState now,
      SmoothPhase phase,
      boolean slides,
      Region region) {
    BitSet jumped = new BitSet();
    IntStream.range(0, system.firstSymbol())
        .forEach(i -> jumped.set(i, !now.value(i).equals(arrival.value(i))));
    Map<Integer, Track.Course> courses = new TreeMap<>();
    Map<Integer, TaylorModel> entries = new TreeMap<>();
    boolean changes = atStart || slides != past.last().form().slides();
    for (int variable : read) {
      Term before =
          atStart ? arrival.valueOf(system.beforeStart(variable)) : arrival.value(variable);
      boolean jumps = !before.equals(now.value(variable));
      Term rate = phase.rates().get(variable);
      Track.Course course =
          new Track.Course(
              ifExact(before), ifExact(now.value(variable)), jumps, rate, formula(variable, phase));
      Track.Course last = past.last().course(variable);
      changes |=
          jumps
              || rate.dependsOn(jumped)
              || !rate.equals(last.rate())
              || !Objects.equals(course.formula(), last.formula());
      courses.put(variable, course);
      entries.put(variable, region.model(now.value(variable)));
    }
    if (!changes) {
      return past;
    }
    Term time = now.value(SmoothPhase.TIME);
    Track.Form form = new Track.Form(ifExact(time), courses, true, slides);
    return past.plus(new Track(form, region.model(time), entries, Map.of()));
  }

  /** Any other term is in the coordinates of one instant, and means nothing later. */
  private static Term ifExact(Term value) {
    return value.isClosed() ? value : TIME;
  }

  private static @Nullable Term formula(int variable, SmoothPhase phase) {
    for (Term invariant : phase.invariants()) {
      Term formula = Term.variable(variable).minus(invariant);
      if (IntStream.of(formula.variables()).allMatch(i -> i == SmoothPhase.TIME)) {
        return formula;
      }
    }
    return null;
  }
}

package org.ihdde.verified.internal.reach;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ihdde.compiler.flat.Quantity;
import org.ihdde.solver.Variable;
import org.ihdde.verified.internal.hybrid.Arrival;
import org.ihdde.verified.internal.hybrid.EventRounds;
import org.ihdde.verified.internal.hybrid.HybridSystem;
import org.ihdde.verified.internal.hybrid.OutgoingBranches;
import org.ihdde.verified.internal.hybrid.SmoothPhase;
import org.ihdde.verified.internal.hybrid.SymbolicState;
import org.ihdde.verified.internal.hybrid.Timetable;
import org.ihdde.verified.internal.hybrid.WatchedSurface;
import org.ihdde.verified.internal.symbolic.Derivation;
import org.ihdde.verified.internal.symbolic.Term;
import org.ihdde.verified.internal.taylor.Constraints;
import org.ihdde.verified.internal.taylor.Polynomials;
import org.ihdde.verified.internal.taylor.TaylorModel;
import org.jspecify.annotations.Nullable;

/** Takes the solutions in a region through an instant, by the same reasoning as an enclosure. */
final class Instants {
  /**
   * How some solutions leave an instant.
   *
   * @param region where they arrive
   * @param coordinates after the instant
   * @param idle whether the instant has changed nothing
   */
  record Outcome(
      Region region, List<TaylorModel> coordinates, Location location, Past past, boolean idle) {}

  private final Layout layout;
  private final HybridSystem system;
  private final BreakingPoints breakingPoints;

  Instants(Layout layout) {
    this.layout = layout;
    system = layout.system();
    breakingPoints = new BreakingPoints(layout);
  }

  /** Returns the pieces after the first instant. */
  List<SetPiece> atStart() {
    Polynomials algebra = new Polynomials();
    List<TaylorModel> symbols =
        new ArrayList<>(Collections.nCopies(layout.variables(), TaylorModel.ZERO));
    for (int i = 0; i < layout.setup().symbols(); i++) {
      symbols.set(system.firstSymbol() + i, TaylorModel.affine(0, 1, i));
    }
    layout.disturbances().forEach((i, range) -> symbols.set(i, TaylorModel.of(range)));
    Region region = new Region(symbols, Constraints.NONE, algebra);
    List<Term> values = system.startValues();
    layout.readings().forEach(reading -> values.add(system.beforeStart(reading.variable())));
    IntStream.range(values.size(), layout.variables()).forEach(i -> values.add(Term.variable(i)));
    Past past = breakingPoints.beforeStart(region);
    EventRounds rounds = new EventRounds(system, (instant, event) -> {});
    Timetable timetable = Timetable.of(system);
    List<Outcome> outcomes =
        CaseAnalysis.all(
            layout,
            region,
            List.of(),
            each -> {
              SymbolicState arrival = new SymbolicState(values, each, breakingPoints.forcing(past));
              each.zeros().forEach(arrival::learn);
              each.begin(arrival);
              return pass(each, arrival, rounds, timetable, past, null);
            });
    List<SetPiece> pieces = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      Regime regime =
          Regime.of(
              outcome.location(), outcome.region().constraints(), outcome.past(), null, false);
      SetPiece.of(outcome.coordinates(), layout.setup().symbols(), regime, algebra)
          .contracted(algebra)
          .ifPresent(pieces::add);
    }
    return pieces;
  }

  /**
   * Returns what becomes of the solutions that meet a surface.
   *
   * @param region where they do
   * @param past with what they have done until then
   */
  List<Outcome> onSurface(Location from, int surface, Region region, Past past) {
    List<CaseAnalysis.Assumption> known = new ArrayList<>();
    for (int i = 0; i < from.watches().size(); i++) {
      WatchedSurface watch = from.watches().get(i);
      if (i == surface) {
        known.add(CaseAnalysis.Assumption.strictly(watch.surface(), 0));
      } else if (!layout.isErratic(watch.surface())) {
        // Surfaces that are met at once are left to the first of them.
        known.add(
            i < surface
                ? CaseAnalysis.Assumption.strictly(watch.surface(), watch.side())
                : CaseAnalysis.Assumption.weakly(watch.surface(), watch.side()));
      }
    }
    WatchedSurface met = from.watches().get(surface);
    Term rate = Derivation.along(from.phase().rates()).apply(met.surface());
    if (!layout.isErratic(rate)) {
      known.add(CaseAnalysis.Assumption.weakly(rate, -met.side()));
    }
    return from.asking(
        () ->
            CaseAnalysis.all(
                layout,
                region,
                known,
                each -> {
                  SymbolicState arrival = arrive(from, past, each.zeros(), each);
                  each.begin(arrival);
                  each.guessDirections(layout.hasOnlyGuards());
                  return pass(each, arrival, from.rounds(), from.timetable(), past, from);
                }));
  }

  /** Returns what is known of solutions in a location, at a time when some terms are zero. */
  SymbolicState arrive(Location location, Past past, List<Term> zeros, Arrival arrival) {
    List<Term> all = new ArrayList<>(zeros);
    all.addAll(breakingPoints.equations(past));
    return location.phase().end(all, arrival);
  }

  private Outcome pass(
      CaseAnalysis.Case each,
      SymbolicState arrival,
      EventRounds before,
      Timetable waiting,
      Past old,
      @Nullable Location from) {
    Past past = breakingPoints.pass(old, arrival);
    SymbolicState instant = breakingPoints.after(old, past, arrival);
    List<Integer> due = new ArrayList<>();
    Timetable timetable = waiting.takeDue(instant, due);
    boolean[] fired = {false};
    EventRounds rounds =
        before.copy(
            (state, event) -> {
              fired[0] = true;
              each.guessDirections(false);
            });
    EventRounds.Result result = rounds.run(instant, due);
    OutgoingBranches branches = result.branches();
    SymbolicState now = branches.instant();
    Region region = each.region();
    SmoothPhase phase = result.stopped() ? frozen(now) : branches.phase(timetable.deadlines());
    boolean slides = !result.stopped() && branches.slides();
    if (layout.lags() > 0) {
      past = breakingPoints.record(past, from == null, arrival, now, phase, slides, region);
      phase = result.stopped() ? phase : breakingPoints.watch(phase, past);
    }
    List<?> key =
        List.of(
            phase.rates(),
            phase.watches().stream().map(WatchedSurface::departed).toList(),
            phase.partialFunctions().keySet(),
            modes(now),
            rounds.held(),
            timetable,
            slides ? phase.invariants() : false,
            result.stopped());
    List<TaylorModel> coordinates =
        layout.coordinates().stream().map(i -> region.model(now.value(i))).toList();
    boolean idle =
        from != null && !fired[0] && key.equals(from.key()) && past.form().equals(old.form());
    return new Outcome(
        region, coordinates, new Location(phase, rounds, timetable, slides, key), past, idle);
  }

  private List<Term> modes(SymbolicState instant) {
    List<Quantity> variables = system.model().variables();
    return IntStream.range(0, variables.size())
        .filter(i -> variables.get(i).kind() == Variable.Kind.AUTOMATON)
        .mapToObj(i -> instant.value(i + 1))
        .toList();
  }

  /** A solution that has stopped keeps its last values. */
  private SmoothPhase frozen(SymbolicState instant) {
    List<Term> rates = new ArrayList<>(Collections.nCopies(layout.variables(), Term.ZERO));
    rates.set(SmoothPhase.TIME, Term.ONE);
    List<Term> invariants = new ArrayList<>();
    for (int i = 1; i < system.firstReading(); i++) {
      if (instant.exactOrOpen(i).isClosed()) {
        invariants.add(Term.variable(i).minus(instant.value(i)));
      }
    }
    return new SmoothPhase(rates, List.of(), invariants, Map.of(), instant.forcing(), List.of());
  }
}

package org.ihdde.verified.internal.enclosure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.verified.internal.hybrid.Deadline;
import org.ihdde.verified.internal.hybrid.Forcing;
import org.ihdde.verified.internal.hybrid.HybridSystem;
import org.ihdde.verified.internal.hybrid.Lags;
import org.ihdde.verified.internal.hybrid.OutgoingBranches;
import org.ihdde.verified.internal.hybrid.ProofFailure;
import org.ihdde.verified.internal.hybrid.SmoothPhase;
import org.ihdde.verified.internal.hybrid.SymbolicState;
import org.ihdde.verified.internal.number.Ball;
import org.ihdde.verified.internal.symbolic.Substitution;
import org.ihdde.verified.internal.symbolic.Term;
import org.jspecify.annotations.Nullable;

/**
 * Turns constant delays into ordinary equations. A <em>copy</em> is a variable as it was some time
 * ago. It is a further coordinate, and obeys the equation that the variable had then, which may
 * read further copies. At a breaking point it takes the recorded value and the next equation.
 *
 * <p>Recorded times and values are {@link Term#named} numbers, so a breaking point meets the
 * surface that caused it exactly, as it does another that comes by the same lags in another order.
 */
final class MethodOfSteps {
  private record Copy(Term age, int variable) {}

  /**
   * The equations of some copies from a breaking point on. No other copy stands in them.
   *
   * @param zeros relations between the values
   */
  private record Piece(
      Deadline start,
      Map<Integer, Term> values,
      Map<Integer, Term> rates,
      List<Term> zeros,
      boolean slides) {}

  /** The past as one lag reads it. */
  private static final class Replay {
    final Deque<Piece> coming = new ArrayDeque<>();
    @Nullable Piece current;

    /** The last piece as it was when it was the present. */
    Map<Integer, Term> recordedRates = Map.of();

    boolean recordedSliding;
  }

  private final HybridSystem system;
  private final Lags lags;
  private final List<Copy> copies = new ArrayList<>();
  private final List<Replay> replays = new ArrayList<>();
  private int names;

  MethodOfSteps(HybridSystem system) {
    this.system = system;
    lags = system.lags();
    lags.readings().forEach(each -> copies.add(new Copy(lags.length(each.lag()), each.variable())));
    for (int lag = 0; lag < lags.size(); lag++) {
      replays.add(new Replay());
    }
  }

  /** Returns all coordinates at the start. */
  List<Term> startValues() {
    List<Term> values = system.startValues();
    lags.readings().forEach(reading -> values.add(system.beforeStart(reading.variable())));
    return values;
  }

  Forcing forcing() {
    List<Term> rates = new ArrayList<>(Collections.nCopies(lags.readings().size(), Term.ZERO));
    Set<Integer> started = new HashSet<>();
    boolean slid = false;
    for (int lag = 0; lag < lags.size(); lag++) {
      Piece piece = replays.get(lag).current;
      if (piece != null) {
        piece.rates().forEach((copy, rate) -> put(rates, copy - system.firstReading(), rate));
        started.add(lag);
        slid |= piece.slides();
      }
    }
    return new Forcing(rates, started, slid);
  }

  private static void put(List<Term> rates, int position, Term rate) {
    while (rates.size() <= position) {
      rates.add(Term.ZERO);
    }
    rates.set(position, rate);
  }

  Stream<Deadline> breakingPoints() {
    return replays.stream().flatMap(replay -> replay.coming.stream().limit(1)).map(Piece::start);
  }

  /** Names the time of an instant, and returns the instant after the breaking points at it. */
  SymbolicState pass(SymbolicState arrival) {
    if (lags.size() == 0) {
      return arrival;
    }
    Term time = Term.variable(SmoothPhase.TIME);
    if (!arrival.exactOrOpen(SmoothPhase.TIME).isClosed()) {
      arrival.learn(time.minus(Term.named(names++, arrival.enclose(time))));
    }
    Map<Integer, Term> values = new HashMap<>();
    List<Term> zeros = new ArrayList<>();
    for (Replay replay : replays) {
      if (!replay.coming.isEmpty() && replay.coming.element().start().isNow(arrival)) {
        Piece next = replay.coming.remove();
        replay.current = next;
        if (next.values().keySet().stream()
            .anyMatch(i -> i - system.firstReading() >= EnclosureLimits.COPIES)) {
          throw new ProofFailure(
              Reason.TOO_MANY_STEPS,
              "the method of steps needs more than "
                  + EnclosureLimits.COPIES
                  + " copies of variables at earlier times",
              next.start().origin());
        }
        values.putAll(next.values());
        zeros.addAll(next.zeros());
      }
    }
    Forcing forcing = forcing();
    List<Term> rates = new ArrayList<>(forcing.rates());
    int size = Math.max(arrival.values().size(), system.firstReading() + rates.size());
    rates.addAll(Collections.nCopies(size - system.firstReading() - rates.size(), Term.ZERO));
    SymbolicState instant =
        arrival.forced(new Forcing(rates, forcing.started(), forcing.slid()), size, values);
    zeros.forEach(instant::learn);
    return instant;
  }

  /**
   * Notes for each lag how the solution leaves an instant, if that changes what the lag reads.
   *
   * @param arrival the instant before its breaking points and events
   * @param box the coordinates on arrival
   */
  void record(SymbolicState arrival, OutgoingBranches branches, List<Term> rates, List<Ball> box) {
    SymbolicState now = branches.instant();
    Substitution naming = new Substitution(i -> Term.named(names++, box.get(i)));
    for (int lag = 0; lag < lags.size(); lag++) {
      Replay replay = replays.get(lag);
      Map<Integer, Term> needed = equationsReadBy(lag, rates);
      Term time = now.value(SmoothPhase.TIME).plus(lags.length(lag));
      boolean goesOn =
          (replay.current != null || !replay.coming.isEmpty())
              && needed.equals(replay.recordedRates)
              && branches.slides() == replay.recordedSliding
              && needed.keySet().stream().allMatch(i -> now.value(i).equals(arrival.value(i)));
      if (goesOn || now.enclose(system.setup().stop().minus(time)).sign() < 0) {
        continue;
      }
      Substitution ageing = ageing(lag);
      List<Term> limits = new ArrayList<>();
      for (int i : replay.recordedRates.keySet()) {
        limits.add(ageing.apply(Term.variable(i)).minus(naming.apply(arrival.value(i))));
      }
      Map<Integer, Term> values = new TreeMap<>();
      Map<Integer, Term> aged = new TreeMap<>();
      needed.forEach(
          (i, rate) -> {
            int copy = ageing.apply(Term.variable(i)).index();
            values.put(copy, naming.apply(now.value(i)));
            aged.put(copy, ageing.apply(rate));
          });
      List<Term> zeros = now.zeros().stream().map(naming::apply).toList();
      limits.addAll(zeros);
      Deadline start = new Deadline(time, lags.origin(lag), limits);
      replay.coming.add(new Piece(start, values, aged, zeros, branches.slides()));
      replay.recordedRates = needed;
      replay.recordedSliding = branches.slides();
    }
  }

  /** Returns the rates of the variables that a lag reads, and of all that those depend on. */
  private Map<Integer, Term> equationsReadBy(int lag, List<Term> rates) {
    Deque<Integer> pending = new ArrayDeque<>();
    lags.readings().stream().filter(r -> r.lag() == lag).forEach(r -> pending.add(r.variable()));
    Map<Integer, Term> equations = new TreeMap<>();
    while (!pending.isEmpty()) {
      int variable = pending.remove();
      if (variable != SmoothPhase.TIME && equations.put(variable, rates.get(variable)) == null) {
        IntStream.of(rates.get(variable).variables()).forEach(pending::add);
      }
    }
    return equations;
  }

  /** Replaces each coordinate by what it was one lag ago. */
  private Substitution ageing(int lag) {
    Term length = lags.length(lag);
    return new Substitution(
        i -> {
          if (i == SmoothPhase.TIME) {
            return Term.variable(i).minus(length);
          }
          Copy young =
              i < system.firstReading()
                  ? new Copy(Term.ZERO, i)
                  : copies.get(i - system.firstReading());
          Copy old = new Copy(young.age().plus(length), young.variable());
          if (!copies.contains(old)) {
            copies.add(old);
          }
          return Term.variable(system.firstReading() + copies.indexOf(old));
        });
  }
}

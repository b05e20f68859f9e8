package org.ihdde.verified.internal.hybrid;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import org.ihdde.compiler.flat.FlatEvent;
import org.ihdde.compiler.flat.Node;
import org.ihdde.solver.Origin;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.verified.internal.hybrid.BranchSelection.SideRule;
import org.jspecify.annotations.Nullable;

/**
 * Fires the events of each instant in rounds, by the rules in "An instant" of docs/language.md.
 *
 * <p>A surface counts as touched only when the solution reaches it, by its motion or by a jump.
 * From then on it has the side that the solution moves into. Otherwise two modes with the guards
 * {@code h <= 0} and {@code h >= 0} would follow each other for ever.
 */
public final class EventRounds {
  /**
   * How an instant has ended.
   *
   * @param branches those after its last event
   */
  public record Result(OutgoingBranches branches, boolean stopped) {}

  /** An event that is to fire, and the sides that its action sees. */
  private record Firing(FlatEvent event, SideRule sides) {}

  private final HybridSystem system;
  private final List<FlatEvent> events;
  private final BiConsumer<SymbolicState, Origin> beforeEach;

  /** The conditions that held when last seen. Before the start, none can turn true. */
  private BitSet held = new BitSet();

  /** The branches on which the solution arrives; there are none at the start. */
  private @Nullable OutgoingBranches arriving;

  private int fired;
  private boolean stopped;

  /** Takes a listener that hears of each event before it acts. */
  public EventRounds(HybridSystem system, BiConsumer<SymbolicState, Origin> beforeEach) {
    this.system = system;
    this.beforeEach = beforeEach;
    events = system.model().events();
    held.set(0, events.size());
  }

  /** Returns rounds that go on from where these are, and leave these as they are. */
  public EventRounds copy(BiConsumer<SymbolicState, Origin> listener) {
    EventRounds copy = new EventRounds(system, listener);
    copy.held = held;
    copy.arriving = arriving;
    return copy;
  }

  /** Evaluates a condition by its values, at a time before the next instant. */
  public boolean holds(Node condition, Origin origin, SymbolicState later) {
    FlatEvent event =
        new FlatEvent(origin, new FlatEvent.While(condition), List.of(), List.of(), false);
    return new EventReader(
            system,
            later,
            SideRule.ON_SURFACE,
            (surface, source) -> arriving != null && arriving.isMixed(surface, source))
        .holds(event);
  }

  /** Returns the conditions that held when last seen. */
  public BitSet held() {
    return (BitSet) held.clone();
  }

  /** Fires the timed events that are due, and all events that the instant or another sets off. */
  public Result run(SymbolicState instant, List<Integer> due) {
    fired = -due.size();
    OutgoingBranches branches = new OutgoingBranches(system, instant);
    List<Firing> round = new ArrayList<>();
    due.forEach(index -> round.add(new Firing(events.get(index), SideRule.ON_SURFACE)));
    round.addAll(
        arriving == null ? turnedTrue(branches.conditions()) : onArrival(arriving, branches));
    branches = settle(round, branches);
    List<Firing> touched = touchedTransitions(branches);
    if (!touched.isEmpty() && instant.arrival().takesTangency(touched.get(0).event().origin())) {
      branches = settle(touched, branches);
    }
    arriving = branches;
    return new Result(branches, stopped);
  }

  /** Fires a round and all that follow from it, and returns the branches after the last. */
  private OutgoingBranches settle(List<Firing> first, OutgoingBranches start) {
    OutgoingBranches branches = start;
    List<Firing> round = first;
    while (!round.isEmpty()) {
      OutgoingBranches before = branches;
      branches = new OutgoingBranches(system, fire(round, before));
      round = turnedTrue(reader(branches, new SidesAfterJump(system, before, branches)));
      if (round.isEmpty()) {
        round = turnedTrue(branches.conditions());
      }
    }
    return branches;
  }

  /** Returns the transitions whose guards hold on a surface that is left with a rate of 0. */
  private List<Firing> touchedTransitions(OutgoingBranches branches) {
    EventReader tangent = reader(branches, branches::sideUnlessTangent);
    return events.stream()
        .filter(event -> isTransition(event) && tangent.holds(event))
        .map(event -> new Firing(event, tangent.sidesReadBy(event)))
        .toList();
  }

  /** What holds on the surfaces just reached and what holds beyond them fire in one round. */
  private List<Firing> onArrival(OutgoingBranches from, OutgoingBranches branches) {
    EventReader touching =
        reader(branches, (surface, branch, origin) -> from.capSide(surface, origin));
    BitSet beyond = branches.conditions().holding();
    BitSet on = touching.holding();
    List<Firing> round = new ArrayList<>();
    for (int i = 0; i < events.size(); i++) {
      FlatEvent event = events.get(i);
      if (beyond.get(i) && !held.get(i)) {
        round.add(new Firing(event, branches.conditions().sidesReadBy(event)));
      } else if (on.get(i) && !held.get(i)) {
        round.add(new Firing(event, SideRule.ON_SURFACE));
      }
    }
    held = beyond;
    return round;
  }

  private List<Firing> turnedTrue(EventReader conditions) {
    BitSet holding = conditions.holding();
    List<Firing> round =
        holding.stream()
            .filter(i -> isTransition(events.get(i)) || !held.get(i))
            .mapToObj(i -> new Firing(events.get(i), conditions.sidesReadBy(events.get(i))))
            .toList();
    held = holding;
    return round;
  }

  /** Returns the instant after a round. */
  private SymbolicState fire(List<Firing> round, OutgoingBranches start) {
    SymbolicState now = start.instant();
    for (Firing firing : round) {
      FlatEvent event = firing.event();
      // A transition sees the modes and discretes that earlier events of its round have left,
      // but a jump of a state does not undo that its guard has held.
      if (isTransition(event)
          && !reader(now.withStatesOf(start.instant(), system.states()), start, firing.sides())
              .holds(event)) {
        continue;
      }
      if (++fired > InstantLimits.EVENTS_AT_ONE_INSTANT) {
        throw new ProofFailure(
            Reason.EVENT_LOOP,
            "more than " + InstantLimits.EVENTS_AT_ONE_INSTANT + " events set each other off",
            event.origin());
      }
      beforeEach.accept(now, event.origin());
      List<Integer> targets = event.targets().stream().map(target -> target + 1).toList();
      now = now.with(targets, reader(now, start, firing.sides()).valuesOf(event));
      stopped |= event.stops();
    }
    return now;
  }

  private EventReader reader(OutgoingBranches branches, SideRule rule) {
    return reader(branches.instant(), branches, rule);
  }

  /** Sliding that ends at this instant has not yet given up its shares. */
  private EventReader reader(SymbolicState instant, OutgoingBranches branches, SideRule rule) {
    return new EventReader(
        system,
        instant,
        rule,
        (surface, origin) ->
            branches.isMixed(surface, origin)
                || (arriving != null && arriving.isMixed(surface, origin)));
  }

  private static boolean isTransition(FlatEvent event) {
    return event.trigger() instanceof FlatEvent.While;
  }
}

package org.ihdde.verified.internal.enclosure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ihdde.compiler.flat.FlatEvent;
import org.ihdde.solver.Origin;
import org.ihdde.solver.SolverException.Reason;

/** Fires the events of an instant in rounds: those that are due, then those they set off. */
final class Cascade {
  private final Hybrid system;
  private final List<FlatEvent> events;

  /** The conditions that held when last seen. Before the start, none can turn true. */
  private BitSet held = new BitSet();

  Cascade(Hybrid system) {
    this.system = system;
    events = system.model().events();
    held.set(0, events.size());
  }

  /**
   * Fires the timed events that are due, and all events that the instant or another sets off.
   *
   * @param beforeEach hears of each event before it acts
   * @return the branches that hold afterwards, or nothing if an event stops the run
   */
  Optional<Branches> run(Instant instant, List<Integer> due, Consumer<Origin> beforeEach) {
    List<Integer> round = new ArrayList<>(due);
    boolean stopped = false;
    int fired = -due.size();
    while (true) {
      Branches branches = new Branches(system, instant);
      BitSet holding = branches.holding();
      holding.stream().filter(i -> isTransition(i) || !held.get(i)).forEach(round::add);
      held = holding;
      if (round.isEmpty()) {
        return stopped ? Optional.empty() : Optional.of(branches);
      }
      Instant before = instant.withStatesOf(instant, system.states());
      for (int index : round) {
        FlatEvent event = events.get(index);
        // A transition sees the modes and discretes that earlier events of its round have left,
        // but a jump of a state does not undo that its guard has held.
        if (isTransition(index)
            && !new Branches(system, instant.withStatesOf(before, system.states())).holds(event)) {
          continue;
        }
        if (++fired > Limits.EVENTS_AT_ONE_INSTANT) {
          throw new Obstacle(
              Reason.EVENT_LOOP,
              "more than " + Limits.EVENTS_AT_ONE_INSTANT + " events set each other off",
              event.origin());
        }
        beforeEach.accept(event.origin());
        fire(event, instant);
        stopped |= event.stops();
      }
      round.clear();
    }
  }

  private void fire(FlatEvent event, Instant instant) {
    Branches branches = new Branches(system, instant);
    instant.assign(
        event.targets().stream().map(target -> target + 1).toList(),
        event.values().stream().map(node -> branches.translate(node, event.origin())).toList());
  }

  private boolean isTransition(int event) {
    return events.get(event).trigger() instanceof FlatEvent.While;
  }
}

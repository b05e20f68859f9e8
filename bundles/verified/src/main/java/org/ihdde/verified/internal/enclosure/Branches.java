package org.ihdde.verified.internal.enclosure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ihdde.compiler.flat.FlatEvent;
import org.ihdde.compiler.flat.Node;
import org.ihdde.solver.Origin;
import org.ihdde.verified.internal.symbolic.Term;
import org.ihdde.verified.internal.symbolic.Translator;
import org.jspecify.annotations.Nullable;

/**
 * The branches that hold just after an instant, and the surfaces on which they would change. It
 * decides only what it is asked, and is void once a variable has been assigned.
 */
final class Branches {
  private final Hybrid system;
  private final Instant instant;
  private final Translator translator;
  private final Map<Term, Origin> asked = new LinkedHashMap<>();
  private @Nullable Steering steering;

  Branches(Hybrid system, Instant instant) {
    this.system = system;
    this.instant = instant;
    translator = system.translator(instant, this::side);
  }

  /** Returns the events whose conditions hold. */
  BitSet holding() {
    BitSet holding = new BitSet();
    List<FlatEvent> events = system.model().events();
    for (int i = 0; i < events.size(); i++) {
      holding.set(i, !Agenda.isTimed(events.get(i)) && holds(events.get(i)));
    }
    return holding;
  }

  boolean holds(FlatEvent event) {
    return !translate(event.trigger().nodes().get(0), event.origin()).isZero();
  }

  Term translate(Node node, Origin origin) {
    return system.translate(translator, node, origin);
  }

  /** Returns the phase in which all that was asked stays as it is, at most until a deadline. */
  Phase phase(Agenda.Deadline deadline) {
    for (Steering.Condition condition : steering().conditions()) {
      Term term = condition.term();
      if (term.content().signum() * side(term.primitive(), condition.origin())
          != condition.side()) {
        throw Obstacle.undecided("how the solution leaves a surface", condition.origin(), 0);
      }
    }
    asked.putIfAbsent(Term.variable(Phase.TIME).minus(deadline.time()), deadline.origin());
    Motion motion = steering().motion();
    Map<Term, Watch> watches = new LinkedHashMap<>();
    List<Term> invariants = new ArrayList<>();
    asked.forEach(
        (surface, origin) -> {
          Watch watch = departure(surface, origin);
          if (watch.side() == 0) {
            invariants.add(watch.surface());
          } else if (motion.changes(watch.surface())) {
            watches.putIfAbsent(watch.surface().primitive(), watch);
          }
        });
    invariants.addAll(motion.invariants());
    return new Phase(motion.rates(), List.copyOf(watches.values()), invariants);
  }

  private int side(Term surface, Origin origin) {
    asked.putIfAbsent(surface, origin);
    int side = Hybrid.signAt(instant, surface, origin);
    return side != 0 ? side : departure(surface, origin).side();
  }

  private Watch departure(Term surface, Origin origin) {
    return steering().slidesOn(surface)
        ? new Watch(surface, 0, 0, origin)
        : steering().motion().departure(surface, origin);
  }

  private Steering steering() {
    if (steering == null) {
      steering = new Steering(system, instant);
    }
    return steering;
  }
}

package org.ihdde.verified.internal.enclosure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ihdde.compiler.flat.Node;
import org.ihdde.solver.Origin;
import org.ihdde.verified.internal.enclosure.BranchSelection.Sign;
import org.ihdde.verified.internal.symbolic.Term;
import org.jspecify.annotations.Nullable;

/**
 * The branches that hold just after an instant, and the surfaces on which they would change. It
 * decides only what it is asked, since an event may yet change what cannot be decided.
 */
final class Branches implements BranchSelection.SideRule {
  private final Hybrid system;
  private final Instant instant;
  private final EventReader conditions;
  private @Nullable Steering steering;

  Branches(Hybrid system, Instant instant) {
    this.system = system;
    this.instant = instant;
    conditions = new EventReader(system, instant, this, this::isMixed);
  }

  Instant instant() {
    return instant;
  }

  /** Returns the events' conditions as they are just after the instant. */
  EventReader conditions() {
    return conditions;
  }

  /** Returns the side that the solution moves into or is capped by, or 0 if it just stays. */
  @Override
  public int side(Term surface, Node branch, Origin origin) {
    int side = departure(surface, origin).side();
    return side != 0 ? side : capSide(surface, origin);
  }

  /** Returns the side that holds the solution on a surface by standing still, or 0. */
  int capSide(Term surface, Origin origin) {
    return steering().capSide(surface, origin);
  }

  /** Tells whether the two sides of a surface share the time, as in sliding. */
  boolean isMixed(Term surface, Origin origin) {
    return steering().mixes(surface, origin);
  }

  /** Returns the phase in which the field and the conditions stay, at most until a deadline. */
  Phase phase(Agenda.Deadline deadline) {
    Map<Term, Origin> surfaces = new LinkedHashMap<>();
    Map<Term, Origin> partialFunctions = new LinkedHashMap<>(steering().partialFunctions());
    for (BranchSelection selection : conditions.selections()) {
      selection.signs().forEach((surface, sign) -> surfaces.putIfAbsent(surface, sign.origin()));
      selection.partialFunctions().forEach(partialFunctions::putIfAbsent);
    }
    for (Sign sign : steering().assumedSigns()) {
      Term surface = sign.term().primitive();
      int side = departure(surface, sign.origin()).side();
      if (sign.term().content().signum() * side != sign.side()) {
        throw Obstacle.undecided("how the solution leaves a surface", sign.origin(), 0);
      }
      surfaces.putIfAbsent(surface, sign.origin());
    }
    steering().alternatives().forEach(surfaces::putIfAbsent);
    surfaces.putIfAbsent(Term.variable(Phase.TIME).minus(deadline.time()), deadline.origin());
    return phase(surfaces, partialFunctions);
  }

  private Phase phase(Map<Term, Origin> surfaces, Map<Term, Origin> partialFunctions) {
    Motion motion = steering().motion();
    Map<Term, Watch> watches = new LinkedHashMap<>();
    List<Term> invariants = new ArrayList<>();
    surfaces.forEach(
        (surface, origin) -> {
          Watch watch = departure(surface, origin);
          if (watch.side() == 0) {
            invariants.add(watch.surface());
          } else if (motion.changes(watch.surface())) {
            watches.putIfAbsent(watch.surface().primitive(), watch);
          }
        });
    invariants.addAll(motion.invariants());
    Map<Term, Origin> changing = new LinkedHashMap<>();
    partialFunctions.forEach(
        (function, origin) -> {
          Term simple = motion.simplify(function);
          if (motion.changes(simple)) {
            changing.putIfAbsent(simple, origin);
          }
        });
    return new Phase(motion.rates(), List.copyOf(watches.values()), invariants, changing);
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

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
final class OutgoingBranches implements BranchSelection.SideRule {
  private final HybridSystem system;
  private final SymbolicState instant;
  private final EventReader conditions;
  private @Nullable FieldSelector selector;

  OutgoingBranches(HybridSystem system, SymbolicState instant) {
    this.system = system;
    this.instant = instant;
    conditions = new EventReader(system, instant, this, this::isMixed);
  }

  SymbolicState instant() {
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
    return selector().capSide(surface, origin);
  }

  /** Tells whether the two sides of a surface share the time, as in sliding. */
  boolean isMixed(Term surface, Origin origin) {
    return selector().mixes(surface, origin);
  }

  /** Returns the phase in which the field and the conditions stay, at most until a deadline. */
  SmoothPhase phase(Timetable.Deadline deadline) {
    Map<Term, Origin> surfaces = new LinkedHashMap<>();
    Map<Term, Origin> partialFunctions = new LinkedHashMap<>(selector().partialFunctions());
    for (BranchSelection selection : conditions.selections()) {
      selection.signs().forEach((surface, sign) -> surfaces.putIfAbsent(surface, sign.origin()));
      selection.partialFunctions().forEach(partialFunctions::putIfAbsent);
    }
    for (Sign sign : selector().assumedSigns()) {
      Term surface = sign.term().primitive();
      int side = departure(surface, sign.origin()).side();
      if (sign.term().content().signum() * side != sign.side()) {
        throw ProofFailure.undecided("how the solution leaves a surface", sign.origin(), 0);
      }
      surfaces.putIfAbsent(surface, sign.origin());
    }
    selector().alternatives().forEach(surfaces::putIfAbsent);
    surfaces.putIfAbsent(Term.variable(SmoothPhase.TIME).minus(deadline.time()), deadline.origin());
    return phase(surfaces, partialFunctions);
  }

  private SmoothPhase phase(Map<Term, Origin> surfaces, Map<Term, Origin> partialFunctions) {
    LieDerivatives motion = selector().motion();
    Map<Term, WatchedSurface> watches = new LinkedHashMap<>();
    List<Term> invariants = new ArrayList<>();
    surfaces.forEach(
        (surface, origin) -> {
          WatchedSurface watch = departure(surface, origin);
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
    return new SmoothPhase(motion.rates(), List.copyOf(watches.values()), invariants, changing);
  }

  private WatchedSurface departure(Term surface, Origin origin) {
    return selector().slidesOn(surface)
        ? new WatchedSurface(surface, 0, 0, origin)
        : selector().motion().departure(surface, origin);
  }

  private FieldSelector selector() {
    if (selector == null) {
      selector = new FieldSelector(system, instant);
    }
    return selector;
  }
}

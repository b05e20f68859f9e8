package org.ihdde.verified.internal.hybrid;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ihdde.compiler.flat.Node;
import org.ihdde.solver.Origin;
import org.ihdde.verified.internal.hybrid.BranchSelection.Sign;
import org.ihdde.verified.internal.symbolic.Term;
import org.jspecify.annotations.Nullable;

/**
 * The branches that hold just after an instant, and the surfaces on which they would change. It
 * decides only what it is asked, since an event may yet change what cannot be decided.
 */
public final class OutgoingBranches implements BranchSelection.SideRule {
  private final HybridSystem system;
  private final SymbolicState instant;
  private final EventReader conditions;
  private @Nullable FieldSelector selector;

  OutgoingBranches(HybridSystem system, SymbolicState instant) {
    this.system = system;
    this.instant = instant;
    conditions = new EventReader(system, instant, this, this::isMixed);
  }

  public SymbolicState instant() {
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

  /** Tells whether the solution goes on by sliding, or on a cap. */
  public boolean slides() {
    return selector().slides();
  }

  /** Returns the sides as they are, but leaves the solution on a surface that it is tangent to. */
  int sideUnlessTangent(Term surface, Node branch, Origin origin) {
    return departure(surface, origin).contact() > 1 ? 0 : side(surface, branch, origin);
  }

  /** Returns the phase in which the field and the conditions stay, at most until a deadline. */
  public SmoothPhase phase(List<Deadline> deadlines) {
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
    deadlines.forEach(deadline -> surfaces.putIfAbsent(deadline.surface(), deadline.origin()));
    return phase(surfaces, partialFunctions, deadlines);
  }

  private SmoothPhase phase(
      Map<Term, Origin> surfaces, Map<Term, Origin> partialFunctions, List<Deadline> deadlines) {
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
    return new SmoothPhase(
        motion.rates(),
        List.copyOf(watches.values()),
        invariants,
        changing,
        instant.forcing(),
        deadlines);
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

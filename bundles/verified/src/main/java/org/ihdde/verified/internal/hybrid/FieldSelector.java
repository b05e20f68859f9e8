package org.ihdde.verified.internal.hybrid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ihdde.compiler.flat.FlatModel;
import org.ihdde.solver.Origin;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.verified.internal.hybrid.BranchSelection.Sign;
import org.ihdde.verified.internal.number.UnboundedException;
import org.ihdde.verified.internal.symbolic.Derivation;
import org.ihdde.verified.internal.symbolic.Term;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the vector field with which the solution leaves an instant. On a surface that switches
 * the field, it slides (Filippov) if both sides push it back. Otherwise it rests if the branch for
 * the surface itself keeps it there, and else takes the side it moves into.
 */
final class FieldSelector {
  private enum Course {
    ABOVE,
    BELOW,
    RESTING,
    SLIDING
  }

  /** The rate of each coordinate, and what was assumed to find them. */
  private record Rates(List<Term> terms, List<Sign> signs, Map<Term, Origin> partialFunctions) {}

  private final HybridSystem system;
  private final SymbolicState instant;

  /** The course on each surface that the solution is on, by its primitive term. */
  private final Map<Term, Course> courses = new LinkedHashMap<>();

  private final Map<Term, Origin> origins = new LinkedHashMap<>();
  private final Rates chosen;
  private final LieDerivatives motion;

  FieldSelector(HybridSystem system, SymbolicState instant) {
    this.system = system;
    this.instant = instant;
    Rates first = rates();
    for (int sweep = 0; !isSettled(); sweep++) {
      if (sweep > courses.size() + 2) {
        Origin origin = origins.values().iterator().next();
        throw ProofFailure.undecided("which way the solution leaves several surfaces", origin, 0);
      }
    }
    chosen = courses.isEmpty() ? first : rates();
    motion = motionOf(chosen);
  }

  LieDerivatives motion() {
    return motion;
  }

  /** Returns the signs that the chosen field assumes. */
  List<Sign> assumedSigns() {
    return chosen.signs();
  }

  /** Returns the roots and the like that the chosen field was built from. */
  Map<Term, Origin> partialFunctions() {
    return chosen.partialFunctions();
  }

  /**
   * Returns the primitive terms at whose zeros another course may take over on a surface that holds
   * the solution: the pushes of its two sides, and the switches within its branches.
   */
  Map<Term, Origin> alternatives() {
    Map<Term, Origin> alternatives = new LinkedHashMap<>();
    for (Term surface : chosen.signs().stream().map(Sign::term).filter(this::holds).toList()) {
      requireIndependent(surface);
      for (Course course : List.of(Course.ABOVE, Course.BELOW, Course.RESTING)) {
        Rates rates = trial(surface, course);
        rates.signs().forEach(sign -> alternatives.put(sign.term().primitive(), sign.origin()));
        if (course != Course.RESTING) {
          alternatives.put(push(surface, rates).primitive(), origin(surface));
        }
      }
    }
    return alternatives;
  }

  boolean slides() {
    return courses.containsValue(Course.SLIDING);
  }

  /** Tells whether the solution slides along the surface with this primitive term. */
  boolean slidesOn(Term surface) {
    return courses.get(surface) == Course.SLIDING;
  }

  /**
   * Returns the side that has all the time while the solution slides on a surface, or 0. That is
   * the case on a cap, such as {@code x' = if x <= 1 then 1 else 0}, beyond which nothing moves.
   */
  int capSide(Term surface, Origin origin) {
    for (Term sliding : courses.keySet().stream().filter(this::slidesOn).toList()) {
      int side =
          staysOn(sliding, trial(sliding, Course.ABOVE))
              ? 1
              : staysOn(sliding, trial(sliding, Course.BELOW)) ? -1 : 0;
      if (side != 0 && isRespelling(sliding, surface, origin)) {
        throw ProofFailure.undecided(
            "whether this surface is that of " + origin(sliding), origin, 0);
      }
      if (sliding.equals(surface)) {
        return side;
      }
    }
    return 0;
  }

  /** Tells whether the solution slides along a surface, perhaps under another spelling. */
  boolean mixes(Term surface, Origin origin) {
    for (Term sliding : List.copyOf(courses.keySet())) {
      if (slidesOn(sliding)
          && (sliding.equals(surface) || isRespelling(sliding, surface, origin))) {
        return true;
      }
    }
    return false;
  }

  private boolean holds(Term surface) {
    return slidesOn(surface) || courses.get(surface) == Course.RESTING;
  }

  /** The sides of x and of x³ would have to change together, and each is chosen alone. */
  private void requireIndependent(Term surface) {
    for (Sign other : chosen.signs()) {
      if (holds(other.term()) && isRespelling(surface, other.term(), other.origin())) {
        throw ProofFailure.undecided(
            "whether this surface is that of " + origin(surface), other.origin(), 0);
      }
    }
  }

  /** Tells whether the solution stays on another surface only by staying on the first. */
  private boolean isRespelling(Term surface, Term other, Origin origin) {
    if (other.equals(surface)
        || slidesOn(other)
        || IntStream.of(surface.variables()).noneMatch(other::dependsOn)
        || motion.departure(other, origin).side() != 0) {
      return false;
    }
    return motionOf(trial(surface, Course.ABOVE)).departure(other, origin).side() != 0
        || motionOf(trial(surface, Course.BELOW)).departure(other, origin).side() != 0;
  }

  private boolean isSettled() {
    Map<Term, Course> before = new LinkedHashMap<>(courses);
    for (Term surface : before.keySet()) {
      courses.put(surface, choose(surface));
    }
    if (!courses.isEmpty()) {
      rates();
    }
    return courses.equals(before);
  }

  private Course choose(Term surface) {
    Origin origin = origin(surface);
    Rates upper = trial(surface, Course.ABOVE);
    Rates lower = trial(surface, Course.BELOW);
    WatchedSurface fromAbove = motionOf(upper).departure(surface, origin);
    WatchedSurface fromBelow = motionOf(lower).departure(surface, origin);
    int above = fromAbove.side();
    int below = fromBelow.side();
    if (above < 0 && below > 0 && fromAbove.contact() == 1 && fromBelow.contact() == 1) {
      return Course.SLIDING;
    }
    if (above > 0 && below < 0) {
      throw new ProofFailure(
          Reason.NOT_UNIQUE,
          "the solution is not unique: it lies on a surface that it can leave to either side",
          origin);
    }
    LieDerivatives resting = motionOf(trial(surface, Course.RESTING));
    if (resting.departure(surface, origin).side() == 0) {
      boolean attracting =
          resting.departure(push(surface, upper), origin).side() < 0
              && resting.departure(push(surface, lower), origin).side() > 0;
      return attracting ? Course.SLIDING : Course.RESTING;
    }
    if (above > 0 || below < 0) {
      return above > 0 ? Course.ABOVE : Course.BELOW;
    }
    if (above == 0 && below == 0) {
      throw ProofFailure.undecided("how the solution leaves a surface", origin, 0);
    }
    return Course.SLIDING;
  }

  /** Tells whether a field neither pushes the solution off a surface, nor ever will. */
  private boolean staysOn(Term surface, Rates rates) {
    return push(surface, rates).isZero()
        || motionOf(rates).departure(surface, origin(surface)).side() == 0;
  }

  /** Returns the rate of a switching function under a field. */
  private static Term push(Term surface, Rates rates) {
    return Derivation.along(rates.terms()).apply(surface);
  }

  /** Returns the field with another course on one surface. */
  private Rates trial(Term surface, Course course) {
    Course held = Objects.requireNonNull(courses.put(surface, course));
    Rates rates = rates();
    courses.put(surface, held);
    return rates;
  }

  private LieDerivatives motionOf(Rates rates) {
    try {
      return new LieDerivatives(instant, rates.terms());
    } catch (UnboundedException e) {
      throw SingularityLocator.of(
          system, SmoothPhase.of(rates.terms()), instant.box(), Reason.NOT_FINITE, e);
    }
  }

  private Origin origin(Term surface) {
    return Objects.requireNonNull(origins.get(surface));
  }

  /** Returns the field for the present courses. */
  private Rates rates() {
    List<Term> sliding = courses.keySet().stream().filter(this::slidesOn).toList();
    if (sliding.size() > 1) {
      throw new ProofFailure(
          Reason.NOT_UNIQUE, "the solution slides on two surfaces at once", origin(sliding.get(1)));
    }
    return sliding.isEmpty() ? branch(null, 0) : blend(sliding.get(0));
  }

  /** Returns the convex combination of the two sides' fields that is tangent to the surface. */
  private Rates blend(Term surface) {
    Rates above = branch(surface, 1);
    Rates below = branch(surface, -1);
    Term down = staysOn(surface, above) ? Term.ZERO : push(surface, above);
    Term up = staysOn(surface, below) ? Term.ZERO : push(surface, below);
    List<Sign> signs = new ArrayList<>(above.signs());
    signs.addAll(below.signs());
    signs.add(new Sign(surface, 0, origin(surface)));
    if (!down.isZero()) {
      signs.add(new Sign(down, -1, origin(surface)));
    }
    if (!up.isZero()) {
      signs.add(new Sign(up, 1, origin(surface)));
    }
    Map<Term, Origin> partialFunctions = new LinkedHashMap<>(above.partialFunctions());
    below.partialFunctions().forEach(partialFunctions::putIfAbsent);
    if (down.isZero() || up.isZero()) {
      return new Rates((down.isZero() ? above : below).terms(), signs, partialFunctions);
    }
    List<Term> blend = new ArrayList<>();
    for (int i = 0; i < above.terms().size(); i++) {
      Term a = above.terms().get(i);
      Term b = below.terms().get(i);
      blend.add(a.equals(b) ? a : up.times(a).minus(down.times(b)).over(up.minus(down)));
    }
    return new Rates(blend, signs, partialFunctions);
  }

  /** Returns the field on one side of the sliding surface, if there is one. */
  private Rates branch(@Nullable Term sliding, int side) {
    BranchSelection selection =
        new BranchSelection(
            system,
            instant,
            (surface, branch, origin) -> surface.equals(sliding) ? side : sideOf(surface, origin));
    List<Term> rates = new ArrayList<>(List.of(Term.ONE));
    for (FlatModel.Derivative derivative : system.model().derivatives()) {
      rates.add(selection.translate(derivative.value(), derivative.origin()));
    }
    rates.addAll(Collections.nCopies(system.firstReading() - rates.size(), Term.ZERO));
    rates.addAll(instant.forcing().rates());
    List<Sign> signs =
        selection.signs().values().stream().filter(sign -> !sign.term().equals(sliding)).toList();
    return new Rates(rates, signs, selection.partialFunctions());
  }

  private int sideOf(Term surface, Origin origin) {
    origins.putIfAbsent(surface, origin);
    return switch (courses.computeIfAbsent(surface, key -> Course.ABOVE)) {
      case ABOVE -> 1;
      case BELOW -> -1;
      case RESTING, SLIDING -> 0;
    };
  }
}

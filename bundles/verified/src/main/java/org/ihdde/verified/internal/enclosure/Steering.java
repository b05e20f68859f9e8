package org.ihdde.verified.internal.enclosure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ihdde.compiler.flat.FlatModel;
import org.ihdde.solver.Origin;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.verified.internal.number.UnboundedException;
import org.ihdde.verified.internal.symbolic.Derivation;
import org.ihdde.verified.internal.symbolic.Term;
import org.ihdde.verified.internal.symbolic.Translator;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the vector field with which the solution leaves an instant. On a surface that switches
 * the field, it takes the side it moves into, or slides (Filippov) if both sides push it back.
 */
final class Steering {
  private enum Course {
    ABOVE,
    BELOW,
    RESTING,
    SLIDING
  }

  /** A function on whose sign the chosen field depends. */
  record Condition(Term term, int side, Origin origin) {}

  private final Hybrid system;
  private final Instant instant;

  /** The course on each surface that the solution is on, by its primitive term. */
  private final Map<Term, Course> courses = new LinkedHashMap<>();

  private final Map<Term, Origin> origins = new LinkedHashMap<>();
  private final List<Condition> conditions = new ArrayList<>();
  private final Motion motion;

  Steering(Hybrid system, Instant instant) {
    this.system = system;
    this.instant = instant;
    List<Term> rates = rates();
    for (int sweep = 0; !isSettled(); sweep++) {
      if (sweep > courses.size() + 2) {
        Origin first = origins.values().iterator().next();
        throw Obstacle.undecided("which way the solution leaves several surfaces", first, 0);
      }
    }
    motion = motionOf(courses.isEmpty() ? rates : rates());
  }

  Motion motion() {
    return motion;
  }

  /** Returns what must keep its sign for the field to stay as it is. */
  List<Condition> conditions() {
    return conditions;
  }

  /** Tells whether the solution slides along the surface with this primitive term. */
  boolean slidesOn(Term surface) {
    return courses.get(surface) == Course.SLIDING;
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
    int above = departure(surface, Course.ABOVE);
    int below = departure(surface, Course.BELOW);
    if (above > 0 && below < 0) {
      throw new Obstacle(
          Reason.NOT_UNIQUE,
          "the solution is not unique: it lies on a surface that it can leave to either side",
          origin(surface));
    }
    if (above > 0 || below < 0) {
      return above > 0 ? Course.ABOVE : Course.BELOW;
    }
    return above == 0 && below == 0 ? Course.RESTING : Course.SLIDING;
  }

  private int departure(Term surface, Course course) {
    courses.put(surface, course);
    return motionOf(rates()).departure(surface, origin(surface)).side();
  }

  private Motion motionOf(List<Term> rates) {
    try {
      return new Motion(instant, rates);
    } catch (UnboundedException e) {
      throw Diagnosis.of(
          system, new Phase(rates, List.of(), List.of()), instant.box(), Reason.NOT_FINITE, e);
    }
  }

  private Origin origin(Term surface) {
    return Objects.requireNonNull(origins.get(surface));
  }

  /** Returns the field for the present courses, and notes the conditions it rests on. */
  private List<Term> rates() {
    conditions.clear();
    List<Term> sliding = courses.keySet().stream().filter(this::slidesOn).toList();
    if (sliding.size() > 1) {
      throw new Obstacle(
          Reason.NOT_UNIQUE, "the solution slides on two surfaces at once", origin(sliding.get(1)));
    }
    return sliding.isEmpty() ? branch(null, 0) : blend(sliding.get(0));
  }

  /** Returns the convex combination of the two sides' fields that is tangent to the surface. */
  private List<Term> blend(Term surface) {
    List<Term> above = branch(surface, 1);
    List<Term> below = branch(surface, -1);
    Term down = Derivation.along(above).apply(surface);
    Term up = Derivation.along(below).apply(surface);
    conditions.add(new Condition(surface, 0, origin(surface)));
    if (!down.isZero()) {
      conditions.add(new Condition(down, -1, origin(surface)));
    }
    if (!up.isZero()) {
      conditions.add(new Condition(up, 1, origin(surface)));
    }
    if (down.isZero() || up.isZero()) {
      return down.isZero() ? above : below;
    }
    List<Term> blend = new ArrayList<>();
    for (int i = 0; i < above.size(); i++) {
      Term a = above.get(i);
      Term b = below.get(i);
      blend.add(a.equals(b) ? a : up.times(a).minus(down.times(b)).over(up.minus(down)));
    }
    return blend;
  }

  /** Returns the field on one side of the sliding surface, if there is one. */
  private List<Term> branch(@Nullable Term sliding, int side) {
    Translator translator =
        system.translator(
            instant, (surface, origin) -> surface.equals(sliding) ? side : sideOf(surface, origin));
    List<Term> rates = new ArrayList<>(List.of(Term.ONE));
    for (FlatModel.Derivative derivative : system.model().derivatives()) {
      rates.add(system.translate(translator, derivative.value(), derivative.origin()));
    }
    while (rates.size() < system.coordinates()) {
      rates.add(Term.ZERO);
    }
    return rates;
  }

  private int sideOf(Term surface, Origin origin) {
    int side = Hybrid.signAt(instant, surface, origin);
    if (side == 0) {
      origins.putIfAbsent(surface, origin);
      side =
          switch (courses.computeIfAbsent(surface, key -> Course.ABOVE)) {
            case ABOVE -> 1;
            case BELOW -> -1;
            case RESTING, SLIDING -> 0;
          };
    }
    conditions.add(new Condition(surface, side, origin));
    return side;
  }
}

package org.ihdde.verified.internal.hybrid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.ihdde.solver.Origin;
import org.ihdde.verified.internal.number.Ball;
import org.ihdde.verified.internal.number.Rational;
import org.ihdde.verified.internal.symbolic.Derivation;
import org.ihdde.verified.internal.symbolic.Domain;
import org.ihdde.verified.internal.symbolic.Substitution;
import org.ihdde.verified.internal.symbolic.Tape;
import org.ihdde.verified.internal.symbolic.Term;

/**
 * What is known of the solution at one time. An enclosure can never show that a quantity is zero,
 * so equations that hold here, such as that of the surface just reached, are kept as terms.
 *
 * <p>Each variable's present value is a term in the coordinates on arrival. Equations eliminate
 * some of those, and events substitute into the terms.
 */
public final class SymbolicState {
  private final Arrival arrival;
  private final Forcing forcing;
  private final List<Term> values = new ArrayList<>();

  /** Equations, as primitive terms that vanish, which could not be solved for a coordinate. */
  private final Set<Term> zeros = new LinkedHashSet<>();

  private Substitution present = new Substitution(values::get);

  public SymbolicState(List<Term> values, Arrival arrival, Forcing forcing) {
    this.values.addAll(values);
    this.arrival = arrival;
    this.forcing = forcing;
  }

  Arrival arrival() {
    return arrival;
  }

  public Forcing forcing() {
    return forcing;
  }

  /** Returns the terms in the coordinates on arrival that vanish, beyond what the values show. */
  public List<Term> zeros() {
    return List.copyOf(zeros);
  }

  /**
   * Returns a copy after a breaking point, at which the past takes another course.
   *
   * @param changed new values, in the coordinates on arrival; any further variables are 0
   */
  public SymbolicState forced(Forcing next, int size, Map<Integer, Term> changed) {
    SymbolicState copy = new SymbolicState(values, arrival, next);
    copy.zeros.addAll(zeros);
    copy.values.addAll(Collections.nCopies(size - values.size(), Term.ZERO));
    changed.forEach(copy.values::set);
    return copy;
  }

  /** Returns the present value of the time and of each variable. */
  public List<Term> values() {
    return List.copyOf(values);
  }

  /** Returns a copy whose states are those of another stage of this instant. */
  SymbolicState withStatesOf(SymbolicState stage, int states) {
    SymbolicState copy = copy();
    for (int i = SmoothPhase.TIME + 1; i <= states; i++) {
      copy.values.set(i, stage.value(i));
    }
    return copy;
  }

  /** Returns a copy in which variables have new values, all computed from the present ones. */
  SymbolicState with(List<Integer> variables, List<Term> terms) {
    SymbolicState copy = copy();
    for (int i = 0; i < terms.size(); i++) {
      copy.values.set(variables.get(i), valueOf(terms.get(i)));
    }
    return copy;
  }

  private SymbolicState copy() {
    SymbolicState copy = new SymbolicState(values, arrival, forcing);
    copy.zeros.addAll(zeros);
    return copy;
  }

  public Term value(int variable) {
    return values.get(variable);
  }

  /** Returns a variable's value if it is known exactly and is short, or else the variable. */
  public Term exactOrOpen(int variable) {
    Term value = value(variable);
    boolean brief =
        Math.max(value.depth(), value.operands().size()) <= InstantLimits.LARGEST_EXACT_TERM;
    int bits = Math.max(value.offset().bitLength(), value.content().bitLength());
    return value.isClosed() && brief && bits <= InstantLimits.LONGEST_EXACT_BITS
        ? value
        : Term.variable(variable);
  }

  /** Returns a term in the present values as one in the coordinates on arrival. */
  public Term valueOf(Term term) {
    return present.apply(term);
  }

  public Ball enclose(Term term) {
    return arrival.enclose(valueOf(term));
  }

  /** Encloses the present values. */
  List<Ball> box() {
    return values.stream().map(arrival::enclose).toList();
  }

  public boolean isZero(Term term) {
    return vanishes(valueOf(term));
  }

  private boolean vanishes(Term value) {
    return value.isZero() || zeros.contains(value.primitive());
  }

  /** Returns the proven sign of a term, if there is one. */
  public OptionalInt sign(Term term) {
    // A zero factor may hide a singularity, as in the slope x x' / sqrt(x²) at x = 0.
    for (Term function : Domain.of(List.of(term)).functions()) {
      var unused = enclose(function);
    }
    return signOnArrival(valueOf(term));
  }

  private OptionalInt signOnArrival(Term value) {
    return vanishes(value) ? OptionalInt.of(0) : arrival.sign(value);
  }

  /** Returns the sign of a term, or throws an {@link ProofFailure}. */
  public int provenSign(Term term, Origin origin) {
    return proven(sign(term), origin);
  }

  /** Decides whether two results of {@link #valueOf} differ, or throws an {@link ProofFailure}. */
  boolean differ(Term value, Term other, Origin origin) {
    return proven(signOnArrival(value.minus(other)), origin) != 0;
  }

  private static int proven(OptionalInt sign, Origin origin) {
    return sign.orElseThrow(
        () -> ProofFailure.undecided("a comparison whose sides may be equal", origin, 0));
  }

  /** Notes that a term is exactly zero here. */
  public void learn(Term term) {
    learnOfArrival(valueOf(term));
  }

  private void learnOfArrival(Term zero) {
    if (zero.isNumber()) {
      return;
    }
    if (zero.primitive().kind() == Term.Kind.PRODUCT) {
      List<Term> factors = zero.primitive().operands();
      for (int i = 0; i < 2; i++) {
        if (arrival.enclose(factors.get(i)).sign() != 0) {
          learnOfArrival(factors.get(1 - i));
          return;
        }
      }
    }
    int[] unknowns = zero.variables();
    // The time comes last, so that it is solved for only if it is then exact.
    for (int i = unknowns.length - 1; i >= 0; i--) {
      Optional<Term> solution = solve(zero, unknowns[i]);
      if (solution.isPresent()) {
        eliminate(Substitution.of(unknowns[i], solution.get()));
        return;
      }
    }
    zeros.add(zero.primitive());
  }

  private void eliminate(Substitution solved) {
    values.replaceAll(solved::apply);
    present = new Substitution(values::get);
    List<Term> unsolved = List.copyOf(zeros);
    zeros.clear();
    for (Term zero : unsolved) {
      learnOfArrival(solved.apply(zero));
    }
  }

  /** Solves an equation that is linear in a coordinate, or quadratic with rational roots. */
  private Optional<Term> solve(Term zero, int coordinate) {
    Derivation partial = Derivation.by(coordinate);
    Term slope = partial.apply(zero);
    Term curvature = partial.apply(slope);
    if (!curvature.isNumber() || !isPolynomial(zero, coordinate)) {
      return Optional.empty();
    }
    Substitution atOrigin = Substitution.of(coordinate, Term.ZERO);
    Term b = atOrigin.apply(slope);
    Term c = atOrigin.apply(zero);
    if (curvature.isZero()) {
      return b.isNumber() && !b.isZero() ? Optional.of(c.negate().over(b)) : Optional.empty();
    }
    Term discriminant = b.times(b).minus(curvature.times(c).times(Rational.of(2)));
    // The slope at a root is plus or minus the root of the discriminant.
    int side = arrival.enclose(slope).sign();
    if (!discriminant.isNumber() || side == 0) {
      return Optional.empty();
    }
    return discriminant
        .offset()
        .sqrt()
        .map(root -> Term.of(root.times(Rational.of(side))).minus(b).over(curvature));
  }

  /** Rules out terms such as x + sin²x + cos²x, or log x - log 2x, that only act like one. */
  private static boolean isPolynomial(Term term, int coordinate) {
    Tape parts = Tape.of(List.of(term));
    for (int slot = 0; slot < parts.size(); slot++) {
      Term part = parts.term(slot);
      if (part.kind() == Term.Kind.FUNCTION && !part.isSquare() && part.dependsOn(coordinate)) {
        return false;
      }
    }
    return true;
  }
}

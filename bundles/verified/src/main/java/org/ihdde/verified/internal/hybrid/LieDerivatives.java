package org.ihdde.verified.internal.hybrid;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import org.ihdde.solver.Origin;
import org.ihdde.verified.internal.number.Rational;
import org.ihdde.verified.internal.symbolic.Derivation;
import org.ihdde.verified.internal.symbolic.Substitution;
import org.ihdde.verified.internal.symbolic.Term;

/**
 * Derivatives along one vector field at an instant, in symbols. The first that is not zero tells to
 * which side the solution leaves a surface.
 */
final class LieDerivatives {

  private final SymbolicState instant;
  private final List<Term> rates;
  private final BitSet moving = new BitSet();
  private final Derivation along;
  private Substitution atRest;

  LieDerivatives(SymbolicState instant, List<Term> rates) {
    this.instant = instant;
    this.rates = rates;
    along = Derivation.along(rates);
    // Assume that all rests, and release what then has a rate until no more does.
    int released;
    do {
      released = moving.cardinality();
      BitSet known = (BitSet) moving.clone();
      atRest = new Substitution(i -> known.get(i) ? Term.variable(i) : instant.exactOrOpen(i));
      for (int i = 0; i < rates.size(); i++) {
        if (!known.get(i) && !atRest.apply(rates.get(i)).isZero()) {
          moving.set(i);
        }
      }
    } while (moving.cardinality() > released);
  }

  List<Term> rates() {
    return rates;
  }

  /** Returns a term with the exact values of the coordinates that rest put in. */
  Term simplify(Term term) {
    return atRest.apply(term);
  }

  boolean changes(Term term) {
    return term.dependsOn(moving);
  }

  Term rateOf(Term term) {
    return simplify(along.apply(term));
  }

  /** Finds the side on which the solution is just after the instant; 0 if it stays on a surface. */
  WatchedSurface departure(Term surface, Origin origin) {
    Term simple = simplify(surface);
    Term derivative = simple;
    for (int contact = 0; contact <= InstantLimits.HIGHEST_CONTACT; contact++) {
      OptionalInt sign = instant.sign(derivative);
      if (sign.isEmpty()) {
        String question =
            contact == 0
                ? "on which side of a surface the solution is"
                : "to which side the solution leaves a surface";
        throw ProofFailure.undecided(question, origin, 0);
      }
      if (sign.getAsInt() != 0) {
        return new WatchedSurface(simple, sign.getAsInt(), contact, origin);
      }
      derivative = rateOf(derivative);
      if (derivative.isZero() || derivative.primitive().equals(simple.primitive())) {
        return new WatchedSurface(simple, 0, 0, origin);
      }
    }
    throw ProofFailure.undecided("whether the solution leaves a surface", origin, 0);
  }

  /**
   * Returns equations that keep exact values exact: for coordinates that rest, and for clocks and
   * free falls. They prove it when such a state meets a surface just as a timed event is due.
   */
  List<Term> invariants() {
    List<Term> invariants = new ArrayList<>();
    for (int i = SmoothPhase.TIME + 1; i < rates.size(); i++) {
      if (instant.exactOrOpen(i).isClosed()) {
        Term difference = Term.variable(i).minus(polynomial(i));
        if (!difference.isZero()) {
          invariants.add(difference);
        }
      }
    }
    return invariants;
  }

  /** Returns a coordinate as a polynomial in time, or as itself if it is not known to be one. */
  private Term polynomial(int coordinate) {
    Term start = instant.exactOrOpen(SmoothPhase.TIME);
    Term elapsed = Term.variable(SmoothPhase.TIME).minus(start);
    Term polynomial = instant.value(coordinate);
    Term derivative = rateOf(Term.variable(coordinate));
    Term power = Term.ONE;
    for (int k = 1;
        k <= InstantLimits.HIGHEST_EXACT_DEGREE && !derivative.isZero() && start.isClosed();
        k++) {
      Term value = instant.valueOf(derivative);
      if (!value.isNumber()) {
        return Term.variable(coordinate);
      }
      power = power.times(elapsed).times(Rational.of(1, k));
      polynomial = polynomial.plus(value.times(power));
      derivative = rateOf(derivative);
    }
    return derivative.isZero() ? polynomial : Term.variable(coordinate);
  }
}

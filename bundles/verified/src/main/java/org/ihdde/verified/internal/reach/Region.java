package org.ihdde.verified.internal.reach;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ihdde.verified.internal.number.Interval;
import org.ihdde.verified.internal.symbolic.Tape;
import org.ihdde.verified.internal.symbolic.Term;
import org.ihdde.verified.internal.taylor.Constraints;
import org.ihdde.verified.internal.taylor.Polynomials;
import org.ihdde.verified.internal.taylor.TaylorModel;

/**
 * Every variable as a Taylor model, on the part of the cube that some constraints leave. It belongs
 * to one thread.
 */
final class Region {
  private final List<TaylorModel> variables;
  private final Constraints constraints;
  private final Polynomials algebra;
  private final Map<Term, TaylorModel> known;

  Region(List<TaylorModel> variables, Constraints constraints, Polynomials algebra) {
    this(variables, constraints, algebra, new HashMap<>());
  }

  private Region(
      List<TaylorModel> variables,
      Constraints constraints,
      Polynomials algebra,
      Map<Term, TaylorModel> known) {
    this.variables = variables;
    this.constraints = constraints;
    this.algebra = algebra;
    this.known = known;
  }

  Constraints constraints() {
    return constraints;
  }

  Polynomials algebra() {
    return algebra;
  }

  TaylorModel variable(int variable) {
    return variables.get(variable);
  }

  TaylorModel model(Term term) {
    return known.computeIfAbsent(term, key -> Tape.evaluate(key, algebra.arithmetic(), variables));
  }

  /** Returns the model of a term times a sign. */
  TaylorModel model(Term term, int side) {
    return side < 0 ? model(term).negate() : model(term);
  }

  Region within(Constraints others) {
    return new Region(variables, others, algebra, known);
  }

  /** Returns the part in which a term has a sign or is zero. */
  Region where(Term term, int side) {
    return within(
        side == 0 ? constraints.andZero(model(term)) : constraints.and(model(term, side)));
  }

  Region map(UnaryOperator<TaylorModel> change) {
    return new Region(variables.stream().map(change).toList(), constraints.map(change), algebra);
  }

  boolean isEmpty(int bisections) {
    return constraints.isEmpty(bisections, algebra);
  }

  /** Tells whether a term is proven to have a sign. */
  boolean has(Term term, int side, int bisections) {
    return constraints.isPositive(model(term, side), bisections, algebra);
  }

  /** Bounds a term times a sign from above, but takes no pains to get below a goal. */
  double farthest(Term term, int side, double goal) {
    return constraints.maximum(model(term, side), ReachTuning.BISECTIONS_OF_A_BOUND, goal, algebra);
  }

  /** Encloses a term, unless the region turns out to be empty. */
  Optional<Interval> range(Term term) {
    return constraints.range(model(term), algebra);
  }
}

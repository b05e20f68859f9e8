package org.ihdde.verified.internal.symbolic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.ihdde.verified.internal.number.Rational;

/** Differentiates along one direction. It remembers its results, and belongs to one thread. */
public final class Derivation {
  private final IntFunction<Term> direction;
  private final Map<Term, Term> known = new HashMap<>();

  /** Takes the rate of each variable, by its number. */
  public Derivation(IntFunction<Term> direction) {
    this.direction = direction;
  }

  /** Returns the partial derivative by one variable. */
  public static Derivation by(int variable) {
    return new Derivation(i -> i == variable ? Term.ONE : Term.ZERO);
  }

  /** Returns the derivative along a field, under which further variables stand still. */
  public static Derivation along(List<Term> field) {
    return new Derivation(i -> i < field.size() ? field.get(i) : Term.ZERO);
  }

  /** Returns the partial derivatives of some terms by the first variables, row after row. */
  public static List<Term> jacobian(List<Term> terms, int variables) {
    List<Derivation> partials = new ArrayList<>();
    for (int j = 0; j < variables; j++) {
      partials.add(by(j));
    }
    List<Term> entries = new ArrayList<>();
    for (Term term : terms) {
      for (int j = 0; j < variables; j++) {
        entries.add(term.dependsOn(j) ? partials.get(j).apply(term) : Term.ZERO);
      }
    }
    return entries;
  }

  public Term apply(Term term) {
    if (term.isClosed()) {
      return Term.ZERO;
    }
    Term result = known.get(term);
    if (result == null) {
      result = derive(term);
      known.put(term, result);
    }
    return result;
  }

  private Term derive(Term term) {
    List<Term> operands = term.operands();
    List<Term> rates = new ArrayList<>();
    for (Term operand : operands) {
      rates.add(apply(operand));
    }
    return switch (term.kind()) {
      case PI, NAMED -> Term.ZERO;
      case VARIABLE -> direction.apply(term.index());
      case SUM -> Term.sum(Rational.ZERO, rates, term.weights());
      case PRODUCT -> rates.get(0).times(operands.get(1)).plus(operands.get(0).times(rates.get(1)));
      case FUNCTION -> BuiltinFunctions.slope(term).times(rates.get(0));
    };
  }
}

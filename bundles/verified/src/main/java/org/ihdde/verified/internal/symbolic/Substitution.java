package org.ihdde.verified.internal.symbolic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Replaces all variables at once. It remembers its results, and belongs to one thread. */
public final class Substitution {
  private final IntFunction<Term> replacement;
  private final Map<Term, Term> known = new HashMap<>();

  /** Takes what replaces each variable, by its number. */
  public Substitution(IntFunction<Term> replacement) {
    this.replacement = replacement;
  }

  /** Returns the substitution that changes one variable only. */
  public static Substitution of(int variable, Term value) {
    return new Substitution(i -> i == variable ? value : Term.variable(i));
  }

  /** From now on also replaces a part that is no variable. */
  public void define(Term part, Term value) {
    known.put(part, value);
  }

  public Term apply(Term term) {
    if (term.isClosed()) {
      return term;
    }
    Term result = known.get(term);
    if (result == null) {
      result = rebuild(term);
      known.put(term, result);
    }
    return result;
  }

  private Term rebuild(Term term) {
    if (term.kind() == Term.Kind.VARIABLE) {
      return replacement.apply(term.index());
    }
    Term[] operands = new Term[term.operands().size()];
    for (int i = 0; i < operands.length; i++) {
      operands[i] = apply(term.operands().get(i));
    }
    if (List.of(operands).equals(term.operands())) {
      return term;
    }
    return switch (term.kind()) {
      case SUM -> Term.sum(term.offset(), List.of(operands), term.weights());
      case PRODUCT -> operands[0].times(operands[1]);
      default -> operands[0].apply(term.function());
    };
  }
}

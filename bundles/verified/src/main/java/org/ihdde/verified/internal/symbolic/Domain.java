package org.ihdde.verified.internal.symbolic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Where some terms are defined: wherever each reciprocal, root and logarithm in them is.
 *
 * <p>Terms simplify by rules such as 0 u = 0 and u - u = 0, which hold only where u is defined. So
 * these functions are noted before they can cancel, and a proof has to bound them too.
 */
public final class Domain {
  private final Set<Term> seen = new HashSet<>();
  private final List<Term> functions = new ArrayList<>();

  public static Domain of(Collection<Term> terms) {
    Domain domain = new Domain();
    terms.forEach(domain::restrictTo);
    return domain;
  }

  /** Narrows this domain to where one more term is defined. */
  public void restrictTo(Term term) {
    if (term.isPartial() && seen.add(term)) {
      term.operands().forEach(this::restrictTo);
      if (term.kind() == Term.Kind.FUNCTION && term.function().isPartial()) {
        functions.add(term);
      }
    }
  }

  /** Returns the reciprocals, roots and logarithms so far, inner ones first. */
  public List<Term> functions() {
    return List.copyOf(functions);
  }

  /** Returns the functions that no longer stand in any of the given terms. */
  public List<Term> cancelledIn(Collection<Term> terms) {
    Set<Term> kept = of(terms).seen;
    return functions.stream().filter(function -> !kept.contains(function)).toList();
  }
}

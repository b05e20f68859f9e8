package org.ihdde.model.internal.sbml;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.model.Call;
import org.ihdde.model.Expression;
import org.ihdde.model.Reference;
import org.ihdde.model.Symbol;
import org.jspecify.annotations.Nullable;

/** Follows a formula through the definitions of the names in it. */
final class Dependencies {
  /** Gives the formula that a symbol follows from, if there is one. */
  interface Definitions {
    @Nullable Expression of(Symbol symbol);
  }

  private Dependencies() {}

  /**
   * Returns the parts of a formula, of the functions that it calls, and of what its names lead to.
   */
  static List<EObject> reach(Expression formula, Definitions definitions) {
    List<EObject> parts = Terms.contents(formula);
    Set<EObject> seen = new HashSet<>();
    for (int i = 0; i < parts.size(); i++) {
      Expression next =
          parts.get(i) instanceof Reference use && seen.add(use.getSymbol())
              ? definitions.of(use.getSymbol())
              : parts.get(i) instanceof Call call && seen.add(call.getFunction())
                  ? call.getFunction().getBody()
                  : null;
      if (next != null) {
        parts.addAll(Terms.contents(next));
      }
    }
    return parts;
  }
}

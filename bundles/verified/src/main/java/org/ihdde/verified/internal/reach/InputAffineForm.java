package org.ihdde.verified.internal.reach;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ihdde.verified.internal.symbolic.Substitution;
import org.ihdde.verified.internal.symbolic.Term;

/**
 * Writes a right side as f(x) + Σ g(x) q(v), where each q becomes an input of its own (section 5.3
 * of the paper). Where x and v cannot be parted, as in sin(x + v), the input is what the
 * disturbances add to the value at their midpoints, and so depends on x too.
 */
final class InputAffineForm {

  private final BitSet coordinates = new BitSet();
  private final BitSet disturbances = new BitSet();
  private final Substitution undisturbed;
  private final Map<Term, Map<Term, Term>> known = new HashMap<>();

  /** The variables are so many coordinates, and then the disturbances. */
  InputAffineForm(int coordinates, int disturbances, Substitution undisturbed) {
    this.coordinates.set(0, coordinates);
    this.disturbances.set(coordinates, coordinates + disturbances);
    this.undisturbed = undisturbed;
  }

  /** Returns the gain g of each input q; that of the input 1 is f. */
  Map<Term, Term> gains(Term term) {
    Map<Term, Term> gains = known.get(term);
    if (gains == null) {
      gains = split(term);
      known.put(term, gains);
    }
    return gains;
  }

  private Map<Term, Term> split(Term term) {
    if (!term.dependsOn(disturbances)) {
      return Map.of(Term.ONE, term);
    }
    Map<Term, Term> gains = new LinkedHashMap<>();
    if (term.kind() == Term.Kind.SUM) {
      add(gains, Term.ONE, Term.of(term.offset()));
      for (int i = 0; i < term.operands().size(); i++) {
        Term weight = Term.of(term.weights().get(i));
        gains(term.operands().get(i)).forEach((q, g) -> add(gains, q, g.times(weight)));
      }
      return gains;
    }
    if (term.kind() == Term.Kind.PRODUCT || term.isSquare()) {
      Map<Term, Term> left = gains(term.operands().get(0));
      Map<Term, Term> right = gains(term.operands().get(term.operands().size() - 1));
      boolean oneSided = term.operands().stream().anyMatch(side -> !side.dependsOn(disturbances));
      if (oneSided
          || (term.dependsOn(coordinates)
              && left.size() * right.size() <= ReachTuning.LARGEST_EXPANSION)) {
        left.forEach((p, f) -> right.forEach((q, g) -> add(gains, p.times(q), f.times(g))));
        return gains;
      }
    }
    if (!term.dependsOn(coordinates)) {
      return Map.of(term, Term.ONE);
    }
    Term nominal = undisturbed.apply(term);
    add(gains, Term.ONE, nominal);
    add(gains, term.minus(nominal), Term.ONE);
    return gains;
  }

  private static void add(Map<Term, Term> gains, Term input, Term gain) {
    if (!gain.isZero()) {
      gains.merge(input.primitive(), gain.times(input.content()), Term::plus);
    }
  }
}

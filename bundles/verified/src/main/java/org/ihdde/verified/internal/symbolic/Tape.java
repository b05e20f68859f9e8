package org.ihdde.verified.internal.symbolic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ihdde.verified.internal.number.Arithmetic;
import org.ihdde.verified.internal.number.Elementary;

/** Some terms as a program in which each part comes once, after its operands. Immutable. */
public final class Tape {
  private final List<Term> terms = new ArrayList<>();
  private final List<int[]> operands = new ArrayList<>();
  private final Map<Term, Integer> slots = new HashMap<>();
  private final Map<Integer, Integer> slopes = new HashMap<>();
  private final int[] results;

  private Tape(List<Term> roots, boolean withSlopes) {
    results = roots.stream().mapToInt(this::add).toArray();
    for (int slot = 0; withSlopes && slot < terms.size(); slot++) {
      Term term = terms.get(slot);
      if (term.kind() == Term.Kind.FUNCTION
          && !term.isClosed()
          && term.function() != Elementary.SQUARE
          && term.function() != Elementary.RECIPROCAL) {
        slopes.put(slot, add(BuiltinFunctions.slope(term)));
      }
    }
  }

  public static Tape of(List<Term> roots) {
    return new Tape(roots, false);
  }

  /** Returns a tape that also holds the {@link #slope}s that Taylor series need. */
  public static Tape withSlopes(List<Term> roots) {
    return new Tape(roots, true);
  }

  /** Evaluates a single term. */
  public static <T> T evaluate(Term term, Arithmetic<T> arithmetic, List<T> variables) {
    return of(List.of(term)).evaluate(arithmetic, variables).get(0);
  }

  private int add(Term term) {
    Integer known = slots.get(term);
    if (known != null) {
      return known;
    }
    int[] sources = new int[term.operands().size()];
    for (int i = 0; i < sources.length; i++) {
      sources[i] = add(term.operands().get(i));
    }
    slots.put(term, terms.size());
    terms.add(term);
    operands.add(sources);
    return terms.size() - 1;
  }

  public int size() {
    return terms.size();
  }

  public Term term(int slot) {
    return terms.get(slot);
  }

  /** Returns the slot of an operand of the term in a slot. */
  public int operand(int slot, int position) {
    return operands.get(slot)[position];
  }

  /** Returns the slot of the derivative of a root or transcendental function by its argument. */
  public int slope(int slot) {
    return Objects.requireNonNull(slopes.get(slot));
  }

  /** Returns the slot of one of the terms that the tape was made of. */
  public int result(int position) {
    return results[position];
  }

  /** Encloses each of the terms that the tape was made of. */
  public <T> List<T> evaluate(Arithmetic<T> arithmetic, List<T> variables) {
    List<T> values = evaluateSlots(arithmetic, variables);
    List<T> chosen = new ArrayList<>(results.length);
    for (int slot : results) {
      chosen.add(values.get(slot));
    }
    return chosen;
  }

  /** Encloses the term in every slot. */
  public <T> List<T> evaluateSlots(Arithmetic<T> arithmetic, List<T> variables) {
    List<T> values = new ArrayList<>(terms.size());
    for (int slot = 0; slot < terms.size(); slot++) {
      Term term = terms.get(slot);
      int[] from = operands.get(slot);
      values.add(
          switch (term.kind()) {
            case PI -> arithmetic.pi();
            case NAMED -> arithmetic.within(term.ball());
            case VARIABLE -> variables.get(term.index());
            case SUM -> sum(arithmetic, term, from, values);
            case PRODUCT -> arithmetic.multiply(values.get(from[0]), values.get(from[1]));
            case FUNCTION -> arithmetic.apply(term.function(), values.get(from[0]));
          });
    }
    return values;
  }

  private static <T> T sum(Arithmetic<T> arithmetic, Term term, int[] from, List<T> values) {
    if (term.isNumber()) {
      return arithmetic.constant(term.offset());
    }
    T sum = arithmetic.scale(values.get(from[0]), term.weights().get(0));
    for (int i = 1; i < from.length; i++) {
      sum = arithmetic.add(sum, arithmetic.scale(values.get(from[i]), term.weights().get(i)));
    }
    return term.offset().signum() == 0
        ? sum
        : arithmetic.add(sum, arithmetic.constant(term.offset()));
  }
}

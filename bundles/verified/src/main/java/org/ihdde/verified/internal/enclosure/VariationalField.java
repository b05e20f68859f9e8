package org.ihdde.verified.internal.enclosure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.ihdde.verified.internal.hybrid.SmoothPhase;
import org.ihdde.verified.internal.number.Ball;
import org.ihdde.verified.internal.number.Rational;
import org.ihdde.verified.internal.symbolic.Derivation;
import org.ihdde.verified.internal.symbolic.Tape;
import org.ihdde.verified.internal.symbolic.Term;

/**
 * A smooth vector field with its variational equations. The <em>extended</em> variables are the
 * coordinates, followed by those entries of the flow's Jacobian that can change.
 */
final class VariationalField {
  private final List<Term> rates;
  private final List<Term> extendedRates;
  private final List<Ball> identity = new ArrayList<>();

  /** The extended variable of each entry of the Jacobian, or -1 if it is that of the identity. */
  private final int[][] entries;

  private final Tape tape;

  VariationalField(List<Term> rates) {
    this.rates = rates;
    int size = rates.size();
    tape = Tape.withSlopes(rates);
    entries = new int[size][size];
    for (int i = 0; i < size; i++) {
      Arrays.fill(entries[i], -1);
      for (int j : influencesOn(i).stream().toArray()) {
        entries[i][j] = size + identity.size();
        identity.add(i == j ? Ball.ONE : Ball.ZERO);
      }
    }
    extendedRates = new ArrayList<>(rates);
    List<Term> partials = Derivation.jacobian(rates, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        if (entries[i][j] >= 0) {
          extendedRates.add(variation(partials.subList(i * size, (i + 1) * size), j));
        }
      }
    }
  }

  /** Returns the coordinates that act on the rate of one, directly or through others. */
  private BitSet influencesOn(int coordinate) {
    BitSet found = new BitSet();
    List<Integer> pending = new ArrayList<>(List.of(coordinate));
    for (int next = 0; next < pending.size(); next++) {
      for (int source : rates.get(pending.get(next)).variables()) {
        if (!found.get(source)) {
          found.set(source);
          pending.add(source);
        }
      }
    }
    return found;
  }

  private Term variation(List<Term> gradient, int column) {
    List<Term> parts = new ArrayList<>();
    for (int k = 0; k < gradient.size(); k++) {
      if (entries[k][column] >= 0) {
        parts.add(gradient.get(k).times(Term.variable(entries[k][column])));
      } else if (k == column) {
        parts.add(gradient.get(k));
      }
    }
    return Term.sum(Rational.ZERO, parts, parts.stream().map(part -> Rational.ONE).toList());
  }

  List<Term> rates() {
    return rates;
  }

  /** Returns the number of coordinates. */
  int size() {
    return rates.size();
  }

  int extendedSize() {
    return extendedRates.size();
  }

  /** Returns the tape of the coordinates' rates. */
  Tape tape() {
    return tape;
  }

  /**
   * Returns the tape of the extended variables' rates, followed by a phase's surfaces. Its partial
   * functions come last, so that no step can be proven across a point where one is undefined.
   */
  Tape extendedTape(SmoothPhase phase) {
    List<Term> roots = new ArrayList<>(extendedRates);
    phase.watches().forEach(watch -> roots.add(watch.surface()));
    roots.addAll(phase.partialFunctions().keySet());
    return Tape.withSlopes(roots);
  }

  List<Ball> extendedStart(List<Ball> coordinates) {
    List<Ball> start = new ArrayList<>(coordinates);
    start.addAll(identity);
    return start;
  }

  /** Returns the extended variable that holds an entry of the Jacobian, or -1 if none needs to. */
  int entry(int row, int column) {
    return entries[row][column];
  }
}

package org.ihdde.verified.internal.reach;

import java.util.ArrayList;
import java.util.List;
import org.ihdde.verified.internal.number.Interval;
import org.ihdde.verified.internal.number.IntervalArithmetic;
import org.ihdde.verified.internal.symbolic.Derivation;
import org.ihdde.verified.internal.symbolic.Tape;
import org.ihdde.verified.internal.symbolic.Term;

/** Bounds some vector fields and their first two derivatives over a box. */
final class FieldDerivatives {
  /** A value that is not always zero. It is a derivative by those variables that are not -1. */
  private record Entry(int field, int row, int first, int second) {}

  private final List<Entry> entries = new ArrayList<>();
  private final int fields;
  private final int size;
  private final Tape tape;

  FieldDerivatives(List<List<Term>> vectorFields) {
    fields = vectorFields.size();
    size = vectorFields.get(0).size();
    List<Derivation> partials = new ArrayList<>();
    for (int j = 0; j < size; j++) {
      partials.add(Derivation.by(j));
    }
    List<Term> terms = new ArrayList<>();
    for (int field = 0; field < fields; field++) {
      for (int row = 0; row < size; row++) {
        Term value = vectorFields.get(field).get(row);
        add(new Entry(field, row, -1, -1), value, terms);
        for (int j : value.variables()) {
          Term slope = partials.get(j).apply(value);
          add(new Entry(field, row, j, -1), slope, terms);
          for (int k : slope.variables()) {
            add(new Entry(field, row, j, k), partials.get(k).apply(slope), terms);
          }
        }
      }
    }
    tape = Tape.of(terms);
  }

  private void add(Entry entry, Term term, List<Term> terms) {
    if (!term.isZero()) {
      entries.add(entry);
      terms.add(term);
    }
  }

  /** Tells whether the drift is affine and all gains are constant. */
  boolean isLinear() {
    return entries.stream().allMatch(e -> (e.field() == 0 ? e.second() : e.first()) < 0);
  }

  /** Returns bounds on each field. */
  List<FieldBounds> over(List<Interval> box) {
    List<FieldBounds> bounds = new ArrayList<>();
    for (int field = 0; field < fields; field++) {
      bounds.add(new FieldBounds(size));
    }
    List<Interval> values = tape.evaluate(IntervalArithmetic.INSTANCE, box);
    for (int i = 0; i < values.size(); i++) {
      Entry entry = entries.get(i);
      bounds.get(entry.field()).add(entry.row(), entry.first(), entry.second(), values.get(i));
    }
    return bounds;
  }
}

package org.ihdde.verified.internal.taylor;

import org.ihdde.verified.internal.number.Interval;
import org.ihdde.verified.internal.number.Up;

/**
 * Bounds a Taylor model more tightly than term by term. Where the polynomial is monotone in a
 * variable, its maximum is at an end of that variable, so the variable can be fixed there.
 */
public final class RangeBounder {
  /** Fixing variables can make others monotone, but later passes gain little. */
  private static final int MOST_PASSES = 6;

  private RangeBounder() {}

  public static Interval of(TaylorModel model, TermCollector collector) {
    return new Interval(-maximum(model, -1, collector), maximum(model, 1, collector));
  }

  static double maximum(TaylorModel model, TermCollector collector) {
    return maximum(model, 1, collector);
  }

  /** Bounds the model times a sign from above. */
  private static double maximum(TaylorModel model, int sign, TermCollector collector) {
    TaylorModel face = model;
    for (int pass = 0; pass < MOST_PASSES && face.size() > 0; pass++) {
      int[] ends = ends(face, sign);
      if (ends.length == 0) {
        break;
      }
      face = fix(face, ends, collector);
    }
    double sum = 0;
    for (int i = 0; i < face.size(); i++) {
      double coefficient = sign * face.coefficient(i);
      sum += Monomial.isSquare(face.monomial(i)) ? Math.max(coefficient, 0) : Math.abs(coefficient);
    }
    return Up.add(Up.add(Up.sum(sum, face.size()), face.error()), sign * face.constant());
  }

  /** Returns for each variable the end with the maximum, or 0; or nothing if all would be 0. */
  private static int[] ends(TaylorModel model, int sign) {
    double[] slopes = new double[Monomial.VARIABLES];
    double[] doubts = new double[Monomial.VARIABLES];
    for (int i = 0; i < model.size(); i++) {
      long monomial = model.monomial(i);
      if (Monomial.rest(monomial) == 0) {
        slopes[Monomial.first(monomial)] = sign * model.coefficient(i);
        continue;
      }
      for (long left = monomial; left != 0; left = Monomial.rest(left)) {
        doubts[Monomial.first(left)] += Math.abs(model.coefficient(i));
      }
    }
    int[] ends = new int[slopes.length];
    boolean any = false;
    for (int v = 0; v < ends.length; v++) {
      if (slopes[v] != 0
          && Math.abs(slopes[v])
              >= Up.sum(doubts[v], (long) Monomial.HIGHEST_DEGREE * model.size())) {
        ends[v] = slopes[v] > 0 ? 1 : -1;
        any = true;
      }
    }
    return any ? ends : new int[0];
  }

  private static TaylorModel fix(TaylorModel model, int[] ends, TermCollector collector) {
    collector.add(0, model.constant());
    collector.drop(model.error());
    for (int i = 0; i < model.size(); i++) {
      long free = 0;
      double coefficient = model.coefficient(i);
      for (long left = model.monomial(i); left != 0; left = Monomial.rest(left)) {
        int variable = Monomial.first(left);
        if (ends[variable] == 0) {
          free = Monomial.times(free, Monomial.of(variable));
        } else {
          coefficient *= ends[variable];
        }
      }
      collector.add(free, coefficient);
    }
    return collector.build();
  }
}

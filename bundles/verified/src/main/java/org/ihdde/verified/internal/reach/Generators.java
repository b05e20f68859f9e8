package org.ihdde.verified.internal.reach;

import java.util.Arrays;
import java.util.List;
import org.ihdde.verified.internal.taylor.Monomial;
import org.ihdde.verified.internal.taylor.TaylorModel;

/** Estimates of what each symbol of a piece does, in units of the piece's widths. */
final class Generators {
  /** The bends are taken at so many corners of the cube. */
  private static final int CORNERS = 2;

  /** For each symbol, the vector of its linear terms. */
  final double[][] directions;

  /** For each symbol, how its direction changes towards the ends of the piece. */
  final double[][] bends;

  /** For each symbol, the size of the nonlinear terms that it is a factor of. */
  final double[] curvatures;

  /** The size of all nonlinear terms of the coordinate that has the most. */
  final double nonlinearity;

  Generators(SetPiece piece) {
    List<TaylorModel> models = piece.samples();
    int size = models.size();
    directions = new double[piece.symbols()][size];
    bends = new double[piece.symbols()][size * CORNERS];
    curvatures = new double[piece.symbols()];
    double[] units = new double[size];
    double most = 0;
    for (int i = 0; i < size; i++) {
      TaylorModel model = models.get(i);
      // A width that is mere rounding, like that of the time, must not weigh as much as a real one.
      units[i] = model.spread() + 1e-10 * Math.abs(model.constant()) + 1e-200;
      double nonlinear = 0;
      for (int k = 0; k < model.size(); k++) {
        long monomial = model.monomial(k);
        double value = model.coefficient(k) / units[i];
        if (Monomial.rest(monomial) == 0) {
          directions[Monomial.first(monomial)][i] = value;
          continue;
        }
        nonlinear += Math.abs(value);
        for (long left = monomial; left != 0; left = Monomial.rest(left)) {
          curvatures[Monomial.first(left)] += Math.abs(value);
        }
      }
      most = i < piece.coordinates().size() ? Math.max(most, nonlinear) : most;
    }
    nonlinearity = most;
    for (int i = 0; i < size; i++) {
      addBends(models.get(i), i, units[i]);
    }
  }

  private void addBends(TaylorModel model, int coordinate, double unit) {
    for (int k = 0; k < model.size(); k++) {
      if (Monomial.degree(model.monomial(k)) == 2) {
        int a = Monomial.first(model.monomial(k));
        int b = Monomial.first(Monomial.rest(model.monomial(k)));
        double value = model.coefficient(k) / unit / Math.sqrt(CORNERS);
        for (int corner = 0; corner < CORNERS; corner++) {
          int axis = corner % directions[a].length;
          bends[a][coordinate * CORNERS + corner] += value * Math.signum(directions[b][axis]);
          bends[b][coordinate * CORNERS + corner] += value * Math.signum(directions[a][axis]);
        }
      }
    }
  }

  /** Returns the length of each symbol's direction. */
  double[] lengths() {
    return Arrays.stream(directions).mapToDouble(Generators::length).toArray();
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  static double length(double[] vector) {
    return Math.sqrt(dot(vector, vector));
  }
}

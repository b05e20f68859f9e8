package org.ihdde.estimation.internal.linear;

import java.util.BitSet;
import org.ejml.data.DMatrixRMaj;

/**
 * The matrices of the problem to minimize {@code |b + A d|} subject to {@code v + C d = 0}.
 *
 * @param data the matrix {@code A}
 * @param constraints the matrix {@code C}
 * @param units the size of each component of {@code d} in which ranks and lengths are judged
 * @param accuracy singular values below this share of the longest column count as zero
 * @param rankLimit the most singular values of the data to use
 */
@SuppressWarnings("ArrayRecordComponent")
public record LinearProblem(
    DMatrixRMaj data, DMatrixRMaj constraints, double[] units, double accuracy, int rankLimit) {

  /** Returns the inverse for all components. */
  public GeneralizedInverse inverse() {
    return inverse(new BitSet());
  }

  /** Returns the inverse that leaves some components at zero. */
  public GeneralizedInverse inverse(BitSet held) {
    return new GeneralizedInverse(this, held);
  }

  /**
   * Solves the problem within bounds that enclose zero, by an active-set method. Where the bounds
   * and the constraints conflict, the bounds win.
   */
  public double[] solveWithin(double[] b, double[] v, double[] lower, double[] upper) {
    int size = units.length;
    double[] d = new double[size];
    BitSet held = new BitSet();
    for (int i = 0; i < size; i++) {
      held.set(i, lower[i] == 0 || upper[i] == 0);
    }
    double[] move = move(b, v, d, held);
    // Each pass improves d, so the limit on passes only cuts off cycles among rounding errors.
    for (int pass = 0; pass < 10 + 5 * size; pass++) {
      double share = 1;
      int blocked = -1;
      for (int i = 0; i < size; i++) {
        double room = (move[i] > 0 ? upper[i] : lower[i]) - d[i];
        if (move[i] != 0 && room / move[i] < share) {
          share = Math.max(0, room / move[i]);
          blocked = i;
        }
      }
      d = Vectors.plus(d, share, move);
      if (blocked >= 0) {
        d[blocked] = move[blocked] > 0 ? upper[blocked] : lower[blocked];
        held.set(blocked);
        move = move(b, v, d, held);
        continue;
      }
      boolean released = false;
      for (int i = held.nextSetBit(0); i >= 0 && !released; i = held.nextSetBit(i + 1)) {
        // Trying the release needs no multipliers, which repeated constraints would not have.
        held.clear(i);
        move = move(b, v, d, held);
        double inward = d[i] == lower[i] ? move[i] : -move[i];
        released = inward > 1e-13 * units[i] * Vectors.norm(d, units);
        held.set(i, !released);
      }
      if (!released) {
        break;
      }
    }
    return d;
  }

  private double[] move(double[] b, double[] v, double[] d, BitSet held) {
    return inverse(held)
        .solve(
            Vectors.plus(b, 1, Vectors.times(data, d)),
            Vectors.plus(v, 1, Vectors.times(constraints, d)));
  }
}

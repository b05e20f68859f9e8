package org.ihdde.estimation.internal.linear;

import java.util.BitSet;
import org.ejml.simple.SimpleMatrix;

/**
 * The matrices of the problem to minimize {@code |b + A d|} subject to {@code v + C d = 0}.
 *
 * @param data the matrix {@code A}
 * @param constraints the matrix {@code C}
 * @param units the size of each component of {@code d} in which ranks and lengths are judged
 * @param accuracy singular values below this share of the longest column count as zero
 * @param rankLimit the most singular values of the data to use
 */
public record LinearProblem(
    SimpleMatrix data,
    SimpleMatrix constraints,
    SimpleMatrix units,
    double accuracy,
    int rankLimit) {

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
  public SimpleMatrix solveWithin(
      SimpleMatrix b, SimpleMatrix v, SimpleMatrix lower, SimpleMatrix upper) {
    int size = units.getNumRows();
    SimpleMatrix d = new SimpleMatrix(size, 1);
    BitSet held = new BitSet();
    for (int i = 0; i < size; i++) {
      held.set(i, lower.get(i) == 0 || upper.get(i) == 0);
    }
    SimpleMatrix move = move(b, v, d, held);
    // Each pass improves d, so the limit on passes only cuts off cycles among rounding errors.
    for (int pass = 0; pass < 10 + 5 * size; pass++) {
      double share = 1;
      int blocked = -1;
      for (int i = 0; i < size; i++) {
        double room = (move.get(i) > 0 ? upper.get(i) : lower.get(i)) - d.get(i);
        if (move.get(i) != 0 && room / move.get(i) < share) {
          share = Math.max(0, room / move.get(i));
          blocked = i;
        }
      }
      d = d.plus(share, move);
      if (blocked >= 0) {
        d.set(blocked, move.get(blocked) > 0 ? upper.get(blocked) : lower.get(blocked));
        held.set(blocked);
        move = move(b, v, d, held);
        continue;
      }
      boolean released = false;
      for (int i = held.nextSetBit(0); i >= 0 && !released; i = held.nextSetBit(i + 1)) {
        // Trying the release needs no multipliers, which repeated constraints would not have.
        held.clear(i);
        move = move(b, v, d, held);
        double inward = d.get(i) == lower.get(i) ? move.get(i) : -move.get(i);
        released = inward > 1e-13 * units.get(i) * d.elementDiv(units).normF();
        held.set(i, !released);
      }
      if (!released) {
        break;
      }
    }
    return d;
  }

  private SimpleMatrix move(SimpleMatrix b, SimpleMatrix v, SimpleMatrix d, BitSet held) {
    return inverse(held).solve(b.plus(data.mult(d)), v.plus(constraints.mult(d)));
  }
}

package org.ihdde.estimation.internal.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.ejml.simple.SimpleMatrix;
import org.ihdde.estimation.internal.linear.Matrices;

/**
 * An objective as a search sees it: some of its measurements as functions of some of its unknowns,
 * with logarithms for the unknowns that span decades.
 */
public final class Subproblem implements Objective {
  public final Box box;

  private final Objective whole;
  private final Box wholeBox;
  private final SimpleMatrix base;
  private final int[] unknowns;
  private final int[] rows;

  /**
   * Picks the unknowns and the measurements by their positions.
   *
   * @param base the values of all unknowns, which those that are not picked keep
   */
  public Subproblem(
      Objective whole, Box wholeBox, SimpleMatrix base, BitSet unknowns, BitSet rows) {
    this.whole = whole;
    this.wholeBox = wholeBox;
    this.base = base;
    this.unknowns = unknowns.stream().toArray();
    this.rows = rows.stream().toArray();
    BitSet logarithms = new BitSet();
    for (int j = 0; j < this.unknowns.length; j++) {
      logarithms.set(j, wholeBox.spansDecades(this.unknowns[j]));
    }
    box =
        new Box(
            coordinates(wholeBox.lower()),
            coordinates(wholeBox.upper()),
            coordinates(wholeBox.guess()),
            logarithms,
            wholeBox.negligible());
  }

  /** Returns the coordinates of some values of all unknowns. */
  public SimpleMatrix coordinates(SimpleMatrix values) {
    return Matrices.vector(
        unknowns.length,
        j -> {
          double value = values.get(unknowns[j]);
          return wholeBox.spansDecades(unknowns[j]) ? Math.log(value) : value;
        });
  }

  /** Returns the values of all unknowns at some coordinates. */
  public SimpleMatrix values(SimpleMatrix coordinates) {
    SimpleMatrix values = base.copy();
    for (int j = 0; j < unknowns.length; j++) {
      double coordinate = coordinates.get(j);
      values.set(
          unknowns[j], box.logarithms().get(j) ? exponential(unknowns[j], coordinate) : coordinate);
    }
    return values;
  }

  /** A value on a bound, or one that has not moved, comes back without a rounding error. */
  private double exponential(int unknown, double logarithm) {
    for (SimpleMatrix exact : List.of(wholeBox.lower(), wholeBox.upper(), base)) {
      if (Math.log(exact.get(unknown)) == logarithm) {
        return exact.get(unknown);
      }
    }
    return wholeBox.clamp(unknown, Math.exp(logarithm));
  }

  @Override
  public Point at(SimpleMatrix coordinates) throws UnsolvableException {
    SimpleMatrix values = values(coordinates);
    Point point = whole.at(values);

    int count = point.scored() ? 2 * rows.length : rows.length;
    int[] kept = new int[count];
    Arrays.setAll(kept, i -> rows[i % rows.length] + i / rows.length * point.measurements());
    SimpleMatrix slopes =
        Matrices.vector(
            unknowns.length, j -> box.logarithms().get(j) ? values.get(unknowns[j]) : 1);
    return new Point(
        coordinates,
        Matrices.vector(count, i -> point.residuals().get(kept[i])),
        Matrices.of(
            count,
            unknowns.length,
            (i, j) -> point.jacobian().get(kept[i], unknowns[j]) * slopes.get(j)),
        point.violations(),
        Matrices.of(
            point.violations().getNumRows(),
            unknowns.length,
            (i, j) -> point.constraintJacobian().get(i, unknowns[j]) * slopes.get(j)),
        Matrices.vector(count, i -> point.errors().get(kept[i])),
        rows.length,
        point.offset(),
        point.accuracy(),
        point.kinks());
  }

  @Override
  public boolean smooth() {
    return whole.smooth();
  }

  /** Returns an ending with the positions that its measurement and unknown have in the whole. */
  public Ending inWhole(Ending ending) {
    if (ending instanceof Ending.Kink kink) {
      return new Ending.Kink(rows[kink.residual() % rows.length], unknowns[kink.unknown()]);
    }
    return ending instanceof Ending.Jump jump
        ? new Ending.Jump(rows[jump.residual() % rows.length])
        : ending;
  }
}

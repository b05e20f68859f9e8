package org.ihdde.compiler.internal.lowering;

import java.util.ArrayList;
import java.util.List;
import org.ihdde.model.Interpolation;

/**
 * A table as polynomials between its points. Piece 0 lies before the first level, and the last one
 * beyond the last level; both are flat.
 *
 * <p>A piece of a curve is {@code [x0, c0, c1, ...]} for {@code c0 + c1 (x - x0) + ...}. One of a
 * grid is {@code [x0, y0, c, cx, cy, cxy]}. A held piece is its value alone.
 */
final class Pieces<T> {
  /** The distinct points of an axis, with the first and the last of the entries at each. */
  record Axis<T>(List<T> levels, List<Integer> firsts, List<Integer> lasts) {
    static <T> Axis<T> of(List<T> points) {
      Axis<T> axis = new Axis<>(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
      for (int i = 0; i < points.size(); i++) {
        if (i > 0 && points.get(i).equals(points.get(i - 1))) {
          axis.lasts.set(axis.lasts.size() - 1, i);
        } else {
          axis.levels.add(points.get(i));
          axis.firsts.add(i);
          axis.lasts.add(i);
        }
      }
      return axis;
    }

    int pieces() {
      return levels.size() + 1;
    }

    /** Returns the entry at which a piece begins. */
    int from(int piece) {
      return piece == 0 ? 0 : lasts.get(piece - 1);
    }

    /** Returns the entry at which a piece ends, which is the same for the flat ones. */
    int to(int piece) {
      return piece == 0 || piece == levels.size() ? from(piece) : firsts.get(piece);
    }
  }

  final Axis<T> rows;
  final Axis<T> columns;
  private final Arithmetic<T> math;
  private final Interpolation kind;
  private final List<T> xs;
  private final List<T> ys;
  private final List<T> values;
  private final T zero;

  /** Takes ascending points; {@code ys} is empty for a curve, and the values go row by row. */
  Pieces(Arithmetic<T> math, Interpolation kind, List<T> xs, List<T> ys, List<T> values) {
    this.math = math;
    this.kind = kind;
    this.xs = xs;
    this.ys = ys;
    this.values = values;
    rows = Axis.of(xs);
    columns = Axis.of(ys);
    zero = math.number(0);
  }

  /** Returns whether the value is continuous, so that only its slope jumps at a level. */
  boolean isContinuous() {
    return kind != Interpolation.HELD
        && rows.levels().size() == xs.size()
        && columns.levels().size() == ys.size();
  }

  List<T> coefficients(int row, int column) {
    int i = rows.from(row);
    int k = rows.to(row);
    if (kind == Interpolation.HELD) {
      return List.of(value(i, columns.from(column)));
    }
    if (!ys.isEmpty()) {
      return bilinear(i, k, columns.from(column), columns.to(column));
    }
    T secant = slope(values.get(i), values.get(k), xs, i, k);
    if (kind == Interpolation.LINEAR) {
      return List.of(xs.get(i), values.get(i), secant);
    }
    return i == k ? List.of(xs.get(i), values.get(i), zero, zero, zero) : cubic(i, secant);
  }

  private List<T> bilinear(int i, int k, int j, int l) {
    T along = slope(value(i, j), value(k, j), xs, i, k);
    T twist = slope(along, slope(value(i, l), value(k, l), xs, i, k), ys, j, l);
    return List.of(
        xs.get(i), ys.get(j), value(i, j), along, slope(value(i, j), value(i, l), ys, j, l), twist);
  }

  /** The Hermite cubic from point i to the next. */
  private List<T> cubic(int i, T secant) {
    T left = math.minus(secant, tangent(i));
    T right = math.minus(tangent(i + 1), secant);
    T square = math.over(math.minus(math.plus(left, left), right), width(i));
    T cube = math.over(math.minus(right, left), math.times(width(i), width(i)));
    return List.of(xs.get(i), values.get(i), tangent(i), square, cube);
  }

  /**
   * The slope at a point that keeps the curve monotone between points, as in PCHIP: a weighted
   * harmonic mean of the secants (Fritsch and Butland 1984), and 0 at a turn. A jump is an end.
   */
  private T tangent(int i) {
    if (!joins(i - 1) || !joins(i)) {
      return joins(i) ? endTangent(i, i + 1) : endTangent(i - 1, i - 2);
    }
    T both = math.plus(width(i - 1), width(i));
    T before = math.plus(both, width(i));
    T after = math.plus(both, width(i - 1));
    T product = math.times(secant(i - 1), secant(i));
    T sum = math.plus(math.times(before, secant(i)), math.times(after, secant(i - 1)));
    return math.ifPositive(
        product, math.over(math.times(math.plus(before, after), product), sum), zero);
  }

  /** The slope of the parabola through three points, kept from 0 to three times the secant. */
  private T endTangent(int own, int next) {
    T secant = secant(own);
    if (!joins(next)) {
      return secant;
    }
    T share = math.over(width(own), math.plus(width(own), width(next)));
    T slope = math.plus(secant, math.times(share, math.minus(secant, secant(next))));
    T most = math.times(math.number(3), secant);
    T limited = math.ifPositive(math.times(math.minus(slope, most), secant), most, slope);
    return math.ifPositive(math.times(slope, secant), limited, zero);
  }

  /** Returns whether there is a stretch from point i to the next. */
  private boolean joins(int i) {
    return i >= 0 && i + 1 < xs.size() && !xs.get(i).equals(xs.get(i + 1));
  }

  private T width(int i) {
    return math.minus(xs.get(i + 1), xs.get(i));
  }

  private T secant(int i) {
    return slope(values.get(i), values.get(i + 1), xs, i, i + 1);
  }

  private T slope(T start, T end, List<T> axis, int from, int to) {
    return from == to
        ? zero
        : math.over(math.minus(end, start), math.minus(axis.get(to), axis.get(from)));
  }

  private T value(int row, int column) {
    return values.get(row * Math.max(1, ys.size()) + column);
  }
}

package org.ihdde.verified.internal.taylor;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ihdde.verified.internal.number.Interval;
import org.ihdde.verified.internal.number.UnboundedException;
import org.ihdde.verified.internal.number.Up;

/**
 * All functions on the cube [-1, 1]ⁿ that differ from a polynomial by no more than an error.
 * Immutable. The terms, which leave out the constant, come roughly in order of falling size.
 */
public final class TaylorModel {
  private static final long[] NO_MONOMIALS = {};
  private static final double[] NO_COEFFICIENTS = {};

  public static final TaylorModel ZERO = of(Interval.ZERO);

  private final double constant;
  private final long[] monomials;
  private final double[] coefficients;
  private final double error;

  /** For each position, a bound on the sum of the terms from there on. */
  private final double[] tails;

  TaylorModel(double constant, long[] monomials, double[] coefficients, double error) {
    this(constant, monomials, coefficients, error, tails(coefficients));
  }

  private TaylorModel(
      double constant, long[] monomials, double[] coefficients, double error, double[] tails) {
    if (!(Math.abs(constant) + error + tails[0] < Double.MAX_VALUE)) {
      throw UnboundedException.overflow();
    }
    this.constant = constant;
    this.monomials = monomials;
    this.coefficients = coefficients;
    this.error = error;
    this.tails = tails;
  }

  private static double[] tails(double[] coefficients) {
    double[] tails = new double[coefficients.length + 1];
    double sum = 0;
    for (int i = coefficients.length - 1; i >= 0; i--) {
      sum += Math.abs(coefficients[i]);
      tails[i] = Up.sum(sum, coefficients.length);
    }
    return tails;
  }

  public static TaylorModel of(Interval value) {
    return new TaylorModel(value.midpoint(), NO_MONOMIALS, NO_COEFFICIENTS, value.radius());
  }

  /** Returns exactly {@code centre + radius * variable}. */
  public static TaylorModel affine(double centre, double radius, int variable) {
    return radius == 0
        ? of(Interval.of(centre))
        : new TaylorModel(centre, new long[] {Monomial.of(variable)}, new double[] {radius}, 0);
  }

  public static TaylorModel of(double value) {
    return of(Interval.of(value));
  }

  /** Returns exactly the linear function with these slopes. */
  public static TaylorModel linear(double[] slopes) {
    int[] order =
        IntStream.range(0, slopes.length)
            .filter(i -> slopes[i] != 0)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -Math.abs(slopes[i])))
            .mapToInt(i -> i)
            .toArray();
    long[] monomials = Arrays.stream(order).mapToLong(Monomial::of).toArray();
    return new TaylorModel(
        0, monomials, Arrays.stream(order).mapToDouble(i -> slopes[i]).toArray(), 0);
  }

  public double constant() {
    return constant;
  }

  public double error() {
    return error;
  }

  /** Returns the number of terms. */
  public int size() {
    return monomials.length;
  }

  public long monomial(int term) {
    return monomials[term];
  }

  public double coefficient(int term) {
    return coefficients[term];
  }

  /** Bounds the sum of the terms from a position on. */
  double tail(int from) {
    return tails[from];
  }

  /** Bounds the distance of the polynomial from its constant. */
  public double spread() {
    return tails[0];
  }

  /** Bounds the absolute value of the polynomial. */
  double norm() {
    return Up.add(Math.abs(constant), spread());
  }

  /** Encloses the range term by term; {@link RangeBounder} is tighter. */
  public Interval bound() {
    return Interval.of(constant).widen(Up.add(spread(), error));
  }

  /** Returns the same terms with another constant and error. */
  public TaylorModel with(double newConstant, double newError) {
    return new TaylorModel(newConstant, monomials, coefficients, newError, tails);
  }

  /** Returns the polynomial in which the error is the coefficient of an unused variable. */
  public TaylorModel withErrorAs(int variable) {
    if (error == 0) {
      return this;
    }
    int place = 0;
    while (place < size() && Math.abs(coefficients[place]) > error) {
      place++;
    }
    long[] moreMonomials = Arrays.copyOf(monomials, size() + 1);
    double[] more = Arrays.copyOf(coefficients, size() + 1);
    System.arraycopy(monomials, place, moreMonomials, place + 1, size() - place);
    System.arraycopy(coefficients, place, more, place + 1, size() - place);
    moreMonomials[place] = Monomial.of(variable);
    more[place] = error;
    return new TaylorModel(constant, moreMonomials, more, 0);
  }

  public TaylorModel withoutError() {
    return with(constant, 0);
  }

  public TaylorModel negate() {
    double[] negated = Arrays.stream(coefficients).map(value -> -value).toArray();
    return new TaylorModel(-constant, monomials, negated, error, tails);
  }

  public TaylorModel plus(Interval offset) {
    Interval sum = offset.plus(Interval.of(constant));
    return with(sum.midpoint(), Up.add(error, sum.radius()));
  }
}

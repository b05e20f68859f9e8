package org.ihdde.verified.internal.number;

/**
 * Operations on sets of numbers. Each result holds the exact result for every choice of operands
 * from the arguments, or the operation throws an {@link UnboundedException}.
 */
public interface Arithmetic<T> {
  T constant(Rational value);

  T pi();

  /** Returns a number that is only known to lie in a ball. */
  T within(Ball ball);

  T add(T a, T b);

  T multiply(T a, T b);

  T apply(Elementary function, T argument);

  default T scale(T a, Rational factor) {
    return factor.isOne() ? a : multiply(a, constant(factor));
  }
}

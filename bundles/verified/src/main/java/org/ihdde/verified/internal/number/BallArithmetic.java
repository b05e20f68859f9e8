package org.ihdde.verified.internal.number;

/** Ball arithmetic at one precision. */
public final class BallArithmetic implements Arithmetic<Ball> {
  private final int precision;
  private Ball pi = Ball.ZERO;

  public BallArithmetic(int precision) {
    this.precision = precision;
  }

  /** Returns the length of midpoints, in bits. */
  public int precision() {
    return precision;
  }

  @Override
  public Ball constant(Rational value) {
    return Ball.of(value, precision);
  }

  @Override
  public Ball pi() {
    if (pi.isZero()) {
      pi = BallFunctions.pi(precision);
    }
    return pi;
  }

  @Override
  public Ball within(Ball ball) {
    return ball.round(precision);
  }

  @Override
  public Ball add(Ball a, Ball b) {
    return a.plus(b, precision);
  }

  @Override
  public Ball multiply(Ball a, Ball b) {
    return a.times(b, precision);
  }

  @Override
  public Ball scale(Ball a, Rational factor) {
    return a.times(factor, precision);
  }

  @Override
  public Ball apply(Elementary function, Ball argument) {
    return BallFunctions.apply(function, argument, precision);
  }
}

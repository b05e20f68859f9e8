package org.ihdde.verified.internal.number;

/** Interval arithmetic. Its transcendental functions are those of balls, taken at the ends. */
public enum IntervalArithmetic implements Arithmetic<Interval> {
  INSTANCE;

  /** A few bits more than a double has. */
  private static final int PRECISION = 56;

  private static final Interval PI = BallFunctions.pi(PRECISION).toInterval();
  private static final Interval UNIT = Interval.within(1);

  @Override
  public Interval constant(Rational value) {
    return Interval.of(value);
  }

  @Override
  public Interval pi() {
    return PI;
  }

  @Override
  public Interval within(Ball ball) {
    return ball.toInterval();
  }

  @Override
  public Interval add(Interval a, Interval b) {
    return a.plus(b);
  }

  @Override
  public Interval multiply(Interval a, Interval b) {
    return a.times(b);
  }

  @Override
  public Interval apply(Elementary function, Interval x) {
    return switch (function) {
      case ABS -> x.abs();
      case SQUARE -> x.square();
      case RECIPROCAL -> x.reciprocal();
      case SQRT -> sqrt(x);
      case EXP, LOG, ATAN, TANH -> atEnds(function, x);
      case SIN -> wave(function, x, 0.5);
      case COS -> wave(function, x, 0);
    };
  }

  /** IEEE 754 and Java both demand a correctly rounded root. */
  private static Interval sqrt(Interval x) {
    if (x.lower() < 0) {
      throw UnboundedException.root();
    }
    return new Interval(
        Math.max(Math.nextDown(Math.sqrt(x.lower())), 0), Math.nextUp(Math.sqrt(x.upper())));
  }

  private static Interval atEnds(Elementary function, Interval x) {
    Interval first = at(function, x.lower());
    return x.lower() == x.upper() ? first : first.hull(at(function, x.upper()));
  }

  private static Interval at(Elementary function, double x) {
    return BallFunctions.apply(function, Ball.of(x), PRECISION).toInterval();
  }

  /** Bounds a wave whose extremes are (-1)^k at (k + phase) π. */
  private static Interval wave(Elementary function, Interval x, double phase) {
    Interval turns = x.times(PI.reciprocal()).minus(Interval.of(phase));
    if (turns.radius() >= 1 || turns.magnitude() > 0x1p50) {
      return UNIT;
    }
    Interval range = atEnds(function, x);
    for (long k = (long) Math.ceil(turns.lower()); (double) k <= turns.upper(); k++) {
      range = range.hull(Interval.of(k % 2 == 0 ? 1 : -1));
    }
    return range.intersect(UNIT);
  }
}

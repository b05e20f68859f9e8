package org.ihdde.verified.internal.symbolic;

import java.math.BigInteger;
import java.util.List;
import org.ihdde.solver.Origin;
import org.ihdde.verified.internal.number.Ball;
import org.ihdde.verified.internal.number.BallArithmetic;
import org.ihdde.verified.internal.number.Magnitude;
import org.ihdde.verified.internal.number.UnboundedException;

/** Numerical questions about terms without variables. */
public final class Constants {
  /** Constants are enclosed rarely, so they get enough bits to tell any two that a user wrote. */
  private static final int PRECISION = 512;

  private Constants() {}

  public static Ball enclose(Term closed) {
    return Tape.evaluate(closed, new BallArithmetic(PRECISION), List.of());
  }

  /** Returns the proven sign, or throws an {@link IllegalArgumentException} that names a source. */
  public static int sign(Term closed, Origin origin) {
    Ball value = enclose(closed);
    if (value.sign() == 0 && !value.isZero()) {
      throw new IllegalArgumentException("cannot decide whether two values are equal: " + origin);
    }
    return value.sign();
  }

  /** Returns an integer that is less than 1 away from every member of a ball. */
  public static BigInteger nearestInteger(Ball ball) {
    if (ball.radius().exceeds(Magnitude.powerOfTwo(-2))
        || ball.magnitude().exceeds(Magnitude.powerOfTwo(PRECISION - 8))) {
      throw new UnboundedException("the integer part of a value is not known");
    }
    return ball.plus(Ball.of(0.5), PRECISION).floorOfMidpoint();
  }
}

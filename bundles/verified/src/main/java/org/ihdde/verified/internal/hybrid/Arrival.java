package org.ihdde.verified.internal.hybrid;

import java.math.BigInteger;
import java.util.List;
import java.util.OptionalInt;
import org.ihdde.solver.Origin;
import org.ihdde.verified.internal.number.Ball;
import org.ihdde.verified.internal.number.BallArithmetic;
import org.ihdde.verified.internal.symbolic.Constants;
import org.ihdde.verified.internal.symbolic.Tape;
import org.ihdde.verified.internal.symbolic.Term;

/** What is known, in numbers, of the coordinates with which a solution arrives at an instant. */
public interface Arrival {
  /** Encloses a term in those coordinates. */
  Ball enclose(Term term);

  /** Returns the sign of a term, unless that cannot be told. */
  default OptionalInt sign(Term term) {
    Ball ball = enclose(term);
    return ball.sign() != 0 || ball.isZero() ? OptionalInt.of(ball.sign()) : OptionalInt.empty();
  }

  /** Returns an integer near the value of a term. */
  default BigInteger nearestInteger(Term term) {
    return Constants.nearestInteger(enclose(term));
  }

  /** Tells whether a guard holds that is only touched. The language leaves that open. */
  default boolean takesTangency(Origin guard) {
    throw ProofFailure.undecided(
        "whether a guard holds that is touched with a rate of 0", guard, 0);
  }

  static Arrival within(List<Ball> box, BallArithmetic arithmetic) {
    return term -> Tape.evaluate(term, arithmetic, box);
  }
}

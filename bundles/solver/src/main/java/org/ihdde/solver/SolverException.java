package org.ihdde.solver;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The computation cannot go on. The message gives the time, the cause and the source text. */
public final class SolverException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Why a computation ended. Later releases may add reasons. */
  public enum Reason {
    /** An expression is NaN or infinite. */
    NOT_FINITE,
    /** The solution blows up, or no step is short enough. */
    STEP_TOO_SMALL,
    /** A delayed argument lies in the future, or further back than {@code memory}. */
    BAD_ARGUMENT,
    /** A delayed argument is pushed onto a jump from both sides. */
    TRAPPED_ARGUMENT,
    /** The solution lies on a repelling surface, or slides on two at once. */
    NOT_UNIQUE,
    /** Events or switches accumulate. */
    ZENO,
    /** Events set each other off for ever. */
    EVENT_LOOP,
    /** The run needs more steps than the limit allows. */
    TOO_MANY_STEPS,
    /** An assumption of the chosen method does not hold here. */
    UNSUITABLE_METHOD,
    /** The solution has no derivative by the parameters, or none that can be computed. */
    NOT_DIFFERENTIABLE,
    /** The algebraic equations have no solution, or none that goes on continuously. */
    NO_SOLUTION
  }

  private final Reason reason;
  private final double time;
  private final transient @Nullable Origin origin;

  /** Creates a failure whose message is the time, the explanation and the origin. */
  public SolverException(Reason reason, double time, String explanation, @Nullable Origin origin) {
    super("at t = " + time + ": " + explanation + (origin == null ? "" : ": " + origin));
    this.reason = reason;
    this.time = time;
    this.origin = origin;
  }

  /** Returns why the computation ended. */
  public Reason reason() {
    return reason;
  }

  /** Returns how far the computation came. */
  public double time() {
    return time;
  }

  /** Returns the source text responsible, if there is one. */
  public Optional<Origin> origin() {
    return Optional.ofNullable(origin);
  }
}

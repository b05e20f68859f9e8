package org.ihdde.verified.internal.reach;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.ihdde.verified.internal.number.Ball;
import org.ihdde.verified.internal.number.Interval;
import org.ihdde.verified.internal.number.Rational;
import org.ihdde.verified.internal.symbolic.Constants;
import org.ihdde.verified.internal.symbolic.ExactSetup;
import org.ihdde.verified.internal.symbolic.Term;
import org.jspecify.annotations.Nullable;

/** The times of the steps. Each but the last is an exact decimal away from the start. */
public final class TimeGrid {
  private static final MathContext SHORT = new MathContext(2, RoundingMode.DOWN);
  private static final MathContext LONG = new MathContext(34);

  /**
   * A step that may be taken.
   *
   * @param end its end's distance from the start, or null if it is the last
   * @param reported whether its end is one of the times that results are wanted at
   */
  record Step(@Nullable BigDecimal end, Interval length, boolean reported) {}

  private final ExactSetup setup;
  private final Term span;
  private final double duration;
  private final @Nullable BigDecimal fixed;
  private BigDecimal elapsed = BigDecimal.ZERO;
  private boolean over;

  /** Takes the fixed step, if there is one. */
  public TimeGrid(ExactSetup setup, @Nullable BigDecimal fixed) {
    this.setup = setup;
    this.fixed = fixed;
    span = setup.stop().minus(setup.start());
    duration = Constants.enclose(span).toDouble();
    over = span.isZero();
  }

  /** Throws an {@link IllegalArgumentException} if a fixed step does not suit the time span. */
  public static void checkStep(ExactSetup setup, BigDecimal step) {
    if (!(step.doubleValue() > 0 && Double.isFinite(step.doubleValue()))) {
      throw new IllegalArgumentException("the step must be positive and finite, not " + step);
    }
    if (new TimeGrid(setup, step).duration / step.doubleValue() > ReachLimits.STEPS + 0.5) {
      throw new IllegalArgumentException(
          "a step of " + step + " would take more than " + ReachLimits.STEPS + " steps");
    }
  }

  boolean isFixed() {
    return fixed != null;
  }

  boolean isOver() {
    return over;
  }

  double duration() {
    return duration;
  }

  double progress() {
    return over ? 1 : elapsed.doubleValue() / duration;
  }

  /** Returns the next step, which is about as long as wished, but passes no fixed step's end. */
  Step next(double proposed) {
    BigDecimal end = null;
    if (fixed != null) {
      end = elapsed.divide(fixed, 0, RoundingMode.FLOOR).add(BigDecimal.ONE).multiply(fixed);
    }
    boolean partial = end != null && 1.01 * proposed < end.subtract(elapsed).doubleValue();
    if (end == null || partial) {
      end = elapsed.add(BigDecimal.valueOf(proposed).round(SHORT));
    }
    Ball beyond = Constants.enclose(span.minus(exact(end)));
    if (beyond.sign() <= 0) {
      return new Step(null, Constants.enclose(span.minus(exact(elapsed))).toInterval(), true);
    }
    return new Step(end, Interval.of(Rational.of(end.subtract(elapsed))), !partial);
  }

  Term endOf(Step step) {
    BigDecimal end = step.end();
    return end == null ? setup.stop() : setup.start().plus(exact(end));
  }

  /** Encloses the present time. */
  Interval time() {
    return Constants.enclose(setup.start().plus(exact(elapsed))).toInterval();
  }

  void take(Step step) {
    BigDecimal end = step.end();
    over = end == null;
    elapsed = end == null ? elapsed : end;
  }

  /** Returns the present time, rounded only if it is no decimal of reasonable length. */
  BigDecimal now() {
    Term now = over ? setup.stop() : setup.start().plus(exact(elapsed));
    BigDecimal time =
        now.isNumber()
            ? now.offset().toDecimal(LONG)
            : Constants.enclose(now).midpointAsDecimal(LONG.getPrecision(), RoundingMode.HALF_EVEN);
    BigDecimal stripped = time.stripTrailingZeros();
    return stripped.setScale(Math.max(stripped.scale(), 0));
  }

  private static Term exact(BigDecimal value) {
    return Term.of(Rational.of(value));
  }
}

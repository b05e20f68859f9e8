package org.ihdde.verified.internal.taylor;

import org.ihdde.verified.internal.number.Arithmetic;
import org.ihdde.verified.internal.number.Ball;
import org.ihdde.verified.internal.number.Elementary;
import org.ihdde.verified.internal.number.Interval;
import org.ihdde.verified.internal.number.IntervalArithmetic;
import org.ihdde.verified.internal.number.Rational;
import org.ihdde.verified.internal.number.Up;

/** Arithmetic on Taylor models, up to a degree and a share of each result. For one thread. */
public final class TaylorArithmetic implements Arithmetic<TaylorModel> {
  /** Beyond these, the smallest terms of a product go to the error, which bounds its cost. */
  private static final int MOST_TERMS = 4000;

  /** Functions are expanded to at most this order; powers beyond the degree go to the error. */
  private static final int HIGHEST_ORDER = 12;

  private final TermCollector collector;
  private final double share;
  private final int degree;

  /** Products drop terms that are below a share of their variation, or above a degree. */
  public TaylorArithmetic(TermCollector collector, double share, int degree) {
    this.collector = collector;
    this.share = share;
    this.degree = degree;
  }

  @Override
  public TaylorModel constant(Rational value) {
    return TaylorModel.of(Interval.of(value));
  }

  @Override
  public TaylorModel pi() {
    return TaylorModel.of(IntervalArithmetic.INSTANCE.pi());
  }

  @Override
  public TaylorModel within(Ball ball) {
    return TaylorModel.of(ball.toInterval());
  }

  @Override
  public TaylorModel add(TaylorModel a, TaylorModel b) {
    if (b.size() == 0) {
      return a.plus(b.bound());
    }
    collector.add(a, 1);
    collector.add(b, 1);
    return collector.build();
  }

  @Override
  public TaylorModel multiply(TaylorModel a, TaylorModel b) {
    double cutoff = share * (a.spread() * b.norm() + Math.abs(a.constant()) * b.spread());
    collector.addProduct(a, b, cutoff, degree);
    return collector.build(cutoff, MOST_TERMS);
  }

  /** Uses Taylor's formula about the constant term, to the order whose remainder is least. */
  @Override
  public TaylorModel apply(Elementary function, TaylorModel x) {
    if (function == Elementary.SQUARE) {
      return multiply(x, x);
    }
    if (function == Elementary.ABS) {
      Chord chord = Chord.of(x.bound());
      collector.add(x, chord.slope());
      return collector.build().plus(Interval.of(chord.gap()).widen(chord.gap()));
    }
    Interval range = IntervalArithmetic.INSTANCE.apply(function, x.bound());
    if (x.size() == 0) {
      return TaylorModel.of(range);
    }
    TaylorModel offset = x.with(0, x.error());
    double reach = offset.bound().magnitude();
    Interval[] tails = Coefficients.ofRemainder(function, x.constant(), reach, HIGHEST_ORDER + 1);
    int order = 0;
    double remainder = range.radius();
    double power = reach;
    for (int k = 1; k <= HIGHEST_ORDER && remainder > share * range.radius(); k++) {
      power = Up.multiply(power, reach);
      double bound = Up.multiply(tails[k + 1].magnitude(), power);
      if (bound < remainder) {
        order = k;
        remainder = bound;
      }
    }
    if (order == 0) {
      return TaylorModel.of(range);
    }
    Interval[] atCentre = Coefficients.of(function, Interval.of(x.constant()), order);
    TaylorModel sum = TaylorModel.of(atCentre[order]);
    for (int k = order - 1; k >= 0; k--) {
      sum = multiply(sum, offset).plus(atCentre[k]);
    }
    return sum.plus(Interval.within(remainder));
  }
}

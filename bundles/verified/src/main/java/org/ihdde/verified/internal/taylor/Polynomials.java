package org.ihdde.verified.internal.taylor;

import java.util.ArrayList;
import java.util.List;
import org.ihdde.verified.internal.number.Interval;

/** Operations on Taylor models beyond arithmetic. It belongs to one thread. */
public final class Polynomials {
  /** Products drop terms below this share of their variation. */
  private static final double NEGLIGIBLE = 1e-8;

  private static final double SHAPELESS = 1e-5;
  private static final int SHAPING_TERMS = 96;

  private final TermCollector collector = new TermCollector();
  private final TaylorArithmetic arithmetic =
      new TaylorArithmetic(collector, NEGLIGIBLE, Monomial.HIGHEST_DEGREE);

  public TermCollector collector() {
    return collector;
  }

  public TaylorArithmetic arithmetic() {
    return arithmetic;
  }

  /** Returns an arithmetic that is only good for guesses, and quick. */
  public TaylorArithmetic rough() {
    return new TaylorArithmetic(collector, SHAPELESS, Monomial.HIGHEST_DEGREE);
  }

  public Interval range(TaylorModel model) {
    return RangeBounder.of(model, collector);
  }

  /** Moves all but the terms that shape a model into its error. */
  public TaylorModel shorten(TaylorModel model) {
    return shorten(model, SHAPELESS, SHAPING_TERMS);
  }

  /** Keeps at most so many terms, and none below a share of the model's variation. */
  public TaylorModel shorten(TaylorModel model, double share, int terms) {
    collector.add(model, 1);
    return collector.build(share * model.spread(), terms);
  }

  /** Returns a + factor b. */
  public TaylorModel plus(TaylorModel a, TaylorModel b, double factor) {
    collector.add(a, 1);
    collector.add(b, factor);
    return collector.build();
  }

  public TaylorModel times(TaylorModel model, Interval factor) {
    collector.add(model, factor);
    return collector.build();
  }

  public TaylorModel combine(List<TaylorModel> models, Interval[] weights) {
    for (int i = 0; i < models.size(); i++) {
      collector.add(models.get(i), weights[i]);
    }
    return collector.build();
  }

  /** Returns the coefficient of each power of a variable. The first has the error. */
  public List<TaylorModel> byPowers(TaylorModel model, int variable) {
    int[] powers = new int[model.size()];
    long[] others = new long[model.size()];
    int highest = 0;
    for (int i = 0; i < powers.length; i++) {
      for (long left = model.monomial(i); left != 0; left = Monomial.rest(left)) {
        if (Monomial.first(left) == variable) {
          powers[i]++;
        } else {
          others[i] = Monomial.times(others[i], Monomial.of(Monomial.first(left)));
        }
      }
      highest = Math.max(highest, powers[i]);
    }
    List<TaylorModel> coefficients = new ArrayList<>();
    collector.add(0, model.constant());
    collector.drop(model.error());
    for (int power = 0; power <= highest; power++) {
      for (int i = 0; i < powers.length; i++) {
        if (powers[i] == power) {
          collector.add(others[i], model.coefficient(i));
        }
      }
      coefficients.add(collector.build());
    }
    return coefficients;
  }

  /** Evaluates a polynomial with these coefficients, by Horner's rule. */
  public TaylorModel evaluate(List<TaylorModel> coefficients, TaylorModel x) {
    TaylorModel value = coefficients.get(coefficients.size() - 1);
    for (int k = coefficients.size() - 2; k >= 0; k--) {
      value = arithmetic.add(arithmetic.multiply(value, x), coefficients.get(k));
    }
    return value;
  }

  /** Returns the coefficients of a polynomial's derivative. */
  public List<TaylorModel> derivative(List<TaylorModel> coefficients) {
    List<TaylorModel> derived = new ArrayList<>();
    for (int k = 1; k < coefficients.size(); k++) {
      derived.add(times(coefficients.get(k), Interval.of(k)));
    }
    return derived.isEmpty() ? List.of(TaylorModel.ZERO) : derived;
  }

  /** Replaces a variable. The result holds where the replacement lies within 1. */
  public TaylorModel substitute(TaylorModel model, int variable, TaylorModel value) {
    return evaluate(byPowers(model, variable), value);
  }

  /** Returns a model that is the first where a new variable is -1, and the second where it is 1. */
  public TaylorModel join(TaylorModel first, TaylorModel second, int variable) {
    collector.add(second, 0.5);
    collector.add(first, -0.5);
    TaylorModel half = collector.build().withoutError();
    TaylorModel middle = plus(first.withoutError(), half, 1).withoutError();
    double error =
        Math.max(
            plus(plus(middle, half, -1), first, -1).bound().magnitude(),
            plus(plus(middle, half, 1), second, -1).bound().magnitude());
    TaylorModel swing = arithmetic.multiply(half, TaylorModel.affine(0, 1, variable));
    return plus(middle, swing, 1).plus(Interval.within(error));
  }

  /** Returns each variable's coefficient in the terms of degree 1. */
  public static double[] slopes(TaylorModel model) {
    double[] slopes = new double[Monomial.VARIABLES];
    for (int i = 0; i < model.size(); i++) {
      if (Monomial.rest(model.monomial(i)) == 0) {
        slopes[Monomial.first(model.monomial(i))] = model.coefficient(i);
      }
    }
    return slopes;
  }
}

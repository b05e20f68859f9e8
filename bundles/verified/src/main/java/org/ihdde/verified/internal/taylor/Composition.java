package org.ihdde.verified.internal.taylor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Substitutes Taylor models for the variables of others. The result holds wherever the functions
 * that are substituted lie between -1 and 1.
 */
public final class Composition {
  private final List<TaylorModel> inner;
  private final TermCollector collector;
  private final int mostTerms;

  /** For each power that is needed, the size below which its terms do not matter to any result. */
  private final Map<Long, Double> cutoffs = new HashMap<>();

  private final Map<Long, TaylorModel> powers = new HashMap<>();

  private Composition(List<TaylorModel> inner, TermCollector collector, int mostTerms) {
    this.inner = inner;
    this.collector = collector;
    this.mostTerms = mostTerms;
  }

  /** Takes for each outer model the size below which terms of the result may be dropped. */
  public static List<TaylorModel> of(
      List<TaylorModel> outer,
      List<TaylorModel> inner,
      double[] negligible,
      int mostTerms,
      TermCollector collector) {
    Composition composition = new Composition(inner, collector, mostTerms);
    for (int i = 0; i < outer.size(); i++) {
      composition.request(outer.get(i), negligible[i]);
    }
    List<TaylorModel> results = new ArrayList<>();
    for (int i = 0; i < outer.size(); i++) {
      results.add(composition.substitute(outer.get(i), negligible[i]));
    }
    return results;
  }

  private void request(TaylorModel model, double negligible) {
    for (int i = 0; i < model.size(); i++) {
      double cutoff = negligible / Math.abs(model.coefficient(i));
      for (long left = model.monomial(i); left != 0 && cutoff < 1; left = Monomial.rest(left)) {
        cutoffs.merge(left, cutoff, Math::min);
      }
    }
  }

  private TaylorModel substitute(TaylorModel model, double negligible) {
    // The collector takes one sum at a time, so the powers come first.
    TaylorModel[] parts = new TaylorModel[model.size()];
    for (int i = 0; i < parts.length; i++) {
      if (Math.abs(model.coefficient(i)) > negligible) {
        parts[i] = power(model.monomial(i));
      }
    }
    collector.add(0, model.constant());
    collector.drop(model.error());
    for (int i = 0; i < parts.length; i++) {
      if (parts[i] == null) {
        collector.drop(model.coefficient(i));
      } else {
        collector.add(parts[i], model.coefficient(i));
      }
    }
    return collector.build(negligible, mostTerms);
  }

  private TaylorModel power(long monomial) {
    TaylorModel factor = inner.get(Monomial.first(monomial));
    if (Monomial.rest(monomial) == 0) {
      return factor;
    }
    TaylorModel power = powers.get(monomial);
    if (power == null) {
      TaylorModel others = power(Monomial.rest(monomial));
      double cutoff = cutoffs.getOrDefault(monomial, 1.0);
      collector.addProduct(factor, others, cutoff, Monomial.HIGHEST_DEGREE);
      power = collector.build(cutoff, 2 * mostTerms);
      powers.put(monomial, power);
    }
    return power;
  }
}

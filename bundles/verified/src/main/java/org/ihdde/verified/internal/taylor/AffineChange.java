package org.ihdde.verified.internal.taylor;

import java.util.List;

/**
 * Replaces each variable of a Taylor model by an exact affine function of new ones, and moves every
 * term with a new variable beyond a count into the error.
 */
public final class AffineChange {
  private final List<TaylorModel> images;
  private final int kept;
  private final TermCollector collector;

  /** Takes a model of degree 1 without error for each variable, and how many new ones to keep. */
  public AffineChange(List<TaylorModel> images, int kept, TermCollector collector) {
    this.images = images;
    this.kept = kept;
    this.collector = collector;
  }

  /** Drops what is negligible as it goes. The result holds where the images lie within 1. */
  public TaylorModel apply(TaylorModel model, double negligible) {
    collector.add(0, model.constant());
    collector.drop(model.error());
    for (int i = 0; i < model.size(); i++) {
      expand(model.monomial(i), 0, model.coefficient(i), negligible);
    }
    // Terms must cancel before they are dropped, so this takes a second pass.
    TaylorModel all = collector.build();
    collector.add(0, all.constant());
    collector.drop(all.error());
    for (int i = 0; i < all.size(); i++) {
      if (isKept(all.monomial(i))) {
        collector.add(all.monomial(i), all.coefficient(i));
      } else {
        collector.drop(all.coefficient(i));
      }
    }
    return collector.build(negligible, Integer.MAX_VALUE);
  }

  private boolean isKept(long monomial) {
    for (long left = monomial; left != 0; left = Monomial.rest(left)) {
      if (Monomial.first(left) >= kept) {
        return false;
      }
    }
    return true;
  }

  /** Adds the product of a rounded coefficient, a new monomial, and the image of an old one. */
  private void expand(long old, long done, double coefficient, double negligible) {
    if (old == 0) {
      collector.add(done, coefficient);
      return;
    }
    // The old monomial is at most 1 in size, so the coefficient's rounding error is all of it.
    collector.drop(Math.ulp(coefficient));
    TaylorModel image = images.get(Monomial.first(old));
    long rest = Monomial.rest(old);
    if (image.constant() != 0) {
      expand(rest, done, coefficient * image.constant(), negligible);
    }
    int j = 0;
    for (; j < image.size() && Math.abs(coefficient * image.coefficient(j)) >= negligible; j++) {
      long more = Monomial.times(done, image.monomial(j));
      expand(rest, more, coefficient * image.coefficient(j), negligible);
    }
    if (j < image.size()) {
      collector.drop(coefficient * image.tail(j));
    }
  }
}

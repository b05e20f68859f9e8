package org.ihdde.verified.internal.taylor;

import java.util.Arrays;
import org.ihdde.verified.internal.number.Interval;
import org.ihdde.verified.internal.number.Up;

/**
 * Adds terms up to a {@link TaylorModel}, and keeps account of every rounding error and of all that
 * is dropped. It can be used again after {@link #build}, and belongs to one thread.
 */
public final class TermCollector {
  /** Terms are ordered by their exponents, of which so many below the largest are told apart. */
  private static final int SIZE_CLASSES = 64;

  /** An open hash table of positions plus one. */
  private int[] table = new int[1024];

  private long[] monomials = new long[table.length / 4];
  private double[] coefficients = new double[monomials.length];
  private int[] slots = new int[monomials.length];
  private int size;

  /** The sum of all rounded results; each is wrong by at most 2^-53 of itself, or underflows. */
  private double rounded;

  private long roundings;
  private double dropped;
  private long drops;

  /** Adds a term whose coefficient is exact, or the result of one rounded operation. */
  public void add(long monomial, double coefficient) {
    int slot = slotOf(monomial);
    if (table[slot] == 0) {
      if (size == monomials.length) {
        grow();
        slot = slotOf(monomial);
      }
      monomials[size] = monomial;
      coefficients[size] = coefficient;
      slots[size] = slot;
      table[slot] = ++size;
      rounded += Math.abs(coefficient);
    } else {
      int position = table[slot] - 1;
      coefficients[position] += coefficient;
      rounded += Math.abs(coefficient) + Math.abs(coefficients[position]);
    }
    roundings += 2;
  }

  private int slotOf(long monomial) {
    int mask = table.length - 1;
    int slot = (int) ((monomial * 0x9E3779B97F4A7C15L) >>> 40) & mask;
    while (table[slot] != 0 && monomials[table[slot] - 1] != monomial) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    table = new int[2 * table.length];
    monomials = Arrays.copyOf(monomials, 2 * size);
    coefficients = Arrays.copyOf(coefficients, 2 * size);
    slots = new int[2 * size];
    for (int i = 0; i < size; i++) {
      slots[i] = slotOf(monomials[i]);
      table[slots[i]] = i + 1;
    }
  }

  /** Adds to the error an absolute value that is exact, or the result of one rounded operation. */
  public void drop(double amount) {
    dropped += Math.abs(amount);
    drops++;
  }

  /** Adds the product of a model and a number. */
  public void add(TaylorModel model, double factor) {
    if (factor == 0) {
      return;
    }
    if (model.constant() != 0) {
      add(0, model.constant() * factor);
    }
    for (int i = 0; i < model.size(); i++) {
      add(model.monomial(i), model.coefficient(i) * factor);
    }
    dropProduct(model.error(), factor);
  }

  /** Adds the product of a model and any number in an interval. */
  public void add(TaylorModel model, Interval factor) {
    add(model, factor.midpoint());
    dropProduct(Up.add(model.norm(), model.error()), factor.radius());
  }

  /** Adds a product, but drops each part of it that is below a cutoff or above a degree. */
  public void addProduct(TaylorModel a, TaylorModel b, double cutoff, int degree) {
    add(b, a.constant());
    add(a.with(0, 0), b.constant());
    dropProduct(a.spread(), b.error());
    dropProduct(a.error(), Up.add(b.norm(), b.error()));
    for (int i = 0; i < a.size(); i++) {
      long monomial = a.monomial(i);
      double factor = a.coefficient(i);
      int room = degree - Monomial.degree(monomial);
      double least = cutoff / Math.abs(factor);
      int j = 0;
      for (; room > 0 && j < b.size() && Math.abs(b.coefficient(j)) >= least; j++) {
        if (Monomial.degree(b.monomial(j)) <= room) {
          add(Monomial.times(monomial, b.monomial(j)), factor * b.coefficient(j));
        } else {
          drop(factor * b.coefficient(j));
        }
      }
      dropProduct(factor, b.tail(j));
    }
  }

  private void dropProduct(double a, double b) {
    if (a != 0 && b != 0) {
      drop(a * b);
    }
  }

  /** Returns the sum with all its terms. */
  public TaylorModel build() {
    return build(0, Integer.MAX_VALUE);
  }

  /** Returns the sum, with no term below a cutoff, and with at most so many of the largest. */
  public TaylorModel build(double cutoff, int most) {
    double constant = 0;
    int top = Double.MIN_EXPONENT - 1;
    for (int i = 0; i < size; i++) {
      table[slots[i]] = 0;
      if (monomials[i] == 0) {
        constant = coefficients[i];
        coefficients[i] = 0;
      } else if (coefficients[i] != 0 && Math.abs(coefficients[i]) < cutoff) {
        drop(coefficients[i]);
        coefficients[i] = 0;
      }
      top = Math.max(top, Math.getExponent(coefficients[i]));
    }
    int[] next = new int[SIZE_CLASSES + 1];
    for (int i = 0; i < size; i++) {
      if (coefficients[i] != 0) {
        next[sizeClass(coefficients[i], top) + 1]++;
      }
    }
    Arrays.setAll(next, k -> k == 0 ? 0 : next[k] + next[k - 1]);
    long[] keptMonomials = new long[Math.min(next[SIZE_CLASSES], most)];
    double[] kept = new double[keptMonomials.length];
    for (int i = 0; i < size; i++) {
      if (coefficients[i] != 0) {
        int position = next[sizeClass(coefficients[i], top)]++;
        if (position < kept.length) {
          keptMonomials[position] = monomials[i];
          kept[position] = coefficients[i];
        } else {
          drop(coefficients[i]);
        }
      }
    }
    size = 0;
    return new TaylorModel(constant, keptMonomials, kept, takeError());
  }

  private static int sizeClass(double coefficient, int top) {
    return Math.min(top - Math.getExponent(coefficient), SIZE_CLASSES - 1);
  }

  private double takeError() {
    double rounding = Up.multiply(Up.sum(rounded, roundings), 0x1p-53);
    // Far more than any underflow loses, but normal: subnormal numbers are slow.
    double underflow = (double) (roundings + drops) * Double.MIN_NORMAL;
    double error = Up.add(Up.add(rounding, Up.sum(dropped, drops)), underflow);
    rounded = 0;
    dropped = 0;
    roundings = 0;
    drops = 0;
    return error;
  }
}

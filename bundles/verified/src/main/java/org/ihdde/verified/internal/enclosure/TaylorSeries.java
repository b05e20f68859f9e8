package org.ihdde.verified.internal.enclosure;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ihdde.verified.internal.number.Ball;
import org.ihdde.verified.internal.number.BallArithmetic;
import org.ihdde.verified.internal.number.Convolution;
import org.ihdde.verified.internal.number.Elementary;
import org.ihdde.verified.internal.number.Magnitude;
import org.ihdde.verified.internal.symbolic.Tape;
import org.ihdde.verified.internal.symbolic.Term;

/**
 * The Taylor coefficients of every solution that starts in some balls, one order at a time.
 *
 * <p>The tape's first results are the rates of the variables. Further results are functions of
 * them, whose series come along. A <em>component</em> is a variable or such a function.
 */
final class TaylorSeries {
  private final Tape tape;
  private final int fullPrecision;
  private int precision;
  private final int variables;
  private final Ball[][] solution;
  private final Ball[][] slots;

  /** For each slot, the last order that is not zero; it cuts products with constants short. */
  private final int[] degrees;

  /** For each function's slot, the coefficients of its argument times their orders. */
  private final Map<Integer, Ball[]> rates = new HashMap<>();

  private int order;

  TaylorSeries(Tape tape, BallArithmetic arithmetic, List<Ball> start) {
    this.tape = tape;
    fullPrecision = arithmetic.precision();
    precision = fullPrecision;
    variables = start.size();
    List<Ball> rounded = start.stream().map(ball -> ball.round(precision)).toList();
    solution = rows(rounded);
    slots = rows(tape.evaluateSlots(arithmetic, rounded));
    degrees = new int[tape.size()];
  }

  private static Ball[][] rows(List<Ball> first) {
    Ball[][] rows = new Ball[first.size()][32];
    for (int i = 0; i < rows.length; i++) {
      rows[i][0] = first.get(i);
    }
    return rows;
  }

  int order() {
    return order;
  }

  Ball coefficient(int component, int k) {
    return row(component)[k];
  }

  /** Returns the series below its last order, with another's coefficient as the remainder. */
  TaylorExpansion expansion(int component, TaylorSeries overStep) {
    Ball[] coefficients = Arrays.copyOf(row(component), order + 1);
    coefficients[order] = overStep.coefficient(component, order);
    return new TaylorExpansion(coefficients, fullPrecision);
  }

  private Ball[] row(int component) {
    return component < variables ? solution[component] : slots[tape.result(component)];
  }

  TaylorSeries extendTo(int wanted) {
    while (order < wanted) {
      extend();
    }
    return this;
  }

  /** Bounds the variables' coefficients of the last order. */
  Magnitude largest() {
    return Arrays.stream(solution)
        .map(row -> row[order].magnitude())
        .reduce(Magnitude.ZERO, Magnitude::max);
  }

  void extend() {
    extend(fullPrecision);
  }

  /** Adds an order with at most so many bits. */
  void extend(int bits) {
    precision = Math.min(bits, fullPrecision);
    int k = ++order;
    makeRoom(solution);
    makeRoom(slots);
    for (int i = 0; i < variables; i++) {
      solution[i][k] = slots[tape.result(i)][k - 1].over(k, precision);
    }
    for (int slot = 0; slot < slots.length; slot++) {
      Ball next = tape.term(slot).isClosed() ? Ball.ZERO : next(slot, k);
      slots[slot][k] = next;
      if (!next.isZero()) {
        degrees[slot] = k;
      }
    }
  }

  private void makeRoom(Ball[][] rows) {
    for (int i = 0; i < rows.length && rows[i].length == order; i++) {
      rows[i] = Arrays.copyOf(rows[i], 2 * order);
    }
  }

  private Ball next(int slot, int k) {
    Term term = tape.term(slot);
    return switch (term.kind()) {
      case PI, NAMED -> Ball.ZERO;
      case VARIABLE -> solution[term.index()][k];
      case SUM -> sum(slot, k);
      case PRODUCT -> convolution(tape.operand(slot, 0), tape.operand(slot, 1), 0, k, k);
      case FUNCTION -> function(term.function(), slot, tape.operand(slot, 0), k);
    };
  }

  private Ball sum(int slot, int k) {
    Term term = tape.term(slot);
    Ball sum = Ball.ZERO;
    for (int i = 0; i < term.weights().size(); i++) {
      Ball part = slots[tape.operand(slot, i)][k].times(term.weights().get(i), precision);
      sum = i == 0 ? part : sum.plus(part, precision);
    }
    return sum;
  }

  /** Sums a[j] b[k - j] over j from first to last. */
  private Ball convolution(int a, int b, int first, int last, int k) {
    return Convolution.of(
        slots[a],
        slots[b],
        Math.max(first, k - degrees[b]),
        Math.min(last, degrees[a]),
        k,
        precision);
  }

  private Ball function(Elementary function, int slot, int argument, int k) {
    if (function == Elementary.SQUARE) {
      Ball twice = convolution(argument, argument, 0, (k - 1) / 2, k).shift(1);
      return k % 2 == 1
          ? twice
          : twice.plus(convolution(argument, argument, k / 2, k / 2, k), precision);
    }
    if (function == Elementary.RECIPROCAL) {
      // The coefficients of u w = 1 vanish after the first.
      return convolution(argument, slot, 1, k, k).times(slots[slot][0], precision).negate();
    }
    // From w' = F'(u) u', which needs the slope's series to one order less.
    Ball[] rate =
        rates.compute(
            slot,
            (key, old) ->
                old == null ? new Ball[32] : old.length == k ? Arrays.copyOf(old, 2 * k) : old);
    rate[k] = slots[argument][k].times(Ball.of(k), precision);
    return Convolution.of(rate, slots[tape.slope(slot)], 1, degrees[argument], k, precision)
        .over(k, precision);
  }
}

package org.ihdde.solver.internal.bounds;

import org.ihdde.solver.spi.Operation;

/** The elementary functions on ranges that are no points. */
final class RangeFunctions {
  private static final double ALL = Double.POSITIVE_INFINITY;

  private RangeFunctions() {}

  /** Writes a function of one argument, or a power with a fixed exponent. */
  static void apply(Operation function, Range x, double exponent, Range out) {
    if (function == Operation.SIN || function == Operation.COS) {
      wave(function, x, out);
    } else if (hasPole(function, x, exponent)) {
      out.set(-ALL, ALL);
      out.hide(x.hidden > 0 ? ALL : 0);
    } else {
      monotone(function, x, exponent, out);
    }
  }

  private static boolean hasPole(Operation function, Range x, double exponent) {
    if (function == Operation.TAN) {
      return reaches(x, Math.PI / 2, Math.PI);
    }
    return function == Operation.POWER && exponent < 0 && x.lower < 0 && x.upper >= 0;
  }

  /** These functions and their slopes are monotone on each side of zero, or of tan's zero. */
  private static void monotone(Operation function, Range x, double exponent, Range out) {
    boolean arc = function == Operation.ASIN || function == Operation.ACOS;
    boolean positive =
        function == Operation.LOG
            || function == Operation.LOG10
            || function == Operation.SQRT
            || (function == Operation.POWER && exponent != Math.floor(exponent));
    double from = Math.max(x.lower, arc ? -1 : positive ? 0 : -ALL);
    double to = Math.min(x.upper, arc ? 1 : ALL);
    double turn = function == Operation.TAN ? Math.PI * Math.rint(x.middle / Math.PI) : 0;
    double least = ALL;
    double most = -ALL;
    double leastSlope = ALL;
    double mostSlope = -ALL;
    for (int point = from < turn && turn < to ? 0 : 1; point < 3; point++) {
      double at = point == 0 ? turn : point == 1 ? from : to;
      double value = value(function, at, exponent);
      double slope = Slopes.of(function, at, exponent, value);
      least = Math.min(least, value);
      most = Math.max(most, value);
      leastSlope = Math.min(leastSlope, slope);
      mostSlope = Math.max(mostSlope, slope);
    }
    out.setFunction(x, least, most, value(function, x.middle, exponent), leastSlope, mostSlope);
    if (x.hidden == 0) {
      out.hidden = 0;
    }
  }

  private static double value(Operation function, double x, double exponent) {
    return function == Operation.POWER && exponent == -1
        ? 1 / (x + 0.0)
        : function.apply(x, exponent, 0);
  }

  private static void wave(Operation function, Range x, Range out) {
    double peak = function == Operation.SIN ? Math.PI / 2 : 0;
    if (!(x.width() < 2 * Math.PI)) {
      out.set(-1, 1);
      out.hide(x.hidden);
      return;
    }
    double first = function.apply(x.lower, 0, 0);
    double last = function.apply(x.upper, 0, 0);
    double slope = Slopes.of(function, x.middle, 0, 0);
    double reach = Math.abs(x.slope) + x.radius;
    out.setFunction(
        x,
        reaches(x, peak + Math.PI, 2 * Math.PI) ? -1 : Math.min(first, last),
        reaches(x, peak, 2 * Math.PI) ? 1 : Math.max(first, last),
        function.apply(x.middle, 0, 0),
        Math.max(-1, slope - reach),
        Math.min(1, slope + reach));
  }

  /** Returns whether a range holds {@code phase + k * period} for a whole k. */
  private static boolean reaches(Range x, double phase, double period) {
    return Math.floor((x.upper - phase) / period) >= Math.ceil((x.lower - phase) / period);
  }

  static void atan2(Range y, Range x, Range out) {
    if (y.hasZero() && x.lower <= 0) {
      out.set(-Math.PI, Math.PI);
    } else {
      // Off the cut, the extreme angles of a box are at its corners.
      double least = ALL;
      double most = -ALL;
      for (int corner = 0; corner < 4; corner++) {
        double angle =
            Math.atan2(corner < 2 ? y.lower : y.upper, corner % 2 == 0 ? x.lower : x.upper);
        least = Math.min(least, angle);
        most = Math.max(most, angle);
      }
      out.set(least, most);
    }
    out.hide(x.hidden + y.hidden > 0 ? ALL : 0);
  }
}

package org.ihdde.solver.internal.crossing;

/** Narrows a bracket around a guard's crossing to neighbouring times, by safeguarded secants. */
final class RootFinder {
  /** After this many steps that fail to halve the bracket comes a bisection. */
  private static final int PATIENCE = 6;

  private final EventIndicators guards;
  private final double[] values;

  RootFinder(EventIndicators guards) {
    this.guards = guards;
    values = new double[guards.count];
  }

  /**
   * Returns the first time at which a guard is on or beyond a bound, or positive infinity if that
   * is after the limit.
   *
   * @param side -1 for a lower bound, 1 for an upper one
   * @param from a time at which the guard is not beyond the bound, and has the value {@code before}
   * @param to a time at which it is, and has the value {@code after}
   */
  double find(
      int guard,
      double bound,
      int side,
      double from,
      double before,
      double to,
      double after,
      double limit) {
    double inside = from;
    double outside = to;
    double older = inside;
    double newer = outside;
    double olderExcess = side * (before - bound);
    double newerExcess = side * (after - bound);
    if (limit < outside) {
      outside = limit;
      newer = limit;
      newerExcess = excess(guard, bound, side, limit);
      if (newerExcess < 0) {
        return Double.POSITIVE_INFINITY;
      }
    }
    if (olderExcess >= 0) {
      return inside;
    }
    double width = outside - inside;
    for (int slow = 0; newerExcess != 0 && Math.nextUp(inside) < outside; slow++) {
      double t = newer - newerExcess * ((newer - older) / (newerExcess - olderExcess));
      if (slow >= PATIENCE || !(t >= inside && t <= outside)) {
        t = inside + (outside - inside) / 2;
      }
      t = Math.max(Math.nextUp(inside), Math.min(Math.nextDown(outside), t));
      older = newer;
      olderExcess = newerExcess;
      newer = t;
      newerExcess = excess(guard, bound, side, t);
      if (newerExcess < 0) {
        inside = t;
      } else {
        outside = t;
      }
      if (outside - inside <= width / 2) {
        width = outside - inside;
        slow = -1;
      }
    }
    return outside;
  }

  private double excess(int guard, double bound, int side, double t) {
    return side * (value(guard, t) - bound);
  }

  double value(int guard, double t) {
    guards.evaluate(t, values);
    return values[guard];
  }
}

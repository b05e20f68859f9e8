package org.ihdde.solver.internal.quadrature;

import java.util.Arrays;
import org.ihdde.solver.internal.bounds.ErrorPropagation;
import org.jspecify.annotations.Nullable;

/**
 * Divides an interval into panels on which Gauss's rule meets a tolerance: first at each point
 * where the integrand is not smooth, and then by halving.
 */
final class Panels {
  /** Is handed the panels from left to right. */
  interface Visitor {
    /** Takes a panel whose samples the integrand holds. */
    void panel(double from, double to);

    /** Learns of the start of a smooth run of panels. The integrand holds what is in force. */
    default void enter(double at) {}

    /** Learns of the end of that run. */
    default void leave(double at) {}
  }

  /** No tolerance goes below this, where rounding errors begin to show. */
  static final double FINEST = 4e-15;

  /** Even at a root or a pole the rule's error is below this share of the two highest terms. */
  private static final double ERROR_SHARE = 0.05;

  /** Those terms magnify the rounding of a sample by up to this. */
  private static final double MAGNIFICATION = 32;

  /** A panel lies at a pole if it spans so few resolutions, and is so much larger than usual. */
  private static final double NARROW = 1024;

  private static final double POLE = 16;

  private static final int MOST_DIVISIONS = 200_000;

  /** For each result, the integral of its size so far. */
  final double[] sizes;

  /** Why the last interval had no integral, or null. */
  @Nullable String fault;

  /** The error that rounding has kept it from avoiding in the first result. */
  double noise;

  private final Integrand integrand;
  private final double tolerance;
  private final double singularTolerance;

  /** The sizes that the panels under way have seen, which is the scale for their halves. */
  private final double[] expected;

  private final double[] own;

  /** The mean size of the first result on the panel that is being divided. */
  private double usualSize;

  private double singularError;
  private int divisions;

  /**
   * Takes tolerances relative to the integral of the integrand's size.
   *
   * @param singularTolerance the error that a singularity may leave, which cannot be approached
   *     more closely than rounding allows
   */
  Panels(Integrand integrand, double tolerance, double singularTolerance) {
    this.integrand = integrand;
    this.tolerance = tolerance;
    this.singularTolerance = singularTolerance;
    sizes = new double[integrand.samples.length];
    expected = sizes.clone();
    own = sizes.clone();
  }

  /** Starts a new integral. */
  void reset() {
    Arrays.fill(sizes, 0);
    fault = null;
    noise = 0;
    singularError = 0;
    divisions = 0;
  }

  /** Returns whether the intervals since the reset have an integral, and else sets the fault. */
  boolean succeeded() {
    if (fault == null && singularError > singularTolerance * sizes[0]) {
      fault = "an integral does not converge at a singularity, or too slowly for the tolerance";
    }
    return fault == null;
  }

  /** Visits an interval. */
  void visit(double from, double to, Visitor visitor) {
    visit(from, to, 0, false, visitor);
  }

  /**
   * Visits an interval.
   *
   * @param shift a few rounding errors, by which to look ahead for what is in force. It decides
   *     whether a jump that lies on a limit is inside
   * @param fineEnds whether to follow a root at a limit as far as rounding allows
   */
  void visit(double from, double to, double shift, boolean fineEnds, Visitor visitor) {
    double limit = to + shift;
    for (double at = from + shift, start = from; at < limit && fault == null; start = at) {
      at = integrand.hold(at, limit);
      double end = at < limit ? at : to;
      visitor.enter(start);
      Arrays.fill(expected, 0);
      double left = Math.max(start, from);
      double right = Math.min(end, to);
      if (left < right) {
        refine(left, right, fineEnds && left == from, fineEnds && right == to, 0, visitor);
      }
      visitor.leave(end);
      countDivision(integrand.searches() ? 1 : 0);
    }
  }

  /** Visits one short panel, which may run backwards, with what is in force at a point. */
  void continueFrom(double point, double from, double to, Visitor visitor) {
    integrand.hold(point, point + 2 * integrand.resolution);
    if (integrand.sample(from, to)) {
      visitor.panel(from, to);
    } else {
      fault = integrand.fault();
    }
  }

  private void refine(
      double from, double to, boolean fineLeft, boolean fineRight, int depth, Visitor visitor) {
    double width = to - from;
    boolean finite = integrand.sample(from, to);
    if (!finite && width <= NARROW * integrand.resolution) {
      // A node has been rounded onto a pole. The neighbouring panels show how much is missed.
      return;
    }
    if (!finite) {
      fault = integrand.fault();
      return;
    }
    double relative = fineLeft || fineRight ? FINEST : tolerance;
    boolean met = meets(width, relative, null);
    usualSize = depth == 0 ? own[0] / width : usualSize;
    if (met || (depth > 0 && isRounding(from, to, relative))) {
      for (int j = 0; j < sizes.length; j++) {
        sizes[j] += own[j];
      }
      visitor.panel(from, to);
      return;
    }
    countDivision(1);
    double middle = from + width / 2;
    if (fault == null) {
      refine(from, middle, fineLeft, false, depth + 1, visitor);
    }
    if (fault == null) {
      refine(middle, to, false, fineRight, depth + 1, visitor);
    }
  }

  private boolean meets(double width, double relative, @Nullable ErrorPropagation rounding) {
    boolean hides = integrand.mayHide();
    boolean met = true;
    for (int j = 0; j < sizes.length; j++) {
      double[] samples = integrand.samples[j];
      double size = 0;
      for (int m = 0; m < samples.length; m++) {
        size += GaussRule.WEIGHTS[m] * Math.abs(samples[m]);
      }
      own[j] = size * width;
      expected[j] = Math.max(expected[j], own[j]);
      double tail =
          GaussRule.tail(samples) - (rounding == null ? 0 : MAGNIFICATION * rounding.error(j));
      double error = (ERROR_SHARE * tail + (hides ? integrand.hidden(j) : 0)) * width;
      met &= !(error > relative * (sizes[j] + expected[j]) + Double.MIN_NORMAL);
    }
    return met;
  }

  /** Returns whether halving cannot help, and then notes the error that remains. */
  private boolean isRounding(double from, double to, double relative) {
    double width = to - from;
    if (width > 16 * integrand.resolution
        && !meets(width, relative, integrand.rounding(from + width / 2))) {
      return false;
    }
    double error = ERROR_SHARE * GaussRule.tail(integrand.samples[0]) * width;
    noise += error;
    boolean pole = width <= NARROW * integrand.resolution && own[0] > POLE * usualSize * width;
    singularError += pole ? error : 0;
    return true;
  }

  private void countDivision(int count) {
    divisions += count;
    if (divisions > MOST_DIVISIONS) {
      fault = "an integrand changes too often to be integrated";
    }
  }
}

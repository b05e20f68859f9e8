package org.ihdde.solver.internal.quadrature;

import java.util.ArrayList;
import java.util.List;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.past.Past;
import org.ihdde.solver.spi.Integral;

/**
 * Integrates over many steps of the past at a cost that does not grow with their number. Where a
 * weight is a polynomial on a span, its integral with a factor is a sum of 16 products: of the
 * weight at Gauss's nodes, and the factor's {@link Moments}. Where it is not, the span is divided.
 */
final class Spans {
  /** Is handed the parts of an integral. */
  interface Visitor {
    /** Takes a span at whose nodes the weights have been sampled, with {@code [factor][node]}. */
    void span(double from, double to, double[][] moments);

    /** Takes an interval that must be integrated by panels. */
    void rest(double from, double to);
  }

  /** The samples of a weight are no smoother than this. */
  private static final double FINEST = 5e-14;

  /** After so many of its time constants an exponential has died out. */
  private static final double LIFETIME = 32;

  final Integrand weights;

  private final Moments moments;
  private final double tolerance;

  /** How far back the slowest exponential matters; infinite if a weight does not die out. */
  private final double lifetime;

  Spans(Integral integral, Integral.Separation parts, Frame frame, Past past, double tolerance) {
    this.tolerance = Math.max(tolerance, FINEST);
    weights =
        new Integrand(
            parts.weights(),
            select(integral, parts.weightItems()),
            integral.variable(),
            frame,
            past);
    Integrand factors =
        new Integrand(
            parts.factors(),
            select(integral, parts.factorItems()),
            integral.variable(),
            frame,
            past);
    moments = new Moments(factors, parts.rates(), frame, past, tolerance);
    double longest = 0;
    for (double rate : moments.rates) {
      longest = Math.max(longest, rate > 0 ? LIFETIME / rate : Double.POSITIVE_INFINITY);
    }
    lifetime = longest;
  }

  private static List<Integral.Item> select(Integral integral, List<Integer> positions) {
    List<Integral.Item> items = new ArrayList<>();
    for (int position : positions) {
      items.add(integral.items().get(position));
    }
    return items;
  }

  /**
   * Visits an interval, the latest spans first.
   *
   * @param size the integral of the integrand's size so far, as its only entry, which is added to
   */
  void visit(double[] values, double from, double to, double[] size, Visitor visitor) {
    long first = moments.reach(from) ? moments.boundary(from) + 1 : Long.MAX_VALUE;
    long end = moments.reach(from) ? moments.boundary(to) : 0;
    if (first >= end - 1) {
      visitor.rest(from, to);
      return;
    }
    moments.forgetBefore(first);
    weights.begin(values, from, to);
    visitor.rest(moments.time(end), to);
    // On a span far longer than a kernel lives, its polynomial would cancel to no digits.
    long recent =
        to - from > 2 * lifetime
            ? Math.min(end - 1, Math.max(first, moments.boundary(to - lifetime)))
            : first;
    cover(new Span(recent, end), size, visitor);
    if (recent > first) {
      cover(new Span(first, recent), size, visitor);
    }
    visitor.rest(from, moments.time(first));
  }

  private void cover(Span span, double[] size, Visitor visitor) {
    double from = moments.time(span.first());
    double to = moments.time(span.end());
    if (span.length() == 1) {
      visitor.rest(from, to);
      return;
    }
    Moments.Sums sums = moments.of(span, weights.values);
    weights.enterSpan(from, to);
    if (sums.usable()
        && weights.hold(from, to) == to
        && weights.sample(from, to)
        && meets(sums, size)) {
      visitor.span(from, to, sums.moments);
    } else {
      cover(new Span(span.middle(), span.end()), size, visitor);
      cover(new Span(span.first(), span.middle()), size, visitor);
    }
  }

  /** Returns whether the weights are close enough to polynomials, and then adds the span's size. */
  private boolean meets(Moments.Sums sums, double[] size) {
    boolean hides = weights.mayHide();
    double error = 0;
    double own = 0;
    for (int j = 0; j < sums.sizes.length; j++) {
      double[] samples = weights.samples[j];
      double factor = 0;
      double product = 0;
      for (int m = 0; m < samples.length; m++) {
        factor += sums.sizes[j][m];
        product += samples[m] * sums.sizes[j][m];
        error += Frame.ROUNDING * Math.abs(samples[m] * sums.sizes[j][m]);
      }
      error += (GaussRule.tail(samples) + (hides ? weights.hidden(j) : 0)) * factor;
      own += Math.abs(product);
    }
    boolean met = error <= tolerance * (size[0] + own) + Double.MIN_NORMAL;
    size[0] += met ? own : 0;
    return met;
  }
}

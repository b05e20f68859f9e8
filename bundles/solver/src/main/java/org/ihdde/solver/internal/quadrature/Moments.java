package org.ihdde.solver.internal.quadrature;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.past.History;
import org.ihdde.solver.internal.past.Past;
import org.ihdde.solver.spi.Integral;

/**
 * Integrates over many steps of the past at a cost that does not grow with their number. Where a
 * weight is a polynomial on a span of steps, its integral with a factor is a sum of 16 products: of
 * the weight at Gauss's nodes, and the factor's <em>moments</em>. Those never change, and a span
 * gets them from its two parts. Nothing is ever subtracted, so no error outlives its time.
 *
 * <p>Spans are counted in segments of the history, and before the start in equal units. The moments
 * of a span depend on nothing but the span, so a restored run finds the same bits again.
 */
final class Moments {
  /** Is handed the parts of an integral. */
  interface Visitor {
    /** Takes a span at whose nodes the weights have been sampled, with {@code [factor][node]}. */
    void span(double from, double to, double[][] moments);

    /** Takes an interval that must be integrated by panels. */
    void rest(double from, double to);
  }

  /** The unit before the start is about this share of the run. */
  private static final double UNIT_SHARE = 1e-3;

  private static final double MOST_UNITS = 0x1p50;

  /** The samples of a weight are no smoother than this. */
  private static final double FINEST = 5e-14;

  private record Span(long first, long end) {
    /** Returns whether it is a node of the binary tree, and so serves many integrals. */
    boolean aligned() {
      return Long.lowestOneBit(end - first) == end - first && (first & (end - first - 1)) == 0;
    }

    /** Returns the boundary inside that is a multiple of the highest power of two. */
    long middle() {
      return first < 0 && end > 0 ? 0 : (end - 1) & -Long.highestOneBit(first ^ (end - 1));
    }
  }

  /** The moments of a span, and the integral of each factor's size. */
  private static final class Sums {
    final double[][] moments;
    final double[] sizes;
    boolean finite = true;

    /** Whether they have read the step in hand, which may still change. */
    boolean tentative;

    Sums(int factors) {
      moments = new double[factors][GaussRule.COUNT];
      sizes = new double[factors];
    }
  }

  final Integrand weights;

  private final Frame frame;
  private final Past past;
  private final Integrand factors;
  private final Panels factorPanels;
  private final double tolerance;
  private final double unit;
  private final double[] basis = new double[GaussRule.COUNT];
  private Map<Span, Sums> known = new HashMap<>();
  private int room;

  Moments(Integral integral, Integral.Separation parts, Frame frame, Past past, double tolerance) {
    this.frame = frame;
    this.past = past;
    this.tolerance = Math.max(tolerance, FINEST);
    weights =
        new Integrand(
            parts.weights(),
            select(integral, parts.weightItems()),
            integral.variable(),
            frame,
            past);
    factors =
        new Integrand(
            parts.factors(),
            select(integral, parts.factorItems()),
            integral.variable(),
            frame,
            past);
    factorPanels = new Panels(factors, tolerance, tolerance);
    unit = Math.scalb(1.0, Math.getExponent(UNIT_SHARE * frame.span(frame.start)));
  }

  private static List<Integral.Item> select(Integral integral, List<Integer> positions) {
    List<Integral.Item> items = new ArrayList<>();
    for (int position : positions) {
      items.add(integral.items().get(position));
    }
    return items;
  }

  /**
   * Visits an interval, from its latest part to its earliest.
   *
   * @param size the integral of the integrand's size so far, as its only entry, which is added to
   */
  void visit(double[] values, double from, double to, double[] size, Visitor visitor) {
    History history = past.history;
    boolean kept = history.first() == 0 || from >= history.start(history.first());
    if (!kept || (frame.start - from) / unit > MOST_UNITS) {
      visitor.rest(from, to);
      return;
    }
    long first = boundary(from) + 1;
    long end = boundary(to);
    if (end - first < 2) {
      visitor.rest(from, to);
      return;
    }
    forgetBefore(first);
    weights.begin(values, from, to);
    visitor.rest(time(end), to);
    visitor.rest(from, time(first));
    cover(new Span(first, end), size, visitor);
  }

  /** Returns the last boundary that is not after a time. */
  private long boundary(double time) {
    History history = past.history;
    if (time < frame.start) {
      return (long) Math.floor((time - frame.start) / unit);
    }
    return time >= past.step.start
        ? history.end()
        : history.find(time, history.first(), history.end() - 1, history.end());
  }

  private double time(long boundary) {
    if (boundary <= 0) {
      return frame.start + (double) boundary * unit;
    }
    return boundary == past.history.end() ? past.step.start : past.history.start(boundary);
  }

  private void cover(Span span, double[] size, Visitor visitor) {
    double from = time(span.first());
    double to = time(span.end());
    Sums sums = span.end() - span.first() > 1 ? sums(span) : null;
    if (sums != null
        && sums.finite
        && !sums.tentative
        && weights.hold(from, to) == to
        && weights.sample(from, to)
        && meets(sums, size)) {
      visitor.span(from, to, sums.moments);
    } else if (sums != null) {
      cover(new Span(span.middle(), span.end()), size, visitor);
      cover(new Span(span.first(), span.middle()), size, visitor);
    } else {
      visitor.rest(from, to);
    }
  }

  /** Returns whether the weights are close enough to polynomials, and then adds the span's size. */
  private boolean meets(Sums sums, double[] size) {
    boolean hides = weights.mayHide();
    double error = 0;
    double own = 0;
    for (int j = 0; j < sums.sizes.length; j++) {
      double[] samples = weights.samples[j];
      error += (GaussRule.tail(samples) + (hides ? weights.hidden(j) : 0)) * sums.sizes[j];
      double least = Double.POSITIVE_INFINITY;
      double sum = 0;
      for (int m = 0; m < samples.length; m++) {
        least = Math.min(least, Math.abs(samples[m]));
        sum += Math.abs(samples[m] * sums.moments[j][m]);
      }
      own += Math.max(sum, least * sums.sizes[j]);
    }
    boolean met = error <= tolerance * (size[0] + own) + Double.MIN_NORMAL;
    size[0] += met ? own : 0;
    return met;
  }

  private Sums sums(Span span) {
    Sums sums = known.get(span);
    if (sums == null) {
      sums = new Sums(factors.samples.length);
      if (span.end() - span.first() == 1 || (span.end() <= 0 && span.aligned())) {
        integrate(span, sums);
      } else {
        long split = split(span);
        add(new Span(span.first(), split), span, sums);
        add(new Span(split, span.end()), span, sums);
      }
      if (!sums.tentative) {
        known.put(span, sums);
      }
    }
    return sums;
  }

  /** Splits a span so that both parts are likely to be known from the steps before. */
  private static long split(Span span) {
    long length = span.end() - span.first();
    if (!span.aligned() && (span.first() == 0 || Long.lowestOneBit(span.first()) > length)) {
      return span.end() - Long.lowestOneBit(span.end());
    }
    if (!span.aligned() && (span.end() == 0 || Long.lowestOneBit(span.end()) > length)) {
      return span.first() + Long.lowestOneBit(span.first());
    }
    return span.middle();
  }

  private void integrate(Span span, Sums sums) {
    double start = time(span.first());
    double end = time(span.end());
    factors.begin(weights.values, start, end);
    factorPanels.reset();
    factorPanels.visit(
        start,
        end,
        (from, to) -> {
          for (int m = 0; m < GaussRule.COUNT; m++) {
            GaussRule.lagrange(
                ((from - start) + GaussRule.NODES[m] * (to - from)) / (end - start), basis);
            for (int j = 0; j < sums.sizes.length; j++) {
              spread(GaussRule.WEIGHTS[m] * (to - from) * factors.samples[j][m], sums.moments[j]);
            }
          }
        });
    System.arraycopy(factorPanels.sizes, 0, sums.sizes, 0, sums.sizes.length);
    sums.finite = factorPanels.succeeded();
    sums.tentative = factors.readStep;
  }

  private void add(Span part, Span whole, Sums sums) {
    Sums own = sums(part);
    double start = time(whole.first());
    double length = time(whole.end()) - start;
    double offset = time(part.first()) - start;
    double width = time(part.end()) - time(part.first());
    for (int m = 0; m < GaussRule.COUNT; m++) {
      GaussRule.lagrange((offset + GaussRule.NODES[m] * width) / length, basis);
      for (int j = 0; j < sums.sizes.length; j++) {
        spread(own.moments[j][m], sums.moments[j]);
      }
    }
    for (int j = 0; j < sums.sizes.length; j++) {
      sums.sizes[j] += own.sizes[j];
    }
    sums.finite &= own.finite;
    sums.tentative |= own.tentative;
  }

  private void spread(double amount, double[] moments) {
    for (int i = 0; i < moments.length; i++) {
      moments[i] += amount * basis[i];
    }
  }

  /** Keeps the memory in proportion to the window. */
  private void forgetBefore(long first) {
    if (known.size() > room) {
      Map<Span, Sums> kept = new HashMap<>();
      for (Map.Entry<Span, Sums> entry : known.entrySet()) {
        if (entry.getKey().first() >= first - 16 && entry.getKey().aligned()) {
          kept.put(entry.getKey(), entry.getValue());
        }
      }
      known = kept;
      room = 2 * kept.size() + 1024;
    }
  }
}

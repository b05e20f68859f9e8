package org.ihdde.solver.internal.quadrature;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.past.History;
import org.ihdde.solver.internal.past.Past;

/**
 * The moments of an integrand's factors over spans of the past: their integrals with the Lagrange
 * polynomials of Gauss's nodes. They never change, and a span gets them from its two parts. Nothing
 * is ever subtracted, so no error outlives its time.
 *
 * <p>The moments of a span depend on nothing but the span, so a restored run finds the same bits.
 */
final class Moments {
  /** The unit before the start is about this share of the run. */
  private static final double UNIT_SHARE = 1e-3;

  private static final double MOST_UNITS = 0x1p50;

  /** Those of one span, as {@code [factor][node]}: of the factors, and of their sizes. */
  static final class Sums {
    final double[][] moments;
    final double[][] sizes;
    private boolean finite = true;

    /** Whether they have read the step in hand, which may still change. */
    private boolean tentative;

    private Sums(int factors) {
      moments = new double[factors][GaussRule.COUNT];
      sizes = new double[factors][GaussRule.COUNT];
    }

    boolean usable() {
      return finite && !tentative;
    }
  }

  /** Each factor's exponential rate. */
  final double[] rates;

  private final Frame frame;
  private final Past past;
  private final Integrand factors;
  private final Panels panels;
  private final double unit;
  private final double[] decays;
  private final double[] basis = new double[GaussRule.COUNT];
  private Map<Span, Sums> known = new HashMap<>();
  private int room;

  Moments(Integrand factors, List<Integer> rateSlots, Frame frame, Past past, double tolerance) {
    this.factors = factors;
    this.frame = frame;
    this.past = past;
    panels = new Panels(factors, tolerance, tolerance);
    unit = Math.scalb(1.0, Math.getExponent(UNIT_SHARE * frame.span(frame.start)));
    rates = new double[rateSlots.size()];
    decays = new double[rates.length];
    for (int j = 0; j < rates.length; j++) {
      rates[j] = frame.values[rateSlots.get(j)];
    }
  }

  /** Returns whether spans reach back to a time. */
  boolean reach(double time) {
    History history = past.history;
    return history.first() == 0
        ? (frame.start - time) / unit < MOST_UNITS
        : time >= history.start(history.first());
  }

  /** Returns the last boundary that is not after a time. */
  long boundary(double time) {
    History history = past.history;
    if (time < frame.start) {
      return (long) Math.floor((time - frame.start) / unit);
    }
    return time >= past.step.start
        ? history.end()
        : history.find(time, history.first(), history.end() - 1, history.end());
  }

  double time(long boundary) {
    if (boundary <= 0) {
      return frame.start + (double) boundary * unit;
    }
    return boundary == past.history.end() ? past.step.start : past.history.start(boundary);
  }

  /** Returns those of a span, and may use a frame's scratch slots for that. */
  Sums of(Span span, double[] values) {
    Sums sums = known.get(span);
    if (sums == null) {
      sums = new Sums(rates.length);
      if (span.length() == 1 || (span.end() <= 0 && span.aligned())) {
        integrate(span, values, sums);
      } else {
        add(new Span(span.first(), span.seam()), span, values, sums);
        add(new Span(span.seam(), span.end()), span, values, sums);
      }
      if (!sums.tentative) {
        known.put(span, sums);
      }
    }
    return sums;
  }

  private void integrate(Span span, double[] values, Sums sums) {
    double start = time(span.first());
    double end = time(span.end());
    factors.begin(values, start, end);
    factors.enterSpan(start, end);
    panels.reset();
    panels.visit(
        start,
        end,
        (from, to) -> {
          for (int m = 0; m < GaussRule.COUNT; m++) {
            GaussRule.lagrange(
                ((from - start) + GaussRule.NODES[m] * (to - from)) / (end - start), basis);
            for (int j = 0; j < rates.length; j++) {
              double amount = GaussRule.WEIGHTS[m] * (to - from) * factors.samples[j][m];
              spread(amount, sums.moments[j]);
              spread(Math.abs(amount), sums.sizes[j]);
            }
          }
        });
    sums.finite = panels.succeeded();
    sums.tentative = factors.readStep;
  }

  private void add(Span part, Span whole, double[] values, Sums sums) {
    Sums own = of(part, values);
    double before = time(part.first()) - time(whole.first());
    double after = time(whole.end()) - time(part.end());
    double width = time(part.end()) - time(part.first());
    for (int j = 0; j < rates.length; j++) {
      decays[j] = rates[j] == 0 ? 1 : Math.exp(rates[j] * (rates[j] < 0 ? before : -after));
    }
    for (int m = 0; m < GaussRule.COUNT; m++) {
      GaussRule.lagrange((before + GaussRule.NODES[m] * width) / (before + width + after), basis);
      for (int j = 0; j < rates.length; j++) {
        spread(decays[j] * own.moments[j][m], sums.moments[j]);
        spread(decays[j] * own.sizes[j][m], sums.sizes[j]);
      }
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
  void forgetBefore(long first) {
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

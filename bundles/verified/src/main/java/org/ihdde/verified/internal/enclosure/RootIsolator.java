package org.ihdde.verified.internal.enclosure;

import org.ihdde.verified.internal.hybrid.WatchedSurface;
import org.ihdde.verified.internal.number.Ball;
import org.ihdde.verified.internal.number.Magnitude;

/**
 * Walks through a big step in small ones, each of which is proven free of zeros of one surface,
 * until one is proven to cross it. So a crossing is the first, however briefly the guard holds.
 */
final class RootIsolator {
  /** What lies ahead. */
  sealed interface Outcome permits Clear, Undecided, ProvenCrossing {
    /** Returns how far into the step the outcome reaches. */
    Ball until();
  }

  /** There is no zero up to an offset, and the next step may start there. */
  record Clear(Ball until) implements Outcome {}

  /** There is no zero before an offset, and nothing can be proven beyond it. */
  record Undecided(WatchedSurface watch, Ball until) implements Outcome {}

  private final WatchedSurface watch;
  private final TaylorExpansion height;
  private final int precision;

  private RootIsolator(WatchedSurface watch, TaylorExpansion height, int precision) {
    this.watch = watch;
    this.height = height;
    this.precision = precision;
  }

  static Outcome search(WatchedSurface watch, TaylorExpansion height, Ball length, int precision) {
    return new RootIsolator(watch, height, precision).walk(length);
  }

  private Outcome walk(Ball length) {
    Ball from = Ball.ZERO;
    Ball stride = length;
    for (int tries = 0; tries < EnclosureTuning.STRIDES_PER_BIT * precision; tries++) {
      Ball to = TimeWindow.earlier(from.plus(stride, precision).midpoint(), length);
      if (!TimeWindow.isBefore(from, to)) {
        break;
      }
      TimeWindow span = new TimeWindow(from, to);
      if (isClear(span)) {
        if (!TimeWindow.isBefore(to, length)) {
          return new Clear(length);
        }
        from = to;
        stride = stride.shift(1);
        continue;
      }
      Ball slope = height.derivative().over(span);
      if (slope.sign() == -watch.side()) {
        int end = height.at(to).sign();
        if (end == -watch.side() && height.at(from).sign() == watch.side()) {
          return narrow(span, slope);
        }
        if (end == 0
            && !TimeWindow.isBefore(to, length)
            && !TimeWindow.isBefore(from, length.shift(-1))) {
          // The zero is too near the end of the step; the next step will have it well inside.
          return new Clear(length.shift(-1));
        }
      }
      stride = to.minus(from, 24).times(Ball.of(EnclosureTuning.STRIDE_REDUCTION), 24).midpoint();
    }
    return new Undecided(watch, from);
  }

  /** Relies on there being no zero between the start of the phase and the span. */
  private boolean isClear(TimeWindow span) {
    if (watch.contact() > 0 && span.from().isZero()) {
      // The lower derivatives start at zero, so they take the sign of this one.
      TaylorExpansion leading = height;
      for (int k = 0; k < watch.contact(); k++) {
        leading = leading.derivative();
      }
      return leading.over(span).sign() == watch.side();
    }
    if (height.over(span).sign() == watch.side()) {
      return true;
    }
    int trend = height.derivative().over(span).sign();
    return trend == watch.side() || (trend != 0 && height.at(span.to()).sign() == watch.side());
  }

  private ProvenCrossing narrow(TimeWindow bracket, Ball slopeInBracket) {
    TimeWindow window = bracket;
    Ball slope = slopeInBracket;
    Magnitude before;
    do {
      before = window.width();
      Ball middle = window.middle();
      window = window.narrow(middle, height.at(middle), slope, precision);
      Ball tighter = height.derivative().over(window);
      slope = tighter.sign() == 0 ? slope : tighter;
    } while (before.times(0.75).exceeds(window.width())
        && window.width().exceeds(window.to().magnitude().shift(-precision)));
    return new ProvenCrossing(watch, bracket, window, slope);
  }
}

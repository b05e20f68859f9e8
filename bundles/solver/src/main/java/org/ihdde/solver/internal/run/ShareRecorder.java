package org.ihdde.solver.internal.run;

import java.util.List;
import java.util.Objects;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.field.SlidingSurface;
import org.ihdde.solver.internal.past.Cursor;
import org.ihdde.solver.internal.past.HeldSurfaces;
import org.ihdde.solver.internal.past.History;
import org.ihdde.solver.internal.past.Past;
import org.ihdde.solver.internal.past.Polynomials;
import org.ihdde.solver.internal.past.Step;

/**
 * Records the shares of the sliding surfaces as polynomials, for the switches that read them
 * through a delay. The states may stand still while a share moves, so the shares limit the step
 * too.
 */
final class ShareRecorder {
  private static final int NODES = Polynomials.TERMS;

  /** Powers lose about this much of a share to rounding. */
  private static final double FINEST = 1e-11;

  private final Dynamics dynamics;
  private final Past past;
  private final Step step;
  private final double[] nodes = new double[NODES];
  private final double[] slopes;
  private double[][] powers = {};

  ShareRecorder(Dynamics dynamics) {
    this.dynamics = dynamics;
    past = dynamics.past;
    step = past.step;
    slopes = dynamics.newSlopes();
  }

  /** Returns the longest step that the recorded shares reach to. None is read within a step. */
  double longestStep() {
    double longest = Double.POSITIVE_INFINITY;
    List<SlidingSurface> all = dynamics.sliding.all();
    for (int s = dynamics.sliding.present().size(); s < all.size(); s++) {
      Cursor cursor = Objects.requireNonNull(all.get(s).cursor());
      double lag = cursor.constant ? cursor.lag : step.start - cursor.argument();
      if (cursor.piece.open()) {
        // A little beyond its end a polynomial is still good, which spares a vanishing delay.
        History shares = past.recording.shares();
        double reach = shares.end() > shares.first() ? shares.size(shares.end() - 1) / 4 : 0;
        longest = Math.min(longest, Math.max(lag, 0) + reach + dynamics.launchLength());
      }
    }
    return longest;
  }

  /** Returns the length of the accepted attempt if polynomials fit its shares, or a shorter one. */
  double suitableLength() {
    int count = interpolate(step.size);
    double error = 0;
    for (int s = 0; s < count; s++) {
      // The sizes of the two highest Chebyshev terms.
      double highest = powers[s][NODES - 1];
      double second = powers[s][NODES - 2] + (NODES - 1) / 2.0 * highest;
      error = Math.max(error, Math.abs(highest) * 0x1p-13 + Math.abs(second) * 0x1p-11);
    }
    double allowed = Math.max(FINEST, dynamics.frame.settings.relativeTolerance());
    if (!(error > allowed) || step.size <= dynamics.launchLength()) {
      return step.size;
    }
    return step.size * Math.max(0.1, 0.8 * Math.pow(allowed / error, 1.0 / (NODES - 2)));
  }

  /** Records the step in hand as far as it goes. It changes the frame's states. */
  void commit() {
    int count = interpolate(step.end - step.start);
    History shares = past.recording.shares();
    for (int s = 0; s < count; s++) {
      long segment = shares.append(step.start, step.end, step.end - step.start);
      Polynomials.fromPowers(powers[s], shares.data(segment), shares.offset(segment, 0));
    }
  }

  /** Finds the coefficients of 1, θ, θ², ... of each recorded share, and returns their number. */
  private int interpolate(double length) {
    if (dynamics.sliding.present().isEmpty() || past.watched.length == 0) {
      return 0;
    }
    HeldSurfaces held = past.recording.held();
    int count = held.sliding();
    powers = powers.length < count ? new double[count][NODES] : powers;
    for (int j = 0; j < NODES && count > 0; j++) {
      nodes[j] = (1 - Math.cos(Math.PI * j / (NODES - 1))) / 2;
      double t = step.start + nodes[j] * length;
      step.statesAt(t, dynamics.frame.values);
      dynamics.sliding.blend(t, slopes);
      for (int s = 0; s < count; s++) {
        powers[s][j] =
            Objects.requireNonNull(dynamics.sliding.ledBy(held.surfaces().get(s).number())).share();
      }
    }
    for (int s = 0; s < count; s++) {
      toPowers(powers[s]);
    }
    return count;
  }

  /** Replaces values at the nodes by powers, through Newton's divided differences. */
  private void toPowers(double[] c) {
    for (int order = 1; order < NODES; order++) {
      for (int j = NODES - 1; j >= order; j--) {
        c[j] = (c[j] - c[j - 1]) / (nodes[j] - nodes[j - order]);
      }
    }
    for (int j = NODES - 2; j >= 0; j--) {
      for (int power = j; power < NODES - 1; power++) {
        c[power] -= nodes[j] * c[power + 1];
      }
    }
  }
}

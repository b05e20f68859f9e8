package org.ihdde.solver.internal.field;

import java.util.List;
import org.ihdde.solver.internal.frame.Frame;

/**
 * Weights a reader's values at the corners of some sliding surfaces by their shares. If each
 * surface adds its own term, m + 2 corners are enough. Otherwise it takes all of them, weighted by
 * the products of the shares, as for switches that chatter independently.
 */
final class Mixture {
  /** Terms count as adding up if they do so to this share, which is far above rounding. */
  private static final double ADDITIVE = 1e-10;

  /** Beyond this many surfaces, all corners are too many to evaluate. */
  static final int MOST_JOINT = 10;

  /** A mixture this small against its terms is a cancellation, as for a state that is held. */
  static final double CANCELLED = 16 * Frame.ROUNDING;

  private final Sliding sliding;
  private double[] base = {};
  private double[] corner = {};
  private double[] sum = {};
  private double[] size = {};

  Mixture(Sliding sliding) {
    this.sliding = sliding;
  }

  /** Returns a mixture of terms whose sizes add up to {@code size}, without its rounding error. */
  static double cleaned(double value, double size) {
    return Math.abs(value) < CANCELLED * size ? 0 : value;
  }

  /** Returns whether the value at the last corner is what the single changes add up to. */
  static boolean addsUp(double value, double sum, double size) {
    return !(Math.abs(value - sum) > ADDITIVE * size);
  }

  /** Writes the first {@code count} results. The array has room for the reader's scratch space. */
  void mix(
      List<SlidingSurface> surfaces, double t, Sliding.Reader reader, int count, double[] out) {
    if (surfaces.isEmpty()) {
      reader.evaluate(t, out);
      return;
    }
    if (base.length < out.length) {
      base = new double[out.length];
      corner = new double[out.length];
      sum = new double[out.length];
      size = new double[out.length];
    }
    sliding.takeSides(surfaces, -1);
    reader.evaluate(t, base);
    for (int i = 0; i < count; i++) {
      out[i] = base[i];
      sum[i] = base[i];
      size[i] = Math.abs(base[i]);
    }
    for (int s = 0; s < surfaces.size(); s++) {
      SlidingSurface surface = surfaces.get(s);
      sliding.takeSide(surface, 1);
      reader.evaluate(t, corner);
      sliding.takeSide(surface, -1);
      for (int i = 0; i < count; i++) {
        double change = corner[i] == base[i] ? 0 : corner[i] - base[i];
        out[i] += surface.share * change;
        sum[i] += change;
        size[i] += Math.abs(change);
      }
    }
    if (surfaces.size() > 1) {
      mixJointTerms(surfaces, t, reader, count, out);
    }
    for (int i = 0; i < count; i++) {
      out[i] = cleaned(out[i], size[i]);
    }
    sliding.takeSides(surfaces, 0);
  }

  private void mixJointTerms(
      List<SlidingSurface> surfaces, double t, Sliding.Reader reader, int count, double[] out) {
    sliding.takeSides(surfaces, 1);
    reader.evaluate(t, corner);
    boolean additive = true;
    for (int i = 0; i < count; i++) {
      additive &= addsUp(corner[i], sum[i], size[i]);
    }
    if (additive) {
      return;
    }
    if (surfaces.size() > MOST_JOINT) {
      sliding.takeSides(0);
      throw sliding.tooEntangled(t, surfaces);
    }
    System.arraycopy(base, 0, out, 0, count);
    for (int sides = 1; sides < 1 << surfaces.size(); sides++) {
      double weight = 1;
      for (int s = 0; s < surfaces.size(); s++) {
        boolean above = (sides >> s & 1) != 0;
        sliding.takeSide(surfaces.get(s), above ? 1 : -1);
        weight *= above ? surfaces.get(s).share : 1 - surfaces.get(s).share;
      }
      reader.evaluate(t, corner);
      for (int i = 0; i < count; i++) {
        out[i] += corner[i] == base[i] ? 0 : weight * (corner[i] - base[i]);
      }
    }
  }
}

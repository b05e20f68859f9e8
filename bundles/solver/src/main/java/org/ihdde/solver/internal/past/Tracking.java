package org.ihdde.solver.internal.past;

import java.util.Arrays;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.spi.Delay;

/**
 * Which children of a breaking point become mesh points.
 *
 * <p>Jumps in the derivatives always do. Smoother children do up to the method's order, but only
 * for as many generations as stay small: with many delays the later ones are legion, each is weak,
 * and the error control is enough for them. In a network with a delay for each pair, that holds for
 * the first generation too.
 *
 * @param highestOrder the smoothest child that is tracked
 * @param generations how many generations are tracked
 * @param structural whether to track what may jump for other parameter values, too
 */
public record Tracking(int highestOrder, int generations, boolean structural) {
  private static final int LARGEST_GENERATION = 200;

  /** Only neutral terms, which do not smooth, get this far. */
  private static final int LAST_GENERATION = 40;

  private static final int FEW_DELAYS = 2;

  /**
   * An untracked kink allows a step of about the root of the tolerance over its size, which falls
   * with the delays for each state. From here on such a step passes several kinks at once.
   */
  private static final double DENSE = 0.5;

  /** Untracked kinks make for many steps, whose errors all come close to what is allowed. */
  private static final double CROWDED_SHARE = 0.03;

  public static Tracking of(Frame frame, int highestOrder, boolean structural) {
    double[] lags = new double[frame.layout.delays()];
    int constant = 0;
    int varying = 0;
    for (int d = 0; d < lags.length; d++) {
      Delay delay = frame.equations.delays().get(d);
      if (frame.structure.delayDrives(d) && delay.lag() < 0) {
        varying++;
      } else if (frame.structure.delayDrives(d) && frame.values[delay.lag()] > 0) {
        lags[constant++] = frame.values[delay.lag()];
      }
    }
    int generations =
        constant + varying <= FEW_DELAYS
            ? LAST_GENERATION
            : smallGenerations(distinct(Arrays.copyOf(lags, constant)), varying);
    int all = distinct(Arrays.copyOf(lags, constant)).length;
    double perState = all / Math.max(1.0, frame.layout.states());
    boolean dense =
        all > LARGEST_GENERATION
            && all * Math.sqrt(perState * frame.settings.relativeTolerance()) > DENSE;
    return new Tracking(
        highestOrder,
        dense && !structural && frame.settings.step().isEmpty() ? 0 : generations,
        structural);
  }

  /** Returns whether the delays are so few that no generation is too large. */
  public boolean fewDelays() {
    return generations == LAST_GENERATION;
  }

  /** Returns the share of the tolerance left for each step, given how many kinks go untracked. */
  public double toleranceShare() {
    return generations > 0 && generations <= 2 ? CROWDED_SHARE : 1;
  }

  private static int smallGenerations(double[] lags, int varying) {
    double[] sums = {0};
    // withVarying[v] counts the members that have passed only the first v varying delays.
    double[] withVarying = new double[varying + 1];
    Arrays.fill(withVarying, 1);
    for (int generation = 1; generation < LAST_GENERATION; generation++) {
      double[] next = new double[sums.length * lags.length];
      for (int i = 0; i < next.length; i++) {
        next[i] = sums[i / lags.length] + lags[i % lags.length];
      }
      sums = distinct(next);
      withVarying[0] = sums.length;
      for (int v = 1; v <= varying; v++) {
        withVarying[v] += withVarying[v - 1];
      }
      if (withVarying[varying] > LARGEST_GENERATION) {
        return Math.max(1, generation - 1);
      }
    }
    return LAST_GENERATION;
  }

  private static double[] distinct(double[] times) {
    Arrays.sort(times);
    int count = 0;
    for (double time : times) {
      if (count == 0 || time - times[count - 1] > 16 * Math.ulp(time)) {
        times[count++] = time;
      }
    }
    return Arrays.copyOf(times, count);
  }
}

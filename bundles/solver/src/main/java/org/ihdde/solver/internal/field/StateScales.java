package org.ihdde.solver.internal.field;

import java.util.Arrays;
import org.ihdde.solver.Settings;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.past.Step;

/**
 * The size of each state, and the absolute part of its tolerance.
 *
 * <p>Without an absolute tolerance, errors are relative to the state itself, however small it gets:
 * it may grow again, and no unit of the model is special. The absolute part then only excuses what
 * no step could achieve, or what could never matter.
 */
public final class StateScales {
  /** Smaller values are not followed, which leaves room for weights before they overflow. */
  private static final double SMALLEST = 1e-280;

  /**
   * An element of an array that starts at zero, and has yet to reach this share of the largest one
   * is allowed the error of that size. Otherwise the steps would follow the foot of a front down to
   * {@link #SMALLEST}.
   */
  private static final double FOOT = 1e-12;

  /**
   * A state far down a cascade leaves zero like a high power of the time, which no step follows to
   * a relative tolerance. For a short share of the span, it has the same allowance as a front, but
   * by a share of the largest state that is too small for any choice of units to reach.
   */
  private static final double ONSET_FOOT = 1e-30;

  private static final double ONSET_SPAN = 1e-3;

  /** Near zero, the error left by earlier steps is taken as this share of that at the peak. */
  private static final double RESIDUE = 1e-3;

  /** Errors add up over the steps, to about this many tolerances. */
  public static final double GLOBAL_ERROR_FACTOR = 100;

  private static final double LARGEST_RELATIVE_ERROR = 0.01;

  /** The relative error assumed for fixed steps, which have no tolerance. */
  private static final double FIXED_STEP_ERROR = 1e-4;

  /** Whether the settings have no absolute tolerance. */
  public final boolean automatic;

  /** The relative error of a step. */
  public final double relative;

  /** The absolute tolerance of each state in the attempt in hand. */
  public final double[] floors;

  /** The part of it that is due to rounding, below which no iteration can converge. */
  public final double[] noise;

  private final Frame frame;
  private final Step step;

  private final double[] peaks;
  private final boolean[] startedAtZero;

  /** The last time at which each state had been zero throughout, or NaN. */
  private final double[] onsets;

  /** The latest of these. */
  private double lastOnset = Double.NaN;

  /** The absolute tolerances of the states that are quasi-steady. */
  private final double[] excused;

  /** The largest that each has been, which may still be in the state. */
  private final double[] mostExcused;

  /** How far each state has bent in a step. One that never has is exact up to rounding. */
  private final double[] bends;

  public StateScales(Frame frame, Step step) {
    this.frame = frame;
    this.step = step;
    Settings settings = frame.settings;
    automatic = !settings.hasAbsoluteTolerance();
    relative = settings.step().isPresent() ? FIXED_STEP_ERROR : settings.relativeTolerance();
    floors = new double[step.states];
    Arrays.fill(floors, automatic ? SMALLEST : settings.absoluteTolerance());
    noise = new double[step.states];
    peaks = new double[step.states];
    excused = new double[step.states];
    mostExcused = new double[step.states];
    startedAtZero = new boolean[step.states];
    for (int i = 0; i < step.states; i++) {
      startedAtZero[i] = frame.values[i] == 0;
    }
    bends = new double[step.states];
    onsets = new double[step.states];
    Arrays.fill(onsets, Double.NaN);
  }

  /** Returns the largest size that a state has had at the start of a step. */
  public double peak(int state) {
    return peaks[state];
  }

  /** Returns a state's absolute tolerance, or what stands in for it where errors are estimated. */
  public double absolute(int state) {
    return automatic ? RESIDUE * relative * peaks[state] : frame.settings.absoluteTolerance();
  }

  /** Notes the states that a step starts from. */
  public void beginStep() {
    double[] y = step.coefficients[0];
    for (int i = 0; i < y.length; i++) {
      double size = Math.abs(y[i]);
      peaks[i] = size > peaks[i] ? size : peaks[i];
      if (peaks[i] == 0) {
        onsets[i] = step.start;
        lastOnset = step.start;
      }
    }
  }

  /** Sets the floors, given the error that rounding causes in each state in the attempt in hand. */
  public void setFloors(RoundingNoise rounding) {
    double[] y = step.coefficients[0];
    double tick = Math.ulp(step.start);
    for (int i = 0; i < y.length; i++) {
      // A state that dies out in a finite time cannot be followed more closely than the time.
      boolean faded = Math.abs(y[i]) <= RESIDUE * peaks[i];
      double blur = faded ? rounding.memory(i, tick) * Math.abs(step.slope[i]) : 0;
      // But that must not excuse a whole transient that is too fast for the time's digits.
      noise[i] = rounding.over(i, step.size) + (blur > 0 ? Math.min(blur, relative * peaks[i]) : 0);
      floors[i] = SMALLEST + noise[i] + excused[i];
    }
    int[] arrays = frame.structure.stateArrays();
    for (int a = 0; a < arrays.length; a += 2) {
      double largest = 0;
      for (int i = arrays[a]; i < arrays[a + 1]; i++) {
        largest = peaks[i] > largest ? peaks[i] : largest;
      }
      for (int i = arrays[a]; i < arrays[a + 1]; i++) {
        floors[i] += startedAtZero[i] && peaks[i] < FOOT * largest ? relative * FOOT * largest : 0;
      }
    }
    excuseOnsets();
  }

  private void excuseOnsets() {
    double earliest = step.end - ONSET_SPAN * frame.span(step.start);
    if (!(lastOnset >= earliest)) {
      return;
    }
    double largest = 0;
    for (int i = 0; i < peaks.length; i++) {
      largest = Math.max(largest, Math.max(peaks[i], step.size * Math.abs(step.slope[i])));
    }
    for (int i = 0; i < peaks.length; i++) {
      // A switch would take the error for a change of sign.
      boolean excusable = onsets[i] >= earliest && !frame.structure.isWatched(i);
      floors[i] += excusable ? relative * ONSET_FOOT * largest : 0;
    }
  }

  /** Allows a state this error from now on. */
  void excuse(int state, double error) {
    excused[state] = error;
    mostExcused[state] = Math.max(mostExcused[state], error);
  }

  /** Notes the polynomial of a step that has been accepted. */
  public void endStep() {

    double[][] c = step.coefficients;
    for (int i = 0; i < bends.length; i++) {
      double bend = Math.abs(c[2][i]) + Math.abs(c[3][i]);
      bends[i] = bend > bends[i] ? bend : bends[i];
    }
  }

  /**
   * Returns how far a slot may be off by some tolerances: a state or a reading of one, or else 0.
   */
  public double error(int slot, double tolerances) {
    int variable = frame.structure.variableOf(slot);
    if (variable < 0 || variable >= step.states) {
      return 0;
    }
    double share = Math.min(LARGEST_RELATIVE_ERROR, tolerances * relative);
    return share * Math.abs(frame.values[slot])
        + tolerances * (absolute(variable) + excused[variable]);
  }

  /** Writes how far each slot of the frame may be off by now, up to the readings. */
  void writeGlobalErrors(double[] out) {
    for (int slot = 0; slot < out.length; slot++) {
      int variable = frame.structure.variableOf(slot);
      double size = Math.abs(frame.values[slot]);
      out[slot] = 0;
      if (variable >= 0 && variable < step.states) {
        // The step in hand counts too, since it may be the first in which the state moves.
        double[][] c = step.coefficients;
        double rise = step.hasPolynomial() ? Math.abs(c[1][variable]) : 0;
        double bend =
            step.hasPolynomial() ? Math.abs(c[2][variable]) + Math.abs(c[3][variable]) : 0;
        double error =
            error(slot, GLOBAL_ERROR_FACTOR)
                + (automatic ? floors[variable] : 0)
                + 10 * relative * rise;

        out[slot] = Math.min(error, Math.max(bend, bends[variable])) + mostExcused[variable];
        size = Math.max(size, peaks[variable]);
      }
      out[slot] += 4 * Frame.ROUNDING * size;
    }
  }

  public void transfer(Transfer transfer) {
    transfer.numbers(peaks);
    transfer.numbers(bends);
    transfer.numbers(mostExcused);
    transfer.numbers(noise);
    transfer.numbers(onsets);
    lastOnset = transfer.number(lastOnset);
  }
}

package org.ihdde.solver.internal.field;

import java.util.Arrays;
import org.ihdde.solver.internal.algebraic.Algebraics;
import org.ihdde.solver.internal.bounds.ErrorPropagation;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.past.Courses;
import org.ihdde.solver.internal.past.Interpolation;
import org.ihdde.solver.internal.past.Polynomials;
import org.ihdde.solver.internal.past.Step;
import org.ihdde.solver.internal.quadrature.Quadrature;
import org.jspecify.annotations.Nullable;

/**
 * Interpolates the algebraic variables and the integrals over the step in hand, and says how well.
 * A variable whose past is read must meet the tolerance. Any other is worked out wherever it is
 * needed, and its polynomial only has to show that it has not left its root for another.
 */
public final class CourseFit {
  private static final int NODES = Polynomials.TERMS;

  /** The fractions of the step at which it is sampled: the nodes, and then two probes. */
  private static final double[] FRACTIONS = Arrays.copyOf(Interpolation.nodes(), NODES + 2);

  static {
    FRACTIONS[NODES] = 0.5;
    FRACTIONS[NODES + 1] = 0.285;
  }

  /**
   * The error that shows a change of root, as shares of the movement in the step and of the size.
   */
  private static final double OF_MOVEMENT = 1e-3;

  private static final double OF_SIZE = 1e-6;

  /** Interpolation magnifies the rounding of a sample by up to this. */
  private static final double MAGNIFICATION = 16;

  /** No root of the time puts this share of its rise between two neighbouring nodes. */
  private static final double JUMP_SHARE = 0.8;

  private static final double LEAST_JUMP = 1e-4;

  /** A polynomial that reads itself has settled once it moves by this share of the tolerance. */
  private static final double SETTLED = 0.02;

  private static final double FIXED_STEP_TOLERANCE = 1e-13;
  private static final int MOST_PASSES = 300;

  private double error;

  /** How far the last fit has moved the polynomials that are read, in units of the tolerance. */
  private double moved;

  private final Dynamics dynamics;
  private final Frame frame;
  private final Step step;
  private final Courses courses;
  private final Algebraics algebraics;
  private final int count;
  private final boolean[] remembered;
  private final boolean fixedStep;
  private final double[][] samples;
  private final double[][] previous;
  private final double[] coefficients;
  private final double[] results;
  private final double[] slopes;
  private final double[] peaks;
  private final double[] noise;
  private final double[] slotErrors;
  private @Nullable ErrorPropagation propagation;

  public CourseFit(Dynamics dynamics, Algebraics algebraics, Courses courses) {
    this.dynamics = dynamics;
    this.algebraics = algebraics;
    this.courses = courses;
    frame = dynamics.frame;
    step = dynamics.past.step;
    count = algebraics.values.size();
    remembered = new boolean[count];
    for (int k = 0; k < algebraics.supply.algebraics().size(); k++) {
      remembered[k] = frame.structure.column(algebraics.supply.algebraics().get(k).variable()) >= 0;
    }
    fixedStep = frame.settings.step().isPresent();
    samples = new double[count][FRACTIONS.length];
    previous = new double[count][NODES];
    coefficients = new double[count * NODES];
    results = Frame.results(algebraics.values);
    slopes = dynamics.newSlopes();
    peaks = new double[count];
    noise = new double[count];
    slotErrors = new double[frame.layout.beforeStart(0)];
  }

  /**
   * Returns the error of the last fit in units of what is allowed; infinite if it did not settle.
   */
  public double error() {
    return error;
  }

  /** Returns whether the last fit has left the polynomials that are read as they were. */
  public boolean settled() {
    return moved <= SETTLED;
  }

  /**
   * Fits the attempt in hand, and returns false if a value is not finite. The frame then holds it.
   */
  public boolean fit() {
    Arrays.fill(noise, 0);
    double last = Double.POSITIVE_INFINITY;
    double beforeLast = last;
    for (int pass = 0; ; pass++) {
      for (int k = 0; k < algebraics.supply.algebraics().size(); k++) {
        for (int node = 0; node < NODES; node++) {
          previous[k][node] = courses.guess(k, step.timeAt(FRACTIONS[node]));
        }
      }
      courses.wasRead();
      if (!sample(0, NODES)) {
        return false;
      }
      boolean implicit = courses.wasRead();
      double change = change();
      if (change > SETTLED && pass == 0 && dynamics.past.overlapped()) {
        measureNoise();
        change = change();
      }
      moved = pass == 0 ? change : moved;
      // The probes need the guesses that the stages have had, or they could find another root.
      if (!implicit && !sample(NODES, FRACTIONS.length)) {
        return false;
      }
      for (int k = 0; k < count; k++) {
        Interpolation.interpolate(samples[k], coefficients, NODES * k);
      }
      courses.set(coefficients);
      if (!implicit || change <= SETTLED) {
        return (!implicit || sample(NODES, FRACTIONS.length)) && judge();
      }
      if (change >= beforeLast || pass == MOST_PASSES) {
        error = Double.POSITIVE_INFINITY;
        return true;
      }
      beforeLast = last;
      last = change;
    }
  }

  private boolean sample(int first, int end) {
    for (int node = first; node < end; node++) {
      if (!evaluate(step.timeAt(FRACTIONS[node]))) {
        return false;
      }
      for (int k = 0; k < count; k++) {
        samples[k][node] = results[k];
      }
    }
    return true;
  }

  private boolean evaluate(double t) {
    step.statesAt(t, frame.values);
    dynamics.past.read(t, dynamics.past.cursors);
    if (dynamics.sliding.active()) {
      dynamics.sliding.blend(t, slopes);
      dynamics.sliding.mix(t, algebraics.values, results);
    } else {
      algebraics.values.evaluate(frame.values, results);
    }
    double check = 0;
    for (int k = 0; k < count; k++) {
      check += 0 * results[k];
    }
    return check == 0;
  }

  /** Returns how far the variables whose past is read have moved, in units of the tolerance. */
  private double change() {
    double largest = 0;
    for (int k = 0; k < count; k++) {
      for (int node = 0; remembered[k] && node < NODES; node++) {
        double change = Math.abs(samples[k][node] - previous[k][node]);
        largest =
            change > 0 ? Math.max(largest, change / (tolerance(k) + noise[k] / SETTLED)) : largest;
      }
    }
    return largest;
  }

  private boolean judge() {
    error = largestError();
    // Rounding must not be taken for an error, nor keep the steps from growing.
    if (error > OF_MOVEMENT) {
      measureNoise();
      error = largestError();
    }
    return true;
  }

  private double largestError() {
    double largest = 0;
    for (int k = 0; k < count; k++) {
      for (int probe = NODES; probe < FRACTIONS.length; probe++) {
        double miss =
            Math.abs(
                    samples[k][probe]
                        - Polynomials.value(coefficients, NODES * k, FRACTIONS[probe]))
                - noise[k];
        largest = miss > 0 ? Math.max(largest, miss / allowed(k)) : largest;
      }
    }
    return largest;
  }

  /** Returns the error that a polynomial may have in the attempt that has been fitted. */
  public double allowed(int course) {
    double rough =
        OF_MOVEMENT * movement(course)
            + OF_SIZE * Math.max(size(course), peaks[course])
            + Double.MIN_NORMAL;
    return noise[course]
        + (remembered[course] && !fixedStep ? Math.min(rough, tolerance(course)) : rough);
  }

  private double tolerance(int course) {
    double relative = fixedStep ? FIXED_STEP_TOLERANCE : frame.settings.relativeTolerance();
    double absolute =
        dynamics.scales.automatic || fixedStep
            ? Double.MIN_NORMAL
            : frame.settings.absoluteTolerance();
    return absolute + relative * size(course);
  }

  private double size(int course) {
    double largest = 0;
    for (int node = 0; node < NODES; node++) {
      largest = Math.max(largest, Math.abs(samples[course][node]));
    }
    return largest;
  }

  private double movement(int course) {
    double least = samples[course][0];
    double most = least;
    for (int node = 1; node < NODES; node++) {
      least = Math.min(least, samples[course][node]);
      most = Math.max(most, samples[course][node]);
    }
    return most - least;
  }

  /** Bounds the rounding errors of the samples, at the point that the frame holds. */
  private void measureNoise() {
    propagation =
        propagation == null
            ? new ErrorPropagation(frame.structure.formulas(algebraics.values))
            : propagation;
    for (int slot = 0; slot < slotErrors.length; slot++) {
      slotErrors[slot] = Math.ulp(frame.values[slot]);
    }
    for (Quadrature quadrature : algebraics.integrals) {
      slotErrors[quadrature.integral.slot()] += quadrature.error();
    }
    propagation.evaluate(frame.values, slotErrors);
    for (int k = 0; k < count; k++) {
      noise[k] = MAGNIFICATION * propagation.error(k);
    }
  }

  /**
   * Fails if an algebraic variable jumps in a step so short that no shorter one would tell more.
   */
  public void requireContinuity() {
    for (int k = 0; k < algebraics.supply.algebraics().size(); k++) {
      double least = Math.max(JUMP_SHARE * movement(k), LEAST_JUMP * Math.max(size(k), peaks[k]));
      for (int node = 1; node < NODES; node++) {
        if (Math.abs(samples[k][node] - samples[k][node - 1]) > least) {
          throw algebraics.faults.fold(k, step.start);
        }
      }
    }
  }

  /** Lets the polynomials of a step that has been cut short end on the values there. */
  public void matchEnd() {
    if (frame.structure.remembersAlgebraic()
        && step.end < step.start + step.size
        && evaluate(step.end)) {
      courses.endOn(results);
    }
  }

  /** Notes that the attempt that has been fitted is accepted. */
  public void accept() {
    for (int k = 0; k < count; k++) {
      peaks[k] = Math.max(peaks[k], Math.abs(samples[k][0]));
      if (noise[k] > 0) {
        courses.setNoise(k, noise[k] / MAGNIFICATION);
      }
    }
  }

  public void transfer(Transfer transfer) {
    transfer.numbers(peaks);
  }
}

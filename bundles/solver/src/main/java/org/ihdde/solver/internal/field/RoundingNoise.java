package org.ihdde.solver.internal.field;

import java.util.Arrays;
import org.ihdde.solver.internal.bounds.ErrorPropagation;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.past.Courses;
import org.ihdde.solver.internal.past.Step;
import org.jspecify.annotations.Nullable;

/**
 * How much rounding the derivatives adds to each state in a step. A state that settles at zero
 * while its terms stay large, or that is only their rounding error, cannot be known more closely.
 */
public final class RoundingNoise {
  /** The error estimates and the polynomials magnify the rounding of a stage by up to this. */
  private static final double MAGNIFICATION = 64;

  /** The bounds are renewed after so many steps; sooner while they matter, as they go stale. */
  private static final int IDLE_STEPS = 32;

  private static final int ACTIVE_STEPS = 4;

  /** They matter from this share of a state's relative tolerance on. */
  private static final double NOTICEABLE = 0.01;

  /** Noise is followed through this many states, each of which integrates the one before. */
  private static final int LONGEST_CHAIN = 16;

  private final Dynamics dynamics;
  private final Frame frame;
  private final Step step;

  /** Each derivative's rounding error, and the time for which the state remembers an error. */
  private final double[] rates;

  private final double[] memories;
  private double[] inherited = {};
  private double[] errors = {};
  private @Nullable ErrorPropagation propagation;
  private boolean active;
  private int age;

  public RoundingNoise(Dynamics dynamics) {
    this.dynamics = dynamics;
    frame = dynamics.frame;
    step = dynamics.past.step;
    rates = new double[step.states];
    memories = new double[step.states];
    Arrays.fill(memories, Double.POSITIVE_INFINITY);
  }

  /** Returns a state's noise in a step of some size. */
  double over(int state, double size) {
    return active ? MAGNIFICATION * rates[state] * Math.min(size, memories[state]) : 0;
  }

  /** Returns for how long a state remembers an error, at most the given time. */
  double memory(int state, double time) {
    return Math.min(time, memories[state]);
  }

  /** Learns of an instant, after which the terms may be others. */
  public void restart() {
    age = active ? ACTIVE_STEPS : age;
  }

  /** Counts an attempt, and returns whether to {@link #renew} the bounds before it. */
  public boolean isDue(int rejections) {
    age += rejections == 0 ? 1 : 0;
    // One rejection is routine. More may mean that shorter steps do not help.
    return age >= (active ? ACTIVE_STEPS : IDLE_STEPS) || rejections % 4 == 2;
  }

  /** Returns the array that {@link #renew} expects the rate at which each state relaxes in. */
  public double[] relaxation() {
    Arrays.fill(memories, 0);
    return memories;
  }

  /** Works out the bounds at the start of the attempt in hand. */
  public void renew() {
    if (propagation == null) {
      propagation = new ErrorPropagation(frame.structure.formulas(frame.equations.derivatives()));
      inherited = new double[step.states];
      errors = new double[frame.layout.beforeStart(0)];
    }
    age = 0;
    active = false;
    for (int i = 0; i < step.states; i++) {
      memories[i] = 1 / memories[i];
      inherited[i] = -1;
    }
    step.statesAt(step.start, frame.values);
    dynamics.past.read(step.start, dynamics.past.cursors);
    frame.equations.derivatives().supply(frame.values);
    for (int link = 0; link < LONGEST_CHAIN && propagate(propagation); link++) {
      // Each round has found more states that are mostly noise, and pass it on.
    }
  }

  /** A state's bound is fixed once it governs the state, so that no loop can inflate it. */
  private boolean propagate(ErrorPropagation propagation) {
    for (int slot = 0; slot < errors.length; slot++) {
      int variable = frame.structure.variableOf(slot);
      boolean noisy = variable >= 0 && variable < step.states && inherited[variable] > 0;
      errors[slot] = Math.ulp(frame.values[slot]) + (noisy ? inherited[variable] : 0);
      int algebraic = frame.structure.supplied.algebraic(variable);
      Courses courses = dynamics.past.courses;
      errors[slot] += algebraic >= 0 && courses != null ? courses.noise(algebraic) : 0;
    }
    Sliding sliding = dynamics.sliding;
    for (int side = -1; side <= (sliding.active() ? 1 : -1); side += 2) {
      sliding.takeSides(side);
      propagation.evaluate(frame.values, errors);
      for (int i = 0; i < step.states; i++) {
        if (inherited[i] < 0) {
          rates[i] = Math.max(side < 0 ? 0 : rates[i], propagation.error(i));
        }
      }
    }
    sliding.takeSides(0);
    boolean found = false;
    for (int i = 0; i < step.states; i++) {
      double size = Math.abs(step.coefficients[0][i]) + step.size * Math.abs(step.slope[i]);
      double own = rates[i] * Math.min(step.size, memories[i]);
      double allowed = frame.settings.relativeTolerance() * Math.abs(step.coefficients[0][i]);
      active |= own > Double.MIN_NORMAL && MAGNIFICATION * own > NOTICEABLE * allowed;
      // A state may be exactly zero only because its terms have yet to differ by a rounding step.
      boolean noisy = size > 0 ? MAGNIFICATION * own > allowed : own > Double.MIN_NORMAL;
      if (inherited[i] < 0 && noisy) {
        inherited[i] = own;
        found = true;
      }
    }
    return found;
  }

  public void transfer(Transfer transfer) {
    age = transfer.index(age);
    active = transfer.flag(active);
    transfer.numbers(rates);
    transfer.numbers(memories);
  }
}

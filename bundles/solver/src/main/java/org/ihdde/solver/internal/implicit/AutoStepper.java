package org.ihdde.solver.internal.implicit;

import java.util.function.DoubleSupplier;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.past.Step;
import org.ihdde.solver.internal.step.ExplicitStepper;
import org.ihdde.solver.internal.step.Stepper;
import org.ihdde.solver.internal.step.Tableau;
import org.jspecify.annotations.Nullable;

/**
 * Starts explicit, and changes to Radau IIA and back as stiffness comes and goes. A score counts
 * the steps that speak for a change. Nothing implicit is created, or even loaded, before the first
 * change.
 */
public final class AutoStepper implements Stepper {
  /** While nothing speaks for a change, only one step in this many is examined. */
  private static final int TEST_INTERVAL = 4;

  /** An explicit step that uses less of its region of stability is not held down by it. */
  private static final double LEAST_STABILITY_SHARE = 0.08;

  /**
   * Radau's step can be about this many times the explicit one, divided by the latter's curvature.
   */
  private static final double RADAU_STEP_GAIN = 0.3;

  /** At this share the curvature may be the method's own ringing, which is weak evidence. */
  private static final double STABILITY_BOUNDARY = 0.8;

  /**
   * A rejected first step this far outside its region of stability ends the explicit start, before
   * that can set off a fast oscillation which any method would then have to follow.
   */
  private static final double FAR_UNSTABLE = 8;

  /** A step that bends no state by more than this is held down by a motion too small to see. */
  private static final double NEARLY_STRAIGHT = 0.004;

  /** That is weak evidence, and counts only with more than so many steps to go. */
  private static final double MANY_STEPS = 5000;

  /** A change does not pay with fewer evaluations than this to go. */
  private static final double LITTLE_WORK = 600;

  /** An explicit step takes more only if a short delay has it repeated many times. */
  private static final int MANY_EVALUATIONS = 100;

  /**
   * With few states Radau costs little more than an explicit method, and is far more accurate. It
   * stays through this many steps without stiffness, divided by the number of states.
   */
  private static final int STAY_STEPS = 256;

  /**
   * Explicit steps are cheaper while the step times the fastest rate is below this plus the number
   * of states, up to a limit: the linear algebra grows with them, until sparsity caps it.
   */
  private static final int NOT_STIFF = 2;

  private static final int MOST_NOT_STIFF = 20;

  /** At this many times that bound, Radau has clearly paid. */
  private static final double CLEAR_GAIN = 10;

  /**
   * A gain of this, plus one for so many states, is weak evidence for Radau. It pays where it
   * lasts, but not in the short rests of a spiking neuron.
   */
  private static final double MODEST_GAIN = 2.5;

  private static final double STATES_PER_GAIN = 40;

  /** A step this many resolutions of time long is about to end the run. */
  private static final double LAST_RESORT_RESOLUTIONS = 1e3;

  /**
   * The scores from a step that is stiff and smooth, from weak evidence, and from a slow iteration.
   */
  private static final int STIFF_STEP_SCORE = 16;

  private static final int WEAK_SCORE = STIFF_STEP_SCORE / 4;
  private static final int SLOW_ITERATION_SCORE = 3 * STIFF_STEP_SCORE;

  /** The score that a change to Radau needs at first, and at most. */
  private static final int LEAST_SWITCH_SCORE = 4 * STIFF_STEP_SCORE;

  private static final int MOST_SWITCH_SCORE = 1 << 16;

  private final Dynamics dynamics;
  private final Frame frame;
  private final Step step;
  private final int breakEven;
  private final ExplicitStepper explicit;
  private @Nullable RadauStepper radau;
  private Stepper active;

  private int countdown = TEST_INTERVAL;
  private int score;
  private int switchScore = LEAST_SWITCH_SCORE;

  /** The size of the last attempt. */
  private double size;

  /** How much of their stability the last explicit steps could use; little at tight tolerances. */
  private double explicitReach = 1;

  /** Whether Radau has clearly paid since the last change to it. */
  private boolean paid;

  /** Whether no step has been accepted since the last instant. */
  private boolean fresh = true;

  /** The step that the explicit method has asked for last. */
  private double asked;

  public AutoStepper(Dynamics dynamics) {
    this.dynamics = dynamics;
    frame = dynamics.frame;
    step = dynamics.past.step;
    breakEven = Math.min(NOT_STIFF + step.states, MOST_NOT_STIFF);
    explicit = new ExplicitStepper(dynamics);
    active = explicit;
  }

  private RadauStepper radau() {
    if (radau == null) {
      radau = new RadauStepper(dynamics);
    }
    return radau;
  }

  @Override
  public double propose(double room) {
    if (score
        >= (active == explicit ? switchScore : STAY_STEPS / (step.states + 1) + TEST_INTERVAL)) {
      change();
    }
    asked = active.propose(room);
    return asked;
  }

  private void change() {
    score = 0;
    countdown = TEST_INTERVAL;
    if (active == explicit) {
      paid = false;
      radau().startWith(size);
      active = radau();
    } else {
      switchScore = paid ? LEAST_SWITCH_SCORE : Math.min(4 * switchScore, MOST_SWITCH_SCORE);
      explicit.startWith(size);
      active = explicit;
    }
  }

  @Override
  public Outcome attempt() {
    long before = dynamics.work.evaluations;
    Outcome outcome = active.attempt();
    size = step.size;
    if (active == explicit
        && fresh
        && outcome == Outcome.REJECTED
        && isFarUnstable(dynamics.work.evaluations - before)) {
      change();
      dynamics.work.rejections++;
      dynamics.past.aimAt(step.end);
      outcome = active.attempt();
    } else if (active == explicit) {
      watchExplicit(outcome, dynamics.work.evaluations - before);
    } else if (outcome == Outcome.ACCEPTED && --countdown <= 0) {
      countdown = TEST_INTERVAL;
      watchRadau();
    }
    fresh &= outcome != Outcome.ACCEPTED;
    return outcome;
  }

  private void watchExplicit(Outcome outcome, long evaluations) {
    if (explicit.unsettled() || evaluations > MANY_EVALUATIONS) {
      explicitReach = 1;
      score += farToGo(evaluations) ? SLOW_ITERATION_SCORE : 0;
    } else if (outcome == Outcome.ACCEPTED && (score > 0 || --countdown <= 0)) {
      countdown = TEST_INTERVAL;
      score = Math.max(0, score + (farToGo(evaluations) ? weighStiffness() : -STIFF_STEP_SCORE));
    }
    boolean lastResort = size < LAST_RESORT_RESOLUTIONS * frame.resolution(step.start);
    if (outcome == Outcome.REJECTED && lastResort) {
      score = switchScore;
    }
  }

  private boolean isFarUnstable(long evaluations) {
    double share = explicit.stiffness();
    return switchScore == LEAST_SWITCH_SCORE
        && share > FAR_UNSTABLE
        && (frame.stop - step.start) * (double) evaluations * share > LITTLE_WORK * size;
  }

  private boolean farToGo(long evaluations) {
    return (frame.stop - step.end) * (double) evaluations > LITTLE_WORK * size;
  }

  private int weighStiffness() {
    double share = explicit.stiffness();
    explicitReach =
        share < STABILITY_BOUNDARY
            ? Math.max(LEAST_STABILITY_SHARE, share) / STABILITY_BOUNDARY
            : 1;
    double gain = share > LEAST_STABILITY_SHARE ? RADAU_STEP_GAIN * share / curvature() : 0;
    if (gain > breakEven) {
      return STIFF_STEP_SCORE;
    }
    // The estimate of the stiffness can miss an oscillation, which passes between unlike states.
    if (size >= asked * 0.999 && frame.stop - step.end > MANY_STEPS * size && isNearlyStraight()) {
      return STIFF_STEP_SCORE;
    }
    boolean modest = gain > MODEST_GAIN + step.states / STATES_PER_GAIN;
    return modest || share > STABILITY_BOUNDARY ? WEAK_SCORE : -WEAK_SCORE;
  }

  private boolean isNearlyStraight() {
    double[][] c = step.coefficients;
    boolean bends = false;
    for (int i = 0; i < step.states; i++) {
      double bend = Math.abs(c[2][i]);
      if (bend > NEARLY_STRAIGHT * Math.abs(c[1][i])) {
        return false;
      }
      bends |= bend > 0;
    }
    return bends;
  }

  /** Returns the step's second-order term relative to its first. */
  private double curvature() {
    double[][] c = step.coefficients;
    double relative = frame.settings.relativeTolerance();
    double first = 0;
    double second = 0;
    for (int i = 0; i < step.states; i++) {
      double weight =
          1
              / (dynamics.scales.floors[i] / relative
                  + Math.abs(c[0][i])
                  + (dynamics.scales.automatic ? Math.abs(c[1][i]) : 0));
      first += weight * Math.abs(c[1][i]);
      second += weight * Math.abs(c[2][i]);
    }
    return second / first;
  }

  private void watchRadau() {
    double gain = size * radau().fastestRate(size) / (explicitReach * breakEven);
    if (gain < CLEAR_GAIN) {
      score = Math.max(0, score + (gain < 1 ? TEST_INTERVAL : -TEST_INTERVAL));
    } else {
      score = 0;
      paid = true;
    }
  }

  @Override
  public double mustEndAt(DoubleSupplier crossing) {
    return active.mustEndAt(crossing);
  }

  @Override
  public void limit(double longest) {
    size = Math.min(size, longest);
    active.limit(longest);
  }

  @Override
  public void relaxation(double[] rates) {
    active.relaxation(rates);
  }

  @Override
  public int worstState() {
    return active.worstState();
  }

  @Override
  public Tableau tableau() {
    return active.tableau();
  }

  @Override
  public double[][] stageSlopes() {
    return active.stageSlopes();
  }

  @Override
  public boolean continueSmoothly() {
    return active.continueSmoothly();
  }

  @Override
  public void restart(int order) {
    fresh = true;
    active.restart(order);
  }

  @Override
  public void transfer(Transfer transfer) {
    countdown = transfer.index(countdown);
    score = transfer.index(score);
    switchScore = transfer.index(switchScore);
    size = transfer.number(size);
    explicitReach = transfer.number(explicitReach);
    paid = transfer.flag(paid);
    fresh = transfer.flag(fresh);
    explicit.transfer(transfer);
    if (transfer.flag(radau != null)) {
      radau().transfer(transfer);
    }
    active = transfer.flag(active == explicit) ? explicit : radau();
  }
}

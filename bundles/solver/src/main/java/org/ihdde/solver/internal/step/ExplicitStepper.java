package org.ihdde.solver.internal.step;

import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.past.Cursor;
import org.ihdde.solver.internal.past.Past;
import org.ihdde.solver.internal.past.Step;

/**
 * Dormand and Prince's methods of order 5 and 8. The lower order serves loose tolerances, and steps
 * that discontinuities keep short anyway. A step that is longer than a delay is repeated until it
 * agrees with the polynomial that it read.
 */
public final class ExplicitStepper implements Stepper {
  /** The highest order that it uses. */
  public static final int ORDER = 8;

  /** Tolerances above this one are met more cheaply by order 5. */
  private static final double LOOSE = 2e-4;

  private static final double SAFETY = 0.75;
  private static final double MOST_GROWTH = 8;
  private static final double FAR_GROWTH = 1e6;
  private static final double MOST_SHRINKAGE = 0.1;

  /** Order 5 estimates its error as about this share of the solution's fifth Taylor term. */
  private static final double FIFTH_TERM_SHARE = 0.1;

  /** A step must be this many delays long to pay for being repeated. */
  private static final double WORTHWHILE_OVERLAP = 3;

  private static final int MOST_SWEEPS = 10;
  private static final int MOST_EXACT_SWEEPS = 200;
  private static final double SWEEP_TOLERANCE = 0.05;

  private static final long ONE = Double.doubleToRawLongBits(1);

  private final Dynamics dynamics;
  private final Past past;
  private final Step step;
  private final Tolerance tolerance;
  private final ExplicitSweep sweep;
  private final boolean lowOrderOnly;
  private final boolean neutral;
  private final double shortestLag;
  private final double[] middle;
  private final double[] increment;

  private final ExplicitPair lowPair;
  private ExplicitPair pair;

  /** The step that the highest order in use can take, or 0 before the first. */
  private double proposal;

  /** The step that order 5 can take, or 0 if that is unknown. */
  private double lowProposal;

  /**
   * The step that the last accepted one of order 8 should have been, or 0 after a discontinuity.
   */
  private double lastIdeal;

  private boolean rejected;
  private boolean unsettled;

  public ExplicitStepper(Dynamics dynamics) {
    this.dynamics = dynamics;
    past = dynamics.past;
    step = past.step;
    tolerance = new Tolerance(dynamics);
    sweep = new ExplicitSweep(dynamics, tolerance);
    middle = new double[step.states];
    increment = new double[step.states];
    double shortest = Double.POSITIVE_INFINITY;
    for (Cursor cursor : past.driving) {
      if (cursor.lag > 0 && cursor.lag < shortest) {
        shortest = cursor.lag;
      }
    }
    neutral = past.neutral();
    shortestLag = shortest;
    lowPair = tolerance.fixedStep ? DormandPrince.UNIFORM_ORDER_5 : DormandPrince.ORDER_5;
    pair = lowPair;
    lowOrderOnly = tolerance.fixedStep || tolerance.relative > LOOSE;
  }

  @Override
  public double propose(double room) {
    if (proposal == 0) {
      proposal = FirstStep.estimate(dynamics, tolerance, lowOrderOnly ? 5 : ORDER, room);
    }
    double size = proposal;
    if (size > shortestLag && Math.min(size, room) < WORTHWHILE_OVERLAP * shortestLag) {
      size = shortestLag;
    }
    if (lowOrderOnly) {
      return size;
    }
    boolean low = Math.min(size, room) <= lowProposal;
    pair = low ? lowPair : DormandPrince.ORDER_8;
    return low ? Math.min(size, lowProposal) : size;
  }

  /** Makes the next step start from this size, as when another stepper hands over. */
  public void startWith(double size) {
    proposal = size;
    lowProposal = 0;
    lastIdeal = 0;
    rejected = false;
  }

  @Override
  public Outcome attempt() {
    unsettled = false;
    double error = sweep.advance(pair);
    boolean hopeless = !tolerance.fixedStep && error > 1 && !past.overlapped();
    if (Double.isNaN(error) || !(hopeless || sweep.interpolate(pair))) {
      past.aimAt(step.end);
      sweep.revisitFailure(pair);
      return Outcome.NOT_FINITE;
    }
    if (!hopeless && past.overlapped()) {
      error = repeatSweeps();
      unsettled = error == Double.POSITIVE_INFINITY;
    }
    if (tolerance.fixedStep) {
      return error < Double.POSITIVE_INFINITY ? Outcome.ACCEPTED : Outcome.REJECTED;
    }
    if (error <= 1) {
      error = Math.max(error, sweep.defect());
      if (Double.isNaN(error)) {
        return Outcome.NOT_FINITE;
      }
    }
    adapt(error);
    return rejected ? Outcome.REJECTED : Outcome.ACCEPTED;
  }

  /** Returns the error once the polynomial has settled, or infinity if it does not. */
  private double repeatSweeps() {
    double goal = tolerance.fixedStep ? Frame.ROUNDING / tolerance.relative : SWEEP_TOLERANCE;
    int most = tolerance.fixedStep || neutral ? MOST_EXACT_SWEEPS : MOST_SWEEPS;
    double lastChange = Double.POSITIVE_INFINITY;
    double earlierChange = Double.POSITIVE_INFINITY;
    for (int count = 1; count < most; count++) {
      polynomialChange();
      double error = sweep.advance(pair);
      if (Double.isNaN(error) || !sweep.interpolate(pair)) {
        break;
      }
      double change = polynomialChange();
      boolean hopeless = !tolerance.fixedStep && error > 2 + 10 * change;
      if (change <= goal || hopeless) {
        return error;
      }
      if (change >= earlierChange) {
        // Rounding errors end the progress a little above the goal.
        return change <= 1e3 * Frame.ROUNDING / tolerance.relative
            ? error
            : Double.POSITIVE_INFINITY;
      }
      earlierChange = lastChange;
      lastChange = change;
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Returns how far the polynomial's middle and end have moved since the last call. */
  private double polynomialChange() {
    double[][] c = step.coefficients;
    double largest = 0;
    for (int i = 0; i < middle.length; i++) {
      double bulge =
          (c[2][i] + c[3][i] / 2 + (c[4][i] + c[5][i] / 2 + (c[6][i] + c[7][i] / 2) / 4) / 4) / 4;
      double change = Math.abs(bulge - middle[i]) + Math.abs(c[1][i] - increment[i]);
      largest = Math.max(largest, change * sweep.weights[i]);
      middle[i] = bulge;
      increment[i] = c[1][i];
    }
    return largest;
  }

  private void adapt(double error) {
    boolean high = pair == DormandPrince.ORDER_8;
    double factor = SAFETY * exp(high ? -log(error) / ORDER : -log(error) / 5);
    boolean retried = rejected;
    rejected = error > 1;
    if (rejected) {
      double size = step.size * (unsettled ? 0.5 : Math.max(MOST_SHRINKAGE, factor));
      proposal = high || lowOrderOnly || unsettled ? size : proposal;
      lowProposal = high ? 0 : size;
      return;
    }
    double ideal = step.size * (high ? followTrend(factor) : factor);
    double longest = retried ? step.size : MOST_GROWTH * step.size;
    if (high || lowOrderOnly) {
      proposal = grow(ideal, longest, proposal);
      lowProposal = high ? lowOrderStep() : 0;
    } else {
      lowProposal = grow(ideal, longest, lowProposal);
      proposal = lowProposal > proposal ? lowProposal : proposal;
    }
  }

  /** A step that a discontinuity kept short says little against the longer one proposed before. */
  private static double grow(double ideal, double longest, double before) {
    double limit = longest > before ? longest : before;
    return ideal < limit ? ideal : limit;
  }

  /** Grows slowly, since a small error may be luck, and expects shrinking to go on. */
  private double followTrend(double factor) {
    double ideal = (factor < FAR_GROWTH ? factor : FAR_GROWTH) * step.size;
    double trend = lastIdeal > 0 ? ideal / lastIdeal : 1;
    lastIdeal = ideal;
    long change = log(trend > 0.5 ? trend : 0.5);
    // Which way the steps go is hard to predict, so a mask takes the place of a branch.
    long fall = change & (change >> 63);
    return factor * exp(fall / 4 - (change - fall) / 2);
  }

  /** Estimates from the polynomial of order 8 what step order 5 could take. */
  private double lowOrderStep() {
    double error = FIFTH_TERM_SHARE * tolerance.norm(step.coefficients[5], sweep.weights);
    return SAFETY * step.size * exp(-log(error > 1 ? error : 1) / 4);
  }

  /**
   * Takes the bits of a number for its logarithm, which gives roots to within a few per cent. The
   * next step waits for its size, and exact roots would be a tenth of a small model's time.
   */
  private static long log(double x) {
    return Double.doubleToRawLongBits(x) - ONE;
  }

  private static double exp(long log) {
    return Double.longBitsToDouble(log + ONE);
  }

  /**
   * Returns how much of the region of stability the last accepted step used; near 1 it is stiff.
   */
  public double stiffness() {
    return sweep.stiffness(pair) / pair.stabilityLimit;
  }

  /** Returns whether the last attempt overlapped a delay, and its repetitions did not settle. */
  public boolean unsettled() {
    return unsettled;
  }

  @Override
  public void limit(double size) {
    proposal = proposal == 0 ? size : Math.min(proposal, size);
    lowProposal = Math.min(lowProposal, size / 2);
  }

  @Override
  public int worstState() {
    return sweep.worstState();
  }

  @Override
  public Tableau tableau() {
    return pair.tableau;
  }

  @Override
  public double[][] stageSlopes() {
    return sweep.stageSlopes();
  }

  @Override
  public boolean continueSmoothly() {
    System.arraycopy(sweep.endSlope, 0, step.slope, 0, step.states);
    return true;
  }

  @Override
  public void restart(int order) {
    tolerance.restart();
    lastIdeal = 0;
    rejected = false;
  }

  @Override
  public void transfer(Transfer transfer) {
    boolean high = transfer.flag(pair == DormandPrince.ORDER_8);
    pair = high ? DormandPrince.ORDER_8 : lowPair;
    proposal = transfer.number(proposal);
    lowProposal = transfer.number(lowProposal);
    lastIdeal = transfer.number(lastIdeal);
    rejected = transfer.flag(rejected);
    transfer.numbers(sweep.endSlope, 0, step.states);
  }
}

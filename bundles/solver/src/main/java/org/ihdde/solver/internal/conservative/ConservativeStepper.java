package org.ihdde.solver.internal.conservative;

import java.util.Arrays;
import org.ihdde.solver.SolverException;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.past.Polynomials;
import org.ihdde.solver.internal.past.Step;
import org.ihdde.solver.internal.step.Stepper;
import org.ihdde.solver.internal.step.Tableau;
import org.ihdde.solver.spi.Equations;

/**
 * The conservative integrator of Hirani, Wan and Wojtalewicz. The states at any time within a step
 * are those of a shorter step, so the driver's search for a crossing solves their equations (2.2)
 * and (2.3), which is Mannshardt's transition scheme.
 */
public final class ConservativeStepper implements Stepper {
  /** The midpoint rule, with a cubic through the slopes at both ends. */
  private static final Tableau TABLEAU =
      new Tableau(
          2,
          new double[] {0, 0.5, 1},
          new double[][] {{0, 0, 0}, {0, 0.5, 0}, {0, 1, 0}},
          new double[][] {
            {0, 0, 0}, {0, 1, 0}, {1, -1, 0}, {-1, 2, -1},
            {0, 0, 0}, {0, 0, 0}, {0, 0, 0}, {0, 0, 0}
          });

  /** On this share of a step the cubic is as good as a step of its own. */
  private static final double NEGLIGIBLE = 1e-9;

  private final Dynamics dynamics;
  private final Step step;
  private final int n;
  private final Chord chord;
  private final MultiplierScheme scheme;
  private final Transversality transversality;
  private final double[][] slopes;
  private final double[] increments;
  private final double[] basis = new double[Polynomials.TERMS];

  /** Whether the step in hand starts a smooth piece, and whether the states jumped there. */
  private boolean startsPiece = true;

  private boolean jumped = true;

  /**
   * Creates the stepper.
   *
   * @throws IllegalArgumentException if the model or the settings are outside the method's class
   */
  public ConservativeStepper(Dynamics dynamics) {
    refuseUnsuitable(dynamics.frame);
    this.dynamics = dynamics;
    step = dynamics.past.step;
    n = step.states;
    chord = new Chord(dynamics);
    scheme = new MultiplierScheme(dynamics, chord);
    transversality = new Transversality(dynamics);
    slopes = new double[][] {step.slope, new double[n], dynamics.newSlopes()};
    increments = new double[n];
  }

  private static void refuseUnsuitable(Frame frame) {
    Equations equations = frame.equations;
    if (!equations.delays().isEmpty()) {
      throw new IllegalArgumentException(
          "the method `conservative` cannot solve a model with a delay: "
              + equations.delays().get(0).origin());
    }
    if (equations.conserved().isEmpty()) {
      throw new IllegalArgumentException(
          "the method `conservative` needs a `conserved` quantity, and the model `"
              + equations.name()
              + "` declares none");
    }
    if (frame.settings.step().isEmpty()) {
      throw new IllegalArgumentException("the method `conservative` needs a fixed step (--step)");
    }
  }

  @Override
  public double propose(double room) {
    return room;
  }

  @Override
  public Outcome attempt() {
    double nominal = dynamics.frame.settings.step().orElseThrow();
    transversality.examine(!jumped);
    if (startsPiece) {
      chord.begin();
      chord.takeLevels();
      chord.start.check(step.slope, nominal);
    }
    Arrays.fill(increments, 0);
    Outcome outcome = scheme.solve(step.end, increments);
    if (outcome != Outcome.ACCEPTED) {
      return outcome;
    }
    chord.accept();
    double[][] c = step.coefficients;
    for (int i = 0; i < n; i++) {
      dynamics.frame.values[i] = c[0][i] + increments[i];
    }
    chord.end.evaluate(step.end);
    dynamics.evaluate(step.end, slopes[2]);
    for (int i = 0; i < n; i++) {
      if (!Double.isFinite(slopes[2][i])) {
        return Outcome.NOT_FINITE;
      }
      slopes[1][i] = increments[i] / step.size;
      c[1][i] = increments[i];
      c[2][i] = step.size * step.slope[i] - increments[i];
      c[3][i] = (increments[i] - step.size * slopes[2][i]) - c[2][i];
    }
    chord.end.check(slopes[2], nominal);
    step.polynomialChanged();
    return Outcome.ACCEPTED;
  }

  @Override
  public void statesAt(Step step, double t, double[] out) {
    double theta = (t - step.start) / step.size;
    if (theta <= NEGLIGIBLE || theta == 1) {
      step.statesAt(t, out);
      return;
    }
    double[][] c = step.coefficients;
    Polynomials.basis(theta, false, basis);
    for (int i = 0; i < n; i++) {
      increments[i] = basis[1] * c[1][i] + basis[2] * c[2][i] + basis[3] * c[3][i];
    }
    if (scheme.solve(t, increments) != Outcome.ACCEPTED) {
      throw new SolverException(
          Reason.UNSUITABLE_METHOD,
          step.start,
          "no part of the step up to t = "
              + t
              + " keeps the conserved quantities; shorten the step",
          null);
    }
    for (int i = 0; i < n; i++) {
      out[i] = c[0][i] + increments[i];
    }
  }

  @Override
  public void limit(double size) {
    // The driver keeps the fixed step.
  }

  @Override
  public int worstState() {
    return scheme.worst;
  }

  @Override
  public Tableau tableau() {
    return TABLEAU;
  }

  @Override
  public double[][] stageSlopes() {
    return slopes;
  }

  @Override
  public boolean continueSmoothly() {
    startsPiece = false;
    jumped = false;
    chord.advance();
    return false;
  }

  @Override
  public void restart(int order) {
    startsPiece = true;
    jumped = order == 0;
  }

  @Override
  public void transfer(Transfer transfer) {
    startsPiece = transfer.flag(startsPiece);
    jumped = transfer.flag(jumped);
    chord.transfer(transfer);
    transversality.transfer(transfer);
  }
}

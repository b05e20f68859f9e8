package org.ihdde.solver.internal.run;

import java.util.Arrays;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.observer.RunObserver;
import org.ihdde.solver.internal.past.Polynomials;
import org.ihdde.solver.internal.past.Step;
import org.ihdde.solver.internal.step.Tableau;
import org.ihdde.solver.internal.surface.SwitchingSurfaces;

/**
 * Takes a short straight step where no stepper can: off a start that is 0 / 0, up to a switch
 * beyond which the held branch is undefined, and through a blow-up to a switch.
 */
final class StraightSteps {
  private static final Tableau EULER =
      new Tableau(
          1,
          new double[1],
          new double[1][1],
          new double[][] {{0}, {1}, {0}, {0}, {0}, {0}, {0}, {0}});

  /** For a step that is too short to change the sensitivities. */
  private static final Tableau NO_STAGES =
      new Tableau(0, new double[0], new double[0][], new double[Polynomials.TERMS][0]);

  private final Dynamics dynamics;
  private final Frame frame;
  private final Step step;
  private final SwitchingSurfaces surfaces;
  private final RunObserver observer;

  StraightSteps(Dynamics dynamics, SwitchingSurfaces surfaces, RunObserver observer) {
    this.dynamics = dynamics;
    this.surfaces = surfaces;
    this.observer = observer;
    frame = dynamics.frame;
    step = dynamics.past.step;
  }

  /** Makes the step in hand one that gets away from a singular start. */
  void launch(double latest) {
    followSlope(Math.min(latest, step.start + dynamics.launchLength()));
    observer.review(NO_STAGES, new double[0][]);
  }

  /**
   * Makes the step in hand pass a kink at which a state leaves zero, if that can be why no step
   * meets its relative tolerance. Returns whether it did.
   */
  boolean leaveZero(int state, double latest) {
    if (step.states == 0 || !dynamics.scales.automatic) {
      return false;
    }
    double size =
        Math.abs(step.coefficients[0][state])
            + dynamics.launchLength() * Math.abs(step.slope[state]);
    boolean atZero = size <= Frame.ROUNDING * dynamics.scales.peak(state);
    if (atZero) {
      launch(latest);
    }
    return atZero;
  }

  /**
   * Makes the step in hand reach well beyond one that has failed, and returns true, if that is so
   * short that a straight line is within the tolerance.
   */
  boolean bridge(double failed, double latest) {
    double size = Math.min(RunThresholds.BRIDGE * failed, latest - step.start);
    boolean slight = size <= RunThresholds.LONGEST_BRIDGE * frame.span(step.start);
    for (int i = 0; i < step.states; i++) {
      double allowed =
          dynamics.scales.absolute(i)
              + frame.settings.relativeTolerance() * Math.abs(step.coefficients[0][i]);
      slight &= size * Math.abs(step.slope[i]) <= RunThresholds.BRIDGE_TOLERANCE * allowed;
    }
    if (!slight && failed > 16 * frame.resolution(step.start)) {
      return false;
    }
    followSlope(Math.min(latest, step.start + size));
    return true;
  }

  /** Learns that the bridge has been taken. */
  void acceptBridge() {
    observer.review(EULER, new double[][] {step.slope});
  }

  /** Makes the step in hand follow a blow-up past a switch, and returns whether there is one. */
  boolean passBlowUp(int leading, double latest) {
    // The sensitivities blow up with the solution.
    if (observer != RunObserver.NONE || step.states == 0) {
      return false;
    }
    double size = dynamics.launchLength();
    dynamics.past.aimAt(step.start);
    double[] beyond = new BlowUp(dynamics, surfaces).pastSwitch(leading, size);
    if (beyond == null) {
      return false;
    }
    followSlope(Math.min(latest, step.start + size));
    for (int i = 0; i < step.states; i++) {
      step.coefficients[1][i] = beyond[i] - step.coefficients[0][i];
    }
    step.polynomialChanged();
    return true;
  }

  private void followSlope(double end) {
    dynamics.past.aimAt(end);
    for (int term = 2; term < Polynomials.TERMS; term++) {
      Arrays.fill(step.coefficients[term], 0);
    }
    for (int i = 0; i < step.states; i++) {
      step.coefficients[1][i] = step.size * step.slope[i];
    }
    step.polynomialChanged();
  }
}

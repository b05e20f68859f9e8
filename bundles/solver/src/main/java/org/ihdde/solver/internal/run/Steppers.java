package org.ihdde.solver.internal.run;

import org.ihdde.solver.Method;
import org.ihdde.solver.Settings;
import org.ihdde.solver.internal.conservative.ConservativeStepper;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.implicit.AutoStepper;
import org.ihdde.solver.internal.implicit.CorrectedStepper;
import org.ihdde.solver.internal.implicit.RadauStepper;
import org.ihdde.solver.internal.step.ExplicitStepper;
import org.ihdde.solver.internal.step.Stepper;

/** Knows the stepper behind each method. */
final class Steppers {
  private Steppers() {}

  /** Returns the highest order that the settings' method will use. */
  static int highestOrder(Settings settings) {
    return switch (settings.method()) {
      // Delays read Radau's polynomial, whose error is of order 8 at most.
      case AUTO, EXPLICIT, RADAU -> settings.step().isPresent() ? 5 : ExplicitStepper.ORDER;
      case GAUSS2, CONSERVATIVE -> 2;
      case RADAU3 -> 3;
      case LOBATTO4 -> 4;
    };
  }

  /**
   * Returns the stepper for a run's settings.
   *
   * @throws IllegalArgumentException if the method does not suit the problem or the settings
   */
  static Stepper create(Dynamics dynamics) {
    Settings settings = dynamics.frame.settings;
    return switch (settings.method()) {
      case AUTO ->
          settings.step().isPresent() ? new ExplicitStepper(dynamics) : new AutoStepper(dynamics);
      case EXPLICIT -> new ExplicitStepper(dynamics);
      case RADAU ->
          settings.step().isPresent()
              ? new CorrectedStepper(dynamics, Method.RADAU)
              : new RadauStepper(dynamics);
      case GAUSS2, RADAU3, LOBATTO4 -> new CorrectedStepper(dynamics, settings.method());
      case CONSERVATIVE -> new ConservativeStepper(dynamics);
    };
  }
}

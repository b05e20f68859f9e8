package org.ihdde.solver.internal.step;

import org.ihdde.solver.Settings;
import org.ihdde.solver.internal.field.Dynamics;

/** Knows the stepper behind each method. */
public final class Steppers {
  private Steppers() {}

  /** Returns the highest order that the settings' method will use. */
  public static int highestOrder(Settings settings) {
    return settings.step().isPresent() ? 5 : ExplicitStepper.ORDER;
  }

  /**
   * Returns the stepper for a run's settings.
   *
   * @throws IllegalArgumentException if the method does not suit the problem or the settings
   */
  public static Stepper create(Dynamics dynamics) {
    return switch (dynamics.frame.settings.method()) {
      case AUTO, EXPLICIT -> new ExplicitStepper(dynamics);
      default -> throw new IllegalArgumentException("this method is not available");
    };
  }
}

package org.ihdde.benchmarks;

import java.util.Arrays;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;

/**
 * A model on which solvers are compared, with the exact or published values of its first states.
 */
public enum Contest {
  MACKEY_GLASS_LONG("mackey-glass-long", 1, 1.0104431117001),
  LOGARITHMIC_LAG("logarithmic-lag", 1, 40.361728304672816),
  ROBERTSON("robertson", 1e-5, 2.08929059712e-3, 8.3536874368e-7, 0.9979098740341),
  OREGONATOR("oregonator", 1e-9, 2.749853016018e-10, 3.559048986814e-7),
  BALL("ball", 1, ballHeight()),
  TWO_SPRINGS("two-springs", 1, 1.413695725173);

  static final double GRAVITY = 9.81;
  static final double RESTITUTION = 0.995;
  static final double BALL_STOP = 100;

  final String model;

  /** The absolute tolerance for a relative one of 1. */
  private final double absolute;

  @SuppressWarnings("ImmutableEnumChecker") // It is only read.
  private final double[] reference;

  Contest(String model, double absolute, double... reference) {
    this.model = model;
    this.absolute = absolute;
    this.reference = reference;
  }

  private static double ballHeight() {
    double speed = Math.sqrt(2 * GRAVITY);
    double left = BALL_STOP - speed / GRAVITY;
    for (speed *= RESTITUTION; left > 2 * speed / GRAVITY; speed *= RESTITUTION) {
      left -= 2 * speed / GRAVITY;
    }
    return left * (speed - GRAVITY * left / 2);
  }

  Problem compile() {
    if (this != BALL) {
      return Sources.reference(model);
    }
    return Sources.text(
        "model Ball time 0 .. "
            + BALL_STOP
            + " state h = 1 state v = 0 h' = v v' = -"
            + GRAVITY
            + " when h < 0 { v := -"
            + RESTITUTION
            + " * v }");
  }

  /** Returns whether the model has no delay, so that an ODE solver can take it. */
  boolean ordinary() {
    return this == BALL || this == TWO_SPRINGS;
  }

  Settings settings(double tolerance) {
    return Settings.DEFAULT.withTolerances(tolerance, absolute * tolerance);
  }

  double[] solve(Problem problem, Settings settings) {
    Simulation run = Simulation.start(problem, settings);
    run.advanceTo(run.stopTime());
    double[] states = new double[reference.length];
    Arrays.setAll(states, run::value);
    return states;
  }

  /** Returns the largest relative error of the final states. */
  double error(double[] states) {
    double error = 0;
    for (int i = 0; i < reference.length; i++) {
      error = Math.max(error, Math.abs(states[i] / reference[i] - 1));
    }
    return error;
  }
}

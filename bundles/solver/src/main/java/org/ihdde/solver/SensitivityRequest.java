package org.ihdde.solver;

import java.util.List;

/** Which derivatives to compute, and how. Each {@code with} method returns a changed copy. */
public final class SensitivityRequest {
  private final List<String> variables;
  private final List<String> parameters;
  private double[] times = {};
  private boolean adjoint;
  private boolean errorControl = true;
  private boolean oneSided;

  /**
   * Asks for the total derivatives of final values, which allow for an end that moves with the
   * parameter, in forward mode with error control.
   *
   * @param variables states, discretes and outputs
   * @param parameters parameters; or states, discretes and inputs, for their start values
   */
  public SensitivityRequest(List<String> variables, List<String> parameters) {
    this.variables = List.copyOf(variables);
    this.parameters = List.copyOf(parameters);
  }

  private SensitivityRequest copy() {
    SensitivityRequest copy = new SensitivityRequest(variables, parameters);
    copy.times = times;
    copy.adjoint = adjoint;
    copy.errorControl = errorControl;
    copy.oneSided = oneSided;
    return copy;
  }

  /** Asks for derivatives at fixed times instead, which must not decrease. */
  public SensitivityRequest withTimes(double... times) {
    for (int i = 0; i < times.length; i++) {
      if (!Double.isFinite(times[i]) || (i > 0 && times[i] < times[i - 1])) {
        throw new IllegalArgumentException("the times must be finite and must not decrease");
      }
    }
    SensitivityRequest copy = copy();
    copy.times = times.clone();
    return copy;
  }

  /** Chooses the adjoint mode, whose cost grows with the values rather than the parameters. */
  public SensitivityRequest withAdjoint(boolean adjoint) {
    SensitivityRequest copy = copy();
    copy.adjoint = adjoint;
    return copy;
  }

  /** Chooses whether the steps also suit the derivatives, or the solution alone. */
  public SensitivityRequest withErrorControl(boolean errorControl) {
    SensitivityRequest copy = copy();
    copy.errorControl = errorControl;
    return copy;
  }

  /** Accepts a one-sided derivative, with a note, where the solution has a kink. */
  public SensitivityRequest withOneSided(boolean oneSided) {
    SensitivityRequest copy = copy();
    copy.oneSided = oneSided;
    return copy;
  }

  public List<String> variables() {
    return variables;
  }

  public List<String> parameters() {
    return parameters;
  }

  /** Returns the fixed times, or none for the final value. */
  public double[] times() {
    return times.clone();
  }

  public boolean adjoint() {
    return adjoint;
  }

  public boolean errorControl() {
    return errorControl;
  }

  public boolean oneSided() {
    return oneSided;
  }
}

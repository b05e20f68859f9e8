package org.ihdde.services;

import java.util.List;
import java.util.Optional;

/** Which derivatives to compute, and how. Each {@code with} method returns a changed copy. */
public final class SensitivityOptions {
  /** The total derivatives of the final values by all parameters, forward, with error control. */
  public static final SensitivityOptions DEFAULT =
      new SensitivityOptions(List.of(), Optional.empty(), false, true);

  private final List<String> parameters;
  private final Optional<Sampling> sampling;
  private final boolean adjoint;
  private final boolean errorControl;

  private SensitivityOptions(
      List<String> parameters, Optional<Sampling> sampling, boolean adjoint, boolean errorControl) {
    this.parameters = parameters;
    this.sampling = sampling;
    this.adjoint = adjoint;
    this.errorControl = errorControl;
  }

  /** Differentiates by these parameters, start values and arrays. None means all parameters. */
  public SensitivityOptions withParameters(List<String> names) {
    return new SensitivityOptions(List.copyOf(names), sampling, adjoint, errorControl);
  }

  /**
   * Asks for derivatives at fixed times. With {@link Sampling.Intervals}, which suits a plot, there
   * is a row just before and one just after each place where they may jump.
   */
  public SensitivityOptions withSampling(Sampling times) {
    return new SensitivityOptions(parameters, Optional.of(times), adjoint, errorControl);
  }

  /** Chooses the adjoint mode, whose cost grows with the values rather than the parameters. */
  public SensitivityOptions withAdjoint(boolean adjoint) {
    return new SensitivityOptions(parameters, sampling, adjoint, errorControl);
  }

  /** Chooses whether the steps also suit the derivatives, or the solution alone. */
  public SensitivityOptions withErrorControl(boolean errorControl) {
    return new SensitivityOptions(parameters, sampling, adjoint, errorControl);
  }

  public List<String> parameters() {
    return parameters;
  }

  public Optional<Sampling> sampling() {
    return sampling;
  }

  public boolean adjoint() {
    return adjoint;
  }

  public boolean errorControl() {
    return errorControl;
  }
}

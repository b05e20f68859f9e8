package org.ihdde.services;

import org.ihdde.services.internal.Checker;
import org.ihdde.services.internal.Differentiator;
import org.ihdde.services.internal.Exporter;
import org.ihdde.services.internal.Fitter;
import org.ihdde.services.internal.Guarantor;
import org.ihdde.services.internal.Simulator;
import org.ihdde.services.internal.Sweeper;

/** Supplies the services where there is no OSGi framework to do so. */
public final class Services {
  private Services() {}

  /** Returns the service that checks models. */
  public static CheckService check() {
    return new Checker();
  }

  /** Returns the service that solves models. */
  public static SimulationService simulation() {
    return new Simulator();
  }

  /** Returns the service that exports FMUs. */
  public static ExportService export() {
    return new Exporter();
  }

  /** Returns the service that differentiates solutions. */
  public static SensitivityService sensitivity() {
    return new Differentiator();
  }

  /** Returns the service that fits parameters to data. */
  public static FitService fit() {
    return new Fitter();
  }

  /** Returns the service that proves bounds. */
  public static GuaranteeService guarantee() {
    return new Guarantor();
  }

  /** Returns the service that solves models on a grid of values. */
  public static SweepService sweep() {
    return new Sweeper();
  }
}

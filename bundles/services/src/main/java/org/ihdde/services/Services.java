package org.ihdde.services;

import org.ihdde.services.internal.Checker;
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

  /** Returns the service that solves models on a grid of values. */
  public static SweepService sweep() {
    return new Sweeper();
  }
}

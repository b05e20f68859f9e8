package org.ihdde.verified.internal.enclosure;

import org.ihdde.verified.internal.hybrid.WatchedSurface;
import org.ihdde.verified.internal.number.Ball;

/**
 * The first zero of a surface in a step. Every solution in the tube crosses it in the window.
 *
 * @param bracket a span around the window in which the surface is strictly monotone
 * @param slope the surface's rate of change in the window, which is not zero
 */
record ProvenCrossing(WatchedSurface watch, TimeWindow bracket, TimeWindow window, Ball slope)
    implements RootIsolator.Outcome {
  @Override
  public Ball until() {
    return window.to();
  }
}

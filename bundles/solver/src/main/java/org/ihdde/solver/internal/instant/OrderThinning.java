package org.ihdde.solver.internal.instant;

import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.frame.Work;
import org.ihdde.solver.internal.past.BreakingPoint;
import org.ihdde.solver.internal.past.Tracking;

/**
 * Stops tracking the smoothest discontinuities while they alone set the steps. Those steps are
 * shorter than the tolerance asks, and on them a jump in a high derivative does not show.
 */
final class OrderThinning {
  private static final int WINDOW = 64;
  private static final double CROWDED = 1.25;
  private static final double SPARSE = 2;
  private static final int LEAST_ORDER = 4;

  private final Work work;
  private final int most;
  private final int least;
  private int highestOrder;
  private int instants;
  private long firstStep;

  /** With a fixed step nothing is thinned, since no error control would make up for it. */
  OrderThinning(Tracking tracking, Work work, boolean fixedStep) {
    this.work = work;
    most = tracking.highestOrder();
    least = fixedStep ? most : LEAST_ORDER + (tracking.structural() ? 1 : 0);
    highestOrder = most;
  }

  /** Returns the point as it is, or as one that has no children. */
  BreakingPoint filter(BreakingPoint point) {
    if (++instants == WINDOW) {
      double stepsEach = (double) (work.steps - firstStep) / WINDOW;
      int change = stepsEach < CROWDED ? -1 : stepsEach > SPARSE ? 1 : 0;
      highestOrder = Math.max(least, Math.min(most, highestOrder + change));
      instants = 0;
      firstStep = work.steps;
    }
    boolean dropped = point.order() >= highestOrder && point.order() < BreakingPoint.SMOOTH;
    return dropped ? point.withOrder(BreakingPoint.SMOOTH) : point;
  }

  void transfer(Transfer transfer) {
    highestOrder = transfer.index(highestOrder);
    instants = transfer.index(instants);
    firstStep = transfer.count(firstStep);
  }
}

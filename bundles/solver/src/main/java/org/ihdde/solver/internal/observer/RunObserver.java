package org.ihdde.solver.internal.observer;

import org.ihdde.solver.internal.step.Tableau;
import org.ihdde.solver.spi.Event;

/** Follows a run closely enough to differentiate it. */
public interface RunObserver {
  /** Follows nothing. */
  RunObserver NONE = new RunObserver() {};

  /**
   * Reviews a step that the stepper has accepted.
   *
   * @return the longest step that suits the observer; one shorter than this step rejects it
   */
  default double review(Tableau tableau, double[][] stageSlopes) {
    return Double.POSITIVE_INFINITY;
  }

  /** Learns that a surface's function turns round in the step in hand, this far from a level. */
  default void approaching(int surface, double time, double margin) {}

  /** Learns that the step in hand is about to become history. The frame holds its end. */
  default void committing() {}

  /** Learns that an instant begins. The frame and the slope still hold the limits from the left. */
  default void arriving() {}

  /** Learns that the branches have been settled, and no event has fired yet. */
  default void settled() {}

  /** Learns that the event with this serial number is about to fire with its latched values. */
  default void unlatching(Event.After trigger, long serial) {}

  /** Learns that an action is about to be evaluated on the frame. */
  default void firing(Event event) {}

  /** Learns that all is done at this instant, while delays that are zero still read the frame. */
  default void leaving(boolean stopped) {}

  /** Learns that the instant has become the breaking point with this number. */
  default void recorded(long point) {}
}

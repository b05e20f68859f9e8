package org.ihdde.fmu.runtime.internal;

import org.ihdde.solver.Snapshot;

/**
 * The whole state of an instance. Nothing changes its arrays.
 *
 * @param identity of the model that it belongs to
 * @param inputs what {@link Inputs#save()} returned
 */
@SuppressWarnings("ArrayRecordComponent")
record SavedState(String identity, Phase phase, double[] inputs, Progress progress) {
  sealed interface Progress {}

  /** Until the events at the start are final: what {@link Preparation#save()} returned. */
  record Preparing(double[] choices) implements Progress {}

  /**
   * After that.
   *
   * @param snapshot of the run before any events that are not final
   * @param time the master's
   * @param reached the solver's time after those events
   * @param beforeEvent whether the master has yet to handle a jump
   */
  record Running(Snapshot snapshot, double time, double reached, boolean beforeEvent)
      implements Progress {}
}

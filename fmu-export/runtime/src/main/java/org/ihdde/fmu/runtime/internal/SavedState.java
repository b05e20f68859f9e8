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

  /** Before the end of initialization: what {@link Preparation#save()} returned. */
  record Preparing(double[] choices) implements Progress {}

  /** After it: the fields of a {@link Run}. */
  record Running(Snapshot snapshot, double time, boolean beforeEvent) implements Progress {}
}

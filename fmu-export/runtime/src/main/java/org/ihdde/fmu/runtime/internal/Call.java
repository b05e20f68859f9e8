package org.ihdde.fmu.runtime.internal;

/** What C may ask of a {@link Bridge}, in the order of {@code Call} in {@code instance.h}. */
enum Call {
  OPEN(true),
  SET_UP(false),
  ENTER_INITIALIZATION(false),
  EXIT_INITIALIZATION(false),
  ENTER_EVENT_MODE(false),
  UPDATE_DISCRETE_STATES(false),
  ENTER_STEP_MODE(false),
  DO_STEP(false),
  REPORT(true),
  TERMINATE(false),
  RESET(false),
  GET(true),
  SET(false),
  SET_DERIVATIVES(false),
  GET_DERIVATIVES(true),
  SEED(true),
  GET_CHANGES(true),
  SAVE(true),
  RESTORE(false),
  FORGET(true),
  MEASURE(true),
  SERIALIZE(true),
  DESERIALIZE(true),
  NEXT_MESSAGE(true);

  /** Whether the run can go on after the call has been refused. */
  final boolean harmless;

  Call(boolean harmless) {
    this.harmless = harmless;
  }
}

package org.ihdde.fmu.runtime.internal;

/** The states of FMI's state machine. Serialized states hold their names. */
enum Phase {
  INSTANTIATED("before initialization"),
  INITIALIZATION("in initialization mode"),
  EVENT("in event mode"),
  STEP("in step mode"),
  /** The master is being asked for inputs, from within a step. */
  UPDATE("in an intermediate update"),
  /** The model has asked the master to terminate. */
  STOPPED("after the model has stopped the simulation"),
  TERMINATED("after termination"),
  FAILED("after an error; reset the instance or restore a state first");

  private final String when;

  Phase(String when) {
    this.when = when;
  }

  /** Returns the error for a call that is not allowed in this phase. */
  IllegalStateException refusal() {
    return new IllegalStateException("not allowed " + when);
  }
}

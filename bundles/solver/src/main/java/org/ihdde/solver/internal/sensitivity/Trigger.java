package org.ihdde.solver.internal.sensitivity;

import org.ihdde.solver.Origin;

/**
 * One reason why an instant comes when it does.
 *
 * @param index the switch, delay or event; unused for inputs
 * @param clock the row with the derivative of its time
 * @param jumps whether anything can jump because of it
 */
record Trigger(Kind kind, int index, int clock, boolean jumps, Origin origin) {
  enum Kind {
    SWITCH,
    DELAY,
    INPUT,
    EVENT
  }
}

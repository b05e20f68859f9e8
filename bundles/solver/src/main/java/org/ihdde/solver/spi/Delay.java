package org.ihdde.solver.spi;

import java.util.List;
import org.ihdde.solver.Origin;

/**
 * A time in the past, and what is read there. The solver fills the readings' slots.
 *
 * @param origin its first use
 * @param argument has one result: the time, or {@link Kernel#DORMANT}. Its value depends on the
 *     readings of earlier delays only. A delay that is zero by its discretes or branches gives
 *     exactly the frame's time.
 * @param lag the constant slot that holds the time minus the argument, or -1 if that varies
 * @param readings may be empty, where only a history or a {@code let} of the time is read
 */
public record Delay(Origin origin, Kernel argument, int lag, List<Reading> readings) {
  /**
   * A value of the past.
   *
   * @param variable the variable's slot
   * @param derivative whether its derivative by time is read, which only a state has
   */
  public record Reading(int variable, boolean derivative) {}
}

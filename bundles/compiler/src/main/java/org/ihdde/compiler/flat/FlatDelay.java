package org.ihdde.compiler.flat;

import java.util.List;
import org.ihdde.solver.Origin;
import org.jspecify.annotations.Nullable;

/**
 * A time in the past, and what is read there.
 *
 * @param origin its first use
 * @param past a {@link Op#PAST}
 * @param lag the time minus the argument if that is constant, or else null
 * @param live whether any of its uses counts at present; the argument may be undefined if not
 * @param readings each a {@link Op#READING} or {@link Op#SLOPE_READING}
 */
public record FlatDelay(
    Origin origin, Node past, @Nullable Node lag, Node live, List<Node> readings) {
  /** Returns the time that is read. */
  public Node argument() {
    return past.operand(0);
  }
}

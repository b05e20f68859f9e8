package org.ihdde.solver.spi;

import java.util.List;
import org.ihdde.solver.Origin;

/**
 * The comparisons and functions such as {@code abs} that need no switch, because their operands
 * change only at events. A solution has no derivative by what would move one off its edge.
 *
 * @param functions one result for each, which may be {@link Kernel#DORMANT}
 */
public record Corners(List<Corner> places, Kernel functions) {
  /**
   * One of them.
   *
   * @param whole whether its edges are the whole numbers; otherwise its edge is zero
   */
  public record Corner(Origin origin, boolean whole) {}
}

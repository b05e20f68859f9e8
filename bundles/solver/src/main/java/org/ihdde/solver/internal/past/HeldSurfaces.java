package org.ihdde.solver.internal.past;

import java.util.List;

/**
 * The surfaces on which the solution stays from a breaking point on.
 *
 * @param surfaces the sliding ones first. Each step adds a segment for each of those to the shares
 * @param firstShare the first of those segments
 * @param changed whether others were held before the point
 */
public record HeldSurfaces(List<HeldSurface> surfaces, long firstShare, boolean changed) {
  public static final HeldSurfaces NONE = new HeldSurfaces(List.of(), 0, false);

  /** Returns the number of surfaces that are slid along. */
  public int sliding() {
    int count = 0;
    while (count < surfaces.size() && surfaces.get(count).slides()) {
      count++;
    }
    return count;
  }
}

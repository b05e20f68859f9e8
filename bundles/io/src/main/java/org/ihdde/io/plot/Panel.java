package org.ihdde.io.plot;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Marks on a pair of axes. Later marks lie on top.
 *
 * @param xLimits null for an axis that fits itself to the marks; likewise {@code yLimits}
 */
public record Panel(
    String xLabel,
    String yLabel,
    List<Mark> marks,
    @Nullable Limits xLimits,
    @Nullable Limits yLimits) {
  /** Makes a panel that shows all of its marks. */
  public Panel(String xLabel, String yLabel, List<Mark> marks) {
    this(xLabel, yLabel, marks, null, null);
  }
}

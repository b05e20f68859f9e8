package org.ihdde.ui.internal.plot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ihdde.io.plot.Figure;
import org.ihdde.io.plot.Limits;
import org.ihdde.io.plot.Panel;

/**
 * What the user has zoomed into. Panels with the same horizontal axis move together.
 *
 * @param across by the label of the axis
 * @param up by the key of the panel
 */
public record Zoom(Map<String, Limits> across, Map<String, Limits> up) {
  public static final Zoom NONE = new Zoom(Map.of(), Map.of());

  /** Returns this zoom with a panel's horizontal axis between two values, if it can show them. */
  public Zoom withX(Chart chart, int panel, double one, double other) {
    return new Zoom(with(across, chart.figure().panels().get(panel).xLabel(), one, other), up);
  }

  public Zoom withY(Chart chart, int panel, double one, double other) {
    return new Zoom(across, with(up, chart.key(panel), one, other));
  }

  private static Map<String, Limits> with(
      Map<String, Limits> all, String key, double one, double other) {
    Map<String, Limits> changed = new HashMap<>(all);
    Limits.between(one, other).ifPresent(limits -> changed.put(key, limits));
    return Map.copyOf(changed);
  }

  public Chart applyTo(Chart chart) {
    Figure figure = chart.figure();
    List<Panel> panels = new ArrayList<>();
    for (Panel panel : figure.panels()) {
      Limits y = up.get(chart.key(panels.size()));
      panels.add(
          new Panel(panel.xLabel(), panel.yLabel(), panel.marks(), across.get(panel.xLabel()), y));
    }
    return new Chart(
        new Figure(figure.title(), figure.remark(), figure.columns(), panels), chart.lines());
  }
}

package org.ihdde.ui.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.ihdde.io.plot.Colours;
import org.ihdde.ui.internal.plot.Plot;

/** Lists the curves with their final values, and lets the user choose what is plotted. */
final class CurveChooser {
  private static final String TIME = "time";

  private final Combo axis;
  private final Table table;
  private List<Curve> curves = List.of();

  CurveChooser(Composite parent, Runnable changed) {
    Composite box = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(6, 2).applyTo(box);
    table = new Table(box, SWT.CHECK | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(table);
    table.setHeaderVisible(true);
    for (String heading : List.of("Variable", "Final value")) {
      new TableColumn(table, SWT.NONE).setText(heading);
    }
    table.addListener(
        SWT.Selection,
        event -> {
          if (event.detail == SWT.CHECK) {
            changed.run();
          }
        });
    Label against = new Label(box, SWT.NONE);
    against.setText("Plot &against");
    GridDataFactory.swtDefaults().indent(4, 0).applyTo(against);
    axis = new Combo(box, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(axis);
    axis.addListener(SWT.Selection, event -> changed.run());
  }

  /** Lists the curves of a run. If they are those of the run before, the choice stays. */
  void show(List<Curve> newCurves) {
    List<String> names = newCurves.stream().map(Curve::name).toList();
    boolean same = !names.isEmpty() && names.equals(curves.stream().map(Curve::name).toList());
    curves = newCurves;
    if (!same) {
      table.removeAll();
      boolean anyProminent = curves.stream().anyMatch(Curve::prominent);
      int room = Colours.distinctCount();
      for (Curve curve : curves) {
        new TableItem(table, SWT.NONE)
            .setChecked((curve.prominent() || !anyProminent) && room-- > 0);
      }
      axis.setItems(Stream.concat(Stream.of(TIME), names.stream()).toArray(String[]::new));
      axis.select(0);
    }
    for (int i = 0; i < curves.size(); i++) {
      table.getItem(i).setText(new String[] {curves.get(i).label(), curves.get(i).last()});
    }
    Arrays.stream(table.getColumns()).forEach(TableColumn::pack);
  }

  /** Returns the plot of the chosen curves. Against a variable, only those of its run are drawn. */
  Plot plot(List<Double> events) {
    int chosenAxis = axis.getSelectionIndex() - 1;
    Curve against = chosenAxis < 0 ? null : curves.get(chosenAxis);
    List<Plot.Line> lines = new ArrayList<>();
    int colours = 0;
    for (int i = 0; i < curves.size(); i++) {
      Curve curve = curves.get(i);
      boolean drawable =
          against == null || (i != chosenAxis && Arrays.equals(curve.times(), against.times()));
      if (table.getItem(i).getChecked() && drawable) {
        int colour = Colours.distinct(colours++);
        double[] xs = against == null ? curve.times() : against.values().get();
        lines.add(
            new Plot.Line(curve.label(), colour, curve.times(), xs, curve.values().get(), false));
        if (against == null && !curve.measured().isEmpty()) {
          lines.add(measurements(curve, colour));
        }
      }
    }
    return against == null
        ? new Plot(TIME, lines, events)
        : new Plot(against.label(), lines, List.of());
  }

  void setFocus() {
    table.setFocus();
  }

  private static Plot.Line measurements(Curve curve, int colour) {
    double[] times = curve.measured().stream().mapToDouble(Curve.Measured::time).toArray();
    double[] values = curve.measured().stream().mapToDouble(Curve.Measured::value).toArray();
    return new Plot.Line(curve.name() + ", measured", colour, times, times, values, true);
  }
}

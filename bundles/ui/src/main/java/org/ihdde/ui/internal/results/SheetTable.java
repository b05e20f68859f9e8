package org.ihdde.ui.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.ihdde.solver.Discontinuity;

/** Shows a sheet, and reports a click on a discontinuity. */
final class SheetTable {
  private static final int MEASURED_ROWS = 30;
  private static final int WIDEST_COLUMN = 220;
  private static final int WIDEST_DIGITS = 900;
  private static final int PADDING = 22;

  /** A sweep may have thousands, each of which would be a widget. The CSV has them all. */
  private static final int MOST_COLUMNS = 40;

  private final Composite box;
  private final Table table;
  private final Button write;
  private final Consumer<Discontinuity> clicked;
  private Sheet sheet = new Sheet("", List.of(), 0, row -> List.of());

  SheetTable(Composite parent, Consumer<Discontinuity> clicked, Runnable writeEstimates) {
    this.clicked = clicked;
    box = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(box);
    table = new Table(box, SWT.VIRTUAL | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(table);
    table.setHeaderVisible(true);
    table.addListener(
        SWT.SetData,
        event ->
            ((TableItem) event.item)
                .setText(sheet.row().apply(event.index).toArray(String[]::new)));
    table.addListener(SWT.MouseUp, event -> report(table.getSelectionIndex()));
    table.addListener(SWT.DefaultSelection, event -> report(table.getSelectionIndex()));
    write = new Button(box, SWT.PUSH);
    write.setText("&Write the Estimates into the Model");
    GridDataFactory.fillDefaults().applyTo(write);
    write.addListener(SWT.Selection, event -> writeEstimates.run());
  }

  Control control() {
    return box;
  }

  /** The columns keep their widths if the sheet only follows a slider. */
  void show(Sheet newSheet, boolean hasEstimates, boolean sameColumns) {
    sheet = newSheet;
    table.removeAll();
    if (!sameColumns) {
      Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
      addColumns();
    }
    table.setItemCount(sheet.size());
    write.setVisible(hasEstimates);
    ((GridData) write.getLayoutData()).exclude = !hasEstimates;
    box.layout();
  }

  /**
   * Acts as a click on the event or switch that is nearest to a time, and returns if there is one.
   */
  boolean clickNear(double time, double reach) {
    List<Discontinuity> all = sheet.discontinuities();
    Optional<Integer> nearest =
        IntStream.range(0, all.size())
            .filter(
                row ->
                    all.get(row).kind() == Discontinuity.Kind.ROOT
                        && Math.abs(all.get(row).time() - time) <= reach)
            .boxed()
            .min(Comparator.comparingDouble(row -> Math.abs(all.get(row).time() - time)));
    nearest.ifPresent(table::setSelection);
    nearest.ifPresent(this::report);
    return nearest.isPresent();
  }

  private void report(int row) {
    if (row >= 0 && row < sheet.discontinuities().size()) {
      clicked.accept(sheet.discontinuities().get(row));
    }
  }

  /** A virtual table cannot pack its columns, since it has no rows yet. */
  private void addColumns() {
    List<List<String>> sample = new ArrayList<>(List.of(sheet.columns()));
    IntStream.range(0, Math.min(sheet.size(), MEASURED_ROWS))
        .mapToObj(sheet.row())
        .forEach(sample::add);
    GC gc = new GC(table);
    for (int i = 0; i < Math.min(sheet.columns().size(), MOST_COLUMNS); i++) {
      int index = i;
      String longest =
          sample.stream()
              .map(row -> row.get(index))
              .max(Comparator.comparingInt(String::length))
              .orElseThrow();
      TableColumn column = new TableColumn(table, SWT.NONE);
      column.setText(sheet.columns().get(i));
      int widest = sheet.discontinuities().isEmpty() ? WIDEST_DIGITS : WIDEST_COLUMN;
      column.setWidth(Math.min(gc.stringExtent(longest).x + PADDING, widest));
    }
    gc.dispose();
  }
}

package org.ihdde.ui.internal.results;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** Shows a sheet under its title. */
final class SheetTable {
  private static final int MEASURED_ROWS = 100;
  private static final int WIDEST_COLUMN = 200;
  private static final int PADDING = 22;

  private final Label title;
  private final Table table;
  private Sheet sheet = new Sheet("", List.of(), 0, row -> List.of());

  SheetTable(Composite parent) {
    Composite box = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(box);
    title = new Label(box, SWT.NONE);
    GridDataFactory.fillDefaults().indent(4, 4).applyTo(title);
    table = new Table(box, SWT.VIRTUAL | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(table);
    table.setHeaderVisible(true);
    table.addListener(
        SWT.SetData,
        event ->
            ((TableItem) event.item)
                .setText(sheet.row().apply(event.index).toArray(String[]::new)));
  }

  void show(Sheet newSheet) {
    table.removeAll();
    Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
    sheet = newSheet;
    title.setText(sheet.title());
    for (int i = 0; i < sheet.columns().size(); i++) {
      TableColumn column = new TableColumn(table, SWT.NONE);
      column.setText(sheet.columns().get(i));
      column.setWidth(width(i));
    }
    table.setItemCount(sheet.size());
  }

  /** A virtual table cannot pack its columns, since it has no rows yet. */
  private int width(int column) {
    GC gc = new GC(table);
    int widest = gc.stringExtent(sheet.columns().get(column)).x;
    for (int row = 0; row < Math.min(sheet.size(), MEASURED_ROWS); row++) {
      widest = Math.max(widest, gc.stringExtent(sheet.row().apply(row).get(column)).x);
    }
    gc.dispose();
    return Math.min(widest + PADDING, WIDEST_COLUMN);
  }
}

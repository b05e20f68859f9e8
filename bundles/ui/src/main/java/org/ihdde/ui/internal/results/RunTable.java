package org.ihdde.ui.internal.results;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.ihdde.ui.internal.results.Runs.Run;

/**
 * Lists the runs that are kept. A tick overlays one, and a double click makes it the current one.
 */
final class RunTable {
  private final Table table;

  RunTable(Composite parent, BiConsumer<Run, Boolean> ticked, Consumer<Run> chosen) {
    table = new Table(parent, SWT.CHECK | SWT.FULL_SELECTION);
    table.addListener(
        SWT.Selection,
        event -> {
          Run run = (Run) event.item.getData();
          if (event.detail == SWT.CHECK) {
            ticked.accept(run, ((TableItem) event.item).getChecked());
          }
        });
    // A click on a check box selects its row too, so the selection alone says nothing.
    table.addListener(SWT.DefaultSelection, event -> chosen.accept((Run) event.item.getData()));
    table.setToolTipText("Tick a run to overlay it. Double-click it to go back to it.");
  }

  Control control() {
    return table;
  }

  void show(Runs runs) {
    List<Run> all = runs.all();
    table.setItemCount(all.size());
    for (int i = 0; i < all.size(); i++) {
      Run run = all.get(i);
      TableItem item = table.getItem(i);
      item.setData(run);
      item.setText(run.label());
      item.setChecked(runs.isShown(run));
      item.setFont(
          runs.isCurrent(run)
              ? JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT)
              : null);
    }
  }
}

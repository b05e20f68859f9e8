package org.ihdde.ui.internal.results;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.ihdde.io.Decimals;
import org.ihdde.services.report.OptionText;
import org.ihdde.ui.internal.UiThread;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of a run, each with a slider. The arrow keys move the slider of the selected row,
 * and a click on a value, or Enter, lets it be typed.
 */
final class ParameterTable {
  /** Hears of changes. */
  interface Listener {
    /**
     * Takes all values that the user has set.
     *
     * @param continued whether this carries on the move that gave the last ones
     */
    void changed(Map<String, Double> changes, List<Slider> sliders, boolean continued);
  }

  private static final int VALUE = 1;
  private static final int SLIDER = 2;
  private static final int KNOB = 6;
  private static final int DIGITS = 6;
  private static final double KEY_STEP = 0.02;

  private final FilteredTable<Slider> list;
  private final Table table;
  private final Listener listener;
  private final Button reset;
  private final Button write;
  private List<Slider> sliders = List.of();
  private Map<String, Double> changes = new LinkedHashMap<>();
  private Map<String, Double> values = Map.of();
  private @Nullable TableItem dragged;

  /** The parameter of the present move. All of one move is one run in the list of runs. */
  private @Nullable String moving;

  ParameterTable(Composite parent, Listener listener, Consumer<Map<String, Double>> writer) {
    this.listener = listener;
    list = new FilteredTable<>(parent, SWT.NONE, Slider::name, this::fill);
    list.columns(List.of("Parameter", "Value", ""), 36, 24, 40);
    reset = list.button("Reset", "Go back to the values of the launch", this::reset);
    write =
        list.button(
            "Write", "Write the changed values into the model", () -> writer.accept(changes));
    table = list.table();
    table.addListener(SWT.PaintItem, this::paint);
    table.addListener(SWT.MouseDown, this::press);
    table.addListener(SWT.MouseMove, this::drag);
    table.addListener(SWT.MouseUp, event -> dragged = null);
    table.addListener(SWT.KeyDown, this::key);
    table.addListener(SWT.MouseHover, this::explain);
  }

  Control control() {
    return list.control();
  }

  /** Shows the parameters of a run in place of whatever has been set here. */
  void show(Tuning tuning) {
    sliders = tuning.sliders();
    changes = new LinkedHashMap<>(tuning.changes());
    dragged = null;
    moving = null;
    list.show(sliders);
    follow(tuning);
  }

  /** Shows how the other parameters have followed those that are set. */
  void follow(Tuning tuning) {
    values = tuning.values();
    refresh();
  }

  private void refresh() {
    list.refresh();
    reset.setEnabled(!changes.isEmpty());
    write.setEnabled(!changes.isEmpty());
  }

  private double valueOf(Slider slider) {
    return changes.getOrDefault(slider.name(), values.getOrDefault(slider.name(), Double.NaN));
  }

  private void fill(Slider slider, TableItem item) {
    item.setText(new String[] {slider.quantity().label(), Sheet.cell(valueOf(slider), DIGITS), ""});
    boolean set = changes.containsKey(slider.name());
    item.setFont(
        set ? JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT) : null);
  }

  private void paint(Event event) {
    if (event.index != SLIDER) {
      return;
    }
    Slider slider = list.elementOf(event.item);
    int length = trackLength();
    int left = event.x + KNOB + 1;
    int middle = event.y + ((TableItem) event.item).getBounds(SLIDER).height / 2;
    int knob = left + (int) Math.round(slider.share(valueOf(slider)) * length);
    GC gc = event.gc;
    gc.setAntialias(SWT.ON);
    gc.setBackground(gc.getForeground());
    gc.setAlpha(70);
    gc.fillRectangle(left, middle - 1, length, 3);
    gc.setAlpha(200);
    gc.fillOval(knob - KNOB, middle - KNOB, 2 * KNOB, 2 * KNOB);
    gc.setAlpha(255);
  }

  private int trackLength() {
    return Math.max(1, table.getColumn(SLIDER).getWidth() - 4 * KNOB);
  }

  private void press(Event event) {
    TableItem item = table.getItem(new Point(event.x, event.y));
    moving = null;
    if (item != null && event.button == 1 && event.x >= item.getBounds(SLIDER).x) {
      dragged = item;
      drag(event);
    } else if (item != null && event.button == 1 && event.x >= item.getBounds(VALUE).x) {
      edit(item);
    }
  }

  private void drag(Event event) {
    if (dragged != null && !dragged.isDisposed()) {
      Slider slider = list.elementOf(dragged);
      set(
          slider,
          slider.at((event.x - dragged.getBounds(SLIDER).x - KNOB - 1) / (double) trackLength()));
    }
  }

  private void key(Event event) {
    int direction = event.keyCode == SWT.ARROW_RIGHT ? 1 : event.keyCode == SWT.ARROW_LEFT ? -1 : 0;
    for (TableItem item : table.getSelection()) {
      Slider slider = list.elementOf(item);
      if (direction != 0) {
        event.doit = false;
        set(slider, slider.at(slider.share(valueOf(slider)) + direction * KEY_STEP));
      } else if (event.character == SWT.CR) {
        edit(item);
      }
    }
  }

  private void explain(Event event) {
    TableItem item = table.getItem(new Point(event.x, event.y));
    Slider slider = item == null ? null : list.elementOf(item);
    table.setToolTipText(
        slider == null
            ? null
            : (slider.description()
                    + "\n"
                    + Sheet.cell(slider.low())
                    + " .. "
                    + Sheet.cell(slider.high()))
                .strip());
  }

  private void edit(TableItem item) {
    Slider slider = list.elementOf(item);
    Text field = new Text(table, SWT.NONE);
    TableEditor editor = new TableEditor(table);
    editor.grabHorizontal = true;
    editor.setEditor(field, item, VALUE);
    field.setText(Decimals.exact(valueOf(slider)));
    field.selectAll();
    field.setFocus();
    field.addListener(SWT.Dispose, event -> editor.dispose());
    field.addListener(SWT.FocusOut, event -> UiThread.later(field::dispose));
    field.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE
              || (event.detail == SWT.TRAVERSE_RETURN && accept(slider, field))) {
            event.doit = false;
            table.setFocus();
          }
        });
  }

  private boolean accept(Slider slider, Text field) {
    try {
      double value = OptionText.decimal(field.getText()).doubleValue();
      sliders =
          sliders.stream().map(each -> each.equals(slider) ? each.holding(value) : each).toList();
      list.show(sliders);
      moving = null;
      set(slider, value);
      moving = null;
      return true;
    } catch (IllegalArgumentException notANumber) {
      field.setForeground(JFaceColors.getErrorText(field.getDisplay()));
      field.setToolTipText(notANumber.getMessage());
      return false;
    }
  }

  private void set(Slider slider, double value) {
    if (value != valueOf(slider)) {
      boolean continued = slider.name().equals(moving);
      moving = slider.name();
      changes.put(slider.name(), value);
      report(continued);
    }
  }

  private void reset() {
    changes.clear();
    moving = null;
    report(false);
  }

  private void report(boolean continued) {
    refresh();
    listener.changed(Collections.unmodifiableMap(new LinkedHashMap<>(changes)), sliders, continued);
  }
}

package org.ihdde.ui.internal.results;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;

/** A table of any length, under a field that narrows it. Only the rows in view are filled. */
final class FilteredTable<T> {
  private final Composite box;
  private final Text filter;
  private final Table table;
  private final Function<T, String> name;
  private List<T> all = List.of();
  private List<T> rows = List.of();

  FilteredTable(
      Composite parent, int style, Function<T, String> name, BiConsumer<T, TableItem> fill) {
    this.name = name;
    box = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(3)
        .spacing(4, 2)
        .extendedMargins(0, 0, 2, 0)
        .applyTo(box);
    filter = new Text(box, SWT.SEARCH | SWT.ICON_CANCEL);
    filter.setMessage("Filter");
    GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(filter);
    filter.addListener(SWT.Modify, event -> show(all));
    table = new Table(box, SWT.VIRTUAL | SWT.FULL_SELECTION | style);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).applyTo(table);
    table.setHeaderVisible(true);
    table.addListener(
        SWT.SetData, event -> fill.accept(rows.get(event.index), (TableItem) event.item));
  }

  /** Returns whether a name has a piece of text in it, in which * stands for anything. */
  static Predicate<String> matching(String typed) {
    String pattern =
        Stream.of(typed.strip().split("\\*", -1))
            .map(Pattern::quote)
            .collect(Collectors.joining(".*?"));
    return Pattern.compile(pattern, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE).asPredicate();
  }

  Composite control() {
    return box;
  }

  Table table() {
    return table;
  }

  /** Adds columns that share the width in proportion to their weights. */
  void columns(List<String> headings, int... weights) {
    headings.forEach(heading -> new TableColumn(table, SWT.NONE).setText(heading));
    table.addListener(
        SWT.Resize,
        event -> {
          int width = table.getClientArea().width - 4;
          for (int i = 0; i < weights.length; i++) {
            table.getColumn(i).setWidth(width * weights[i] / IntStream.of(weights).sum());
          }
        });
  }

  /** Adds one of two buttons beside the filter. */
  Button button(String label, String tip, Runnable work) {
    Button button = new Button(box, SWT.PUSH);
    button.setText(label);
    button.setToolTipText(tip);
    button.moveAbove(table);
    button.addListener(SWT.Selection, event -> work.run());
    return button;
  }

  void show(List<T> elements) {
    Predicate<String> wanted = matching(filter.getText());
    all = elements;
    List<T> narrowed = all.stream().filter(each -> wanted.test(name.apply(each))).toList();
    if (narrowed.size() != rows.size()) {
      table.removeAll();
    }
    rows = narrowed;
    table.setItemCount(rows.size());
    refresh();
  }

  void refresh() {
    table.clearAll();
  }

  /** Returns the elements that the filter lets through. */
  List<T> rows() {
    return rows;
  }

  T elementOf(Widget item) {
    return rows.get(table.indexOf((TableItem) item));
  }
}

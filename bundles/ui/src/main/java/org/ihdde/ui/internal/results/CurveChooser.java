package org.ihdde.ui.internal.results;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TableItem;
import org.ihdde.io.plot.Curves;

/** Lists the curves with their final values, and lets the user choose what is plotted. */
final class CurveChooser {
  /** More curves than this cannot be told apart. */
  private static final int MOST_CHOSEN = 96;

  private final FilteredTable<Curve> table;
  private final Combo axis;
  private final Runnable changed;
  private final Set<String> chosen = new HashSet<>();
  private List<Curve> curves = List.of();

  CurveChooser(Composite parent, Runnable changed) {
    this.changed = changed;
    table = new FilteredTable<>(parent, SWT.CHECK, Curve::name, this::fill);
    table.columns(List.of("Variable", "Final value"), 3, 2);
    table.table().addListener(SWT.Selection, this::tick);
    table.button(
        "All",
        "Plot the listed variables, or a sample of them if they are many",
        () -> choose(true));
    table.button("None", "Plot none of the listed variables", () -> choose(false));
    Composite foot = new Composite(table.control(), SWT.NONE);
    GridDataFactory.fillDefaults().span(3, 1).applyTo(foot);
    GridLayoutFactory.fillDefaults().numColumns(2).extendedMargins(4, 0, 0, 0).applyTo(foot);
    new Label(foot, SWT.NONE).setText("Plot &against");
    axis = new Combo(foot, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(axis);
    axis.addListener(SWT.Selection, event -> changed.run());
  }

  Control control() {
    return table.control();
  }

  /** Forgets the choice, before the curves of another model come. */
  void reset() {
    chosen.clear();
    curves = List.of();
    axis.removeAll();
  }

  /**
   * Lists the curves of a run. The choice stays, and takes in the suggested curves that are new.
   */
  void show(Solution solution) {
    Set<String> known = curves.stream().map(Curve::name).collect(Collectors.toSet());
    solution.suggested().stream().filter(name -> !known.contains(name)).forEach(chosen::add);
    curves = solution.curves();
    table.show(curves);
    offerAxes();
  }

  /** Returns the chosen curves, in the order of the model. */
  List<String> chosen() {
    return curves.stream().map(Curve::name).filter(chosen::contains).limit(MOST_CHOSEN).toList();
  }

  Optional<String> against() {
    return axis.getSelectionIndex() > 0 ? Optional.of(axis.getText()) : Optional.empty();
  }

  private void fill(Curve curve, TableItem item) {
    item.setText(new String[] {curve.quantity().label(), curve.last().get()});
    item.setChecked(chosen.contains(curve.name()));
  }

  private void tick(Event event) {
    if (event.detail == SWT.CHECK) {
      String name = table.elementOf(event.item).name();
      if (((TableItem) event.item).getChecked()) {
        chosen.add(name);
      } else {
        chosen.remove(name);
      }
      offerAxes();
      changed.run();
    }
  }

  private void choose(boolean all) {
    List<Curve> listed = table.rows();
    if (all) {
      IntStream.of(Curves.sample(listed.stream().map(Curve::quantity).toList()))
          .forEach(row -> chosen.add(listed.get(row).name()));
    } else {
      listed.forEach(curve -> chosen.remove(curve.name()));
    }
    table.refresh();
    offerAxes();
    changed.run();
  }

  /**
   * A long list would hold up the UI thread, so of many curves only the chosen ones are offered.
   */
  private void offerAxes() {
    Optional<String> before = against();
    Stream<String> names =
        curves.stream()
            .map(Curve::name)
            .filter(
                name ->
                    curves.size() <= MOST_CHOSEN
                        || chosen.contains(name)
                        || before.equals(Optional.of(name)))
            .limit(MOST_CHOSEN);
    List<String> items = Stream.concat(Stream.of(Plotter.TIME), names).toList();
    if (!items.equals(List.of(axis.getItems()))) {
      axis.setItems(items.toArray(String[]::new));
      axis.select(Math.max(0, before.map(items::indexOf).orElse(0)));
    }
  }
}

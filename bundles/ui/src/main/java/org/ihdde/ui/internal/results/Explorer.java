package org.ihdde.ui.internal.results;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.ihdde.ui.internal.plot.PlotCanvas;
import org.ihdde.ui.internal.results.Runs.Run;

/** The plot and the tables beside it, which show the runs of one model and task. */
final class Explorer {
  private static final int TABLES_SHARE = 35;

  private final SashForm panes;
  private final CTabFolder tabs;
  private final PlotCanvas plot;
  private final CurveChooser chooser;
  private final ParameterTable parameters;
  private final SheetTable sheet;
  private final RunTable runTable;
  private Runs runs = new Runs();
  private Plotter plotter = new Plotter();
  private Path file = Path.of("");
  private String task = "";
  private int launches;

  /** Takes who hears of the sliders, and who hears that another run has become the current one. */
  Explorer(Composite parent, ParameterTable.Listener sliders, Runnable switched) {
    panes = new SashForm(parent, SWT.HORIZONTAL);
    plot = new PlotCanvas(panes, this::markClicked);
    tabs = new CTabFolder(panes, SWT.FLAT);
    panes.setWeights(100 - TABLES_SHARE, TABLES_SHARE);
    panes.addListener(
        SWT.Resize,
        event ->
            panes.setOrientation(
                panes.getSize().x >= panes.getSize().y ? SWT.HORIZONTAL : SWT.VERTICAL));
    chooser = new CurveChooser(tabs, this::replot);
    parameters = new ParameterTable(tabs, sliders, values -> ModelEdits.writeValues(file, values));
    sheet =
        new SheetTable(
            tabs,
            discontinuity -> ModelEdits.showCause(file, discontinuity.cause()),
            () ->
                current().ifPresent(results -> ModelEdits.writeValues(file, results.estimates())));
    runTable =
        new RunTable(
            tabs,
            (run, shown) -> {
              runs.setShown(run, shown);
              replot();
            },
            run -> {
              runs.setCurrent(run);
              showCurrent(true);
              switched.run();
            });
  }

  Control control() {
    return panes;
  }

  PlotCanvas plot() {
    return plot;
  }

  Path file() {
    return file;
  }

  Optional<Results> current() {
    return runs.current().map(Run::results);
  }

  /** Returns the current run in a few words. */
  Optional<String> describeCurrent() {
    return runs.current().map(run -> file.getFileName() + ", " + run.label());
  }

  /** Shows the results of a launch. Those of another model or task replace all earlier ones. */
  void launched(Path model, String newTask, Results results) {
    if (!model.equals(file) || !newTask.equals(task)) {
      file = model;
      task = newTask;
      runs = new Runs();
      plotter = new Plotter();
      chooser.reset();
      plot.showAll();
    }
    launches++;
    runs.add(results, false);
    showCurrent(true);
  }

  /** Shows the results for other values of the sliders. */
  void tuned(Results results, boolean replaces) {
    runs.add(results, replaces);
    showCurrent(false);
  }

  void forgetOtherRuns() {
    runs.forgetOthers();
    replot();
  }

  private void showCurrent(boolean setsSliders) {
    Results results = current().orElseThrow();
    chooser.show(results.solution());
    results.tuning().ifPresent(setsSliders ? parameters::show : parameters::follow);
    sheet.show(results.sheet(), !results.estimates().isEmpty(), !setsSliders);
    Map<String, Control> wanted = new LinkedHashMap<>();
    boolean hasCurves = !results.solution().curves().isEmpty();
    if (hasCurves) {
      wanted.put("Variables", chooser.control());
    }
    if (results.tuning().filter(tuning -> !tuning.sliders().isEmpty()).isPresent()) {
      wanted.put("Parameters", parameters.control());
    }
    wanted.put(results.sheet().title(), sheet.control());
    wanted.put("Runs", runTable.control());
    showTabs(wanted);
    panes.setMaximizedControl(hasCurves || results.figure().isPresent() ? null : tabs);
    replot();
  }

  private void showTabs(Map<String, Control> wanted) {
    if (Stream.of(tabs.getItems())
        .map(CTabItem::getText)
        .toList()
        .equals(List.copyOf(wanted.keySet()))) {
      return;
    }
    Stream.of(tabs.getItems()).forEach(CTabItem::dispose);
    wanted.forEach(
        (title, control) -> {
          CTabItem tab = new CTabItem(tabs, SWT.NONE);
          tab.setText(title);
          tab.setControl(control);
        });
    tabs.setSelection(0);
  }

  private void replot() {
    runTable.show(runs);
    runs.current()
        .ifPresent(
            run -> {
              Plotter own = plotter;
              Plotter.Request request =
                  new Plotter.Request(
                      run, runs.overlaid(), chooser.chosen(), chooser.against(), launches);
              plot.show(zoom -> own.chart(request, zoom));
            });
  }

  private void markClicked(double time, double reach) {
    if (chooser.against().isEmpty() && sheet.clickNear(time, reach)) {
      Stream.of(tabs.getItems())
          .filter(tab -> sheet.control().equals(tab.getControl()))
          .forEach(tabs::setSelection);
    }
  }
}

package org.ihdde.tests.workbench.user;

import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;

/** Moves sliders, zooms, follows results into the model, and looks at it all in both themes. */
final class Exploring {
  private final Screen screen;
  private final Properties seen;
  private final IProject project;
  private final Results results;

  Exploring(Screen screen, Properties seen, IProject project) {
    this.screen = screen;
    this.seen = seen;
    this.project = project;
    results = new Results(screen, project);
  }

  void inBothThemes() throws Exception {
    results.runAs("Simulation", "thermostat.ihdde");
    results.message("Thermostat reached");
    screen.photograph("thermostat");
    clickADiscontinuity();
    slide(0, 0.25, "run 2");
    slide(0, 0.8, "run 3");
    point();
    screen.photograph("sliders");
    seen.setProperty("pointer", screen.get(() -> Screen.pixel(Results.plot(), 400, 40).toString()));
    Hands.drag(inPlot(120, 100), inPlot(330, 102));
    slide(3, 0.8, "run 4");
    screen.photograph("zoomed");
    diagram("diagram");

    screen.act(
        () ->
            PlatformUI.getWorkbench()
                .getService(IThemeEngine.class)
                .setTheme("org.eclipse.e4.ui.css.theme.e4_dark", false));
    diagram("dark-diagram");
    screen.act(() -> Screen.page().showView(Results.ID));
    results.press("Show All");
    point();
    screen.photograph("dark");
    seen.setProperty(
        "dark", Integer.toString(screen.get(() -> Screen.pixel(Results.plot(), 2, 2).green)));
  }

  /** The slider of k = 1 goes from 0 to 2. */
  void slideAndFail() throws Exception {
    results.runAs("Simulation", "root.ihdde");
    results.message("Root reached");
    screen.act(Screen.window()::forceActive);
    slide(0, 0.95, "run 2: k = 2");
    results.message("Root reached");
    seen.setProperty("slid", results.rows("Parameters") + results.rows("Variables"));
    Point value = inCell(0, 1, 0.5);
    Hands.drag(value, value);
    screen.until("the value's field", () -> Display.getCurrent().getFocusControl() instanceof Text);
    Hands.type("0.25\n");
    seen.setProperty("failed", results.message("Root failed"));
    seen.setProperty("afterFailure", results.rows("Variables"));
    seen.setProperty("runs", results.rows("Runs"));
    screen.photograph("failed");
    screen.act(() -> Results.table("Parameters"));
    screen.click(screen.get(Results::panes), "Write");
    seen.setProperty(
        "written",
        screen.await(
            "the value in the model",
            () -> Optional.of(Typing.text()).filter(text -> text.contains("0.25"))));
  }

  /** Drags the slider of a row from its middle to a share of its column, and waits for the run. */
  private void slide(int row, double share, String run) throws Exception {
    screen.act(() -> Results.table("Parameters"));
    screen.until(
        "the sliders", () -> Results.table("Parameters").getItem(row).getBounds(2).width > 50);
    Hands.drag(inCell(row, 2, 0.5), inCell(row, 2, share));
    screen.until(run, () -> Screen.rows(Results.hidden("Runs")).contains(run));
  }

  private Point inCell(int row, int column, double share) throws Exception {
    return screen.get(
        () -> {
          Table table = Results.table("Parameters");
          Rectangle cell = table.getItem(row).getBounds(column);
          return table.toDisplay(cell.x + (int) (share * cell.width), cell.y + cell.height / 2);
        });
  }

  private Point inPlot(int x, int y) throws Exception {
    return screen.get(() -> Results.plot().toDisplay(x, y));
  }

  private void point() throws Exception {
    screen.awaitPictures();
    Hands.point(inPlot(390, 60));
    Hands.point(inPlot(400, 60));
  }

  private void clickADiscontinuity() throws Exception {
    screen.act(
        () -> {
          Table table = Results.table("Discontinuities");
          Stream.of(table.getItems())
              .filter(row -> row.getText(1).startsWith("goto off"))
              .limit(1)
              .forEach(table::setSelection);
          Results.mouse(table, SWT.MouseUp, 0, 0);
        });
    seen.setProperty(
        "source",
        screen.await(
            "the source", () -> Optional.of(Typing.selection()).filter(text -> !text.isEmpty())));
    screen.photograph("discontinuity");
  }

  /** Notes the longest time for which the UI thread has computed without a break. */
  void largeModel(IFile ring) throws Exception {
    screen.act(() -> IDE.openEditor(Screen.page(), ring));
    screen.awaitPictures();
    try (Watchdog watchdog = new Watchdog(screen)) {
      results.runAs("Simulation", ring.getName());
      results.message("Ring reached");
      screen.awaitPictures();
      seen.setProperty("ring.longestMilliseconds", Long.toString(watchdog.longestMilliseconds()));
    }
    screen.photograph("ring");
    seen.setProperty(
        "ring", Integer.toString(screen.get(() -> Results.table("Variables").getItemCount())));
    screen.act(
        () ->
            Screen.all(Results.table("Variables").getParent(), Text.class)
                .findFirst()
                .orElseThrow()
                .setText("x[999*]"));
    seen.setProperty("filtered", results.rows("Variables"));
    screen.act(
        () ->
            Screen.all(Results.table("Variables").getParent(), Text.class)
                .findFirst()
                .orElseThrow()
                .setText(""));
  }

  private void diagram(String picture) throws Exception {
    screen.act(
        () -> {
          IDE.openEditor(Screen.page(), project.getFile("thermostat.ihdde"));
          ((ITextEditor) Screen.page().getActiveEditor()).selectAndReveal(0, 0);
          Screen.page().showView("org.ihdde.ui.diagram");
        });
    seen.setProperty(
        picture,
        screen.await(
            "a click on the automaton",
            () -> {
              if (Display.getCurrent().getFocusControl() instanceof Canvas canvas
                  && !(canvas instanceof StyledText)) {
                Results.mouse(canvas, SWT.MouseUp, 20, 20);
              }
              return Optional.of(Typing.selection()).filter(text -> !text.isEmpty());
            }));
    screen.photograph(picture);
  }
}

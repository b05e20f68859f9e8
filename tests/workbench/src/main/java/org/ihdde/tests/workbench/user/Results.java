package org.ihdde.tests.workbench.user;

import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ide.IDE;

/** Starts runs, and reads and works the Results view. */
record Results(Screen screen, IProject project) {
  static final String ID = "org.ihdde.ui.results";

  /** Opens a file, and chooses from the menu Run > Run As. */
  void runAs(String task, String file) throws Exception {
    screen.act(() -> IDE.openEditor(Screen.page(), project.getFile(file)));
    MenuItem item =
        screen.await(
            "Run As > " + task,
            () -> Screen.menuItem(Screen.window().getMenuBar(), "Run", "Run As", task));
    screen.begin(() -> item.notifyListeners(SWT.Selection, new Event()));
  }

  /** Waits for a message of the view, and returns all of it. */
  String message(String part) throws Exception {
    return screen.await(
        part,
        () ->
            Screen.all(Screen.window(), Text.class)
                .map(Text::getText)
                .filter(text -> text.contains(part))
                .findFirst());
  }

  static SashForm panes() {
    return Screen.all(Screen.window(), SashForm.class).findFirst().orElseThrow();
  }

  static Canvas plot() {
    return Screen.all(panes(), Canvas.class).findFirst().orElseThrow();
  }

  /** Brings a tab forward, and returns its table. */
  static Table table(String title) {
    CTabFolder tabs = Screen.all(panes(), CTabFolder.class).findFirst().orElseThrow();
    Stream.of(tabs.getItems())
        .filter(tab -> tab.getText().equals(title))
        .forEach(tabs::setSelection);
    return Screen.all(tabs.getSelection().getControl(), Table.class).findFirst().orElseThrow();
  }

  /** Returns the table that a tab is, without bringing it forward. */
  static Table hidden(String title) {
    CTabFolder tabs = Screen.all(panes(), CTabFolder.class).findFirst().orElseThrow();
    return (Table)
        Stream.of(tabs.getItems())
            .filter(tab -> tab.getText().equals(title))
            .findFirst()
            .orElseThrow()
            .getControl();
  }

  String rows(String title) throws Exception {
    return screen.get(() -> Screen.rows(table(title)));
  }

  void press(String tool) throws Exception {
    screen.act(
        () ->
            Stream.of(
                    Screen.page()
                        .findView(ID)
                        .getViewSite()
                        .getActionBars()
                        .getToolBarManager()
                        .getItems())
                .map(item -> ((ActionContributionItem) item).getAction())
                .filter(action -> action.getText().equals(tool))
                .findFirst()
                .orElseThrow()
                .run());
  }

  static void mouse(Control control, int type, int x, int y) {
    Event event = new Event();
    event.x = x;
    event.y = y;
    event.button = 1;
    control.notifyListeners(type, event);
  }
}

package org.ihdde.tests.workbench.user;

import java.util.Properties;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.IWizardRegistry;

/** Runs models through Run As and a stored configuration, and tries the wizards. */
final class Running {
  private static final String RESULTS = "org.ihdde.ui.results";

  private final Screen screen;
  private final Properties seen;
  private final IProject project;

  Running(Screen screen, Properties seen, IProject project) {
    this.screen = screen;
    this.seen = seen;
    this.project = project;
  }

  void tryEverything() throws Exception {
    screen.act(
        () ->
            Screen.page()
                .hideView(Screen.page().findViewReference("org.eclipse.ui.views.ProblemView")));
    runAs("Simulation", "epidemic.ihdde");
    record("simulation", "Epidemic reached");
    zoom();
    storedConfiguration();
    runAs("Sensitivities", "decay.ihdde");
    record("sensitivities", "Decay was differentiated");
    runAs("Fit", "decay.ihdde");
    record("fit", "Chi-square");
    runAs("Simulation", "repressor.xml");
    seen.setProperty("sbml", message("Repressor reached"));
    cancel();
    newModel();
    IWorkbench workbench = PlatformUI.getWorkbench();
    finish(
        workbench.getExportWizardRegistry(),
        "exportFmu",
        project.getFile("epidemic.ihdde"),
        "Export FMU");
  }

  private void zoom() throws Exception {
    screen.act(
        () -> {
          Canvas plot = Screen.all(view(), Canvas.class).findFirst().orElseThrow();
          Point size = plot.getSize();
          plot.notifyListeners(SWT.MouseDown, mouse(size.x / 6, size.y * 3 / 4));
          plot.notifyListeners(SWT.MouseUp, mouse(size.x / 4, size.y - 45));
        });
    screen.photograph("zoomed");
  }

  private static Event mouse(int x, int y) {
    Event event = new Event();
    event.x = x;
    event.y = y;
    event.button = 1;
    return event;
  }

  private void storedConfiguration() throws Exception {
    ILaunchConfiguration stored =
        DebugPlugin.getDefault()
            .getLaunchManager()
            .getLaunchConfiguration(project.getFile("stored.launch"));
    screen.begin(
        () ->
            DebugUITools.openLaunchConfigurationDialogOnGroup(
                Screen.window(),
                new StructuredSelection(stored),
                IDebugUIConstants.ID_RUN_LAUNCH_GROUP));
    Shell dialog = screen.dialog("Run Configurations");
    screen.photograph("configuration");
    seen.setProperty(
        "dialog",
        screen.get(() -> Screen.all(dialog, Text.class).map(Text::getText).toList().toString()));
    screen.closeWith(dialog, "Run");
    record("stored", "Decay reached");
  }

  private void cancel() throws Exception {
    runAs("Simulation", "endless.ihdde");
    message("Running endless");
    screen.act(
        () -> {
          IViewPart view = Screen.page().findView(RESULTS);
          ((ActionContributionItem)
                  view.getViewSite().getActionBars().getToolBarManager().getItems()[0])
              .getAction()
              .run();
        });
    seen.setProperty("cancelled", message("cancelled"));
  }

  private void newModel() throws Exception {
    finish(
        PlatformUI.getWorkbench().getNewWizardRegistry(), "newModel", project, "New ihdde Model");
    runAs("Simulation", "population.ihdde");
    seen.setProperty("newModel", message("Population"));
    screen.photograph("new-model");
    screen.act(
        () -> {
          Combo axis = Screen.all(view(), Combo.class).findFirst().orElseThrow();
          axis.setText("harvests");
          axis.notifyListeners(SWT.Selection, new Event());
        });
    screen.photograph("phase");
  }

  private void finish(IWizardRegistry wizards, String id, IResource selected, String title)
      throws Exception {
    IWorkbenchWizard wizard =
        screen.get(() -> wizards.findWizard("org.ihdde.ui." + id).createWizard());
    screen.act(() -> wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(selected)));
    screen.begin(() -> new WizardDialog(Screen.window(), wizard).open());
    Shell dialog = screen.dialog(title);
    screen.photograph(id);
    screen.closeWith(dialog, "Finish");
  }

  /** Opens a file, and chooses from the menu Run > Run As. */
  private void runAs(String task, String file) throws Exception {
    screen.act(() -> IDE.openEditor(Screen.page(), project.getFile(file)));
    MenuItem item =
        screen.await(
            "Run As > " + task,
            () -> Screen.menuItem(Screen.window().getMenuBar(), "Run", "Run As", task));
    screen.act(() -> item.notifyListeners(SWT.Selection, new Event()));
  }

  /** Waits for a run to end, and notes the view's tables. */
  private void record(String key, String ending) throws Exception {
    message(ending);
    seen.setProperty(
        key,
        screen.get(
            () -> Screen.all(view(), Table.class).map(Screen::rows).collect(Collectors.joining())));
    screen.photograph(key);
  }

  private String message(String part) throws Exception {
    return screen.await(
        part,
        () ->
            Screen.all(Screen.window(), Text.class)
                .map(Text::getText)
                .filter(text -> text.contains(part))
                .findFirst());
  }

  /** Returns the panes of the results view. */
  private static Control view() {
    return Screen.all(Screen.window(), SashForm.class).findFirst().orElseThrow();
  }
}

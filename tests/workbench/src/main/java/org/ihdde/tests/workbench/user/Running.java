package org.ihdde.tests.workbench.user;

import java.util.Optional;
import java.util.Properties;
import org.eclipse.core.resources.IProject;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Runs each task, through Run As and a stored configuration. */
final class Running {
  private final Screen screen;
  private final Properties seen;
  private final IProject project;
  private final Results results;

  Running(Screen screen, Properties seen, IProject project) {
    this.screen = screen;
    this.seen = seen;
    this.project = project;
    results = new Results(screen, project);
  }

  void simulate() throws Exception {
    screen.act(
        () ->
            Screen.page()
                .hideView(Screen.page().findViewReference("org.eclipse.ui.views.ProblemView")));
    results.runAs("Simulation", "epidemic.ihdde");
    record("simulation", "Epidemic reached", "Discontinuities", "Variables");
    results.runAs("Simulation", "repressor.xml");
    seen.setProperty("sbml", results.message("Repressor reached"));
    screen.photograph("sbml");
    storedConfiguration();
    cancel();
    newModel();
  }

  void analyse() throws Exception {
    results.runAs("Sensitivities", "decay.ihdde");
    record("sensitivities", "Decay was differentiated", "Variables");
    sweep();
    results.runAs("Enclosure", "root.ihdde");
    record("enclosure", "enclosed", "Bounds");
    results.runAs("Reachable Sets", "spread.ihdde");
    record("reach", "within the bounds", "Bounds");
    fit();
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
    Text values = screen.await("the values", () -> field(dialog, "k = 0.5"));
    screen.act(() -> values.setText("kk = 0.5"));
    seen.setProperty("misspelt", complaint(dialog, "kk'"));
    screen.photograph("configuration");
    screen.act(() -> values.setText("k = 0.5"));
    screen.closeWith(dialog, "Run");
    record("stored", "Decay reached", "Variables");
  }

  private static Optional<Text> field(Shell dialog, String part) {
    return Screen.all(dialog, Text.class).filter(text -> text.getText().contains(part)).findFirst();
  }

  private String complaint(Shell dialog, String part) throws Exception {
    return screen.await(part, () -> field(dialog, part).map(Text::getText));
  }

  private void sweep() throws Exception {
    results.runAs("Sweep", "decay.ihdde");
    Shell dialog = screen.dialog("Edit Configuration");
    complaint(dialog, "name the values to sweep");
    screen.act(
        () ->
            Screen.all(dialog, Text.class)
                .filter(text -> String.valueOf(text.getToolTipText()).contains("heat maps"))
                .forEach(text -> text.setText("k = 0 .. 1 : 21")));
    screen.closeWith(dialog, "Run");
    record("sweep", "Decay was swept", "Points");
  }

  private void fit() throws Exception {
    results.runAs("Fit", "root.ihdde");
    Shell dialog = screen.dialog("Edit Configuration");
    seen.setProperty("noData", complaint(dialog, "choose a table"));
    screen.photograph("no-data");
    screen.closeWith(dialog, "Close");

    results.runAs("Fit", "decay.ihdde");
    record("fit", "Decay: ", "Estimates");
    screen.click(screen.get(Results::panes), "Write the Estimates into the Model");
    seen.setProperty(
        "estimated",
        screen.await(
            "the estimate in the model",
            () -> Optional.of(Typing.text()).filter(text -> !text.contains("k = 1\n"))));
  }

  private void cancel() throws Exception {
    results.runAs("Simulation", "endless.ihdde");
    results.message("Running endless");
    results.press("Cancel the Run");
    seen.setProperty("cancelled", results.message("cancelled"));
  }

  private void newModel() throws Exception {
    results.runAs("Simulation", "population.ihdde");
    seen.setProperty("newModel", results.message("Population"));
    screen.photograph("new-model");
    screen.act(
        () -> {
          Combo axis =
              Screen.all(Results.table("Variables").getParent(), Combo.class)
                  .findFirst()
                  .orElseThrow();
          axis.setText("harvests");
          axis.notifyListeners(SWT.Selection, new Event());
        });
    screen.photograph("phase");
  }

  /** Waits for a run to end, and notes some of the view's tables. */
  private void record(String key, String ending, String... tables) throws Exception {
    results.message(ending);
    StringBuilder rows = new StringBuilder();
    for (String title : tables) {
      rows.append(results.rows(title));
    }
    seen.setProperty(key, rows.toString());
    screen.photograph(key);
  }
}

package org.ihdde.ui.internal.launch;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTabGroup;
import org.eclipse.debug.ui.CommonTab;
import org.eclipse.debug.ui.ILaunchConfigurationDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.ihdde.io.Decimals;
import org.ihdde.solver.Method;
import org.ihdde.solver.Settings;
import org.ihdde.ui.internal.Form;
import org.ihdde.verified.Enclosure;

/** The tabs of a launch configuration. */
public final class RunTabs extends AbstractLaunchConfigurationTabGroup {
  @Override
  public void createTabs(ILaunchConfigurationDialog dialog, String mode) {

    setTabs(
        new FieldTab("Model", new Reviewer()::fault, RunTabs::model),
        new FieldTab("Solver", RunTabs::solverFault, RunTabs::solver),
        new CommonTab());
  }

  private static Optional<String> solverFault(ILaunchConfiguration configuration) {
    try {
      new Entries(configuration.getAttributes()).settings();
      return Optional.empty();
    } catch (IllegalArgumentException | CoreException unusable) {
      return Optional.of(String.valueOf(unusable.getMessage()));
    }
  }

  private static void model(Form form, Map<Field, Control> fields) {
    fields.put(Field.MODEL, form.model());
    Combo task = form.choice("&Task:", keys(Task.values()));
    fields.put(Field.TASK, task);
    values(form, fields);
    only(
        form,
        task,
        Set.of(Task.SIMULATION, Task.SENSITIVITIES, Task.FIT, Task.SWEEP),
        () -> tables(form, fields));
    only(
        form,
        task,
        Set.of(Task.SIMULATION, Task.SENSITIVITIES, Task.SWEEP),
        () -> fields.put(Field.VARIABLES, form.text("Rep&ort:", "all variables")));
    only(
        form,
        task,
        Set.of(Task.SENSITIVITIES),
        () -> fields.put(Field.PARAMETERS, form.text("&Differentiate by:", "all parameters")));
    only(form, task, Set.of(Task.FIT), () -> fit(form, fields));
    only(
        form,
        task,
        Set.of(Task.SWEEP),
        () ->
            fields.put(
                Field.VARY,
                form.lines(
                    "&Sweep, one on each line:\nk = 0 .. 1 : 101\nk = 1, 10, 100",
                    "One name gives curves, and two give heat maps")));
    only(
        form,
        task,
        Set.of(Task.ENCLOSE),
        () ->
            fields.put(Field.BITS, form.text("&Bits:", Integer.toString(Enclosure.DEFAULT_BITS))));
    only(form, task, Set.of(Task.REACH), () -> reach(form, fields));
  }

  /** Adds rows that show only for some tasks. */
  private static void only(Form form, Combo task, Set<Task> tasks, Runnable rows) {
    Consumer<Boolean> show = form.optional(rows);
    task.addListener(
        SWT.Modify,
        event -> show.accept(tasks.stream().anyMatch(each -> each.key().equals(task.getText()))));
    show.accept(tasks.contains(Task.SIMULATION));
  }

  static void values(Form form, Map<Field, Control> fields) {
    fields.put(
        Field.VALUES,
        form.lines(
            "&Values, one on each line:\nname = number",
            "Parameters, constants and start values that differ from the model's"));
    fields.put(Field.STOP, form.text("Stop tim&e:", "the model's"));
  }

  private static void tables(Form form, Map<Field, Control> fields) {
    fields.put(Field.INPUT, form.file("&Input table:", "none", SWT.OPEN));
    fields.put(
        Field.COLUMNS,
        form.text("Co&lumns of tables:", "by their headings; or Temp (C) = room; Hour = time"));
  }

  private static void fit(Form form, Map<Field, Control> fields) {
    fields.put(Field.DATA, form.file("&Fit to the table:", "the model's experiments", SWT.OPEN));
    fields.put(Field.UNKNOWNS, form.text("E&stimate:", "what the model says; or k, tau = 1 .. 60"));
    fields.put(Field.NOISE, form.text("Noise:", "what the model says; or y = 0.5, log(N) = 0.2"));
    fields.put(Field.GROUPS, form.text("&Group rows by:", "no column"));
    fields.put(Field.OWN_UNKNOWNS, form.text("Estimate for eac&h:", "nothing"));
    fields.put(Field.STARTS, form.text("Starting &points:", "1"));
    fields.put(
        Field.INTERVAL_KIND,
        form.choice("&Confidence intervals:", keys(RunRequest.Confidence.values())));
  }

  private static void reach(Form form, Map<Field, Control> fields) {
    fields.put(Field.ORDER, form.text("&Order (1, 2 or 3):", "the tightest at each step"));
    fields.put(Field.REACH_STEP, form.text("&Step between boxes:", "chosen as it goes"));
    fields.put(Field.ROWS, form.choice("Table of &bounds:", keys(RunRequest.Rows.values())));
    fields.put(Field.CLAIM, form.text("&Prove:", "nothing; or a condition such as x < 2"));
  }

  private static void solver(Form form, Map<Field, Control> fields) {
    settings(form, fields);
    fields.put(
        Field.INTERVALS,
        form.text("&Intervals in the results:", Integer.toString(RunRequest.DEFAULT_INTERVALS)));
  }

  static void settings(Form form, Map<Field, Control> fields) {
    String relative = Decimals.exact(Settings.DEFAULT.relativeTolerance());
    fields.put(Field.METHOD, form.choice("&Method:", keys(Method.values())));
    fields.put(Field.RELATIVE_TOLERANCE, form.text("Re&lative tolerance:", relative));
    fields.put(
        Field.ABSOLUTE_TOLERANCE,
        form.text("&Absolute tolerance:", "none: each state has its own scale"));
    fields.put(Field.LONGEST_STEP, form.text("Lon&gest step:", "any"));
    fields.put(Field.STEP, form.text("&Fixed step:", "none: the error is controlled"));
  }

  private static List<String> keys(Enum<?>[] choices) {
    return Arrays.stream(choices).map(each -> each.name().toLowerCase(Locale.ROOT)).toList();
  }
}

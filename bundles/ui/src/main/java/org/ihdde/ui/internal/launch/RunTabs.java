package org.ihdde.ui.internal.launch;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTabGroup;
import org.eclipse.debug.ui.CommonTab;
import org.eclipse.debug.ui.ILaunchConfigurationDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.ihdde.io.Decimals;
import org.ihdde.solver.Method;
import org.ihdde.solver.Settings;
import org.ihdde.ui.internal.Form;

/** The tabs of a launch configuration. */
public final class RunTabs extends AbstractLaunchConfigurationTabGroup {
  @Override
  public void createTabs(ILaunchConfigurationDialog dialog, String mode) {
    setTabs(
        new FieldTab("Model", RunTabs::model),
        new FieldTab("Solver", RunTabs::solver),
        new FieldTab("Sensitivities and Fit", RunTabs::derivatives),
        new CommonTab());
  }

  private static void model(Form form, Map<Field, Control> fields) {
    fields.put(Field.MODEL, form.model());
    fields.put(Field.TASK, form.choice("&Task:", keys(Task.values())));
    fields.put(
        Field.VALUES,
        form.lines(
            "&Values, one on each line:\nname = number",
            "Parameters, constants and start values that differ from the model's"));
    fields.put(Field.INPUT, form.file("&Input table:", "none", SWT.OPEN));
  }

  private static void solver(Form form, Map<Field, Control> fields) {
    String relative = Decimals.exact(Settings.DEFAULT.relativeTolerance());

    fields.put(Field.METHOD, form.choice("&Method:", keys(Method.values())));
    fields.put(Field.RELATIVE_TOLERANCE, form.text("Re&lative tolerance:", relative));
    fields.put(
        Field.ABSOLUTE_TOLERANCE,
        form.text("&Absolute tolerance:", "none: each state has its own scale"));
    fields.put(Field.LONGEST_STEP, form.text("Lon&gest step:", "any"));
    fields.put(Field.STEP, form.text("&Fixed step:", "none: the error is controlled"));
    fields.put(Field.STOP, form.text("&Stop time:", "the model's"));
    fields.put(
        Field.INTERVALS,
        form.text("&Intervals in the results:", Integer.toString(RunRequest.DEFAULT_INTERVALS)));
  }

  private static void derivatives(Form form, Map<Field, Control> fields) {
    fields.put(Field.PARAMETERS, form.text("&Differentiate by:", "all parameters"));
    fields.put(Field.DATA, form.file("&Fit to the table:", "the model's experiments", SWT.OPEN));
    fields.put(Field.UNKNOWNS, form.text("&Estimate:", "what the model says"));
    fields.put(Field.STARTS, form.text("&Starting points:", "1"));
  }

  private static List<String> keys(Enum<?>[] choices) {
    return Arrays.stream(choices).map(each -> each.name().toLowerCase(Locale.ROOT)).toList();
  }
}

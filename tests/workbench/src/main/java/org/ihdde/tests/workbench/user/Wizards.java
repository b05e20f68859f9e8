package org.ihdde.tests.workbench.user;

import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.IWizardRegistry;

/** Opens the plug-in's wizards, and finishes them. */
record Wizards(Screen screen) {
  Shell open(IWizardRegistry wizards, String id, String title, Object... selected)
      throws Exception {
    IWorkbenchWizard wizard =
        screen.get(() -> wizards.findWizard("org.ihdde.ui." + id).createWizard());
    screen.act(() -> wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(selected)));
    screen.begin(() -> new WizardDialog(Screen.window(), wizard).open());
    Shell dialog = screen.dialog(title);
    screen.photograph(id);
    return dialog;
  }

  void create(String id, String title) throws Exception {
    screen.closeWith(open(PlatformUI.getWorkbench().getNewWizardRegistry(), id, title), "Finish");
  }

  void convert(IFile model) throws Exception {
    screen.closeWith(
        open(
            PlatformUI.getWorkbench().getExportWizardRegistry(), "convert", "Convert Model", model),
        "Finish");
  }

  /** Returns what the wizard says of the FMU. */
  String exportAndVerify(IFile model) throws Exception {
    Shell dialog =
        open(PlatformUI.getWorkbench().getExportWizardRegistry(), "exportFmu", "Export FMU", model);
    screen.act(
        () ->
            Screen.all(dialog, Button.class)
                .filter(box -> box.getText().startsWith("Verif"))
                .forEach(box -> box.setSelection(true)));
    screen.click(dialog, "Finish");
    Shell report = screen.dialog("FMU Verified");
    String text =
        screen.get(
            () -> Screen.all(report, Text.class).map(Text::getText).collect(Collectors.joining()));
    screen.photograph("verified");
    screen.closeWith(report, "OK");
    screen.until("the wizard to close", dialog::isDisposed);
    return text;
  }
}

package org.ihdde.ui.internal.launch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IWorkbench;
import org.ihdde.services.ExportOptions;
import org.ihdde.services.ExportService;
import org.ihdde.services.RunOptions;
import org.ihdde.ui.internal.Progress;
import org.ihdde.ui.internal.ServiceCalls;

/** Export > FMU. */
@SuppressWarnings("NullAway.Init") // A wizard gets its pages in init.
public final class ExportWizard extends Wizard implements IExportWizard {
  private ExportPage page;
  private DefaultsPage defaults;

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    page = new ExportPage(selection);
    defaults = new DefaultsPage(page::model);
    setWindowTitle("Export FMU");
    setNeedsProgressMonitor(true);
  }

  @Override
  public void addPages() {
    addPage(page);
    addPage(defaults);
  }

  @Override
  public boolean performFinish() {
    ExportOptions form = page.options();
    List<String> notes = new ArrayList<>();
    RunOptions options =
        defaults
            .options()
            .withNotes(notes::add)
            .withModelWarnings(warning -> notes.add(warning.toString()));
    Optional<ExportService.Fmu> fmu =
        page.write(
            (model, target, monitor) ->
                ServiceCalls.call(
                    ExportService.class,
                    service ->
                        service.export(
                            model,
                            options.withMonitor(new Progress(monitor, "Writing the FMU")),
                            form,
                            target)));
    Optional<ExportService.Agreement> agreement = fmu.flatMap(ExportService.Fmu::agreement);
    agreement.ifPresent(found -> notes.add(0, found.report().strip()));
    if (agreement.isPresent() && !agreement.get().passed()) {
      report(
          "FMU Not Verified",
          "The FMU is written, but could not be shown to agree with a direct solve.",
          MessageDialog.ERROR,
          notes);
    } else if (fmu.isPresent() && !notes.isEmpty()) {
      report(
          agreement.isPresent() ? "FMU Verified" : "FMU Written",
          "The FMU is in " + fmu.get().file() + ".",
          MessageDialog.INFORMATION,
          notes);
    }
    return fmu.isPresent();
  }

  /** The report has a table, which needs a font of fixed width. */
  private void report(String title, String message, int icon, List<String> lines) {
    new MessageDialog(getShell(), title, null, message, icon, 0, IDialogConstants.OK_LABEL) {
      @Override
      protected Control createCustomArea(Composite parent) {
        Text text =
            new Text(parent, SWT.MULTI | SWT.READ_ONLY | SWT.BORDER | SWT.V_SCROLL | SWT.H_SCROLL);
        text.setFont(JFaceResources.getTextFont());
        text.setText(String.join("\n", lines));
        GridDataFactory.fillDefaults().grab(true, true).hint(640, 260).applyTo(text);
        return text;
      }
    }.open();
  }
}

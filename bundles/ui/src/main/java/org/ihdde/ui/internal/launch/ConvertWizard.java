package org.ihdde.ui.internal.launch;

import java.util.List;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IWorkbench;
import org.ihdde.model.Models;

/** Export > Model as Text or XMI. */
@SuppressWarnings("NullAway.Init") // A wizard gets its page in init.
public final class ConvertWizard extends Wizard implements IExportWizard {
  private TargetPage page;

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    page = new TargetPage(selection, List.of(Models.TEXT_EXTENSION, Models.XMI_EXTENSION));
    page.setTitle("Model as Text or XMI");
    page.setDescription("The extension chooses the form. Descriptions and comments are kept.");
    setWindowTitle("Convert Model");
    setNeedsProgressMonitor(true);
  }

  @Override
  public void addPages() {
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    return page.write(
            (model, target, monitor) -> {
              Models.save(model, target);
              return target;
            })
        .isPresent();
  }
}

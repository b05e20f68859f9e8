package org.ihdde.ui.internal.wizards;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.ide.IDE;
import org.ihdde.model.Model;
import org.ihdde.model.Models;
import org.ihdde.services.ExportOptions;
import org.ihdde.services.ExportService;
import org.ihdde.services.RunOptions;
import org.ihdde.ui.internal.ModelFiles;
import org.ihdde.ui.internal.Progress;
import org.ihdde.ui.internal.ServiceCalls;

/** Export > FMU. */
@SuppressWarnings("NullAway.Init") // A wizard gets its page in init.
public final class ExportWizard extends Wizard implements IExportWizard {
  private ExportPage page;

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    IEditorPart editor = workbench.getActiveWorkbenchWindow().getActivePage().getActiveEditor();
    page =
        new ExportPage(
            ModelFiles.of(selection.getFirstElement())
                .or(() -> ModelFiles.of(editor == null ? null : editor.getEditorInput())));
    setWindowTitle("Export FMU");
    setNeedsProgressMonitor(true);
  }

  @Override
  public void addPages() {
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IFile model = page.model().orElseThrow();
    Path target = page.target();
    ExportOptions form = page.options();
    if (!IDE.saveAllEditors(new IResource[] {model}, true) || !mayWrite(target)) {
      return false;
    }
    try {
      getContainer().run(true, true, monitor -> export(model, form, target, monitor));
      return true;
    } catch (InvocationTargetException failure) {
      Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
      if (!(cause instanceof CancellationException)) {
        MessageDialog.openError(getShell(), "Cannot Export", cause.getMessage());
      }
      return false;
    } catch (InterruptedException cancelled) {
      return false;
    }
  }

  private boolean mayWrite(Path target) {
    return !Files.isRegularFile(target)
        || MessageDialog.openQuestion(getShell(), "Export FMU", "Replace " + target + "?");
  }

  private static void export(IFile file, ExportOptions form, Path target, IProgressMonitor monitor)
      throws InvocationTargetException {
    try {
      Model model = Models.load(ModelFiles.location(file)).model();
      RunOptions options = RunOptions.DEFAULT.withMonitor(new Progress(monitor, "Writing the FMU"));
      ModelFiles.refresh(
          ServiceCalls.call(
                  ExportService.class, service -> service.export(model, options, form, target))
              .file());
    } catch (IOException failure) {
      throw new InvocationTargetException(failure);
    }
  }
}

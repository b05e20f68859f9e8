package org.ihdde.ui.internal.wizards;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.ide.IDE;
import org.ihdde.model.Models;

/** Creates a small model that runs, and opens it. */
@SuppressWarnings("NullAway.Init") // A wizard gets its page in init.
public final class NewModelWizard extends Wizard implements INewWizard {
  private IWorkbench workbench;
  private WizardNewFileCreationPage page;

  @Override
  public void init(IWorkbench owner, IStructuredSelection selection) {
    workbench = owner;
    setWindowTitle("New ihdde Model");
    page =
        new WizardNewFileCreationPage("file", selection) {
          @Override
          protected InputStream getInitialContents() {
            return new ByteArrayInputStream(
                Template.forFile(getFileName()).getBytes(StandardCharsets.UTF_8));
          }
        };
    page.setTitle("ihdde Model");
    page.setDescription("Create a model with a delay and an event, to change into your own.");
    page.setFileExtension(Models.TEXT_EXTENSION);
    page.setFileName("population." + Models.TEXT_EXTENSION);
  }

  @Override
  public void addPages() {
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IFile file = page.createNewFile();
    if (file == null) {
      return false;
    }
    try {
      IDE.openEditor(workbench.getActiveWorkbenchWindow().getActivePage(), file);
    } catch (PartInitException failure) {
      ILog.of(NewModelWizard.class).log(failure.getStatus());
    }
    return true;
  }
}

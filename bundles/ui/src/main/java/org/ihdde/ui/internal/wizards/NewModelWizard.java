package org.ihdde.ui.internal.wizards;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.ihdde.model.Models;

/** Creates a small model that runs, and opens it. */
@SuppressWarnings("NullAway.Init") // A wizard gets its page in init.
public final class NewModelWizard extends Wizard implements INewWizard {
  private FolderPage page;

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("New ihdde Model");
    IResource selected = Adapters.adapt(selection.getFirstElement(), IResource.class);
    IResource folder = selected instanceof IFile file ? file.getParent() : selected;
    page =
        new FolderPage(
            "ihdde Model",
            "Create a model with a delay and an event, to change into your own.",
            folder == null ? "models" : folder.getFullPath().makeRelative().toString(),
            "population." + Models.TEXT_EXTENSION);
  }

  @Override
  public void addPages() {
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    String name = page.fileName();
    return page.create(Map.of(name, Template.forFile(name).getBytes(StandardCharsets.UTF_8)), name);
  }
}

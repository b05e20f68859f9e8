package org.ihdde.ui.internal.wizards;

import java.io.ByteArrayInputStream;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.ihdde.model.Models;
import org.ihdde.ui.internal.Form;
import org.ihdde.ui.internal.ModelFiles;
import org.ihdde.ui.internal.UiThread;
import org.jspecify.annotations.Nullable;

/** Asks for a folder of the workspace, and perhaps a file in it. The project need not exist yet. */
@SuppressWarnings("NullAway.Init") // A page gets its widgets in createControl.
final class FolderPage extends WizardPage {
  private final String firstFolder;
  private final String firstName;
  private Text folder;
  private @Nullable Text name;

  /** Takes what the fields hold at first. Without a file name, it asks for none. */
  FolderPage(String title, String description, String folder, String name) {
    super("folder");
    setTitle(title);
    setDescription(description);
    firstFolder = folder;
    firstName = name;
  }

  @Override
  public void createControl(Composite parent) {
    Form form = new Form(parent, this::validate);
    folder = form.folder();
    if (!firstName.isEmpty()) {
      name = form.text("File na&me:", "");
      name.setText(firstName);
    }
    folder.setText(firstFolder);
    setControl(form.control());
  }

  private static IWorkspace workspace() {
    return ResourcesPlugin.getWorkspace();
  }

  IPath folder() {
    return IPath.fromOSString(folder.getText().strip()).makeAbsolute();
  }

  String fileName() {
    String typed = name == null ? "" : name.getText().strip();
    return ModelFiles.isText(typed) ? typed : typed + "." + Models.TEXT_EXTENSION;
  }

  private void validate() {
    Optional<String> fault = fault();
    setErrorMessage(fault.orElse(null));
    setPageComplete(fault.isEmpty());
    boolean fresh = fault.isEmpty() && !project().exists();
    setMessage(
        fresh ? "The project '" + project().getName() + "' will be created." : null, INFORMATION);
  }

  private Optional<String> fault() {
    if (folder().isRoot()) {
      return Optional.of("Name a project, or a folder in one.");
    }
    IPath path = name == null ? folder() : folder().append(fileName());
    IStatus valid = workspace().validatePath(path.toString(), IResource.PROJECT | IResource.FOLDER);
    if (!valid.isOK()) {
      return Optional.of(valid.getMessage());
    } else if (workspace().getRoot().findMember(folder()) instanceof IFile) {
      return Optional.of(folder() + " is a file.");
    } else if (name != null && name.getText().isBlank()) {
      return Optional.of("Name the file.");
    }
    return name != null && workspace().getRoot().exists(path)
        ? Optional.of(path + " exists already.")
        : Optional.empty();
  }

  private IProject project() {
    return workspace().getRoot().getProject(folder().segment(0));
  }

  /**
   * Creates files under the folder, and opens one of them. A file that exists is left as it is.
   *
   * @return whether that worked; if not, the user has been told
   */
  boolean create(Map<String, byte[]> files, String opened) {
    IWorkspaceRoot root = workspace().getRoot();
    IPath base = folder();
    try {
      workspace()
          .run(
              (ICoreRunnable)
                  monitor -> {
                    for (Map.Entry<String, byte[]> each : files.entrySet()) {
                      IFile file = root.getFile(base.append(each.getKey()));
                      ensure(file.getParent());
                      if (!file.exists()) {
                        file.create(new ByteArrayInputStream(each.getValue()), false, null);
                      }
                    }
                  },
              null);
      IFile first = root.getFile(base.append(opened));
      IWorkbenchPage page = UiThread.page().orElseThrow();
      BasicNewResourceWizard.selectAndReveal(first, page.getWorkbenchWindow());
      IDE.openEditor(page, first);
      return true;
    } catch (CoreException failure) {
      ErrorDialog.openError(getShell(), getTitle(), null, failure.getStatus());
      return false;
    }
  }

  private static void ensure(IContainer container) throws CoreException {
    if (container instanceof IProject project) {
      if (!project.exists()) {
        project.create(null);
      }
      project.open(null);
    } else if (!container.exists()) {
      ensure(container.getParent());
      if (!container.exists()) {
        ((IFolder) container).create(true, true, null);
      }
    }
  }
}

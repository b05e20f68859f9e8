package org.ihdde.ui.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.jobs.Job;
import org.ihdde.model.Models;
import org.jspecify.annotations.Nullable;

/** Finds and reads the model files of the workspace. */
public final class ModelFiles {
  private static final String SBML = "org.ihdde.model.sbml";

  private ModelFiles() {}

  public static boolean isModel(IResource resource) {
    return resource instanceof IFile file
        && (isText(resource.getName())
            || isSbml(file)
            || Models.XMI_EXTENSION.equalsIgnoreCase(resource.getFileExtension()));
  }

  /** Most .xml files are something else, so the root element decides. */
  public static boolean isSbml(IFile file) {
    try {
      IContentDescription description =
          Models.isSbml(file.getName()) ? file.getContentDescription() : null;
      return description != null && description.getContentType().getId().equals(SBML);
    } catch (CoreException unreadable) {
      // It is gone or out of date, so only its name can tell.
      return "sbml".equalsIgnoreCase(file.getFileExtension());
    }
  }

  public static boolean isText(String fileName) {
    return fileName.toLowerCase(Locale.ROOT).endsWith("." + Models.TEXT_EXTENSION);
  }

  /** Returns the model file that a selected object or an editor's input stands for. */
  public static Optional<IFile> of(@Nullable Object selected) {
    IResource resource = selected == null ? null : Adapters.adapt(selected, IResource.class);
    return resource instanceof IFile file && isModel(file) ? Optional.of(file) : Optional.empty();
  }

  /** Returns the existing model file at a workspace path such as {@code /project/a.ihdde}. */
  public static Optional<IFile> at(String workspacePath) {
    return of(ResourcesPlugin.getWorkspace().getRoot().findMember(workspacePath));
  }

  /** Returns where a file lies on the disk. */
  public static Path location(IFile file) throws IOException {
    IPath location = file.getLocation();
    if (location == null) {
      throw new IOException(file.getFullPath() + " is not on a local disk");
    }
    return location.toFile().toPath();
  }

  /** Shows a file that was written behind Eclipse's back, if it lies in the workspace. */
  public static void refresh(Path written) {
    for (IFile file :
        ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(written.toUri())) {
      ICoreRunnable refresh = monitor -> file.refreshLocal(IResource.DEPTH_ZERO, monitor);
      Job.createSystem("Refresh", refresh).schedule();
    }
  }
}

package org.ihdde.ui.internal.launch;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.ihdde.model.InvalidModelException;
import org.ihdde.model.Model;
import org.ihdde.ui.internal.ModelFiles;
import org.jspecify.annotations.Nullable;

/** Reviews what is typed into a dialog. It reads the model again only when its file has changed. */
final class Reviewer {
  private @Nullable List<?> version;
  private Optional<Model> model = Optional.empty();

  /** Returns the first fault of a configuration, as a message for the user. */
  Optional<String> fault(ILaunchConfiguration configuration) {
    try {
      RunRequest request = RunDelegate.request(configuration);
      return model(request.model()).flatMap(valid -> Review.of(request, valid));
    } catch (IllegalArgumentException | CoreException unusable) {
      return Optional.of(String.valueOf(unusable.getMessage()));
    }
  }

  /** Returns the model at a workspace path, unless it has errors, which the run will report. */
  Optional<Model> model(String path) {
    Optional<IFile> file = ModelFiles.at(path);
    List<?> now = List.of(path, file.map(IFile::getModificationStamp).orElse(0L));
    if (!now.equals(version)) {
      version = now;
      model = file.flatMap(Reviewer::read);
    }
    return model;
  }

  private static Optional<Model> read(IFile file) {
    try {
      return Optional.of(ModelFiles.read(file).model());
    } catch (IOException | CoreException | InvalidModelException unusable) {
      return Optional.empty();
    }
  }
}

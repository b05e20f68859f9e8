package org.ihdde.ui.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;

/** Checks models again when a file that they may import, or read a table from, has changed. */
final class Dependents {
  private Dependents() {}

  /** Checks the models of the same projects that name one of the files, however indirectly. */
  static void check(List<IFile> changed) {
    Job.createSystem(
            "Check the models that use a file",
            monitor -> {
              Map<IFile, String> texts = modelsBeside(changed);
              changed.forEach(texts::remove);
              Deque<IFile> open = new ArrayDeque<>(changed);
              while (!open.isEmpty()) {
                String name = open.remove().getName() + '"';
                for (IFile user : List.copyOf(texts.keySet())) {
                  if (texts.getOrDefault(user, "").contains(name)) {
                    texts.remove(user);
                    open.add(user);
                    ProblemMarkers.checkSaved(user);
                  }
                }
              }
            })
        .schedule();
  }

  /** Leaves out what is being edited, whose markers are those of the editor's text. */
  private static Map<IFile, String> modelsBeside(List<IFile> files) throws CoreException {
    Map<IFile, String> texts = new HashMap<>();
    for (IProject project :
        files.stream().map(IFile::getProject).distinct().filter(IResource::isAccessible).toList()) {
      for (IFile file : ModelFiles.within(project)) {
        texts.put(file, ModelFiles.isDirty(file) ? "" : read(file));
      }
    }
    return texts;
  }

  private static String read(IFile file) {
    try {
      return new String(Files.readAllBytes(ModelFiles.location(file)), StandardCharsets.UTF_8);
    } catch (IOException gone) {
      return "";
    }
  }
}

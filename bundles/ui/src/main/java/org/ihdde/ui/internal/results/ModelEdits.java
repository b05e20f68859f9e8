package org.ihdde.ui.internal.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobFunction;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.ihdde.io.FileErrors;
import org.ihdde.model.InvalidModelException;
import org.ihdde.model.LoadResult;
import org.ihdde.model.Model;
import org.ihdde.model.Models;
import org.ihdde.model.Sources;
import org.ihdde.services.RunOptions;
import org.ihdde.services.SimulationService;
import org.ihdde.solver.SolverException;
import org.ihdde.ui.internal.ModelFiles;
import org.ihdde.ui.internal.ServiceCalls;
import org.ihdde.ui.internal.UiThread;
import org.ihdde.ui.internal.text.Causes;
import org.ihdde.ui.internal.text.Edit;

/** Leads from results back into the model. */
final class ModelEdits {
  private ModelEdits() {}

  /** Shows the source of a discontinuity, in the text as it is now. */
  static void showCause(Path file, String cause) {
    Job.createSystem(
            "Find " + cause,
            (ICoreRunnable)
                monitor ->
                    Causes.find(read(file).partialModel(), cause)
                        .map(Sources::position)
                        .ifPresent(place -> UiThread.later(() -> ModelFiles.reveal(place))))
        .schedule();
  }

  private static LoadResult read(Path file) throws CoreException {
    Optional<IFile> known = ModelFiles.onDisk(file);
    try {
      return known.isPresent() ? ModelFiles.read(known.get()) : Models.load(file);
    } catch (IOException unreadable) {
      throw new CoreException(Status.error(FileErrors.cannotRead(file, unreadable).getMessage()));
    }
  }

  /** Writes values into the model as it is now, which may have been edited since the run. */
  static void writeValues(Path path, Map<String, Double> values) {
    Map<String, Double> fixed = new LinkedHashMap<>(values);
    Job.create(
            "Write the values into " + path.getFileName(),
            (IJobFunction)
                monitor -> {
                  try {
                    IFile file =
                        ModelFiles.onDisk(path)
                            .orElseThrow(() -> new IOException("it is not in the workspace"));
                    String before = ModelFiles.text(file);
                    String after = withValues(ModelFiles.read(file).model(), path, fixed);
                    UiThread.later(() -> replace(file, before, after));
                    return Status.OK_STATUS;
                  } catch (IOException
                      | CoreException
                      | InvalidModelException
                      | IllegalArgumentException
                      | SolverException fault) {
                    return Status.error(
                        "Cannot write into " + path.getFileName() + ": " + fault.getMessage());
                  }
                })
        .schedule();
  }

  /** The draft lies beside the model, so that the paths of imports and tables stay as they are. */
  private static String withValues(Model model, Path file, Map<String, Double> values)
      throws IOException {
    if (Models.isSbml(file.toString())) {
      throw new IOException("SBML is only read; convert it with File > Export > ihdde first");
    }
    Path draft = Files.createTempFile(file.resolveSibling(""), ".draft", "-" + file.getFileName());
    try {
      ServiceCalls.call(
              SimulationService.class, service -> service.prepare(model, RunOptions.DEFAULT))
          .save(values, draft);
      return Files.readString(draft);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Makes it an edit in the editor, which shows what has changed and can undo it. */
  private static void replace(IFile file, String before, String after) {
    try {
      List<Edit> edits = Edit.between(before, after);
      if (!ModelFiles.text(file).equals(before)) {
        throw new CoreException(Status.error(file.getName() + " has changed meanwhile; try again"));
      }
      if (ModelFiles.isText(file.getName())) {
        IDE.openEditor(UiThread.page().orElseThrow(), file);
      }
      ModelFiles.change(file, edits);
    } catch (CoreException failure) {
      StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW);
    }
  }
}

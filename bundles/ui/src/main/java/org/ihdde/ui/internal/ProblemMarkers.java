package org.ihdde.ui.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobGroup;
import org.ihdde.model.Import;
import org.ihdde.model.InvalidModelException;
import org.ihdde.model.LoadResult;
import org.ihdde.model.Model;
import org.ihdde.model.ModelProblem;
import org.ihdde.model.Models;
import org.ihdde.model.SourcePosition;
import org.ihdde.model.Sources;
import org.ihdde.services.CheckService;
import org.ihdde.services.RunOptions;
import org.ihdde.solver.SolverException;

/** Shows the problems of model files in the editor's margin and in the Problems view. */
public final class ProblemMarkers {
  private static final String TYPE = Activator.ID + ".problem";

  /** A new project may bring many models, whose checks must not take all cores. */
  private static final JobGroup ONE_AT_A_TIME =
      new JobGroup("Check models", 1, 0) {
        @Override
        protected boolean shouldCancel(IStatus last, int failed, int cancelled) {
          return false;
        }
      };

  private ProblemMarkers() {}

  /** Returns the problems of a text, with those that show only when its arrays are expanded. */
  public static List<ModelProblem> problems(LoadResult read) {
    Model model = read.partialModel();
    String file = Sources.position(model).file();
    boolean imports = model.getDeclarations().stream().anyMatch(Import.class::isInstance);
    return allProblems(read).stream()
        .map(each -> !imports || each.position().file().equals(file) ? each : atImport(model, each))
        .toList();
  }

  /** A problem in another file is shown, with its place, on the line that brings that file in. */
  private static ModelProblem atImport(Model model, ModelProblem problem) {
    List<Import> lines =
        model.getDeclarations().stream()
            .filter(Import.class::isInstance)
            .map(Import.class::cast)
            .toList();
    Import line =
        lines.stream()
            .filter(each -> problem.position().file().endsWith(each.getPath()))
            .findFirst()
            .orElse(lines.get(0));
    return new ModelProblem(
        problem.severity(),
        problem.position() + ": " + problem.message(),
        Sources.namePosition(line));
  }

  private static List<ModelProblem> allProblems(LoadResult read) {
    if (read.hasErrors()) {
      return read.problems();
    }
    List<ModelProblem> warnings = new ArrayList<>(read.problems());
    RunOptions options = RunOptions.DEFAULT.withModelWarnings(warnings::add);
    try {
      ServiceCalls.call(CheckService.class, check -> check.check(read.model(), options));
    } catch (InvalidModelException invalid) {
      return invalid.problems();
    } catch (IllegalArgumentException | SolverException unusable) {
      return List.of(ModelProblem.error(read.model(), String.valueOf(unusable.getMessage())));
    } catch (IOException noService) {
      ILog.of(ProblemMarkers.class).warn("Cannot compile the model", noService);
    }
    return warnings;
  }

  /** Replaces the markers of a file. */
  public static void show(IFile file, List<ModelProblem> problems) throws CoreException {
    file.getWorkspace()
        .run(
            monitor -> {
              if (file.isAccessible()) {
                file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
                for (ModelProblem problem : problems) {
                  file.createMarker(TYPE, attributes(problem));
                }
              }
            },
            null,
            IWorkspace.AVOID_UPDATE,
            null);
  }

  /** Checks a file as it is on the disk, in the background. */
  public static void checkSaved(IFile file) {
    Job job =
        Job.createSystem(
            "Check " + file.getName(),
            monitor -> {
              try {
                if (file.isAccessible()) {
                  show(
                      file,
                      ModelFiles.isModel(file)
                          ? problems(Models.load(ModelFiles.location(file)))
                          : List.of());
                }
              } catch (IOException unreadable) {
                throw new CoreException(Status.warning("Cannot check " + file, unreadable));
              }
            });
    job.setJobGroup(ONE_AT_A_TIME);
    job.schedule();
  }

  static void checkChangedFiles(IResourceChangeEvent event) {
    List<IFile> changed = new ArrayList<>();
    checkChangedFiles(event.getDelta(), changed);
    if (!changed.isEmpty()) {
      Dependents.check(changed);
    }
  }

  private static void checkChangedFiles(IResourceDelta delta, List<IFile> sources) {
    boolean changed =
        delta.getKind() == IResourceDelta.ADDED || (delta.getFlags() & IResourceDelta.CONTENT) != 0;
    if (delta.getResource() instanceof IFile file && !file.isDerived(IResource.CHECK_ANCESTORS)) {
      // Whose an .xmi file is, is found out later, since a listener must be quick.
      boolean model =
          ModelFiles.isText(file.getName())
              || Models.XMI_EXTENSION.equalsIgnoreCase(file.getFileExtension())
              || ModelFiles.isSbml(file);
      if (changed && model) {
        checkSaved(file);
      }
      if ((changed || delta.getKind() == IResourceDelta.REMOVED)
          && (model || "csv".equalsIgnoreCase(file.getFileExtension()))) {
        sources.add(file);
      }
    }
    for (IResourceDelta child : delta.getAffectedChildren()) {
      checkChangedFiles(child, sources);
    }
  }

  private static Map<String, Object> attributes(ModelProblem problem) {
    SourcePosition position = problem.position();
    Map<String, Object> attributes = new HashMap<>();
    attributes.put(IMarker.MESSAGE, problem.message());
    attributes.put(
        IMarker.SEVERITY,
        switch (problem.severity()) {
          case ERROR -> IMarker.SEVERITY_ERROR;
          case WARNING -> IMarker.SEVERITY_WARNING;
          case NOTE -> IMarker.SEVERITY_INFO;
        });
    attributes.put(IMarker.LINE_NUMBER, Math.max(1, position.line()));

    if (position.length() > 0) {
      attributes.put(IMarker.CHAR_START, position.offset());
      attributes.put(IMarker.CHAR_END, position.offset() + position.length());
    }
    return attributes;
  }
}

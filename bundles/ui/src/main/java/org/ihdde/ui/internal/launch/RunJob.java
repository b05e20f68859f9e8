package org.ihdde.ui.internal.launch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.ihdde.model.InvalidModelException;
import org.ihdde.model.LoadResult;
import org.ihdde.model.Model;
import org.ihdde.model.Models;
import org.ihdde.services.FitService;
import org.ihdde.services.RunOptions;
import org.ihdde.services.SensitivityOptions;
import org.ihdde.services.SensitivityService;
import org.ihdde.services.SimulationService;
import org.ihdde.services.Trajectory;
import org.ihdde.solver.Discontinuity;
import org.ihdde.solver.Settings;
import org.ihdde.solver.SolverException;
import org.ihdde.ui.internal.Activator;
import org.ihdde.ui.internal.ModelFiles;
import org.ihdde.ui.internal.Progress;
import org.ihdde.ui.internal.ServiceCalls;
import org.ihdde.ui.internal.results.FitResults;
import org.ihdde.ui.internal.results.Results;
import org.ihdde.ui.internal.results.ResultsView;
import org.ihdde.ui.internal.results.SensitivityResults;
import org.ihdde.ui.internal.results.SimulationResults;

/** Runs a request through the services, and shows what comes of it. It can be cancelled. */
final class RunJob extends Job {
  /** A run may have millions; a list of more than this helps nobody. */
  private static final int MOST_DISCONTINUITIES = 100_000;

  private final RunRequest request;

  RunJob(String name, RunRequest request) {
    super(name);
    this.request = request;
  }

  static Path modelAt(String workspacePath) throws IOException {
    Optional<IFile> file = ModelFiles.at(workspacePath);
    if (file.isEmpty()) {
      throw new IOException("there is no model '" + workspacePath + "' in the workspace");
    }
    return ModelFiles.location(file.get());
  }

  @Override
  public boolean belongsTo(Object family) {
    return Activator.ID.equals(family);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    ResultsView.update(view -> view.started(this));
    try {
      Path file = modelAt(request.model());
      List<String> notes = Collections.synchronizedList(new ArrayList<>());
      Settings warning =
          request.options().settings().withWarningListener(text -> notes.add("warning: " + text));
      RunOptions options =
          request
              .options()
              .withSettings(request.task() == Task.FIT ? request.options().settings() : warning)
              .withMonitor(new Progress(monitor, getName()))
              .withNotes(notes::add);
      LoadResult loaded = Models.load(file);
      Model model = loaded.model();
      if (Models.isSbml(file.toString())) {
        loaded.problems(options.stop().isPresent()).forEach(each -> notes.add(each.toString()));
      }
      Results results = compute(model, options);
      ResultsView.update(view -> view.finished(this, results.withNotes(notes), file));
      return Status.OK_STATUS;
    } catch (CancellationException cancelled) {
      ResultsView.update(view -> view.abandoned(this, getName() + " was cancelled."));
      return Status.CANCEL_STATUS;
    } catch (InvalidModelException
        | IllegalArgumentException
        | SolverException
        | IOException fault) {
      ResultsView.update(
          view -> view.abandoned(this, getName() + " cannot run: " + fault.getMessage()));
      return Status.OK_STATUS;
    } catch (RuntimeException | Error unexpected) {
      ResultsView.update(view -> view.abandoned(this, getName() + " failed: " + unexpected));
      throw unexpected;
    }
  }

  private Results compute(Model model, RunOptions options) throws IOException {
    return switch (request.task()) {
      case SIMULATION -> simulate(model, options);
      case SENSITIVITIES -> {
        SensitivityOptions wanted =
            SensitivityOptions.DEFAULT
                .withParameters(request.parameters())
                .withSampling(request.sampling());
        yield SensitivityResults.of(
            model.getName(),
            ServiceCalls.call(
                SensitivityService.class,
                service -> service.differentiate(model, options, wanted)));
      }
      case FIT ->
          ServiceCalls.call(
              FitService.class,
              service ->
                  FitResults.of(
                      model.getName(),
                      service.fit(model, options, request.fit()),
                      request.sampling()));
    };
  }

  private Results simulate(Model model, RunOptions options) throws IOException {
    List<Discontinuity> found = new ArrayList<>();
    Settings listening =
        options
            .settings()
            .withListener(
                discontinuity -> {
                  if (found.size() < MOST_DISCONTINUITIES) {
                    found.add(discontinuity);
                  }
                });
    Trajectory trajectory =
        ServiceCalls.call(
            SimulationService.class,
            service ->
                service.simulate(model, options.withSettings(listening), request.sampling()));
    Results results = SimulationResults.of(model.getName(), trajectory, found);
    return found.size() < MOST_DISCONTINUITIES
        ? results
        : results.withNotes(
            List.of("only the first " + found.size() + " discontinuities are shown"));
  }
}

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
import org.ihdde.services.GuaranteeService;
import org.ihdde.services.RunOptions;
import org.ihdde.services.SensitivityOptions;
import org.ihdde.services.SensitivityService;
import org.ihdde.services.SimulationService;
import org.ihdde.services.SweepService;
import org.ihdde.solver.Settings;
import org.ihdde.solver.SolverException;
import org.ihdde.ui.internal.Activator;
import org.ihdde.ui.internal.ModelFiles;
import org.ihdde.ui.internal.Progress;
import org.ihdde.ui.internal.ServiceCalls;
import org.ihdde.ui.internal.results.FitResults;
import org.ihdde.ui.internal.results.ProofResults;
import org.ihdde.ui.internal.results.Results;
import org.ihdde.ui.internal.results.ResultsView;
import org.ihdde.ui.internal.results.SensitivityResults;
import org.ihdde.ui.internal.results.Simulations;
import org.ihdde.ui.internal.results.SweepResults;

/** Runs a request through the services, and shows what comes of it. It can be cancelled. */
final class RunJob extends Job {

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
              .withModelWarnings(problem -> notes.add(problem.toString()))
              .withWarnings(text -> notes.add("warning: " + text))
              .withNotes(notes::add);
      LoadResult loaded = Models.load(file);
      Model model = loaded.model();
      if (Models.isSbml(file.toString())) {
        loaded.problems(options.stop().isPresent()).forEach(each -> notes.add(each.toString()));
      }
      Results results = compute(model, options).withNotes(notes);
      ResultsView.update(view -> view.finished(this, file, request.task().key(), results));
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
      case SIMULATION ->
          ServiceCalls.call(
              SimulationService.class,
              service ->
                  new Simulations(model, service.prepare(model, options), request.sampling())
                      .first());
      case SWEEP ->
          ServiceCalls.call(
              SweepService.class,
              service -> SweepResults.of(service, model, options, request.grid()));
      case ENCLOSE ->
          ServiceCalls.call(
              GuaranteeService.class,
              service -> ProofResults.enclose(service, model, options, request.proof()));
      case REACH ->
          ServiceCalls.call(
              GuaranteeService.class,
              service -> ProofResults.reach(service, model, options, request.proof()));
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
              service -> FitResults.of(model, service.fit(model, options, request.fit())));
    };
  }
}

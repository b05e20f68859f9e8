package org.ihdde.services.internal;

import java.io.IOException;
import java.util.List;
import org.ihdde.model.Model;
import org.ihdde.services.Outcome;
import org.ihdde.services.Recorder;
import org.ihdde.services.RunOptions;
import org.ihdde.services.Sampling;
import org.ihdde.services.SimulationService;
import org.ihdde.services.Trajectory;
import org.osgi.service.component.annotations.Component;

/** The component behind {@link SimulationService}. */
@Component
public final class Simulator implements SimulationService {
  @Override
  public Trajectory simulate(Model model, RunOptions options, Sampling sampling)
      throws IOException {
    Rows rows = new Rows(sampling);
    return rows.finish(stream(model, options, List.of(rows)));
  }

  @Override
  public Outcome stream(Model model, RunOptions options, List<Recorder> recorders)
      throws IOException {
    Setup setup = Setup.of(model, options);
    return Sampler.run(setup.problem(), setup.settings(), setup.reported(), recorders);
  }
}

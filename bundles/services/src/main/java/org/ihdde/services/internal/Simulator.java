package org.ihdde.services.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ihdde.model.Model;
import org.ihdde.services.Outcome;
import org.ihdde.services.PreparedModel;
import org.ihdde.services.Recorder;
import org.ihdde.services.RunOptions;
import org.ihdde.services.Sampling;
import org.ihdde.services.SimulationService;
import org.ihdde.services.Trajectory;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.ihdde.solver.Variable;
import org.osgi.service.component.annotations.Component;

/** The component behind {@link SimulationService}. */
@Component
public final class Simulator implements SimulationService {
  @Override
  public Trajectory simulate(Model model, RunOptions options, Sampling sampling)
      throws IOException {
    PreparedModel prepared = prepare(model, options);
    return prepared.simulate(prepared.settings(), sampling);
  }

  @Override
  public Outcome stream(Model model, RunOptions options, List<Recorder> recorders)
      throws IOException {
    Setup setup = Setup.of(model, options);
    return Sampler.run(setup.problem(), setup.settings(), setup.reported(), recorders);
  }

  @Override
  public PreparedModel prepare(Model model, RunOptions options) throws IOException {
    return new Prepared(model, Setup.of(model, options));
  }

  private record Prepared(Model model, Setup setup) implements PreparedModel {
    @Override
    public Settings settings() {
      return setup.settings();
    }

    @Override
    public void save(Map<String, Double> values, Path file) throws IOException {
      new DeclaredValues(model, setup).save(setup.names().spread(values, Names.Use.SET), file);
    }

    @Override
    public Map<Variable, Double> parameters(Settings changed) {
      Map<String, Double> values = Simulation.startValues(setup.problem(), changed);
      Map<Variable, Double> parameters = new LinkedHashMap<>();
      for (Variable parameter : Names.ofKind(setup.problem(), Variable.Kind.PARAMETER)) {
        parameters.put(parameter, Objects.requireNonNull(values.get(parameter.name())));
      }
      return parameters;
    }

    @Override
    public Trajectory simulate(Settings changed, Sampling sampling) throws IOException {
      Rows rows = new Rows(sampling);
      return rows.finish(Sampler.run(setup.problem(), changed, setup.reported(), List.of(rows)));
    }
  }
}

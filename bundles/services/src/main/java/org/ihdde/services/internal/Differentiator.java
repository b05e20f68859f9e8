package org.ihdde.services.internal;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.ihdde.model.Model;
import org.ihdde.services.Derivatives;
import org.ihdde.services.RunOptions;
import org.ihdde.services.SensitivityOptions;
import org.ihdde.services.SensitivityService;
import org.ihdde.solver.Sensitivities;
import org.ihdde.solver.SensitivityRequest;
import org.ihdde.solver.Variable;
import org.osgi.service.component.annotations.Component;

/** The component behind {@link SensitivityService}. */
@Component
public final class Differentiator implements SensitivityService {
  @Override
  public Derivatives differentiate(Model model, RunOptions options, SensitivityOptions wanted)
      throws IOException {
    Setup setup = Setup.of(model, options);
    List<Variable> variables = setup.selected(Names.Use.DIFFERENTIATE);
    List<Variable> parameters =
        wanted.parameters().isEmpty()
            ? Names.ofKind(setup.problem(), Variable.Kind.PARAMETER)
            : setup.names().select(wanted.parameters(), Names.Use.DIFFERENTIATE_BY);
    if (parameters.isEmpty()) {
      throw new IllegalArgumentException(
          "the model has no parameter; name a state to differentiate by its start value");
    }
    SensitivityRequest request =
        new SensitivityRequest(Names.of(variables), Names.of(parameters))
            .withAdjoint(wanted.adjoint())
            .withErrorControl(wanted.errorControl());
    Optional<SensitivityTimes> times =
        wanted
            .sampling()
            .map(
                sampling ->
                    new SensitivityTimes(
                        setup, sampling, (long) variables.size() * (parameters.size() + 1)));
    Sensitivities values =
        Sensitivities.of(
            setup.problem(),
            setup.settings(),
            times.isPresent() ? request.withTimes(times.get().times()) : request);
    values.notes().forEach(options.notes());
    int missing = times.map(all -> all.times().length - values.rows()).orElse(0);
    if (missing > 0 && values.failure().isEmpty()) {
      options.notes().accept("the model stopped the run before " + missing + " of the times");
    }
    return new Result(variables, parameters, values, times);
  }

  private record Result(
      List<Variable> variables,
      List<Variable> parameters,
      Sensitivities values,
      Optional<SensitivityTimes> times)
      implements Derivatives {
    @Override
    public double plotTime(int row) {
      double time = values.time(row);
      return times.isPresent() ? times.get().plotTime(time) : time;
    }

    @Override
    public double finalDerivative(String variable, String parameter) {
      if (values.failure().isPresent()) {
        throw values.failure().get();
      }
      return values.derivative(
          values.rows() - 1,
          Names.positionIn(variables, variable),
          Names.positionIn(parameters, parameter));
    }
  }
}

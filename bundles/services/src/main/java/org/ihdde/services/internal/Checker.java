package org.ihdde.services.internal;

import java.util.List;
import org.ihdde.compiler.Summary;
import org.ihdde.model.Model;
import org.ihdde.services.CheckService;
import org.ihdde.services.RunOptions;
import org.ihdde.solver.Variable;
import org.osgi.service.component.annotations.Component;

/** The component behind {@link CheckService}. */
@Component
public final class Checker implements CheckService {
  private record Found(Summary summary, List<Variable> variables, double start, double stop)
      implements Contents {}

  @Override
  public Contents check(Model model, RunOptions options) {
    Setup setup = Setup.ofPart(model, options);
    Span span = Span.of(setup.problem(), setup.settings());
    boolean timed = model.getStart() != null;
    return new Found(
        setup.compilation().summary(),
        setup.problem().variables(),
        timed ? span.start() : Double.NaN,
        timed ? span.stop() : Double.NaN);
  }
}

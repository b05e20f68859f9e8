package org.ihdde.services.internal;

import java.io.IOException;
import org.ihdde.model.Model;
import org.ihdde.services.FitOptions;
import org.ihdde.services.FitService;
import org.ihdde.services.RunOptions;
import org.osgi.service.component.annotations.Component;

/** The component behind {@link FitService}. */
@Component
public final class Fitter implements FitService {
  @Override
  public Fitted fit(Model model, RunOptions options, FitOptions fit) throws IOException {
    return new FitPlan(model, Setup.withoutInputs(model, options), fit).run();
  }
}

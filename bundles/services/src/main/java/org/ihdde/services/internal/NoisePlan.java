package org.ihdde.services.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ihdde.estimation.Fit;
import org.ihdde.model.IhddeFactory;
import org.ihdde.model.Models;
import org.ihdde.model.Noise;
import org.ihdde.model.Reference;
import org.ihdde.services.FitOptions;

/**
 * The noise of each measured variable. A formula that can change during a fit becomes an output of
 * a copy of the model, so that the solver differentiates it like any other.
 */
final class NoisePlan {
  private final Map<String, Double> levels = new HashMap<>();
  private final Map<String, String> formulas = new HashMap<>();
  private final Set<String> logNormal = new HashSet<>();

  /**
   * Joins the model's noise and that of the options, which goes first.
   *
   * @param varying the names that are estimated, or set by some experiment
   */
  NoisePlan(
      EstimationPart part, Names names, FitOptions options, Set<String> varying, ModelCopy copy) {
    Map<String, String> written = new LinkedHashMap<>();
    options.noise().keySet().forEach(name -> written.put(name, name));
    for (var given : names.spread(written, Names.Use.MEASURE).entrySet()) {
      levels.put(given.getKey(), options.noise().get(given.getValue()));
      if (options.logNormal().contains(given.getValue())) {
        logNormal.add(given.getKey());
      }
    }
    for (var declared : part.noise().entrySet()) {
      String name = declared.getKey();
      Noise noise = declared.getValue();
      if (levels.containsKey(name)) {
        continue;
      }
      part.level(noise, varying)
          .ifPresentOrElse(
              level -> levels.put(name, level),
              () -> formulas.put(name, declare(noise, name, copy)));
      if (noise.isLogarithmic()) {
        logNormal.add(name);
      }
    }
  }

  /** In the noise of a whole array, the array's name stands for the element that is measured. */
  private static String declare(Noise noise, String element, ModelCopy copy) {
    var output =
        copy.declare(
            IhddeFactory.eINSTANCE.createOutput(), "noise", copy.translate(noise.getDeviation()));
    Reference whole = (Reference) copy.translate(noise.getTarget());
    List<EObject> uses = new ArrayList<>();
    output.eAllContents().forEachRemaining(uses::add);
    for (EObject use : uses) {
      if (EcoreUtil.equals(use, whole)) {
        EcoreUtil.replace(use, Models.parseExpression(element, copy.model()));
      }
    }
    return output.getName();
  }

  boolean hasFormulas() {
    return !formulas.isEmpty();
  }

  Fit applyTo(Fit fit) {
    return fit.withNoise(levels).withNoiseFormulas(formulas).withLogNormal(logNormal);
  }
}

package org.ihdde.services.internal;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ihdde.compiler.Compilation;
import org.ihdde.io.Decimals;
import org.ihdde.model.Disturbance;
import org.ihdde.model.Model;
import org.ihdde.model.Models;
import org.ihdde.services.GuaranteeService;
import org.ihdde.services.RunOptions;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.ihdde.solver.Variable;
import org.ihdde.verified.Enclosure;
import org.ihdde.verified.Reachability;
import org.ihdde.verified.Scenario;
import org.osgi.service.component.annotations.Component;

/** The component behind {@link GuaranteeService}. */
@Component
public final class Guarantor implements GuaranteeService {
  @Override
  public Enclosure enclose(Model model, RunOptions options, int bits) {
    return Enclosure.of(model, scenario(model, options), bits);
  }

  @Override
  public Reachability reach(Model model, RunOptions options) {
    return Reachability.of(model, scenario(model, options));
  }

  private static Scenario scenario(Model model, RunOptions options) {
    if (options.inputTable().isPresent() || !options.settings().signals().isEmpty()) {
      throw new IllegalArgumentException("a proof cannot take its inputs from a table");
    }
    Scenario scenario =
        Scenario.DEFAULT.withValues(values(model, options)).withMonitor(options.monitor());
    return options.stop().map(scenario::withStop).orElse(scenario);
  }

  /** Returns the values with arrays spread over their elements, as for any other run. */
  private static Map<String, BigDecimal> values(Model model, RunOptions options) {
    Map<String, BigDecimal> values = new LinkedHashMap<>();
    options.settings().values().forEach((name, value) -> values.put(name, Decimals.of(value)));
    values.putAll(options.values());
    Map<String, BigDecimal> settable = new LinkedHashMap<>(values);
    settable
        .keySet()
        .removeIf(
            name ->
                Compilation.isConstant(model, name)
                    || Models.find(model, name).orElse(null) instanceof Disturbance);
    if (!settable.isEmpty()) {
      Problem problem = Setup.compile(model, options).problem();
      values.keySet().removeAll(settable.keySet());
      Map<String, BigDecimal> spread = new Names(model, problem).spread(settable, Names.Use.SET);
      requireTypes(problem, spread);
      values.putAll(spread);
    }
    return values;
  }

  /** Leaves it to the solver to refuse a value that a Boolean or integer input cannot have. */
  private static void requireTypes(Problem problem, Map<String, BigDecimal> values) {
    if (Names.ofKind(problem, Variable.Kind.INPUT).stream()
        .anyMatch(input -> input.logical() || input.integer())) {
      Map<String, Double> rounded = new LinkedHashMap<>();
      values.forEach((name, value) -> rounded.put(name, value.doubleValue()));
      var unused = Simulation.startValues(problem, Settings.DEFAULT.withValues(rounded));
    }
  }
}

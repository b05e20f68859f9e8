package org.ihdde.services.internal;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ihdde.compiler.Compilation;
import org.ihdde.io.Table;
import org.ihdde.model.Model;
import org.ihdde.model.Models;
import org.ihdde.model.Sources;
import org.ihdde.services.RunOptions;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Variable;

/** A model, compiled with its user's constants, and the other options in the solver's terms. */
record Setup(Compilation compilation, Names names, Settings settings, RunOptions options) {
  /** Compiles a model, and reads the input table if there is one. */
  static Setup of(Model model, RunOptions options) throws IOException {
    boolean sbml = Models.isSbml(Sources.position(model).file());
    Setup setup =
        withoutInputs(
            model,
            sbml ? options.withSettings(options.settings().withOutputsAsWritten()) : options);
    Optional<Table> table = InputTable.read(setup);
    if (table.isEmpty()) {
      return setup;
    }
    Settings driven =
        InputTable.drive(setup, setup.settings, table.get(), table.get().names(), options.notes());
    return new Setup(setup.compilation, setup.names, driven, options);
  }

  static Setup withoutInputs(Model model, RunOptions options) {
    return of(model, compile(model, options), options);
  }

  /** The same for a model that may have no time. */
  static Setup ofPart(Model model, RunOptions options) {
    return of(model, Compilation.ofPart(model, constants(model, options)), options);
  }

  private static Setup of(Model model, Compilation compilation, RunOptions options) {
    compilation.warnings().forEach(options.modelWarnings());
    Map<String, BigDecimal> others = new LinkedHashMap<>(options.values());
    others.keySet().removeIf(name -> Compilation.isConstant(model, name));
    Names names = new Names(model, compilation.problem());
    Map<String, Double> values = new LinkedHashMap<>();
    names
        .spread(others, Names.Use.SET)
        .forEach((name, value) -> values.put(name, value.doubleValue()));
    Settings settings = options.settings().withValues(values).withMonitor(options.monitor());
    return new Setup(compilation, names, settings, options);
  }

  /** Compiles a copy, whose original has given its warnings already. */
  static Setup ofCopy(ModelCopy copy, RunOptions options) {
    return withoutInputs(copy.model(), options.withModelWarnings(warning -> {}));
  }

  /** Compiles a model with those of the options' values that belong to constants. */
  static Compilation compile(Model model, RunOptions options) {
    return Compilation.of(model, constants(model, options));
  }

  static Map<String, Double> constants(Model model, RunOptions options) {
    Map<String, Double> constants = new LinkedHashMap<>();
    for (Map.Entry<String, BigDecimal> entry : options.values().entrySet()) {
      if (Compilation.isConstant(model, entry.getKey())) {
        constants.put(entry.getKey(), entry.getValue().doubleValue());
      }
    }
    return constants;
  }

  Problem problem() {
    return compilation.problem();
  }

  /** Returns the variables that the user chose, or all that results show. */
  List<Variable> reported() {
    return selected(Names.Use.REPORT);
  }

  List<Variable> selected(Names.Use use) {
    return options.variables().isEmpty()
        ? problem().variables().stream().filter(Variable::reported).filter(use::allows).toList()
        : names.select(options.variables(), use);
  }
}

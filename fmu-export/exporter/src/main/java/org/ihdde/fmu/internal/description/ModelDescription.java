package org.ihdde.fmu.internal.description;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ihdde.fmu.FmiVersion;
import org.ihdde.fmu.runtime.ValueType;

/** Writes {@code modelDescription.xml} for either version of FMI. */
public final class ModelDescription {
  /** A name by FMI's grammar, which has only ASCII and no negative index. */
  private static final Pattern STRUCTURED =
      Pattern.compile("(?:[A-Za-z_]\\w*+(?:\\[\\d++(?:,\\d++)?])?\\.?)++");

  private final Description description;
  private final List<Port> ports;
  private final Markup root = new Markup("fmiModelDescription");

  private ModelDescription(Description description) {
    this.description = description;
    ports = description.ports();
  }

  /** Returns the file's content. */
  public static byte[] write(Description description, String token, String tool, boolean sources) {
    ModelDescription writer = new ModelDescription(description);
    boolean fmi2 = description.version() == FmiVersion.FMI_2;
    writer
        .root
        .set("fmiVersion", fmi2 ? "2.0" : "3.0")
        .set("modelName", description.name())
        .set(fmi2 ? "guid" : "instantiationToken", token)
        .setUnlessEmpty("description", description.summary())
        .set("generationTool", tool)
        .set("variableNamingConvention", writer.hasStructure() ? "structured" : "flat");
    if (fmi2) {
      writer.addFmi2(sources);
    } else {
      writer.addFmi3();
    }
    return writer.root.toDocument().getBytes(StandardCharsets.UTF_8);
  }

  /** Returns whether a master can show the names as a tree. */
  private boolean hasStructure() {
    return ports.stream().allMatch(port -> STRUCTURED.matcher(port.name()).matches());
  }

  private void addFmi2(boolean sources) {
    Markup coSimulation =
        coSimulation()
            .set("canInterpolateInputs", true)
            .set("providesDirectionalDerivative", true)
            .set("canNotUseMemoryManagementFunctions", true)
            .set("canGetAndSetFMUstate", true)
            .set("canSerializeFMUstate", true);
    if (sources) {
      BuildDescription.addTo(coSimulation);
    }
    addCommonElements();
    Markup variables = root.add("ModelVariables");
    for (Port port : ports) {
      Markup variable = identify(variables.add("ScalarVariable"), port);
      quantify(variable.add(typeName(port.type(), "Real", "Integer")), port);
    }
    Markup structure = root.add("ModelStructure");
    if (ports.stream().anyMatch(Port::output)) {
      Markup outputs = structure.add("Outputs");
      for (Port port : ports.stream().filter(Port::output).toList()) {
        // FMI 2 does not count parameters among the knowns here.
        addUnknown(
            outputs, port, port.dependencies().stream().filter(r -> ports.get(r).input()).toList());
      }
    }
    if (ports.stream().anyMatch(Port::calculated)) {
      Markup unknowns = structure.add("InitialUnknowns");
      for (Port port : ports.stream().filter(Port::calculated).toList()) {
        addUnknown(unknowns, port, port.initialDependencies());
      }
    }
  }

  /** FMI 2 refers to a variable by its position in the file, counted from 1. */
  private static void addUnknown(Markup list, Port port, List<Integer> dependencies) {
    list.add("Unknown")
        .set("index", port.reference() + 1)
        .set("dependencies", join(dependencies.stream().map(r -> r + 1).toList()));
  }

  private void addFmi3() {
    coSimulation()
        .set("canGetAndSetFMUState", true)
        .set("canSerializeFMUState", true)
        .set("providesDirectionalDerivatives", true)
        .set("providesIntermediateUpdate", true)
        .set("canReturnEarlyAfterIntermediateUpdate", true)
        .set("mightReturnEarlyFromDoStep", true)
        .set("hasEventMode", true);
    addCommonElements();
    Markup variables = root.add("ModelVariables");
    for (Port port : ports) {
      Markup variable = identify(variables.add(typeName(port.type(), "Float64", "Int32")), port);
      if (port.input() && port.variability().equals("continuous")) {
        variable.set("intermediateUpdate", true);
      }
      quantify(variable, port);
    }
    Markup structure = root.add("ModelStructure");
    for (Port port : ports.stream().filter(Port::output).toList()) {
      structure
          .add("Output")
          .set("valueReference", port.reference())
          .set("dependencies", join(port.dependencies()));
    }
    for (Port port : ports.stream().filter(Port::calculated).toList()) {
      structure
          .add("InitialUnknown")
          .set("valueReference", port.reference())
          .set("dependencies", join(port.initialDependencies()));
    }
  }

  private Markup coSimulation() {
    return root.add("CoSimulation")
        .set("modelIdentifier", description.identifier())
        .set("canHandleVariableCommunicationStepSize", true)
        .set("maxOutputDerivativeOrder", 1);
  }

  private void addCommonElements() {
    List<String> units =
        ports.stream().map(ModelDescription::unit).filter(u -> !u.isEmpty()).distinct().toList();
    if (!units.isEmpty()) {
      Markup definitions = root.add("UnitDefinitions");
      for (String name : units) {
        Markup unit = definitions.add("Unit").set("name", name);
        Units.parse(name).ifPresent(base -> base.describe(unit.add("BaseUnit")));
      }
    }
    Markup categories = root.add("LogCategories");
    addCategory(categories, "logEvents", "Jumps, and a stop of the model");
    addCategory(categories, "logStatusWarning", "The cause of each warning");
    addCategory(categories, "logStatusDiscard", "The cause of each discarded call");
    addCategory(categories, "logStatusError", "The cause of each error");

    double span = description.stopTime() - description.startTime();
    Markup experiment = root.add("DefaultExperiment").set("startTime", description.startTime());
    if (Double.isFinite(span) && span > 0) {
      experiment.set("stopTime", description.stopTime()).set("stepSize", span / Description.STEPS);
    }
    experiment.set("tolerance", description.model().defaults().relativeTolerance());
  }

  private static void addCategory(Markup categories, String name, String meaning) {
    categories.add("Category").set("name", name).set("description", meaning);
  }

  private static Markup identify(Markup element, Port port) {
    return element
        .set("name", port.name())
        .set("valueReference", port.reference())
        .setUnlessEmpty("description", port.description())
        .set("causality", port.causality())
        .set("variability", port.variability())
        .setUnlessEmpty("initial", port.initial());
  }

  private static void quantify(Markup element, Port port) {
    element.setUnlessEmpty("unit", unit(port)).setUnlessEmpty("start", port.startText());
    if (port.modes() > 0) {
      element.set("min", 0).set("max", port.modes() - 1);
    }
  }

  /** Only a real can have a unit. */
  private static String unit(Port port) {
    return port.type() == ValueType.REAL ? port.unit() : "";
  }

  private static String typeName(ValueType type, String real, String integer) {
    return switch (type) {
      case REAL -> real;
      case INTEGER -> integer;
      case BOOLEAN -> "Boolean";
      case OTHER -> throw new IllegalArgumentException("no variable has this type");
    };
  }

  private static String join(List<Integer> numbers) {
    return numbers.stream().map(String::valueOf).collect(Collectors.joining(" "));
  }
}

package org.ihdde.fmu.internal.description;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import org.ihdde.fmu.FmiVersion;
import org.ihdde.fmu.runtime.PackedModel;
import org.ihdde.fmu.runtime.References;
import org.ihdde.fmu.runtime.ValueType;
import org.ihdde.solver.Variable;
import org.ihdde.solver.spi.Declaration;
import org.ihdde.solver.spi.Equations;

/** What is said about an FMU, in XML or in HTML. */
public final class Description {
  /** The number of communication steps in the default experiment. */
  public static final int STEPS = 500;

  private final PackedModel model;
  private final References references;
  private final String summary;
  private final FmiVersion version;
  private final Map<String, Double> startValues;

  /** In the order of their value references. */
  private final List<Port> ports = new ArrayList<>();

  private Description(PackedModel model, String summary, FmiVersion version) {
    this.model = model;
    this.summary = summary;
    this.version = version;
    references = new References(model.problem());
    startValues = model.startValues();
    Dependencies dependencies =
        new Dependencies(model, references, startValues, version == FmiVersion.FMI_3);
    ports.add(time());
    while (ports.size() < references.count()) {
      ports.add(port(references.variable(ports.size()), dependencies));
    }
  }

  /**
   * Describes a model.
   *
   * @throws IllegalArgumentException if its defaults do not suit its problem
   */
  public static Description of(PackedModel model, String summary, FmiVersion version) {
    return new Description(model, summary, version);
  }

  /** Returns a model's name as an identifier of C. */
  public static String identifier(String name) {
    String plain =
        Normalizer.normalize(name, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .replaceAll("[^A-Za-z0-9_]", "_");
    return plain.matches("[A-Za-z].*") ? plain : "Model" + plain;
  }

  /** Returns the name of the FMU's libraries. */
  public String identifier() {
    return identifier(name());
  }

  /** Returns what the FMU solves. */
  public PackedModel model() {
    return model;
  }

  /** Returns the version of FMI. */
  public FmiVersion version() {
    return version;
  }

  String name() {
    return model.problem().name();
  }

  String summary() {
    return summary;
  }

  List<Port> ports() {
    return ports;
  }

  double startTime() {
    return startValue("time.start");
  }

  double stopTime() {
    return startValue("time.stop");
  }

  private double startValue(String name) {
    return Objects.requireNonNull(startValues.get(name));
  }

  private static Port time() {
    return new Port(
        References.TIME,
        "time",
        ValueType.REAL,
        "independent",
        "continuous",
        "",
        OptionalDouble.empty(),
        "",
        "",
        0,
        List.of(),
        List.of());
  }

  private Port port(int index, Dependencies dependencies) {
    Declaration variable = Equations.of(model.problem()).declarations().get(index);
    boolean settable = model.settable(variable);
    String causality =
        switch (variable.kind()) {
          case STATE, DISCRETE, AUTOMATON, OUTPUT -> variable.reported() ? "output" : "local";
          case INPUT -> "input";
          case PARAMETER -> settable ? "parameter" : "calculatedParameter";
        };
    String variability =
        switch (variable.kind()) {
          case STATE, INPUT, DISCRETE, AUTOMATON -> variable.discrete() ? "discrete" : "continuous";
          case OUTPUT ->
              variable.logical() || !dependencies.continuous(index) ? "discrete" : "continuous";
          case PARAMETER -> references.tunable(index) ? "tunable" : "fixed";
        };
    String initial = settable ? "exact" : "calculated";
    return new Port(
        references.of(index),
        variable.name(),
        ValueType.of(variable),
        causality,
        variability,
        variable.kind() == Variable.Kind.INPUT ? "" : initial,
        settable ? OptionalDouble.of(startValue(variable.name())) : OptionalDouble.empty(),
        variable.unit(),
        describe(variable),
        variable.modes().size(),
        variable.reported() ? dependencies.atCommunicationPoints(index) : List.of(),
        settable ? List.of() : dependencies.atInitialization(index));
  }

  private static String describe(Variable variable) {
    List<String> modes = variable.modes();
    if (modes.isEmpty()) {
      return variable.description();
    }
    StringJoiner legend = new StringJoiner(", ", "(", ")");
    for (int i = 0; i < modes.size(); i++) {
      legend.add(i + ": " + modes.get(i));
    }
    return (variable.description() + " " + legend).strip();
  }
}

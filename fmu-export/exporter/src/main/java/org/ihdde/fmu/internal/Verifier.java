package org.ihdde.fmu.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ihdde.fmu.FmiVersion;
import org.ihdde.fmu.Verification;
import org.ihdde.fmu.internal.description.Description;
import org.ihdde.fmu.internal.master.Master;
import org.ihdde.fmu.internal.master.Plan;
import org.ihdde.fmu.internal.master.Trace;
import org.ihdde.fmu.runtime.PackedModel;
import org.ihdde.fmu.runtime.References;
import org.ihdde.fmu.runtime.ValueType;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.ihdde.solver.SolverException;
import org.ihdde.solver.Variable;

/** Runs a model's default experiment twice: directly, and as an FMU in a master. */
public final class Verifier {
  private static final List<String> JARS =
      List.of("master.jar", "javafmi.jar", "jna.jar", "simple-xml.jar");

  private final PackedModel model;
  private final FmiVersion version;
  private final List<Variable> variables;
  private final int[] reported;
  private final double[] times;

  private Verifier(PackedModel model, FmiVersion version) {
    this.model = model;
    this.version = version;
    variables = model.problem().variables();
    reported =
        IntStream.range(0, variables.size()).filter(i -> variables.get(i).reported()).toArray();
    Map<String, Double> values = model.startValues();
    double start = Objects.requireNonNull(values.get("time.start"));
    double stop = Objects.requireNonNull(values.get("time.stop"));
    if (!(start < stop && Double.isFinite(stop))) {
      throw new IllegalArgumentException("cannot verify a run from " + start + " to " + stop);
    }
    int steps = Description.STEPS;
    times =
        IntStream.rangeClosed(0, steps)
            .mapToDouble(k -> k == steps ? stop : start + (stop - start) * k / steps)
            .distinct()
            .toArray();
  }

  /** Verifies an FMU that was exported from a model. */
  public static Verification verify(PackedModel model, FmiVersion version, Path fmu)
      throws IOException {
    return new Verifier(model, version).verify(fmu);
  }

  private Verification verify(Path fmu) throws IOException {
    List<String> names = new ArrayList<>(List.of("time"));
    IntStream.of(reported).forEach(variable -> names.add(variables.get(variable).name()));
    Comparison comparison = new Comparison(version, names, model.defaults());
    List<double[]> direct = new ArrayList<>();
    long began = System.nanoTime();
    try {
      solve(model.defaults(), direct);
    } catch (SolverException e) {
      return comparison.unsolvable(Objects.requireNonNull(e.getMessage()));
    }
    Duration patience = Duration.ofNanos(System.nanoTime() - began).multipliedBy(20).plusMinutes(2);
    try (Workspace workspace = new Workspace()) {
      Files.copy(fmu, workspace.resolve(Master.FMU));
      plan((direct.size() - 1) / 2).write(workspace.resolve(Master.PLAN));
      for (String jar : JARS) {
        Files.write(workspace.resolve(jar), Parts.read(jar));
      }
      Workspace.Exit exit = workspace.run(command(), patience);
      return exit.succeeded()
          ? comparison.of(direct, this::solveTightly, Trace.read(workspace.resolve(Master.TRACE)))
          : comparison.broken(exit.output());
    }
  }

  private List<double[]> solveTightly() {
    Settings own = model.defaults();
    double relative = Math.max(own.relativeTolerance() / 100, 1e-15);
    List<double[]> rows = new ArrayList<>();
    try {
      solve(
          own.hasAbsoluteTolerance()
              ? own.withTolerances(relative, own.absoluteTolerance() / 100)
              : own.withRelativeTolerance(relative),
          rows);
      return rows;
    } catch (SolverException e) {
      // The error is then known only until there.
      return rows;
    }
  }

  private void solve(Settings settings, List<double[]> rows) {
    Simulation simulation = Simulation.start(model.problem(), settings);
    rows.add(row(simulation));
    for (int k = 1; k < times.length && !simulation.finished(); k++) {
      simulation.advanceTo(Math.max(times[k], simulation.time()));
      rows.add(row(simulation));
    }
  }

  private double[] row(Simulation simulation) {
    double[] row = new double[1 + reported.length];
    row[0] = simulation.time();
    for (int i = 0; i < reported.length; i++) {
      row[1 + i] = simulation.value(reported[i]);
    }
    return row;
  }

  private Plan plan(int rollback) throws IOException {
    List<Plan.Column> columns = new ArrayList<>();
    References references = new References(model.problem());
    columns.add(new Plan.Column(References.TIME, Plan.Type.REAL));
    for (int variable : reported) {
      Plan.Type type = Plan.Type.valueOf(ValueType.of(variables.get(variable)).name());
      columns.add(new Plan.Column(references.of(variable), type));
    }
    Platform host = Platform.host();
    if (!Parts.has(host.part())) {
      throw new IOException("cannot verify: this build has no library for " + host.tuple());
    }
    String library = host.library(version, Description.identifier(model.problem().name()));
    return new Plan(version == FmiVersion.FMI_2 ? 2 : 3, library, times, rollback, columns);
  }

  private static List<String> command() {
    return List.of(
        Workspace.javaTool("java"),
        "--add-opens=java.prefs/java.util.prefs=ALL-UNNAMED",
        "--enable-native-access=ALL-UNNAMED",
        "-Djava.io.tmpdir=.",
        "-Djna.tmpdir=.",
        "-Djna.encoding=UTF-8",
        "-cp",
        String.join(File.pathSeparator, JARS),
        "org.ihdde.fmu.internal.master.Master");
  }
}

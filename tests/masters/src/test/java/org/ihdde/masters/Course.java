package org.ihdde.masters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ihdde.masters.CMaster.NONE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.ihdde.solver.SolverException;
import org.ihdde.solver.Variable;

/**
 * A run of a model's default experiment.
 *
 * @param rows all variables after each step, until the run ends
 */
record Course(List<List<Double>> rows, boolean failed) {
  private static final int STEPS = 16;

  private record Grid(double start, double stop) {
    static Grid of(Fmu fmu) {
      Map<String, Double> values = Simulation.startValues(fmu.problem(), Settings.DEFAULT);
      return new Grid(values.get("time.start"), values.get("time.stop"));
    }

    double size() {
      return (stop - start) / STEPS;
    }

    double time(int step) {
      return start + step * size();
    }
  }

  static Course direct(Fmu fmu, Settings settings) {
    Grid grid = Grid.of(fmu);
    List<List<Double>> rows = new ArrayList<>();
    Simulation simulation = Simulation.start(fmu.problem(), settings);
    try {
      for (int k = 0; k < STEPS && !simulation.stoppedByModel(); k++) {
        simulation.advanceTo(Math.min(grid.time(k) + grid.size(), grid.stop));
        List<Double> row = new ArrayList<>();
        fmu.problem().variables().forEach(variable -> row.add(simulation.value(row.size())));
        rows.add(row);
      }
    } catch (SolverException e) {
      return new Course(rows, true);
    }
    return new Course(rows, false);
  }

  /** Halfway, the run takes a detour, and returns from it through a serialized state. */
  static Course in(CMaster master, Fmu fmu) {
    Grid grid = Grid.of(fmu);
    List<List<Double>> rows = new ArrayList<>();
    master.open(fmu, 0).initialize(NONE, grid.start, grid.stop);
    boolean stopped = false;
    for (int k = 0; k < STEPS && !stopped; k++) {
      if (k == STEPS / 2) {
        Path file = fmu.file().resolveSibling("state.bin");
        master.send("write", master.save(), file, 0).ok();
        master.send("step", grid.time(k), grid.size() / 3);
        master.restore(master.send("read", file).number());
      }
      CMaster.Reply reply = master.send("step", grid.time(k), grid.size());
      if (reply.status() == CMaster.ERROR) {
        assertThat(reply.log()).contains("at t = ");
        return new Course(rows, true);
      }
      stopped = reply.numbers().get(2) > 0;
      rows.add(fmu.problem().variables().stream().map(variable -> read(master, variable)).toList());
    }
    return new Course(rows, false);
  }

  static double read(CMaster master, Variable variable) {
    int reference = master.reference(variable.name());
    if (variable.kind() == Variable.Kind.AUTOMATON) {
      return master.send("whole", "GetInteger", "GetInt32", reference).number();
    }
    return variable.logical()
        ? master.send("whole", "GetBoolean", "GetBoolean", reference).number()
        : master.get(variable.name());
  }

  /**
   * Asserts that each value is within the tolerances of a direct solve. They bound the error of one
   * step, and a model may amplify that: so the direct solve's own error until then is allowed too.
   * That may be small by luck, so solves that take slightly other steps, as the FMU does, count as
   * well.
   */
  void assertCloseToDirect(Fmu fmu, Settings settings) {
    Course expected = direct(fmu, settings);
    assertThat(failed).isEqualTo(expected.failed);
    assertThat(rows).hasSameSizeAs(expected.rows);
    double relative = settings.relativeTolerance();
    List<Course> others = new ArrayList<>();
    others.add(
        direct(fmu, settings.withTolerances(relative / 100, settings.absoluteTolerance() / 100)));
    for (int k = 1; k <= 8; k++) {
      others.add(direct(fmu, settings.withRelativeTolerance(relative * (1 - k / 1000.0))));
    }
    double[] errors = new double[fmu.problem().variables().size()];
    for (int k = 0; k < rows.size(); k++) {
      for (int i = 0; i < errors.length; i++) {
        double wanted = expected.rows.get(k).get(i);
        for (Course other : others) {
          if (k < other.rows.size()) {
            errors[i] = Math.max(errors[i], Math.abs(other.rows.get(k).get(i) - wanted));
          }
        }
        assertThat(Math.abs(rows.get(k).get(i) - wanted))
            .as("variable %d after step %d", i, k)
            .isLessThanOrEqualTo(
                relative * Math.abs(wanted) + settings.absoluteTolerance() + errors[i]);
      }
    }
  }
}

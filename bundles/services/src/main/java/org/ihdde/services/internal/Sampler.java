package org.ihdde.services.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ihdde.services.Outcome;
import org.ihdde.services.Recorder;
import org.ihdde.services.Sampling;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.ihdde.solver.SolverException;
import org.ihdde.solver.Statistics;
import org.ihdde.solver.Variable;

/** Runs a simulation to its end, and gives each recorder the rows that it asked for. */
final class Sampler {
  private record Ending(
      double time, boolean stoppedByModel, Optional<SolverException> failure, Statistics statistics)
      implements Outcome {}

  /** Which value a row has where there is a jump. */
  private enum Value {
    BEFORE,
    AT,
    AFTER
  }

  private static final class Tap {
    final Recorder recorder;
    final Schedule schedule;
    final boolean showsJumps;
    double lastRow = Double.NEGATIVE_INFINITY;

    Tap(Recorder recorder, Span span) {
      this.recorder = recorder;
      this.schedule = Schedule.of(recorder.sampling(), span.start(), span.stop());
      this.showsJumps = recorder.sampling() instanceof Sampling.Intervals;
    }
  }

  private final Simulation simulation;
  private final List<Tap> taps;
  private final int[] columns;
  private final Value plain;
  private final double[] row;

  private Sampler(Simulation simulation, List<Tap> taps, int[] columns, Value plain) {
    this.plain = plain;
    this.simulation = simulation;
    this.taps = taps;
    this.columns = columns;
    this.row = new double[columns.length];
  }

  static Outcome run(
      Problem problem, Settings settings, List<Variable> variables, List<Recorder> recorders)
      throws IOException {
    Value plain = settings.hasOutputsAsWritten() ? Value.AT : Value.AFTER;
    Span span = Span.of(problem, settings);
    List<Tap> taps = new ArrayList<>();
    for (Recorder recorder : recorders) {
      taps.add(new Tap(recorder, span));
    }
    Simulation simulation;
    try {
      simulation = Simulation.start(problem, settings);
    } catch (SolverException failure) {
      begin(recorders, variables);
      Statistics none = new Statistics(0, 0, 0, 0, 0, 0);
      return new Ending(failure.time(), false, Optional.of(failure), none);
    }
    begin(recorders, variables);
    return new Sampler(simulation, taps, Names.positions(problem, variables), plain).run();
  }

  private static void begin(List<Recorder> recorders, List<Variable> variables) throws IOException {
    for (Recorder recorder : recorders) {
      recorder.begin(variables);
    }
  }

  private Outcome run() throws IOException {
    Optional<SolverException> failure = Optional.empty();
    try {
      report(simulation.jumped());
      while (!simulation.finished()) {
        report(advance());
      }
    } catch (SolverException e) {
      failure = Optional.of(e);
    }
    if (simulation.stoppedByModel() || (failure.isPresent() && isReadable())) {
      for (Tap tap : taps) {
        if (tap.lastRow < simulation.time()) {
          write(tap, simulation.time(), Value.AFTER);
        }
      }
    }
    return new Ending(
        simulation.time(), simulation.stoppedByModel(), failure, simulation.statistics());
  }

  /** Goes on to the next time that anyone wants, and returns whether that is a jump. */
  private boolean advance() {
    double target = simulation.stopTime();
    boolean jumpsWanted = false;
    for (Tap tap : taps) {
      target = Math.min(target, tap.schedule.next());
      jumpsWanted |= tap.showsJumps;
    }
    if (jumpsWanted) {
      return simulation.advanceToJump(target);
    }
    simulation.advanceTo(target);
    return false;
  }

  private void report(boolean jumped) throws IOException {
    double now = simulation.time();
    for (Tap tap : taps) {
      boolean covered = jumped && tap.showsJumps && columnsJumped();
      if (covered) {
        write(tap, now, Value.BEFORE);
        write(tap, now, Value.AFTER);
      }
      // The rows of a jump stand for a time that differs from theirs by rounding alone.
      while (tap.schedule.next() <= now || (covered && Schedule.alike(tap.schedule.next(), now))) {
        if (!covered && tap.schedule.next() > tap.lastRow) {
          write(tap, tap.schedule.next(), plain);
        }
        tap.schedule.advance();
      }
    }
  }

  private boolean columnsJumped() {
    for (int column : columns) {
      if (simulation.valueBefore(column) != simulation.value(column)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the values at the time of a failure are worth a row. */
  private boolean isReadable() {
    try {
      for (int column : columns) {
        if (!Double.isFinite(simulation.value(column))) {
          return false;
        }
      }
      return true;
    } catch (SolverException sameFailure) {
      return false;
    }
  }

  private void write(Tap tap, double time, Value value) throws IOException {
    for (int i = 0; i < columns.length; i++) {
      row[i] =
          switch (value) {
            case BEFORE -> simulation.valueBefore(columns[i]);
            case AT -> simulation.valueAtInstant(columns[i]);
            case AFTER -> simulation.value(columns[i]);
          };
    }
    tap.recorder.row(time, row);
    tap.lastRow = time;
  }
}

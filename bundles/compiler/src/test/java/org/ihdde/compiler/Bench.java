package org.ihdde.compiler;

import java.util.Arrays;
import java.util.Map;
import org.ihdde.model.Model;
import org.ihdde.model.Models;
import org.ihdde.solver.Problem;
import org.ihdde.solver.spi.Delay;
import org.ihdde.solver.spi.Equations;
import org.ihdde.solver.spi.Kernel;
import org.ihdde.solver.spi.Layout;
import org.ihdde.solver.spi.Linearization;

/** Fills a frame as a solver would, from a made-up solution, so that kernels can be tried alone. */
final class Bench {
  final Problem problem;
  final Equations equations;
  final Layout layout;
  final double[] frame;
  final double[] settings;

  Bench(Problem problem) {
    this.problem = problem;
    equations = Equations.of(problem);
    layout = equations.layout();
    frame = new double[layout.size()];
    settings = new double[2 * (problem.variables().size() - equations.outputs().size() + 2)];
    frame[layout.firing()] = -1;
    setUp();
  }

  /** Returns a model of some declarations, which runs from 0 to 10. */
  static Model model(String declarations) {
    return Models.parse("model Test time 0 .. 10\n" + declarations, "test.ihdde").model();
  }

  static Bench of(String declarations) {
    return of(declarations, Map.of());
  }

  static Bench of(String declarations, Map<String, Double> constants) {
    return new Bench(Compilation.of(model(declarations), constants).problem());
  }

  /** The made-up course of the variable in a slot. */
  static double course(int slot, double time) {
    return 0.3 + Math.sin((1.1 + 0.37 * slot) * time + slot + 0.2);
  }

  static double slope(int slot, double time) {
    return (1.1 + 0.37 * slot) * Math.cos((1.1 + 0.37 * slot) * time + slot + 0.2);
  }

  private void setUp() {
    double[] results = evaluate(equations.setup(), settings);
    System.arraycopy(results, 0, frame, 0, layout.variables());
    System.arraycopy(results, layout.variables(), frame, layout.constant(0), layout.constants());
  }

  /** Sets a parameter or a start value, and goes back to the start values. */
  Bench define(String name, double value) {
    int index = problem.indexOf(name);
    int settable = index < layout.variables() ? index : index - equations.outputs().size();
    settings[2 * settable] = value;
    settings[2 * settable + 1] = 1;
    setUp();
    return this;
  }

  /** Returns the slot of a variable or a parameter. */
  int slot(String name) {
    int index = problem.indexOf(name);
    return index < layout.variables()
        ? index
        : layout.constant(index - layout.variables() - equations.outputs().size());
  }

  Bench set(String name, double value) {
    frame[slot(name)] = value;
    return settle();
  }

  /** Puts the states on their made-up course. */
  Bench at(double time) {
    frame[layout.time()] = time;
    for (int slot = 0; slot < layout.states(); slot++) {
      frame[slot] = course(slot, time);
    }
    return settle();
  }

  /** Finds the branches and readings by iteration from all-zero branches. */
  Bench settle() {
    Arrays.fill(frame, layout.reading(0), layout.constant(0), 0);
    for (int round = 0; round < 100; round++) {
      double[] before = frame.clone();
      read();
      double[] functions = evaluate(equations.switching());
      for (int i = 0; i < functions.length; i++) {
        double branch =
            equations.switches().get(i).whole()
                ? Math.floor(functions[i])
                : Math.signum(functions[i]);
        frame[layout.branch(i)] = functions[i] == Kernel.DORMANT ? 0 : branch;
      }
      if (Arrays.equals(before, frame)) {
        return this;
      }
    }
    throw new AssertionError("the branches do not settle");
  }

  private void read() {
    int slot = layout.reading(0);
    for (int i = 0; i < layout.delays(); i++) {
      Delay delay = equations.delays().get(i);
      double time = evaluate(delay.argument())[0];
      boolean early = time < frame[equations.start()];
      frame[layout.beforeStart(i)] = early ? 1 : 0;
      for (Delay.Reading reading : delay.readings()) {
        int variable = reading.variable();
        if (time == Kernel.DORMANT) {
          frame[slot++] = Double.NaN;
        } else if (reading.derivative()) {
          frame[slot++] = early ? 0 : slope(variable, time);
        } else {
          int before = equations.declarations().get(variable).before();
          frame[slot++] = early ? frame[before] : course(variable, time);
        }
      }
    }
  }

  double[] derivatives() {
    return evaluate(equations.derivatives());
  }

  double[] evaluate(Kernel kernel) {
    return evaluate(kernel, frame);
  }

  static double[] evaluate(Kernel kernel, double[] frame) {
    double[] out = new double[kernel.size() + kernel.scratch()];
    Arrays.fill(out, Double.NaN);
    kernel.evaluate(frame, out);
    return Arrays.copyOf(out, kernel.size());
  }

  /** Returns the derivative of each state's equation by one slot. */
  double[] derivativesBy(String name) {
    return column(equations.derivatives(), frame, slot(name));
  }

  /** Returns the derivative of each result by one slot, by a sweep down the rows. */
  static double[] column(Kernel kernel, double[] frame, int slot) {
    Linearization linearization = kernel.linearization(true);
    int[] starts = linearization.rowStarts();
    int[] columns = linearization.columns();
    double[] partials = new double[columns.length + linearization.scratch()];
    double[] out = new double[kernel.size()];
    linearization.evaluate(frame, out, partials);
    if (!Arrays.equals(out, evaluate(kernel, frame))) {
      throw new AssertionError("the linearization gives other results than its kernel");
    }
    double[] rows = new double[starts.length - 1];
    for (int row = 0; row < rows.length; row++) {
      for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
        if (columns[entry] < 0 || columns[entry] == slot) {
          rows[row] += partials[entry] * (columns[entry] < 0 ? rows[~columns[entry]] : 1);
        }
      }
    }
    return Arrays.copyOfRange(rows, linearization.temporaries(), rows.length);
  }
}

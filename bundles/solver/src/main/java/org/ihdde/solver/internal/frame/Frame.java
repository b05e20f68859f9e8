package org.ihdde.solver.internal.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Variable;
import org.ihdde.solver.spi.Declaration;
import org.ihdde.solver.spi.Equations;
import org.ihdde.solver.spi.Kernel;
import org.ihdde.solver.spi.Layout;
import org.ihdde.solver.spi.Requirement;

/** The numbers that the kernels of one run read, set up from the run's settings. */
public final class Frame {
  /** The relative size of a few rounding errors. */
  public static final double ROUNDING = 4 * Math.ulp(1.0);

  private static final long EXPONENT = 0x7ffL << 52;

  public final Structure structure;
  public final Equations equations;

  /** Those of its kernels that read algebraic variables or integrals. */
  public final List<SuppliedKernel> suppliedKernels = new ArrayList<>(0);

  public final Layout layout;
  public final Settings settings;

  /**
   * The slots. The states are scratch space: whoever evaluates a kernel writes them first, and the
   * step in hand holds the solution. {@code Past} alone writes the time, inputs, readings and
   * flags, {@code EventIteration} the discretes, and {@code SwitchingSurfaces} the branches; what
   * tries another branch puts the held one back.
   */
  public final double[] values;

  /** What the setup kernel read. */
  public final double[] given;

  public final double start;
  public final double stop;

  private final double span;

  /** The exponent's bits in the start time, or in the least normal number if that is larger. */
  private final long startExponent;

  /** Evaluates the start values and constants, and refuses settings that make no sense. */
  public Frame(Structure structure, Settings settings) {
    this.structure = structure;
    this.settings = settings;
    equations =
        structure.equations().supply() == null
            ? structure.equations()
            : SuppliedKernel.wrap(structure, suppliedKernels);
    layout = equations.layout();
    int settables = equations.declarations().size() - equations.outputs().size() + 2;
    given = new double[2 * settables];
    for (Map.Entry<String, Double> entry : settings.values().entrySet()) {
      give(settable(entry.getKey()), entry.getValue());
    }
    if (settings.start().isPresent()) {
      give(settables - 2, settings.start().getAsDouble());
    }
    if (settings.stop().isPresent()) {
      give(settables - 1, settings.stop().getAsDouble());
    }
    double[] results = results(equations.setup());
    equations.setup().evaluate(given, results);
    values = new double[layout.size()];
    System.arraycopy(results, 0, values, 0, layout.variables());
    System.arraycopy(results, layout.variables(), values, layout.constant(0), layout.constants());
    start = values[equations.start()];
    stop = values[equations.stop()];
    startExponent =
        Double.doubleToRawLongBits(Math.max(Math.abs(start), Double.MIN_NORMAL)) & EXPONENT;
    values[layout.time()] = start;
    values[layout.firing()] = -1;
    checkValues();
    double length = stop - start;
    if (length == Double.POSITIVE_INFINITY) {
      // An open end leaves the model's own stop time as the only hint of its scale.
      double[] ownStop = given.clone();
      Arrays.fill(ownStop, given.length - 2, given.length, 0);
      equations.setup().evaluate(ownStop, results);
      length = results[layout.variables() + equations.stop() - layout.constant(0)] - start;
    }
    span = length > 0 && length < Double.POSITIVE_INFINITY ? length : 1;
  }

  /** Returns the value of each variable that is no output, and the two times, by name. */
  public Map<String, Double> startValues() {
    Map<String, Double> named = new LinkedHashMap<>();
    for (int i = 0; i < structure.variables().size(); i++) {
      Variable variable = structure.variables().get(i);
      if (variable.kind() != Variable.Kind.OUTPUT) {
        named.put(variable.name(), values[slot(i)]);
      }
    }
    named.put("time.start", start);
    named.put("time.stop", stop);
    return named;
  }

  /** Returns the scale of time for a run that has reached {@code t}. It is positive and finite. */
  public double span(double t) {
    return t - start > span ? t - start : span;
  }

  /** Returns an array with room for a kernel's results. */
  public static double[] results(Kernel kernel) {
    return new double[kernel.size() + kernel.scratch()];
  }

  /** Returns a kernel's results in a new array. */
  public static double[] evaluate(Kernel kernel, double[] values) {
    double[] results = results(kernel);
    kernel.evaluate(values, results);
    return results;
  }

  /** Returns the number that the setup kernel knows a parameter or start value by. */
  public int settable(String name) {
    int index = structure.indexOf(name);
    if (index < 0) {
      throw new IllegalArgumentException("the model has no parameter or variable `" + name + "`");
    }

    Variable.Kind kind = structure.variables().get(index).kind();
    if (kind == Variable.Kind.OUTPUT || kind == Variable.Kind.AUTOMATON) {
      throw new IllegalArgumentException(
          "`" + name + "` is no parameter, state, discrete or input, so it has no value to set");
    }
    return index < layout.variables() ? index : index - equations.outputs().size();
  }

  /** Returns the slot of a variable that is no output. */
  public int slot(int variable) {
    int variables = layout.variables();
    return variable < variables
        ? variable
        : layout.constant(variable - variables - equations.outputs().size());
  }

  /** Returns how far two times near {@code t} may lie apart and still be the same instant. */
  public double resolution(double t) {
    // This is 16 units in the last place. Each step asks several times, and Math.ulp is slow.
    long exponent = Math.max(Double.doubleToRawLongBits(t) & EXPONENT, startExponent);
    return 0x1p-48 * Double.longBitsToDouble(exponent);
  }

  /** Returns whether a kernel reads the past or a branch. */
  public boolean readsBeyondVariables(Kernel kernel) {
    for (int slot : kernel.reads()) {
      if (slot >= layout.reading(0) && slot < layout.domainFloor()) {
        return true;
      }
    }
    return false;
  }

  /** Refuses a value that an input cannot have. */
  public void checkInput(int slot, double value) {
    Declaration input = equations.declarations().get(slot);
    String fault = input.fault(value);
    if (fault != null) {
      throw new IllegalArgumentException("the input `" + input.name() + "` " + fault);
    }
  }

  private void give(int settable, double value) {
    given[2 * settable] = value;
    given[2 * settable + 1] = 1;
  }

  private void checkValues() {
    // Parameters stand last and are checked first: a bad one spoils the start values.
    for (int i = equations.declarations().size() - 1; i >= 0; i--) {
      Declaration declaration = equations.declarations().get(i);
      if (declaration.kind() != Variable.Kind.OUTPUT && !Double.isFinite(values[slot(i)])) {
        throw new IllegalArgumentException(
            "the value of `"
                + declaration.name()
                + "` is "
                + values[slot(i)]
                + (i < layout.states() ? " at the start" : ": " + declaration.origin()));
      }
      if (declaration.kind() == Variable.Kind.INPUT) {
        checkInput(i, values[i]);
      }
    }
    for (Requirement requirement : equations.requirements()) {
      if (values[requirement.slot()] != 1) {
        throw new IllegalArgumentException(requirement.fault() + ": " + requirement.origin());
      }
    }
    if (!(Double.isFinite(start) && stop >= start)) {
      throw new IllegalArgumentException(
          "the run cannot go from t = "
              + start
              + " to t = "
              + stop
              + ": "
              + equations.timeOrigin());
    }
  }
}

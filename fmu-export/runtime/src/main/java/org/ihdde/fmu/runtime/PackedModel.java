package org.ihdde.fmu.runtime;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.ihdde.solver.Method;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.ihdde.solver.Variable;
import org.ihdde.solver.spi.ProblemArchive;
import org.ihdde.solver.spi.code.Code;
import org.ihdde.solver.spi.code.Linker;

/**
 * What an FMU solves. Its bytes have no version, since they travel with the code that reads them.
 *
 * @param defaults the method, the tolerances, the fixed step, the start time and the values that
 *     hold unless the master sets others
 */
public record PackedModel(Problem problem, Settings defaults) {
  /** Returns whether a variable has a start value that a master may replace. */
  public boolean settable(Variable variable) {
    return switch (variable.kind()) {
      case INPUT -> true;
      case AUTOMATON, OUTPUT -> false;
      case STATE, DISCRETE, PARAMETER ->
          !variable.calculated() || defaults.values().containsKey(variable.name());
    };
  }

  /** Returns the values and times that a run has unless the master sets others. */
  public Map<String, Double> startValues() {
    return Simulation.startValues(problem, defaults);
  }

  /** Returns the content of the FMU's file {@code model.bin}. */
  public byte[] toBytes(UnaryOperator<Code> toTapes) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeUTF(defaults.method().name());
    out.writeDouble(defaults.relativeTolerance());
    out.writeDouble(defaults.hasAbsoluteTolerance() ? defaults.absoluteTolerance() : Double.NaN);
    out.writeDouble(defaults.longestStep().orElse(Double.NaN));
    // A master decides how long a run is, so steps are limited only on request.
    boolean limited = defaults.stepLimit() != Settings.DEFAULT.stepLimit();
    out.writeLong(limited ? defaults.stepLimit() : Long.MAX_VALUE);
    out.writeDouble(defaults.step().orElse(Double.NaN));
    out.writeDouble(defaults.start().orElse(Double.NaN));
    out.writeInt(defaults.values().size());
    for (Map.Entry<String, Double> value : new TreeMap<>(defaults.values()).entrySet()) {
      out.writeUTF(value.getKey());
      out.writeDouble(value.getValue());
    }
    out.write(ProblemArchive.write(problem, toTapes));
    return bytes.toByteArray();
  }

  /** Reads what {@link #toBytes} wrote. */
  public static PackedModel fromBytes(byte[] bytes, Linker linker) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
    Settings defaults =
        Settings.DEFAULT
            .withMethod(Method.valueOf(in.readUTF()))
            .withRelativeTolerance(in.readDouble());
    double absolute = in.readDouble();
    if (!Double.isNaN(absolute)) {
      defaults = defaults.withTolerances(defaults.relativeTolerance(), absolute);
    }
    double longestStep = in.readDouble();
    if (!Double.isNaN(longestStep)) {
      defaults = defaults.withLongestStep(longestStep);
    }
    defaults = defaults.withStepLimit(in.readLong());
    double step = in.readDouble();
    if (!Double.isNaN(step)) {
      defaults = defaults.withStep(step);
    }
    double start = in.readDouble();
    if (!Double.isNaN(start)) {
      defaults = defaults.withStart(start);
    }
    Map<String, Double> values = new LinkedHashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      values.put(in.readUTF(), in.readDouble());
    }
    return new PackedModel(
        ProblemArchive.read(in.readAllBytes(), linker), defaults.withValues(values));
  }
}

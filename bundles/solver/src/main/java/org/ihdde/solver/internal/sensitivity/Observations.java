package org.ihdde.solver.internal.sensitivity;

import java.util.ArrayList;
import java.util.List;
import org.ihdde.solver.SensitivityRequest;
import org.ihdde.solver.Variable;
import org.ihdde.solver.internal.field.StateScales;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.linear.Assignment.Combine;
import org.ihdde.solver.internal.past.Past;

/** Takes the requested values, and rows with their derivatives. */
final class Observations {
  /**
   * The requested variables at one time.
   *
   * @param rows the first of their rows, which nothing overwrites
   * @param position where on the tape those have been written
   */
  @SuppressWarnings("ArrayRecordComponent") // They are never compared.
  record Observation(double time, double[] values, int rows, int position) {}

  final List<Observation> taken = new ArrayList<>();

  private final Tangent tangent;
  private final PastTangent history;
  private final Frame frame;
  private final Past past;
  private final int[] variables;
  private final boolean anyOutput;

  Observations(Tangent tangent, PastTangent history, SensitivityRequest request) {
    this.tangent = tangent;
    this.history = history;
    frame = tangent.frame;
    past = tangent.dynamics.past;
    variables = new int[request.variables().size()];
    boolean outputs = false;
    for (int v = 0; v < variables.length; v++) {
      String name = request.variables().get(v);
      variables[v] = frame.structure.indexOf(name);
      if (variables[v] < 0
          || frame.structure.variables().get(variables[v]).kind() == Variable.Kind.PARAMETER) {
        throw new IllegalArgumentException(
            "the model has no state, discrete or output `" + name + "`");
      }
      outputs |= variables[v] >= frame.layout.variables();
    }
    anyOutput = outputs;
  }

  int size() {
    return variables.length;
  }

  /** Returns the error that counts as none in a requested variable that is near zero. */
  double absoluteTolerance(int requested) {
    StateScales scales = tangent.dynamics.scales;
    if (variables[requested] < past.step.states) {
      return scales.absolute(variables[requested]);
    }
    return frame.settings.absoluteTolerance();
  }

  /** Returns the position in the problem of a requested variable. */
  int variable(int requested) {
    return variables[requested];
  }

  /**
   * Observes the frame, whose variables' and time's rows have been filled.
   *
   * @param inStep whether the rows of the step's polynomial are valid
   */
  Observation observe(double t, boolean inStep) {
    int first = frame.layout.variables();
    int outputRows = 0;
    double[] outputs = {};
    past.inputs.write(t, frame.values);
    if (anyOutput) {
      history.read(t, past.cursors, slopesAt(t, inStep), inStep, tangent.machine::run);
      outputRows = tangent.differentiate(frame.equations.outputs(), frame.values);
      outputs = tangent.linearized(frame.equations.outputs()).gradient().results;
    }
    int rows = tangent.machine.allocate(variables.length);
    double[] values = new double[variables.length];
    for (int v = 0; v < variables.length; v++) {
      int index = variables[v];
      values[v] = index < first ? frame.values[index] : outputs[index - first];
      tangent.machine.run(
          Combine.copy(rows + v, index < first ? index : outputRows + index - first, 1));
    }
    return new Observation(t, values, rows, tangent.machine.position());
  }

  private double[] slopesAt(double t, boolean inStep) {
    if (!inStep || past.cursors.length == 0) {
      return past.step.slope;
    }
    double[] slopes = Frame.results(frame.equations.derivatives());
    past.read(t, past.driving);
    frame.equations.derivatives().evaluate(frame.values, slopes);
    return slopes;
  }
}

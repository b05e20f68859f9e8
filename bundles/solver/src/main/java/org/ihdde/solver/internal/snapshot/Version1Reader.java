package org.ihdde.solver.internal.snapshot;

import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.ihdde.solver.Settings;
import org.ihdde.solver.internal.frame.Structure;
import org.ihdde.solver.internal.past.BreakingPoints;
import org.ihdde.solver.internal.past.History;
import org.ihdde.solver.internal.past.Inputs;
import org.ihdde.solver.internal.past.Recording;
import org.ihdde.solver.spi.Delay;
import org.ihdde.solver.spi.Equations;
import org.ihdde.solver.spi.Event;
import org.ihdde.solver.spi.Layout;
import org.ihdde.solver.spi.Switch;

/**
 * Reads a state that release 0.1.0 saved: the settings, the time, every field of that release's
 * solver as one list of words, the history and the breaking points. The words that define the
 * solution are picked out, and the rest is skipped.
 *
 * <p>How many there are to skip follows from the switches and delays that 0.1.0 compiled, which the
 * state's fingerprint vouches for.
 */
public final class Version1Reader {
  private final Equations equations;
  private final Layout layout;
  private final long[] words;
  private int position;

  private Version1Reader(Equations equations, long[] words) {
    this.equations = equations;
    this.words = words;
    layout = equations.layout();
  }

  /** Reads what follows the fingerprint. */
  public static SavedSolution read(Structure structure, DataInputStream in) throws IOException {
    Settings settings = SettingsFormat.read(in);
    double time = in.readDouble();
    long[] words = Fields.readWords(in);
    PastFormat past = new PastFormat(structure, structure.remembered());
    History history = past.readHistory(in);
    BreakingPoints points = BreakingPoints.from(in.readLong());
    for (long end = in.readLong(); points.end() < end; ) {
      points.append(past.readPoint(in));
    }
    return new Version1Reader(structure.equations(), words)
        .pick(settings, time, new Recording(history, points, new History(1)));
  }

  private SavedSolution pick(Settings settings, double time, Recording recording)
      throws IOException {
    int switches = 0;
    for (Switch each : equations.switches()) {
      switches += each.ofShares() ? 0 : each.merged() ? each.levels().length : 1;
    }
    int surfaces = switches;
    for (Delay delay : equations.delays()) {
      surfaces += delay.lag() < 0 ? 1 : 0;
    }
    int outputs = equations.outputs().size();
    double[] values = new double[layout.variables()];

    Fields.require(number() == time);
    skip(2); // Whether a step was in hand, and whether the run had finished.
    numbers(values, layout.states(), layout.discretes());
    skip(switches); // The branches.
    numbers(values, 0, layout.states());
    skip(8 * layout.states()); // The step's other coefficients, and its slope.
    double meshTime = number();
    skip(3); // Its size and end, and whether it had a polynomial.
    List<Inputs.Course> inputs = inputs();
    skip(6 * layout.delays()); // The pieces that the delays read.
    boolean sliding = words[position++] >= 0;
    skip(1 + 6); // The level that was slid on, and the statistics.
    skip(surfaces + 6); // The crossing.
    skip(equations.events().size()); // How many of each event's times had passed.
    double[] leftLimits = numbers(new double[values.length + outputs], 0, values.length + outputs);
    skip(outputs); // Their rounding errors.
    boolean jumped = number() == meshTime;
    jumped &= flag();
    skip(4 * surfaces); // The latest crossings, the caps and the proven sides.
    boolean[] conditions = conditions();
    return new SavedSolution(
        settings,
        time,
        false,
        meshTime,
        values,
        inputs,
        conditions,
        List.of(),
        0,
        jumped ? leftLimits : new double[0],
        sliding,
        flag(),
        recording);
  }

  private List<Inputs.Course> inputs() {
    int count = layout.inputs();
    double[] origins = numbers(new double[count], 0, count);
    int nextPoints = position;
    int requested = position + count;
    skip(2 * count + 1);
    List<Inputs.Course> inputs = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double[] course = numbers(new double[4], 0, 4);
      double[] request = numbers(new double[4], 0, 4);
      inputs.add(
          new Inputs.Course(
              words[nextPoints + i] >= 0,
              origins[i],
              course,
              words[requested + i] != 0 ? request : new double[0]));
    }
    return inputs;
  }

  /** A flag was kept for each event with a condition, in the order of the file. */
  private boolean[] conditions() {
    boolean[] conditions = new boolean[equations.events().size()];
    for (int e = 0; e < conditions.length; e++) {
      Event.Trigger trigger = equations.events().get(e).trigger();
      if (trigger instanceof Event.When || trigger instanceof Event.While) {
        conditions[e] = flag() && trigger instanceof Event.When;
      }
    }
    return conditions;
  }

  private void skip(int count) {
    position += count;
  }

  private boolean flag() {
    return words[position++] != 0;
  }

  private double number() {
    return Double.longBitsToDouble(words[position++]);
  }

  private double[] numbers(double[] out, int from, int count) {
    for (int i = 0; i < count; i++) {
      out[from + i] = number();
    }
    return out;
  }
}

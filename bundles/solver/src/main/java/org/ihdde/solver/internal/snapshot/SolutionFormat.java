package org.ihdde.solver.internal.snapshot;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ihdde.solver.Settings;
import org.ihdde.solver.internal.event.Agenda;
import org.ihdde.solver.internal.event.PendingEvents;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Structure;
import org.ihdde.solver.internal.past.BreakingPoint;
import org.ihdde.solver.internal.past.BreakingPoints;
import org.ihdde.solver.internal.past.History;
import org.ihdde.solver.internal.past.Inputs;
import org.ihdde.solver.internal.past.Recording;
import org.ihdde.solver.spi.Event;
import org.ihdde.solver.spi.Layout;

/**
 * A {@link SavedSolution} as the bytes that docs/saved-states.md lists. Users keep these, so a
 * change needs a new version. Version 2 lacks the wait and the quiet columns.
 */
public final class SolutionFormat {
  private SolutionFormat() {}

  public static void write(Structure structure, SavedSolution solution, DataOutputStream out)
      throws IOException {
    SettingsFormat.write(solution.settings(), out);
    out.writeDouble(solution.settings().longestStep().orElse(Double.NaN));
    Fields.writeNumbers(parameters(structure, solution.settings()), out);
    out.writeDouble(solution.time());
    out.writeBoolean(solution.waiting());
    out.writeDouble(solution.meshTime());
    out.writeBoolean(solution.sliding());
    out.writeBoolean(solution.stopped());
    Fields.writeNumbers(solution.values(), out);
    Fields.writeNumbers(solution.leftLimits(), out);
    for (Inputs.Course course : solution.inputs()) {
      out.writeBoolean(course.followsSignal());
      out.writeDouble(course.origin());
      Fields.writeNumbers(course.coefficients(), out);
      Fields.writeNumbers(course.request(), out);
    }
    for (boolean holds : solution.conditions()) {
      out.writeBoolean(holds);
    }
    out.writeInt(solution.pending().size());
    for (PendingEvents.Pending each : solution.pending()) {
      out.writeDouble(each.time());
      out.writeInt(each.event());
      for (double value : each.latched()) {
        out.writeDouble(value);
      }
    }
    if (Agenda.hasPriorities(structure.equations().events())) {
      out.writeLong(solution.draws());
    }
    out.writeInt(structure.remembered().length);
    for (int variable : structure.remembered()) {
      out.writeInt(variable);
    }
    PastFormat.write(solution.recording().history(), out);
    PastFormat.write(solution.recording().shares(), out);
    BreakingPoints points = solution.recording().points();
    out.writeLong(points.first());
    out.writeLong(points.end());
    for (long index = points.first(); index < points.end(); index++) {
      PastFormat.write(points.get(index), out);
      PastFormat.write(points.get(index).held(), out);
      PastFormat.writeColumns(points.get(index).quiet(), out);
    }
  }

  public static SavedSolution read(Structure structure, int version, DataInputStream in)
      throws IOException {
    Layout layout = structure.equations().layout();
    Settings settings = SettingsFormat.read(in);
    double longestStep = in.readDouble();
    settings = Double.isNaN(longestStep) ? settings : settings.withLongestStep(longestStep);
    settings = withParameters(structure, settings, in);
    double time = in.readDouble();
    boolean waiting = version >= 3 && in.readBoolean();
    double meshTime = in.readDouble();
    boolean sliding = in.readBoolean();
    boolean stopped = in.readBoolean();
    double[] values = Fields.readNumbers(in, layout.variables());
    double[] leftLimits = Fields.readNumbers(in);
    List<Inputs.Course> inputs = new ArrayList<>();
    while (inputs.size() < layout.inputs()) {
      inputs.add(
          new Inputs.Course(
              in.readBoolean(),
              in.readDouble(),
              Fields.readNumbers(in, Inputs.TERMS),
              Fields.readNumbers(in)));
    }
    boolean[] conditions = new boolean[structure.equations().events().size()];
    for (int e = 0; e < conditions.length; e++) {
      conditions[e] = in.readBoolean();
    }
    List<PendingEvents.Pending> pending = readPending(structure, meshTime, in);
    long draws = Agenda.hasPriorities(structure.equations().events()) ? in.readLong() : 0;
    int[] columns = new int[Fields.readCount(in)];
    for (int c = 0; c < columns.length; c++) {
      columns[c] = in.readInt();
    }
    PastFormat past = new PastFormat(structure, columns);
    History history = past.readHistory(in);
    History shares = PastFormat.readShares(in);
    BreakingPoints points = BreakingPoints.from(in.readLong());
    for (long end = in.readLong(); points.end() < end; ) {
      BreakingPoint point = past.readPoint(in).holding(past.readHeld(in));
      points.append(version >= 3 ? point.quietIn(past.readColumns(in)) : point);
    }
    return new SavedSolution(
        settings,
        time,
        waiting,
        meshTime,
        values,
        inputs,
        conditions,
        pending,
        draws,
        leftLimits,
        sliding,
        stopped,
        new Recording(history, points, shares));
  }

  private static List<PendingEvents.Pending> readPending(
      Structure structure, double meshTime, DataInputStream in) throws IOException {
    List<PendingEvents.Pending> pending = new ArrayList<>();
    for (int count = Fields.readCount(in); pending.size() < count; ) {
      double time = in.readDouble();
      int event = in.readInt();
      Event.Trigger trigger = structure.equations().events().get(event).trigger();
      Fields.require(time >= meshTime && trigger instanceof Event.After);
      double[] latched = new double[((Event.After) trigger).latches().size()];
      for (int i = 0; i < latched.length; i++) {
        latched[i] = in.readDouble();
      }
      pending.add(new PendingEvents.Pending(time, event, pending.size(), latched));
    }
    return pending;
  }

  /** Returns the start and stop times, and then the parameters in the order of the model. */
  private static double[] parameters(Structure structure, Settings settings) {
    Frame frame = new Frame(structure, settings);
    int count = structure.variables().size() - firstParameter(structure);
    double[] values = new double[2 + count];
    values[0] = frame.start;
    values[1] = frame.stop;
    System.arraycopy(frame.values, frame.layout.constant(0), values, 2, count);
    return values;
  }

  private static int firstParameter(Structure structure) {
    return structure.equations().layout().variables() + structure.equations().outputs().size();
  }

  /** The model may declare other values by now. The run goes on with those that it had. */
  private static Settings withParameters(Structure structure, Settings settings, DataInputStream in)
      throws IOException {
    double[] declared = parameters(structure, settings);
    double[] stored = Fields.readNumbers(in, declared.length);
    if (Arrays.equals(stored, declared)) {
      return settings;
    }
    Map<String, Double> values = new LinkedHashMap<>();
    for (int p = 2; p < stored.length; p++) {
      values.put(structure.variables().get(firstParameter(structure) + p - 2).name(), stored[p]);
    }
    return settings.withStart(stored[0]).withStop(stored[1]).withValues(values);
  }
}

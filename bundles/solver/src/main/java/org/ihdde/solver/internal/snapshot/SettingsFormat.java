package org.ihdde.solver.internal.snapshot;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.ihdde.solver.Method;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Signal;

/** The settings that every version of a saved state begins with. An absent number is NaN. */
final class SettingsFormat {
  private SettingsFormat() {}

  static void write(Settings settings, DataOutputStream out) throws IOException {
    out.writeUTF(settings.method().name());
    out.writeDouble(settings.relativeTolerance());
    out.writeDouble(settings.hasAbsoluteTolerance() ? settings.absoluteTolerance() : Double.NaN);
    for (OptionalDouble time :
        new OptionalDouble[] {settings.step(), settings.start(), settings.stop()}) {
      out.writeDouble(time.orElse(Double.NaN));
    }
    out.writeLong(settings.stepLimit());
    out.writeInt(settings.values().size());
    for (Map.Entry<String, Double> entry : settings.values().entrySet()) {
      out.writeUTF(entry.getKey());
      out.writeDouble(entry.getValue());
    }
    out.writeInt(settings.signals().size());
    for (Map.Entry<String, Signal> entry : settings.signals().entrySet()) {
      Signal signal = entry.getValue();
      out.writeUTF(entry.getKey());
      out.writeInt(signal.size());
      for (int point = 0; point < signal.size(); point++) {
        out.writeDouble(signal.time(point));
        out.writeDouble(signal.value(point));
      }
    }
  }

  static Settings read(DataInputStream in) throws IOException {
    Settings settings =
        Settings.DEFAULT
            .withMethod(Method.valueOf(in.readUTF()))
            .withRelativeTolerance(in.readDouble());
    double absolute = in.readDouble();
    if (!Double.isNaN(absolute)) {
      settings = settings.withTolerances(settings.relativeTolerance(), absolute);
    }
    double step = in.readDouble();
    double start = in.readDouble();
    double stop = in.readDouble();
    settings = Double.isNaN(step) ? settings : settings.withStep(step);
    settings = Double.isNaN(start) ? settings : settings.withStart(start);
    settings = Double.isNaN(stop) ? settings : settings.withStop(stop);
    settings = settings.withStepLimit(in.readLong());
    Map<String, Double> values = new LinkedHashMap<>();
    for (int left = Fields.readCount(in); left > 0; left--) {
      values.put(in.readUTF(), in.readDouble());
    }
    for (int left = Fields.readCount(in); left > 0; left--) {
      String input = in.readUTF();
      double[] times = new double[Fields.readCount(in)];
      double[] levels = new double[times.length];
      for (int point = 0; point < times.length; point++) {
        times[point] = in.readDouble();
        levels[point] = in.readDouble();
      }
      settings = settings.withSignal(input, new Signal(times, levels));
    }
    return settings.withValues(values);
  }
}

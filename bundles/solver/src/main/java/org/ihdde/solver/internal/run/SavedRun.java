package org.ihdde.solver.internal.run;

import java.util.function.Consumer;
import org.ihdde.solver.Discontinuity;
import org.ihdde.solver.Monitor;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Snapshot;
import org.ihdde.solver.internal.frame.Structure;
import org.ihdde.solver.internal.past.Recording;
import org.ihdde.solver.spi.Cosimulation;

/** A run at one time: its fields as words, and views of the past that it shares with the run. */
@SuppressWarnings("ArrayRecordComponent") // The words are never changed or compared.
public record SavedRun(
    Structure structure,
    Settings settings,
    @Override double time,
    long[] words,
    Recording recording)
    implements Snapshot {

  private static final Consumer<Discontinuity> DEAF = Settings.DEFAULT.listener();

  static Settings detached(Settings settings) {
    if (settings.monitor() == Monitor.NONE
        && settings.listener() == DEAF
        && settings.warningListener() == Settings.DEFAULT.warningListener()) {
      return settings;
    }
    return settings
        .withMonitor(Monitor.NONE)
        .withListener(DEAF)
        .withWarningListener(Settings.DEFAULT.warningListener());
  }

  /** Returns a run that lasts at least until a stop time. */
  public static Cosimulation resume(Snapshot snapshot, double stop) {
    if (snapshot instanceof SavedRun saved) {
      return CoupledRun.resume(saved, stop);
    }
    throw new IllegalArgumentException("not a snapshot of a simulation");
  }

  @Override
  public byte[] toBytes() {
    return SnapshotFormat.write(this);
  }
}

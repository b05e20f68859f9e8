package org.ihdde.fmu.internal.master;

import java.io.File;
import java.util.stream.IntStream;
import org.javafmi.kernel.Unzipper;
import org.javafmi.proxy.FmuFile;
import org.javafmi.proxy.Status;
import org.javafmi.proxy.v2.State;
import org.javafmi.wrapper.Simulation;
import org.javafmi.wrapper.v2.Access;

/** An FMU for FMI 2, run by JavaFMI. */
final class JavaFmiSlave implements Slave {
  private final Simulation simulation;
  private final Access access;
  private boolean stopped;

  JavaFmiSlave(File fmu, Plan plan) {
    FmuFile file =
        new FmuFile(fmu) {
          /** JavaFMI takes every 64-bit processor for an x86. */
          @Override
          public String getLibraryPath() {
            return new File(getWorkingDirectoryPath(), plan.library()).getPath();
          }
        };
    new Unzipper(fmu)
        .unzipAllFilesInDirectory("binaries", new File(file.getWorkingDirectoryPath()));
    simulation = new Simulation(file);
    access = new Access(simulation);
    check("initialization", simulation.init(plan.start(), plan.stop()));
  }

  @Override
  public void step(double from, double to) {
    Status status = access.doStep(from, to - from);
    stopped = status.equals(Status.DISCARD);
    if (!stopped) {
      check("fmi2DoStep", status);
    }
  }

  @Override
  public boolean stopped() {
    return stopped;
  }

  @Override
  public double[] read(Plan.Type type, int[] references) {
    return switch (type) {
      case REAL -> access.getReal(references);
      case INTEGER -> IntStream.of(access.getInteger(references)).asDoubleStream().toArray();
      case BOOLEAN -> {
        boolean[] values = access.getBoolean(references);
        yield IntStream.range(0, values.length).mapToDouble(i -> values[i] ? 1 : 0).toArray();
      }
    };
  }

  @Override
  public Runnable save() {
    State state = access.getState(State.newEmptyState());
    boolean wasStopped = stopped;
    return () -> {
      check("fmi2SetFMUstate", access.setState(state));
      stopped = wasStopped;
    };
  }

  @Override
  public int events() {
    return 0;
  }

  @Override
  public void close() {
    check("fmi2Terminate", simulation.terminate());
  }

  private static void check(String call, Status status) {
    if (!status.equals(Status.OK)) {
      throw new IllegalStateException(call + " returned the status " + status);
    }
  }
}

package org.ihdde.fmu.internal.master;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Carries out the plan in its working folder, and leaves a trace there. */
public final class Master {
  /** The names of the files in the working folder. */
  public static final String FMU = "model.fmu";

  public static final String PLAN = "plan.bin";
  public static final String TRACE = "trace.bin";

  private final Plan plan;
  private final Slave slave;

  private Master(Plan plan, Slave slave) {
    this.plan = plan;
    this.slave = slave;
  }

  /** Ends with status 1 and a message if the FMU fails. */
  public static void main(String[] arguments) {
    try {
      Plan plan = Plan.read(Path.of(PLAN));
      File fmu = new File(FMU).getAbsoluteFile();
      Slave slave = plan.version() == 2 ? new JavaFmiSlave(fmu, plan) : new Fmi3Slave(fmu, plan);
      new Master(plan, slave).run().write(Path.of(TRACE));
      slave.close();
    } catch (IOException | RuntimeException | LinkageError e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        System.out.println(cause.getMessage() == null ? cause : cause.getMessage());
      }
      System.exit(1);
    }
  }

  private Trace run() {
    int end = plan.times().length - 1;
    List<double[]> first = new ArrayList<>(List.of(row()));
    advance(0, plan.rollback(), first);
    Runnable rollBack = slave.save();
    advance(plan.rollback(), end, first);
    int events = slave.events();
    rollBack.run();
    List<double[]> second = new ArrayList<>(List.of(row()));
    advance(plan.rollback(), end, second);
    return new Trace(first, second, events);
  }

  private void advance(int from, int to, List<double[]> rows) {
    for (int k = from; k < to && !slave.stopped(); k++) {
      slave.step(plan.times()[k], plan.times()[k + 1]);
      double[] row = row();
      // In FMI 2 it takes a step to learn that the model stopped at its very start.
      if (row[0] > plan.times()[k]) {
        rows.add(row);
      }
    }
  }

  private double[] row() {
    List<Plan.Column> columns = plan.columns();
    double[] row = new double[columns.size()];
    for (Plan.Type type : Plan.Type.values()) {
      int[] chosen =
          IntStream.range(0, row.length).filter(i -> columns.get(i).type() == type).toArray();
      if (chosen.length > 0) {
        int[] references = IntStream.of(chosen).map(i -> columns.get(i).reference()).toArray();
        double[] values = slave.read(type, references);
        for (int i = 0; i < chosen.length; i++) {
          row[chosen[i]] = values[i];
        }
      }
    }
    return row;
  }
}

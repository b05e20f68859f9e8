package org.ihdde.solver.internal.past;

import java.util.Arrays;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.spi.Layout;
import org.ihdde.solver.spi.code.GeneratedProgram;

/**
 * Reads the past for a generated step. The time, the inputs and what constant delays read do not
 * depend on the stages, so they are put into a table at once and in the order of time. Varying
 * delays are read as the step asks for them.
 */
public final class StageReadings implements GeneratedProgram.Reader {
  /** For each slot from the first input to the last reading, its value at each stage. */
  public final double[] table;

  private final Frame frame;
  private final Past past;
  private final int first;
  private final int time;
  private final Cursor[] constant;

  /** The cursor of each slot, from the first input on. */
  private final Cursor[] cursors;

  private final double shortestLag;

  /** Prepares for a run that {@link #suits} it, with steps of up to so many stages. */
  public StageReadings(Frame frame, Past past, int stages) {
    this.frame = frame;
    this.past = past;
    first = frame.layout.input(0);
    time = frame.layout.time();
    cursors = new Cursor[frame.layout.supplied(0) - first];
    table = new double[cursors.length * stages];
    Cursor[] found = new Cursor[past.driving.length];
    int count = 0;
    double shortest = Double.POSITIVE_INFINITY;
    for (Cursor cursor : past.driving) {
      Arrays.fill(
          cursors, cursor.slot - first, cursor.slot - first + cursor.variables.length, cursor);
      if (cursor.constant) {
        found[count++] = cursor;
        shortest = Math.min(shortest, cursor.lag);
      }
    }
    constant = Arrays.copyOf(found, count);
    shortestLag = shortest;
  }

  /** Returns whether each delay of the derivatives has readings, and holds one piece in a step. */
  public static boolean suits(Past past) {
    for (Cursor cursor : past.driving) {
      if (cursor.variables.length == 0) {
        return false;
      }
    }
    return past.tracking.generations() > 0;
  }

  @Override
  public double read(int slot, double argument, double t) {
    Cursor cursor = cursors[slot - first];
    return cursor.readOne(slot - cursor.slot, argument, t);
  }

  /** Puts into the frame what the table would have for one time. */
  public void readFrame(double t) {
    past.read(t, constant);
  }

  /** Returns whether the table has a slot, which the frame has otherwise. */
  public static boolean holds(Layout layout, int slot) {
    return slot >= layout.input(0) && slot < layout.supplied(0) && slot != layout.firing();
  }

  /**
   * Fills the table, for ascending fractions of the attempt in hand. Returns false if a delay is so
   * short that it may read the stages themselves.
   */
  public boolean read(double[] fractions) {
    Step step = past.step;
    if (!(shortestLag > 2 * past.resolution + Frame.ROUNDING * step.size)) {
      return false;
    }
    int count = fractions.length;
    int times = (time - first) * count;
    for (int j = 0; j < count; j++) {
      table[times + j] = step.timeAt(fractions[j]);
    }
    for (int j = 0; j < count && first < time; j++) {
      past.inputs.write(table[times + j], frame.values);
      for (int slot = first; slot < time; slot++) {
        table[(slot - first) * count + j] = frame.values[slot];
      }
    }
    for (Cursor cursor : constant) {
      cursor.readAhead(table, times, (cursor.slot - first) * count, count);
    }
    return true;
  }
}

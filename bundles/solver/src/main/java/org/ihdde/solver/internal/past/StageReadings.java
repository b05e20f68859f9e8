package org.ihdde.solver.internal.past;

import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.spi.Layout;

/**
 * The time, the inputs and the readings of the past at all stages of a step. With constant delays
 * none of them depends on the stages, so they are read at once and in the order of time.
 */
public final class StageReadings {
  /** For each slot from the first input to the last reading, its value at each stage. */
  public final double[] table;

  private final Frame frame;
  private final Past past;
  private final int first;
  private final int time;
  private final double shortestLag;

  /** Prepares for a run that {@link #suits} it, with steps of up to so many stages. */
  public StageReadings(Frame frame, Past past, int stages) {
    this.frame = frame;
    this.past = past;
    first = frame.layout.input(0);
    time = frame.layout.time();
    table = new double[(frame.layout.supplied(0) - first) * stages];
    double shortest = Double.POSITIVE_INFINITY;
    for (Cursor cursor : past.driving) {
      shortest = cursor.lag < shortest ? cursor.lag : shortest;
    }
    shortestLag = shortest;
  }

  /** Returns whether the derivatives read only through constant delays, each within one piece. */
  public static boolean suits(Past past) {
    for (Cursor cursor : past.driving) {
      if (!cursor.constant || cursor.variables.length == 0) {
        return false;
      }
    }
    return past.tracking.generations() > 0;
  }

  /** Returns where the table has a slot at one of so many stages, or -1 if the frame has it. */
  public static int position(Layout layout, int slot, int stage, int stages) {
    boolean moves = slot >= layout.input(0) && slot < layout.supplied(0) && slot != layout.firing();
    return moves ? (slot - layout.input(0)) * stages + stage : -1;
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
    for (Cursor cursor : past.driving) {
      cursor.readAhead(table, times, (cursor.slot - first) * count, count);
    }
    return true;
  }
}

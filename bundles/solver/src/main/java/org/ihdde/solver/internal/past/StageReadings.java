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

  /** Returns NaN if the delay is zero, since the frame does not have the stage's states. */
  @Override
  public double read(int slot, double argument, double t) {
    Cursor cursor = cursors[slot - first];
    if (argument != t && cursor.segmentUntil(argument) > argument) {
      return Polynomials.value(
          cursor.data(), cursor.offset(slot - cursor.slot), cursor.theta(argument));
    }
    cursor.readAt(argument, t, frame.values);
    return cursor.source() == Cursor.Source.FRAME ? Double.NaN : frame.values[slot];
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
      read(cursor, times, count);
    }
    return true;
  }

  private void read(Cursor cursor, int times, int count) {
    int at = (cursor.slot - first) * count;
    for (int j = 0; j < count; ) {
      double t = table[times + j];
      double until = cursor.segmentUntil(t - cursor.lag);
      if (Double.isNaN(until)) {
        cursor.readAt(t - cursor.lag, t, frame.values);
        for (int r = 0; r < cursor.variables.length; r++) {
          table[at + r * count + j] = frame.values[cursor.slot + r];
        }
        if (++j == count || cursor.source() != Cursor.Source.STEP || !past.overlapped) {
          continue;
        }
        // The step in hand holds all later times too.
        until = Double.POSITIVE_INFINITY;
      }
      int from = j;
      for (int r = 0; r < cursor.variables.length; r++) {
        j = readUntil(cursor, r, until, times, from, count);
      }
    }
  }

  /** Reads the loaded polynomial from one stage on, and returns the first that it does not hold. */
  private int readUntil(Cursor cursor, int reading, double until, int times, int from, int count) {
    double[] c = cursor.data();
    int offset = cursor.offset(reading);
    double c0 = c[offset];
    double c1 = c[offset + 1];
    double c2 = c[offset + 2];
    double c3 = c[offset + 3];
    double c4 = c[offset + 4];
    double c5 = c[offset + 5];
    double c6 = c[offset + 6];
    double c7 = c[offset + 7];
    int at = (cursor.slot + reading - first) * count;
    int j = from;
    double s = table[times + j] - cursor.lag;
    do {
      table[at + j] = Polynomials.value(c0, c1, c2, c3, c4, c5, c6, c7, cursor.theta(s));
    } while (++j < count && (s = table[times + j] - cursor.lag) < until);
    return j;
  }
}

package org.ihdde.solver.internal.past;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.ihdde.solver.internal.frame.Frame;

/**
 * Reads very many constant delays in the order of their lags, so that one pass through the history
 * serves them all. Their cursors would not fit the processor's caches.
 */
final class LagSweep {
  private final Frame frame;
  private final Past past;

  /** The delays that it may read, from the longest lag down. */
  private final Cursor[] candidates;

  /** The step in hand, laid out as a segment of the history. */
  private final double[] row;

  /** What it needs of those that it reads until the next instant. */
  private final double[] lags;

  private final int[] slots;
  private final int[] offsets;
  private final int[] befores;
  private int count;

  /** The other delays of the derivatives, in their own order. */
  private Cursor[] others = {};

  private boolean chosen;

  LagSweep(Frame frame, Past past) {
    this.frame = frame;
    this.past = past;
    List<Cursor> found = new ArrayList<>();
    for (Cursor cursor : past.driving) {
      if (cursor.piece.passesStart()
          && cursor.variables.length == 1
          && !frame.structure.drives(frame.layout.beforeStart(cursor.index))) {
        found.add(cursor);
      }
    }
    candidates = found.toArray(new Cursor[0]);
    Arrays.sort(candidates, (a, b) -> Double.compare(b.lag, a.lag));
    row = new double[past.history.width];
    lags = new double[candidates.length];
    slots = new int[candidates.length];
    offsets = new int[candidates.length];
    befores = new int[candidates.length];
  }

  /** Learns that the pieces may have changed. */
  void restart() {
    chosen = false;
  }

  /** Takes the delays that have no jump ahead of them, and none just behind. */
  private void choose() {
    BitSet taken = new BitSet();
    count = 0;
    for (Cursor cursor : candidates) {
      if (cursor.piece.open()
          && cursor.piece.lower() + cursor.lag < past.step.start - 2 * past.resolution) {
        taken.set(cursor.index);

        lags[count] = cursor.lag;
        slots[count] = cursor.slot;
        offsets[count] =
            History.HEADER + Polynomials.TERMS * frame.structure.column(cursor.variables[0]);
        befores[count++] = frame.equations.declarations().get(cursor.variables[0]).before();
      }
    }
    others = new Cursor[past.driving.length - count];
    int next = 0;
    for (Cursor cursor : past.driving) {
      if (!taken.get(cursor.index)) {
        others[next++] = cursor;
      }
    }
    chosen = true;
  }

  /** Fills the readings that it can, and returns the delays that are left. */
  Cursor[] read(double t, double[] values) {
    if (!chosen) {
      choose();
    }
    History history = past.history;
    int i = 0;
    for (; i < count && t - lags[i] < frame.start; i++) {
      values[slots[i]] = values[befores[i]];
    }
    long segment =
        i < count && history.end() > 0
            ? history.find(t - lags[i], history.first(), history.end() - 1, history.end())
            : history.end();
    for (; i < count && segment < history.end(); segment++) {
      double[] data = history.data(segment);
      int row = history.row(segment);
      double origin = data[row + History.START];
      double scale = data[row + History.SCALE];
      for (double end = data[row + History.END]; i < count && t - lags[i] < end; i++) {
        values[slots[i]] =
            Polynomials.value(data, row + offsets[i], (t - lags[i] - origin) * scale);
      }
    }
    if (i < count) {
      readStep(i, t, values);
    }
    return others;
  }

  /** Reads those from one on, which reach into the step in hand, as a cursor would. */
  private void readStep(int first, double t, double[] values) {
    Step step = past.step;
    past.overlapped |= t - lags[count - 1] - step.start > past.resolution;
    double[] data = row;
    double origin = step.start;
    double scale = 1 / (step.hasPolynomial() ? step.size : 1);
    int start = 0;
    if (past.continuesLastSegment()) {
      long last = past.history.end() - 1;
      data = past.history.data(last);
      start = past.history.row(last);
      origin = data[start + History.START];
      scale = data[start + History.SCALE];
    } else {
      int[] remembered = frame.structure.remembered();
      for (int column = 0; column < remembered.length; column++) {
        past.copyCourse(
            remembered[column],
            step.hasPolynomial() ? step.size : 1,
            row,
            History.HEADER + Polynomials.TERMS * column);
      }
    }
    for (int i = first; i < count; i++) {
      values[slots[i]] =
          Polynomials.value(data, start + offsets[i], (t - lags[i] - origin) * scale);
    }
  }
}

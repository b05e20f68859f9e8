package org.ihdde.solver.internal.sensitivity;

import static org.ihdde.solver.internal.past.Polynomials.TERMS;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.ihdde.solver.internal.algebraic.Algebraics;
import org.ihdde.solver.internal.frame.Structure;
import org.ihdde.solver.internal.linear.Assignment;
import org.ihdde.solver.internal.linear.Assignment.Combine;
import org.ihdde.solver.internal.linear.Assignment.Gather;
import org.ihdde.solver.internal.linear.Assignment.Read;
import org.ihdde.solver.internal.past.Cursor;
import org.ihdde.solver.internal.past.Past;
import org.ihdde.solver.internal.past.Polynomials;
import org.ihdde.solver.internal.sensitivity.Tangent.Linearized;
import org.jspecify.annotations.Nullable;

/** The derivatives of the history, and of what the delays read from it (Lenz 8.2.2). */
final class PastTangent {
  private static final double[] ONE = {1};

  private final Tangent tangent;
  private final Past past;
  private final int[] remembered;
  private final int[] picks;
  private final int[][] columns;

  private final Linearized[] arguments;
  private final double[] rates;

  /** The first row of each segment. */
  private int[] segments = new int[16];

  private int count;
  private int released;

  /** For each breaking point, the clock of each variable's jump; or one clock for them all. */
  private final Map<Long, int[]> pointClocks = new HashMap<>();

  private final @Nullable IntegralTangent integrals;

  PastTangent(Tangent tangent) {
    this.tangent = tangent;
    past = tangent.dynamics.past;
    remembered = tangent.frame.structure.remembered();
    picks = new int[TERMS * remembered.length];
    for (int i = 0; i < picks.length; i++) {
      picks[i] =
          i / remembered.length * tangent.layout.variables() + remembered[i % remembered.length];
    }
    columns = new int[past.cursors.length][];

    arguments = new Linearized[past.cursors.length];
    for (Cursor cursor : past.cursors) {
      int[] variables = cursor.variables;
      columns[cursor.index] = new int[variables.length];

      for (int r = 0; r < variables.length; r++) {
        columns[cursor.index][r] = tangent.frame.structure.column(variables[r]);
      }
      if (!cursor.constant) {
        arguments[cursor.index] = tangent.linearized(cursor.delay.argument());
      }
    }
    rates = new double[tangent.layout.beforeStart(0)];
    Algebraics algebraics = tangent.dynamics.algebraics;
    integrals =
        algebraics == null || algebraics.integrals.isEmpty()
            ? null
            : new IntegralTangent(tangent, this, algebraics.integrals);
  }

  void record(long point, int[] clocks) {
    pointClocks.put(point, clocks);
  }

  /**
   * Returns the row of the time at which a variable has jumped at a point; -1 for the point's own.
   */
  int clock(long point, int variable) {
    int[] clocks = pointClocks.get(point);
    return clocks == null
        ? tangent.zero
        : clocks[variable < 0 ? clocks.length - 1 : Math.min(variable, clocks.length - 1)];
  }

  /** Returns the first row of a segment. */
  int firstRow(long segment) {
    return segments[(int) segment];
  }

  /** Makes the polynomial of the step in hand the next segment. */
  void commit() {
    if (!past.keepsHistory()) {
      return;
    }
    if (count == segments.length) {
      segments = Arrays.copyOf(segments, 2 * count);
    }
    segments[count] = tangent.machine.allocate(picks.length);
    tangent.machine.run(new Gather(segments[count++], tangent.step, picks));
    for (; released < past.history.first(); released++) {
      tangent.machine.release(segments[released], picks.length);
    }
  }

  /** Returns the row that {@link #read} leaves a varying delay's argument in. */
  int argument(Cursor cursor) {
    return arguments[cursor.index].results();
  }

  /**
   * Reads delays at a time, for the states in the frame, and hands on the assignments that fill the
   * readings' rows from the variables' and the time's.
   *
   * @param slopes the states' derivatives, which a delay that is zero needs
   * @param inStep whether the rows of the step's polynomial are valid beyond term 0
   */
  void read(double t, Cursor[] cursors, double[] slopes, boolean inStep, Consumer<Assignment> out) {
    Algebraics algebraics = tangent.dynamics.algebraics;
    if (algebraics == null) {
      past.read(t, cursors);
    } else {
      readSupplied(t, algebraics, inStep, out);
    }
    for (Cursor cursor : algebraics == null ? cursors : past.cursors) {
      int time = tangent.layout.time();
      int lag = cursor.delay.lag();
      if (!cursor.constant) {
        time = argument(cursor);
        lag = tangent.zero;
        out.accept(arguments[cursor.index].at(tangent.frame.values, time));
      }
      if (cursor.source() == Cursor.Source.FRAME) {
        // The frame's rows hold the time's own movement already.
        System.arraycopy(slopes, 0, rates, 0, tangent.layout.states());
        past.inputs.writeSlopes(t, rates);
        lag = cursor.constant ? lag : tangent.layout.time();
        time = cursor.constant ? tangent.zero : time;
      }
      if (!cursor.supplied) {
        out.accept(readings(cursor, inStep, time, lag));
      }
    }
  }

  /**
   * Fills the rows of the supplied terms with what the past does to them while the frame is held.
   */
  private void readSupplied(
      double t, Algebraics algebraics, boolean inStep, Consumer<Assignment> out) {
    past.read(t, past.cursors);
    algebraics.values.supply(tangent.frame.values);
    Structure structure = tangent.frame.structure;
    for (Cursor cursor : past.cursors) {
      boolean zero =
          cursor.source() == Cursor.Source.FRAME
              || (cursor.source() == Cursor.Source.STEP && !inStep);
      if (zero
          && structure.supplied.readsAlgebraic(cursor.index)
          && !structure.supplied.isMarker(cursor.index)) {
        throw Smoothness.refusal(
            t,
            "no derivative can be computed where the delay of an algebraic variable is zero",
            cursor.delay.origin());
      }
      if (cursor.supplied) {
        out.accept(readings(cursor, inStep, tangent.zero, tangent.zero));
      }
    }
    if (integrals != null) {
      integrals.read(inStep, out);
    }
  }

  private Assignment readings(Cursor cursor, boolean inStep, int time, int lag) {
    int to = cursor.slot;
    int[] variables = cursor.variables;
    cursor.slopes(1, rates);
    double[] slopes = Arrays.copyOfRange(rates, to, to + variables.length);
    return switch (cursor.source()) {
      case NOTHING -> Combine.clear(to, variables.length);
      case BEFORE_START -> new Read(to, 0, 0, rowsBeforeStart(cursor), ONE, slopes, time, lag);
      case FRAME -> new Read(to, 0, 0, variables, ONE, slopes, time, lag);
      case STEP ->
          new Read(
              to,
              tangent.step,
              tangent.layout.variables(),
              variables,
              inStep ? basis(cursor.theta()) : ONE,
              slopes,
              time,
              lag);
      case SEGMENT ->
          new Read(
              to,
              firstRow(cursor.segment()),
              remembered.length,
              columns[cursor.index],
              basis(cursor.theta()),
              slopes,
              time,
              lag);
    };
  }

  private int[] rowsBeforeStart(Cursor cursor) {
    int[] rows = new int[cursor.variables.length];
    Arrays.setAll(rows, r -> rowBeforeStart(cursor.variables[r], cursor.piece.lower()));
    return rows;
  }

  /**
   * Returns a variable's row in the piece that begins at a time. A signal depends on no parameter.
   */
  int rowBeforeStart(int variable, double from) {
    return past.inputPast.gives(variable, from)
        ? tangent.zero
        : tangent.frame.equations.declarations().get(variable).before();
  }

  static double[] basis(double theta) {
    double[] basis = new double[TERMS];
    Polynomials.basis(theta, false, basis);
    return basis;
  }
}

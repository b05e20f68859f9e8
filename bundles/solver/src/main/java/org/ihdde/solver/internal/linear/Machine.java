package org.ihdde.solver.internal.linear;

import java.util.ArrayList;
import java.util.List;

/**
 * Runs operations on directions, or tapes them for the adjoint.
 *
 * <p>The last direction is the probe: a fixed, haphazard mixture of all parameters. It shows
 * whether any derivative is large or two differ, at a cost that does not grow with their number. A
 * machine that tapes has the probe alone, and works it out only as far as it is asked for.
 */
public final class Machine {
  private final Directions directions;
  private final boolean taping;
  private final List<Operation> tape = new ArrayList<>();
  private int replayed;
  private int rows;

  public Machine(int width, boolean taping) {
    directions = new Directions(width);
    this.taping = taping;
  }

  /** Returns the first of some new rows, which are zero. */
  public int allocate(int count) {
    rows = Math.addExact(rows, count);
    return rows - count;
  }

  /** Frees rows that no later operation reads. */
  public void release(int from, int count) {
    if (replayed == tape.size()) {
      directions().release(from, from + count);
    }
  }

  public void run(Operation operation) {
    if (taping) {
      tape.add(operation);
    } else {
      directions.reserve(rows);
      operation.forward(directions);
    }
  }

  /** Returns the directions after all operations so far. */
  public Directions directions() {
    directions.reserve(rows);
    while (replayed < tape.size()) {
      tape.get(replayed++).forward(directions);
    }
    return directions;
  }

  /** Returns a row's value in the direction of the probe. */
  public double probe(int row) {
    return directions().get(row)[directions.width - 1];
  }

  /** Returns the length of the tape. */
  public int position() {
    return tape.size();
  }

  /** Takes operations off the tape whose results nothing will read. */
  public void rewind(int position) {
    tape.subList(position, tape.size()).clear();
    replayed = Math.min(replayed, position);
  }

  /** Returns an adjoint of zero for each row. */
  public double[] newAdjoints() {
    return new double[rows];
  }

  /** Carries adjoints back from a position on the tape to its start. */
  public void reverse(int position, double[] adjoints) {
    for (int i = position - 1; i >= 0; i--) {
      tape.get(i).reverse(adjoints);
    }
  }
}

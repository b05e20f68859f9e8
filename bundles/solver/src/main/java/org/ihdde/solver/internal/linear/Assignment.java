package org.ihdde.solver.internal.linear;

import org.ihdde.solver.internal.frame.Gradient;

/** An operation that gives each of its rows as an explicit sum of others. */
@SuppressWarnings("ArrayRecordComponent") // Operations are never compared.
public sealed interface Assignment extends Operation {
  void emit(Rows rows);

  @Override
  default void forward(Directions directions) {
    emit(directions);
  }

  /** Takes a row's adjoint, which the assignment has cut off from the row's earlier value. */
  private static double take(double[] adjoints, int row) {
    double adjoint = adjoints[row];
    adjoints[row] = 0;
    return adjoint;
  }

  /** Row {@code to + i} becomes the sum of {@code factors[j]} times row {@code from[j] + i}. */
  record Combine(int to, int count, int[] from, double[] factors) implements Assignment {
    private static final double[] ONE = {1};

    public static Combine copy(int to, int from, int count) {
      return new Combine(to, count, new int[] {from}, ONE);
    }

    public static Combine clear(int to, int count) {
      return new Combine(to, count, new int[0], ONE);
    }

    /** Returns the sum of multiples of two single rows. */
    public static Combine sum(int to, double a, int first, double b, int second) {
      return new Combine(to, 1, new int[] {first, second}, new double[] {a, b});
    }

    @Override
    public void emit(Rows rows) {
      for (int i = 0; i < count; i++) {
        emit(rows, i);
      }
    }

    private void emit(Rows rows, int i) {
      for (int j = 0; j < from.length; j++) {
        rows.add(factors[j], from[j] + i);
      }
      rows.store(to + i);
    }

    /** The sums of a step's stages are most of the work, so the terms are checked only once. */
    @Override
    public void forward(Directions directions) {
      boolean plain = from.length > 0;
      for (int j = 0; j < from.length; j++) {
        plain &= factors[j] != 0 && Double.isFinite(factors[j]) && from[j] != to;
      }
      for (int i = 0; i < count; i++) {
        if (!(plain && directions.combine(to + i, from, i, factors))) {
          emit(directions, i);
        }
      }
    }

    @Override
    public void reverse(double[] adjoints) {
      for (int i = count - 1; i >= 0; i--) {
        double adjoint = take(adjoints, to + i);
        for (int j = 0; j < from.length && adjoint != 0; j++) {
          adjoints[from[j] + i] += factors[j] * adjoint;
        }
      }
    }
  }

  /** Row {@code to + i} becomes row {@code from + picks[i]}. */
  record Gather(int to, int from, int[] picks) implements Assignment {
    @Override
    public void emit(Rows rows) {
      for (int i = 0; i < picks.length; i++) {
        rows.add(1, from + picks[i]);
        rows.store(to + i);
      }
    }

    @Override
    public void reverse(double[] adjoints) {
      for (int i = picks.length - 1; i >= 0; i--) {
        double adjoint = take(adjoints, to + i);
        adjoints[from + picks[i]] += adjoint;
      }
    }
  }

  /** Row {@code to + i} becomes row {@code from + i} plus {@code rates[i]} times a row of time. */
  record Shift(int to, int from, double[] rates, int time) implements Assignment {
    @Override
    public void emit(Rows rows) {
      for (int i = 0; i < rates.length; i++) {
        rows.add(1, from + i);
        rows.add(rates[i], time);
        rows.store(to + i);
      }
    }

    @Override
    public void reverse(double[] adjoints) {
      for (int i = rates.length - 1; i >= 0; i--) {
        double adjoint = take(adjoints, to + i);
        if (adjoint != 0) {
          adjoints[from + i] += adjoint;
          adjoints[time] += rates[i] * adjoint;
        }
      }
    }
  }

  /**
   * Reads polynomials at a time that moves. Row {@code to + i} becomes the sum of {@code basis[m]}
   * times row {@code from + m * stride + picks[i]}, plus {@code slopes[i]} times the difference of
   * the rows {@code time} and {@code lag}.
   */
  record Read(
      int to, int from, int stride, int[] picks, double[] basis, double[] slopes, int time, int lag)
      implements Assignment {
    @Override
    public void emit(Rows rows) {
      for (int i = 0; i < picks.length; i++) {
        for (int m = 0; m < basis.length; m++) {
          rows.add(basis[m], from + m * stride + picks[i]);
        }
        rows.add(slopes[i], time);
        rows.add(-slopes[i], lag);
        rows.store(to + i);
      }
    }

    @Override
    public void reverse(double[] adjoints) {
      for (int i = picks.length - 1; i >= 0; i--) {
        double adjoint = take(adjoints, to + i);
        if (adjoint != 0) {
          for (int m = 0; m < basis.length; m++) {
            adjoints[from + m * stride + picks[i]] += basis[m] * adjoint;
          }
          adjoints[time] += slopes[i] * adjoint;
          adjoints[lag] -= slopes[i] * adjoint;
        }
      }
    }
  }

  /** Gives the entries of a kernel's derivative, in an array that the next call may change. */
  interface Partials {
    double[] get();
  }

  /**
   * A kernel's derivative, with its inputs, temporaries and results in the rows from {@code from},
   * {@code scratch} and {@code to} on. Only the pattern of the gradient is used.
   */
  record Apply(int to, int from, int scratch, Gradient pattern, Partials entries)
      implements Assignment {
    @Override
    public void emit(Rows rows) {
      int[] starts = pattern.rowStarts;
      double[] partials = entries.get();
      for (int row = 0; row + 1 < starts.length; row++) {
        for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
          rows.add(partials[entry], source(pattern.columns[entry]));
        }
        rows.store(target(row));
      }
    }

    @Override
    public void reverse(double[] adjoints) {
      int[] starts = pattern.rowStarts;
      int[] columns = pattern.columns;
      double[] partials = entries.get();
      for (int row = starts.length - 2; row >= 0; row--) {
        double adjoint = take(adjoints, target(row));
        if (adjoint == 0) {
          continue;
        }
        int end = starts[row + 1];
        if (Double.isFinite(adjoint)) {
          for (int entry = starts[row]; entry < end; entry++) {
            adjoints[source(columns[entry])] += partials[entry] * adjoint;
          }
        } else {
          for (int entry = starts[row]; entry < end; entry++) {
            adjoints[source(columns[entry])] +=
                partials[entry] == 0 ? 0 : partials[entry] * adjoint;
          }
        }
      }
    }

    private int source(int column) {
      return column >= 0 ? from + column : scratch + ~column;
    }

    private int target(int row) {
      return row < pattern.temporaries ? scratch + row : to + row - pattern.temporaries;
    }
  }
}

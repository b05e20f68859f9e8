package org.ihdde.solver.internal.jacobian;

import java.util.Arrays;
import org.ihdde.solver.internal.past.Polynomials;
import org.jspecify.annotations.Nullable;

/**
 * The exact Newton matrix of all stages of a step at once. It costs far more than a {@link
 * Resolvent} for each, but lets each stage have its own Jacobian and read anywhere in the step.
 */
public final class CoupledSystem {
  private final Jacobian jacobian;
  private final double[][] shapes;
  private final double[] basis = new double[Polynomials.TERMS];
  private final double[] nodes;
  private final int stages;
  private final @Nullable LinearSystem[] systems = new LinearSystem[SparsityPattern.KINDS];
  private final @Nullable SparsityPattern[] patterns = new SparsityPattern[SparsityPattern.KINDS];
  private final double[][] spread;
  private final double[] vector;
  private @Nullable LinearSystem system;

  /**
   * Creates the matrix for stages at the given nodes.
   *
   * @param shapes how the step's polynomial depends on their values, as {@code [term - 1][stage]}
   */
  public CoupledSystem(Jacobian jacobian, double[] nodes, double[][] shapes) {
    this.jacobian = jacobian;
    this.nodes = nodes;
    this.shapes = shapes;
    stages = nodes.length;
    spread = new double[Entries.group(jacobian.lags.length, false)][stages];
    vector = new double[stages * jacobian.capacity()];
  }

  /** Enters the rows of a stage, from the Jacobian as it stands. Stage 0 starts a new matrix. */
  public void enter(int stage, double step) {
    LinearSystem matrix = stage == 0 ? start(step) : matrix();
    for (int d = 0; d < jacobian.lags.length; d++) {
      double theta = nodes[stage] - jacobian.lags[d] / step;
      spread(theta, false, step, spread[Entries.group(d, false)]);
      spread(theta, true, step, spread[Entries.group(d, true)]);
    }
    Entries entries = jacobian.entries;
    double[] own = spread[Entries.PRESENT];
    spread(nodes[stage], true, step, own);
    for (int i = 0; i < entries.size; i++) {
      for (int j = 0; j < stages; j++) {
        double value = i < jacobian.states ? own[j] : j == stage ? 1 : 0;
        matrix.add(i * stages + stage, i * stages + j, value, 0);
      }
    }
    for (int e = 0; e < entries.count; e++) {
      int row = entries.rows[e] * stages + stage;
      int first = entries.columns[e] * stages;
      if (entries.groups[e] == Entries.PRESENT) {
        matrix.add(row, first + stage, -entries.values[e], 0);
        continue;
      }
      for (int j = 0; j < stages; j++) {
        matrix.add(row, first + j, -entries.values[e] * spread[entries.groups[e]][j], 0);
      }
    }
  }

  private void spread(double theta, boolean slope, double step, double[] out) {
    Arrays.fill(out, 0);
    if (theta > 0) {
      Polynomials.basis(theta, slope, basis);
      for (int m = 0; m < shapes.length; m++) {
        for (int j = 0; j < stages; j++) {
          out[j] += basis[m + 1] * shapes[m][j] / (slope ? step : 1);
        }
      }
    }
  }

  private LinearSystem start(double step) {
    boolean delayed = jacobian.mayOverlap(step);
    LinearSystem known = systems[jacobian.kind(delayed)];
    if (known == null || !jacobian.pattern(delayed).equals(patterns[jacobian.kind(delayed)])) {
      patterns[jacobian.kind(delayed)] = jacobian.pattern(delayed);
      known = jacobian.pattern(delayed).createBlocks(stages);
      systems[jacobian.kind(delayed)] = known;
    }
    known.clear();
    system = known;
    return known;
  }

  private LinearSystem matrix() {
    if (system == null) {
      throw new IllegalStateException("no stage has been entered");
    }
    return system;
  }

  /** Decomposes the matrix, and returns false if it is singular. */
  public boolean decompose() {
    return matrix().decompose();
  }

  /** Replaces the stages' residuals, as {@code [stage][state]}, by the changes of their values. */
  public void solve(double[][] residuals) {
    Arrays.fill(vector, 0);
    for (int stage = 0; stage < stages; stage++) {
      for (int i = 0; i < jacobian.states; i++) {
        vector[i * stages + stage] = residuals[stage][i];
      }
    }
    matrix().solve(vector, vector);
    for (int stage = 0; stage < stages; stage++) {
      for (int i = 0; i < jacobian.states; i++) {
        residuals[stage][i] = vector[i * stages + stage];
      }
    }
  }
}

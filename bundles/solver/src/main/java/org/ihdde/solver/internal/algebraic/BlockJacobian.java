package org.ihdde.solver.internal.algebraic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Gradient;
import org.ihdde.solver.internal.frame.RowGradient;
import org.ihdde.solver.spi.Kernel;

/**
 * The derivatives of a block's equations: by its own values, and by its <em>inputs</em>, the other
 * slots. A term has the equation "its formula, less its value, plus a change of the past is zero".
 * As an input, a term's own slot stands for that change.
 */
final class BlockJacobian {
  /** The slots of the inputs, in ascending order. */
  final int[] inputs;

  final BlockMatrix matrix;

  /** The residuals of the last evaluation, and how far rounding the slots can move them. */
  final double[] residuals;

  final double[] roundings;

  private final int[] own;
  private final Term[] terms;
  private final boolean byConstants;
  private final Gradient gradient;
  private final int equations;
  private final RowGradient sweep = new RowGradient();
  private final double[] adjoints;

  /** For each row: the slots that it reads, and where their entries are. */
  private final int[][] slots;

  private final int[][] places;

  /** The entries column by column: those of the block's own values first, then of the inputs. */
  private final double[] entries;

  private final int[] rows;
  private final int[] columnStarts;
  private final double[] column;

  /**
   * Finds the pattern.
   *
   * @param own the slots of the unknowns, and then of the terms' values
   * @param adjoints scratch space with a zero for each slot
   */
  BlockJacobian(Kernel kernel, int[] own, Term[] terms, boolean byConstants, double[] adjoints) {
    this.own = own;
    this.terms = terms;
    this.byConstants = byConstants;
    this.adjoints = adjoints;
    gradient = new Gradient(kernel, byConstants);
    equations = kernel.size();
    slots = new int[own.length][];
    BitSet outside = new BitSet();
    for (int row = 0; row < equations; row++) {
      slots[row] = list(RowGradient.columns(gradient, row), outside);
    }
    int next = equations;
    for (Term term : terms) {
      for (int value = 0; value < term.count; value++) {
        slots[next++] = list(term.columns(byConstants), outside);
      }
    }
    Map<Integer, Integer> columns = new HashMap<>();
    for (int i = 0; i < own.length; i++) {
      outside.set(own[i], i >= equations);
      columns.put(own[i], i);
    }
    inputs = list(outside, new BitSet());
    for (int i = 0; i < inputs.length; i++) {
      columns.putIfAbsent(inputs[i], own.length + i);
    }

    places = new int[own.length][];
    columnStarts = new int[own.length + inputs.length + 1];
    for (int row = 0; row < own.length; row++) {
      int count = slots[row].length;
      places[row] = new int[count + (row < equations ? 0 : 2)];
      for (int k = 0; k < count; k++) {
        places[row][k] = Objects.requireNonNull(columns.get(slots[row][k]));
      }
      if (row >= equations) {
        places[row][count] = row;
        places[row][count + 1] = own.length + Arrays.binarySearch(inputs, own[row]);
      }
      for (int each : places[row]) {
        columnStarts[each + 1]++;
      }
    }
    for (int c = 1; c < columnStarts.length; c++) {
      columnStarts[c] += columnStarts[c - 1];
    }
    rows = new int[columnStarts[columnStarts.length - 1]];
    entries = new double[rows.length];
    placeEntries();
    matrix =
        new BlockMatrix(
            Arrays.copyOf(columnStarts, own.length + 1),
            Arrays.copyOf(rows, columnStarts[own.length]));
    residuals = new double[own.length];
    roundings = new double[own.length];
    column = new double[own.length];
  }

  private static int[] list(BitSet set, BitSet union) {
    union.or(set);
    int[] members = new int[set.cardinality()];
    for (int k = 0, member = set.nextSetBit(0); member >= 0; member = set.nextSetBit(member + 1)) {
      members[k++] = member;
    }
    return members;
  }

  /** Replaces each entry's column in {@link #places} by its position. */
  private void placeEntries() {
    int[] free = columnStarts.clone();
    for (int row = 0; row < own.length; row++) {
      for (int k = 0; k < places[row].length; k++) {
        int place = free[places[row][k]]++;
        places[row][k] = place;
        rows[place] = row;
        entries[place] = k == slots[row].length ? -1 : 1;
      }
    }
  }

  /**
   * Evaluates at a frame that has the terms, and returns whether the residuals are finite.
   *
   * @param withInputs whether the derivatives by the inputs are needed too
   */
  boolean evaluate(double[] values, boolean withInputs) {
    gradient.evaluate(values);
    double check = 0;
    for (int row = 0; row < equations; row++) {
      residuals[row] = gradient.results[row];
      check += 0 * residuals[row];
      sweep.add(gradient, row, 1, adjoints);
      gather(row, values);
    }
    int row = equations;
    for (Term term : terms) {
      for (int value = 0; value < term.count; value++) {
        if (withInputs || term.moves) {
          term.addGradient(values, value, byConstants, adjoints);
        }
        gather(row++, values);
      }
    }
    return check == 0;
  }

  private void gather(int row, double[] values) {
    double size = 0;
    for (int k = 0; k < slots[row].length; k++) {
      int slot = slots[row][k];
      entries[places[row][k]] = adjoints[slot];
      double part = Math.abs(adjoints[slot] * values[slot]);
      size += part < Double.POSITIVE_INFINITY ? part : 0;
      adjoints[slot] = 0;
    }
    roundings[row] = Frame.ROUNDING / 2 * size;
  }

  /** Decomposes the last evaluation, and returns whether it is regular. */
  boolean decompose() {
    return matrix.decompose(entries);
  }

  /**
   * Writes the derivatives of the block's values by the inputs, row by row, from {@code out[at]}
   * on.
   */
  void writeDerivatives(double[] out, int at) {
    boolean regular = decompose();
    for (int input = 0; input < inputs.length; input++) {
      Arrays.fill(column, 0);
      boolean any = false;
      for (int e = columnStarts[own.length + input];
          e < columnStarts[own.length + input + 1];
          e++) {
        column[rows[e]] = -entries[e];
        any |= entries[e] != 0;
      }
      if (any && regular) {
        matrix.solve(column);
      }
      for (int row = 0; row < own.length; row++) {
        out[at + row * inputs.length + input] = regular || !any ? column[row] : Double.NaN;
      }
    }
  }
}

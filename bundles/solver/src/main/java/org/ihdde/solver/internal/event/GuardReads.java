package org.ihdde.solver.internal.event;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.spi.Formulas;
import org.ihdde.solver.spi.Layout;
import org.ihdde.solver.spi.Operation;
import org.jspecify.annotations.Nullable;

/**
 * The variables that each condition reads, directly or through its switches. A transition need not
 * be tested again after events that have changed none of them.
 */
final class GuardReads {
  /** Stands for a condition that reads the past or a supplied value, and so may read anything. */
  private static final int[] ANYTHING = {-1};

  private final Layout layout;
  private final Formulas conditions;
  private final Formulas switching;
  private final int[] @Nullable [] variables;

  GuardReads(Frame frame) {
    layout = frame.layout;
    conditions = frame.structure.formulas(frame.equations.conditions());
    switching = frame.structure.formulas(frame.equations.switching());
    variables = new int[conditions.results().length][];
  }

  /** Returns whether a condition may depend on any of some variables. */
  boolean readsAny(int condition, boolean[] changed) {
    int[] read = variables[condition];
    if (read == null) {
      read = find(condition);
      variables[condition] = read;
    }
    for (int variable : read) {
      if (variable < 0 || changed[variable]) {
        return true;
      }
    }
    return false;
  }

  private int[] find(int condition) {
    Set<Integer> seen = new HashSet<>();
    List<Integer> found = new ArrayList<>();
    // A node of the switching functions is given as the complement of its number.
    List<Integer> open = new ArrayList<>(List.of(conditions.results()[condition]));
    while (!open.isEmpty()) {
      int next = open.remove(open.size() - 1);
      if (!seen.add(next)) {
        continue;
      }
      Formulas formulas = next < 0 ? switching : conditions;
      int node = next < 0 ? ~next : next;
      int slot = formulas.operations()[node] == Operation.SLOT ? formulas.operand(node, 0) : -1;
      for (int k = 0; k < 3 && !formulas.isLeaf(node); k++) {
        open.add(next < 0 ? ~formulas.operand(node, k) : formulas.operand(node, k));
      }
      if (slot >= layout.branch(0) && slot < layout.domainFloor()) {
        open.add(~switching.whileLive(slot - layout.branch(0)));
      } else if (slot >= layout.reading(0)
          && slot <= layout.sliding()
          && slot != layout.domainFloor()) {
        return ANYTHING;
      } else if (slot >= 0 && slot < layout.variables()) {
        found.add(slot);
      }
    }
    int[] slots = new int[found.size()];
    for (int i = 0; i < slots.length; i++) {
      slots[i] = found.get(i);
    }
    return slots;
  }
}

package org.ihdde.solver.internal.branch;

import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.spi.Formulas;
import org.ihdde.solver.spi.Operation;

/**
 * Finds the switches for which the equations have a branch on the surface itself, unlike both
 * sides: the last one of {@code if v > 0 then a else if v < 0 then b else c}, or {@code sign(v)}.
 * That branch may hold the solution there, even where both sides would let it cross.
 */
final class OwnBranches {
  private OwnBranches() {}

  static boolean[] of(Frame frame) {
    Formulas formulas = frame.structure.formulas(frame.equations.derivatives());
    int switches = frame.layout.switches();
    boolean[] unlikeBelow = new boolean[switches];
    boolean[] unlikeAbove = new boolean[switches];
    for (int node = 0; node < formulas.size(); node++) {
      Operation operation = formulas.operations()[node];
      boolean compares = operation == Operation.LESS || operation == Operation.LESS_EQUAL;
      for (int position = 0; position < (compares ? 2 : 3) && !formulas.isLeaf(node); position++) {
        int k = switchAt(frame, formulas, formulas.operand(node, position));
        if (k >= 0) {
          // Only branch < 0 and 0 <= branch tell the surface from the side below.
          boolean below = (operation == Operation.LESS) == (position == 0);
          unlikeBelow[k] |= !compares || below;
          unlikeAbove[k] |= !compares || !below;
        }
      }
    }
    for (int k = 0; k < switches; k++) {
      unlikeBelow[k] &= unlikeAbove[k] && !frame.equations.switches().get(k).whole();
    }
    return unlikeBelow;
  }

  private static int switchAt(Frame frame, Formulas formulas, int node) {
    int k = formulas.operand(node, 0) - frame.layout.branch(0);
    return formulas.operations()[node] == Operation.SLOT && k < frame.layout.switches() ? k : -1;
  }
}

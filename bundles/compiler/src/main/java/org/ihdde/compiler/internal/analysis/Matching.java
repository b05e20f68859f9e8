package org.ihdde.compiler.internal.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** A largest matching of equations to the unknowns that they hold, by augmenting paths. */
public final class Matching {
  private final int[][] holds;

  /** For each equation its unknown, and for each unknown its equation; -1 if there is none. */
  private final int[] unknownOf;

  private final int[] equationOf;

  /** Matches equations, each of which is given by the unknowns that it holds. */
  public Matching(int[][] holds, int unknowns) {
    this.holds = holds;
    unknownOf = new int[holds.length];
    equationOf = new int[unknowns];
    Arrays.fill(unknownOf, -1);
    Arrays.fill(equationOf, -1);
    int[] reachedFrom = new int[unknowns];
    int[] searchOf = new int[unknowns];
    for (int equation = 0; equation < holds.length; equation++) {
      for (int free = search(equation, reachedFrom, searchOf); free >= 0; ) {
        int taker = reachedFrom[free];
        int released = unknownOf[taker];
        unknownOf[taker] = free;
        equationOf[free] = taker;
        free = released;
      }
    }
  }

  /** Returns a free unknown that an alternating path from an equation leads to, or -1. */
  private int search(int first, int[] reachedFrom, int[] searchOf) {
    Deque<Integer> open = new ArrayDeque<>(List.of(first));
    while (!open.isEmpty()) {
      int equation = open.remove();
      for (int unknown : holds[equation]) {
        if (searchOf[unknown] != first + 1) {
          searchOf[unknown] = first + 1;
          reachedFrom[unknown] = equation;
          if (equationOf[unknown] < 0) {
            return unknown;
          }
          open.add(equationOf[unknown]);
        }
      }
    }
    return -1;
  }

  public int equationOf(int unknown) {
    return equationOf[unknown];
  }

  public int unknownOf(int equation) {
    return unknownOf[equation];
  }

  /** Returns the unknowns that too many equations compete for, given one that is left over. */
  public BitSet overdetermined(int spare) {
    BitSet found = new BitSet();
    for (Deque<Integer> open = new ArrayDeque<>(List.of(spare)); !open.isEmpty(); ) {
      for (int unknown : holds[open.remove()]) {
        if (!found.get(unknown)) {
          found.set(unknown);
          open.add(equationOf[unknown]);
        }
      }
    }
    return found;
  }

  /** Returns the unknowns that have too few equations among them. */
  public BitSet underdetermined() {
    List<List<Integer>> users = new ArrayList<>();
    Deque<Integer> open = new ArrayDeque<>();
    for (int unknown = 0; unknown < equationOf.length; unknown++) {
      users.add(new ArrayList<>());
      if (equationOf[unknown] < 0) {
        open.add(unknown);
      }
    }
    for (int equation = 0; equation < holds.length; equation++) {
      for (int unknown : holds[equation]) {
        users.get(unknown).add(equation);
      }
    }
    BitSet found = new BitSet();
    while (!open.isEmpty()) {
      int unknown = open.remove();
      if (!found.get(unknown)) {
        found.set(unknown);
        users.get(unknown).forEach(equation -> open.add(unknownOf[equation]));
      }
    }
    return found;
  }
}

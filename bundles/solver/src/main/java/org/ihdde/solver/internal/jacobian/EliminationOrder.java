package org.ihdde.solver.internal.jacobian;

import java.util.Arrays;
import java.util.PriorityQueue;

/**
 * An order of the unknowns that keeps a decomposition sparse: always the one with the fewest
 * neighbours comes next (minimum degree). Crowded ones, such as a sum over all states, come last.
 */
final class EliminationOrder {
  /** A node is crowded if it has more neighbours than this times the root of the size. */
  private static final double CROWDED = 4;

  private final int[][] neighbours;
  private final int[] positions;
  private int firstCrowded;
  private long factorEntries;

  /** Orders the nodes of a graph whose first {@code count} edges are given, in any direction. */
  EliminationOrder(int size, int[] from, int[] to, int count) {
    neighbours = adjacency(size, from, to, count);
    positions = new int[size];
    Arrays.fill(positions, -1);
    firstCrowded = size;
    for (int node = 0; node < size; node++) {
      if (neighbours[node].length > CROWDED * Math.sqrt(size)) {
        positions[node] = --firstCrowded;
        factorEntries += firstCrowded;
      }
    }
    eliminate();
  }

  private static int[][] adjacency(int size, int[] from, int[] to, int count) {
    int[] degrees = new int[size];
    for (int edge = 0; edge < count; edge++) {
      degrees[from[edge]]++;
      degrees[to[edge]]++;
    }
    int[][] lists = new int[size][];
    for (int node = 0; node < size; node++) {
      lists[node] = new int[degrees[node]];
    }
    for (int edge = 0; edge < count; edge++) {
      lists[from[edge]][--degrees[from[edge]]] = to[edge];
      lists[to[edge]][--degrees[to[edge]]] = from[edge];
    }
    for (int node = 0; node < size; node++) {
      int self = node;
      lists[node] = Arrays.stream(lists[node]).filter(n -> n != self).sorted().distinct().toArray();
    }
    return lists;
  }

  private void eliminate() {
    PriorityQueue<Long> queue = new PriorityQueue<>();
    for (int node = 0; node < positions.length; node++) {
      if (positions[node] < 0) {
        neighbours[node] = Arrays.stream(neighbours[node]).filter(n -> positions[n] < 0).toArray();
        queue.add(key(node));
      }
    }
    int[] merged = new int[positions.length];
    for (int position = 0; position < firstCrowded; ) {
      long key = queue.remove();
      int node = (int) key;
      if (positions[node] >= 0 || key != key(node)) {
        continue;
      }
      int remaining = firstCrowded - position;
      if (2 * neighbours[node].length >= remaining) {
        // What is left will fill up in any order.
        factorEntries += (long) remaining * remaining / 2;
        appendRest(position);
        return;
      }
      positions[node] = position++;
      factorEntries += neighbours[node].length;
      for (int other : neighbours[node]) {
        neighbours[other] = join(other, node, merged);
        queue.add(key(other));
      }
      neighbours[node] = new int[0];
    }
  }

  private long key(int node) {
    return ((long) neighbours[node].length << Integer.SIZE) | node;
  }

  private void appendRest(int position) {
    for (int node = 0; node < positions.length; node++) {
      if (positions[node] < 0) {
        positions[node] = position++;
      }
    }
  }

  /** Returns a node's neighbours once it has inherited those of an eliminated one. */
  private int[] join(int node, int eliminated, int[] merged) {
    int[] own = neighbours[node];
    int[] inherited = neighbours[eliminated];
    int count = 0;
    for (int i = 0, j = 0; i < own.length || j < inherited.length; ) {
      int left = i < own.length ? own[i] : Integer.MAX_VALUE;
      int right = j < inherited.length ? inherited[j] : Integer.MAX_VALUE;
      int least = Math.min(left, right);
      i += left == least ? 1 : 0;
      j += right == least ? 1 : 0;
      if (least != node && least != eliminated) {
        merged[count++] = least;
      }
    }
    return Arrays.copyOf(merged, count);
  }

  int size() {
    return positions.length;
  }

  int position(int node) {
    return positions[node];
  }

  /** Returns the position from which on the nodes are crowded. */
  int firstCrowded() {
    return firstCrowded;
  }

  /** Returns about how many entries one triangular factor will have. */
  long factorEntries() {
    return factorEntries;
  }
}

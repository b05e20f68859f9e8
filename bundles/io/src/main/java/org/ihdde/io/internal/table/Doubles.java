package org.ihdde.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A list of numbers that grows in chunks, and so never needs twice its size. */
final class Doubles {
  private static final int CHUNK = 1 << 10;

  private final List<double[]> chunks = new ArrayList<>();
  private double[] last = {};
  private int size;

  void add(double value) {
    int place = size++ % CHUNK;
    if (place == 0) {
      last = new double[chunks.isEmpty() ? 4 : CHUNK];
      chunks.add(last);
    } else if (place == last.length) {
      last = Arrays.copyOf(last, 2 * place);
      chunks.set(0, last);
    }
    last[place] = value;
  }

  double get(int index) {
    return chunks.get(index / CHUNK)[index % CHUNK];
  }

  void set(int index, double value) {
    chunks.get(index / CHUNK)[index % CHUNK] = value;
  }

  int size() {
    return size;
  }
}

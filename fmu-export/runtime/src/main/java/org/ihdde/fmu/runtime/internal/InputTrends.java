package org.ihdde.fmu.runtime.internal;

import java.util.Arrays;

/**
 * Tells a further sample of a signal from a jump, among the values set in event mode. Masters set
 * all inputs at every event. If each such sample were a jump, its echo would be another event, and
 * the chain would never end.
 */
final class InputTrends {
  /** A sample differs by at most this many times what the last two did. */
  private static final double STEEPER = 2;

  /** For each input: its value in the last step, and the one set since; NaN for none. */
  private static final int HELD = 0;

  private static final int LATEST = 1;

  /** How far it has moved by a sample at this point, and at each of the two before. */
  private static final int RISES = 2;

  static final int STRIDE = 5;

  private final double[] numbers;

  InputTrends(int inputs) {
    numbers = new double[STRIDE * inputs];
    reset();
  }

  /** Notes a new value, and returns whether it is a jump. */
  boolean jumps(int input, double value, boolean inEventMode) {
    int at = STRIDE * input;
    double rise = Math.abs(value - numbers[at + HELD]);
    double last = numbers[at + RISES + 1];
    double before = numbers[at + RISES + 2];
    boolean jumps =
        inEventMode && !(last > 0 && before > 0 && rise <= STEEPER * Math.max(last, before));
    if (value != numbers[at + LATEST]) {
      numbers[at + RISES] = jumps ? 0 : rise;
      numbers[at + LATEST] = value;
    }
    return jumps;
  }

  void beginStep() {
    for (int at = 0; at < numbers.length; at += STRIDE) {
      numbers[at + HELD] = numbers[at + LATEST];
      numbers[at + RISES + 2] = numbers[at + RISES + 1];
      numbers[at + RISES + 1] = numbers[at + RISES];
      numbers[at + RISES] = 0;
    }
  }

  void reset() {
    Arrays.fill(numbers, Double.NaN);
  }

  /** Returns all that it knows, for saving and restoring. */
  double[] numbers() {
    return numbers;
  }
}

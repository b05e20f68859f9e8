package org.ihdde.solver.internal.frame;

import java.util.Arrays;

/**
 * Saves a run's state, or restores it. A class lists its fields once, as {@code x =
 * transfer.number(x)}, so that the two directions cannot drift apart.
 */
public final class Transfer {
  private final boolean restoring;
  private long[] words;
  private int position;

  private Transfer(boolean restoring, long[] words) {
    this.restoring = restoring;
    this.words = words;
  }

  /** Takes how many words there will probably be. */
  public static Transfer saving(int expected) {
    return new Transfer(false, new long[expected]);
  }

  public static Transfer restoring(long[] words) {
    return new Transfer(true, words);
  }

  public boolean isRestoring() {
    return restoring;
  }

  /** Returns what has been saved. */
  public long[] words() {
    return exhausted() ? words : Arrays.copyOf(words, position);
  }

  /** Returns whether everything has been restored. */
  public boolean exhausted() {
    return position == words.length;
  }

  public long count(long value) {
    if (restoring) {
      return words[position++];
    }
    reserve(1);
    words[position++] = value;
    return value;
  }

  private void reserve(int count) {
    if (position + count > words.length) {
      words = Arrays.copyOf(words, 2 * (position + count));
    }
  }

  public int index(int value) {
    return (int) count(value);
  }

  public boolean flag(boolean value) {
    return count(value ? 1 : 0) != 0;
  }

  public double number(double value) {
    return Double.longBitsToDouble(count(Double.doubleToLongBits(value)));
  }

  public void numbers(double[] values) {
    numbers(values, 0, values.length);
  }

  public void numbers(double[] values, int from, int to) {
    int shift = position - from;
    if (restoring) {
      for (int i = from; i < to; i++) {
        values[i] = Double.longBitsToDouble(words[i + shift]);
      }
    } else {
      reserve(to - from);
      long[] target = words;
      for (int i = from; i < to; i++) {
        target[i + shift] = Double.doubleToLongBits(values[i]);
      }
    }
    position += to - from;
  }

  public void indices(int[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = index(values[i]);
    }
  }

  public void flags(boolean[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = flag(values[i]);
    }
  }
}

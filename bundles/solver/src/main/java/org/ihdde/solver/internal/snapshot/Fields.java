package org.ihdde.solver.internal.snapshot;

import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;

/** The lists in a saved state: a count, and then the elements. */
public final class Fields {
  private Fields() {}

  /** Reads a count of elements of at least one byte each, so that damage cannot ask for memory. */
  public static int readCount(DataInputStream in) throws IOException {
    int count = in.readInt();
    require(count >= 0 && count <= in.available());
    return count;
  }

  public static void require(boolean fits) throws IOException {
    if (!fits) {
      throw new IOException("the parts do not fit the model");
    }
  }

  static void writeNumbers(double[] numbers, DataOutput out) throws IOException {
    out.writeInt(numbers.length);
    for (double number : numbers) {
      out.writeDouble(number);
    }
  }

  static double[] readNumbers(DataInputStream in) throws IOException {
    double[] numbers = new double[readCount(in)];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = in.readDouble();
    }
    return numbers;
  }

  static double[] readNumbers(DataInputStream in, int count) throws IOException {
    double[] numbers = readNumbers(in);
    require(numbers.length == count);
    return numbers;
  }

  public static long[] readWords(DataInputStream in) throws IOException {
    long[] words = new long[readCount(in)];
    for (int i = 0; i < words.length; i++) {
      words[i] = in.readLong();
    }
    return words;
  }
}

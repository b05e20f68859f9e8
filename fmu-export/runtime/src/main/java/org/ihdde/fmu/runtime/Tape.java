package org.ihdde.fmu.runtime;

import java.nio.ByteBuffer;

/**
 * A kernel or a linearization as an FMU holds it. Its bytes travel with the code that reads them.
 *
 * @param number its position among the model's routines, by which a compiled form is found
 * @param lengths how long the frame, the results, the partials and the registers must be
 * @param literals the contents of the registers -1, -2 and so on
 * @param code runs of {@link TapeOperation}s
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares tapes, or changes their arrays.
public record Tape(int number, int[] lengths, double[] literals, int[] code) {
  /** The arrays that a tape reads and writes. */
  public static final int FRAME = 0;

  public static final int RESULTS = 1;
  public static final int PARTIALS = 2;
  public static final int REGISTERS = 3;
  public static final int ARRAYS = 4;

  public byte[] toBytes() {
    int numbers = 3 + ARRAYS + code.length;
    ByteBuffer out = ByteBuffer.allocate(numbers * Integer.BYTES + literals.length * Double.BYTES);
    out.putInt(number).putInt(literals.length).putInt(code.length);
    for (double literal : literals) {
      out.putDouble(literal);
    }
    out.asIntBuffer().put(lengths).put(code);
    return out.array();
  }

  public static Tape fromBytes(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    int number = in.getInt();
    double[] literals = new double[in.getInt()];
    int size = in.getInt();
    for (int i = 0; i < literals.length; i++) {
      literals[i] = in.getDouble();
    }
    return new Tape(number, numbers(in, ARRAYS), literals, numbers(in, size));
  }

  private static int[] numbers(ByteBuffer in, int count) {
    int[] numbers = new int[count];
    for (int i = 0; i < count; i++) {
      numbers[i] = in.getInt();
    }
    return numbers;
  }
}

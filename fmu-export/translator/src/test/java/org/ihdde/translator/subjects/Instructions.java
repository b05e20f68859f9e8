package org.ihdde.translator.subjects;

import static org.ihdde.translator.subjects.Notes.attempt;
import static org.ihdde.translator.subjects.Notes.note;

/** The instructions on numbers and arrays, and the jumps. */
@SuppressWarnings({"AssignmentExpression", "UnnecessaryStringBuilder"}) // For their instructions.
final class Instructions {
  private Instructions() {}

  static void integers(Dice dice) {
    int a = dice.anInt();
    int b = dice.anInt();
    long c = dice.aLong();
    long d = dice.aLong();
    note(new int[] {a + b, a - b, a * b, -a, a << b, a >> b, a >>> b, a & b, a | b, a ^ b});
    note(new long[] {c + d, c - d, c * d, -c, c << b, c >> b, c >>> b, c & d, c | d, c ^ d});
    note(new int[] {(byte) a, (char) a, (short) a, (int) c, -1, 100, 30000, Integer.MIN_VALUE});
    note(new long[] {a, 0, 1, Long.MIN_VALUE});
    note(new double[] {a, (double) c, (float) a, (float) c});
    attempt(() -> note(new int[] {a / b, a % b}));
    attempt(() -> note(new long[] {c / d, c % d}));
    int counter = a;
    counter += 30000;
    note(counter);
  }

  static void floats(Dice dice) {
    double a = dice.aDouble();
    double b = dice.aDouble();
    float c = (float) dice.aDouble();
    float d = half((float) dice.aDouble());
    note(new double[] {a + b, a - b, a * b, a / b, a % b, -a, a * b + a, 0, 1, -0.0, Double.NaN});
    note(
        new double[] {
          c + d, c - d, c * d, c / d, c % d, -c, c * d + c, c * 0f + 1f, c * 2f, c * 0.1f
        });
    note(new long[] {(int) a, (long) a, (int) c, (long) c});
    note(new boolean[] {a < b, a <= b, a > b, a >= b, a == b, a != b});
    note(new boolean[] {!(a < b), !(a <= b), !(a > b), !(a >= b)});
    note(new boolean[] {c < d, c <= d, c > d, c >= d, c == d, c != d, !(c < d), !(c >= d)});
  }

  private static float half(float value) {
    return value / 2;
  }

  static void arrays(Dice dice) {
    int size = dice.below(5) - 1;
    int at = dice.below(5) - 1;
    int value = dice.anInt();
    attempt(() -> note(new boolean[size][at].length));
    attempt(() -> note(new String[2][size][].length));
    attempt(() -> note(new byte[size][at]));
    attempt(() -> note((new boolean[size])[at] |= value > 0));
    byte[] bytes = {1, -2, 3};
    char[] chars = {1, 65535, 3};
    short[] shorts = {1, -2, 3};
    float[] floats = {1, -2, 3};
    long[] longs = {1, -2, 3};
    attempt(
        () ->
            note(
                new int[] {
                  bytes[at] += (byte) value, bytes[at], chars[at] += (char) value, chars[at]
                }));
    attempt(
        () ->
            note(
                new double[] {
                  shorts[at] += (short) value, shorts[at], floats[at] *= 3, floats[at]
                }));
    attempt(() -> note(longs.clone()[at] + longs[at]++));
    Object[] strings = at == 0 ? new CharSequence[2] : at == 1 ? new String[2] : null;
    attempt(() -> note(strings[1] = size > 1 ? "text" : size > 0 ? new StringBuilder() : value));
    Object[] things = {new int[0], new int[0][], new String[0][0], new Object[0], "text", null};
    Object thing = things[dice.below(things.length)];
    note(
        new boolean[] {
          thing instanceof Object[],
          thing instanceof CharSequence[][],
          thing instanceof int[],
          thing instanceof Cloneable
        });
    attempt(() -> note(((Object[][]) thing).length));
    Object[] mixed = {"one", 2, "three"};
    String[] target = new String[3];
    attempt(() -> System.arraycopy(mixed, at, target, 0, size));
    attempt(() -> System.arraycopy(thing, 0, target, 0, 0));
    attempt(() -> System.arraycopy(longs, 0, longs, at, size));
    note(new Object[] {target, longs});
  }

  static void control(Dice dice) {
    int a = dice.below(7) - 3;
    int b = dice.below(3) - 1;
    long c = dice.aLong();
    note(new boolean[] {a < b, a <= b, a > b, a >= b, a == b, a != b});
    note(new boolean[] {a < 0, a <= 0, a > 0, a >= 0, a == 0, a != 0});
    note(new boolean[] {c < b, c <= b, c > b, c >= b, c == b, c != b});
    Object one = a > 0 ? Dice.class : null;
    Object other = b > 0 ? dice.getClass() : null;
    note(new boolean[] {one == other, one != other, one == null, one != null});
    note(
        switch (a) {
          case -2 -> 7;
          case -1, 0 -> 8;
          case 1 -> 9;
          default -> 10;
        });
    note(
        switch (dice.anInt()) {
          case Integer.MIN_VALUE -> 1;
          case 0 -> 2;
          case Integer.MAX_VALUE -> 3;
          default -> 4;
        });
    // The first two have the same hash code.
    note(
        switch (a > 0 ? "Aa" : b > 0 ? "BB" : "é\0\"??/€😀") {
          case "Aa" -> "1";
          case "BB" -> "2";
          default -> "é\0\"??/€😀";
        });
  }
}

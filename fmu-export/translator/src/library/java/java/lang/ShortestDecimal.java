package java.lang;

import java.util.Arrays;

/**
 * Writes the shortest decimal that reads back as a given number. It compares exact expansions: of
 * the number, and of the points halfway to its neighbours. C's printf would depend on the locale.
 */
final class ShortestDecimal {
  private ShortestDecimal() {}

  /** Takes the bits of precision and the least exponent of the number's format. */
  static String of(double value, int precision, int leastExponent) {
    if (Double.isNaN(value)) {
      return "NaN";
    }
    String sign = Math.copySign(1, value) < 0 ? "-" : "";
    if (value == 0 || Double.isInfinite(value)) {
      return sign + (value == 0 ? "0.0" : "Infinity");
    }
    int exponent = Math.max(Math.getExponent(value), leastExponent);
    int power = exponent - precision - 1;
    long quarters = (long) Math.scalb(Math.abs(value), -power);
    boolean nearerBelow = Long.bitCount(quarters) == 1 && exponent > leastExponent;
    byte[] digits =
        shortest(
            expand(quarters - (nearerBelow ? 1 : 2), power),
            expand(quarters, power),
            expand(quarters + 2, power),
            quarters % 8 == 0);
    return sign + format(digits, digits.length + Math.min(power, 0));
  }

  /** Returns the digits of {@code whole * 2^power}. Their number depends only on the power. */
  private static byte[] expand(long whole, int power) {
    byte[] digits = new byte[Math.abs(power) + 20];
    long carry = whole;
    long factor = 0;
    for (int left = Math.abs(power); factor != 1; ) {
      for (int i = digits.length - 1; i >= 0; i--) {
        carry += digits[i] * factor;
        digits[i] = (byte) (carry % 10);
        carry /= 10;
      }
      // Halving is multiplying by 5, and moving the point.
      for (factor = 1; left > 0 && factor < 1L << 50; left--) {
        factor *= power < 0 ? 5 : 2;
      }
    }
    return digits;
  }

  /** Java asks for at least two digits, and of two equally short decimals for the nearer. */
  private static byte[] shortest(byte[] low, byte[] exact, byte[] high, boolean inclusive) {
    int margin = inclusive ? 0 : 1;
    for (int kept = firstDigit(exact) + 2; kept < exact.length; kept++) {
      byte[] down = Arrays.copyOf(Arrays.copyOf(exact, kept), exact.length);
      byte[] up = down.clone();
      for (int i = kept - 1; ++up[i] == 10; i--) {
        up[i] = 0;
      }
      byte[] halfway = down.clone();
      halfway[kept] = 5;
      boolean upIsNearer = compare(exact, halfway) + down[kept - 1] % 2 > 0;
      boolean downFits = compare(down, low) >= margin;
      if (compare(high, up) >= margin && (upIsNearer || !downFits)) {
        return up;
      }
      if (downFits) {
        return down;
      }
    }
    return exact;
  }

  private static int compare(byte[] a, byte[] b) {
    for (int i = 0; i < a.length; i++) {
      if (a[i] != b[i]) {
        return Integer.compare(a[i], b[i]);
      }
    }
    return 0;
  }

  private static int firstDigit(byte[] digits) {
    int first = 0;
    while (digits[first] == 0) {
      first++;
    }
    return first;
  }

  /** Takes the number of digits before the point. */
  private static String format(byte[] digits, int point) {
    int first = firstDigit(digits);
    int last = digits.length - 1;
    while (digits[last] == 0) {
      last--;
    }
    int exponent = point - first - 1;
    boolean plain = exponent >= -3 && exponent < 7;
    int unit = plain ? point - 1 : first;
    StringBuilder text = new StringBuilder();
    for (int i = Math.min(first, unit); i <= Math.max(last, unit + 1); i++) {
      text.append(i < digits.length ? digits[i] : 0).append(i == unit ? "." : "");
    }
    return plain ? text.toString() : text + "E" + exponent;
  }
}

package org.ihdde.translator.c;

/** Writes constants so that every C compiler reads the same bits. */
final class Literals {
  private Literals() {}

  static String of(Number number) {
    if (number instanceof Integer) {
      return number.intValue() == Integer.MIN_VALUE ? "INT32_MIN" : number.toString();
    }
    if (number instanceof Long) {
      return number.longValue() == Long.MIN_VALUE ? "INT64_MIN" : "INT64_C(" + number + ")";
    }
    double value = number.doubleValue();
    if (Double.isFinite(value)) {
      return Double.toHexString(value) + (number instanceof Float ? "f" : "");
    }
    // C leaves the bits of NAN open.
    String bits = "double_of_bits(0x" + Long.toHexString(Double.doubleToLongBits(value)) + "u)";
    return number instanceof Float ? "(float)" + bits : bits;
  }

  /** Returns a string in the modified UTF-8 of class files, which holds no zero byte. */
  static String of(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= ' ' && c <= '~' && "\"\\?".indexOf(c) < 0) {
        literal.append(c);
      } else if (c > 0 && c < 0x80) {
        literal.append(octal(c));
      } else {
        literal.append(
            c < 0x800 ? octal(0xc0 | c >> 6) : octal(0xe0 | c >> 12) + continuation(c >> 6));
        literal.append(continuation(c));
      }
    }
    return literal.append('"').toString();
  }

  private static String continuation(int bits) {
    return octal(0x80 | (bits & 0x3f));
  }

  private static String octal(int octet) {
    return "\\" + Integer.toOctalString(0x200 | octet).substring(1);
  }
}

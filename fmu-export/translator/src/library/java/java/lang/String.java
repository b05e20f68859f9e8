package java.lang;

import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

public final class String implements CharSequence, Comparable<String>, Serializable {
  private final char[] chars;

  /** Keeps an array that nothing else will change, or else copies it. */
  String(char[] chars, boolean own) {
    this.chars = own ? chars : chars.clone();
  }

  public String(char[] chars) {
    this(chars, false);
  }

  public String(char[] source, int from, int count) {
    if ((from | count) < 0 || count > source.length - from) {
      throw new StringIndexOutOfBoundsException();
    }
    chars = Arrays.copyOfRange(source, from, from + count);
  }

  /** UTF-8 is the only charset that a program can name. */
  public String(byte[] bytes, Charset charset) {
    chars = Utf8.decode(bytes).toCharArray();
  }

  public static String valueOf(@Nullable Object object) {
    return object == null ? "null" : object.toString();
  }

  public static String valueOf(char c) {
    return new String(new char[] {c}, true);
  }

  public static String valueOf(boolean value) {
    return Boolean.toString(value);
  }

  public static String valueOf(int value) {
    return Long.toString(value);
  }

  public static String valueOf(long value) {
    return Long.toString(value);
  }

  public static String valueOf(double value) {
    return Double.toString(value);
  }

  public static String join(CharSequence separator, CharSequence... parts) {
    return join(separator, Arrays.asList(parts));
  }

  public static String join(CharSequence separator, Iterable<? extends CharSequence> parts) {
    StringJoiner joined = new StringJoiner(separator);
    for (CharSequence part : parts) {
      joined.add(part);
    }
    return joined.toString();
  }

  public byte[] getBytes(Charset charset) {
    return Utf8.encode(this);
  }

  public char[] toCharArray() {
    return chars.clone();
  }

  @Override
  public int length() {
    return chars.length;
  }

  @Override
  public char charAt(int index) {
    if (index < 0 || index >= chars.length) {
      throw new StringIndexOutOfBoundsException();
    }
    return chars[index];
  }

  public String substring(int from) {
    return substring(from, chars.length);
  }

  public String substring(int from, int to) {
    return new String(chars, from, to < from ? -1 : to - from);
  }

  public String concat(String other) {
    return this + Objects.requireNonNull(other);
  }

  public String repeat(int count) {
    if (count < 0) {
      throw new IllegalArgumentException();
    }
    StringBuilder repeated = new StringBuilder();
    for (int i = 0; i < count; i++) {
      repeated.append(this);
    }
    return repeated.toString();
  }

  public boolean startsWith(String start, int at) {
    int end = at + start.length();
    return at >= 0
        && at <= chars.length - start.length()
        && Arrays.equals(Arrays.copyOfRange(chars, at, end), start.chars);
  }

  public boolean startsWith(String start) {
    return startsWith(start, 0);
  }

  public boolean endsWith(String end) {
    return startsWith(end, chars.length - end.length());
  }

  public int indexOf(String part) {
    for (int at = 0; at <= chars.length; at++) {
      if (startsWith(part, at)) {
        return at;
      }
    }
    return -1;
  }

  public int lastIndexOf(String part) {
    int at = chars.length;
    while (at >= 0 && !startsWith(part, at)) {
      at--;
    }
    return at;
  }

  public int indexOf(int codePoint) {
    return isCodePoint(codePoint) ? indexOf(of(codePoint)) : -1;
  }

  public int lastIndexOf(int codePoint) {
    return isCodePoint(codePoint) ? lastIndexOf(of(codePoint)) : -1;
  }

  static boolean isCodePoint(int code) {
    return code >= 0 && code <= 0x10ffff;
  }

  private static String of(int codePoint) {
    return new StringBuilder().appendCodePoint(codePoint).toString();
  }

  public boolean contains(CharSequence part) {
    return indexOf(part.toString()) >= 0;
  }

  public String replace(char old, char replacement) {
    char[] replaced = chars.clone();
    for (int i = 0; i < replaced.length; i++) {
      replaced[i] = chars[i] == old ? replacement : chars[i];
    }
    return new String(replaced, true);
  }

  /** Works on ASCII only, since the library has none of Unicode's tables. */
  public String toLowerCase(Locale root) {
    char[] lower = chars.clone();
    for (int i = 0; i < lower.length; i++) {
      if (chars[i] > 127) {
        throw new UnsupportedOperationException("only ASCII can be put into lower case");
      }
      lower[i] = (char) (chars[i] >= 'A' && chars[i] <= 'Z' ? chars[i] - 'A' + 'a' : chars[i]);
    }
    return new String(lower, true);
  }

  @Override
  public int compareTo(String other) {
    for (int i = 0; i < chars.length && i < other.chars.length; i++) {
      if (chars[i] != other.chars[i]) {
        return chars[i] - other.chars[i];
      }
    }
    return chars.length - other.chars.length;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this || (other instanceof String that && Arrays.equals(chars, that.chars));
  }

  @Override
  public int hashCode() {
    int hash = 0;
    for (char c : chars) {
      hash = 31 * hash + c;
    }
    return hash;
  }

  @Override
  public String toString() {
    return this;
  }
}

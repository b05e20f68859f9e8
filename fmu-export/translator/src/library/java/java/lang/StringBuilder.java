package java.lang;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

public final class StringBuilder implements Comparable<StringBuilder>, CharSequence, Serializable {
  private char[] chars;
  private int length;

  public StringBuilder() {
    this(32);
  }

  public StringBuilder(int capacity) {
    chars = new char[capacity];
  }

  public StringBuilder(String start) {
    chars = start.toCharArray();
    length = chars.length;
  }

  public StringBuilder append(char c) {
    if (length == chars.length) {
      chars = Arrays.copyOf(chars, 2 * length + 1);
    }
    chars[length++] = c;
    return this;
  }

  public StringBuilder append(@Nullable String text) {
    String shown = text == null ? "null" : text;
    for (int i = 0; i < shown.length(); i++) {
      append(shown.charAt(i));
    }
    return this;
  }

  public StringBuilder append(@Nullable Object object) {
    return append(String.valueOf(object));
  }

  public StringBuilder append(@Nullable CharSequence text) {
    return append(String.valueOf(text));
  }

  public StringBuilder append(boolean value) {
    return append(Boolean.toString(value));
  }

  public StringBuilder append(int value) {
    return append(Long.toString(value));
  }

  public StringBuilder append(long value) {
    return append(Long.toString(value));
  }

  public StringBuilder append(float value) {
    return append(Float.toString(value));
  }

  public StringBuilder append(double value) {
    return append(Double.toString(value));
  }

  public StringBuilder appendCodePoint(int code) {
    if (!String.isCodePoint(code)) {
      throw new IllegalArgumentException();
    }
    return code < 0x10000
        ? append((char) code)
        : append((char) (0xd800 + ((code - 0x10000) >> 10)))
            .append((char) (0xdc00 + (code & 0x3ff)));
  }

  public void setLength(int wanted) {
    if (wanted < 0) {
      throw new StringIndexOutOfBoundsException();
    }
    while (length < wanted) {
      append('\0');
    }
    length = wanted;
  }

  @Override
  public int length() {
    return length;
  }

  @Override
  public char charAt(int index) {
    if (index < 0 || index >= length) {
      throw new StringIndexOutOfBoundsException();
    }
    return chars[index];
  }

  @Override
  public String toString() {
    return new String(chars, 0, length);
  }

  @Override
  public int compareTo(StringBuilder other) {
    return toString().compareTo(other.toString());
  }
}

package org.ihdde.model.internal.text;

/**
 * Text in quotes. Only a quote, a backslash and a code point in braces are escaped, so that Windows
 * paths and LaTeX stay as they are written.
 */
final class Quoting {
  private static final String CODE_POINT = "\\" + "u{";

  private Quoting() {}

  static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || (c == '\\' && wouldEscape(text, i))) {
        quoted.append('\\').append(c);
      } else if (c < ' ') {
        quoted.append(CODE_POINT).append(Integer.toHexString(c)).append('}');
      } else {
        quoted.append(c);
      }
    }
    return quoted.append('"').toString();
  }

  private static boolean wouldEscape(String text, int backslash) {
    char next = backslash + 1 < text.length() ? text.charAt(backslash + 1) : '"';
    return next == '"' || next == '\\' || next < ' ' || text.startsWith(CODE_POINT, backslash);
  }

  static String unquote(String quoted) {
    StringBuilder text = new StringBuilder();
    int next = 1;
    while (next < quoted.length() - 1) {
      int close = codePointEnd(quoted, next);
      if (close > 0) {
        text.appendCodePoint(Integer.parseInt(quoted, next + CODE_POINT.length(), close, 16));
        next = close + 1;
      } else {
        if (quoted.startsWith("\\\"", next) || quoted.startsWith("\\\\", next)) {
          next++;
        }
        text.append(quoted.charAt(next++));
      }
    }
    return text.toString();
  }

  /** Returns the index of the closing brace, if up to five hexadecimal digits in braces follow. */
  private static int codePointEnd(String quoted, int backslash) {
    if (!quoted.startsWith(CODE_POINT, backslash)) {
      return -1;
    }
    int first = backslash + CODE_POINT.length();
    int end = first;
    while (end < first + 5 && Character.digit(quoted.charAt(end), 16) >= 0) {
      end++;
    }
    return end > first && quoted.charAt(end) == '}' ? end : -1;
  }
}

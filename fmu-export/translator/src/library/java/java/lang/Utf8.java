package java.lang;

import java.io.ByteArrayOutputStream;

/** Converts to and from UTF-8. What is malformed is replaced, as the JDK replaces it. */
final class Utf8 {
  private static final int REPLACEMENT = 0xfffd;

  private Utf8() {}

  static byte[] encode(String text) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (int i = 0; i < text.length(); i++) {
      int code = text.charAt(i);
      if (code >> 10 == 0xd800 >> 10
          && i + 1 < text.length()
          && text.charAt(i + 1) >> 10 == 0xdc00 >> 10) {
        code = 0x10000 + ((code & 0x3ff) << 10 | (text.charAt(++i) & 0x3ff));
      } else if (isSurrogate(code)) {
        code = '?';
      }
      int following = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
      out.write(following == 0 ? code : 0xff80 >> following | code >> (6 * following));
      while (following > 0) {
        out.write(0x80 | (code >> (6 * --following) & 0x3f));
      }
    }
    return out.toByteArray();
  }

  static String decode(byte[] bytes) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < bytes.length; ) {
      int lead = bytes[i++] & 0xff;
      int missing = lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
      int code = lead < 0x80 ? lead : missing == 0 ? REPLACEMENT : lead & (0x3f >> missing);
      // The second byte's range rules out forms that are too long, and codes that are too high.
      int least = lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80;
      int most = lead == 0xf4 ? 0x8f : 0xbf;
      for (;
          missing > 0
              && i < bytes.length
              && (bytes[i] & 0xff) >= least
              && (bytes[i] & 0xff) <= most;
          missing--) {
        code = code << 6 | (bytes[i++] & 0x3f);
        least = 0x80;
        most = 0xbf;
      }
      text.appendCodePoint(missing > 0 || isSurrogate(code) ? REPLACEMENT : code);
    }
    return text.toString();
  }

  private static boolean isSurrogate(int code) {
    return code >= 0xd800 && code < 0xe000;
  }
}

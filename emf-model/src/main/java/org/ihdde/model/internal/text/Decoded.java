package org.ihdde.model.internal.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * The text in the bytes of a file.
 *
 * @param guessed whether the bytes were no Unicode encoding, and were taken as Windows-1252
 */
public record Decoded(String text, boolean guessed) {
  /**
   * Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else Windows-1252.
   *
   * @throws CharacterCodingException if the file starts as UTF-16 or UTF-32 but does not go on so
   */
  public static Decoded of(byte[] bytes) throws CharacterCodingException {
    Charset wide = wideEncoding(bytes);
    if (wide != null) {
      return new Decoded(strictly(wide, bytes), false);
    }
    try {
      return new Decoded(strictly(StandardCharsets.UTF_8, bytes), false);
    } catch (CharacterCodingException notUtf8) {
      int mark = bytes.length >= 3 && bytes[0] == (byte) 0xEF && bytes[1] == (byte) 0xBB ? 3 : 0;
      Charset western = Charset.forName("windows-1252");
      return new Decoded(new String(bytes, mark, bytes.length - mark, western), true);
    }
  }

  /** A model starts with a mark or with an ASCII character, whose zero bytes give the order. */
  private static @Nullable Charset wideEncoding(byte[] bytes) {
    if (bytes.length < 2) {
      return null;
    }
    boolean four = bytes.length >= 4;
    if (four && bytes[0] == 0 && bytes[1] == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE)) {
      boolean wider = four && bytes[2] == 0 && bytes[3] == 0;
      return wider ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
    }
    boolean bigEndian = bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF);
    return bigEndian ? StandardCharsets.UTF_16BE : null;
  }

  private static String strictly(Charset charset, byte[] bytes) throws CharacterCodingException {
    String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }
}

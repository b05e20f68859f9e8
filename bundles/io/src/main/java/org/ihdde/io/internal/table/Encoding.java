package org.ihdde.io.internal.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Finds the encoding of a table's bytes. */
final class Encoding {
  /** Western, Central European, Cyrillic, Greek and Turkish. They agree on digits and signs. */
  private static final List<String> CODE_PAGES =
      List.of("windows-1252", "windows-1250", "windows-1251", "windows-1253", "windows-1254");

  private static final int SAMPLE = 1 << 16;

  private Encoding() {}

  /** The names of the wanted columns tell the code pages apart. */
  static Charset of(Content content, Collection<String> names) throws IOException {
    byte[] bytes = content.first(SAMPLE);
    Optional<Charset> wide = wideCharset(bytes);
    if (wide.isPresent()) {
      return wide.get();
    }
    return startsWith(bytes, 0xEF, 0xBB, 0xBF) || isUtf8(content) ? UTF_8 : codePage(bytes, names);
  }

  private static Optional<Charset> wideCharset(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Optional.of(Charset.forName("UTF-32LE"));
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Optional.of(Charset.forName("UTF-32BE"));
    }
    if (startsWith(bytes, 0xFF, 0xFE) || mostlyZero(bytes, 1)) {
      return Optional.of(UTF_16LE);
    }
    if (startsWith(bytes, 0xFE, 0xFF) || mostlyZero(bytes, 0)) {
      return Optional.of(UTF_16BE);
    }
    return Optional.empty();
  }

  /** In UTF-16, every other byte of a digit or a separator is zero. */
  private static boolean mostlyZero(byte[] bytes, int parity) {
    int length = bytes.length;
    int zeros = 0;
    for (int i = parity; i < length; i += 2) {
      zeros += bytes[i] == 0 ? 1 : 0;
    }
    return zeros > length / 4;
  }

  private static boolean isUtf8(Content content) throws IOException {
    try (Reader strict = new InputStreamReader(content.open(), UTF_8.newDecoder())) {
      strict.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  private static Charset codePage(byte[] bytes, Collection<String> names) {
    Charset best = ISO_8859_1;
    long mostFound = -1;
    for (String page : CODE_PAGES) {
      if (Charset.isSupported(page)) {
        Charset charset = Charset.forName(page);
        String head = ColumnNames.fold(new String(bytes, charset));
        long found = names.stream().map(ColumnNames::fold).filter(head::contains).count();
        if (found > mostFound) {
          best = charset;
          mostFound = found;
        }
      }
    }
    return best;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != prefix[i]) {
        return false;
      }
    }
    return true;
  }
}

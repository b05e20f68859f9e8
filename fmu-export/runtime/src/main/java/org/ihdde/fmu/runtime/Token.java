package org.ihdde.fmu.runtime;

import java.util.UUID;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;

/** The GUID or instantiation token, which ties a description to its {@link PackedModel}. */
public final class Token {
  private Token() {}

  /** Returns the token of a model's bytes. It guards against mistakes, not forgery. */
  public static String of(byte[] model) {
    long sums = (sum(new CRC32(), model) << Integer.SIZE) | sum(new CRC32C(), model);
    return "{".concat(new UUID(sums, model.length).toString()).concat("}");
  }

  private static long sum(Checksum checksum, byte[] bytes) {
    checksum.update(bytes, 0, bytes.length);
    return checksum.getValue();
  }
}

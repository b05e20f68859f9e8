package org.ihdde.compiler.internal.analysis;

/**
 * Hashing that tells models apart, and is the same in every release. It is no defence against
 * forgery, since loading the platform's digests would add a tenth to a short run.
 */
public final class Hashing {
  private Hashing() {}

  /** Stirs a value in, with the finalizer of SplitMix64. */
  public static long mix(long hash, long value) {
    long z = (hash + 1) * 0x9E3779B97F4A7C15L + value;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }

  public static long mix(long hash, String text) {
    long mixed = mix(hash, text.length());
    for (int i = 0; i < text.length(); i++) {
      mixed = mix(mixed, text.charAt(i));
    }
    return mixed;
  }
}

package org.ihdde.translator.subjects;

/** Seeded numbers, of which many lie at the edges of their types. */
final class Dice {
  private static final double[] EDGES = {
    0.0,
    -0.0,
    1,
    -1,
    0.5,
    -0.5,
    2,
    2.5,
    0.49999999999999994,
    1e7,
    1e-3,
    0x1p31,
    -0x1p31,
    0x1p31 - 1,
    0x1p52 + 1,
    0x1p63,
    -0x1p63,
    Double.MIN_VALUE,
    Double.MIN_NORMAL,
    Double.MAX_VALUE,
    Double.NaN,
    Double.POSITIVE_INFINITY,
    Double.NEGATIVE_INFINITY
  };

  private long state;

  Dice(long seed) {
    state = seed;
  }

  /** SplitMix64. */
  long bits() {
    state += 0x9e3779b97f4a7c15L;
    long mixed = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
    return mixed ^ (mixed >>> 31);
  }

  int below(int bound) {
    return (int) ((bits() >>> 1) % bound);
  }

  long aLong() {
    return switch (below(4)) {
      case 0 -> below(5) - 2;
      case 1 -> (1L << 63) + below(3) - 1;
      default -> bits() >> below(64);
    };
  }

  int anInt() {
    return below(4) == 0 ? (1 << 31) + below(3) - 1 : (int) aLong();
  }

  double aDouble() {
    double any = Double.longBitsToDouble(bits());
    return switch (below(4)) {
      case 0 -> Double.isNaN(any) ? Double.NaN : any;
      case 1 -> (bits() >> 11) * 0x1p-50;
      default -> EDGES[below(EDGES.length)];
    };
  }
}

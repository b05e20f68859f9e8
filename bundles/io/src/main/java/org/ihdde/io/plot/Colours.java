package org.ihdde.io.plot;

/** Colours as {@code 0xRRGGBB} that colour-blind readers can tell apart. */
public final class Colours {
  /** For lines that only give context. */
  public static final int NEUTRAL = 0x555555;

  /** For a cell without a value. */
  public static final int MISSING = 0xD9D9D9;

  /** Okabe and Ito's palette, with a violet for its yellow, which is faint on white. */
  private static final int[] DISTINCT = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x6A3D9A, 0x222222
  };

  /** Five samples of the viridis scale. */
  private static final int[] GRADIENT = {0x440154, 0x3B528B, 0x21918C, 0x5EC962, 0xFDE725};

  private Colours() {}

  /** Returns how many colours {@link #distinct} has before it repeats them. */
  public static int distinctCount() {
    return DISTINCT.length;
  }

  /** Returns the colour for one of several unrelated things. */
  public static int distinct(int index) {
    return DISTINCT[index % DISTINCT.length];
  }

  /** Returns the colour for a share from 0, which is dark, to 1, which is light. */
  public static int gradient(double share) {
    double position = Math.max(0, Math.min(1, share)) * (GRADIENT.length - 1);
    int below = Math.min((int) position, GRADIENT.length - 2);
    return mix(GRADIENT[below], GRADIENT[below + 1], position - below);
  }

  /** Returns a colour that lies a share of the way from one to another. */
  public static int mix(int from, int to, double share) {
    int colour = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      double channel = (1 - share) * ((from >> shift) & 0xFF) + share * ((to >> shift) & 0xFF);
      colour |= (int) Math.round(channel) << shift;
    }
    return colour;
  }
}

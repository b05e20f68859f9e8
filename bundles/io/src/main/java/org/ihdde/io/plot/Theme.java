package org.ihdde.io.plot;

/** The colours around the marks, as {@code 0xRRGGBB}. */
public record Theme(int background, int ink, int frame, int grid) {
  /** Dark on white, as in files. */
  public static final Theme LIGHT = new Theme(0xFFFFFF, 0x222222, 0x777777, 0xE8E8E8);

  /** On a dark background, no mark is darker than this. */
  private static final double DARKEST = 0.55;

  /** Returns the theme that suits a background. */
  public static Theme on(int background) {
    return brightness(background) >= 0.5
        ? LIGHT
        : new Theme(background, 0xE0E0E0, 0x909090, Colours.mix(background, 0xFFFFFF, 0.1));
  }

  /** Returns a mark's colour, made lighter if it would be lost on a dark background. */
  public int shown(int colour) {
    double own = brightness(colour);
    return brightness(background) < 0.5 && own < DARKEST
        ? Colours.mix(colour, 0xFFFFFF, (DARKEST - own) / (1 - own))
        : colour;
  }

  /** Returns a mark's colour, a share of the way to the background. */
  public int faded(int colour, double share) {
    return Colours.mix(shown(colour), background, share);
  }

  private static double brightness(int colour) {
    return (0.299 * (colour >> 16 & 0xFF) + 0.587 * (colour >> 8 & 0xFF) + 0.114 * (colour & 0xFF))
        / 255;
  }
}

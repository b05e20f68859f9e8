package org.ihdde.model.internal.source;

/**
 * The text that an element was read from.
 *
 * @param outerStart with the brackets around an expression; likewise {@code outerEnd}
 */
public record Stretch(SourceText source, int start, int end, int outerStart, int outerEnd) {
  public Stretch(SourceText source, int start, int end) {
    this(source, start, end, start, end);
  }

  public String text() {
    return source.text().substring(start, end);
  }

  /** Returns the offset of the brace that opens its block, or -1. */
  public int open() {
    int brace = source.braces().nextSetBit(start);
    return brace < end ? brace : -1;
  }

  /** Returns the offset of the brace that closes its block, if it has one. */
  public int close() {
    return source.braces().previousSetBit(end - 1);
  }
}

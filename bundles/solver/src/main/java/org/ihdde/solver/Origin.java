package org.ihdde.solver;

/**
 * A piece of a model's source.
 *
 * @param text the source text, on one line
 * @param file the file's name, or an empty string
 * @param line counted from 1, or 0 if the model has no text form
 * @param column counted from 1, or 0 if the model has no text form
 */
public record Origin(String text, String file, int line, int column) {
  /** Returns an origin without a place. */
  public static Origin of(String text) {
    return new Origin(text, "", 0, 0);
  }

  /** Returns the text in quotes, followed by its place if it has one. */
  @Override
  public String toString() {
    String quoted = "`" + text + "`";
    if (line == 0) {
      return quoted;
    }
    return quoted + " (" + (file.isEmpty() ? "line " : file + ":") + line + ":" + column + ")";
  }
}

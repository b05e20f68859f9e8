package org.ihdde.model;

/**
 * A place in a model file.
 *
 * @param file the file as its reader named it; for a model that no file holds, the model's name
 * @param line from 1, or 0 if unknown
 * @param column from 1, in characters with a tab as one, or 0 if unknown
 * @param offset the index into the decoded text, or -1 if the model was not read from text
 * @param length how many {@code char}s the element takes there, or 0
 */
public record SourcePosition(String file, int line, int column, int offset, int length) {
  /** Returns a position that names only the file. */
  public static SourcePosition of(String file) {
    return new SourcePosition(file, 0, 0, -1, 0);
  }

  /** Returns {@code file:line:column}, or the file alone if the line is unknown. */
  @Override
  public String toString() {
    return line > 0 ? file + ":" + line + ":" + column : file;
  }
}

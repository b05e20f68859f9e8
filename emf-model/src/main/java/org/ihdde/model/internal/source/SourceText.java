package org.ihdde.model.internal.source;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.ihdde.model.Model;
import org.ihdde.model.SourcePosition;
import org.jspecify.annotations.Nullable;

/** The decoded text of a file, which turns offsets into lines and columns. */
public final class SourceText {
  private final String file;
  private final String text;
  private int @Nullable [] lineStarts;
  private boolean outdated;
  private final BitSet braces = new BitSet();
  private final Map<String, Stretch> lines = new HashMap<>();
  private final Map<String, Model> imports = new HashMap<>();

  public SourceText(String file, String text) {
    this.file = file;
    this.text = text;
  }

  public String text() {
    return text;
  }

  public String file() {
    return file;
  }

  /** Returns the offsets of the braces of blocks, which the reader marks. */
  public BitSet braces() {
    return braces;
  }

  /** Returns where the lines 'model', 'time' and 'memory' stand, which the reader marks. */
  public Map<String, Stretch> lines() {
    return lines;
  }

  /** Returns what each imported file held when this text was read. */
  public Map<String, Model> imports() {
    return imports;
  }

  public SourcePosition position(int start, int end) {
    int line = line(start);
    int column = text.codePointCount(lineStarts()[line - 1], start) + 1;
    return new SourcePosition(file, line, column, start, end - start);
  }

  /** Returns the line of an offset, from 1. */
  public int line(int offset) {
    int found = Arrays.binarySearch(lineStarts(), offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** Returns whether the model was changed after it was read from this text. */
  boolean isOutdated() {
    return outdated;
  }

  public void setOutdated(boolean outdated) {
    this.outdated = outdated;
  }

  private int[] lineStarts() {
    if (lineStarts == null) {
      int[] starts = new int[64];
      int count = 1;
      for (int i = 0; i < text.length(); i++) {
        char c = text.charAt(i);
        if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
          if (count == starts.length) {
            starts = Arrays.copyOf(starts, 2 * count);
          }
          starts[count++] = i + 1;
        }
      }
      lineStarts = Arrays.copyOf(starts, count);
    }
    return lineStarts;
  }
}

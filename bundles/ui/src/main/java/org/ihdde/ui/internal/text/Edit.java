package org.ihdde.ui.internal.text;

import java.util.ArrayList;
import java.util.List;

/** A stretch of text, and what replaces it. */
public record Edit(int offset, int length, String text) {
  /** Applies edits that are in the order of the text, and do not overlap. */
  public static String apply(String original, List<Edit> edits) {
    StringBuilder result = new StringBuilder();
    int done = 0;
    for (Edit edit : edits) {
      result.append(original, done, edit.offset).append(edit.text);
      done = edit.offset + edit.length;
    }
    return result.append(original, done, original.length()).toString();
  }

  /**
   * Returns small edits between two layouts of one text, so that the caret and the markers stay
   * with their words.
   */
  public static List<Edit> between(String old, String fresh) {
    List<Edit> edits = new ArrayList<>();
    int i = 0;
    int j = 0;
    while (i < old.length() || j < fresh.length()) {
      int oldEnd = endOfGap(old, i);
      int freshEnd = endOfGap(fresh, j);
      if (oldEnd == old.length()
          || freshEnd == fresh.length()
          || old.charAt(oldEnd) != fresh.charAt(freshEnd)) {
        // The texts differ in more than layout, so one edit reaches to their common end.
        oldEnd = old.length();
        freshEnd = fresh.length();
        while (oldEnd > i && freshEnd > j && old.charAt(oldEnd - 1) == fresh.charAt(freshEnd - 1)) {
          oldEnd--;
          freshEnd--;
        }
        if (oldEnd > i || freshEnd > j) {
          edits.add(new Edit(i, oldEnd - i, fresh.substring(j, freshEnd)));
        }
        break;
      }
      String gap = fresh.substring(j, freshEnd);
      if (!old.substring(i, oldEnd).equals(gap)) {
        edits.add(new Edit(i, oldEnd - i, gap));
      }
      i = oldEnd + 1;
      j = freshEnd + 1;
    }
    return edits;
  }

  private static int endOfGap(String text, int from) {
    int end = from;
    while (end < text.length()
        && (Character.isWhitespace(text.charAt(end)) || text.charAt(end) == ';')) {
      end++;
    }
    return end;
  }
}

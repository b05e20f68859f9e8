package org.ihdde.ui.internal.text;

import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The word that a message calls misspelt, and the one that it asks about. */
public record Correction(String written, String meant) {
  /** A problem of an imported file starts with that file's name, and so does not match. */
  private static final Pattern SUGGESTION =
      Pattern.compile("[\\p{L} ]*+['`]([^'`]++)['`].*did you mean ['`]([^'`]++)['`]\\?");

  public static Optional<Correction> in(String message) {
    Matcher match = SUGGESTION.matcher(message);
    return match.lookingAt()
        ? Optional.of(new Correction(match.group(1), match.group(2)))
        : Optional.empty();
  }

  public String label() {
    return "Change to '" + meant + "'";
  }

  /** Returns the edit of the word that is nearest to an offset; XMI gives only the line. */
  public Optional<Edit> near(String text, int offset) {
    return Pattern.compile("(?<![\\p{L}\\p{N}_])" + Pattern.quote(written) + "(?![\\p{L}\\p{N}_])")
        .matcher(text)
        .results()
        .map(word -> new Edit(word.start(), written.length(), meant))
        .min(Comparator.comparingInt(edit -> Math.abs(edit.offset() - offset)));
  }
}

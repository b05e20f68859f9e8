package org.ihdde.ui.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ihdde.model.Builtin;
import org.ihdde.model.Models;
import org.ihdde.model.SourcePosition;
import org.ihdde.model.Sources;

/** A word, number, comment, quoted text or sign in the text of a model. */
public record Lexeme(Kind kind, int start, String text) {
  public enum Kind {
    COMMENT,
    TEXT,
    NUMBER,
    KEYWORD,
    BUILT_IN,
    NAME,
    SIGN
  }

  private static final Pattern ANY =
      Pattern.compile(
          """
            (?<comment> (?://|\\#) [^\\r\\n]*+ | /\\* (?s:.*?) \\*/ )
          | (?<text> " (?:[^"\\\\\\r\\n]++|\\\\.)*+ "? | [“”„] [^"“”\\r\\n]*+ ["“”]? )
          | (?<number> [0-9]++ (?:\\.[0-9]++)? (?:[eE][-+−]?[0-9]++)? )
          | (?<integral> integral (?= \\s*+ \\( \\s*+ [\\p{L}\\p{N}_]++ \\s++ in \\b ) )
          | (?<word> [\\p{L}_] [\\p{L}\\p{M}\\p{N}_]*+ )
          | \\.\\. | [-+:<>=!]= | [^\\p{IsWhite_Space}\\p{Cf}]
          """,
          Pattern.COMMENTS);

  /** Returns the lexemes of a text. Words that are not reserved are keywords in their places. */
  public static List<Lexeme> all(String text) {
    return read(
        text,
        Sources.softKeywords(text).stream()
            .map(SourcePosition::offset)
            .collect(Collectors.toSet()));
  }

  /** Returns all but the comments. This is quicker, since only reserved words count as keywords. */
  static List<Lexeme> code(String text) {
    return withoutComments(read(text, Set.of()));
  }

  static List<Lexeme> withoutComments(List<Lexeme> lexemes) {
    return lexemes.stream().filter(lexeme -> lexeme.kind != Kind.COMMENT).toList();
  }

  private static List<Lexeme> read(String text, Set<Integer> softKeywords) {
    List<Lexeme> found = new ArrayList<>();
    Matcher match = ANY.matcher(text);
    while (match.find()) {
      Kind kind = softKeywords.contains(match.start()) ? Kind.KEYWORD : kind(match, text);
      found.add(new Lexeme(kind, match.start(), match.group()));
    }
    return found;
  }

  private static Kind kind(Matcher match, String text) {
    if (match.start("comment") >= 0) {
      return Kind.COMMENT;
    } else if (match.start("text") >= 0) {
      return Kind.TEXT;
    } else if (match.start("number") >= 0) {
      return Kind.NUMBER;
    } else if (match.start("integral") >= 0) {
      return Kind.KEYWORD;
    } else if (match.start("word") < 0) {
      return Kind.SIGN;
    }
    String word = match.group();
    if (Models.keywords().contains(word)) {
      return Kind.KEYWORD;
    }
    // In a unit, min is no function.
    boolean builtIn =
        word.equals("t")
            || word.equals("pi")
            || (Builtin.get(word) != null && text.startsWith("(", match.end()));
    return builtIn ? Kind.BUILT_IN : Kind.NAME;
  }

  public int end() {
    return start + text.length();
  }

  boolean is(String written) {
    return text.equals(written);
  }

  /** Returns whether this can name something. A declared name hides a built-in one. */
  boolean isName() {
    return kind == Kind.NAME || kind == Kind.BUILT_IN;
  }

  boolean isWord() {
    return isName() || kind == Kind.KEYWORD;
  }

  /** Returns 1 for a round or square bracket that opens, -1 for one that closes, and else 0. */
  int nesting() {
    return is("(") || is("[") ? 1 : is(")") || is("]") ? -1 : 0;
  }
}

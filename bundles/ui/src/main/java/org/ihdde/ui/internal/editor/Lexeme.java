package org.ihdde.ui.internal.editor;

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

/** A stretch of model text that has a colour. */
record Lexeme(Kind kind, int start, int end) {
  enum Kind {
    COMMENT,
    TEXT,
    NUMBER,
    KEYWORD,
    BUILT_IN,
    NAME
  }

  private static final Pattern ANY =
      Pattern.compile(
          """
          (?<comment> (?://|\\#) [^\\r\\n]*+ | /\\* (?s:.*?) \\*/ )
          | (?<text> " (?:[^"\\\\\\r\\n]++|\\\\.)*+ "? | [“”„] [^"“”\\r\\n]*+ ["“”]? )
          | (?<number> [0-9]++ (?:\\.[0-9]++)? (?:[eE][-+−]?[0-9]++)? )
          | [\\p{L}_] [\\p{L}\\p{M}\\p{N}_]*+
          """,
          Pattern.COMMENTS);

  /** Returns the lexemes that reach into a range of the text. */
  static List<Lexeme> within(String text, int from, int to) {
    List<Lexeme> found = new ArrayList<>();
    Matcher match = ANY.matcher(text);
    Set<Integer> soft =
        Sources.softKeywords(text).stream().map(SourcePosition::offset).collect(Collectors.toSet());
    while (match.find() && match.start() < to) {
      if (match.end() > from) {
        found.add(
            new Lexeme(
                soft.contains(match.start()) ? Kind.KEYWORD : kind(match),
                match.start(),
                match.end()));
      }
    }
    return found;
  }

  private static Kind kind(Matcher match) {
    if (match.start("comment") >= 0) {
      return Kind.COMMENT;
    } else if (match.start("text") >= 0) {
      return Kind.TEXT;
    } else if (match.start("number") >= 0) {
      return Kind.NUMBER;
    }
    String word = match.group();
    if (Models.keywords().contains(word)) {
      return Kind.KEYWORD;
    }
    boolean builtIn = word.equals("t") || word.equals("pi") || Builtin.get(word) != null;
    return builtIn ? Kind.BUILT_IN : Kind.NAME;
  }

  boolean isWord() {
    return kind == Kind.KEYWORD || kind == Kind.BUILT_IN || kind == Kind.NAME;
  }
}

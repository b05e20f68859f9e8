package org.ihdde.ui.internal.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Indentation, line comments and pairs of brackets. Only white space is ever added unasked. */
public final class Typing {
  /** One level, as the formatter writes it. */
  public static final String INDENT = "  ";

  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";
  private static final Pattern LINE = Pattern.compile("(?m)^([ \\t]*+)(// ?|# ?)?(.*)$");

  private Typing() {}

  /** Returns the indentation of the line that Enter starts at an offset. */
  public static String indentAfter(String text, int offset) {
    int lineStart = lineStart(text, offset);
    List<Lexeme> before = Lexeme.code(text.substring(0, offset));
    String indent = indentOf(text.substring(lineStart, offset));
    Lexeme last = before.isEmpty() ? null : before.get(before.size() - 1);
    boolean opens = last != null && last.is("{") && last.start() >= lineStart;
    boolean closes = text.substring(offset, lineEnd(text, offset)).stripLeading().startsWith("}");
    if (closes) {
      return closingIndent(text, offset).orElse(indent);
    }
    return opens ? indent + INDENT : indent;
  }

  /** Returns what a typed closing brace does on a blank line: it goes below its block's start. */
  public static Optional<Edit> closeBlock(String text, int offset) {
    int start = lineStart(text, offset);
    return text.substring(start, offset).isBlank()
        ? closingIndent(text, offset).map(indent -> new Edit(start, offset - start, indent + "}"))
        : Optional.empty();
  }

  private static Optional<String> closingIndent(String text, int offset) {
    return partner(text.substring(0, offset) + "}", offset).stream()
        .mapToObj(open -> indentOf(text.substring(lineStart(text, open), open)))
        .findFirst();
  }

  /** Returns the offset of the bracket that belongs to the one at an offset. */
  public static OptionalInt partner(String text, int offset) {
    if (offset < 0 || offset >= text.length()) {
      return OptionalInt.empty();
    }
    int kind = Math.max(OPENING.indexOf(text.charAt(offset)), CLOSING.indexOf(text.charAt(offset)));
    Deque<Integer> open = new ArrayDeque<>();
    for (Lexeme lexeme : kind < 0 ? List.<Lexeme>of() : Lexeme.code(text)) {
      if (lexeme.is(OPENING.substring(kind, kind + 1))) {
        open.push(lexeme.start());
      } else if (lexeme.is(CLOSING.substring(kind, kind + 1)) && !open.isEmpty()) {
        int start = open.pop();
        if (start == offset || lexeme.start() == offset) {
          return OptionalInt.of(start == offset ? lexeme.start() : start);
        }
      }
    }
    return OptionalInt.empty();
  }

  /** Makes comments of the lines that a selection touches, or code if all are comments already. */
  public static List<Edit> toggleComments(String text, int offset, int length) {
    // A selection of whole lines ends at the start of the next one.
    int end = lineEnd(text, Math.max(offset, offset + length - 1));
    List<MatchResult> lines =
        LINE.matcher(text)
            .region(lineStart(text, offset), end)
            .results()
            .filter(line -> !line.group().isBlank())
            .toList();
    if (lines.stream().allMatch(line -> line.group(2) != null)) {
      return lines.stream()
          .map(line -> new Edit(line.start(2), line.group(2).length(), ""))
          .toList();
    }
    int column = lines.stream().mapToInt(line -> line.group(1).length()).min().orElseThrow();
    return lines.stream().map(line -> new Edit(line.start() + column, 0, "// ")).toList();
  }

  private static String indentOf(String line) {
    return line.substring(0, line.length() - line.stripLeading().length());
  }

  private static int lineStart(String text, int offset) {
    return Math.max(text.lastIndexOf('\n', offset - 1), text.lastIndexOf('\r', offset - 1)) + 1;
  }

  private static int lineEnd(String text, int offset) {
    int end = offset;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    return end;
  }
}

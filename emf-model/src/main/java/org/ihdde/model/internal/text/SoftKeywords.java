package org.ihdde.model.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.WritableToken;
import org.ihdde.model.SourcePosition;
import org.ihdde.model.internal.source.SourceText;
import org.jspecify.annotations.Nullable;

/**
 * The words that are keywords only where no name could stand. After a complete operand or entry, a
 * name starts an equation or an assignment; if it does not go on as one, it can be a keyword.
 */
public final class SoftKeywords {
  private static final Map<String, Integer> TYPES =
      Map.of(
          "import",
          IhddeParser.IMPORT,
          "part",
          IhddeParser.PART,
          "table",
          IhddeParser.TABLE,
          "bound",
          IhddeParser.BOUND,
          "algebraic",
          IhddeParser.ALGEBRAIC,
          "equation",
          IhddeParser.EQUATION,
          "after",
          IhddeParser.AFTER,
          "priority",
          IhddeParser.PRIORITY,
          "initially",
          IhddeParser.INITIALLY,
          "cancellable",
          IhddeParser.CANCELLABLE);

  private static final Map<String, Integer> INTERPOLATIONS =
      Map.of("held", IhddeParser.HELD, "smooth", IhddeParser.SMOOTH);

  private static final Set<String> ENDINGS = Set.of(")", "]", "{", "}", ";", "%", "true", "false");
  private static final Set<String> AFTER_NAME = Set.of("[", ".", "=");

  private SoftKeywords() {}

  /** Returns the places in a text where such words are keywords. */
  public static List<SourcePosition> in(String text) {
    Tokens tokens = new Tokens(new SourceText("", text));
    List<SourcePosition> places = new ArrayList<>();
    if (tokens.readAll()) {
      for (int i = 0; !tokens.isEnd(i); i++) {
        if (isOne(tokens.get(i).getType())) {
          places.add(tokens.position(tokens.get(i)));
        }
      }
    }
    return places;
  }

  static boolean isOne(int type) {
    return type >= IhddeParser.IMPORT && type <= IhddeParser.CANCELLABLE;
  }

  static boolean startsDeclaration(int type) {
    return isOne(type) && type < IhddeParser.AFTER;
  }

  /** Gives each such keyword its type. */
  static void mark(Tokens tokens) {
    for (int i = 0; !tokens.isEnd(i); i++) {
      if (tokens.is(i, IhddeLexer.NAME)) {
        Integer type = typeAt(tokens, i);
        if (type != null && !continuesName(tokens, i + 1)) {
          ((WritableToken) tokens.get(i)).setType(type);
        }
      }
    }
  }

  private static @Nullable Integer typeAt(Tokens tokens, int index) {
    String word = tokens.text(index);
    boolean beforeName = tokens.is(index + 1, IhddeLexer.NAME);
    if (tokens.is(index - 1, IhddeParser.TABLE)) {
      return beforeName ? INTERPOLATIONS.get(word) : null;
    }
    if (beforeName && word.equals("integer") && tokens.is(index - 1, "input")) {
      return IhddeParser.INTEGER;
    }
    return endsSomething(tokens, index - 1) ? TYPES.get(word) : null;
  }

  private static boolean endsSomething(Tokens tokens, int index) {
    return switch (tokens.get(index).getType()) {
      case Token.EOF,
          IhddeLexer.NAME,
          IhddeLexer.NUMBER,
          IhddeLexer.STRING,
          IhddeLexer.SUPERSCRIPT ->
          true;
      default ->
          ENDINGS.contains(tokens.text(index))
              || (tokens.is(index, ".") && tokens.is(index - 1, IhddeLexer.NUMBER));
    };
  }

  private static boolean continuesName(Tokens tokens, int index) {
    return switch (tokens.get(index).getType()) {
      case IhddeLexer.PRIME, IhddeLexer.ASSIGN, IhddeLexer.PLUS_ASSIGN, IhddeLexer.MINUS_ASSIGN ->
          true;
      default -> AFTER_NAME.contains(tokens.text(index));
    };
  }
}

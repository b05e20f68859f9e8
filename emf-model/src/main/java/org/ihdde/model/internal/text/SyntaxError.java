package org.ihdde.model.internal.text;

import static org.ihdde.model.internal.text.IhddeLexer.NAME;
import static org.ihdde.model.internal.text.IhddeLexer.STRING;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.ihdde.model.internal.text.IhddeParser.EntryContext;
import org.ihdde.model.internal.text.IhddeParser.EventContext;
import org.ihdde.model.internal.text.IhddeParser.UnitContext;
import org.ihdde.model.internal.text.IhddeParser.UnitPowerContext;

/** A failure of the parser in the modeller's terms, and the index of the token to show it at. */
record SyntaxError(int token, String message) {
  private static final int LONGEST_QUOTE = 30;

  /** Explains the failure of the entry that starts at the token {@code first}. */
  static SyntaxError explain(Tokens tokens, int first, RecognitionException failure) {
    int at = failure.getOffendingToken().getTokenIndex();
    RuleContext rule = failure.getCtx();
    IntervalSet expected = failure.getExpectedTokens();
    SyntaxError hint = new Hints(tokens, first, at, rule, expected).find();
    if (hint != null) {
      return hint;
    }
    if (rule instanceof EntryContext && at == first) {
      return new SyntaxError(
          at,
          tokens.startsLine(at)
              ? "expected a declaration, an equation or an event, but found " + quoted(tokens, at)
              : "unexpected " + quoted(tokens, at) + " after " + quoted(tokens, at - 1));
    }
    String wanted = "expected " + describe(rule, expected);
    if (at > first && (tokens.isEnd(at) || tokens.startsLine(at))) {
      return new SyntaxError(at - 1, wanted + " after " + quoted(tokens, at - 1));
    }
    return new SyntaxError(at, wanted + ", but found " + quoted(tokens, at));
  }

  private static String describe(RuleContext rule, IntervalSet expected) {
    if (rule instanceof UnitContext || rule instanceof UnitPowerContext) {
      return "a unit such as m/s^2, or any text in quotes";
    }
    if (expected.contains(IhddeLexer.NUMBER)) {
      return "an expression";
    }
    if (rule instanceof EventContext) {
      return "'{'";
    }
    List<String> words = new ArrayList<>();
    for (int type : expected.toList()) {
      words.add(word(type));
    }
    words.remove("';'");
    if (words.size() > 5) {
      return words.contains("'}'") ? "an equation or '}'" : "a declaration";
    }
    String last = words.remove(words.size() - 1);
    return words.isEmpty() ? last : String.join(", ", words) + " or " + last;
  }

  private static String word(int type) {
    return switch (type) {
      case NAME -> "a name";
      case STRING -> "text in quotes";
      case IhddeLexer.PRIME -> "a prime (')";
      case IhddeLexer.DOTS -> "'..'";
      case IhddeLexer.AT_LEAST -> "'>='";
      case IhddeLexer.AT_MOST -> "'<='";
      case IhddeParser.AFTER -> "'after'";
      case IhddeParser.PRIORITY -> "'priority'";
      case IhddeParser.INITIALLY -> "'initially'";
      case IhddeParser.CANCELLABLE -> "'cancellable'";
      case IhddeParser.INTEGER -> "'integer'";
      case IhddeParser.HELD -> "'held'";
      case IhddeParser.SMOOTH -> "'smooth'";
      case Token.EOF -> "the end";
      case IhddeLexer.ASSIGN -> "':='";
      case IhddeLexer.MINUS_ASSIGN -> "'-='";
      default -> IhddeLexer.VOCABULARY.getDisplayName(type);
    };
  }

  static String quoted(Tokens tokens, int index) {
    if (tokens.isEnd(index)) {
      return "the end of the file";
    }
    String text = tokens.text(index);
    if (text.codePointCount(0, text.length()) > LONGEST_QUOTE) {
      text = text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "...";
    }
    return tokens.is(index, STRING) ? text : "'" + text + "'";
  }
}

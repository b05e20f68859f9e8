package org.ihdde.model.internal.text;

import static org.ihdde.model.internal.text.IhddeLexer.ASSIGN;
import static org.ihdde.model.internal.text.IhddeLexer.DIVIDE;
import static org.ihdde.model.internal.text.IhddeLexer.DOTS;
import static org.ihdde.model.internal.text.IhddeLexer.MINUS_ASSIGN;
import static org.ihdde.model.internal.text.IhddeLexer.NAME;
import static org.ihdde.model.internal.text.IhddeLexer.NUMBER;
import static org.ihdde.model.internal.text.IhddeLexer.PLUS_ASSIGN;
import static org.ihdde.model.internal.text.IhddeLexer.PRIME;
import static org.ihdde.model.internal.text.IhddeLexer.TIMES;

import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.ihdde.model.Spelling;
import org.ihdde.model.internal.source.Names;
import org.ihdde.model.internal.text.IhddeParser.ArgumentsContext;
import org.ihdde.model.internal.text.IhddeParser.ConditionalContext;
import org.ihdde.model.internal.text.IhddeParser.EntryContext;
import org.ihdde.model.internal.text.IhddeParser.EventContext;
import org.ihdde.model.internal.text.IhddeParser.FunctionContext;
import org.ihdde.model.internal.text.IhddeParser.HistoryContext;
import org.ihdde.model.internal.text.IhddeParser.IndexContext;
import org.ihdde.model.internal.text.IhddeParser.IndicesContext;
import org.ihdde.model.internal.text.IhddeParser.LimitContext;
import org.ihdde.model.internal.text.IhddeParser.PartContext;
import org.ihdde.model.internal.text.IhddeParser.PointContext;
import org.ihdde.model.internal.text.IhddeParser.StepContext;
import org.ihdde.model.internal.text.IhddeParser.UnitContext;
import org.ihdde.model.internal.text.IhddeParser.UnitPowerContext;
import org.jspecify.annotations.Nullable;

/** Recognizes common slips and habits from other languages, and shows the right form. */
final class Hints {
  private final Tokens tokens;
  private final int first;
  private final int at;
  private final RuleContext rule;
  private final IntervalSet expected;

  /**
   * Looks at one failure of the parser.
   *
   * @param first the token that starts the broken entry
   * @param at the token that the parser could not take
   */
  Hints(Tokens tokens, int first, int at, RuleContext rule, IntervalSet expected) {
    this.tokens = tokens;
    this.first = first;
    this.at = at;
    this.rule = rule;
    this.expected = expected;
  }

  @Nullable SyntaxError find() {
    SyntaxError hint = character();
    hint = hint != null ? hint : system();
    hint = hint != null ? hint : keyword();
    hint = hint != null ? hint : derivative();
    hint = hint != null ? hint : product();
    hint = hint != null ? hint : assignment();
    hint = hint != null ? hint : array();
    return hint != null ? hint : punctuation();
  }

  private @Nullable SyntaxError character() {
    return switch (tokens.get(at).getType()) {
      case IhddeLexer.OPEN_STRING -> here("this text has no closing quote on its line");

      case IhddeLexer.SUPERSCRIPT -> here("write a power with '^', as in x^2");
      case IhddeLexer.STRAY -> here(stray(tokens.text(at)));
      default -> null;
    };
  }

  private static String stray(String character) {
    int code = character.codePointAt(0);
    return switch (character) {
      case "&" -> "write 'and' for '&'";
      case "|" -> "write 'or' for '|', or abs(x) for |x|";
      case "~" -> "write 'not' for '~'";
      case "?" -> "write 'if c then a else b' for 'c ? a : b'";
      case "√" -> "write sqrt(x) for a root";
      case "″" -> secondDerivative("x");
      default ->
          String.format(
              Locale.ROOT,
              "unexpected character %sU+%04X",
              Character.isISOControl(code) ? "" : "'" + character + "', ",
              code);
    };
  }

  private @Nullable SyntaxError keyword() {
    boolean asName = tokens.is(at + 1, "=") || tokens.is(at + 1, PRIME) || isAssignment(at + 1);
    boolean asArgument = rule instanceof FunctionContext && tokens.is(at - 1, "(");
    if (tokens.isKeyword(at)
        && (asArgument || (expected.contains(NAME) && (asName || isMisplacedKeyword())))) {
      String advice = tokens.is(at, "time") && !asName ? "; the time is 't'" : "";
      boolean inUnit = rule instanceof UnitContext || rule instanceof UnitPowerContext;
      advice = inUnit ? "; put such a unit in quotes" : advice;
      return here(Names.keywordAsName(tokens.text(at)) + advice);
    }
    boolean usedAsName =
        tokens.is(at, PRIME)
            || isAssignment(at)
            || (tokens.is(at - 1, "sum") && !tokens.is(at, "("));
    if (at > 0 && tokens.isKeyword(at - 1) && usedAsName) {
      return new SyntaxError(at - 1, Names.keywordAsName(tokens.text(at - 1)));
    }
    return null;
  }

  /** Tells a keyword in the place of a name from one that follows a gap. */
  private boolean isMisplacedKeyword() {
    if (tokens.startsLine(at) || rule instanceof EntryContext || tokens.is(at - 1, ";")) {
      return false;
    }
    boolean closesExpression =
        Set.of("then", "else", "and", "or", "from").contains(tokens.text(at));
    return expected.size() == 1 || (expected.contains(NUMBER) && !closesExpression);
  }

  private @Nullable SyntaxError derivative() {
    String name = tokens.text(at - 1);
    if (tokens.is(at, "(") && name.equals("der")) {
      return new SyntaxError(at - 1, equationForm(tokens.text(at + 1)));
    }
    if (tokens.is(at, DIVIDE) && tokens.is(at + 1, "dt") && name.startsWith("d")) {
      return new SyntaxError(at - 1, equationForm(name.length() > 1 ? name.substring(1) : "x"));
    }
    if (tokens.is(at - 1, PRIME) && tokens.is(at, PRIME)) {
      return here(secondDerivative(tokens.is(at - 2, NAME) ? tokens.text(at - 2) : "x"));
    }
    if (tokens.is(at - 1, PRIME) && rule instanceof ArgumentsContext) {
      return presentDerivative(at - 2);
    }
    if (tokens.is(at - 1, PRIME) && tokens.is(at, "(") && tokens.is(at - 2, NAME)) {
      return here(equationForm(tokens.text(at - 2)));
    }
    return null;
  }

  /** After an unfinished line, the next equation's left side is taken for an operand. */
  private SyntaxError presentDerivative(int state) {
    if (tokens.is(at, "=") && tokens.startsLine(state)) {
      return new SyntaxError(
          state - 1, "expected an expression after " + SyntaxError.quoted(tokens, state - 1));
    }
    String name = tokens.is(state, NAME) ? tokens.text(state) : "x[i]";
    return new SyntaxError(
        state,
        "a derivative can only be read in the past, as in "
            + (name + "'(t - 1); for the present one, name its right side with 'let'"));
  }

  private static String equationForm(String state) {
    return "write an equation as " + state + "' = ...";
  }

  private static String secondDerivative(String state) {
    return "write a second derivative with two states: " + state + "' = v and v' = ...";
  }

  /** In 2x the parser may stop at x, or take it for the start of an equation and stop after it. */
  private @Nullable SyntaxError product() {
    int right = expected.contains(PRIME) || expected.contains(ASSIGN) ? at - 1 : at;
    boolean operands =
        (tokens.is(right - 1, NUMBER) || tokens.is(right - 1, NAME) || tokens.is(right - 1, ")"))
            && (tokens.is(right, NAME) || tokens.is(right, "("));
    boolean startsAnother = right < at && tokens.is(at, "=");
    if (!operands || startsAnother || !followsEqualsOrKeyword(right) || tokens.is(right, "to")) {
      return null;
    }
    String form = tokens.text(right - 1) + " * " + tokens.text(right);
    return new SyntaxError(
        right,
        switch (tokens.text(right)) {
          case "mod" -> "write a remainder as mod(a, b)";
          case "elif", "elseif" -> "write 'else if' as two words";
          case "end" -> "'if c then a else b' needs no 'end'";
          default ->
              "an operator is missing; for a product write "
                  + (tokens.is(right, "(") ? form + "...)" : form);
        });
  }

  /** Returns whether a token stands in an expression, as far as its line shows. */
  private boolean followsEqualsOrKeyword(int index) {
    for (int i = index; i > index - Tokens.LOOK_AROUND && !tokens.startsLine(i); i--) {
      if (tokens.is(i - 1, "=")
          || isAssignment(i - 1)
          || tokens.is(i - 1, "when")
          || tokens.is(i - 1, IhddeLexer.PLUS)
          || tokens.is(i - 1, IhddeLexer.MINUS)) {
        return true;
      }
    }
    return false;
  }

  private @Nullable SyntaxError assignment() {
    String name = tokens.is(at - 1, NAME) ? tokens.text(at - 1) : "x";
    if (expected.contains(ASSIGN) && tokens.is(at, "=")) {
      return here("write " + name + " := ... to give it a new value");
    }
    if (expected.contains(ASSIGN)
        && (tokens.is(at, TIMES) || tokens.is(at, DIVIDE))
        && tokens.is(at + 1, "=")) {
      return here("write " + name + " := " + name + " " + tokens.text(at) + " ...");
    }
    if (expected.contains(ASSIGN) && tokens.is(at, PRIME)) {
      return here("an event changes values, not equations; use 'if' or an automaton for that");
    }
    if (expected.contains(PRIME)) {
      return notAnEquation(name);
    }
    if (tokens.is(at, "=") && tokens.startsLine(at - 1) && tokens.is(at - 1, NAME)) {
      return null;
    }
    boolean inCondition = rule instanceof ConditionalContext || rule instanceof EventContext;
    return tokens.is(at, "=") && (inCondition || at == first)
        ? here("write '==' to compare two values")
        : null;
  }

  /** A name where an entry starts is taken for the state of an equation. */
  private @Nullable SyntaxError notAnEquation(String name) {
    if (tokens.is(at, "=")) {
      return new SyntaxError(
          at - 1,
          String.format(
              "say what '%1$s' is, as in 'parameter %1$s =', 'state %1$s =' or 'let %1$s =';"
                  + " an equation reads %1$s' = ...",
              name));
    }
    if (isAssignment(at)) {
      return here("an assignment belongs in the block of an event, as in at 1 { x := 0 }");
    }
    if (!tokens.is(at - 1, NAME)) {
      return null;
    }
    if (tokens.is(at, "(") && tokens.startsLine(at - 1)) {
      return new SyntaxError(
          at - 1,
          String.format(
              "write 'state %1$s = ...' for a start value, 'history %1$s = ...' for the past,"
                  + " or 'function %1$s(a) = ...'",
              name));
    }
    String suggestion = Spelling.suggestion(name, new TreeSet<>(Names.keywords()));
    return new SyntaxError(
        at - 1,
        tokens.startsLine(at - 1)
            ? "'" + name + "' starts no declaration" + suggestion
            : "unexpected '" + name + "' after " + SyntaxError.quoted(tokens, at - 2));
  }

  private @Nullable SyntaxError system() {
    if (rule instanceof LimitContext || tokens.is(at - 1, IhddeParser.BOUND)) {
      return here("write a bound with the state first, as in 'bound x >= 0, x <= 1'");
    }
    if (tokens.is(at - 1, IhddeParser.IMPORT)) {
      return here("write the file in quotes, as in: import \"tank.ihdde\"");
    }
    if (rule instanceof PointContext && expected.size() == 1) {
      return here("write each point as 'argument: value', as in [0: 0.1, 1: 0.3]");
    }
    if (rule instanceof PartContext && tokens.is(at, ":")) {
      return here("write a part with '=', as in 'part upper = Tank { area := 2 }'");
    }
    if (tokens.is(at, IhddeParser.PRIORITY)
        || tokens.is(at, IhddeParser.INITIALLY)
        || tokens.is(at, IhddeParser.CANCELLABLE)) {
      return here(
          "only a 'when' takes this, in the order 'when c after d priority p initially false cancellable'");
    }
    return tokens.is(at, IhddeParser.AFTER)
        ? here(
            "'after' follows the condition of a 'when' event, or takes the place of 'when' in a 'goto'")
        : null;
  }

  private @Nullable SyntaxError array() {
    if ((rule instanceof StepContext || rule instanceof IndicesContext) && tokens.is(at, ",")) {
      return here("an array has at most two indices");
    }
    if (tokens.is(at, "[") && tokens.is(at - 1, "]")) {
      return here("write two indices in one pair of brackets, as in w[i, j]");
    }
    if (rule instanceof StepContext && tokens.is(at, "in")) {
      return here("write 'for i in 1 .. N { ... }' around it, and x[i] inside");
    }
    if (rule instanceof IndexContext && !tokens.isEnd(at)) {
      return here("write the index with its range, as in 'i in 1 .. N'");
    }
    return null;
  }

  private @Nullable SyntaxError punctuation() {
    if (tokens.is(at, ",")
        && tokens.is(at - 1, NUMBER)
        && tokens.is(at + 1, NUMBER)
        && tokens.isAttached(at + 1)) {
      return here("write a decimal point: " + tokens.text(at - 1) + "." + tokens.text(at + 1));
    }
    if (tokens.is(at, "%")) {
      return here("a comment starts with '//' or '#', and a remainder is mod(a, b)");
    }
    if (expected.contains(DOTS)) {
      return new SyntaxError(at - 1, "write a range as 'first .. last', as in 0 .. 10");
    }
    if (tokens.is(at, ",") && at == first && !tokens.startsLine(at)) {
      return here("unexpected ','; each declaration starts with its own keyword");
    }
    if (tokens.is(at - 1, "history") || !tokens.is(at, "(") || !(rule instanceof HistoryContext)) {
      return null;
    }
    return here("write 'history " + tokens.text(at - 1) + " = ...', with 't' on the right side");
  }

  private boolean isAssignment(int index) {
    return tokens.is(index, ASSIGN)
        || tokens.is(index, PLUS_ASSIGN)
        || tokens.is(index, MINUS_ASSIGN);
  }

  private SyntaxError here(String message) {
    return new SyntaxError(at, message);
  }
}

package org.ihdde.model.internal.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.ihdde.model.internal.source.Limits;
import org.ihdde.model.internal.source.Names;
import org.ihdde.model.internal.source.Problems;
import org.ihdde.model.internal.text.IhddeParser.EntryContext;
import org.ihdde.model.internal.text.IhddeParser.ExpressionContext;
import org.ihdde.model.internal.text.IhddeParser.StepContext;
import org.jspecify.annotations.Nullable;

/**
 * Parses a file entry by entry. After an error it skips to the next line that starts an entry, so
 * that each mistake is reported once and the rest of the file is still checked.
 */
final class EntryParser extends IhddeParser {
  private final Tokens tokens;
  private final Problems problems;
  private final Set<String> skipped = new HashSet<>();
  private int nesting;

  EntryParser(Tokens tokens, Problems problems) {
    super(tokens.stream());
    this.tokens = tokens;
    this.problems = problems;
    removeErrorListeners();
    setErrorHandler(new BailErrorStrategy());
    getInterpreter().setPredictionMode(PredictionMode.SLL);
  }

  List<EntryContext> entries() {
    List<EntryContext> entries = new ArrayList<>();
    int next = 0;
    while (!tokens.isEnd(next)) {
      if (tokens.is(next, ";")) {
        next++;
        continue;
      }
      reset();
      nesting = 0;
      tokens.stream().seek(next);
      try {
        entries.add(entry());
        next = tokens.stream().index();
      } catch (ParseCancellationException failure) {
        next = skip(next, report(next, failure));
      }
    }
    return entries;
  }

  /** Parses a text that is one expression. Returns null after reporting why it is not. */
  @Nullable ExpressionContext wholeExpression() {
    try {
      return formula().expression();
    } catch (ParseCancellationException failure) {
      report(0, failure);
      return null;
    }
  }

  /** Returns the words of the entries that could not be read. */
  Set<String> skipped() {
    return skipped;
  }

  /** Reports a failure, and returns the index of the token at which it showed. */
  private int report(int first, ParseCancellationException failure) {
    if (!(failure.getCause() instanceof RecognitionException cause)) {
      problems.error(tokens.position(tokens.get(first)), Limits.TOO_DEEP);
      return tokens.stream().index();
    }
    if (!problems.isFull()) {
      SyntaxError error = SyntaxError.explain(tokens, first, cause);
      problems.error(tokens.position(tokens.get(error.token())), error.message());
    }
    return cause.getOffendingToken().getTokenIndex();
  }

  /** Returns where the entry after a broken one starts. */
  private int skip(int first, int offending) {
    if (tokens.text(first).startsWith("d") && tokens.is(first + 2, "dt")) {
      skipped.add(tokens.text(first).substring(1)); // dx/dt is meant as the equation of x.
    }

    int braces = 0;
    int next = first;
    do {
      braces += tokens.is(next, "{") ? 1 : tokens.is(next, "}") ? -1 : 0;
      if (tokens.is(next, NAME) || tokens.isKeyword(next)) {
        skipped.add(Names.composed(tokens.text(next)));
      }
      next++;
    } while (!tokens.isEnd(next) && (next < offending || !startsEntry(next, braces > 0)));
    return next;
  }

  private boolean startsEntry(int index, boolean inBlock) {
    if (!tokens.startsLine(index) && !tokens.is(index - 1, ";")) {
      return false;
    }
    if (SoftKeywords.startsDeclaration(tokens.get(index).getType())) {
      return !inBlock || !(tokens.is(index, BOUND) || tokens.is(index, EQUATION));
    }
    return switch (tokens.text(index)) {
      case "model",
          "time",
          "memory",
          "constant",
          "parameter",
          "state",
          "discrete",
          "input",
          "disturbance",
          "let",
          "output",
          "conserved",
          "function",
          "automaton",
          "noise",
          "constraint",
          "experiment" ->
          !inBlock || tokens.is(index + 1, NAME);
      case "history", "for", "when", "at", "every", "estimate" -> !inBlock;
      default -> !inBlock && tokens.is(index, NAME) && looksLikeEquation(index);
    };
  }

  /** Also true of the forms that other languages use, so that each gets its hint. */
  private boolean looksLikeEquation(int index) {
    int next = index + 1;
    while (next < index + Tokens.LOOK_AROUND && !tokens.startsLine(next) && !tokens.is(next, "=")) {
      next++;
    }
    return tokens.is(next, "=");
  }

  @Override
  public void enterRule(ParserRuleContext rule, int state, int ruleIndex) {
    super.enterRule(rule, state, ruleIndex);
    if (!(rule instanceof StepContext)) {
      descend();
    }
  }

  @Override
  public void exitRule() {
    nesting -= getContext() instanceof StepContext ? 0 : 1;
    super.exitRule();
  }

  @Override
  public void enterRecursionRule(ParserRuleContext rule, int state, int ruleIndex, int precedence) {
    super.enterRecursionRule(rule, state, ruleIndex, precedence);
    descend();
  }

  @Override
  public void unrollRecursionContexts(ParserRuleContext parent) {
    super.unrollRecursionContexts(parent);
    nesting--;
  }

  /** Protects the stack. A level of the model takes up to two rules, as a call does. */
  private void descend() {
    if (++nesting > 2 * Limits.DEPTH + 10) {
      throw new ParseCancellationException();
    }
  }
}

package org.ihdde.model.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.ihdde.model.InvalidModelException;
import org.ihdde.model.ModelProblem;
import org.ihdde.model.internal.source.Importer;
import org.ihdde.model.internal.source.Limits;
import org.ihdde.model.internal.source.Origin;
import org.ihdde.model.internal.source.Problems;
import org.ihdde.model.internal.source.Reading;
import org.ihdde.model.internal.source.SourceText;
import org.ihdde.model.internal.source.Stretch;
import org.ihdde.model.internal.text.IhddeParser.AutomatonContext;
import org.ihdde.model.internal.text.IhddeParser.BlockContext;
import org.ihdde.model.internal.text.IhddeParser.BracketsContext;
import org.ihdde.model.internal.text.IhddeParser.DeclarationContext;
import org.ihdde.model.internal.text.IhddeParser.EntryContext;
import org.ihdde.model.internal.text.IhddeParser.ExperimentContext;
import org.ihdde.model.internal.text.IhddeParser.ListContext;
import org.ihdde.model.internal.text.IhddeParser.NumberContext;
import org.ihdde.model.internal.text.IhddeParser.TableContext;
import org.ihdde.model.internal.text.IhddeParser.UnaryContext;
import org.ihdde.model.internal.text.IhddeParser.UnitContext;
import org.ihdde.model.internal.text.IhddeParser.UnitPowerContext;

/**
 * Lays a text out anew. It changes only spaces, line ends and semicolons, so comments, brackets and
 * the spelling of numbers stay. So do single blank lines, and line breaks inside a formula.
 */
public final class Formatter {
  private static final int WIDTH = 100;
  private static final int MOST_IN_LINE = 3;
  private static final Set<String> NO_SPACE_BEFORE = Set.of(",", ")", "]", ":", ".");
  private static final Set<String> NO_SPACE_AFTER = Set.of("(", "[", ".");

  private final SourceText source;
  private final Tokens tokens;
  private final StringBuilder out = new StringBuilder();

  /** The tokens that start an entry, and those that follow the one before without a space. */
  private final BitSet starts = new BitSet();

  private final BitSet attached = new BitSet();

  /** For each block that may stand on one line, its last token by its first. */
  private final Map<Integer, Integer> brief = new HashMap<>();

  private int nextComment;
  private int written;
  private int depth;
  private int lineStart;
  private boolean afterLineComment;

  private Formatter(SourceText source) {
    this.source = source;
    tokens = new Tokens(source);
  }

  /**
   * Returns the contents of a file in the one layout. Only their syntax must be right.
   *
   * @throws InvalidModelException if it is not
   */
  public static String format(InputStream contents, String file) throws IOException {
    Reading reading = TextReader.read(contents, file, Importer.of(Map.of()));
    Stretch whole = Origin.stretch(reading.model());
    if (whole == null) {
      throw new InvalidModelException(reading.problems().inFileOrder());
    }
    for (ModelProblem problem : reading.problems().inFileOrder()) {
      // The only warning of the reader is a guessed encoding, which writing would make final.
      if (!problem.isError()) {
        throw new InvalidModelException(
            List.of(
                new ModelProblem(
                    ModelProblem.Severity.ERROR, problem.message(), problem.position())));
      }
    }
    return new Formatter(whole.source()).write();
  }

  private String write() {
    tokens.readAll();
    Problems problems = new Problems();
    List<EntryContext> entries = new EntryParser(tokens, problems).entries();
    if (tokens.comments().size() == Limits.COMMENTS) {
      problems.error(source.position(0, 0), "the file has too many comments to be formatted");
    }
    if (problems.hasErrors()) {
      throw new InvalidModelException(problems.inFileOrder());
    }
    entries.forEach(this::survey);
    int inlineUntil = -1;
    for (int i = 0; !tokens.isEnd(i); i++) {
      if (tokens.is(i, ";") && !tokens.is(i - 1, IhddeLexer.DEGREE)) {
        continue;
      }
      boolean closes = tokens.is(i, "}");
      boolean newLine = (starts.get(i) || closes) && i > inlineUntil;
      if (starts.get(i) && !newLine && out.charAt(out.length() - 1) != '{') {
        out.append(';');
      }
      writeComments(tokens.start(tokens.get(i)), newLine);
      depth -= closes ? 1 : 0;
      boolean broken =
          i > inlineUntil && gapTo(tokens.start(tokens.get(i))) > 0 && !tokens.is(i, "{");
      if (newLine || broken || afterLineComment) {
        breakLine(tokens.start(tokens.get(i)), newLine, !closes);
      } else if (!attached.get(i)) {
        out.append(' ');
      }
      out.append(tokens.text(i));
      written = tokens.end(tokens.get(i));
      if (tokens.is(i, "{")) {
        depth++;
        inlineUntil = i > inlineUntil && fitsLine(i) ? brief.getOrDefault(i, -1) : inlineUntil;
      }
    }
    writeComments(source.text().length(), true);
    return out.append('\n').toString();
  }

  /** Finds the role of each token, without recursion, since a sum may have any length. */
  private void survey(EntryContext entry) {
    Deque<ParseTree> open = new ArrayDeque<>(List.of(entry));
    starts.set(entry.start.getTokenIndex());
    while (!open.isEmpty()) {
      ParserRuleContext rule = (ParserRuleContext) open.pop();
      int brace = -1;
      int members = 0;
      for (ParseTree child : rule.children) {
        if (child instanceof ParserRuleContext inner) {
          open.push(inner);
          if (brace >= 0) {
            starts.set(inner.start.getTokenIndex());
            members++;
          }
        } else {
          int index = ((TerminalNode) child).getSymbol().getTokenIndex();
          markSpaces(rule, index);
          brace = tokens.is(index, "{") ? index : brace;
          boolean holdsActions = rule instanceof BlockContext || rule instanceof ExperimentContext;
          boolean takesLine = members <= (holdsActions ? MOST_IN_LINE : 1);
          if (tokens.is(index, "}") && takesLine && !(rule instanceof AutomatonContext)) {
            brief.put(brace, index);
          }
        }
      }
    }
  }

  private void markSpaces(ParserRuleContext rule, int index) {
    String text = tokens.text(index);
    boolean power = tokens.is(index, IhddeLexer.POWER);
    boolean bracket =
        (text.equals("(") || text.equals("["))
            && !(rule instanceof BracketsContext
                || rule instanceof ListContext
                || rule instanceof TableContext
                || rule instanceof UnitPowerContext);
    if (power || bracket || NO_SPACE_BEFORE.contains(text) || tokens.is(index, IhddeLexer.PRIME)) {
      attached.set(index);
    }
    boolean sign = rule instanceof UnaryContext && !text.equals("not");
    if (power || sign || (NO_SPACE_AFTER.contains(text) && !(rule instanceof NumberContext))) {
      attached.set(index + 1);
    }
    if (text.equals(":") && rule instanceof DeclarationContext) {
      UnitContext unit = rule.getRuleContext(UnitContext.class, 0);
      attached.set(unit.start.getTokenIndex() + 1, unit.stop.getTokenIndex() + 1);
    }
  }

  /** Returns whether the block that opens at a token is short, and holds no comment. */
  private boolean fitsLine(int open) {
    int close = brief.getOrDefault(open, -1);
    if (close < 0
        || close - open > 2 * WIDTH
        || hasCommentBefore(tokens.start(tokens.get(close)))) {
      return false;
    }
    int width = out.length() - lineStart;
    for (int i = open + 1; i <= close; i++) {
      if (tokens.is(i, "{") && !brief.containsKey(i)) {
        return false;
      }
      width +=
          tokens.is(i, ";")
              ? 0
              : tokens.text(i).length() + (attached.get(i) ? 0 : 1) + (starts.get(i) ? 1 : 0);
    }
    return width <= WIDTH;
  }

  private void writeComments(int before, boolean betweenEntries) {
    for (; hasCommentBefore(before); nextComment++) {
      Stretch comment = tokens.comments().get(nextComment);
      if (out.isEmpty() || afterLineComment || gapTo(comment.start()) > 0) {
        breakLine(comment.start(), betweenEntries, true);
      } else {
        out.append(comment.text().startsWith("/*") ? " " : "  ");
      }
      out.append(comment.text().stripTrailing().replaceAll("\r\n?", "\n"));
      afterLineComment = comment.text().startsWith("//") || comment.text().startsWith("#");
      written = comment.end();
    }
  }

  private boolean hasCommentBefore(int offset) {
    return nextComment < tokens.comments().size()
        && tokens.comments().get(nextComment).start() < offset;
  }

  private void breakLine(int offset, boolean betweenEntries, boolean mayFollowBlank) {
    if (!out.isEmpty()) {
      boolean blank =
          betweenEntries
              && mayFollowBlank
              && gapTo(offset) > 1
              && out.charAt(out.length() - 1) != '{';
      out.append(blank ? "\n\n" : "\n");
    }
    lineStart = out.length();
    out.append("  ".repeat(depth + (betweenEntries ? 0 : 2)));
    afterLineComment = false;
  }

  private int gapTo(int offset) {
    return source.line(offset) - source.line(written);
  }
}

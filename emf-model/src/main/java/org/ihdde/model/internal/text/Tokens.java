package org.ihdde.model.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.model.SourcePosition;
import org.ihdde.model.internal.source.Limits;
import org.ihdde.model.internal.source.Names;
import org.ihdde.model.internal.source.Origin;
import org.ihdde.model.internal.source.SourceText;
import org.ihdde.model.internal.source.Stretch;

/** The tokens of a text, and their places in it. */
final class Tokens {
  /** How far a guess at the meaning of a broken line looks, since a line may be the whole file. */
  static final int LOOK_AROUND = 50;

  private final SourceText source;
  private final CommonTokenStream stream;

  /** The lexer counts code points. These are the ones that take two chars, in order. */
  private final int[] wide;

  private final List<Stretch> comments = new ArrayList<>();

  Tokens(SourceText source) {
    this.source = source;
    String text = source.text();
    stream = new CommonTokenStream(new Lexer(text));
    wide = new int[text.length() - text.codePointCount(0, text.length())];
    for (int offset = 0, found = 0; found < wide.length; offset++) {
      if (Character.isSupplementaryCodePoint(text.codePointAt(offset))) {
        wide[found] = offset - found;
        found++;
      }
    }
  }

  /** Reads all tokens, and returns false if there are too many. */
  boolean readAll() {
    stream.LT(Limits.TOKENS + 1);
    if (stream.get(stream.size() - 1).getType() != Token.EOF) {
      return false;
    }
    SoftKeywords.mark(this);
    return true;
  }

  /** Returns the comments and annotations, which the parser does not see. */
  List<Stretch> comments() {
    return comments;
  }

  Stretch stretch(ParserRuleContext rule) {
    return new Stretch(source, start(rule.start), end(rule.stop));
  }

  CommonTokenStream stream() {
    return stream;
  }

  /** Returns a token; outside the file, its end. */
  Token get(int index) {
    return stream.get(index < 0 || index >= stream.size() ? stream.size() - 1 : index);
  }

  String text(int index) {
    return isEnd(index) ? "" : get(index).getText();
  }

  boolean is(int index, String text) {
    return text(index).equals(text);
  }

  boolean is(int index, int type) {
    return get(index).getType() == type;
  }

  boolean isEnd(int index) {
    return is(index, Token.EOF);
  }

  boolean isKeyword(int index) {
    return Names.keywords().contains(text(index));
  }

  boolean startsLine(int index) {
    return index <= 0 || source.line(start(get(index - 1))) < source.line(start(get(index)));
  }

  /** Returns whether no space stands between a token and the one before it. */
  boolean isAttached(int index) {
    return index > 0 && end(get(index - 1)) == start(get(index));
  }

  SourcePosition position(Token token) {
    return source.position(start(token), end(token));
  }

  /** Records that an element was read from a rule. */
  <T extends EObject> T mark(T element, ParserRuleContext rule) {
    return mark(element, rule, rule.start, rule.stop);
  }

  /** Records that an element was read from a rule, in which one token is its name. */
  <T extends EObject> T mark(T element, ParserRuleContext rule, Token name) {
    return mark(element, rule, name, name);
  }

  <T extends EObject> T mark(T element, ParserRuleContext rule, Token nameStart, Token nameEnd) {
    Origin.inText(
        element, source, start(rule.start), end(rule.stop), start(nameStart), end(nameEnd));
    return element;
  }

  int start(Token token) {
    return offset(token.getStartIndex());
  }

  int end(Token token) {
    return offset(token.getStopIndex() + 1);
  }

  private int offset(int codePoints) {
    int found = Arrays.binarySearch(wide, codePoints);
    return codePoints + (found >= 0 ? found : -found - 1);
  }

  /** Ends at a comment that is never closed, or each later one would search the whole file. */
  private final class Lexer extends IhddeLexer {
    Lexer(String text) {
      super(CharStreams.fromString(text));
    }

    @Override
    public Token nextToken() {
      Token token = super.nextToken();
      for (; token.getChannel() == HIDDEN; token = super.nextToken()) {
        // Beyond this they stay in the text, but become no annotations.
        if (comments.size() < Limits.COMMENTS) {
          comments.add(new Stretch(source, start(token), end(token)));
        }
      }
      if (token.getType() == OPEN_BRACE || token.getType() == CLOSE_BRACE) {
        source.braces().set(start(token));
      }
      if (token.getType() == OPEN_COMMENT) {
        getInputStream().seek(getInputStream().size());
      }
      return token;
    }
  }
}

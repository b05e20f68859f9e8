package org.ihdde.ui.internal.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where a word is being typed: in which blocks, and after what. It is found from the lexemes, since
 * an unfinished declaration cannot be parsed.
 */
final class Place {
  static final List<String> VARIABLES =
      words("constant parameter state discrete input disturbance let output conserved algebraic");

  private static final List<String> STARTERS =
      Stream.concat(
              VARIABLES.stream(),
              words(
                  "model time memory function history for at every automaton mode goto stop"
                      + " estimate noise constraint experiment import part table bound equation")
                  .stream())
          .toList();
  private static final List<String> ENDINGS = words(") ] % true false stop cancellable");

  private final List<Lexeme> code;

  /** The lexemes before the brace of each enclosing block, the innermost first. */
  private final Deque<List<Lexeme>> heads = new ArrayDeque<>();

  /** The positions in the entry of the brackets that are still open, the innermost first. */
  private final Deque<Integer> brackets = new ArrayDeque<>();

  private List<Lexeme> entry = new ArrayList<>();

  Place(List<Lexeme> code, int offset) {
    this.code = code;
    code.stream().takeWhile(lexeme -> lexeme.end() <= offset).forEach(this::pass);
  }

  static List<String> words(String spaced) {
    return List.of(spaced.split(" ", -1));
  }

  private void pass(Lexeme lexeme) {
    if (lexeme.is("{")) {
      heads.push(entry);
    } else if (lexeme.is("}")) {
      heads.poll();
    }
    boolean separates = lexeme.is("{") || lexeme.is("}") || lexeme.is(";");
    if (separates || starts(lexeme)) {
      entry = new ArrayList<>();
      brackets.clear();
    }
    if (lexeme.nesting() > 0) {
      brackets.push(entry.size());
    } else if (lexeme.nesting() < 0) {
      brackets.poll();
    }
    if (!separates) {
      entry.add(lexeme);
    }
  }

  private boolean starts(Lexeme lexeme) {
    if (lexeme.is("when")) {
      return !(keyword().equals("goto") && entry.size() == 2);
    }
    return lexeme.kind() == Lexeme.Kind.KEYWORD
        ? STARTERS.contains(lexeme.text())
        : lexeme.isName() && brackets.isEmpty() && followsOperand();
  }

  /** Returns the lexemes of the declaration or action so far. */
  List<Lexeme> entry() {
    return entry;
  }

  /** Returns the keyword that the entry starts with, or an empty string. */
  String keyword() {
    return keyword(entry);
  }

  private static String keyword(List<Lexeme> lexemes) {
    return !lexemes.isEmpty() && lexemes.get(0).kind() == Lexeme.Kind.KEYWORD
        ? lexemes.get(0).text()
        : "";
  }

  /** Returns the lexeme just before, or an empty string at the start of an entry. */
  String previous() {
    return entry.isEmpty() ? "" : entry.get(entry.size() - 1).text();
  }

  boolean followsOperand() {
    if (entry.isEmpty()) {
      return false;
    }
    Lexeme last = entry.get(entry.size() - 1);
    return (last.kind() != Lexeme.Kind.KEYWORD && last.kind() != Lexeme.Kind.SIGN)
        || ENDINGS.contains(last.text());
  }

  boolean isInBrackets() {
    return !brackets.isEmpty();
  }

  /** Returns whether the innermost bracket holds the indices of a name. */
  boolean isInIndices() {
    Integer open = brackets.peek();
    return open != null && open > 0 && entry.get(open).is("[") && entry.get(open - 1).isName();
  }

  /** Returns the lexemes since the innermost bracket opened, or else the whole entry. */
  List<Lexeme> innermost() {
    return entry.subList(brackets.isEmpty() ? 0 : brackets.element() + 1, entry.size());
  }

  /** Returns the word before the innermost bracket, or an empty string. */
  String called() {
    Integer open = brackets.peek();
    return open == null || open == 0 ? "" : entry.get(open - 1).text();
  }

  /** Returns whether the entry has a lexeme outside all brackets. */
  boolean has(String written) {
    return after(entry, written).isPresent() || (!isInBrackets() && previous().equals(written));
  }

  private static Optional<String> after(List<Lexeme> lexemes, String written) {
    int depth = 0;
    for (int i = 0; i + 1 < lexemes.size(); i++) {
      depth += lexemes.get(i).nesting();
      if (depth == 0 && lexemes.get(i).is(written)) {
        return Optional.of(lexemes.get(i + 1).text());
      }
    }
    return Optional.empty();
  }

  /** Returns the keyword of the innermost block that is no loop, or an empty string. */
  String block() {
    return head().map(Place::keyword).orElse("");
  }

  boolean isInLoop() {
    return !heads.isEmpty() && keyword(heads.element()).equals("for");
  }

  /** Returns the name of the model whose part the block sets up, or an empty string. */
  String partType() {
    return head().flatMap(head -> after(head, "=")).orElse("");
  }

  private Optional<List<Lexeme>> head() {
    return heads.stream().filter(head -> !keyword(head).equals("for")).findFirst();
  }

  /** Returns the modes of the enclosing automaton, also those that come later. */
  List<String> modes() {
    int start =
        heads.stream()
            .filter(head -> keyword(head).equals("automaton"))
            .map(head -> code.indexOf(head.get(0)))
            .findFirst()
            .orElse(code.size());
    List<String> modes = new ArrayList<>();
    for (int i = start + 1; i + 1 < code.size() && !code.get(i).is("automaton"); i++) {
      if (code.get(i).is("mode") && code.get(i + 1).isName()) {
        modes.add(code.get(i + 1).text());
      }
    }
    return modes;
  }

  /** Returns the arguments and indices that are visible, each with its kind. */
  Map<String, String> locals() {
    Map<String, String> locals = new LinkedHashMap<>();
    addLocals(entry, locals);
    heads.forEach(head -> addLocals(head, locals));
    return locals;
  }

  private void addLocals(List<Lexeme> lexemes, Map<String, String> locals) {
    boolean arguments = keyword(lexemes).equals("function");
    for (int i = 1; i + 1 < lexemes.size(); i++) {
      Lexeme word = lexemes.get(i);
      Lexeme before = lexemes.get(i - 1);
      arguments &= !word.is(")");
      if (arguments && i > 2 && word.isName()) {
        locals.putIfAbsent(word.text(), "argument");
      } else if (word.isName()
          && lexemes.get(i + 1).is("in")
          && !keyword(lexemes).equals("estimate")) {
        boolean reduces = before.is("(") && lexemes.equals(entry) && brackets.contains(i - 1);
        if (reduces || before.is("for") || before.is("[") || before.is(",")) {
          locals.putIfAbsent(word.text(), "index");
        }
      }
    }
  }
}

package org.ihdde.ui.internal.editor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.model.Automaton;
import org.ihdde.model.Builtin;
import org.ihdde.model.Declaration;
import org.ihdde.model.LoadResult;
import org.ihdde.model.Mode;
import org.ihdde.model.Models;
import org.ihdde.model.Named;
import org.ihdde.model.SourcePosition;
import org.ihdde.model.Sources;
import org.jspecify.annotations.Nullable;

/** A text with the model that was read from it, which answers what the editor asks at an offset. */
final class ModelText {
  /** A name in the text, and the element that it stands for. */
  record Mention(int offset, int length, Named element) {}

  /** A word that may be typed, and the element that it names, if any. */
  record Proposal(String word, @Nullable Named element) {}

  private static final Pattern BEFORE_MODE =
      Pattern.compile("(?:([\\p{L}_][\\p{L}\\p{N}_]*)\\.|\\bgoto\\s+)$");
  private static final int CONTEXT = 200;

  private final String text;
  private final LoadResult read;

  ModelText(String text) {
    this.text = text;
    this.read = Models.parse(text, "editor.ihdde");
  }

  LoadResult read() {
    return read;
  }

  Optional<Mention> mentionAt(int offset) {
    for (Lexeme word : Lexeme.within(text, offset - 1, offset + 1)) {
      if (word.isWord()) {
        String name = text.substring(word.start(), word.end());
        return visible(word.start()).stream()
            .filter(element -> name.equals(element.getName()))
            .findFirst()
            .map(element -> new Mention(word.start(), name.length(), element));
      }
    }
    return Optional.empty();
  }

  /** Returns where the word that is being typed at an offset starts. */
  int wordStart(int offset) {
    return Lexeme.within(text, offset - 1, offset).stream()
        .filter(Lexeme::isWord)
        .mapToInt(Lexeme::start)
        .findFirst()
        .orElse(offset);
  }

  /** Returns the names in scope that fit what is typed, then built-ins, then keywords. */
  List<Proposal> proposals(int offset) {
    if (Lexeme.within(text, offset - 1, offset).stream().anyMatch(lexeme -> !lexeme.isWord())) {
      return List.of();
    }
    int start = wordStart(offset);
    Map<String, Proposal> all = new LinkedHashMap<>();
    for (Named element : finished(start, offset).visible(start)) {
      all.putIfAbsent(element.getName(), new Proposal(element.getName(), element));
    }
    if (!beforeMode(start).find()) {
      Stream.of(
              Stream.of("t", "pi"),
              Builtin.VALUES.stream().map(Builtin::getName),
              Models.keywords().stream().sorted())
          .flatMap(words -> words)
          .forEach(word -> all.putIfAbsent(word, new Proposal(word, null)));
    }
    return all.values().stream()
        .filter(proposal -> proposal.word().regionMatches(true, 0, text, start, offset - start))
        .toList();
  }

  /** An unfinished 'goto' keeps its automaton from being read, so this fills in the rest. */
  private ModelText finished(int wordStart, int offset) {
    Matcher mode = beforeMode(wordStart);
    boolean unfinished = mode.find() && mode.group(1) == null && modesOf(null, offset).isEmpty();
    boolean hasGuard = text.substring(offset).stripLeading().startsWith("when");
    return unfinished
        ? new ModelText(
            text.substring(0, wordStart)
                + (hasGuard ? "m " : "m when true ")
                + text.substring(offset))
        : this;
  }

  private Matcher beforeMode(int offset) {
    return BEFORE_MODE.matcher(text).region(Math.max(0, offset - CONTEXT), offset);
  }

  /** Returns what a word that starts at an offset could name, the innermost first. */
  private List<Named> visible(int offset) {
    List<Named> names = new ArrayList<>();
    Matcher mode = beforeMode(offset);
    if (mode.find()) {
      return List.copyOf(modesOf(mode.group(1), offset));
    }
    for (EObject outer = innermost(offset); outer != null; outer = outer.eContainer()) {
      if (outer instanceof Mode named && Sources.namePosition(named).offset() == offset) {
        names.add(named);
      }
      for (EObject member : outer.eContents()) {
        if (member instanceof Named named && !(member instanceof Mode)) {
          names.add(named);
        }
      }
    }
    return names;
  }

  /** Returns the modes of the named automaton or, without a name, of the one around the offset. */
  private List<Mode> modesOf(@Nullable String automatonName, int offset) {
    for (Declaration declaration : read.partialModel().getDeclarations()) {
      if (declaration instanceof Automaton automaton
          && (automatonName == null
              ? covers(automaton, offset)
              : automatonName.equals(automaton.getName()))) {
        return automaton.getModes();
      }
    }
    return List.of();
  }

  private EObject innermost(int offset) {
    EObject element = read.partialModel();
    while (true) {
      Optional<EObject> inner =
          element.eContents().stream().filter(child -> covers(child, offset)).findFirst();
      if (inner.isEmpty()) {
        return element;
      }
      element = inner.get();
    }
  }

  private static boolean covers(EObject element, int offset) {
    SourcePosition position = Sources.position(element);
    return position.offset() <= offset && offset <= position.offset() + position.length();
  }
}

package org.ihdde.ui.internal.editor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ihdde.model.Automaton;
import org.ihdde.model.Builtin;
import org.ihdde.model.Declaration;
import org.ihdde.model.Import;
import org.ihdde.model.LoadResult;
import org.ihdde.model.Mode;
import org.ihdde.model.Model;
import org.ihdde.model.Models;
import org.ihdde.model.Named;
import org.ihdde.model.Part;
import org.ihdde.model.SourcePosition;
import org.ihdde.model.Sources;
import org.jspecify.annotations.Nullable;

/** A text with the model that was read from it, which answers what the editor asks at an offset. */
final class ModelText {
  /**
   * A name in the text, and the element that it stands for, which is the text's own or imported.
   */
  record Mention(int offset, int length, Named element, boolean own) {}

  /** A word that may be typed, and the element that it names, if any. */
  record Proposal(String word, @Nullable Named element) {}

  private static final String STEP =
      "[\\p{L}_][\\p{L}\\p{N}_]*+(?:\\[(?:[^\\[\\]]|\\[[^\\[\\]]*+\\])*+\\])?\\.";

  /** What makes the next word a member: parts and an automaton with their dots, or 'goto'. */
  private static final Pattern QUALIFIER = Pattern.compile("(?:((?:" + STEP + ")++)|\\bgoto\\s+)$");

  private static final Pattern BEFORE_TYPE = Pattern.compile("\\bpart\\s+[^=\\n]+=\\s*$");
  private static final Pattern PART_BLOCK =
      Pattern.compile("\\bpart\\s+[^=\\n]+=\\s*([\\p{L}\\p{N}_]+)[^{}\\n]*\\{([^}]*)$");

  /** Where a binding starts: after the brace, a semicolon or a line end. */
  private static final Pattern STARTS_BINDING = Pattern.compile("(?:^|[{;\\n])\\s*$");

  private static final Pattern ASSIGNS =
      Pattern.compile("[\\p{L}\\p{N}_.]*+(?:\\[[^\\]]*+\\][\\p{L}\\p{N}_.]*+)*+\\s*:=");
  private static final List<String> SOFT_KEYWORDS =
      List.of(
          "after",
          "algebraic",
          "bound",
          "cancellable",
          "equation",
          "held",
          "import",
          "initially",
          "integer",
          "integral",
          "part",
          "priority",
          "smooth",
          "table");
  private static final int BLOCK_CONTEXT = 4000;
  private static final int CONTEXT = 200;

  private final String text;
  private final String file;
  private final LoadResult read;

  ModelText(String text) {
    this(text, "editor.ihdde");
  }

  /** Takes the file that holds the text, from which its imports and tables are found. */
  ModelText(String text, String file) {
    this.text = text;
    this.file = file;
    this.read = Models.parse(text, file);
  }

  LoadResult read() {
    return read;
  }

  Optional<Mention> mentionAt(int offset) {
    for (Lexeme word : Lexeme.within(text, offset - 1, offset + 1)) {
      if (word.isWord()) {
        String name = text.substring(word.start(), word.end());
        return visible(word.start(), false).stream()
            .filter(element -> name.equals(element.getName()))
            .findFirst()
            .map(
                element ->
                    new Mention(
                        word.start(),
                        name.length(),
                        element,
                        EcoreUtil.isAncestor(read.partialModel(), element)));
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
    for (Named element : finished(start, offset).visible(start, true)) {
      all.putIfAbsent(element.getName(), new Proposal(element.getName(), element));
    }
    if (!beforeMode(start).find()
        && !before(BEFORE_TYPE, start, CONTEXT).find()
        && boundType(start, true) == null) {
      Stream.of(
              Stream.of("t", "pi"),
              Builtin.VALUES.stream().map(Builtin::getName),
              Models.keywords().stream().sorted(),
              SOFT_KEYWORDS.stream())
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
    boolean unfinished = mode.find() && mode.group(1) == null && modesAround(offset).isEmpty();
    boolean hasGuard = text.substring(offset).stripLeading().matches("(?s)(when|after)\\b.*");
    return unfinished
        ? new ModelText(
            text.substring(0, wordStart)
                + (hasGuard ? "m " : "m when true ")
                + text.substring(offset),
            file)
        : this;
  }

  private Matcher beforeMode(int offset) {
    return before(QUALIFIER, offset, CONTEXT);
  }

  private Matcher before(Pattern pattern, int offset, int reach) {
    return pattern.matcher(text).region(Math.max(0, offset - reach), offset);
  }

  /** Returns what a word that starts at an offset could name, the innermost first. */
  private List<Named> visible(int offset, boolean typing) {
    Matcher qualifier = beforeMode(offset);
    boolean qualified = qualifier.find();
    if (qualified && qualifier.group(1) == null) {
      return List.copyOf(modesAround(offset));
    }
    Model type = boundType(qualified ? qualifier.start() : offset, typing);
    if (qualified) {
      String path = qualifier.group(1).replaceAll("\\[(?:[^\\[\\]]|\\[[^\\[\\]]*\\])*\\]|\\.$", "");
      Declaration owner = Models.find(type == null ? read.partialModel() : type, path).orElse(null);
      return members(
          owner instanceof Part part ? part.getType() : owner instanceof Automaton ? owner : null);
    } else if (type != null) {
      return members(type);
    } else if (before(BEFORE_TYPE, offset, CONTEXT).find()) {
      return List.copyOf(imported());
    }
    List<Named> names = new ArrayList<>();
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

  private static List<Named> members(@Nullable EObject owner) {
    return owner == null
        ? List.of()
        : owner.eContents().stream()
            .filter(Named.class::isInstance)
            .map(Named.class::cast)
            .toList();
  }

  private List<Model> imported() {
    return read.partialModel().getDeclarations().stream()
        .map(declaration -> declaration instanceof Import line ? line.getModel() : null)
        .filter(Objects::nonNull)
        .toList();
  }

  /** Returns the model of a part, if the target of one of its bindings starts at an offset. */
  private @Nullable Model boundType(int offset, boolean typing) {
    Matcher block = before(PART_BLOCK, offset, BLOCK_CONTEXT);
    boolean target =
        block.find()
            && (ASSIGNS.matcher(text).region(offset, text.length()).lookingAt()
                || (typing && STARTS_BINDING.matcher(block.group(2)).find()));
    return target
        ? imported().stream()
            .filter(type -> type.getName().equals(block.group(1)))
            .findFirst()
            .orElse(null)
        : null;
  }

  private List<Mode> modesAround(int offset) {
    for (Declaration declaration : read.partialModel().getDeclarations()) {
      if (declaration instanceof Automaton automaton && covers(automaton, offset)) {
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

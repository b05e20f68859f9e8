package org.ihdde.ui.internal.text;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.model.Algebraic;
import org.ihdde.model.Automaton;
import org.ihdde.model.Builtin;
import org.ihdde.model.Constant;
import org.ihdde.model.Discrete;
import org.ihdde.model.Function;
import org.ihdde.model.Input;
import org.ihdde.model.Let;
import org.ihdde.model.Mode;
import org.ihdde.model.Model;
import org.ihdde.model.Named;
import org.ihdde.model.Output;
import org.ihdde.model.Parameter;
import org.ihdde.model.Part;
import org.ihdde.model.State;
import org.ihdde.model.Table;
import org.ihdde.model.Variable;
import org.jspecify.annotations.Nullable;

/** Finds the words that fit a place in a text. */
public final class Proposals {
  /**
   * A word that may be typed.
   *
   * @param kind such as "parameter" or "index"; empty for a word of the language
   */
  public record Proposal(String word, String kind, @Nullable Named element) {}

  private static final String EVENTS = "when at every";
  private static final String TOP_LEVEL =
      String.join(" ", Place.VARIABLES)
          + " function table history equation bound automaton for import part time memory"
          + (" estimate noise constraint experiment " + EVENTS);
  private static final List<String> NAMING =
      Place.words(
          "model function automaton mode experiment import part table held smooth for integer");
  private static final List<String> FIXED =
      Place.words(
          "parameter state discrete input disturbance algebraic time memory at every table bound"
              + " estimate function history");
  private static final List<String> WHEN_OPTIONS =
      Place.words("after priority initially cancellable");
  private static final String STEP =
      "[\\p{L}_][\\p{L}\\p{N}_]*+(?:\\[(?:[^\\[\\]]|\\[[^\\[\\]]*+\\])*+\\])?\\.";

  /** The parts and the automaton, with their dots, that make the next word a member. */
  private static final Pattern QUALIFIER = Pattern.compile("(?:" + STEP + ")++$");

  private static final int LONGEST_QUALIFIER = 200;

  private final ModelText text;
  private final int start;
  private final String typed;
  private final String qualifier;
  private final Place place;
  private final Map<String, Proposal> found = new LinkedHashMap<>();

  /** Prepares for the word that ends at an offset. */
  public Proposals(ModelText text, int offset) {
    this.text = text;
    List<Lexeme> all = Lexeme.all(text.text());
    Lexeme touched =
        all.stream()
            .filter(lexeme -> lexeme.start() < offset && offset <= lexeme.end())
            .findFirst()
            .orElse(new Lexeme(Lexeme.Kind.SIGN, offset, ""));
    start = touched.isWord() ? touched.start() : offset;
    typed = text.text().substring(start, offset);
    Matcher dotted =
        QUALIFIER.matcher(text.text()).region(Math.max(0, start - LONGEST_QUALIFIER), start);
    qualifier = dotted.find() ? dotted.group() : "";
    place = new Place(Lexeme.withoutComments(all), start - qualifier.length());
    if (touched.isWord() || touched.kind() == Lexeme.Kind.SIGN) {
      collect();
    }
  }

  /** Returns where the word starts that a proposal replaces. */
  public int start() {
    return start;
  }

  /** Returns the names that fit, the innermost first, and then the words of the language. */
  public List<Proposal> all() {
    return found.values().stream()
        .filter(each -> each.word().regionMatches(true, 0, typed, 0, typed.length()))
        .sorted(Comparator.comparing(each -> each.kind().isEmpty()))
        .toList();
  }

  private void collect() {
    String keyword = place.keyword();
    String previous = place.previous();
    boolean first = place.entry().size() == 1 || (previous.equals(",") && !place.isInBrackets());
    if (place.entry().isEmpty()) {
      entries();
    } else if (place.followsOperand()) {
      continuations();
    } else if (previous.equals("goto")) {
      place.modes().forEach(mode -> found.put(mode, new Proposal(mode, "mode", null)));
    } else if (keyword.equals("part") && previous.equals("=")) {
      text.imported().forEach(type -> add(type.getName(), type));
    } else if (first && keyword.equals("estimate")) {
      names(text.model(), Parameter.class, State.class, Discrete.class, Input.class);
    } else if (first && keyword.equals("bound")) {
      names(text.model(), State.class);
    } else if (first && keyword.equals("history")) {
      names(text.model(), State.class, Discrete.class, Input.class, Algebraic.class);
    } else if (keyword.equals("noise") && !place.has("=") && !place.isInIndices()) {
      names(text.model(), State.class, Discrete.class, Output.class, Algebraic.class);
      words(first ? "log" : "");
    } else if (isNewWord()) {
      words(previous.equals("input") ? "integer" : previous.equals("table") ? "held smooth" : "");
    } else {
      operands();
    }
  }

  /** Returns whether the word will be a new name or a unit, which nothing can foresee. */
  private boolean isNewWord() {
    String keyword = place.keyword();
    if (!Place.VARIABLES.contains(keyword) && !NAMING.contains(keyword)) {
      return isNewIndex();
    }
    if (place.has("=") || place.has("in")) {
      return isNewIndex();
    }
    // Before its value, a declaration has expressions only in the ranges of its indices.
    return place.entry().stream().noneMatch(lexeme -> lexeme.is("in"))
        || !place.isInBrackets()
        || (place.isInIndices() && place.previous().equals(","));
  }

  private boolean isNewIndex() {
    return place.innermost().isEmpty() && List.of("sum", "integral").contains(place.called());
  }

  private void entries() {
    switch (place.block()) {
      case "" -> {
        names(text.model(), element -> element instanceof State && text.declares(element), false);
        words(place.isInLoop() ? "history equation bound for " + EVENTS : TOP_LEVEL);
        words(text.model().getName() == null ? "model" : "");
      }
      case "automaton" -> words("mode");
      case "mode" -> {
        names(text.model(), element -> element instanceof State && text.declares(element), false);
        words(place.isInLoop() ? "for" : "goto for");
      }
      case "part" -> {
        for (Model type : text.imported()) {
          if (type.getName().equals(place.partType())) {
            names(type, element -> element instanceof Variable && !(element instanceof Let), true);
          }
        }
        words("for");
      }
      case "experiment" -> {
        names(text.model(), Parameter.class, State.class, Discrete.class, Input.class);
        words("estimate");
      }
      default -> {
        names(text.model(), State.class, Discrete.class);
        words("stop for");
      }
    }
  }

  /** After an operand come the words that go on with the entry, or the start of the next one. */
  private void continuations() {
    List<Lexeme> inner = place.innermost();
    long ifs = count(inner, "if");
    long thens = count(inner, "then");
    String keyword = place.keyword();
    Lexeme last = place.entry().get(place.entry().size() - 1);
    boolean sameLine = text.text().substring(last.end(), start).chars().noneMatch(c -> c == '\n');
    if (keyword.equals("goto") && place.entry().size() == 2) {
      words("when after");
    } else if ((inner.size() == 1 && declaresIndex())
        || (keyword.equals("for") && inner.size() == 2)) {
      words("in");
    } else if (ifs > count(inner, "else")) {
      words((ifs > thens ? "then" : "else") + " and or");
    } else if (place.isInBrackets()) {
      words(place.isInIndices() ? "" : "and or");
    } else {
      if (sameLine) {
        trailers(keyword);
      }
      if (!sameLine || !place.block().isEmpty()) {
        entries();
      }
    }
  }

  private boolean declaresIndex() {
    return place.isInIndices()
        ? !place.has("=")
            && (Place.VARIABLES.contains(place.keyword()) || place.keyword().equals("part"))
        : List.of("sum", "min", "max", "integral").contains(place.called());
  }

  private void trailers(String keyword) {
    switch (keyword) {
      case "when" -> {
        int given = -1;
        for (Lexeme lexeme : place.entry()) {
          if (lexeme.kind() == Lexeme.Kind.KEYWORD) {
            given = Math.max(given, WHEN_OPTIONS.indexOf(lexeme.text()));
          }
        }
        words(given < 0 ? "and or" : "");
        words(String.join(" ", WHEN_OPTIONS.subList(given + 1, WHEN_OPTIONS.size())));
      }
      case "every" -> words(place.has("from") ? "" : "from");
      case "parameter", "state", "disturbance", "estimate" -> words(place.has("in") ? "" : "in");
      case "let", "output" -> words(place.has("=") ? "and or" : "");
      case "goto" -> words(place.has("when") ? "and or" : "");
      default -> {}
    }
  }

  private static long count(List<Lexeme> lexemes, String word) {
    return lexemes.stream().filter(lexeme -> lexeme.is(word)).count();
  }

  private void operands() {
    String keyword = place.keyword();
    boolean constant = keyword.equals("constant") || keyword.equals("for") || place.isInIndices();
    boolean fixed = constant || FIXED.contains(keyword) || place.block().equals("experiment");
    if (qualifier.isEmpty()) {
      place.locals().forEach((name, kind) -> found.put(name, new Proposal(name, kind, null)));
    }
    if (constant) {
      names(text.model(), Constant.class, Function.class);
    } else if (fixed) {
      names(text.model(), Constant.class, Parameter.class, Function.class, Table.class);
    } else {
      names(text.model(), Variable.class, Function.class, Table.class, Automaton.class, Mode.class);
    }
    words(!fixed || (!constant && keyword.equals("history")) ? "t" : "");
    words("pi");
    for (Builtin function : Builtin.VALUES) {
      if (function != Builtin.LATCHED || place.block().equals("when")) {
        words(function.getName());
      }
    }
    words(fixed ? "if not true false sum" : "if not true false sum integral");
  }

  private void names(Model within, Class<?>... kinds) {
    names(within, element -> Stream.of(kinds).anyMatch(kind -> kind.isInstance(element)), true);
  }

  /** Adds the fitting members of what the qualifier names, and the parts that may hold more. */
  private void names(Model within, Predicate<Named> fits, boolean withParts) {
    String path = qualifier.replaceAll("\\[(?:[^\\[\\]]|\\[[^\\[\\]]*\\])*\\]", "");
    EObject owner = within;
    String prefix = "";
    for (String step : path.isEmpty() ? new String[0] : path.split("\\.", 0)) {
      Named member = prefix.isEmpty() ? member(owner, step) : null;
      if (member instanceof Part part && part.getType() != null) {
        owner = part.getType();
      } else if (member instanceof Automaton) {
        owner = member;
      } else {
        // The name of a variable may have dots of its own.
        prefix += step + ".";
      }
    }
    for (EObject member : owner.eContents()) {
      if (member instanceof Named named
          && named.getName().startsWith(prefix)
          && (fits.test(named) || (withParts && named instanceof Part))) {
        add(named.getName().substring(prefix.length()), named);
      }
    }
  }

  private static @Nullable Named member(EObject owner, String name) {
    for (EObject member : owner.eContents()) {
      if (member instanceof Named named && name.equals(named.getName())) {
        return named;
      }
    }
    return null;
  }

  private void add(String word, Named element) {
    found.putIfAbsent(word, new Proposal(word, Wording.kind(element), element));
  }

  private void words(String spaced) {
    if (qualifier.isEmpty() && !spaced.isEmpty()) {
      Place.words(spaced).forEach(word -> found.putIfAbsent(word, new Proposal(word, "", null)));
    }
  }
}

package org.ihdde.model.internal.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.ihdde.model.Automaton;
import org.ihdde.model.Builtin;
import org.ihdde.model.Function;
import org.ihdde.model.Import;
import org.ihdde.model.Mode;
import org.ihdde.model.Model;
import org.ihdde.model.Named;
import org.ihdde.model.Part;
import org.ihdde.model.Spelling;
import org.ihdde.model.Symbol;
import org.ihdde.model.Table;
import org.ihdde.model.internal.source.Limits;
import org.ihdde.model.internal.source.Names;
import org.ihdde.model.internal.source.Problems;
import org.ihdde.model.internal.source.Scope;
import org.jspecify.annotations.Nullable;

/** Finds what written names stand for, and says so if they stand for nothing suitable. */
final class Linker {
  private final Tokens tokens;
  private final Problems problems;
  private final Set<String> skipped;
  private final Map<Model, Scope> scopes = new HashMap<>();

  Linker(Tokens tokens, Problems problems, Set<String> skipped) {
    this.tokens = tokens;
    this.problems = problems;
    this.skipped = skipped;
  }

  static String name(TerminalNode word) {
    return Names.composed(word.getText());
  }

  /** Returns the names that the model of a part declares. */
  Scope within(@Nullable Model type) {
    return type == null ? Scope.UNKNOWN : scopes.computeIfAbsent(type, Scope::ofPart);
  }

  /** Returns the part that a word before a dot stands for. */
  Optional<Part> part(TerminalNode word, TerminalNode next, Scope scope) {
    Named found = scope.find(name(word));
    if (found instanceof Part part) {
      return Optional.of(part);
    }
    if (found instanceof Automaton) {
      error(word, Names.is(found) + ", whose mode can only be tested here");
    } else if (found != null) {
      error(word, Names.is(found) + ", not an automaton or a part");
    } else if (Builtin.get(name(next)) != null || name(next).equals("pi")) {
      error(word, "write '" + name(next) + "' without a prefix");
    } else {
      unknown(word, "automaton or part", scope, List.of());
    }
    return Optional.empty();
  }

  /** Returns the imported model of a name. */
  Optional<Model> type(Token word, List<Import> imports) {
    String name = Names.composed(word.getText());
    List<String> known = new ArrayList<>();
    for (Import line : imports) {
      if (line.getModel() != null && name.equals(line.getModel().getName())) {
        return Optional.of(line.getModel());
      } else if (line.getModel() != null) {
        known.add(line.getModel().getName());
      }
    }
    // An import that has failed has its own message.
    if (known.size() == imports.size() && !skipped.contains("import")) {
      String advice = Spelling.suggestion(name, known);
      error(
          word,
          "unknown model '"
              + name
              + "'"
              + (advice.isEmpty() ? "; import the file that holds it" : advice));
    }
    return Optional.empty();
  }

  Optional<Symbol> symbol(TerminalNode word, Scope scope) {
    String name = name(word);
    Named found = scope.find(name);
    if (found instanceof Symbol symbol) {
      return Optional.of(symbol);
    }
    if (found instanceof Automaton automaton && !automaton.getModes().isEmpty()) {
      String test = name + "." + automaton.getModes().get(0).getName();
      error(word, Names.is(found) + "; ask for its mode, as in " + test);
    } else if (found instanceof Part) {
      error(word, Names.is(found) + "; name one of its variables, as in " + name + ".x");
    } else if (found != null) {
      String call =
          found instanceof Function || found instanceof Table
              ? "; call it, as in " + name + "(x)"
              : "";
      error(word, Names.is(found) + ", not a variable" + call);
    } else if (scope.isInPart()) {
      unknown(word, "name", scope, List.of());
    } else if (Builtin.get(name) != null && !skipped.contains(name)) {
      error(word, "'" + name + "' is a built-in function; call it, as in " + name + "(x)");
    } else if (name.equals("t") || name.equals("pi")) {
      error(word, "'" + name + "' is built in, and is not a variable of the model");
    } else {
      unknown(word, "name", scope, List.of("t", "pi", "true", "false"));
    }
    return Optional.empty();
  }

  /** Reports a name that is followed by arguments but is not declared. */
  void unknownFunction(TerminalNode word, Scope scope) {
    String name = name(word);
    if (name.equals("t") || name.equals("pi")) {
      error(word, "'" + name + "' is not a function; for a product write " + name + " * (...)");
      return;
    }
    unknown(word, "name", scope, Builtin.VALUES.stream().map(Builtin::getName).toList());
  }

  Optional<Mode> mode(TerminalNode word, Scope modes) {
    if (modes.find(name(word)) instanceof Mode mode) {
      return Optional.of(mode);
    }
    unknown(word, "mode", modes, List.of());
    return Optional.empty();
  }

  void error(TerminalNode word, String message) {
    error(word.getSymbol(), message);
  }

  void error(Token token, String message) {
    if (!problems.isFull()) {
      problems.error(tokens.position(token), message);
    }
  }

  private void unknown(TerminalNode word, String kind, Scope scope, List<String> builtIn) {
    String name = name(word);
    if (skipped.contains(name) || scope.equals(Scope.UNKNOWN)) {
      return;
    }
    String advice = scope.isInPart() ? null : habit(name);
    if (advice == null && problems.count() < Limits.SUGGESTIONS) {
      List<String> candidates = scope.names();
      candidates.addAll(builtIn);
      advice = Spelling.suggestion(name, candidates);
    }
    error(
        word,
        "unknown "
            + kind
            + " '"
            + name
            + "'"
            + scope.where()
            + Objects.requireNonNullElse(advice, ""));
  }

  /** Returns our form of what other languages call by this name. */
  private static @Nullable String habit(String name) {
    String form =
        switch (name) {
          case "e" -> "exp(x) for e^x";
          case "pow", "power" -> "a^b";
          case "der", "diff" -> "x'(t - tau) for a derivative in the past";
          case "delay", "lag" -> "x(t - tau) for a value in the past";
          case "pre" -> "x itself: the right sides of an event read the values from before it";
          case "arcsin", "arccos", "arctan" -> "a" + name.substring(3);
          case "sgn", "signum" -> "sign";
          case "fabs" -> "abs";
          case "log2" -> "log(x) / log(2)";
          case "round" -> "floor(x + 0.5)";
          case "heaviside", "Heaviside", "step" -> "(if x > 0 then 1 else 0)";
          case "integral", "integrate", "int", "quad" -> "integral(s in t - 1 .. t: x(s))";
          case "ifelse" -> "if c then a else b";
          default -> null;
        };
    return form == null ? null : "; declare it, or write " + form;
  }
}

package org.ihdde.services.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.ihdde.model.Constant;
import org.ihdde.model.Declaration;
import org.ihdde.model.Disturbance;
import org.ihdde.model.Input;
import org.ihdde.model.Let;
import org.ihdde.model.Model;
import org.ihdde.model.Models;
import org.ihdde.model.Named;
import org.ihdde.model.Part;
import org.ihdde.model.Reference;
import org.ihdde.model.Sources;
import org.ihdde.model.Spelling;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Variable;
import org.ihdde.solver.Variable.Kind;

/** Finds the variables that a user means by a name, or says why there are none. */
final class Names {
  /** What is to be done with a variable. */
  enum Use {
    FIND("find"),
    SET("set"),
    VARY("vary"),
    TUNE("tune"),
    ESTIMATE("estimate"),
    DIFFERENTIATE_BY("differentiate by"),
    DIFFERENTIATE("differentiate"),
    MEASURE("measure"),
    REPORT("report");

    private final String verb;

    Use(String verb) {
      this.verb = verb;
    }

    boolean sets() {
      return this == SET || this == VARY || this == ESTIMATE || this == DIFFERENTIATE_BY;
    }

    boolean allows(Variable variable) {
      Kind kind = variable.kind();
      return switch (this) {
        case SET, VARY -> kind != Kind.OUTPUT && kind != Kind.AUTOMATON;
        case ESTIMATE, DIFFERENTIATE_BY ->
            SET.allows(variable) && !variable.logical() && !variable.integer();
        case TUNE -> kind == Kind.PARAMETER;
        case FIND -> true;
        case DIFFERENTIATE, MEASURE ->
            variable.reported() && kind != Kind.AUTOMATON && !variable.logical();
        case REPORT -> variable.reported() || kind == Kind.INPUT || kind == Kind.PARAMETER;
      };
    }
  }

  /** Ends the name of the hidden variable that holds the first guess of an algebraic one. */
  private static final String GUESS = "._guess";

  private static final String START = "_start";

  private final Problem problem;
  private final Model model;
  private final Map<String, List<Variable>> arrays = new HashMap<>();

  Names(Model model, Problem problem) {
    this.problem = problem;
    this.model = model;
    for (Variable variable : problem.variables()) {
      // The elements of cell[1].x, and those of cell.x, which are in all the cells.
      String name = variable.name();
      String own = name.endsWith("]") ? name.substring(0, name.lastIndexOf('[')) : name;
      for (String array : new LinkedHashSet<>(List.of(own, withoutIndex(name)))) {
        if (!array.equals(name)) {
          arrays.computeIfAbsent(array, key -> new ArrayList<>()).add(variable);
        }
      }
    }
  }

  /** Returns the variable of this name, or the elements of the array. */
  List<Variable> select(String written, Use use) {
    String name = written.replace(" ", "");
    int position = problem.indexOf(name);
    List<Variable> found =
        position >= 0 ? List.of(problem.variables().get(position)) : arrays.get(name);
    if (found != null
        && !use.allows(found.get(0))
        && problem.indexOf(found.get(0).name() + GUESS) >= 0) {
      // To set an algebraic variable is to set its first guess.
      found =
          found.stream()
              .map(each -> problem.variables().get(problem.indexOf(each.name() + GUESS)))
              .toList();
    }
    if (position >= 0
        && use.sets()
        && problem.indexOf(name + START) >= 0
        && startsFromItsName(name)) {
      return List.of(problem.variables().get(problem.indexOf(name + START)));
    }
    if (found != null && use.allows(found.get(0))) {
      return found;
    }
    String reason = found == null ? whyMissing(name, use) : "it is " + role(found.get(0));
    throw new IllegalArgumentException("cannot " + use.verb + " `" + written + "`: " + reason);
  }

  /** In SBML, other start values follow a variable's. They read it from this parameter. */
  private boolean startsFromItsName(String name) {
    return Models.isSbml(Sources.position(model).file())
        && Models.find(model, name).orElse(null) instanceof org.ihdde.model.Variable variable
        && !(variable instanceof Let)
        && variable.getValue() instanceof Reference start
        && start.getSymbol().getName().equals(name + START);
  }

  /** Returns the names of all parameters, without indices. */
  List<String> parameters() {
    return of(ofKind(problem, Kind.PARAMETER)).stream()
        .map(Names::withoutIndex)
        .distinct()
        .toList();
  }

  /** Returns what the names select, each variable once. */
  List<Variable> select(List<String> names, Use use) {
    Set<Variable> selected = new LinkedHashSet<>();
    for (String name : names) {
      selected.addAll(select(name, use));
    }
    return List.copyOf(selected);
  }

  /** Gives an array's value to each of its elements that has none of its own. */
  <T> Map<String, T> spread(Map<String, T> values, Use use) {
    Map<String, T> spread = new LinkedHashMap<>();
    Map<String, Long> indices = new HashMap<>();
    for (Map.Entry<String, T> entry : values.entrySet()) {
      long own = entry.getKey().chars().filter(c -> c == '[').count();
      for (Variable variable : select(entry.getKey(), use)) {
        if (own >= indices.getOrDefault(variable.name(), 0L)) {
          indices.put(variable.name(), own);
          spread.put(variable.name(), entry.getValue());
        }
      }
    }
    return spread;
  }

  private String whyMissing(String name, Use use) {
    String base = withoutIndex(name);
    List<Variable> elements = arrays.get(base);
    if (elements != null) {
      return "the elements are %s to %s"
          .formatted(elements.get(0).name(), elements.get(elements.size() - 1).name());
    }
    if (problem.indexOf(base) >= 0) {
      return "`" + base + "` is not an array";
    }
    Declaration declaration = Models.find(model, base).orElse(null);
    if (declaration instanceof Part) {
      return "it is a part; name one of its variables, after a dot";
    }
    if (declaration instanceof Input) {
      return "it is bound by its part; name an output that shows it, or what it is bound to";
    }
    if (declaration instanceof Constant) {
      return "it is a constant, which is fixed at compilation; declare it as a parameter";
    }
    if (declaration instanceof Disturbance) {
      return "it is a disturbance, which this run takes at its midpoint; declare it as an input";
    }
    if (declaration instanceof Let) {
      boolean read = use == Use.REPORT || use == Use.DIFFERENTIATE || use == Use.MEASURE;
      return "it is a `let`; declare it as " + (read ? "an output" : "a parameter");
    }
    return declaration == null
        ? "the model has no such name" + hint(base, candidates(base))
        : "it is not a parameter or a variable of the solution";
  }

  /** Returns the names that are declared beside a misspelt one, and those of the results. */
  private Set<String> candidates(String name) {
    String prefix = name.substring(0, name.lastIndexOf('.') + 1);
    Model within =
        Models.find(model, prefix.replaceFirst("\\.$", "")).orElse(null) instanceof Part part
            ? part.getType()
            : model;
    Set<String> names = new LinkedHashSet<>();
    for (Declaration declaration : within.getDeclarations()) {
      if (declaration instanceof Named named) {
        names.add((within.equals(model) ? "" : prefix) + named.getName());
      }
    }
    problem.variables().forEach(variable -> names.add(withoutIndex(variable.name())));
    return names;
  }

  static String role(Variable variable) {
    if (variable.logical()) {
      return "true or false";
    }
    if (variable.integer()) {
      return "a whole number";
    }
    String kind = variable.kind().name().toLowerCase(Locale.ROOT);
    return ("aeiou".indexOf(kind.charAt(0)) >= 0 ? "an " : "a ") + kind;
  }

  /** Returns the end of a message that offers the nearest name, or an empty string. */
  static String hint(String name, Collection<String> candidates) {
    return Spelling.nearest(name, candidates)
        .map(near -> "; did you mean `" + near + "`?")
        .orElse("");
  }

  static String withoutIndex(String name) {
    return name.indexOf('[') < 0 ? name : name.replaceAll("\\[[^\\]]*\\]?", "");
  }

  static List<String> of(List<Variable> variables) {
    return variables.stream().map(Variable::name).toList();
  }

  static List<Variable> ofKind(Problem problem, Kind kind) {
    return problem.variables().stream().filter(variable -> variable.kind() == kind).toList();
  }

  /** Returns where a name stands in a result. */
  static int positionIn(List<Variable> variables, String name) {
    List<String> names = of(variables);
    if (!names.contains(name)) {
      throw new IllegalArgumentException("`" + name + "` is not in the result" + hint(name, names));
    }
    return names.indexOf(name);
  }

  static int[] positions(Problem problem, List<Variable> variables) {
    return variables.stream().mapToInt(variable -> problem.indexOf(variable.name())).toArray();
  }
}

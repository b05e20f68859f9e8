package org.ihdde.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ihdde.compiler.Summary;
import org.ihdde.compiler.Summary.Dependence;
import org.ihdde.io.Decimals;
import org.ihdde.model.InvalidModelException;
import org.ihdde.model.LoadResult;
import org.ihdde.model.Model;
import org.ihdde.model.ModelProblem;
import org.ihdde.model.Sources;
import org.ihdde.services.CheckService.Contents;
import org.ihdde.services.Services;
import org.ihdde.solver.Origin;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Variable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = {
      "List every problem in a model, or sum up what is in it.",
      "The summary has the class of the problem, its variables, and the delays, switches and events"
          + " that the compiler found."
    },
    footer = "%nExample: ihdde check examples/epidemic.ihdde")
final class CheckCommand extends Job {
  private static final int MOST_ITEMS = 8;

  private record Group(String kind, List<Origin> places) {}

  @Mixin ModelOptions source = new ModelOptions();

  @Override
  int run(Console console, Outputs outputs) throws IOException {
    LoadResult loaded = ModelOptions.read(source.file);
    print(loaded.problems(source.stop != null), console);
    if (loaded.hasErrors()) {
      return BAD_INPUT;
    }
    Model model = loaded.model();
    try {
      Contents contents =
          Services.check().check(model, source.toRunOptions(Settings.DEFAULT, console));
      console.print("model: " + model.getName());
      print(contents, Sources.position(model).file(), console);
      return DONE;
    } catch (InvalidModelException e) {
      print(
          e.problems().stream().filter(found -> !loaded.problems().contains(found)).toList(),
          console);
      return BAD_INPUT;
    }
  }

  private static void print(List<ModelProblem> problems, Console console) throws IOException {
    for (ModelProblem problem : problems) {
      console.print(problem.toString());
    }
  }

  private static void print(Contents contents, String file, Console console) throws IOException {
    Summary summary = contents.summary();
    console.print("class: " + summary.problemClass());
    console.print(
        Double.isNaN(contents.start())
            ? "time: none, so the model can only be a part"
            : "time: "
                + Decimals.exact(contents.start())
                + " .. "
                + Decimals.exact(contents.stop()));
    for (Variable.Kind kind : Variable.Kind.values()) {
      printVariables(kind, contents.variables(), console);
    }
    printGroups(
        "delays",
        List.of(
            new Group("constant", summary.delays(Dependence.CONSTANT)),
            new Group("time-dependent", summary.delays(Dependence.TIME)),
            new Group("state-dependent", summary.delays(Dependence.STATE))),
        file,
        console);
    if (!summary.integrals().isEmpty()) {
      printGroups("integrals", List.of(new Group("", summary.integrals())), file, console);
    }
    if (!summary.algebraicEquations().isEmpty()) {
      printGroups(
          "algebraic equations",
          List.of(new Group("", summary.algebraicEquations())),
          file,
          console);
    }
    printGroups(
        "switches",
        List.of(
            new Group("time-dependent", summary.switches(Dependence.TIME)),
            new Group("state-dependent", summary.switches(Dependence.STATE))),
        file,
        console);
    printGroups(
        "events",
        List.of(
            new Group("timed", summary.timedEvents()),
            new Group("conditional", summary.conditionalEvents()),
            new Group("between modes", summary.transitions())),
        file,
        console);
  }

  private static void printVariables(Variable.Kind kind, List<Variable> variables, Console console)
      throws IOException {
    List<String> names =
        variables.stream()
            .filter(
                each -> each.kind() == kind && (each.reported() || kind != Variable.Kind.DISCRETE))
            .map(Variable::name)
            .toList();
    if (!names.isEmpty() || kind == Variable.Kind.STATE) {
      String heading =
          kind == Variable.Kind.AUTOMATON ? "automata" : kind.name().toLowerCase(Locale.ROOT) + "s";
      console.print(heading + ": " + names.size() + inBrackets(first(names)));
    }
  }

  private static void printGroups(String heading, List<Group> groups, String file, Console console)
      throws IOException {
    List<String> counts =
        groups.stream()
            .filter(group -> !group.places().isEmpty() && !group.kind().isEmpty())
            .map(group -> group.places().size() + " " + group.kind())
            .toList();
    List<Origin> places = groups.stream().flatMap(group -> group.places().stream()).toList();
    console.print(heading + ": " + places.size() + inBrackets(counts));
    Map<String, Integer> uses = new LinkedHashMap<>();
    places.forEach(place -> uses.merge(describe(place, file), 1, Integer::sum));
    for (String line : first(List.copyOf(uses.keySet()))) {
      int count = uses.getOrDefault(line, 1);
      console.print("  " + line + (count > 1 ? " (" + count + " of them)" : ""));
    }
  }

  private static String describe(Origin place, String file) {
    String other = place.file().equals(file) ? "" : place.file() + ", ";
    return (place.line() > 0 ? other + "line " + place.line() + ": " : "") + place.text();
  }

  private static String inBrackets(List<String> items) {
    return items.isEmpty() ? "" : " (" + String.join(", ", items) + ")";
  }

  private static List<String> first(List<String> items) {
    if (items.size() <= MOST_ITEMS + 1) {
      return items;
    }
    List<String> first = new ArrayList<>(items.subList(0, MOST_ITEMS));
    first.add("and " + (items.size() - MOST_ITEMS) + " more");
    return first;
  }
}

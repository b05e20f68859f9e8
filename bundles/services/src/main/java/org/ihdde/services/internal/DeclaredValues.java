package org.ihdde.services.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ihdde.compiler.Compilation;
import org.ihdde.io.Decimals;
import org.ihdde.model.Action;
import org.ihdde.model.Assignment;
import org.ihdde.model.Declaration;
import org.ihdde.model.Expression;
import org.ihdde.model.IhddeFactory;
import org.ihdde.model.IhddePackage;
import org.ihdde.model.Input;
import org.ihdde.model.InvalidModelException;
import org.ihdde.model.Model;
import org.ihdde.model.Models;
import org.ihdde.model.Part;
import org.ihdde.model.Reference;
import org.ihdde.model.Variable;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.jspecify.annotations.Nullable;

/**
 * Saves a model with other values in its declarations. It changes the model itself and then puts
 * everything back, since a copy would have lost the comments and the layout of its text.
 */
final class DeclaredValues {
  private static final Pattern PART = Pattern.compile("([^.\\[]+)(?:\\[([^\\]]*)\\])?\\.(.+)");
  private static final Pattern ELEMENT = Pattern.compile("(.+?)\\[([^\\]]*)\\]");

  private final Model model;
  private final Setup setup;
  private final Deque<Runnable> undo = new ArrayDeque<>();

  /**
   * What is written in one place: a variable of the model, or a binding of one of its parts.
   *
   * @param binding the name within the part; empty for a variable
   */
  private record Place(String declaration, String binding) {}

  /** A value, and the indices that tell it from the others in its place. */
  private record Entry(Place place, List<String> indices, double value) {}

  DeclaredValues(Model model, Setup setup) {
    this.model = model;
    this.setup = setup;
  }

  /** Writes the model with some start values and parameters, and with the options' constants. */
  void save(Map<String, Double> values, Path file) throws IOException {
    Map<String, Double> all =
        Simulation.startValues(setup.problem(), setup.settings().withValues(values));
    Map<Place, List<Entry>> places = new LinkedHashMap<>();
    values.forEach((name, value) -> places.put(entry(name, value).place, new ArrayList<>()));
    for (String name : Names.of(setup.problem().variables())) {
      Entry entry = entry(name, all.getOrDefault(name, Double.NaN));
      places.getOrDefault(entry.place, new ArrayList<>()).add(entry);
    }
    Setup.constants(model, setup.options())
        .forEach(
            (name, value) -> {
              Entry entry = entry(name, value);
              if (!entry.indices.isEmpty()) {
                throw new IllegalArgumentException(
                    "cannot save the constant `" + name + "` alone; write it into the model");
              }
              places.put(entry.place, List.of(entry));
            });
    try {
      places.forEach(this::write);
      requireSame(values, file);
      Models.save(model, file);
    } finally {
      undo.forEach(Runnable::run);
    }
  }

  private Entry entry(String name, double value) {
    Matcher part = PART.matcher(name);
    if (part.matches() && Models.find(model, part.group(1)).orElse(null) instanceof Part) {
      return new Entry(new Place(part.group(1), part.group(3)), indices(part.group(2)), value);
    }
    Matcher element = ELEMENT.matcher(name);
    return element.matches()
        ? new Entry(new Place(element.group(1), ""), indices(element.group(2)), value)
        : new Entry(new Place(name, ""), List.of(), value);
  }

  private static List<String> indices(@Nullable String text) {
    return text == null ? List.of() : List.of(text.split(",", -1));
  }

  private void write(Place place, List<Entry> entries) {
    Declaration declaration = Models.find(model, place.declaration).orElseThrow();
    if (declaration instanceof Part part) {
      bind(part, place.binding, entries);
      return;
    }
    Variable variable = (Variable) declaration;
    boolean truth =
        variable instanceof Input
            && setup.names().select(place.declaration, Names.Use.FIND).get(0).logical();
    set(
        variable,
        IhddePackage.Literals.VARIABLE__VALUE,
        Models.parseExpression(list(entries, 0, truth), variable));
    set(variable, IhddePackage.Literals.VARIABLE__RANGE, null);
  }

  /** Writes a number, or lists of them to the depth of their indices. */
  private static String list(List<Entry> entries, int depth, boolean truth) {
    if (entries.get(0).indices.size() == depth) {
      double value = entries.get(0).value;
      return truth ? Boolean.toString(value != 0) : Decimals.exact(value);
    }
    return rows(entries, depth).stream()
        .map(row -> list(row, depth + 1, truth))
        .collect(Collectors.joining(", ", "[", "]"));
  }

  private static List<List<Entry>> rows(List<Entry> entries, int depth) {
    return List.copyOf(
        entries.stream()
            .collect(
                Collectors.groupingBy(
                    entry -> entry.indices.get(depth), LinkedHashMap::new, Collectors.toList()))
            .values());
  }

  private void bind(Part part, String name, List<Entry> entries) {
    Reference target = (Reference) Models.parseExpression(name, part.getType());
    Expression value = Models.parseExpression(choice(part, entries, 0), part);
    for (Action action : part.getBindings()) {
      if (action instanceof Assignment old && EcoreUtil.equals(old.getTarget(), target)) {
        set(old, IhddePackage.Literals.ASSIGNMENT__VALUE, value);
        return;
      }
    }
    Assignment binding = IhddeFactory.eINSTANCE.createAssignment();
    binding.setTarget(target);
    binding.setValue(value);
    part.getBindings().add(binding);
    undo.push(() -> part.getBindings().remove(binding));
  }

  /**
   * Picks a value by the part's indices. It halves their range, since formulas cannot nest deeply.
   */
  private static String choice(Part part, List<Entry> entries, int depth) {
    if (entries.stream().allMatch(entry -> entry.value == entries.get(0).value)) {
      return Decimals.exact(entries.get(0).value);
    }
    List<List<Entry>> rows = rows(entries, depth);
    if (rows.size() == 1) {
      return choice(part, entries, depth + 1);
    }
    Entry first = rows.get(rows.size() / 2).get(0);
    int middle = entries.indexOf(first);
    return "if %s < %s then (%s) else (%s)"
        .formatted(
            (depth == 0 ? part.getIndex() : part.getSecondIndex()).getName(),
            first.indices.get(depth),
            choice(part, entries.subList(0, middle), depth),
            choice(part, entries.subList(middle, entries.size()), depth));
  }

  private void set(EObject element, EStructuralFeature feature, @Nullable Object value) {
    Object old = element.eGet(feature);
    undo.push(() -> element.eSet(feature, old));
    element.eSet(feature, value);
  }

  /** A binding in a loop, for one, cannot be replaced for a single element. */
  private void requireSame(Map<String, Double> values, Path file) {
    String fault = "cannot write the values into " + file + ": ";
    Map<String, Double> found;
    try {
      found = Simulation.startValues(Compilation.of(model).problem(), Settings.DEFAULT);
    } catch (InvalidModelException e) {
      throw new IllegalArgumentException(fault + e.getMessage(), e);
    }
    values.forEach(
        (name, value) -> {
          if (found.getOrDefault(name, value).doubleValue() != value) {
            throw new IllegalArgumentException(
                fault + "the model sets `" + name + "` in another place too");
          }
        });
  }
}

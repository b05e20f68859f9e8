package org.ihdde.compiler.internal.lowering;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.model.Action;
import org.ihdde.model.ActionLoop;
import org.ihdde.model.Assignment;
import org.ihdde.model.Part;
import org.ihdde.model.Reference;
import org.ihdde.model.Symbol;
import org.ihdde.model.Variable;

/**
 * Gives the variables of parts what the parts around them bind. An outer binding goes before an
 * inner one, and one of an element before one of its whole array.
 */
final class Bindings {
  private record Key(Instance instance, Variable variable) {}

  private final Report report;
  private final Expressions expressions;
  private final Elements elements;
  private final ArrayValues values;

  /** For each part, its assignments and loops by the variables that they set. */
  private final Map<Part, Map<Symbol, Set<Action>>> written = new HashMap<>();

  /**
   * For a part and a variable in it at any depth, the assignments by the instance that they reach.
   */
  private final Map<Key, Map<Instance, List<Placed<Assignment>>>> unrolled = new HashMap<>();

  Bindings(Report report, Expressions expressions, Elements elements, ArrayValues values) {
    this.report = report;
    this.expressions = expressions;
    this.elements = elements;
    this.values = values;
  }

  /** Defines the elements that are bound, and returns whether there are such and no others. */
  boolean apply(Variable variable, Instance instance, Shape<Element> shape) {
    Deque<List<Placed<Assignment>>> levels = new ArrayDeque<>();
    for (Instance part = instance;
        part.declaration != null;
        part = part.declaration.context().instance()) {
      List<Placed<Assignment>> level = unroll(part, part.declaration, variable).get(instance);
      if (level != null) {
        levels.push(level);
      }
    }
    for (List<Placed<Assignment>> level : levels) {
      applyLevel(level, variable, instance, shape);
    }
    return !levels.isEmpty()
        && shape.items.stream().allMatch(element -> element.definition != null);
  }

  private void applyLevel(
      List<Placed<Assignment>> level, Variable variable, Instance instance, Shape<Element> shape) {
    Set<String> seen = new HashSet<>();
    Placed<Assignment> whole = null;
    for (Placed<Assignment> binding : level) {
      Reference target = binding.source().getTarget();
      Element element =
          target.getIndex() == null
              ? null
              : elements.pick(shape, target, instance, binding.context());
      String name = element == null ? instance.prefix + variable.getName() : element.name;
      if (!seen.add(name)) {
        report.error(binding.source(), binding.context(), "'" + name + "' is bound twice");
      } else if (target.getIndex() == null) {
        whole = binding;
      } else if (element != null && element.definition == null) {
        element.definition = new Placed<>(binding.source().getValue(), binding.context());
        element.binding = binding;
      }
    }
    if (whole != null) {
      values.give(variable, shape, new Placed<>(whole.source().getValue(), whole.context()), whole);
    }
  }

  private Map<Instance, List<Placed<Assignment>>> unroll(
      Instance part, Placed<Part> declaration, Variable variable) {
    Set<Action> actions =
        written.computeIfAbsent(declaration.source(), Bindings::byTarget).get(variable);
    if (actions == null) {
      return Map.of();
    }
    Key key = new Key(part, variable);
    Map<Instance, List<Placed<Assignment>>> found = unrolled.get(key);
    if (found == null) {
      found = new HashMap<>();
      List<Action> outermost =
          actions.stream().filter(each -> each.eContainer() instanceof Part).toList();
      collect(outermost, actions, part, declaration.context(), found);
      unrolled.put(key, found);
    }
    return found;
  }

  private void collect(
      List<Action> block,
      Set<Action> wanted,
      Instance part,
      Context context,
      Map<Instance, List<Placed<Assignment>>> found) {
    for (Action action : block) {
      if (!wanted.contains(action)) {
        continue;
      }
      if (action instanceof ActionLoop loop) {
        expressions.forEach(
            loop.getIndex(),
            context,
            inner -> collect(loop.getActions(), wanted, part, inner, found));
      } else if (action instanceof Assignment binding) {
        Instance target = elements.follow(binding.getTarget().getParts(), part, context);
        if (target != null) {
          found
              .computeIfAbsent(target, key -> new ArrayList<>())
              .add(new Placed<>(binding, context));
        }
      }
    }
  }

  /** Lists each assignment, and the loops around it. */
  private static Map<Symbol, Set<Action>> byTarget(Part part) {
    Map<Symbol, Set<Action>> actions = new HashMap<>();
    for (Iterator<EObject> all = part.eAllContents(); all.hasNext(); ) {
      if (all.next() instanceof Assignment binding) {
        Set<Action> own =
            actions.computeIfAbsent(binding.getTarget().getSymbol(), key -> new LinkedHashSet<>());
        for (EObject each = binding; each instanceof Action action; each = each.eContainer()) {
          own.add(action);
        }
      }
    }
    return actions;
  }
}

package org.ihdde.compiler.internal.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.ihdde.compiler.flat.Graph;
import org.ihdde.model.Expression;
import org.ihdde.model.Index;
import org.ihdde.model.ListLiteral;
import org.ihdde.model.Reference;
import org.ihdde.model.Variable;
import org.jspecify.annotations.Nullable;

/** Expands arrays into their elements, and finds the one that a reference means. */
final class Elements {
  /** The elements of a variable; {@code sound} unless a fault in its bounds was reported. */
  private record Array(int first, List<Element> elements, boolean sound) {}

  private final Graph graph;
  private final Report report;
  private final Budget budget;
  private final Expressions expressions;
  private final Context setup;
  private final Map<Variable, Array> arrays = new HashMap<>();

  Elements(Graph graph, Report report, Budget budget, Expressions expressions, Context setup) {
    this.graph = graph;
    this.report = report;
    this.budget = budget;
    this.expressions = expressions;
    this.setup = setup;
  }

  List<Element> of(Variable variable) {
    return array(variable).elements();
  }

  /** Returns the element, or null after reporting that there is none. */
  @Nullable Element find(Reference reference, Context context) {
    Variable variable = (Variable) reference.getSymbol();
    Array array = array(variable);
    if (variable.getIndex() == null) {
      return array.elements().get(0);
    }
    OptionalInt index = expressions.whole(reference.getIndex(), context);
    if (index.isEmpty() || !array.sound()) {
      return null;
    }
    long offset = index.getAsInt() - (long) array.first();
    int size = array.elements().size();
    if (offset >= 0 && offset < size) {
      return array.elements().get((int) offset);
    }
    String has =
        size == 0
            ? "no elements"
            : "the elements " + array.first() + " .. " + (array.first() + size - 1);
    String missing = name(variable, index.getAsInt());
    report.error(
        reference,
        context,
        "there is no '" + missing + "': '" + variable.getName() + "' has " + has);
    return null;
  }

  private Array array(Variable variable) {
    Array array = arrays.get(variable);
    if (array == null) {
      array = expand(variable);
      arrays.put(variable, array);
    }
    return array;
  }

  private Array expand(Variable variable) {
    Index index = variable.getIndex();
    if (index == null) {
      Element only = new Element(variable, variable.getName(), setup, variable.getValue());
      return new Array(0, List.of(only), true);
    }
    OptionalInt from = expressions.whole(index.getFirst(), setup);
    OptionalInt to = expressions.whole(index.getLast(), setup);
    if (from.isEmpty() || to.isEmpty()) {
      return new Array(0, List.of(), false);
    }
    int first = from.getAsInt();
    long size = Math.max(0, to.getAsInt() - (long) first + 1);
    budget.declare(size, variable, setup);
    if (variable.getValue() instanceof ListLiteral list && list.getElements().size() != size) {
      String has = "'" + variable.getName() + "' has " + size + " elements";
      report.error(list, setup, has + ", but its list has " + list.getElements().size());
    }
    List<Element> elements = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      Context context = setup.bind(index, graph.number(first + i));
      elements.add(new Element(variable, name(variable, first + i), context, value(variable, i)));
    }
    return new Array(first, elements, true);
  }

  private static @Nullable Expression value(Variable variable, int offset) {
    if (variable.getValue() instanceof ListLiteral list) {
      return offset < list.getElements().size() ? list.getElements().get(offset) : null;
    }
    return variable.getValue();
  }

  private static String name(Variable variable, int index) {
    return variable.getName() + "[" + index + "]";
  }
}

package org.ihdde.compiler.internal.lowering;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.compiler.flat.Graph;
import org.ihdde.model.Expression;
import org.ihdde.model.Index;
import org.ihdde.model.Named;
import org.ihdde.model.Part;
import org.ihdde.model.PartReference;
import org.ihdde.model.Reference;
import org.ihdde.model.Variable;
import org.jspecify.annotations.Nullable;

/** Expands arrays and parts, and finds the element that a reference means. */
final class Elements {
  private final Graph graph;
  private final Report report;
  private final Budget budget;
  private final Expressions expressions;
  private final Context setup;
  private final Bindings bindings;
  private final ArrayValues values;

  Elements(
      Graph graph,
      Report report,
      Budget budget,
      Expressions expressions,
      DataFiles files,
      Context setup) {
    this.graph = graph;
    this.report = report;
    this.budget = budget;
    this.expressions = expressions;
    this.setup = setup;
    values = new ArrayValues(report, files);
    bindings = new Bindings(report, expressions, this, values);
  }

  List<Element> of(Variable variable, Instance instance) {
    return shape(variable, instance).items;
  }

  List<Instance> of(Part part, Instance instance) {
    return shape(part, instance).items;
  }

  /** Returns the element, or null after reporting that there is none. */
  @Nullable Element find(Reference reference, Context context) {
    Instance instance = follow(reference.getParts(), context.instance(), context);
    return instance == null
        ? null
        : pick(shape((Variable) reference.getSymbol(), instance), reference, instance, context);
  }

  /** Returns the element that a reference means, or all of the array if it has no index. */
  List<Element> findAll(Reference reference, Context context) {
    if (reference.getIndex() != null) {
      Element element = find(reference, context);
      return element == null ? List.of() : List.of(element);
    }
    Instance instance = follow(reference.getParts(), context.instance(), context);
    return instance == null ? List.of() : of((Variable) reference.getSymbol(), instance);
  }

  /** Returns the part that some steps lead to, or null after reporting that there is none. */
  @Nullable Instance follow(List<PartReference> steps, Instance start, Context context) {
    Instance instance = start;
    for (int i = 0; i < steps.size() && instance != null; i++) {
      PartReference step = steps.get(i);
      String name = instance.prefix + step.getPart().getName();
      instance =
          pick(
              shape(step.getPart(), instance),
              name,
              step,
              step.getIndex(),
              step.getSecondIndex(),
              context);
    }
    return instance;
  }

  @Nullable Element pick(
      Shape<Element> shape, Reference reference, Instance instance, Context context) {
    if (reference.getIndex() == null) {
      return shape.get(0, 0);
    }
    String name = instance.prefix.concat(reference.getSymbol().getName());
    return pick(shape, name, reference, reference.getIndex(), reference.getSecondIndex(), context);
  }

  private <T> @Nullable T pick(
      Shape<T> shape,
      String name,
      EObject use,
      @Nullable Expression first,
      @Nullable Expression second,
      Context context) {
    OptionalInt row = first == null ? OptionalInt.of(0) : expressions.whole(first, context);
    OptionalInt column = second == null ? OptionalInt.of(0) : expressions.whole(second, context);
    if (row.isEmpty() || column.isEmpty() || !shape.sound) {
      return null;
    }
    T item = shape.get(row.getAsInt(), column.getAsInt());
    if (item == null) {
      String missing =
          name + "[" + row.getAsInt() + (second == null ? "" : "," + column.getAsInt()) + "]";
      report.error(
          use,
          context,
          "there is no '"
              + missing
              + "': '"
              + name
              + "' has "
              + shape.describe(row.getAsInt(), second != null));
    }
    return item;
  }

  private Shape<Element> shape(Variable variable, Instance instance) {
    Shape<Element> known = instance.variables.get(variable);
    return known != null
        ? known
        : once(instance.variables, variable, instance, () -> define(variable, instance));
  }

  private Shape<Element> define(Variable variable, Instance instance) {
    Context context = setup.in(instance);
    Shape<Element> shape =
        expand(
            variable,
            variable.getIndex(),
            variable.getSecondIndex(),
            context,
            cell -> new Element(variable, cell));
    // A part that is given other sizes must be given other values too, so a list need not fit then.
    boolean replaced = shape.sound && bindings.apply(variable, instance, shape);
    if (shape.sound && !replaced && variable.getValue() != null) {
      values.give(variable, shape, new Placed<>(variable.getValue(), context), null);
    }
    return shape;
  }

  private Shape<Instance> shape(Part part, Instance around) {
    Shape<Instance> known = around.parts.get(part);
    return known != null
        ? known
        : once(
            around.parts,
            part,
            around,
            () ->
                expand(
                    part,
                    part.getIndex(),
                    part.getSecondIndex(),
                    setup.in(around),
                    cell -> instantiate(part, cell)));
  }

  private Instance instantiate(Part part, Shape.Cell cell) {
    budget.instantiate(part, cell.context());
    String prefix = cell.context().instance().prefix + part.getName() + cell.suffix() + ".";
    return new Instance(part.getType(), prefix, new Placed<>(part, cell.context()));
  }

  private <K extends Named, T> Shape<T> once(
      Map<K, @Nullable Shape<T>> shapes, K key, Instance instance, Supplier<Shape<T>> expansion) {
    if (shapes.containsKey(key)) {
      report.error(
          key,
          setup.in(instance),
          "the size of '" + instance.prefix + key.getName() + "' depends on itself");
      Shape<T> none = new Shape<>();
      none.sound = false;
      return none;
    }
    shapes.put(key, null);
    Shape<T> shape = expansion.get();
    shapes.put(key, shape);
    return shape;
  }

  private <T> Shape<T> expand(
      EObject array,
      @Nullable Index index,
      @Nullable Index second,
      Context context,
      Function<Shape.Cell, T> item) {
    Shape<T> shape = new Shape<>();
    if (index == null) {
      shape.rows.add(new Shape.Row(0, 1, 0));
      shape.items.add(item.apply(new Shape.Cell("", context, 0, 0)));
      return shape;
    }
    Shape.Row rows = range(array, index, context, shape);
    shape.first = rows.first();
    for (int r = 0; r < rows.size(); r++) {
      int i = rows.first() + r;
      Context inRow = context.bind(index, graph.number(i));
      Shape.Row row = second == null ? new Shape.Row(0, 1, r) : range(array, second, inRow, shape);
      shape.rows.add(row);
      for (int c = 0; c < row.size(); c++) {
        int j = row.first() + c;
        shape.items.add(
            item.apply(
                second == null
                    ? new Shape.Cell("[" + i + "]", inRow, r, 0)
                    : new Shape.Cell(
                        "[" + i + "," + j + "]", inRow.bind(second, graph.number(j)), r, c)));
      }
    }
    return shape;
  }

  /** Returns the values of an index, as a row that follows the items so far. */
  private Shape.Row range(EObject array, Index index, Context context, Shape<?> shape) {
    OptionalInt from = expressions.whole(index.getFirst(), context);
    OptionalInt to = expressions.whole(index.getLast(), context);
    shape.sound &= from.isPresent() && to.isPresent();
    long size = shape.sound ? Math.max(0, to.getAsInt() - (long) from.getAsInt() + 1) : 0;
    budget.declare(size, array, context);
    return new Shape.Row(from.orElse(0), (int) size, shape.items.size());
  }
}

package org.ihdde.compiler.internal.lowering;

import java.math.BigDecimal;
import org.ihdde.model.Assignment;
import org.ihdde.model.DataFile;
import org.ihdde.model.Expression;
import org.ihdde.model.IhddeFactory;
import org.ihdde.model.ListLiteral;
import org.ihdde.model.NumberLiteral;
import org.ihdde.model.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Hands each element of an array its share of a value: a formula, an entry of a list, or of a file.
 */
final class ArrayValues {
  private final Report report;
  private final DataFiles files;

  ArrayValues(Report report, DataFiles files) {
    this.report = report;
    this.files = files;
  }

  /** Defines those elements that have no definition yet, by their declaration or by a binding. */
  void give(
      Variable variable,
      Shape<Element> shape,
      Placed<Expression> value,
      @Nullable Placed<Assignment> binding) {
    String name = "'" + variable.getName() + "'";
    boolean matrix = variable.getSecondIndex() != null;
    if (value.source() instanceof ListLiteral list
        && !fits(list, name, shape, matrix, value.context())) {
      return;
    }
    double[] numbers =
        value.source() instanceof DataFile file
            ? files.array(file, name, shape, matrix, value.context())
            : null;
    for (int i = 0; i < shape.items.size(); i++) {
      Element element = shape.items.get(i);
      if (element.definition == null
          && (numbers != null || !(value.source() instanceof DataFile))) {
        Expression share =
            numbers != null ? literal(numbers[i]) : share(value.source(), element.cell);
        element.definition =
            new Placed<>(share, binding == null ? element.context : value.context());
        element.binding = binding;
      }
    }
  }

  private boolean fits(
      ListLiteral list, String name, Shape<Element> shape, boolean matrix, Context context) {
    boolean fits =
        hasSize(
            list,
            name + " has " + shape.rows.size() + (matrix ? " rows" : " elements"),
            shape.rows.size(),
            context);
    for (int r = 0; fits && matrix && r < shape.rows.size(); r++) {
      int size = shape.rows.get(r).size();
      fits =
          hasSize(
              (ListLiteral) list.getElements().get(r),
              "this row of " + name + " has " + size + " elements",
              size,
              context);
    }
    return fits;
  }

  private boolean hasSize(ListLiteral list, String has, int size, Context context) {
    if (list.getElements().size() != size) {
      report.error(list, context, has + ", but its list has " + list.getElements().size());
    }
    return list.getElements().size() == size;
  }

  private static Expression share(Expression value, Shape.Cell cell) {
    Expression row = value instanceof ListLiteral rows ? rows.getElements().get(cell.row()) : value;
    return row instanceof ListLiteral entries ? entries.getElements().get(cell.column()) : row;
  }

  private static Expression literal(double value) {
    NumberLiteral literal = IhddeFactory.eINSTANCE.createNumberLiteral();
    literal.setValue(BigDecimal.valueOf(value));
    return literal;
  }
}

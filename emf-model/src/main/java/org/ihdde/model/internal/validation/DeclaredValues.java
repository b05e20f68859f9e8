package org.ihdde.model.internal.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ihdde.model.Binary;
import org.ihdde.model.Declaration;
import org.ihdde.model.Expression;
import org.ihdde.model.NumberLiteral;
import org.ihdde.model.Pi;
import org.ihdde.model.Reference;
import org.ihdde.model.Symbol;
import org.ihdde.model.Time;
import org.ihdde.model.Unary;
import org.ihdde.model.UnaryOperator;
import org.ihdde.model.Variable;
import org.ihdde.model.internal.source.Members;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates plain arithmetic with the declared values of constants and parameters. Whatever is not
 * plain is NaN, which no rule objects to.
 */
final class DeclaredValues {
  /** The function {@code slope * t + offset}. */
  record Line(double slope, double offset) {
    double constant() {
      return slope == 0 ? offset : Double.NaN;
    }

    Line times(double factor) {
      return new Line(slope * factor, offset * factor);
    }

    Line plus(Line other) {
      return new Line(slope + other.slope, offset + other.offset);
    }
  }

  private static final Line UNKNOWN = new Line(Double.NaN, Double.NaN);

  private final Map<Symbol, Line> known = new HashMap<>();

  /** Takes the definitions with each after those it uses. */
  DeclaredValues(List<Declaration> definitions) {
    for (Declaration definition : definitions) {
      if (definition instanceof Variable variable) {
        known.put(variable, line(variable.getValue()));
      }
    }
  }

  double number(@Nullable Expression expression) {
    return line(expression).constant();
  }

  Line line(@Nullable Expression expression) {
    if (expression instanceof NumberLiteral number) {
      return new Line(0, number.getValue().doubleValue());
    } else if (expression instanceof Pi) {
      return new Line(0, Math.PI);
    } else if (expression instanceof Time) {
      return new Line(1, 0);
    } else if (expression instanceof Reference reference) {
      // A part may be given other values than its model declares.
      return Members.parts(reference).isEmpty()
          ? known.getOrDefault(reference.getSymbol(), UNKNOWN)
          : UNKNOWN;
    } else if (expression instanceof Unary unary && unary.getOperator() == UnaryOperator.NEGATE) {
      return line(unary.getOperand()).times(-1);
    } else if (expression instanceof Binary binary) {
      Line left = line(binary.getLeft());
      Line right = line(binary.getRight());
      return switch (binary.getOperator()) {
        case ADD -> left.plus(right);
        case SUBTRACT -> left.plus(right.times(-1));
        case MULTIPLY ->
            left.slope() == 0 ? right.times(left.offset()) : left.times(right.constant());
        case DIVIDE -> new Line(left.slope() / right.constant(), left.offset() / right.constant());
        case POWER -> new Line(0, Math.pow(left.constant(), right.constant()));
        default -> UNKNOWN;
      };
    }
    return UNKNOWN;
  }
}

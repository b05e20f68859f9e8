package org.ihdde.model.internal.validation;

import java.util.HashSet;
import java.util.Set;
import org.ihdde.model.Binary;
import org.ihdde.model.BooleanLiteral;
import org.ihdde.model.Call;
import org.ihdde.model.Conditional;
import org.ihdde.model.Expression;
import org.ihdde.model.Input;
import org.ihdde.model.Let;
import org.ihdde.model.ListLiteral;
import org.ihdde.model.Reference;
import org.ihdde.model.Symbol;
import org.ihdde.model.Unary;
import org.ihdde.model.UnaryOperator;
import org.ihdde.model.internal.source.Names;
import org.ihdde.model.internal.validation.Inference.ValueType;
import org.jspecify.annotations.Nullable;

/** The type of an input, and the rules for the values that it is given. */
final class InputTypes {
  private InputTypes() {}

  /**
   * Returns whether an input is a Boolean. It goes by the form of its value alone, since in a model
   * with faults that value may in turn read inputs.
   */
  static boolean isBoolean(Input input) {
    Set<Expression> seen = new HashSet<>();
    Expression value = input.isInteger() ? null : input.getValue();
    while (value != null && seen.add(value)) {
      if (value instanceof Conditional conditional) {
        value = conditional.getWhenTrue();
      } else if (value instanceof ListLiteral list && !list.getElements().isEmpty()) {
        value = list.getElements().get(0);
      } else if (value instanceof Reference use && use.getSymbol() instanceof Let let) {
        value = let.getValue();
      } else if (value instanceof Call call && call.getFunction() != null) {
        value = call.getFunction().getBody();
      } else {
        return isTruth(value);
      }
    }
    return false;
  }

  /** Returns whether an expression is a Boolean, whatever its operands are. */
  static boolean isTruth(Expression expression) {
    return expression instanceof BooleanLiteral
        || (expression instanceof Unary unary && unary.getOperator() == UnaryOperator.NOT)
        || (expression instanceof Binary binary && !Inference.isArithmetic(binary.getOperator()));
  }

  /** Returns the type of the values that a variable takes, which is no {@code let}. */
  static ValueType of(@Nullable Symbol variable) {
    return variable instanceof Input input && isBoolean(input)
        ? ValueType.BOOLEAN
        : ValueType.NUMBER;
  }

  /** Checks a value, a binding or a history, if it is one of an integer input. */
  static void requireWhole(
      @Nullable Symbol variable, Expression value, SlotRules slots, Report report) {
    if (!(variable instanceof Input input && input.isInteger())) {
      return;
    }
    if (value instanceof ListLiteral list) {
      list.getElements().forEach(element -> requireWhole(input, element, slots, report));
    } else if (slots.isContinuous(value) || Math.abs(slots.declared(value) % 1) > 0) {
      report.error(
          value,
          Names.quoted(input)
              + " is an integer, but "
              + Report.quote(value)
              + (slots.isContinuous(value) ? " changes continuously" : " is no whole number"));
    }
  }
}

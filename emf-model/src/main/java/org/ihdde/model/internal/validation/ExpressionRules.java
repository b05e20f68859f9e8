package org.ihdde.model.internal.validation;

import java.util.List;
import org.ihdde.model.Binary;
import org.ihdde.model.BinaryOperator;
import org.ihdde.model.BooleanLiteral;
import org.ihdde.model.BuiltinCall;
import org.ihdde.model.Call;
import org.ihdde.model.Conditional;
import org.ihdde.model.Constraint;
import org.ihdde.model.Expression;
import org.ihdde.model.Function;
import org.ihdde.model.Index;
import org.ihdde.model.ListLiteral;
import org.ihdde.model.Past;
import org.ihdde.model.Reduction;
import org.ihdde.model.Reference;
import org.ihdde.model.Symbol;
import org.ihdde.model.Unary;
import org.ihdde.model.UnaryOperator;
import org.ihdde.model.Variable;
import org.ihdde.model.internal.source.Names;
import org.ihdde.model.internal.validation.Dependence.Limit;
import org.ihdde.model.internal.validation.Inference.ValueType;

/** Checks the inside of expressions: types, numbers of arguments, and indices. */
final class ExpressionRules {
  private final Report report;
  private final Inference inference;
  private final Dependence dependence;
  private final PastRules pastRules;

  ExpressionRules(Report report, Inference inference, Dependence dependence, PastRules pastRules) {
    this.report = report;
    this.inference = inference;
    this.dependence = dependence;
    this.pastRules = pastRules;
  }

  /** Checks an expression that must be of a type; {@code UNKNOWN} allows either. */
  void check(Expression expression, ValueType wanted) {
    ValueType type = typeOf(expression);
    if (wanted == ValueType.NUMBER && type == ValueType.BOOLEAN) {
      report.error(
          expression,
          Report.quote(expression)
              + " is a Boolean, but a number is needed here"
              + asNumber(expression));
    } else if (wanted == ValueType.BOOLEAN && type == ValueType.NUMBER) {
      report.error(
          expression,
          Report.quote(expression)
              + " is a number, but a Boolean is needed here; compare it, as in x > 0");
    }
    checkParts(expression);
  }

  ValueType typeOf(Expression expression) {
    return inference.of(expression).type();
  }

  void checkIndex(Index index) {
    for (Expression bound : List.of(index.getFirst(), index.getLast())) {
      check(bound, ValueType.NUMBER);
      dependence.require(bound, Limit.CONSTANTS, "the range of an index");
    }
  }

  /** Checks a reference; {@code whole} lets it name an array without picking an element. */
  void checkReference(Reference reference, boolean whole) {
    Symbol symbol = reference.getSymbol();
    boolean array = symbol instanceof Variable variable && variable.getIndex() != null;
    if (reference.getIndex() != null) {
      check(reference.getIndex(), ValueType.NUMBER);
      dependence.require(reference.getIndex(), Limit.CONSTANTS, "an index");
      if (symbol != null && !array) {
        report.error(reference, Names.is(symbol) + ", not an array");
      }
    } else if (array && !whole) {
      String name = symbol.getName();
      report.error(reference, "'" + name + "' is an array; pick an element, as in " + name + "[i]");
    }
  }

  private static String asNumber(Expression truth) {
    if (truth.eContainer() instanceof Binary outer
        && !Inference.isArithmetic(outer.getOperator())) {
      return "; write a < b and b < c for a < b < c";
    }
    return truth instanceof BooleanLiteral ? "; write 1 or 0" : "; write (if ... then 1 else 0)";
  }

  private void checkParts(Expression expression) {
    if (expression instanceof Binary binary) {
      checkBinary(binary);
    } else if (expression instanceof Reference reference) {
      checkReference(reference, false);
    } else if (expression instanceof Unary unary) {
      boolean not = unary.getOperator() == UnaryOperator.NOT;
      check(unary.getOperand(), not ? ValueType.BOOLEAN : ValueType.NUMBER);
    } else if (expression instanceof Conditional conditional) {
      check(conditional.getCondition(), ValueType.BOOLEAN);
      check(conditional.getWhenTrue(), ValueType.UNKNOWN);
      check(conditional.getWhenFalse(), typeOf(conditional.getWhenTrue()));
    } else if (expression instanceof Past past) {
      checkReference(past.getTarget(), false);
      check(past.getTime(), ValueType.NUMBER);
      pastRules.check(past);
    } else if (expression instanceof Call call) {
      checkCall(call);
    } else if (expression instanceof BuiltinCall call) {
      checkBuiltin(call);
    } else if (expression instanceof Reduction reduction) {
      checkIndex(reduction.getIndex());
      check(reduction.getBody(), ValueType.NUMBER);
    } else if (expression instanceof ListLiteral list) {
      checkList(list);
    }
  }

  private void checkBinary(Binary binary) {
    Expression left = binary.getLeft();
    Expression right = binary.getRight();
    switch (binary.getOperator()) {
      case AND, OR -> {
        check(left, ValueType.BOOLEAN);
        check(right, ValueType.BOOLEAN);
      }
      case EQUAL, NOT_EQUAL -> {
        check(left, ValueType.UNKNOWN);
        check(right, typeOf(left));
        if (!(binary.eContainer() instanceof Constraint)) {
          String sign = binary.getOperator() == BinaryOperator.EQUAL ? "'=='" : "'!='";
          dependence.require(left, Limit.STEPS, sign);
          dependence.require(right, Limit.STEPS, sign);
        }
      }
      default -> {
        check(left, ValueType.NUMBER);
        check(right, ValueType.NUMBER);
      }
    }
  }

  private void checkCall(Call call) {
    Function function = call.getFunction();
    List<Expression> values = call.getArguments();
    for (Expression value : values) {
      check(value, function == null ? ValueType.UNKNOWN : ValueType.NUMBER);
    }
    if (function != null
        && hasArguments(call, function.getName(), values, function.getArguments().size())) {
      for (int i = 0; i < values.size(); i++) {
        dependence.pass(values.get(i), function.getArguments().get(i));
      }
    }
  }

  private void checkBuiltin(BuiltinCall call) {
    List<Expression> values = call.getArguments();
    for (Expression value : values) {
      check(value, ValueType.NUMBER);
    }
    String name = call.getFunction().getName();
    switch (call.getFunction()) {
      case MIN, MAX -> {
        if (values.size() < 2) {
          report.error(
              call,
              "'"
                  + name
                  + "' takes two or more arguments, or a range: "
                  + name
                  + "(i in 1 .. N: x[i])");
        }
      }
      case ATAN2, MOD -> hasArguments(call, name, values, 2);
      default -> hasArguments(call, name, values, 1);
    }
  }

  private boolean hasArguments(Expression call, String name, List<Expression> values, int count) {
    if (values.size() != count) {
      String wanted = count == 1 ? "1 argument" : count + " arguments";
      report.error(call, "'" + name + "' takes " + wanted + ", not " + values.size());
    }
    return values.size() == count;
  }

  private void checkList(ListLiteral list) {
    if (!(list.eContainer() instanceof Variable variable) || variable.getIndex() == null) {
      report.error(
          list,
          "a list can only be the value of an array, as in 'parameter p[i in 1 .. 2] = [5, 7]';"
              + " use round brackets for grouping");
    }
    for (Expression element : list.getElements()) {
      check(element, typeOf(list));
    }
  }
}

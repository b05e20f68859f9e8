package org.ihdde.model.internal.validation;

import static org.ihdde.model.Variability.CONSTANT;
import static org.ihdde.model.Variability.CONTINUOUS;
import static org.ihdde.model.Variability.DISCRETE;
import static org.ihdde.model.Variability.PARAMETER;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.model.Binary;
import org.ihdde.model.BinaryOperator;
import org.ihdde.model.Builtin;
import org.ihdde.model.BuiltinCall;
import org.ihdde.model.Call;
import org.ihdde.model.Conditional;
import org.ihdde.model.Constant;
import org.ihdde.model.Declaration;
import org.ihdde.model.Discrete;
import org.ihdde.model.Expression;
import org.ihdde.model.Function;
import org.ihdde.model.Input;
import org.ihdde.model.Integral;
import org.ihdde.model.Interpolation;
import org.ihdde.model.Let;
import org.ihdde.model.ListLiteral;
import org.ihdde.model.ModeTest;
import org.ihdde.model.Parameter;
import org.ihdde.model.Past;
import org.ihdde.model.Reference;
import org.ihdde.model.Symbol;
import org.ihdde.model.Table;
import org.ihdde.model.TableCall;
import org.ihdde.model.TablePoint;
import org.ihdde.model.Time;
import org.ihdde.model.Variability;
import org.ihdde.model.Variable;
import org.jspecify.annotations.Nullable;

/** Works out the type of each expression, and what it depends on. */
public final class Inference {
  /** An unresolved or circular name is of unknown type, which fits everywhere. */
  public enum ValueType {
    NUMBER,
    BOOLEAN,
    UNKNOWN
  }

  /**
   * What is known of an expression.
   *
   * @param readsRun whether it uses more than the time, constants and parameters
   */
  public record Fact(ValueType type, Variability variability, boolean readsRun) {
    Fact and(Fact other) {
      Variability freer = variability.isAtMost(other.variability) ? other.variability : variability;
      return new Fact(type, freer, readsRun || other.readsRun);
    }

    Fact as(ValueType other) {
      return new Fact(other, variability, readsRun);
    }

    Fact piecewiseConstant() {
      return variability == CONTINUOUS ? new Fact(type, DISCRETE, readsRun) : this;
    }
  }

  private static final Fact UNKNOWN = new Fact(ValueType.UNKNOWN, CONSTANT, false);
  private static final Fact NUMBER = new Fact(ValueType.NUMBER, CONSTANT, false);

  private final Map<EObject, Fact> known = new HashMap<>();
  private final DefinitionOrder order = new DefinitionOrder();

  public Fact of(Expression expression) {
    Fact fact = known.get(expression);
    if (fact == null) {
      fact = infer(expression);
      known.put(expression, fact);
    }
    return fact;
  }

  /** Returns whether an expression changes only in jumps, whatever its operands do. */
  public static boolean isStep(Expression expression) {
    if (expression instanceof BuiltinCall call) {
      Builtin function = call.getFunction();
      return function == Builtin.SIGN || function == Builtin.FLOOR || function == Builtin.CEIL;
    } else if (expression instanceof TableCall call) {
      return call.getTable() != null && call.getTable().getInterpolation() == Interpolation.HELD;
    }
    return expression instanceof Binary binary && !isArithmetic(binary.getOperator());
  }

  public static boolean isArithmetic(BinaryOperator operator) {
    return switch (operator) {
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, POWER -> true;
      default -> false;
    };
  }

  private Fact infer(Expression expression) {
    if (expression instanceof Reference reference) {
      return ofSymbol(reference.getSymbol());
    } else if (expression instanceof Past past) {
      Fact target = of(past.getTarget());
      return target.variability().isAtMost(PARAMETER)
          ? target
          : target.and(of(past.getTime()).piecewiseConstant());
    } else if (expression instanceof Time) {
      return new Fact(ValueType.NUMBER, CONTINUOUS, false);
    } else if (expression instanceof Integral) {
      return new Fact(ValueType.NUMBER, CONTINUOUS, true);
    } else if (expression instanceof ModeTest) {
      return new Fact(ValueType.BOOLEAN, DISCRETE, true);
    }
    Fact fact =
        expression instanceof Call call
            ? ofDefinition(call.getFunction())
            : expression instanceof TableCall call ? ofDefinition(call.getTable()) : NUMBER;
    for (EObject child : expression.eContents()) {
      if (child instanceof Expression operand) {
        fact = fact.and(of(operand));
      }
    }
    fact = fact.as(type(expression, fact.type()));
    return fact.type() == ValueType.BOOLEAN || isStep(expression) ? fact.piecewiseConstant() : fact;
  }

  private ValueType type(Expression expression, ValueType otherwise) {
    if (expression instanceof Conditional conditional) {
      ValueType type = of(conditional.getWhenTrue()).type();
      return type == of(conditional.getWhenFalse()).type() ? type : ValueType.UNKNOWN;
    } else if (expression instanceof ListLiteral list && !list.getElements().isEmpty()) {
      return of(list.getElements().get(0)).type();
    }
    return InputTypes.isTruth(expression) ? ValueType.BOOLEAN : otherwise;
  }

  private Fact ofSymbol(@Nullable Symbol symbol) {
    if (symbol == null) {
      return UNKNOWN;
    } else if (symbol instanceof Let let) {
      return ofDefinition(let);
    } else if (symbol instanceof Parameter) {
      return new Fact(ValueType.NUMBER, PARAMETER, false);
    } else if (symbol instanceof Input input) {
      ValueType type = InputTypes.of(input);
      return new Fact(
          type, input.isInteger() || type == ValueType.BOOLEAN ? DISCRETE : CONTINUOUS, true);
    } else if (symbol instanceof Discrete) {
      return new Fact(ValueType.NUMBER, DISCRETE, true);
    } else if (symbol.eContainer() instanceof Integral
        || (symbol instanceof Variable && !(symbol instanceof Constant))) {
      return new Fact(ValueType.NUMBER, CONTINUOUS, true);
    }
    return NUMBER;
  }

  /** Takes the definitions beneath first, so that the recursion never leaves one expression. */
  private Fact ofDefinition(@Nullable Declaration definition) {
    if (definition == null) {
      return UNKNOWN;
    }
    for (Declaration next : order.upTo(definition)) {
      if (next instanceof Table table) {
        Fact fact = NUMBER;
        for (TablePoint point : table.getPoints()) {
          fact = fact.and(of(point.getArgument())).and(of(point.getValue()));
        }
        known.put(table, fact);
        continue;
      }
      Expression body =
          next instanceof Function function ? function.getBody() : ((Variable) next).getValue();
      known.put(next, body == null ? UNKNOWN : of(body));
    }
    return known.getOrDefault(definition, UNKNOWN);
  }
}

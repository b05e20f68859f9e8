package org.ihdde.compiler;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ihdde.model.Binary;
import org.ihdde.model.BuiltinCall;
import org.ihdde.model.Call;
import org.ihdde.model.Conditional;
import org.ihdde.model.Equation;
import org.ihdde.model.Expression;
import org.ihdde.model.History;
import org.ihdde.model.Model;
import org.ihdde.model.NumberLiteral;
import org.ihdde.model.Past;
import org.ihdde.model.Pi;
import org.ihdde.model.Reference;
import org.ihdde.model.State;
import org.ihdde.model.Symbol;
import org.ihdde.model.Time;
import org.ihdde.model.Unary;
import org.ihdde.model.UnaryOperator;
import org.ihdde.model.Variable;

/** Evaluates a model without arrays by walking its trees, on the solution that Bench makes up. */
final class Oracle {
  private final Model model;

  /** Whether a decision was so close, or a value so large, that rounding could matter. */
  boolean doubtful;

  Oracle(Model model) {
    this.model = model;
  }

  double[] derivatives(double time) {
    return all(Equation.class).stream()
        .mapToDouble(equation -> value(equation.getValue(), time, Map.of()))
        .toArray();
  }

  private <T> List<T> all(Class<T> kind) {
    return model.getDeclarations().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  private double value(Expression expression, double time, Map<Symbol, Double> arguments) {
    double value = compute(expression, time, arguments);
    doubtful |= !(Math.abs(value) < 1e3);
    return value;
  }

  private double compute(Expression expression, double time, Map<Symbol, Double> arguments) {
    if (expression instanceof NumberLiteral literal) {
      return literal.getValue().doubleValue();
    } else if (expression instanceof Time) {
      return time;
    } else if (expression instanceof Pi) {
      return Math.PI;
    } else if (expression instanceof Reference reference) {
      Double argument = arguments.get(reference.getSymbol());
      return argument != null ? argument : variable((Variable) reference.getSymbol(), time);
    } else if (expression instanceof Past past) {
      return variable(
          (Variable) past.getTarget().getSymbol(), value(past.getTime(), time, arguments));
    } else if (expression instanceof Unary unary) {
      double operand = value(unary.getOperand(), time, arguments);
      return unary.getOperator() == UnaryOperator.NOT ? 1 - operand : -operand;
    } else if (expression instanceof Conditional choice) {
      boolean holds = value(choice.getCondition(), time, arguments) != 0;
      return value(holds ? choice.getWhenTrue() : choice.getWhenFalse(), time, arguments);
    } else if (expression instanceof Binary binary) {
      return binary(binary, time, arguments);
    } else if (expression instanceof Call call) {
      Map<Symbol, Double> passed =
          IntStream.range(0, call.getArguments().size())
              .boxed()
              .collect(
                  Collectors.toMap(
                      call.getFunction().getArguments()::get,
                      i -> value(call.getArguments().get(i), time, arguments)));
      return value(call.getFunction().getBody(), time, passed);
    }
    BuiltinCall call = (BuiltinCall) expression;
    return builtin(
        call, call.getArguments().stream().mapToDouble(e -> value(e, time, arguments)).toArray());
  }

  private double variable(Variable variable, double time) {
    if (!(variable instanceof State state)) {
      return value(variable.getValue(), time, Map.of());
    }
    if (apart(time, 0) > 0) {
      return Bench.course(all(State.class).indexOf(state), time);
    }
    Expression history =
        all(History.class).stream()
            .filter(each -> each.getTarget().getSymbol().equals(state))
            .map(History::getValue)
            .findFirst()
            .orElse(state.getValue());
    return value(history, time, Map.of());
  }

  private double binary(Binary binary, double time, Map<Symbol, Double> arguments) {
    double a = value(binary.getLeft(), time, arguments);
    DoubleSupplier b = () -> value(binary.getRight(), time, arguments);
    return switch (binary.getOperator()) {
      case ADD -> a + b.getAsDouble();
      case SUBTRACT -> a - b.getAsDouble();
      case MULTIPLY -> a * b.getAsDouble();
      case DIVIDE -> a / apart(b.getAsDouble(), 0);
      case POWER -> Math.pow(apart(a, 0), b.getAsDouble());
      case LESS, LESS_OR_EQUAL -> apart(a, b.getAsDouble()) < 0 ? 1 : 0;
      case GREATER, GREATER_OR_EQUAL -> apart(a, b.getAsDouble()) > 0 ? 1 : 0;
      case EQUAL -> a == b.getAsDouble() ? 1 : 0;
      case NOT_EQUAL -> a != b.getAsDouble() ? 1 : 0;
      case AND -> a != 0 ? b.getAsDouble() : 0;
      case OR -> a != 0 ? 1 : b.getAsDouble();
    };
  }

  private double builtin(BuiltinCall call, double[] arguments) {
    double x = arguments[0];
    double y = arguments[arguments.length - 1];
    return switch (call.getFunction()) {
      case SIN -> Math.sin(x);
      case COS -> Math.cos(x);
      case TAN -> Math.tan(x);
      case ASIN -> Math.asin(inside(x));
      case ACOS -> Math.acos(inside(x));
      case ATAN -> Math.atan(x);
      case ATAN2 -> Math.atan2(apart(x, 0), y);
      case SINH -> Math.sinh(x);
      case COSH -> Math.cosh(x);
      case TANH -> Math.tanh(x);
      case EXP -> Math.exp(x);
      case LOG -> Math.log(apart(x, 0));
      case LOG10 -> Math.log10(apart(x, 0));
      case SQRT -> Math.sqrt(apart(x, 0));
      case ABS -> Math.abs(apart(x, 0));
      case SIGN -> Math.signum(apart(x, 0));
      case MIN -> apart(x, y) < 0 ? x : y;
      case MAX -> apart(x, y) > 0 ? x : y;
      case FLOOR -> floor(x);
      case CEIL -> floor(x) + 1;
      case LATCHED -> throw new IllegalArgumentException("only a block latches");
      case MOD -> x - y * floor(x / apart(y, 0));
    };
  }

  private double floor(double x) {
    apart(x, Math.rint(x));
    return Math.floor(x);
  }

  private double inside(double x) {
    apart(Math.abs(x), 1);
    return x;
  }

  private double apart(double a, double b) {
    doubtful |= !(Math.abs(a - b) > 1e-3);
    return a - b;
  }
}

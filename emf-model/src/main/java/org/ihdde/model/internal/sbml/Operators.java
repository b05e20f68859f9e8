package org.ihdde.model.internal.sbml;

import static org.ihdde.model.internal.sbml.Terms.FACTORY;
import static org.ihdde.model.internal.sbml.Terms.asBoolean;
import static org.ihdde.model.internal.sbml.Terms.binary;
import static org.ihdde.model.internal.sbml.Terms.call;
import static org.ihdde.model.internal.sbml.Terms.is;
import static org.ihdde.model.internal.sbml.Terms.negate;
import static org.ihdde.model.internal.sbml.Terms.not;
import static org.ihdde.model.internal.sbml.Terms.number;
import static org.ihdde.model.internal.sbml.Terms.over;
import static org.ihdde.model.internal.sbml.Terms.truth;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ihdde.model.Argument;
import org.ihdde.model.BinaryOperator;
import org.ihdde.model.Builtin;
import org.ihdde.model.BuiltinCall;
import org.ihdde.model.Expression;
import org.ihdde.model.Function;
import org.ihdde.model.Interpolation;
import org.ihdde.model.Table;
import org.ihdde.model.TableCall;
import org.ihdde.model.TablePoint;
import org.ihdde.model.Unary;
import org.ihdde.model.internal.text.ExpressionReader;
import org.ihdde.model.internal.text.LongSums;
import org.jspecify.annotations.Nullable;

/** The operators and functions of MathML, in terms of the language. */
final class Operators {
  /** The functions of one or two numbers that the language lacks. A model gets those it uses. */
  private static final Map<String, String> DEFINED =
      Map.ofEntries(
          Map.entry("sec", "1 / cos(x)"),
          Map.entry("csc", "1 / sin(x)"),
          Map.entry("cot", "cos(x) / sin(x)"),
          Map.entry("sech", "1 / cosh(x)"),
          Map.entry("csch", "1 / sinh(x)"),
          Map.entry("coth", "1 / tanh(x)"),
          Map.entry("arcsec", "acos(1 / x)"),
          Map.entry("arccsc", "asin(1 / x)"),
          Map.entry("arccot", "atan(1 / x)"),
          Map.entry("arcsinh", "if x < 0 then -log(sqrt(x^2 + 1) - x) else log(sqrt(x^2 + 1) + x)"),
          Map.entry("arccosh", "log(x + sqrt(x^2 - 1))"),
          Map.entry("arctanh", "log((1 + x) / (1 - x)) / 2"),
          Map.entry("arcsech", "log((1 + sqrt(1 - x^2)) / x)"),
          Map.entry("arccsch", "sign(x) * log((1 + sqrt(1 + x^2)) / abs(x))"),
          Map.entry("arccoth", "log((x + 1) / (x - 1)) / 2"),
          Map.entry("quotient", "if x / y < 0 then ceil(x / y) else floor(x / y)"),
          Map.entry("rem", "x - y * (if x / y < 0 then ceil(x / y) else floor(x / y))"));

  private static final Map<String, Builtin> BUILT_IN =
      Map.ofEntries(
          Map.entry("sin", Builtin.SIN),
          Map.entry("cos", Builtin.COS),
          Map.entry("tan", Builtin.TAN),
          Map.entry("arcsin", Builtin.ASIN),
          Map.entry("arccos", Builtin.ACOS),
          Map.entry("arctan", Builtin.ATAN),
          Map.entry("sinh", Builtin.SINH),
          Map.entry("cosh", Builtin.COSH),
          Map.entry("tanh", Builtin.TANH),
          Map.entry("exp", Builtin.EXP),
          Map.entry("ln", Builtin.LOG),
          Map.entry("abs", Builtin.ABS),
          Map.entry("floor", Builtin.FLOOR),
          Map.entry("ceiling", Builtin.CEIL));

  private static final Map<String, BinaryOperator> RELATIONS =
      Map.of(
          "eq", BinaryOperator.EQUAL,
          "neq", BinaryOperator.NOT_EQUAL,
          "lt", BinaryOperator.LESS,
          "leq", BinaryOperator.LESS_OR_EQUAL,
          "gt", BinaryOperator.GREATER,
          "geq", BinaryOperator.GREATER_OR_EQUAL);

  /** The largest whole number whose factorial a double can hold. */
  private static final int LAST_FACTORIAL = 170;

  private final Draft draft;
  private final Map<String, Function> defined = new HashMap<>();
  private @Nullable Table factorials;

  Operators(Draft draft) {
    this.draft = draft;
  }

  /**
   * Applies an operator.
   *
   * @param qualifier the degree of a root or the base of a logarithm
   */
  Expression apply(XmlElement operator, List<Expression> operands, @Nullable Expression qualifier) {
    return switch (operator.name) {
      case "and" -> join(BinaryOperator.AND, booleans(operands), truth(true));
      case "or" -> join(BinaryOperator.OR, booleans(operands), truth(false));
      case "xor" -> join(BinaryOperator.NOT_EQUAL, booleans(operands), truth(false));
      case "not" -> not(asBoolean(only(operator, operands)));
      case "implies" -> {
        List<Expression> both = booleans(exactly(2, operator, operands));
        yield binary(BinaryOperator.OR, not(both.get(0)), both.get(1));
      }
      default -> ofNumbers(operator, operands.stream().map(Terms::asNumber).toList(), qualifier);
    };
  }

  private Expression ofNumbers(
      XmlElement operator, List<Expression> operands, @Nullable Expression qualifier) {
    BinaryOperator relation = RELATIONS.get(operator.name);
    Builtin builtin = BUILT_IN.get(operator.name);
    if (relation != null) {
      return compare(relation, operator, operands);
    } else if (builtin != null) {
      return call(builtin, only(operator, operands));
    } else if (DEFINED.containsKey(operator.name)) {
      Function function = defined.computeIfAbsent(operator.name, name -> define(operator));
      return call(function, exactly(function.getArguments().size(), operator, operands));
    }
    return switch (operator.name) {
      case "plus" -> sum(operands);
      case "times" -> join(BinaryOperator.MULTIPLY, operands, number(1));
      case "minus" ->
          operands.size() == 1
              ? negate(operands.get(0))
              : pair(BinaryOperator.SUBTRACT, operator, operands);
      case "divide" -> pair(BinaryOperator.DIVIDE, operator, operands);
      case "power" ->
          exactly(2, operator, operands).get(0) instanceof BuiltinCall e
                  && e.getFunction() == Builtin.EXP
                  && is(e.getArguments().get(0), 1)
              ? call(Builtin.EXP, operands.get(1))
              : pair(BinaryOperator.POWER, operator, operands);
      case "root" ->
          qualifier == null || is(qualifier, 2)
              ? call(Builtin.SQRT, only(operator, operands))
              : binary(BinaryOperator.POWER, only(operator, operands), over(number(1), qualifier));
      case "log" ->
          qualifier == null || is(qualifier, 10)
              ? call(Builtin.LOG10, only(operator, operands))
              : over(call(Builtin.LOG, only(operator, operands)), call(Builtin.LOG, qualifier));
      case "min", "max" ->
          operands.size() < 2
              ? only(operator, operands)
              : call(operator.is("min") ? Builtin.MIN : Builtin.MAX, operands);
      case "factorial" -> factorial(operator, only(operator, operands));
      default -> throw new Refusal(operator, "<" + operator.name + "> is not an operator of SBML");
    };
  }

  private static List<Expression> booleans(List<Expression> operands) {
    return operands.stream().map(Terms::asBoolean).toList();
  }

  static List<Expression> exactly(int count, XmlElement place, List<Expression> operands) {
    if (operands.size() != count) {
      String name = place.text.isEmpty() ? place.name : place.text;
      throw new Refusal(
          place,
          "'%s' takes %d argument%s, not %d"
              .formatted(name, count, count == 1 ? "" : "s", operands.size()));
    }
    return operands;
  }

  private static Expression only(XmlElement operator, List<Expression> operands) {
    return exactly(1, operator, operands).get(0);
  }

  private static Expression pair(
      BinaryOperator operator, XmlElement place, List<Expression> operands) {
    return binary(operator, exactly(2, place, operands).get(0), operands.get(1));
  }

  private static Expression join(
      BinaryOperator operator, List<Expression> operands, Expression ifNone) {
    return operands.stream().reduce((left, right) -> binary(operator, left, right)).orElse(ifNone);
  }

  private static Expression sum(List<Expression> operands) {
    List<LongSums.Term> terms = new ArrayList<>();
    for (Expression operand : operands) {
      terms.add(
          operand instanceof Unary negation && !terms.isEmpty()
              ? new LongSums.Term(true, negation.getOperand())
              : new LongSums.Term(false, operand));
    }
    return terms.isEmpty() ? number(0) : LongSums.sum(terms);
  }

  /** In MathML, a < b < c compares each neighbour with the next. */
  private Expression compare(BinaryOperator relation, XmlElement place, List<Expression> operands) {
    if (operands.size() < 2 || relation == BinaryOperator.NOT_EQUAL) {
      return pair(relation, place, operands);
    }
    List<Expression> pairs = new ArrayList<>();
    for (int i = 1; i < operands.size(); i++) {
      Expression left = i == 1 ? operands.get(0) : draft.copy(operands.get(i - 1), place.position);
      pairs.add(binary(relation, left, operands.get(i)));
    }
    return join(BinaryOperator.AND, pairs, truth(true));
  }

  private Function define(XmlElement operator) {
    String body = DEFINED.getOrDefault(operator.name, "");
    Function function = FACTORY.createFunction();
    for (String name : body.contains("y") ? List.of("x", "y") : List.of("x")) {
      Argument argument = FACTORY.createArgument();
      argument.setName(name);
      function.getArguments().add(argument);
    }
    function.setBody(ExpressionReader.read(body, function));
    draft.add(Draft.Section.FUNCTIONS, function, operator.name, operator.position);
    return function;
  }

  /** SBML has factorials of whole numbers only, so they are a table that steps between those. */
  private Expression factorial(XmlElement place, Expression argument) {
    BigInteger product = BigInteger.ONE;
    List<TablePoint> points = new ArrayList<>();
    for (int n = 0; n <= LAST_FACTORIAL; product = product.multiply(BigInteger.valueOf(++n))) {
      Expression value = number(new BigDecimal(product, MathContext.DECIMAL128));
      if (is(argument, n)) {
        return value;
      }
      TablePoint point = FACTORY.createTablePoint();
      point.setArgument(number(BigDecimal.valueOf(10L * n - 5, 1)));
      point.setValue(value);
      points.add(point);
    }
    if (factorials == null) {
      factorials = FACTORY.createTable();
      factorials.setInterpolation(Interpolation.HELD);
      factorials.getPoints().addAll(points);
      draft.add(Draft.Section.FUNCTIONS, factorials, "factorial", place.position);
    }
    TableCall call = FACTORY.createTableCall();
    call.setTable(factorials);
    call.getArguments().add(argument);
    return call;
  }
}

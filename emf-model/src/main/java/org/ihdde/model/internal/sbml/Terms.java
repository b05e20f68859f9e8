package org.ihdde.model.internal.sbml;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.model.Binary;
import org.ihdde.model.BinaryOperator;
import org.ihdde.model.BooleanLiteral;
import org.ihdde.model.Builtin;
import org.ihdde.model.BuiltinCall;
import org.ihdde.model.Call;
import org.ihdde.model.Conditional;
import org.ihdde.model.Expression;
import org.ihdde.model.Function;
import org.ihdde.model.IhddeFactory;
import org.ihdde.model.NumberLiteral;
import org.ihdde.model.Past;
import org.ihdde.model.Reference;
import org.ihdde.model.Symbol;
import org.ihdde.model.Unary;
import org.ihdde.model.UnaryOperator;
import org.ihdde.model.Variable;
import org.ihdde.model.internal.source.Limits;
import org.ihdde.model.internal.validation.Inference;

/** Builds expressions, without the factors of 1 and terms of 0 that nobody would write. */
final class Terms {
  static final IhddeFactory FACTORY = IhddeFactory.eINSTANCE;

  private Terms() {}

  static Expression number(long value) {
    return number(BigDecimal.valueOf(value));
  }

  static Expression number(BigDecimal value) {
    NumberLiteral literal = FACTORY.createNumberLiteral();
    literal.setValue(value.abs());
    return value.signum() < 0 ? negate(literal) : literal;
  }

  /** Reads a number as XML Schema writes it. */
  static Expression number(String text, XmlElement place) {
    try {
      if (text.length() <= Limits.WORD_LENGTH) {
        return switch (text.toUpperCase(Locale.ROOT)) {
          case "NAN" -> undefined();
          case "INF", "+INF" -> infinity();
          case "-INF" -> negate(infinity());
          default -> number(new BigDecimal(text));
        };
      }
      throw new Refusal(place, "a number may have at most " + Limits.WORD_LENGTH + " digits");
    } catch (NumberFormatException malformed) {
      throw new Refusal(place, "'" + text + "' is not a number");
    }
  }

  static Expression undefined() {
    return binary(BinaryOperator.DIVIDE, number(0), number(0));
  }

  static Expression infinity() {
    return binary(BinaryOperator.DIVIDE, number(1), number(0));
  }

  static boolean is(Expression expression, int value) {
    return expression instanceof NumberLiteral number
        && number.getValue().compareTo(BigDecimal.valueOf(value)) == 0;
  }

  static Expression truth(boolean value) {
    BooleanLiteral literal = FACTORY.createBooleanLiteral();
    literal.setValue(value);
    return literal;
  }

  static Reference reference(Symbol symbol) {
    Reference reference = FACTORY.createReference();
    reference.setSymbol(symbol);
    return reference;
  }

  static Expression past(Variable variable, Expression time, boolean derivative) {
    Past past = FACTORY.createPast();
    past.setTarget(reference(variable));
    past.setTime(time);
    past.setDerivative(derivative);
    return past;
  }

  static Binary binary(BinaryOperator operator, Expression left, Expression right) {
    Binary binary = FACTORY.createBinary();
    binary.setOperator(operator);
    binary.setLeft(left);
    binary.setRight(right);
    return binary;
  }

  static Expression minus(Expression left, Expression right) {
    return is(right, 0)
        ? left
        : is(left, 0) ? negate(right) : binary(BinaryOperator.SUBTRACT, left, right);
  }

  static Expression times(Expression left, Expression right) {
    return is(left, 1) ? right : is(right, 1) ? left : binary(BinaryOperator.MULTIPLY, left, right);
  }

  static Expression over(Expression left, Expression right) {
    return is(right, 1) ? left : binary(BinaryOperator.DIVIDE, left, right);
  }

  static Expression negate(Expression operand) {
    return unary(UnaryOperator.NEGATE, operand);
  }

  static Expression not(Expression operand) {
    return unary(UnaryOperator.NOT, operand);
  }

  private static Expression unary(UnaryOperator operator, Expression operand) {
    Unary unary = FACTORY.createUnary();
    unary.setOperator(operator);
    unary.setOperand(operand);
    return unary;
  }

  static Expression call(Builtin function, List<Expression> arguments) {
    BuiltinCall call = FACTORY.createBuiltinCall();
    call.setFunction(function);
    call.getArguments().addAll(arguments);
    return call;
  }

  static Expression call(Builtin function, Expression argument) {
    return call(function, List.of(argument));
  }

  static Expression call(Function function, List<Expression> arguments) {
    Call call = FACTORY.createCall();
    call.setFunction(function);
    call.getArguments().addAll(arguments);
    return call;
  }

  static Expression choose(Expression condition, Expression whenTrue, Expression whenFalse) {
    Conditional conditional = FACTORY.createConditional();
    conditional.setCondition(condition);
    conditional.setWhenTrue(whenTrue);
    conditional.setWhenFalse(whenFalse);
    return conditional;
  }

  static boolean isBoolean(Expression expression) {
    if (expression instanceof Conditional conditional) {
      return isBoolean(conditional.getWhenTrue());
    } else if (expression instanceof Call call) {
      return isBoolean(call.getFunction().getBody());
    }
    return expression instanceof BooleanLiteral
        || (expression instanceof Unary unary && unary.getOperator() == UnaryOperator.NOT)
        || (expression instanceof Binary binary && !Inference.isArithmetic(binary.getOperator()));
  }

  /** In SBML, true is 1 and false is 0. */
  static Expression asNumber(Expression expression) {
    if (expression instanceof BooleanLiteral literal) {
      return number(literal.isValue() ? 1 : 0);
    }
    return isBoolean(expression) ? choose(expression, number(1), number(0)) : expression;
  }

  /** In SBML, every number but 0 is true. */
  static Expression asBoolean(Expression expression) {
    if (expression instanceof NumberLiteral) {
      return truth(!is(expression, 0));
    }
    return isBoolean(expression)
        ? expression
        : binary(BinaryOperator.NOT_EQUAL, expression, number(0));
  }

  /** Returns an expression and all that is inside it. */
  static List<EObject> contents(EObject root) {
    List<EObject> all = new ArrayList<>(List.of(root));
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).eContents());
    }
    return all;
  }
}

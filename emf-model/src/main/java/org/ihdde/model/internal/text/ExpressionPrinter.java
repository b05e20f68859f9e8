package org.ihdde.model.internal.text;

import java.util.Collections;
import java.util.List;
import org.ihdde.model.Binary;
import org.ihdde.model.BinaryOperator;
import org.ihdde.model.BooleanLiteral;
import org.ihdde.model.BuiltinCall;
import org.ihdde.model.Call;
import org.ihdde.model.Conditional;
import org.ihdde.model.Expression;
import org.ihdde.model.Index;
import org.ihdde.model.ListLiteral;
import org.ihdde.model.ModeTest;
import org.ihdde.model.Named;
import org.ihdde.model.NumberLiteral;
import org.ihdde.model.Past;
import org.ihdde.model.Pi;
import org.ihdde.model.Reduction;
import org.ihdde.model.Reference;
import org.ihdde.model.Time;
import org.ihdde.model.Unary;
import org.ihdde.model.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Writes expressions with the fewest brackets that keep their trees. A missing part shows as ?. */
final class ExpressionPrinter {
  /** How tightly an expression holds together, from loosest. */
  private enum Level {
    CONDITIONAL,
    OR,
    AND,
    NOT,
    COMPARISON,
    SUM,
    PRODUCT,
    NEGATION,
    POWER,
    ATOM
  }

  private final StringBuilder out = new StringBuilder();

  private ExpressionPrinter() {}

  static String print(@Nullable Expression expression) {
    ExpressionPrinter printer = new ExpressionPrinter();
    printer.write(expression);
    return printer.out.toString();
  }

  static String print(@Nullable Index index) {
    return index == null
        ? "?"
        : name(index) + " in " + print(index.getFirst()) + " .. " + print(index.getLast());
  }

  static String name(@Nullable Named element) {
    return element == null || element.getName() == null ? "?" : element.getName();
  }

  private void write(@Nullable Expression expression) {
    if (expression instanceof Binary binary) {
      binary(binary);
    } else if (expression instanceof Unary unary) {
      boolean not = unary.getOperator() == UnaryOperator.NOT;
      out.append(not ? "not " : "-");
      operand(unary.getOperand(), not ? Level.NOT : Level.POWER);
    } else if (expression instanceof Reference reference) {
      out.append(name(reference.getSymbol()));
      if (reference.getIndex() != null) {
        list("[", List.of(reference.getIndex()), "]");
      }
    } else if (expression instanceof Past past) {
      write(past.getTarget());
      list(past.isDerivative() ? "'(" : "(", Collections.singletonList(past.getTime()), ")");
    } else if (expression instanceof Call call) {
      list(name(call.getFunction()) + "(", call.getArguments(), ")");
    } else if (expression instanceof BuiltinCall call) {
      list(call.getFunction().getName() + "(", call.getArguments(), ")");
    } else if (expression instanceof Conditional conditional) {
      out.append("if ");
      operand(conditional.getCondition(), Level.OR);
      out.append(" then ");
      operand(conditional.getWhenTrue(), Level.OR);
      out.append(" else ");
      write(conditional.getWhenFalse());
    } else if (expression instanceof Reduction reduction) {
      String head = reduction.getOperator().getName() + "(" + print(reduction.getIndex()) + ": ";
      list(head, Collections.singletonList(reduction.getBody()), ")");
    } else if (expression instanceof ListLiteral list) {
      list("[", list.getElements(), "]");
    } else {
      out.append(leaf(expression));
    }
  }

  private static String leaf(@Nullable Expression expression) {
    if (expression instanceof NumberLiteral number && number.getValue() != null) {
      return number.getValue().toString().replace("E+", "e").replace('E', 'e');
    } else if (expression instanceof BooleanLiteral truth) {
      return Boolean.toString(truth.isValue());
    } else if (expression instanceof ModeTest test && test.getMode() != null) {
      return name((Named) test.getMode().eContainer()) + "." + name(test.getMode());
    }
    return expression instanceof Time ? "t" : expression instanceof Pi ? "pi" : "?";
  }

  private void binary(Binary binary) {
    Level level = level(binary);
    operand(
        binary.getLeft(),
        switch (level) {
          case POWER -> Level.ATOM;
          case COMPARISON -> Level.SUM;
          default -> level;
        });
    out.append(level == Level.POWER ? "^" : " " + sign(binary.getOperator()) + " ");
    operand(
        binary.getRight(),
        switch (level) {
          case OR -> Level.AND;
          case AND -> Level.NOT;
          case COMPARISON -> Level.SUM;
          case SUM -> Level.PRODUCT;
          default -> Level.NEGATION;
        });
  }

  private void operand(@Nullable Expression operand, Level least) {
    boolean brackets = level(operand).compareTo(least) < 0;
    out.append(brackets ? "(" : "");
    write(operand);
    out.append(brackets ? ")" : "");
  }

  private void list(String open, List<Expression> expressions, String close) {
    out.append(open);
    for (int i = 0; i < expressions.size(); i++) {
      out.append(i > 0 ? ", " : "");
      write(expressions.get(i));
    }
    out.append(close);
  }

  private static Level level(@Nullable Expression expression) {
    if (expression instanceof Binary binary) {
      return switch (binary.getOperator()) {
        case OR -> Level.OR;
        case AND -> Level.AND;
        case ADD, SUBTRACT -> Level.SUM;
        case MULTIPLY, DIVIDE -> Level.PRODUCT;
        case POWER -> Level.POWER;
        default -> Level.COMPARISON;
      };
    } else if (expression instanceof Unary unary) {
      return unary.getOperator() == UnaryOperator.NOT ? Level.NOT : Level.NEGATION;
    } else if (expression instanceof NumberLiteral number && number.getValue() != null) {
      return number.getValue().signum() < 0 ? Level.NEGATION : Level.ATOM;
    }
    return expression instanceof Conditional ? Level.CONDITIONAL : Level.ATOM;
  }

  private static String sign(BinaryOperator operator) {
    return switch (operator) {
      case ADD -> "+";
      case SUBTRACT -> "-";
      case MULTIPLY -> "*";
      case DIVIDE -> "/";
      case POWER -> "^";
      case LESS -> "<";
      case LESS_OR_EQUAL -> "<=";
      case GREATER -> ">";
      case GREATER_OR_EQUAL -> ">=";
      case EQUAL -> "==";
      case NOT_EQUAL -> "!=";
      case AND -> "and";
      case OR -> "or";
    };
  }
}

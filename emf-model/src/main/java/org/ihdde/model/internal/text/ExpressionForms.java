package org.ihdde.model.internal.text;

import static org.ihdde.model.internal.text.Form.name;

import org.eclipse.emf.ecore.EObject;
import org.ihdde.model.Binary;
import org.ihdde.model.BinaryOperator;
import org.ihdde.model.BooleanLiteral;
import org.ihdde.model.BuiltinCall;
import org.ihdde.model.Call;
import org.ihdde.model.Conditional;
import org.ihdde.model.DataFile;
import org.ihdde.model.Expression;
import org.ihdde.model.Integral;
import org.ihdde.model.ListLiteral;
import org.ihdde.model.ModeTest;
import org.ihdde.model.Named;
import org.ihdde.model.NumberLiteral;
import org.ihdde.model.PartReference;
import org.ihdde.model.Past;
import org.ihdde.model.Pi;
import org.ihdde.model.Reduction;
import org.ihdde.model.Reference;
import org.ihdde.model.TableCall;
import org.ihdde.model.Time;
import org.ihdde.model.Unary;
import org.ihdde.model.UnaryOperator;
import org.ihdde.model.internal.source.Members;
import org.ihdde.model.internal.text.Form.Level;
import org.jspecify.annotations.Nullable;

/** The forms of expressions, with the fewest brackets that keep their trees. */
final class ExpressionForms {
  private ExpressionForms() {}

  static Form of(Expression expression) {
    Form form = new Form();
    for (PartReference step : Members.parts(expression)) {
      form.hole(step).text(".");
    }
    if (expression instanceof Binary binary) {
      return binary(binary);
    } else if (expression instanceof Unary unary) {
      boolean not = unary.getOperator() == UnaryOperator.NOT;
      return form.text(not ? "not " : "-").hole(unary.getOperand(), not ? Level.NOT : Level.POWER);
    } else if (expression instanceof Reference reference) {
      return form.text(name(reference.getSymbol()))
          .indices(reference.getIndex(), reference.getSecondIndex());
    } else if (expression instanceof Past past) {
      return form.hole(past.getTarget())
          .text(past.isDerivative() ? "'(" : "(")
          .hole(past.getTime())
          .text(")");
    } else if (expression instanceof Call call) {
      return form.list(name(call.getFunction()) + "(", call.getArguments(), ")");
    } else if (expression instanceof TableCall call) {
      return form.list(name(call.getTable()) + "(", call.getArguments(), ")");
    } else if (expression instanceof BuiltinCall call) {
      return form.list(call.getFunction().getName() + "(", call.getArguments(), ")");
    } else if (expression instanceof Conditional conditional) {
      form.text("if ").hole(conditional.getCondition(), Level.OR);
      form.text(" then ").hole(conditional.getWhenTrue(), Level.OR);
      return form.text(" else ").hole(conditional.getWhenFalse());
    } else if (expression instanceof Reduction reduction) {
      form.text(reduction.getOperator().getName() + "(").hole(reduction.getIndex());
      return form.text(": ").hole(reduction.getBody()).text(")");
    } else if (expression instanceof Integral integral) {
      return form.text("integral(")
          .hole(integral.getIndex())
          .text(": ")
          .hole(integral.getBody())
          .text(")");
    } else if (expression instanceof ListLiteral list) {
      return form.list("[", list.getElements(), "]");
    }
    return form.text(leaf(expression));
  }

  private static String leaf(Expression expression) {
    if (expression instanceof NumberLiteral number && number.getValue() != null) {
      return number.getValue().toString().replace("E+", "e").replace('E', 'e');
    } else if (expression instanceof BooleanLiteral truth) {
      return Boolean.toString(truth.isValue());
    } else if (expression instanceof ModeTest test && test.getMode() != null) {
      return name((Named) test.getMode().eContainer()) + "." + name(test.getMode());
    } else if (expression instanceof DataFile file && file.getPath() != null) {
      return Quoting.quote(file.getPath());
    }
    return expression instanceof Time ? "t" : expression instanceof Pi ? "pi" : "?";
  }

  private static Form binary(Binary binary) {
    Level level = level(binary);
    Level left =
        switch (level) {
          case POWER -> Level.ATOM;
          case COMPARISON -> Level.SUM;
          default -> level;
        };
    Level right =
        switch (level) {
          case OR -> Level.AND;
          case AND -> Level.NOT;
          case COMPARISON -> Level.SUM;
          case SUM -> Level.PRODUCT;
          default -> Level.NEGATION;
        };
    String sign = level == Level.POWER ? "^" : " " + sign(binary.getOperator()) + " ";
    return new Form().hole(binary.getLeft(), left).text(sign).hole(binary.getRight(), right);
  }

  static Level level(@Nullable EObject element) {
    if (element instanceof Binary binary) {
      return switch (binary.getOperator()) {
        case OR -> Level.OR;
        case AND -> Level.AND;
        case ADD, SUBTRACT -> Level.SUM;
        case MULTIPLY, DIVIDE -> Level.PRODUCT;
        case POWER -> Level.POWER;
        default -> Level.COMPARISON;
      };
    } else if (element instanceof Unary unary) {
      return unary.getOperator() == UnaryOperator.NOT ? Level.NOT : Level.NEGATION;
    } else if (element instanceof NumberLiteral number && number.getValue() != null) {
      return number.getValue().signum() < 0 ? Level.NEGATION : Level.ATOM;
    }
    return element instanceof Conditional ? Level.CONDITIONAL : Level.ATOM;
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

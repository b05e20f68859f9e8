package org.ihdde.model.internal.validation;

import org.ihdde.model.Expression;
import org.ihdde.model.Index;
import org.ihdde.model.Named;
import org.ihdde.model.Range;
import org.ihdde.model.Reference;
import org.ihdde.model.Symbol;
import org.ihdde.model.internal.source.Members;
import org.ihdde.model.internal.source.Names;
import org.ihdde.model.internal.validation.Dependence.Limit;
import org.ihdde.model.internal.validation.Inference.ValueType;
import org.jspecify.annotations.Nullable;

/** Checks an expression against what a declaration expects in one of its places. */
final class SlotRules {
  private final Report report;
  private final ExpressionRules expressions;
  private final Dependence dependence;
  private final DeclaredValues values;

  SlotRules(
      Report report, ExpressionRules expressions, Dependence dependence, DeclaredValues values) {
    this.report = report;
    this.expressions = expressions;
    this.dependence = dependence;
    this.values = values;
  }

  void typed(Expression expression, ValueType type) {
    expressions.check(expression, type);
  }

  void equality(Expression expression) {
    expressions.checkEquality(expression);
  }

  void index(Index index) {
    expressions.checkIndex(index);
  }

  /** Checks the indices that an array or a part declares. */
  void indices(Named array, @Nullable Index first, @Nullable Index second) {
    if (first != null) {
      index(first);
    }
    if (second != null) {
      index(second);
      if (first == null) {
        report.error(array, Names.quoted(array) + " has a second index, but no first");
      } else if (first.getName().equals(second.getName())) {
        report.error(second, "the two indices need different names");
      }
    }
  }

  /** A length of time, which may change during the run. */
  void duration(@Nullable Expression expression) {
    if (expression != null) {
      typed(expression, ValueType.NUMBER);
      if (declared(expression) < 0) {
        report.error(expression, "the time after 'after' cannot be negative");
      }
    }
  }

  void limited(@Nullable Expression expression, ValueType type, Limit limit, String place) {
    if (expression != null) {
      expressions.check(expression, type);
      dependence.require(expression, limit, place);
    }
  }

  /** A number that is fixed in a run. */
  void fixed(@Nullable Expression expression, String place) {
    limited(expression, ValueType.NUMBER, Limit.PARAMETERS, place);
  }

  void positive(Expression expression, String place) {
    fixed(expression, place);
    if (declared(expression) <= 0) {
      report.error(expression, place + " must be greater than 0");
    }
  }

  void range(@Nullable Range range) {
    if (range != null) {
      fixed(range.getLower(), "a range");
      fixed(range.getUpper(), "a range");
      if (declared(range.getLower()) > declared(range.getUpper())) {
        report.error(
            range, "the range " + Report.quote(range) + " is empty; the lower end comes first");
      }
    }
  }

  boolean isContinuous(Expression expression) {
    return !dependence.fits(expression, Limit.STEPS);
  }

  /** Returns the value with the declared parameters, or NaN if that is not plain to see. */
  double declared(@Nullable Expression expression) {
    return values.number(expression);
  }

  /** Returns whether a target is a whole variable of the model itself, which needs no expansion. */
  static boolean isPlain(Reference target) {
    return target.getSymbol() != null
        && target.getIndex() == null
        && Members.parts(target).isEmpty();
  }

  /**
   * Checks what a declaration or an action is about.
   *
   * @param whole whether an array may be named without an index
   * @param rule the end of the message for a variable of none of the kinds
   */
  void target(Reference target, boolean whole, String rule, Class<?>... kinds) {
    expressions.checkReference(target, whole);
    Symbol symbol = target.getSymbol();
    for (Class<?> kind : kinds) {
      if (symbol == null || kind.isInstance(symbol)) {
        return;
      }
    }
    report.error(target, Names.is(symbol) + ", but " + rule);
  }
}

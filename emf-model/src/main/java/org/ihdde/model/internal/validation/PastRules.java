package org.ihdde.model.internal.validation;

import org.eclipse.emf.ecore.EObject;
import org.ihdde.model.Binary;
import org.ihdde.model.BinaryOperator;
import org.ihdde.model.Builtin;
import org.ihdde.model.Conditional;
import org.ihdde.model.Constant;
import org.ihdde.model.Constraint;
import org.ihdde.model.Model;
import org.ihdde.model.Parameter;
import org.ihdde.model.Past;
import org.ihdde.model.Reference;
import org.ihdde.model.State;
import org.ihdde.model.Symbol;
import org.ihdde.model.Time;
import org.ihdde.model.Variable;
import org.ihdde.model.internal.source.Names;

/** Checks values at another time: that there is a past to read, and that the time is in it. */
final class PastRules {
  /** A lead below this is taken for rounding, as in {@code t + 0.1 + 0.2 - 0.3}. */
  private static final double ROUNDING = 1e-12;

  private final Report report;
  private final DeclaredValues values;
  private final double start;
  private final double stop;

  PastRules(Report report, DeclaredValues values, Model model) {
    this.report = report;
    this.values = values;
    this.start = values.number(model.getStart());
    this.stop = values.number(model.getStop());
  }

  void check(Past past) {
    Symbol symbol = past.getTarget().getSymbol();
    if (symbol == null) {
      return;
    }
    String product = "for a product write " + symbol.getName() + " * (...)";
    if (past.isDerivative() && !(symbol instanceof State)) {
      report.error(past, Names.is(symbol) + ", but only a state has a derivative");
    } else if (!(symbol instanceof Variable)
        || symbol instanceof Parameter
        || symbol instanceof Constant) {
      String reason =
          Builtin.get(symbol.getName()) != null
              ? " here, which hides the built-in function"
              : ", which has no past; " + product;
      report.error(past, Names.is(symbol) + reason);
    } else if (isInFuture(past)) {
      report.error(
          past.getTime(),
          Report.quote(past) + " lies in the future; the time in brackets must be at most t");
    } else if (looksLikeProduct(past)) {
      report.warning(
          past,
          Report.quote(past) + " reads " + Names.quoted(symbol) + " at another time; " + product);
    }
  }

  private boolean isInFuture(Past past) {
    DeclaredValues.Line time = values.line(past.getTime());
    double slope = time.slope() - 1;
    boolean ahead;
    if (slope == 0) {
      ahead = time.offset() > ROUNDING;
    } else {
      double first = slope * start + time.offset();
      double last = slope * stop + time.offset();
      ahead = Math.min(first, last) >= 0 && Math.max(first, last) > ROUNDING && slope > -1;
    }
    return ahead && !isExcused(past);
  }

  /** A constraint looks at the whole run, and an 'if' may test the very parameter that is added. */
  private static boolean isExcused(Past past) {
    for (EObject outer = past.eContainer(); outer != null; outer = outer.eContainer()) {
      if (outer instanceof Constraint
          || (outer instanceof Conditional && holds(past.getTime(), Reference.class))) {
        return true;
      }
    }
    return false;
  }

  /** The logistic term x(1 - x) is a legal state-dependent delay, but is rarely meant as one. */
  private boolean looksLikeProduct(Past past) {
    return past.getTime() instanceof Binary difference
        && difference.getOperator() == BinaryOperator.SUBTRACT
        && values.line(difference.getLeft()).slope() == 0
        && Double.isNaN(values.line(difference.getRight()).slope())
        && !holds(difference, Time.class);
  }

  private static boolean holds(EObject element, Class<?> kind) {
    for (EObject child : element.eContents()) {
      if (holds(child, kind)) {
        return true;
      }
    }
    return kind.isInstance(element);
  }
}

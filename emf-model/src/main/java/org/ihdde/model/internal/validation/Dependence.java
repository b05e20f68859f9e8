package org.ihdde.model.internal.validation;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.model.Argument;
import org.ihdde.model.Expression;
import org.ihdde.model.Integral;
import org.ihdde.model.Let;
import org.ihdde.model.Named;
import org.ihdde.model.Reference;
import org.ihdde.model.Symbol;
import org.ihdde.model.Variability;
import org.ihdde.model.internal.source.Names;

/** Checks that an expression uses no more than its place allows, and points at what does. */
final class Dependence {
  /** What a place allows, from least. */
  enum Limit {
    CONSTANTS("may use only constants and indices"),
    PARAMETERS("may use only parameters and constants"),
    TIME("may use only 't', parameters and constants"),
    STEPS("may use only values that change at events");

    private final String rule;

    Limit(String rule) {
      this.rule = rule;
    }
  }

  private final Report report;
  private final Inference inference;

  /** What the body of a function asks of an argument is checked at each call. */
  private final Map<Symbol, Limit> demands = new HashMap<>();

  Dependence(Report report, Inference inference) {
    this.report = report;
    this.inference = inference;
  }

  /** Checks an expression; {@code place} is the subject of the message, such as "an index". */
  void require(Expression expression, Limit limit, String place) {
    if (!fits(expression, limit)) {
      Expression culprit = culprit(expression, limit);
      String advice = limit == Limit.STEPS ? "; compare with <, <=, > or >=" : "";
      report.error(culprit, place + " " + limit.rule + ", but " + describe(culprit) + advice);
    } else if (limit == Limit.CONSTANTS || limit == Limit.STEPS) {
      demand(expression, limit);
    }
  }

  /** Checks what is passed for an argument. The function's body must have been checked before. */
  void pass(Expression value, Argument argument) {
    Limit demand = demands.get(argument);
    if (demand != null) {
      String function = Names.quoted((Named) argument.eContainer());
      require(value, demand, "the argument " + Names.quoted(argument) + " of " + function);
    }
  }

  private void demand(Expression expression, Limit demand) {
    if (demand == Limit.STEPS && Inference.isStep(expression)) {
      return;
    }
    if (expression instanceof Reference reference && reference.getSymbol() instanceof Argument) {
      Limit earlier = demands.get(reference.getSymbol());
      if (earlier == null || demand == Limit.CONSTANTS) {
        demands.put(reference.getSymbol(), demand);
      }
    }
    for (EObject child : expression.eContents()) {
      if (child instanceof Expression operand) {
        demand(operand, demand);
      }
    }
  }

  boolean fits(Expression expression, Limit limit) {
    Inference.Fact fact = inference.of(expression);
    return switch (limit) {
      case CONSTANTS -> fact.variability() == Variability.CONSTANT;
      case PARAMETERS -> fact.variability().isAtMost(Variability.PARAMETER);
      case TIME -> !fact.readsRun();
      case STEPS -> fact.variability().isAtMost(Variability.DISCRETE);
    };
  }

  private Expression culprit(Expression expression, Limit limit) {
    if (expression instanceof Integral) {
      return expression;
    }
    for (EObject child : expression.eContents()) {
      if (child instanceof Expression operand && !fits(operand, limit)) {
        return culprit(operand, limit);
      }
    }
    return expression;
  }

  private String describe(Expression culprit) {
    if (culprit instanceof Reference reference && !(reference.getSymbol() instanceof Let)) {
      return Names.is(reference.getSymbol());
    }
    return Report.quote(culprit)
        + switch (inference.of(culprit).variability()) {
          case CONTINUOUS -> " changes continuously";
          case DISCRETE -> " changes during the run";
          default -> " depends on parameters";
        };
  }
}

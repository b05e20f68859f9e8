package org.ihdde.model.internal.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.model.Algebraic;
import org.ihdde.model.Assignment;
import org.ihdde.model.AssignmentOperator;
import org.ihdde.model.Binary;
import org.ihdde.model.BinaryOperator;
import org.ihdde.model.Constraint;
import org.ihdde.model.Declaration;
import org.ihdde.model.Discrete;
import org.ihdde.model.Estimate;
import org.ihdde.model.Experiment;
import org.ihdde.model.Expression;
import org.ihdde.model.Input;
import org.ihdde.model.ModeTest;
import org.ihdde.model.Model;
import org.ihdde.model.Noise;
import org.ihdde.model.Output;
import org.ihdde.model.Parameter;
import org.ihdde.model.Past;
import org.ihdde.model.Reference;
import org.ihdde.model.State;
import org.ihdde.model.Symbol;
import org.ihdde.model.Variability;
import org.ihdde.model.internal.source.Names;
import org.ihdde.model.internal.validation.Inference.ValueType;

/** Checks the declarations that only a fit uses. */
final class EstimationRules {
  private final Report report;
  private final SlotRules slots;
  private final Inference inference;

  EstimationRules(Report report, SlotRules slots, Inference inference) {
    this.report = report;
    this.slots = slots;
    this.inference = inference;
  }

  void check(Model model) {
    Set<Symbol> estimated = new HashSet<>();
    Set<Symbol> measured = new HashSet<>();
    for (Declaration declaration : model.getDeclarations()) {
      if (declaration instanceof Estimate estimate) {
        checkEstimate(estimate, estimated);
      } else if (declaration instanceof Noise noise) {
        String rule = "only a state, a discrete or an output is measured";
        slots.target(
            noise.getTarget(),
            true,
            rule,
            State.class,
            Algebraic.class,
            Discrete.class,
            Output.class);
        slots.typed(noise.getDeviation(), ValueType.NUMBER);
        if (slots.declared(noise.getDeviation()) <= 0) {
          report.error(noise.getDeviation(), "a standard deviation must be greater than 0");
        }
        once(noise.getTarget(), measured, " already has its noise");
      } else if (declaration instanceof Constraint constraint) {
        checkConstraint(constraint.getCondition());
      } else if (declaration instanceof Experiment experiment) {
        checkExperiment(experiment);
      }
    }
  }

  private void checkEstimate(Estimate estimate, Set<Symbol> estimated) {
    String rule = "only a parameter or the start value of a state can be estimated";
    slots.target(estimate.getTarget(), true, rule, Parameter.class, State.class);
    slots.range(estimate.getBounds());
    once(estimate.getTarget(), estimated, " is already estimated");
  }

  private void checkExperiment(Experiment experiment) {
    if (experiment.getData().isBlank()) {
      report.error(experiment, "an experiment needs the name of its data file");
    }
    Set<Symbol> set = new HashSet<>();
    for (Assignment setting : experiment.getSettings()) {
      String rule = "an experiment can set only a parameter, an input or a start value";
      slots.target(
          setting.getTarget(),
          false,
          rule,
          Parameter.class,
          Input.class,
          State.class,
          Discrete.class);
      slots.fixed(setting.getValue(), "a setting");
      once(setting.getTarget(), set, " is already set in this experiment");
      if (setting.getOperator() != AssignmentOperator.SET) {
        report.error(setting, "an experiment sets its values with ':='");
      }
    }
    Set<Symbol> estimated = new HashSet<>();
    for (Estimate estimate : experiment.getEstimates()) {
      checkEstimate(estimate, estimated);
    }
  }

  private void checkConstraint(Expression condition) {
    if (!(condition instanceof Binary comparison) || !isComparison(comparison.getOperator())) {
      // In 'constraint a = b' the reader stops at the sign, and has said so.
      if (!report.isDamaged()) {
        report.error(condition, "a constraint is one comparison, with ==, <, <=, > or >=");
      }
      return;
    }
    for (Expression side : List.of(comparison.getLeft(), comparison.getRight())) {
      slots.typed(side, ValueType.NUMBER);
      requireFixedTimes(side);
    }
  }

  private static boolean isComparison(BinaryOperator operator) {
    return switch (operator) {
      case EQUAL, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> true;
      default -> false;
    };
  }

  private void requireFixedTimes(Expression expression) {
    if (inference.of(expression).variability().isAtMost(Variability.PARAMETER)) {
      return;
    }
    if (expression instanceof Past past) {
      if (!inference.of(past.getTime()).variability().isAtMost(Variability.PARAMETER)) {
        report.error(past.getTime(), "a constraint reads values at fixed times, as in y(10)");
      }
    } else if (expression instanceof Reference
        || expression instanceof ModeTest
        || expression.eContents().isEmpty()) {
      report.error(
          expression,
          Report.quote(expression)
              + " changes during the run; a constraint reads values at fixed times, as in y(10)");
    } else {
      for (EObject child : expression.eContents()) {
        if (child instanceof Expression operand) {
          requireFixedTimes(operand);
        }
      }
    }
  }

  private void once(Reference target, Set<Symbol> seen, String fault) {
    Symbol symbol = target.getSymbol();
    if (SlotRules.isPlain(target) && !seen.add(symbol)) {
      report.error(target, Names.quoted(symbol) + fault);
    }
  }
}

package org.ihdde.services.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ihdde.model.Action;
import org.ihdde.model.ActionLoop;
import org.ihdde.model.Assignment;
import org.ihdde.model.AtEvent;
import org.ihdde.model.Binary;
import org.ihdde.model.BinaryOperator;
import org.ihdde.model.Builtin;
import org.ihdde.model.BuiltinCall;
import org.ihdde.model.Discrete;
import org.ihdde.model.Expression;
import org.ihdde.model.IhddeFactory;
import org.ihdde.model.Index;
import org.ihdde.model.NumberLiteral;
import org.ihdde.model.Past;
import org.ihdde.model.Reference;
import org.ihdde.model.Symbol;
import org.ihdde.model.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Gives each constraint a discrete variable that ends up as its left side minus its right side, so
 * that the solver differentiates it like any other. {@code y(10) == k} becomes {@code at 10 { held
 * := y } at 10 { residual := held - k }}.
 */
final class ConstraintVariables {
  private static final IhddeFactory FACTORY = IhddeFactory.eINSTANCE;

  private final ModelCopy copy;

  ConstraintVariables(ModelCopy copy) {
    this.copy = copy;
  }

  /** Returns the terms such as {@code y(10)} in an expression. */
  static List<Past> timedTerms(Expression expression) {
    List<Past> terms = new ArrayList<>();
    for (var elements = expression.eAllContents(); elements.hasNext(); ) {
      EObject element = elements.next();
      if (element instanceof Past past) {
        terms.add(past);
      }
    }
    return terms;
  }

  static boolean canHold(Reference target) {
    return !followsSum(target) || (target.getParts().isEmpty() && target.getSecondIndex() == null);
  }

  private static boolean followsSum(Reference target) {
    return EcoreUtil.ExternalCrossReferencer.find(target).keySet().stream()
        .anyMatch(Index.class::isInstance);
  }

  /** Declares the variable for an equation of the original model, and returns its name. */
  String declare(Binary equation) {
    Binary difference = (Binary) copy.translate(equation);
    difference.setOperator(BinaryOperator.SUBTRACT);
    List<Past> terms = timedTerms(difference);
    if (terms.isEmpty()) {
      return copy.declare(FACTORY.createDiscrete(), "constraint", difference).getName();
    }
    BuiltinCall latest = FACTORY.createBuiltinCall();
    latest.setFunction(Builtin.MAX);
    latest.getArguments().add(EcoreUtil.copy(copy.model().getStart()));
    for (Past term : terms) {
      latest.getArguments().add(EcoreUtil.copy(term.getTime()));
      EcoreUtil.replace(term, hold(term));
    }
    // It starts at 1, so that a constraint whose time is never reached does not count as met.
    Discrete residual = copy.declare(FACTORY.createDiscrete(), "constraint", one());
    at(latest, assign(reference(residual, null), difference));
    return residual.getName();
  }

  /** Declares a variable that takes a term's value at its time, and returns the stand-in. */
  private Reference hold(Past term) {
    Variable source = (Variable) term.getTarget().getSymbol();
    Discrete held = copy.declare(FACTORY.createDiscrete(), "held", one());
    if (!followsSum(term.getTarget())) {
      at(
          term.getTime(),
          assign(reference(held, null), now(term, EcoreUtil.copy(term.getTarget()))));
      return reference(held, null);
    }
    // The term's index belongs to a sum around it, so the whole array is held.
    held.setIndex(indexLike(source));
    ActionLoop loop = FACTORY.createActionLoop();
    Index index = indexLike(source);
    loop.setIndex(index);
    Expression element = now(term, reference(source, reference(index, null)));
    loop.getActions().add(assign(reference(held, reference(index, null)), element));
    at(term.getTime(), loop);
    return reference(held, term.getTarget().getIndex());
  }

  private static Expression now(Past term, Reference source) {
    if (!term.isDerivative()) {
      return source;
    }
    Past slope = FACTORY.createPast();
    slope.setTarget(source);
    slope.setTime(FACTORY.createTime());
    slope.setDerivative(true);
    return slope;
  }

  private Index indexLike(Variable array) {
    Index index = EcoreUtil.copy(array.getIndex());
    index.setName(copy.freshName("i"));
    return index;
  }

  private void at(Expression time, Action action) {
    AtEvent event = FACTORY.createAtEvent();
    event.getTimes().add(time);
    event.getActions().add(action);
    copy.add(event);
  }

  private static Assignment assign(Reference target, Expression value) {
    Assignment assignment = FACTORY.createAssignment();
    assignment.setTarget(target);
    assignment.setValue(value);
    return assignment;
  }

  private static Reference reference(Symbol symbol, @Nullable Expression index) {
    Reference reference = FACTORY.createReference();
    reference.setSymbol(symbol);
    if (index != null) {
      reference.setIndex(index);
    }
    return reference;
  }

  private static NumberLiteral one() {
    NumberLiteral one = FACTORY.createNumberLiteral();
    one.setValue(BigDecimal.ONE);
    return one;
  }
}

package org.ihdde.model.internal.validation;

import java.util.List;
import org.ihdde.model.Action;
import org.ihdde.model.ActionLoop;
import org.ihdde.model.Algebraic;
import org.ihdde.model.Assignment;
import org.ihdde.model.AssignmentOperator;
import org.ihdde.model.Bound;
import org.ihdde.model.Constant;
import org.ihdde.model.Declaration;
import org.ihdde.model.Discrete;
import org.ihdde.model.Disturbance;
import org.ihdde.model.Input;
import org.ihdde.model.Parameter;
import org.ihdde.model.Part;
import org.ihdde.model.State;
import org.ihdde.model.Symbol;
import org.ihdde.model.Table;
import org.ihdde.model.TablePoint;
import org.ihdde.model.internal.validation.Dependence.Limit;
import org.ihdde.model.internal.validation.Inference.ValueType;

/** Checks parts, tables and bounds. What needs their numbers is checked when they are expanded. */
final class SystemRules {
  private final Report report;
  private final SlotRules slots;

  SystemRules(Report report, SlotRules slots) {
    this.report = report;
    this.slots = slots;
  }

  void check(Declaration declaration) {
    if (declaration instanceof Part part) {
      slots.indices(part, part.getIndex(), part.getSecondIndex());
      checkBindings(part.getBindings());
    } else if (declaration instanceof Table table) {
      for (TablePoint point : table.getPoints()) {
        slots.fixed(point.getArgument(), "a table");
        slots.fixed(point.getValue(), "a table");
      }
    } else if (declaration instanceof Bound bound) {
      for (var limit : bound.getLimits()) {
        slots.target(limit.getTarget(), true, "only a state has bounds", State.class);
        slots.fixed(limit.getValue(), "a bound");
      }
    }
  }

  private void checkBindings(List<Action> bindings) {
    for (Action action : bindings) {
      if (action instanceof ActionLoop loop) {
        slots.index(loop.getIndex());
        checkBindings(loop.getActions());
      } else if (action instanceof Assignment binding
          && binding.getOperator() == AssignmentOperator.SET) {
        checkBinding(binding);
      } else {
        report.error(action, "a part takes only bindings with ':='");
      }
    }
  }

  private void checkBinding(Assignment binding) {
    String rule = "a part can be given only a constant, a parameter, a start value or an input";
    slots.target(
        binding.getTarget(),
        true,
        rule,
        Constant.class,
        Parameter.class,
        State.class,
        Algebraic.class,
        Discrete.class,
        Input.class,
        Disturbance.class);
    Symbol target = binding.getTarget().getSymbol();
    if (target instanceof Constant) {
      slots.limited(binding.getValue(), ValueType.NUMBER, Limit.CONSTANTS, "a constant");
    } else if (target instanceof Parameter) {
      slots.fixed(binding.getValue(), "a parameter");
    } else if (target instanceof State
        || target instanceof Algebraic
        || target instanceof Discrete) {
      slots.fixed(binding.getValue(), "a start value");
    } else {
      slots.typed(binding.getValue(), InputTypes.of(target));
      InputTypes.requireWhole(target, binding.getValue(), slots, report);
    }
  }
}

package org.ihdde.model.internal.text;

import java.util.ArrayList;
import java.util.List;
import org.ihdde.model.Action;
import org.ihdde.model.ActionLoop;
import org.ihdde.model.Assignment;
import org.ihdde.model.AssignmentOperator;
import org.ihdde.model.IhddeFactory;
import org.ihdde.model.internal.source.Scope;
import org.ihdde.model.internal.text.IhddeParser.ActionContext;
import org.ihdde.model.internal.text.IhddeParser.AssignmentContext;
import org.ihdde.model.internal.text.IhddeParser.BlockContext;
import org.jspecify.annotations.Nullable;

/** Turns parsed blocks into the actions of an event or the bindings of a part. */
final class ActionBuilder {
  private static final IhddeFactory FACTORY = IhddeFactory.eINSTANCE;

  private final Tokens tokens;
  private final ExpressionBuilder expressions;

  ActionBuilder(Tokens tokens, ExpressionBuilder expressions) {
    this.tokens = tokens;
    this.expressions = expressions;
  }

  /** Builds a block, if there is one. A part's targets are among {@code targets}. */
  List<Action> build(@Nullable BlockContext block, @Nullable Scope targets, Scope scope) {
    List<Action> actions = new ArrayList<>();
    for (ActionContext rule : block == null ? List.<ActionContext>of() : block.action()) {
      if (rule.assignment() != null) {
        actions.add(assignment(rule.assignment(), targets == null ? scope : targets, scope));
      } else if (rule.index() != null) {
        ActionLoop loop = FACTORY.createActionLoop();
        loop.setIndex(expressions.index(rule.index(), scope));
        loop.getActions()
            .addAll(build(rule.block(), targets, scope.with(List.of(loop.getIndex()))));
        actions.add(tokens.mark(loop, rule, rule.start));
      } else {
        actions.add(tokens.mark(FACTORY.createStop(), rule));
      }
    }
    return actions;
  }

  Assignment assignment(AssignmentContext rule, Scope targets, Scope scope) {
    Assignment assignment = FACTORY.createAssignment();
    assignment.setTarget(expressions.reference(rule.target(), targets, scope));
    assignment.setOperator(
        switch (rule.operator.getType()) {
          case IhddeLexer.PLUS_ASSIGN -> AssignmentOperator.ADD;
          case IhddeLexer.MINUS_ASSIGN -> AssignmentOperator.SUBTRACT;
          default -> AssignmentOperator.SET;
        });
    assignment.setValue(expressions.value(rule.expression(), rule.dataFile(), scope));
    return tokens.mark(assignment, rule, rule.start);
  }
}

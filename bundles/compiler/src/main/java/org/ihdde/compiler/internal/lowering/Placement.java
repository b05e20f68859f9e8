package org.ihdde.compiler.internal.lowering;

import java.util.ArrayList;
import java.util.List;
import org.ihdde.model.AlgebraicEquation;
import org.ihdde.model.Automaton;
import org.ihdde.model.Bound;
import org.ihdde.model.Declaration;
import org.ihdde.model.Equation;
import org.ihdde.model.Event;
import org.ihdde.model.History;
import org.ihdde.model.Limit;
import org.ihdde.model.Loop;
import org.ihdde.model.Mode;
import org.ihdde.model.Part;

/** Unrolls loops and parts, and hands each equation, history and bound to its variable. */
final class Placement {
  private final Report report;
  private final Budget budget;
  private final Values values;

  /** The declarations outside all blocks, with those of each part in its place. */
  private final List<Placed<Declaration>> declarations = new ArrayList<>();

  /** Events and automata, in the order of the file. */
  final List<Placed<Declaration>> jumps = new ArrayList<>();

  final List<Placed<AlgebraicEquation>> algebraicEquations = new ArrayList<>();

  Placement(Report report, Budget budget, Values values) {
    this.report = report;
    this.budget = budget;
    this.values = values;
    list(values.now);
  }

  private void list(Context context) {
    for (Declaration declaration : context.instance().model.getDeclarations()) {
      if (declaration instanceof Part part) {
        values.elements.of(part, context.instance()).forEach(inner -> list(context.in(inner)));
      } else {
        declarations.add(new Placed<>(declaration, context));
      }
    }
  }

  <T extends Declaration> List<Placed<T>> declared(Class<T> kind) {
    List<Placed<T>> found = new ArrayList<>();
    for (Placed<Declaration> declaration : declarations) {
      if (kind.isInstance(declaration.source())) {
        found.add(new Placed<>(kind.cast(declaration.source()), declaration.context()));
      }
    }
    return found;
  }

  void placeAll() {
    declarations.forEach(declaration -> place(declaration.source(), declaration.context()));
  }

  private void place(Declaration declaration, Context context) {
    if (declaration instanceof Loop loop) {
      values.expressions.forEach(
          loop.getIndex(),
          context,
          inner -> loop.getBody().forEach(member -> place(member, inner)));
      return;
    }
    budget.statement(declaration, context);
    if (declaration instanceof Equation equation) {
      Element state = values.elements.find(equation.getTarget(), context);
      if (state != null) {
        state.equations.add(new Placed<>(equation, context));
      }
    } else if (declaration instanceof AlgebraicEquation equation) {
      algebraicEquations.add(new Placed<>(equation, context));
    } else if (declaration instanceof History history) {
      placeHistory(history, context);
    } else if (declaration instanceof Bound bound) {
      for (Limit limit : bound.getLimits()) {
        for (Element state : values.elements.findAll(limit.getTarget(), context)) {
          budget.statement(limit, context);
          state.limits.add(new Placed<>(limit, context));
        }
      }
    } else if (declaration instanceof Event) {
      jumps.add(new Placed<>(declaration, context));
    } else if (declaration instanceof Automaton automaton) {
      jumps.add(new Placed<>(declaration, context));
      for (Mode mode : automaton.getModes()) {
        mode.getBody().forEach(member -> place(member, context));
      }
    }
  }

  /** A history from around a part replaces the part's own. */
  private void placeHistory(History history, Context context) {
    Element variable = values.elements.find(history.getTarget(), context);
    if (variable == null) {
      return;
    }
    int depth = context.instance().prefix.length();
    int rival =
        variable.history == null
            ? Integer.MAX_VALUE
            : variable.history.context().instance().prefix.length();
    if (variable.isFormula()
        && variable.binding != null
        && depth <= variable.binding.context().instance().prefix.length()) {
      report.error(
          history, context, "'" + variable.name + "' is bound, and has the past of its binding");
    } else if (depth == rival) {
      report.error(history, context, "'" + variable.name + "' already has a history");
    } else if (depth < rival) {
      variable.history = new Placed<>(history, context);
    }
  }
}

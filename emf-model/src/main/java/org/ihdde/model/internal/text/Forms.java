package org.ihdde.model.internal.text;

import static org.ihdde.model.internal.text.Form.name;

import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.model.Action;
import org.ihdde.model.ActionLoop;
import org.ihdde.model.AlgebraicEquation;
import org.ihdde.model.Annotation;
import org.ihdde.model.Argument;
import org.ihdde.model.Assignment;
import org.ihdde.model.AtEvent;
import org.ihdde.model.Automaton;
import org.ihdde.model.Bound;
import org.ihdde.model.Constraint;
import org.ihdde.model.Declaration;
import org.ihdde.model.Described;
import org.ihdde.model.Equation;
import org.ihdde.model.Estimate;
import org.ihdde.model.Event;
import org.ihdde.model.EveryEvent;
import org.ihdde.model.Experiment;
import org.ihdde.model.Expression;
import org.ihdde.model.Function;
import org.ihdde.model.History;
import org.ihdde.model.Import;
import org.ihdde.model.Index;
import org.ihdde.model.Input;
import org.ihdde.model.Interpolation;
import org.ihdde.model.Limit;
import org.ihdde.model.Loop;
import org.ihdde.model.Mode;
import org.ihdde.model.Model;
import org.ihdde.model.Named;
import org.ihdde.model.Noise;
import org.ihdde.model.Part;
import org.ihdde.model.PartReference;
import org.ihdde.model.Range;
import org.ihdde.model.Table;
import org.ihdde.model.TablePoint;
import org.ihdde.model.Transition;
import org.ihdde.model.Variable;
import org.ihdde.model.WhenEvent;
import org.ihdde.model.internal.source.Names;
import org.jspecify.annotations.Nullable;

/** The form of any element, without its block. */
final class Forms {
  private Forms() {}

  /** Returns an element's form with its description. */
  static Form heading(EObject element) {
    Form form = head(element);
    return element instanceof Described described && described.getDescription() != null
        ? form.text(" " + Quoting.quote(described.getDescription()))
        : form;
  }

  static Form head(EObject element) {
    Form form = new Form();
    if (element instanceof Expression expression) {
      return ExpressionForms.of(expression);
    } else if (element instanceof Variable variable) {
      String type = variable instanceof Input input && input.isInteger() ? " integer " : " ";
      return form.text(Names.kind(variable) + type + name(variable))
          .indices(variable.getIndex(), variable.getSecondIndex())
          .text(unit(variable.getUnit()))
          .optional(" = ", variable.getValue())
          .optional(" in ", variable.getRange());
    } else if (element instanceof Function function) {
      form.list("function " + name(function) + "(", function.getArguments(), ")");
      return form.text(unit(function.getUnit()) + " = ").hole(function.getBody());
    } else if (element instanceof Equation equation) {
      return form.hole(equation.getTarget()).text("' = ").hole(equation.getValue());
    } else if (element instanceof History history) {
      return form.text("history ").hole(history.getTarget()).text(" = ").hole(history.getValue());
    } else if (element instanceof Loop loop) {
      return form.text("for ").hole(loop.getIndex());
    } else if (element instanceof Event event) {
      return trigger(event);
    } else if (element instanceof Action action) {
      return action(action);
    } else if (element instanceof Transition transition) {
      form.text("goto " + name(transition.getTarget()));
      return transition.getDuration() != null
          ? form.text(" after ").hole(transition.getDuration())
          : form.text(" when ").hole(transition.getGuard());
    } else if (element instanceof Model
        || element instanceof Automaton
        || element instanceof Mode) {
      return form.text(Names.kind(element) + " " + name((Named) element));
    }
    return element instanceof Declaration declaration ? declaration(declaration) : detail(element);
  }

  private static Form declaration(Declaration element) {
    Form form = new Form();
    if (element instanceof Import line) {
      return form.text("import " + file(line.getPath()));
    } else if (element instanceof Part part) {
      form.text("part " + name(part)).indices(part.getIndex(), part.getSecondIndex());
      return form.text(" = " + name(part.getType()));
    } else if (element instanceof Table table) {
      Interpolation kind = table.getInterpolation();
      form.text(kind == Interpolation.LINEAR ? "table " : "table " + kind.getName() + " ");
      form.text(name(table) + unit(table.getUnit()) + " = ");
      return table.getFile() != null
          ? form.hole(table.getFile())
          : form.list("[", table.getPoints(), "]");
    } else if (element instanceof AlgebraicEquation equation) {
      return form.text("equation ").hole(equation.getCondition());
    } else if (element instanceof Bound bound) {
      return form.list("bound ", bound.getLimits(), "");
    } else if (element instanceof Estimate estimate) {
      return form.text("estimate ")
          .hole(estimate.getTarget())
          .optional(" in ", estimate.getBounds());
    } else if (element instanceof Noise noise) {
      boolean log = noise.isLogarithmic();
      form.text(log ? "noise log(" : "noise ").hole(noise.getTarget());
      return form.text(log ? ") = " : " = ").hole(noise.getDeviation());
    } else if (element instanceof Constraint constraint) {
      return form.text("constraint ").hole(constraint.getCondition());
    }
    Experiment experiment = (Experiment) element;
    return form.text("experiment " + name(experiment) + " " + file(experiment.getData()));
  }

  private static Form detail(EObject element) {
    Form form = new Form();
    if (element instanceof Range range) {
      return form.hole(range.getLower()).text(" .. ").hole(range.getUpper());
    } else if (element instanceof Index index) {
      return form.text(name(index) + " in ")
          .hole(index.getFirst())
          .text(" .. ")
          .hole(index.getLast());
    } else if (element instanceof Argument argument) {
      return form.text(name(argument));
    } else if (element instanceof PartReference step) {
      return form.text(name(step.getPart())).indices(step.getIndex(), step.getSecondIndex());
    } else if (element instanceof TablePoint point) {
      return form.hole(point.getArgument()).text(": ").hole(point.getValue());
    } else if (element instanceof Limit limit) {
      return form.hole(limit.getTarget())
          .text(limit.isUpper() ? " <= " : " >= ")
          .hole(limit.getValue());
    } else if (element instanceof Annotation annotation) {
      return form.text(Comments.text(annotation));
    }
    throw new IllegalArgumentException("not an element of a model: " + element);
  }

  private static Form trigger(Event event) {
    Form form = new Form();
    if (event instanceof WhenEvent when) {
      return form.text("when ")
          .hole(when.getCondition())
          .optional(" after ", when.getDelay())
          .optional(" priority ", when.getPriority())
          .optional(" initially ", when.getInitially())
          .text(when.isCancellable() ? " cancellable" : "");
    } else if (event instanceof EveryEvent every) {
      return form.text("every ").hole(every.getPeriod()).optional(" from ", every.getFirst());
    }
    return form.list("at ", ((AtEvent) event).getTimes(), "");
  }

  private static Form action(Action action) {
    Form form = new Form();
    if (action instanceof Assignment assignment) {
      String sign =
          switch (assignment.getOperator()) {
            case SET -> " := ";
            case ADD -> " += ";
            case SUBTRACT -> " -= ";
          };
      return form.hole(assignment.getTarget()).text(sign).hole(assignment.getValue());
    }
    return action instanceof ActionLoop loop
        ? form.text("for ").hole(loop.getIndex())
        : form.text("stop");
  }

  private static String unit(@Nullable String unit) {
    return unit == null ? "" : ": " + Units.print(unit);
  }

  private static String file(@Nullable String path) {
    return Quoting.quote(Objects.requireNonNullElse(path, ""));
  }
}

package org.ihdde.model.internal.text;

import static org.ihdde.model.internal.text.ExpressionPrinter.name;
import static org.ihdde.model.internal.text.ExpressionPrinter.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.model.Action;
import org.ihdde.model.ActionLoop;
import org.ihdde.model.Argument;
import org.ihdde.model.Assignment;
import org.ihdde.model.AtEvent;
import org.ihdde.model.Automaton;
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
import org.ihdde.model.Index;
import org.ihdde.model.Loop;
import org.ihdde.model.Mode;
import org.ihdde.model.Model;
import org.ihdde.model.Named;
import org.ihdde.model.Noise;
import org.ihdde.model.Range;
import org.ihdde.model.Transition;
import org.ihdde.model.Variable;
import org.ihdde.model.WhenEvent;
import org.ihdde.model.internal.source.Names;
import org.jspecify.annotations.Nullable;

/** Writes models and their elements in the text syntax. */
public final class ModelPrinter {
  private ModelPrinter() {}

  /** Returns the text of a whole file, with a blank line between groups of like declarations. */
  public static String file(Model model) {
    StringBuilder out = new StringBuilder(line(model)).append("\n\n");
    out.append("time " + print(model.getStart()) + " .. " + print(model.getStop()) + "\n");
    if (model.getMemory() != null) {
      out.append("memory " + print(model.getMemory()) + "\n");
    }
    EClass group = null;
    for (Declaration declaration : model.getDeclarations()) {
      if (!declaration.eClass().equals(group) || declaration instanceof Automaton) {
        out.append('\n');
      }
      group = declaration.eClass();
      write(declaration, "", out);
    }
    return out.toString();
  }

  /** Returns an element on one line; for a model, its first line. */
  public static String line(EObject element) {
    List<? extends EObject> members = members(element);
    if (members == null) {
      return heading(element);
    }
    StringJoiner block = new StringJoiner("; ", " { ", " }").setEmptyValue(" { }");
    for (EObject member : members) {
      block.add(line(member));
    }
    return heading(element) + block;
  }

  /** Returns an element without its description and its block. */
  public static String head(EObject element) {
    if (element instanceof Expression expression) {
      return print(expression);
    } else if (element instanceof Variable variable) {
      return variable(variable);
    } else if (element instanceof Function function) {
      StringJoiner arguments = new StringJoiner(", ", "(", ")");
      function.getArguments().forEach(argument -> arguments.add(name(argument)));
      return ("function " + name(function) + arguments + unit(function.getUnit()))
          + (" = " + print(function.getBody()));
    } else if (element instanceof Equation equation) {
      return print(equation.getTarget()) + "' = " + print(equation.getValue());
    } else if (element instanceof History history) {
      return "history " + print(history.getTarget()) + " = " + print(history.getValue());
    } else if (element instanceof Loop loop) {
      return "for " + print(loop.getIndex());
    } else if (element instanceof Event event) {
      return trigger(event);
    } else if (element instanceof Action action) {
      return action(action);
    } else if (element instanceof Transition transition) {
      return "goto " + name(transition.getTarget()) + " when " + print(transition.getGuard());
    } else if (element instanceof Range range) {
      return print(range.getLower()) + " .. " + print(range.getUpper());
    } else if (element instanceof Index index) {
      return print(index);
    } else if (element instanceof Argument argument) {
      return name(argument);
    } else if (element instanceof Named named && !(element instanceof Experiment)) {
      return Names.kind(named) + " " + name(named);
    }
    return estimation(element);
  }

  private static void write(EObject element, String indent, StringBuilder out) {
    List<? extends EObject> members = members(element);
    boolean holdsActions = element instanceof Event || element instanceof Transition;
    if (members == null || members.size() <= (holdsActions ? 3 : 0)) {
      out.append(indent).append(line(element)).append('\n');
      return;
    }
    out.append(indent).append(heading(element)).append(" {\n");
    for (EObject member : members) {
      write(member, indent + "  ", out);
    }
    out.append(indent).append("}\n");
  }

  private static String heading(EObject element) {
    return element instanceof Described described && described.getDescription() != null
        ? head(element) + " " + Quoting.quote(described.getDescription())
        : head(element);
  }

  /** Returns what stands in the element's braces, or null if it has none. */
  private static @Nullable List<? extends EObject> members(EObject element) {
    if (element instanceof Event event) {
      return event.getActions();
    } else if (element instanceof Transition transition) {
      return transition.getActions().isEmpty() ? null : transition.getActions();
    } else if (element instanceof Loop loop) {
      return loop.getBody();
    } else if (element instanceof ActionLoop loop) {
      return loop.getActions();
    }
    boolean block =
        element instanceof Automaton || element instanceof Mode || element instanceof Experiment;
    return block ? new ArrayList<>(element.eContents()) : null;
  }

  private static String variable(Variable variable) {
    return (Names.kind(variable) + " " + name(variable))
        + (variable.getIndex() == null ? "" : "[" + print(variable.getIndex()) + "]")
        + unit(variable.getUnit())
        + (variable.getValue() == null ? "" : " = " + print(variable.getValue()))
        + within(variable.getRange());
  }

  private static String unit(@Nullable String unit) {
    return unit == null ? "" : ": " + Units.print(unit);
  }

  private static String within(@Nullable Range range) {
    return range == null ? "" : " in " + head(range);
  }

  private static String trigger(Event event) {
    if (event instanceof WhenEvent when) {
      return "when " + print(when.getCondition());
    } else if (event instanceof EveryEvent every) {
      String first = every.getFirst() == null ? "" : " from " + print(every.getFirst());
      return "every " + print(every.getPeriod()) + first;
    }
    StringJoiner times = new StringJoiner(", ", "at ", "");
    ((AtEvent) event).getTimes().forEach(time -> times.add(print(time)));
    return times.toString();
  }

  private static String action(Action action) {
    if (action instanceof Assignment assignment) {
      String sign =
          switch (assignment.getOperator()) {
            case SET -> " := ";
            case ADD -> " += ";
            case SUBTRACT -> " -= ";
          };
      return print(assignment.getTarget()) + sign + print(assignment.getValue());
    }
    return action instanceof ActionLoop loop ? "for " + print(loop.getIndex()) : "stop";
  }

  private static String estimation(EObject element) {
    if (element instanceof Estimate estimate) {
      return "estimate " + print(estimate.getTarget()) + within(estimate.getBounds());
    } else if (element instanceof Noise noise) {
      return "noise " + print(noise.getTarget()) + " = " + print(noise.getDeviation());
    } else if (element instanceof Constraint constraint) {
      return "constraint " + print(constraint.getCondition());
    } else if (element instanceof Experiment experiment) {
      String data = Objects.requireNonNullElse(experiment.getData(), "");
      return "experiment " + name(experiment) + " " + Quoting.quote(data);
    }
    throw new IllegalArgumentException("not an element of a model: " + element);
  }
}

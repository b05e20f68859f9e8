package org.ihdde.model.internal.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.model.Automaton;
import org.ihdde.model.Declaration;
import org.ihdde.model.Equation;
import org.ihdde.model.History;
import org.ihdde.model.Loop;
import org.ihdde.model.Mode;
import org.ihdde.model.Model;
import org.ihdde.model.Reference;
import org.ihdde.model.State;
import org.ihdde.model.Symbol;
import org.ihdde.model.Variable;
import org.ihdde.model.internal.source.Members;
import org.ihdde.model.internal.source.Names;
import org.jspecify.annotations.Nullable;

/**
 * Checks that exactly one equation applies to each state at any time, and at most one history. The
 * elements of an array are counted when it is expanded, since its size may still change.
 */
final class EquationRules {
  private final Report report;
  private final Map<Symbol, List<Equation>> equations = new HashMap<>();
  private final Map<Symbol, History> histories = new HashMap<>();

  EquationRules(Report report) {
    this.report = report;
  }

  void check(Model model) {
    collect(model.getDeclarations());
    for (Declaration declaration : model.getDeclarations()) {
      if (declaration instanceof State state) {
        List<Equation> found = equations.get(state);
        if (found == null) {
          reportMissing(state);
        } else if (state.getIndex() == null) {
          checkScalar(state, found);
        }
      }
    }
  }

  private void collect(List<Declaration> declarations) {
    for (Declaration declaration : declarations) {
      if (declaration instanceof Equation equation) {
        Symbol state = equation.getTarget().getSymbol();
        equations.putIfAbsent(state, new ArrayList<>());
        Objects.requireNonNull(equations.get(state)).add(equation);
        checkNotRepeated(equation, equation.getTarget());
      } else if (declaration instanceof History history) {
        collect(history);
      } else if (declaration instanceof Loop loop) {
        collect(loop.getBody());
      } else if (declaration instanceof Automaton automaton) {
        for (Mode mode : automaton.getModes()) {
          collect(mode.getBody());
        }
      }
    }
  }

  private void collect(History history) {
    Reference target = history.getTarget();
    checkNotRepeated(history, target);
    if (isScalar(target)) {
      History first = histories.putIfAbsent(target.getSymbol(), history);
      if (first != null) {
        report.error(
            target,
            Names.quoted(target.getSymbol()) + " already has a history" + Report.onLine(first));
      }
    }
  }

  private void checkNotRepeated(Declaration declaration, Reference target) {
    if (declaration.eContainer() instanceof Loop && isScalar(target)) {
      report.error(
          target, Names.quoted(target.getSymbol()) + " is not an array; move this out of 'for'");
    }
  }

  private static boolean isScalar(Reference target) {
    return target.getSymbol() instanceof Variable variable
        && variable.getIndex() == null
        && Members.parts(target).isEmpty();
  }

  private void reportMissing(State state) {
    String name = state.getName();
    if (!report.wasSkipped(name)) {
      String left =
          name
              + (state.getIndex() == null
                  ? "'"
                  : state.getSecondIndex() == null ? "[i]'" : "[i, j]'");
      report.error(
          state,
          ("the state '" + name + "' has no equation; add " + left + " = ..., or declare it")
              + " 'discrete' if only events change it");
    }
  }

  private void checkScalar(State state, List<Equation> found) {
    Equation first = found.get(0);
    Automaton owner = automatonOf(first);
    Map<EObject, Equation> byPlace = new HashMap<>();
    for (Equation equation : found) {
      Equation rival =
          Objects.equals(automatonOf(equation), owner)
              ? byPlace.putIfAbsent(placeOf(equation), equation)
              : first;
      if (rival != null) {
        String advice =
            placeOf(rival).equals(placeOf(equation))
                ? ""
                : "; it gets its equation outside all automata, or in every mode of one";
        report.error(
            equation,
            "the state "
                + Names.quoted(state)
                + " already has an equation"
                + Report.onLine(rival)
                + advice);
        return;
      }
    }
    for (Mode mode : owner == null ? List.<Mode>of() : owner.getModes()) {
      if (!byPlace.containsKey(mode)) {
        report.error(
            mode,
            "the state "
                + Names.quoted(state)
                + " has no equation in the mode "
                + Names.quoted(mode));
      }
    }
  }

  /** Returns the mode or the model in which an equation holds. */
  private static EObject placeOf(Equation equation) {
    EObject place = equation.eContainer();
    while (place instanceof Loop) {
      place = place.eContainer();
    }
    return place;
  }

  private static @Nullable Automaton automatonOf(Equation equation) {
    return placeOf(equation) instanceof Mode mode ? (Automaton) mode.eContainer() : null;
  }
}

package org.ihdde.compiler.internal.lowering;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.model.Automaton;
import org.ihdde.model.Equation;
import org.ihdde.model.Mode;
import org.jspecify.annotations.Nullable;

/** Checks that exactly one equation applies to a state at any time. */
final class Coverage {
  private Coverage() {}

  static @Nullable Mode modeOf(EObject equation) {
    EObject around = equation.eContainer();
    while (around != null && !(around instanceof Mode)) {
      around = around.eContainer();
    }
    return (Mode) around;
  }

  static void check(Element state, Report report) {
    String name = "'" + state.name + "'";
    if (state.equations.isEmpty()) {
      report.error(state.variable, state.context.unbound(), name + " has no equation");
      return;
    }
    Placed<Equation> first = state.equations.get(0);
    Automaton automaton = automatonOf(first.source());
    Set<@Nullable Mode> covered = new HashSet<>();
    for (Placed<Equation> equation : state.equations) {
      if (!Objects.equals(automatonOf(equation.source()), automaton)
          || !covered.add(modeOf(equation.source()))) {
        int line = report.origin(first.source(), first.context()).line();
        String message = name + " already has an equation" + (line > 0 ? " on line " + line : "");
        boolean inLoop = equation.context().bindings() != null;
        report.error(equation.source(), (inLoop ? equation : first).context(), message);
        return;
      }
    }
    for (int i = 0; automaton != null && i < automaton.getModes().size(); i++) {
      Mode mode = automaton.getModes().get(i);
      if (!covered.contains(mode)) {
        report.error(
            mode,
            state.context.unbound(),
            name + " has no equation in the mode '" + mode.getName() + "'");
      }
    }
  }

  private static @Nullable Automaton automatonOf(Equation equation) {
    Mode mode = modeOf(equation);
    return mode == null ? null : (Automaton) mode.eContainer();
  }
}

package org.ihdde.verified.internal.enclosure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ihdde.compiler.flat.FlatModel;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Quantity;
import org.ihdde.solver.Origin;
import org.ihdde.solver.Variable;
import org.ihdde.verified.internal.symbolic.ExactSetup;
import org.ihdde.verified.internal.symbolic.Term;

/**
 * A model as a hybrid system. Its coordinates are the time, the states and the discretes; automata
 * and inputs come after them, and are always known exactly.
 */
final class HybridSystem {
  private final ExactSetup setup;
  private final int coordinates;
  private final BitSet continuous = new BitSet();
  private final Map<Node, Origin> switches = new HashMap<>();

  HybridSystem(ExactSetup setup) {
    this.setup = setup;
    int discretes = 0;
    for (Quantity variable : model().variables()) {
      discretes += variable.kind() == Variable.Kind.DISCRETE ? 1 : 0;
    }
    coordinates = 1 + states() + discretes;
    continuous.set(SmoothPhase.TIME, 1 + states());
    model().switches().forEach(each -> switches.put(each.branch(), each.traits().origin()));
  }

  ExactSetup setup() {
    return setup;
  }

  FlatModel model() {
    return setup.model();
  }

  int states() {
    return model().derivatives().size();
  }

  int coordinates() {
    return coordinates;
  }

  /** Returns the exact time and variables at the start. */
  List<Term> startValues() {
    List<Term> values = new ArrayList<>(List.of(setup.start()));
    for (int i = 0; i < model().variables().size(); i++) {
      values.add(setup.startValue(i));
    }
    return values;
  }

  /** Returns where a switch stands in the model, or another place for a node that is no switch. */
  Origin originOfSwitch(Node node, Origin otherwise) {
    return switches.getOrDefault(node, otherwise);
  }

  /** Tells whether a term holds the time or a state. */
  boolean isContinuous(Term term) {
    return term.dependsOn(continuous);
  }

  /** Returns a variable as a term, which is its value if that is exact and stays until an event. */
  Term variable(SymbolicState instant, int variable) {
    if (continuous.get(variable)) {
      return Term.variable(variable);
    }
    return variable < coordinates
        ? LieDerivatives.exactOrOpen(instant, variable)
        : instant.value(variable);
  }
}

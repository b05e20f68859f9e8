package org.ihdde.verified.internal.enclosure;

import java.math.BigInteger;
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
import org.ihdde.verified.internal.number.UnboundedException;
import org.ihdde.verified.internal.symbolic.Constants;
import org.ihdde.verified.internal.symbolic.Setup;
import org.ihdde.verified.internal.symbolic.Term;
import org.ihdde.verified.internal.symbolic.Translator;

/**
 * A model as a hybrid system. Its coordinates are the time, the states and the discretes; automata
 * and inputs come after them, and are always known exactly.
 */
final class Hybrid {
  /** Says on which side of a surface the solution is, given the surface's primitive term. */
  interface Sides {
    int of(Term surface, Origin origin);
  }

  private final Setup setup;
  private final int coordinates;
  private final BitSet continuous = new BitSet();
  private final Map<Node, Origin> switches = new HashMap<>();
  private Origin translating;

  Hybrid(Setup setup) {
    this.setup = setup;
    int discretes = 0;
    for (Quantity variable : model().variables()) {
      discretes += variable.kind() == Variable.Kind.DISCRETE ? 1 : 0;
    }
    coordinates = 1 + states() + discretes;
    continuous.set(Phase.TIME, 1 + states());
    model().switches().forEach(each -> switches.put(each.branch(), each.traits().origin()));
    translating = model().span().origin();
  }

  Setup setup() {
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

  /** Translates an expression, and blames its source for what is undefined in it. */
  Term translate(Translator translator, Node node, Origin origin) {
    translating = origin;
    try {
      return translator.translate(node);
    } catch (UnboundedException e) {
      throw Obstacle.unbounded(e, origin);
    }
  }

  /** Returns a translator for the expressions that hold just after an instant. */
  Translator translator(Instant instant, Sides sides) {
    return new Translator(
        new Translator.Context() {
          @Override
          public Term leaf(Node node) {
            return switch (node.op()) {
              case TIME -> Term.variable(Phase.TIME);
              case VARIABLE -> variable(instant, node.index() + 1);
              default -> setup.leaf(node);
            };
          }

          @Override
          public int sign(Term term, Node node) {
            Origin origin = switches.getOrDefault(node, translating);
            return term.dependsOn(continuous)
                ? term.content().signum() * sides.of(term.primitive(), origin)
                : signAt(instant, term, origin);
          }

          @Override
          public BigInteger nearestInteger(Term term) {
            return Constants.nearestInteger(instant.enclose(term));
          }
        });
  }

  private Term variable(Instant instant, int variable) {
    if (continuous.get(variable)) {
      return Term.variable(variable);
    }
    return variable < coordinates ? Motion.exactOrOpen(instant, variable) : instant.value(variable);
  }

  static int signAt(Instant instant, Term term, Origin origin) {
    return instant
        .sign(term)
        .orElseThrow(() -> Obstacle.undecided("a comparison whose sides may be equal", origin, 0));
  }
}

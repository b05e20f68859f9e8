package org.ihdde.verified.internal.hybrid;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ihdde.compiler.flat.Cone;
import org.ihdde.compiler.flat.FlatEvent;
import org.ihdde.compiler.flat.FlatModel;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;
import org.ihdde.solver.Origin;
import org.ihdde.verified.internal.symbolic.ExactSetup;
import org.ihdde.verified.internal.symbolic.Kinks;
import org.ihdde.verified.internal.symbolic.Substitution;
import org.ihdde.verified.internal.symbolic.Term;

/**
 * A model as a hybrid system. Its variables are the time, the model's own, and their readings in
 * the past. Where ranges are kept, their symbols and the disturbances follow. A proof may add more.
 */
public final class HybridSystem {
  private final ExactSetup setup;
  private final Cone expressions;
  private final Set<Node> folded;
  private final Lags lags;
  private final int firstReading;
  private final int firstSymbol;
  private final Map<Node, Integer> disturbances = new LinkedHashMap<>();
  private final BitSet stepwise = new BitSet();
  private final Map<Node, Origin> switches = new HashMap<>();

  /**
   * Throws an {@link IllegalArgumentException} that names the command and a delay it refuses.
   *
   * @param claims conditions that are to be evaluated beside the equations and events
   */
  public HybridSystem(ExactSetup setup, String command, List<Node> claims) {
    this.setup = setup;
    List<Node> decisive = new ArrayList<>(claims);
    for (FlatEvent event : model().events()) {
      decisive.addAll(event.trigger().nodes());
      decisive.addAll(event.values());
    }
    folded = setup.keepsRanges() ? Kinks.foldable(model(), decisive) : Set.of();
    Stream<Node> rates = model().derivatives().stream().map(FlatModel.Derivative::value);
    expressions = Cone.of(Stream.concat(rates, decisive.stream()).toList());
    lags = new Lags(setup, command, expressions);
    firstReading = 1 + model().variables().size();
    firstSymbol = firstReading + lags.readings().size();
    stepwise.set(1 + states(), firstReading);
    for (int i = 0; i < lags.readings().size(); i++) {
      stepwise.set(firstReading + i, lags.readings().get(i).variable() > states());
    }
    stepwise.set(firstSymbol, firstSymbol + setup.symbols());
    for (Node node : expressions) {
      // A disturbance may be anything at each time, so its past is one more.
      if (node.op() == Op.DISTURBANCE && setup.varies(model().disturbances().get(node.index()))) {
        disturbances.put(node, size());
      }
    }
    model().switches().forEach(each -> switches.put(each.branch(), each.traits().origin()));
  }

  /** Returns all that the equations, the events and the claims compute. */
  public Cone expressions() {
    return expressions;
  }

  /** Tells whether a kink is an absolute value, and not a switch. */
  public boolean folds(Node node) {
    return folded.contains(node);
  }

  public ExactSetup setup() {
    return setup;
  }

  public FlatModel model() {
    return setup.model();
  }

  public Lags lags() {
    return lags;
  }

  public int states() {
    return model().derivatives().size();
  }

  /**
   * Returns the number of the first reading, which is that of the time and the model's variables.
   */
  public int firstReading() {
    return firstReading;
  }

  public int firstSymbol() {
    return firstSymbol;
  }

  /** Returns the variable of each disturbance, at present or in the past. */
  public Map<Node, Integer> disturbances() {
    return disturbances;
  }

  /** Returns the number of variables. */
  public int size() {
    return firstSymbol + setup.symbols() + disturbances.size();
  }

  /** Returns the exact time and the model's variables at the start. */
  public List<Term> startValues() {
    List<Term> values = new ArrayList<>(List.of(setup.start()));
    for (int i = 0; i < model().variables().size(); i++) {
      values.add(inVariables(setup.startValue(i)));
    }
    return values;
  }

  /** Returns a variable before the start. A history that varies is written out where it is read. */
  public Term beforeStart(int variable) {
    return inVariables(
        setup.constant(
            model().histories().get(variable - 1).before(),
            model().variables().get(variable - 1).origin()));
  }

  /** Renumbers the symbols in one of the setup's terms. */
  Term inVariables(Term constant) {
    return new Substitution(symbol -> Term.variable(firstSymbol + symbol)).apply(constant);
  }

  /** Returns where a switch stands in the model, or another place for a node that is no switch. */
  Origin originOfSwitch(Node node, Origin otherwise) {
    return switches.getOrDefault(node, otherwise);
  }

  /** Tells whether a term may change between instants. */
  boolean isContinuous(Term term) {
    return IntStream.of(term.variables()).anyMatch(variable -> !stepwise.get(variable));
  }

  boolean readsPast(Term term) {
    return IntStream.of(term.variables()).anyMatch(i -> i >= firstReading && i < firstSymbol);
  }

  /** Returns a leaf of an expression. What is exact and stays until an event is its value. */
  Term leaf(Node node, SymbolicState instant) {
    return switch (node.op()) {
      case TIME -> Term.variable(SmoothPhase.TIME);
      case VARIABLE, READING -> {
        int variable = variableOf(node);
        yield stepwise.get(variable) ? instant.exactOrOpen(variable) : Term.variable(variable);
      }
      case SLOPE_READING -> instant.forcing().rates().get(variableOf(node) - firstReading);
      case BEFORE_START -> {
        int lag = lags.of(node.operand(0));
        yield lag < 0 || instant.forcing().started().contains(lag) ? Term.ZERO : Term.ONE;
      }
      default -> {
        Integer disturbance = disturbances.get(node);
        yield disturbance == null ? inVariables(setup.leaf(node)) : Term.variable(disturbance);
      }
    };
  }

  private int variableOf(Node node) {
    int lag = node.arity() == 0 ? -1 : lags.of(node.operand(0));
    return lag < 0
        ? node.index() + 1
        : firstReading + lags.readings().indexOf(new Lags.Reading(lag, node.index() + 1));
  }
}

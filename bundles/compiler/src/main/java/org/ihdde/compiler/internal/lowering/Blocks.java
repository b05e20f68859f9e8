package org.ihdde.compiler.internal.lowering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.ihdde.compiler.flat.Cone;
import org.ihdde.compiler.flat.FlatBlock;
import org.ihdde.compiler.flat.FlatDelay;
import org.ihdde.compiler.flat.FlatSwitch;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;
import org.ihdde.compiler.internal.analysis.Matching;
import org.ihdde.model.AlgebraicEquation;

/**
 * Gives each algebraic variable an equation, and sorts them with the integrals and the delays that
 * depend on them into the smallest blocks that can be solved one after another.
 */
final class Blocks {
  /** The derivatives of a block are a dense matrix. */
  private static final int LARGEST = 2000;

  private static final int MOST_NAMED = 4;

  private final Report report;
  private final Budget budget;
  private final List<Element> unknowns;
  private final List<AlgebraicEquations.Residual> residuals;
  private final Map<Node, Integer> switchPositions = new HashMap<>();
  private final Matching matching;

  /**
   * Tarjan's algorithm: each node's number, and the nodes that are in a component or still open.
   */
  private final Map<Node, Integer> numbers = new HashMap<>();

  private final Set<Node> finished = new HashSet<>();
  private final List<Node> open = new ArrayList<>();
  private final Set<Node> delayed = new HashSet<>();
  private final List<FlatBlock> blocks = new ArrayList<>();

  private Blocks(
      Report report,
      Budget budget,
      List<Element> unknowns,
      List<AlgebraicEquations.Residual> residuals) {
    this.report = report;
    this.budget = budget;
    this.unknowns = unknowns;
    this.residuals = residuals;
    int[][] holds = new int[residuals.size()][];
    for (int e = 0; e < holds.length; e++) {
      holds[e] = indices(residuals.get(e), Op.ALGEBRAIC);
    }
    matching = new Matching(holds, unknowns.size());
  }

  /**
   * Returns the blocks, or none after reporting why the equations do not determine the variables.
   *
   * @param roots the algebraic variables, and the integrals that are used
   */
  static List<FlatBlock> of(
      Report report,
      Budget budget,
      List<Element> unknowns,
      List<AlgebraicEquations.Residual> residuals,
      List<Node> roots,
      Inventory inventory,
      List<Element> states) {
    Blocks sorter = new Blocks(report, budget, unknowns, residuals);
    if (!sorter.isMatched(states)) {
      return List.of();
    }
    for (FlatSwitch each : inventory.switches()) {
      sorter.switchPositions.put(each.branch(), sorter.switchPositions.size());
    }
    List<Node> all = new ArrayList<>(roots);
    for (FlatDelay delay : inventory.delays()) {
      if (delay.past().readsAlgebraic()) {
        sorter.delayed.add(delay.past());
        all.add(delay.past());
      }
    }
    for (Node root : all) {
      if (!sorter.numbers.containsKey(root)) {
        sorter.visit(root);
      }
    }
    return List.copyOf(sorter.blocks);
  }

  /** Returns what a residual changes with while the branches are held. */
  private int[] indices(AlgebraicEquations.Residual residual, Op op) {
    Cone cone =
        Cone.of(List.of(residual.value()), node -> node.isContinuous() && !node.op().isStep());
    budget.spend(cone.size(), residual.place().source(), residual.place().context());
    return StreamSupport.stream(cone.spliterator(), false)
        .filter(node -> node.op() == op)
        .mapToInt(Node::index)
        .toArray();
  }

  private boolean isMatched(List<Element> states) {
    int faults = report.faults();
    BitSet lacking = matching.underdetermined();
    String unsolved =
        lacking.isEmpty() ? "" : ", and too few are left for " + names(unknowns, lacking);
    for (int e = 0; e < residuals.size(); e++) {
      if (matching.unknownOf(e) < 0) {
        report.error(
            residuals.get(e).place().source(),
            residuals.get(e).place().context(),
            spare(e, states, !lacking.isEmpty()) + unsolved);
      }
    }
    for (int k = 0; k < unknowns.size() && report.faults() == faults; k++) {
      if (matching.equationOf(k) < 0) {
        int count = lacking.cardinality();
        long equations = lacking.stream().filter(each -> matching.equationOf(each) >= 0).count();
        report.error(
            unknowns.get(k).variable,
            unknowns.get(k).context.unbound(),
            "too few equations: "
                + names(unknowns, lacking)
                + (count == 1 ? " has " : " have ")
                + (equations == 0 ? "none" : "only " + equations)
                + ", but each algebraic variable needs an 'equation' that holds its present value");
      }
    }
    return report.faults() == faults;
  }

  private String spare(int equation, List<Element> states, boolean lacking) {
    BitSet contested = matching.overdetermined(equation);
    BitSet bound = new BitSet();
    BitSet rivals = new BitSet();
    rivals.set(equation);
    contested.stream().forEach(unknown -> rivals.set(matching.equationOf(unknown)));
    rivals.stream()
        .forEach(
            e ->
                Arrays.stream(indices(residuals.get(e), Op.VARIABLE))
                    .filter(v -> v < states.size())
                    .forEach(bound::set));
    if (lacking && !bound.isEmpty()) {
      return "the index is higher than 1: this equation constrains the state"
          + (bound.cardinality() > 1 ? "s " : " ")
          + names(states, bound)
          + " instead of determining an algebraic variable; write its derivative by time in its place. As it stands it is one too many";
    }
    return contested.isEmpty()
        ? "too many equations: this one holds no algebraic variable"
            + (bound.isEmpty() ? "" : ", only the state " + names(states, bound))
        : "too many equations: there are "
            + rivals.cardinality()
            + " for "
            + names(unknowns, contested);
  }

  private static String names(List<Element> elements, BitSet chosen) {
    int more = chosen.cardinality() - MOST_NAMED;
    return chosen.stream()
            .limit(MOST_NAMED)
            .mapToObj(k -> "'" + elements.get(k).name + "'")
            .collect(Collectors.joining(", "))
        + (more > 0 ? " and " + more + " more" : "");
  }

  /** Returns the lowest number that a node reaches among those not yet in a block. */
  private int visit(Node node) {
    int number = numbers.size();
    int place = open.size();
    numbers.put(node, number);
    open.add(node);
    int lowest = number;
    for (int k = 0; k < (node.op() == Op.ALGEBRAIC ? 1 : node.arity()); k++) {
      Node used = node.op() == Op.ALGEBRAIC ? equation(node.index()).value() : node.operand(k);
      if (!used.isConstant() && !finished.contains(used)) {
        Integer known = numbers.get(used);
        lowest = Math.min(lowest, known != null ? known : visit(used));
      }
    }
    if (lowest == number) {
      List<Node> component = open.subList(place, open.size());
      close(component);
      finished.addAll(component);
      component.clear();
    }
    return lowest;
  }

  private AlgebraicEquations.Residual equation(int unknown) {
    return residuals.get(matching.equationOf(unknown));
  }

  private void close(List<Node> component) {
    List<Integer> own = new ArrayList<>();
    List<Node> terms = new ArrayList<>();
    List<Integer> switches = new ArrayList<>();
    for (Node node : component) {
      if (node.op() == Op.ALGEBRAIC) {
        own.add(node.index());
      } else if (node.op() == Op.INTEGRAL || delayed.contains(node)) {
        terms.add(node);
      } else if (switchPositions.containsKey(node)) {
        switches.add(switchPositions.get(node));
      }
    }
    if (own.isEmpty() && terms.isEmpty()) {
      return;
    }
    Collections.sort(own);
    Collections.sort(switches);
    terms.sort(Comparator.comparingInt(Node::id));
    List<FlatBlock.Equation> equations = new ArrayList<>();
    for (int unknown : own) {
      Placed<AlgebraicEquation> place = equation(unknown).place();
      equations.add(
          new FlatBlock.Equation(
              report.origin(place.source(), place.context()), equation(unknown).value()));
      if (equations.size() == LARGEST + 1) {
        report.error(
            place.source(),
            place.context(),
            "the model is too large: more than "
                + LARGEST
                + " algebraic equations must be solved together");
      }
    }
    blocks.add(
        new FlatBlock(
            List.copyOf(own), List.copyOf(equations), List.copyOf(terms), List.copyOf(switches)));
  }
}

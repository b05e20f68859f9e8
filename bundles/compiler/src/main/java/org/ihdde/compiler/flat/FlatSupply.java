package org.ihdde.compiler.flat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ihdde.solver.Origin;

/**
 * What the solver works out for a model, and supplies to its formulas.
 *
 * @param integrals by {@link Node#index()}, those that nothing uses included
 * @param lives for each integral that is used and lies in no other, whether any use counts at
 *     present
 * @param blocks each depends on earlier ones only
 * @param markers the delays that only stand at the limits of integrals, and whose values nothing
 *     uses
 */
public record FlatSupply(
    List<FlatAlgebraic> algebraics,
    List<FlatIntegral> integrals,
    Map<Node, Node> lives,
    List<FlatBlock> blocks,
    List<Integer> markers) {
  /**
   * Returns all that some nodes are built from, with the equations of their algebraic variables.
   */
  public Cone cone(List<Node> roots) {
    Cone cone = Cone.of(roots);
    List<Node> all = new ArrayList<>(roots);
    Set<Node> needed = new HashSet<>();
    cone.forEach(needed::add);
    for (int b = blocks.size() - 1; b >= 0; b--) {
      if (blocks.get(b).unknowns().stream()
          .anyMatch(k -> needed.contains(algebraics.get(k).node()))) {
        List<Node> residuals =
            blocks.get(b).equations().stream().map(FlatBlock.Equation::residual).toList();
        all.addAll(residuals);
        Cone.of(residuals, node -> !needed.contains(node)).forEach(needed::add);
      }
    }
    return all.size() == roots.size() ? cone : Cone.of(all);
  }

  /** Returns the first algebraic equation or integral, if the model has one. */
  public Optional<Origin> first() {
    if (blocks.isEmpty()) {
      return Optional.empty();
    }
    FlatBlock block = blocks.get(0);
    return Optional.of(
        block.equations().isEmpty()
            ? integrals.get(block.terms().get(0).index()).origin()
            : block.equations().get(0).origin());
  }
}

package org.ihdde.compiler.flat;

import java.util.List;
import org.ihdde.solver.Origin;

/**
 * Algebraic variables and terms that depend on each other, and so are found together.
 *
 * @param unknowns positions in {@link FlatSupply#algebraics()}; none if it is a single term
 * @param equations one for each unknown
 * @param terms each an {@link Op#INTEGRAL}, or the {@link Op#PAST} of a delay whose argument
 *     depends on an algebraic variable, in the order of their ids
 * @param switches the positions of those that it reads, and whose functions depend on it
 */
public record FlatBlock(
    List<Integer> unknowns, List<Equation> equations, List<Node> terms, List<Integer> switches) {
  /** An equation, as the difference of its sides. */
  public record Equation(Origin origin, Node residual) {}
}

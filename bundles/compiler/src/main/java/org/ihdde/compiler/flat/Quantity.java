package org.ihdde.compiler.flat;

import java.util.List;
import org.ihdde.solver.Origin;
import org.ihdde.solver.Variable;
import org.jspecify.annotations.Nullable;

/**
 * A variable, parameter, disturbance or output; of an array, one element.
 *
 * @param kind a disturbance counts as an input
 * @param origin its declaration
 * @param value a variable's start value or the definition of anything else; of a range, the middle
 * @param range what it may be, if it is uncertain
 * @param modes an automaton's modes by index
 * @param logical whether it is a Boolean output or input
 * @param integer whether it is an input of whole numbers
 * @param conserved whether it is a conserved output
 * @param auxiliary whether the compiler has added it
 */
public record Quantity(
    String name,
    Variable.Kind kind,
    String unit,
    String description,
    Origin origin,
    Node value,
    @Nullable Range range,
    List<String> modes,
    boolean logical,
    boolean integer,
    boolean conserved,
    boolean auxiliary) {

  /** The closed interval between two constant nodes. */
  public record Range(Node lower, Node upper) {}
}

package org.ihdde.compiler.flat;

import org.ihdde.solver.spi.Switch;

/**
 * A switching function.
 *
 * @param branch a node that {@link Op#isBranch()}
 * @param live whether any of its uses counts at present; the function may be undefined if not
 * @param traits its origin, and how it is used
 */
public record FlatSwitch(Node branch, Node live, Switch traits) {
  /** Returns the function whose sign or floor the branch is. */
  public Node function() {
    return branch.operand(0);
  }
}

package org.ihdde.verified.internal.hybrid;

import org.ihdde.compiler.flat.Node;
import org.ihdde.solver.Origin;
import org.ihdde.verified.internal.symbolic.Term;

/**
 * The sides right after a round of events. A switching function that the round has put on its
 * surface is on it, as {@code level >= 10} is after {@code level := 10}. One that was there before
 * has the side that the solution moves into.
 */
final class SidesAfterJump implements BranchSelection.SideRule {
  private final OutgoingBranches before;
  private final OutgoingBranches after;
  private final BranchSelection earlier;
  private final BranchSelection later;

  SidesAfterJump(HybridSystem system, OutgoingBranches before, OutgoingBranches after) {
    this.before = before;
    this.after = after;
    earlier = new BranchSelection(system, before.instant(), before);
    later = new BranchSelection(system, after.instant(), this);
  }

  @Override
  public int side(Term surface, Node branch, Origin origin) {
    return hasJumped(branch.operand(0), origin) ? 0 : after.side(surface, branch, origin);
  }

  private boolean hasJumped(Node function, Origin origin) {
    Term was = before.instant().valueOf(earlier.translate(function, origin));
    Term is = after.instant().valueOf(later.translate(function, origin));
    return after.instant().differ(was, is, origin);
  }
}

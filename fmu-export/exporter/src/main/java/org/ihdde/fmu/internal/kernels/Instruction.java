package org.ihdde.fmu.internal.kernels;

import java.util.List;
import org.ihdde.fmu.runtime.TapeOperation;
import org.objectweb.asm.Label;

/** A step of a kernel in three-address code. Jumps go only forwards. */
sealed interface Instruction {
  /** At most one side is an {@link Operand.Place}. */
  record Move(Operand target, Operand source) implements Instruction {}

  /** The function matters only to a call. */
  record Compute(Operand target, TapeOperation operation, int function, List<Operand> operands)
      implements Instruction {}

  /** Jumps if the comparison of one of the operations {@code IF_...} has the wanted outcome. */
  record Branch(TapeOperation comparison, Operand left, Operand right, boolean wanted, Label target)
      implements Instruction {
    /** Returns what computes one value if the jump would be taken, and another if not. */
    Compute choose(Operand result, Operand taken, Operand passed) {
      return new Compute(
          result,
          comparison,
          0,
          List.of(left, right, wanted ? taken : passed, wanted ? passed : taken));
    }
  }

  record Jump(Label target) implements Instruction {}

  record Mark(Label label) implements Instruction {}
}

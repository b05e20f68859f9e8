package org.ihdde.fmu.internal.kernels;

/** Where a number is. */
sealed interface Operand {
  record Literal(double value) implements Operand {}

  /** Is assigned once, before all its uses. Each instance is another one. */
  final class Temporary implements Operand {}

  /** Can be assigned again, and is read and written only by an {@link Instruction.Move}. */
  sealed interface Place extends Operand {}

  /** A local variable, or the result of a choice. Each instance is another one. */
  final class Variable implements Place {}

  /** An item of the frame, the results or the partials. */
  record Cell(int array, int index) implements Place {}
}

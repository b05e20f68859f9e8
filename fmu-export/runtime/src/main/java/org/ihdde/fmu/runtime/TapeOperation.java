package org.ihdde.fmu.runtime;

/**
 * What a tape can do, in the order of {@code Operation} in {@code tape.c}.
 *
 * <p>A tape is a kernel as data. It is made of runs, which repeat one operation so that the
 * interpreter seldom has to choose. A run begins with four numbers: the operation, the count, the
 * register of the first result, and a detail. The operands of each repetition follow. They are
 * registers, and the negative ones hold the literals.
 */
public enum TapeOperation {
  END,
  /** Goes on at the position that is its detail, unless its operand is zero. */
  JUMP,
  /** Reads an index of the array that is its detail: frame, results, partials or registers. */
  LOAD,
  /** Writes its second operand to an index of that array. */
  STORE,
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  NEGATE,
  /** Gives its third operand if the first is less than the second, or else its fourth. */
  IF_LESS,
  IF_LESS_OR_EQUAL,
  IF_EQUAL,
  /** Applies to two operands the one of the {@link TapeFunctions} that is its detail. */
  CALL
}

package org.ihdde.compiler.internal.bytecode;

import java.util.List;
import org.ihdde.compiler.flat.Node;

/**
 * What one routine computes. A {@link org.ihdde.compiler.flat.Op#VARIABLE} is a slot of the frame,
 * or a {@link Program#place}.
 *
 * @param stores in the order in which they are best computed
 * @param scratchStart where the last array's scratch space begins
 */
public record Assignments(List<Store> stores, int scratchStart) {
  /** The position of {@code out} among a routine's arguments. */
  public static final int OUT = 1;

  /** The position of {@code partials} among a linearization's arguments. */
  public static final int PARTIALS = 2;

  /** Writes a value to an entry of an array. */
  public record Store(int array, int index, Node value) {}
}

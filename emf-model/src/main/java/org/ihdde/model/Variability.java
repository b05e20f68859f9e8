package org.ihdde.model;

/** How freely a value changes, from least to most. */
public enum Variability {
  /** Known at compilation: from numbers, constants and indices. */
  CONSTANT,
  /** Fixed in a run: also from parameters. */
  PARAMETER,
  /**
   * Constant between the points of the mesh: discretes and their past, mode tests, and whatever
   * only a switch changes, such as a comparison, {@code sign}, {@code floor} or {@code ceil}.
   */
  DISCRETE,
  /** May change at any time: the time, states, inputs and disturbances. */
  CONTINUOUS;

  /** Returns whether this changes no more freely than {@code limit}. */
  public boolean isAtMost(Variability limit) {
    return compareTo(limit) <= 0;
  }
}

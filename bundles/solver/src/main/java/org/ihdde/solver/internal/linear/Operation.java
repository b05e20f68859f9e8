package org.ihdde.solver.internal.linear;

/** A linear map that replaces some rows. Its arrays must not change once it has been made. */
public interface Operation {
  /** Applies the map to the directions. */
  void forward(Directions directions);

  /** Applies its transpose to the adjoints of the rows. */
  void reverse(double[] adjoints);
}

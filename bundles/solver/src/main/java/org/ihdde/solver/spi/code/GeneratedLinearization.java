package org.ihdde.solver.spi.code;

import org.ihdde.solver.spi.Linearization;

/** A linearization whose {@code evaluate} is generated. Its family sets the pattern. */
@SuppressWarnings("NullAway.Init")
public abstract class GeneratedLinearization extends Routine implements Linearization {
  KernelFamily.Pattern pattern;

  @Override
  public final int temporaries() {
    return pattern.temporaries();
  }

  @Override
  public final int[] rowStarts() {
    return pattern.rowStarts();
  }

  @Override
  public final int[] columns() {
    return pattern.columns();
  }
}

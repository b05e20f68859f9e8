package org.ihdde.solver.spi.code;

import org.ihdde.solver.spi.Formulas;
import org.ihdde.solver.spi.Kernel;
import org.ihdde.solver.spi.Linearization;

/** A kernel whose {@code evaluate} is generated. Its family sets the fields as it loads it. */
@SuppressWarnings("NullAway.Init")
public abstract class GeneratedKernel extends Routine implements Kernel {
  KernelFamily family;
  KernelFamily.Signature signature;
  int position;

  @Override
  public final int size() {
    return signature.size();
  }

  @Override
  public final int[] reads() {
    return signature.reads();
  }

  @Override
  public final int[] reads(int result) {
    return family.source.reads(position, result);
  }

  @Override
  public final Linearization linearization(boolean byConstants) {
    return family.linearizations(byConstants).get(position);
  }

  @Override
  public final Formulas formulas() {
    return family.source.formulas(position);
  }
}

package org.ihdde.solver.internal.frame;

import java.util.List;
import java.util.Objects;
import org.ihdde.solver.spi.Equations;
import org.ihdde.solver.spi.Formulas;
import org.ihdde.solver.spi.Kernel;
import org.ihdde.solver.spi.Linearization;
import org.jspecify.annotations.Nullable;

/**
 * A kernel that reads algebraic variables or integrals, as one run sees it. These are worked out
 * before each evaluation, so they agree with whichever frame it is given, a trial or a copy too.
 */
public final class SuppliedKernel implements Kernel {
  /** Works out what one kernel reads. */
  public interface Supplier {
    void supply(double[] frame);

    /** Returns the kernel's derivatives, with those of the supplied values as temporaries. */
    Linearization linearization(boolean byConstants);
  }

  private final Kernel kernel;
  private @Nullable Supplier supplier;

  private SuppliedKernel(Kernel kernel) {
    this.kernel = kernel;
  }

  /** Returns equations in which such kernels stand for their own, and adds them to a list. */
  static Equations wrap(Structure structure, List<SuppliedKernel> made) {
    return structure
        .equations()
        .withKernels(
            kernel -> {
              for (int slot : kernel.reads()) {
                if (structure.supplied.fills(slot)) {
                  made.add(new SuppliedKernel(kernel));
                  return made.get(made.size() - 1);
                }
              }
              return kernel;
            });
  }

  /** Returns the kernel that reads the slots, which all runs share. */
  public Kernel kernel() {
    return kernel;
  }

  /** Must be called before any evaluation. */
  public void connect(Supplier given) {
    supplier = given;
  }

  @Override
  public int size() {
    return kernel.size();
  }

  @Override
  public int scratch() {
    return kernel.scratch();
  }

  @Override
  public int[] reads() {
    return kernel.reads();
  }

  @Override
  public int[] reads(int result) {
    return kernel.reads(result);
  }

  @Override
  public void evaluate(double[] frame, double[] out) {
    Objects.requireNonNull(supplier).supply(frame);
    kernel.evaluate(frame, out);
  }

  @Override
  public void supply(double[] frame) {
    Objects.requireNonNull(supplier).supply(frame);
    kernel.supply(frame);
  }

  @Override
  public Linearization linearization(boolean byConstants) {
    return Objects.requireNonNull(supplier).linearization(byConstants);
  }

  @Override
  public Formulas formulas() {
    return kernel.formulas();
  }
}

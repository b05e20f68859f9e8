package org.ihdde.solver.spi;

import java.util.List;

/**
 * A kernel that reads long tables. It supplies their coefficients itself before each evaluation, so
 * they agree with the branches in whichever frame it is given, a trial or a copy too.
 */
public final class LookupKernel implements Kernel {
  private final Kernel kernel;
  private final Lookup[] lookups;

  public LookupKernel(Kernel kernel, List<Lookup> lookups) {
    this.kernel = kernel;
    this.lookups = lookups.toArray(new Lookup[0]);
  }

  /** Returns the kernel that reads the supplied slots. */
  public Kernel kernel() {
    return kernel;
  }

  public List<Lookup> lookups() {
    return List.of(lookups);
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
    supply(frame);
    kernel.evaluate(frame, out);
  }

  @Override
  public Linearization linearization(boolean byConstants) {
    return new Supplied(kernel.linearization(byConstants));
  }

  @Override
  public Formulas formulas() {
    return kernel.formulas();
  }

  @Override
  public void supply(double[] frame) {
    for (Lookup lookup : lookups) {
      lookup.supply(frame);
    }
  }

  private final class Supplied implements Linearization {
    private final Linearization rows;

    Supplied(Linearization rows) {
      this.rows = rows;
    }

    @Override
    public int temporaries() {
      return rows.temporaries();
    }

    @Override
    public int[] rowStarts() {
      return rows.rowStarts();
    }

    @Override
    public int[] columns() {
      return rows.columns();
    }

    @Override
    public int scratch() {
      return rows.scratch();
    }

    @Override
    public void evaluate(double[] frame, double[] out, double[] partials) {
      supply(frame);
      rows.evaluate(frame, out, partials);
    }
  }
}

package org.ihdde.solver.internal.algebraic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.SuppliedKernel;
import org.ihdde.solver.internal.past.Courses;
import org.ihdde.solver.internal.past.Cursor;
import org.ihdde.solver.internal.past.Past;
import org.ihdde.solver.internal.quadrature.Quadrature;
import org.ihdde.solver.spi.Kernel;
import org.ihdde.solver.spi.Linearization;
import org.ihdde.solver.spi.Supply;
import org.jspecify.annotations.Nullable;

/**
 * Supplies the algebraic variables and the integrals of one run to its kernels. To the rest of the
 * solver they are functions of the frame like any other, so it solves the state-space form.
 */
public final class Algebraics {
  public final Supply supply;
  public final Faults faults;

  /** Has a result for each algebraic variable, and then for each integral. */
  public final Kernel values;

  /** The integrals that lie in no other. */
  public final List<Quadrature> integrals = new ArrayList<>();

  private final Frame frame;
  private final BlockSolver[] blocks;
  private final Map<Integer, Integer> blockOfSlot = new HashMap<>();
  private final Past past;
  private final double[] results;
  private boolean guessing;

  private final class ForKernel implements SuppliedKernel.Supplier {
    private final Kernel kernel;
    private final BlockSolver[] needed;

    ForKernel(Kernel kernel) {
      this.kernel = kernel;
      BitSet positions = new BitSet();
      for (int slot : kernel.reads()) {
        Integer position = blockOfSlot.get(slot);
        if (position != null) {
          positions.set(position);
        }
      }
      needed = new BlockSolver[positions.cardinality()];
      for (int k = 0, b = positions.nextSetBit(0); b >= 0; b = positions.nextSetBit(b + 1)) {
        needed[k++] = blocks[b];
      }
    }

    @Override
    public void supply(double[] slots) {
      for (BlockSolver block : needed) {
        solve(block, slots);
      }
    }

    @Override
    public Linearization linearization(boolean byConstants) {
      return new SuppliedLinearization(Algebraics.this, needed, kernel, byConstants);
    }
  }

  private Algebraics(Frame frame, Past past, Supply supply, Courses courses) {
    this.frame = frame;
    this.supply = supply;
    this.past = past;
    values = supply.values();
    results = Frame.results(values);
    faults = new Faults(frame, supply);
    double[] adjoints = new double[frame.values.length];
    blocks = new BlockSolver[supply.blocks().size()];
    for (int b = 0; b < blocks.length; b++) {
      BlockEquations equations = new BlockEquations(supply.blocks().get(b), frame, past, adjoints);
      blocks[b] = new BlockSolver(equations, supply, courses, frame.layout.time());
      for (int slot : equations.slots) {
        blockOfSlot.put(slot, b);
      }
      for (Term term : equations.terms) {
        if (term instanceof Term.OfIntegral integral) {
          integrals.add(integral.quadrature);
        }
      }
    }
    for (SuppliedKernel kernel : frame.suppliedKernels) {
      kernel.connect(new ForKernel(kernel.kernel()));
    }
  }

  /** Returns null for a model that has no algebraic variable and no integral. */
  public static @Nullable Algebraics of(Frame frame, Past past) {
    Supply supply = frame.equations.supply();
    return supply == null || past.courses == null
        ? null
        : new Algebraics(frame, past, supply, past.courses);
  }

  /** Lets the algebraic variables be their guesses for now, or ends that. */
  public void takeGuesses(boolean take) {
    guessing = take;
  }

  /**
   * Lets the delays that are zero at the start of the step read the algebraic variables as they now
   * come out. Returns such a delay if that has changed them, so that it must be done again.
   */
  public @Nullable Cursor followZeroDelays() {
    past.read(past.step.start, past.cursors);
    for (Cursor cursor : past.cursors) {
      if (cursor.source() == Cursor.Source.FRAME
          && frame.structure.supplied.readsAlgebraic(cursor.index)
          && !frame.structure.supplied.isMarker(cursor.index)) {
        values.evaluate(frame.values, results);
        boolean changed = false;
        for (int k = 0; k < supply.algebraics().size(); k++) {
          int variable = supply.algebraics().get(k).variable();
          if (frame.structure.column(variable) >= 0 && Double.isFinite(results[k])) {
            changed |=
                Math.abs(results[k] - frame.values[variable])
                    > Frame.ROUNDING * Math.abs(results[k]);
            frame.values[variable] = results[k];
          }
        }
        return changed ? cursor : null;
      }
    }
    return null;
  }

  void solve(BlockSolver block, double[] slots) {
    if (guessing) {
      block.guess(slots);
      return;
    }
    BlockSolver.Fault fault = block.solve(slots);
    double t = slots[frame.layout.time()];
    if (fault != null && isCause(block.equations, slots)) {
      faults.note(t, block.equations.block, fault);
    }
    for (Term term : block.equations.terms) {
      boolean blamed = block.equations.unknowns == 0 || fault == BlockSolver.Fault.NO_VALUE;
      if (blamed && term instanceof Term.OfIntegral integral) {
        String why = integral.quadrature.fault();
        if (why != null && isCause(block.equations, slots)) {
          faults.note(t, integral.quadrature.integral, why);
        }
      }
    }
  }

  /** Returns false if a block has only been handed a value that is not finite. */
  private static boolean isCause(BlockEquations block, double[] slots) {
    int missing = 0;
    for (int input : block.jacobian(false).inputs) {
      missing += Double.isFinite(slots[input]) ? 0 : 1;
    }
    // The slots of its own terms are among the inputs.
    for (int k = block.unknowns; k < block.slots.length; k++) {
      missing -= Double.isFinite(slots[block.slots[k]]) ? 0 : 1;
    }
    return missing == 0;
  }
}

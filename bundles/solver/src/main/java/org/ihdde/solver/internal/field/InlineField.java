package org.ihdde.solver.internal.field;

import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.ProgramBuilder;
import org.ihdde.solver.internal.past.StageReadings;
import org.ihdde.solver.spi.Formulas;
import org.ihdde.solver.spi.Kernel;
import org.ihdde.solver.spi.Layout;
import org.ihdde.solver.spi.code.GeneratedKernel;
import org.jspecify.annotations.Nullable;

/**
 * The derivatives as a part of a generated program, which has them at all stages of a step in local
 * variables. That takes a small kernel, and a past that can be read ahead of the stages.
 */
public final class InlineField {
  /** The positions of the frame and of the table of readings among a program's arrays. */
  public static final int FRAME = 0;

  public static final int READINGS = 1;

  /** Beyond this many operations, a copy for each stage saves little and is slow to compile. */
  private static final int LARGEST_KERNEL = 250;

  private static final int MOST_READINGS = 64;

  public final StageReadings readings;

  private final Dynamics dynamics;
  private final Frame frame;
  private final Formulas formulas;
  private final boolean hasDomains;

  private InlineField(Dynamics dynamics, Formulas formulas, int stages) {
    this.dynamics = dynamics;
    this.formulas = formulas;
    frame = dynamics.frame;
    hasDomains = dynamics.hasDomains;
    readings = new StageReadings(frame, dynamics.past, stages);
  }

  /** Returns the one for steps of up to so many stages, or null if the run does not suit it. */
  public static @Nullable InlineField of(Dynamics dynamics, int stages) {
    Frame frame = dynamics.frame;
    Kernel kernel = frame.equations.derivatives();
    if (!(kernel instanceof GeneratedKernel)
        || dynamics.algebraics != null
        || frame.layout.readings() + frame.layout.inputs() > MOST_READINGS
        || !StageReadings.suits(dynamics.past)) {
      return null;
    }
    Formulas formulas = frame.structure.formulas(kernel);
    return formulas.size() > LARGEST_KERNEL ? null : new InlineField(dynamics, formulas, stages);
  }

  /** Returns whether the derivatives are the kernel's own in the step in hand. */
  public boolean applies() {
    return !dynamics.sliding.active()
        && (dynamics.rootSinks == null || !dynamics.rootSinks.active());
  }

  /**
   * Returns whether a NaN may stand for an argument at the edge of its domain. The general code
   * must then do the work again.
   */
  public boolean hasDomains() {
    return hasDomains;
  }

  /**
   * Writes the derivatives at one of so many stages.
   *
   * @param stage its position in the table of readings, or -1 if the frame has been read for it
   */
  public int[] write(ProgramBuilder code, int[] states, int stage, int stages) {
    Layout layout = frame.layout;
    int[] slots = new int[layout.size()];
    for (int slot : frame.equations.derivatives().reads()) {
      int position = stage < 0 ? -1 : StageReadings.position(layout, slot, stage, stages);
      if (slot < states.length) {
        slots[slot] = states[slot];
      } else if (slot == layout.domainFloor()) {
        slots[slot] = code.number(Double.NEGATIVE_INFINITY);
      } else {
        slots[slot] = position < 0 ? code.load(FRAME, slot) : code.load(READINGS, position);
      }
    }
    return code.inline(formulas, slots);
  }
}

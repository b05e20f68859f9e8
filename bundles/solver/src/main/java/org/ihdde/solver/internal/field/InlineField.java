package org.ihdde.solver.internal.field;

import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.ProgramBuilder;
import org.ihdde.solver.internal.past.Cursor;
import org.ihdde.solver.internal.past.StageReadings;
import org.ihdde.solver.spi.Kernel;
import org.ihdde.solver.spi.Layout;
import org.ihdde.solver.spi.code.GeneratedKernel;
import org.jspecify.annotations.Nullable;

/**
 * The derivatives as a part of a generated program, which has them at all stages of a step in local
 * variables. That takes small kernels.
 */
public final class InlineField {
  /** The positions of the frame and of the table of readings among a program's arrays. */
  public static final int FRAME = 0;

  public static final int READINGS = 1;

  /** Beyond this many operations, a copy for each stage saves little and is slow to compile. */
  private static final int LARGEST_KERNEL = 250;

  private static final int MOST_READINGS = 64;

  /** Each reading of a varying delay is a call, around which all local variables are saved. */
  private static final int MOST_VARYING_READINGS = 3;

  public final StageReadings readings;

  private final Dynamics dynamics;
  private final Frame frame;

  private final boolean defers;

  private InlineField(Dynamics dynamics, int stages) {
    this.dynamics = dynamics;

    frame = dynamics.frame;
    defers = dynamics.hasDomains || dynamics.past.varying.length > 0;
    readings = new StageReadings(frame, dynamics.past, stages);
  }

  /** Returns the one for steps of up to so many stages, or null if the run does not suit it. */
  public static @Nullable InlineField of(Dynamics dynamics, int stages) {
    Frame frame = dynamics.frame;
    if (frame.layout.readings() + frame.layout.inputs() > MOST_READINGS
        || !StageReadings.suits(dynamics.past)) {
      return null;
    }
    long size = size(frame, frame.equations.derivatives());
    int calls = 0;
    for (Cursor cursor : dynamics.past.driving) {
      calls += cursor.constant ? 0 : cursor.variables.length;
      size += cursor.constant ? 0 : size(frame, cursor.delay.argument());
    }
    boolean small = size <= LARGEST_KERNEL && calls <= MOST_VARYING_READINGS;
    return small && dynamics.algebraics == null ? new InlineField(dynamics, stages) : null;
  }

  /** A kernel that is wrapped does more than its formulas say, and counts as too large. */
  private static int size(Frame frame, Kernel kernel) {
    return kernel instanceof GeneratedKernel
        ? frame.structure.formulas(kernel).size()
        : Integer.MAX_VALUE;
  }

  /** Returns whether the derivatives are the kernel's own in the step in hand. */
  public boolean applies() {
    return !dynamics.sliding.active()
        && (dynamics.rootSinks == null || !dynamics.rootSinks.active());
  }

  /**
   * Returns whether a NaN may stand for an argument at the edge of its domain, or for a delay that
   * is zero. The general code must then do the work again.
   */
  public boolean defers() {
    return defers;
  }

  /**
   * Writes the derivatives at one of so many stages.
   *
   * @param stage its position in the table of readings, or -1 if the frame has been read for it
   */
  public int[] write(ProgramBuilder code, int[] states, int stage, int stages) {
    Layout layout = frame.layout;
    int[] slots = new int[layout.size()];
    for (int slot = 0; slot < slots.length; slot++) {
      slots[slot] =
          slot < states.length
              ? states[slot]
              : code.load(array(slot, stage), index(slot, stage, stages));
    }
    for (Cursor cursor : dynamics.past.driving) {
      if (!cursor.constant) {
        int argument = code.inline(frame.structure.formulas(cursor.delay.argument()), slots)[0];
        for (int slot = cursor.slot; slot < cursor.slot + cursor.variables.length; slot++) {
          slots[slot] = code.read(slot, argument, slots[layout.time()]);
          code.store(array(slot, stage), index(slot, stage, stages), slots[slot]);
        }
      }
    }
    slots[layout.domainFloor()] = code.number(Double.NEGATIVE_INFINITY);
    return code.inline(frame.structure.formulas(frame.equations.derivatives()), slots);
  }

  private int array(int slot, int stage) {
    return stage >= 0 && StageReadings.holds(frame.layout, slot) ? READINGS : FRAME;
  }

  private int index(int slot, int stage, int stages) {
    return array(slot, stage) == FRAME ? slot : (slot - frame.layout.input(0)) * stages + stage;
  }
}

package org.ihdde.solver.internal.step;

import java.util.List;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.field.InlineField;
import org.ihdde.solver.internal.frame.ProgramStore;
import org.ihdde.solver.internal.past.Polynomials;
import org.ihdde.solver.internal.past.Step;
import org.ihdde.solver.spi.code.GeneratedProgram;
import org.ihdde.solver.spi.code.Program;
import org.jspecify.annotations.Nullable;

/**
 * Runs the {@link SweepPrograms} of a model in place of the loops of an {@link ExplicitSweep}. Each
 * phase returns false if the loops must do it: before there is any code, and where it meets a NaN.
 */
final class GeneratedSweep implements ProgramStore.Writer {
  /** With more states the code outgrows the processor's caches, and the loops are faster. */
  private static final int MOST_STATES = 12;

  private final Dynamics dynamics;
  private final Step step;
  private final ProgramStore store;
  private final InlineField field;
  private final double[] numbers = new double[SweepPrograms.NUMBER_COUNT];
  private final double[][] arrays = new double[SweepPrograms.ARRAYS][];

  /** The scheme of the last pass, its entry, and its programs if they have done that pass. */
  private ExplicitPair pair = DormandPrince.ORDER_8;

  private ProgramStore.Entry entry;
  private GeneratedProgram @Nullable [] programs;

  private GeneratedSweep(
      Dynamics dynamics,
      Tolerance tolerance,
      ExplicitSweep sweep,
      ProgramStore store,
      InlineField field) {
    this.dynamics = dynamics;
    this.store = store;
    this.field = field;
    step = dynamics.past.step;
    entry = store.entry(pair);
    numbers[SweepPrograms.RELATIVE] = tolerance.relative;
    numbers[SweepPrograms.FLOOR_SHARE] = tolerance.floorShare;
    arrays[InlineField.FRAME] = dynamics.frame.values;
    arrays[InlineField.READINGS] = field.readings.table;
    arrays[SweepPrograms.NUMBERS] = numbers;
    arrays[SweepPrograms.ROWS] = sweep.rows;

    arrays[SweepPrograms.START_SLOPE] = step.slope;
    arrays[SweepPrograms.END_SLOPE] = sweep.endSlope;
    arrays[SweepPrograms.INCREMENT] = sweep.increment;
    arrays[SweepPrograms.LAST_STAGE] = sweep.lastStage;
    arrays[SweepPrograms.ERRORS] = sweep.errors;
    arrays[SweepPrograms.COARSE] = sweep.coarse;
    arrays[SweepPrograms.FLOORS] = dynamics.scales.floors;
    arrays[SweepPrograms.WEIGHTS] = sweep.weights;
    System.arraycopy(step.coefficients, 0, arrays, SweepPrograms.TERMS, Polynomials.TERMS);
    arrays[SweepPrograms.SCRATCH] = new double[0];
  }

  /** Returns the one for a sweep, or null if the run does not suit it. */
  static @Nullable GeneratedSweep of(Dynamics dynamics, Tolerance tolerance, ExplicitSweep sweep) {
    ProgramStore store = dynamics.frame.structure.programs;
    int states = dynamics.past.step.states;
    if (store == null || states == 0 || states > MOST_STATES) {
      return null;
    }
    InlineField field = InlineField.of(dynamics, Tableau.MOST_STAGES);
    return field == null ? null : new GeneratedSweep(dynamics, tolerance, sweep, store, field);
  }

  @Override
  public List<Program> write() {
    return new SweepPrograms(pair, step.states, field).write();
  }

  /** Evaluates the stages up to the end of the step, and weighs the errors. */
  boolean advance(ExplicitPair wanted) {
    if (!field.applies()) {
      programs = null;
      return false;
    }
    if (wanted != pair) {
      pair = wanted;
      entry = store.entry(wanted);
      programs = null;
    }
    if (programs == null) {
      GeneratedProgram[] found = entry.use(this, arrays.length);
      if (found == null) {
        return false;
      }
      programs = found;
      arrays[SweepPrograms.SCRATCH] = ProgramStore.scratch(found, arrays[SweepPrograms.SCRATCH]);
    }
    numbers[SweepPrograms.SIZE] = step.size;
    if (!field.readings.read(pair.fractions)) {
      programs = null;
    }
    GeneratedProgram[] code = programs;
    if (code == null) {
      return false;
    }
    code[0].evaluate(arrays, field.readings);
    return succeeded(pair.endStage);
  }

  private boolean succeeded(int evaluations) {
    if (numbers[SweepPrograms.CHECK] != 0) {
      programs = null;
      return false;
    }
    dynamics.work.evaluations += evaluations;
    return true;
  }

  /** Returns whether a state may rise from zero, so that the errors must be weighed again. */
  boolean risesFromZero() {
    return numbers[SweepPrograms.RISING] != 0 && dynamics.scales.automatic;
  }

  double error() {
    return ExplicitPair.error(numbers[SweepPrograms.NORM], numbers[SweepPrograms.COARSE_NORM]);
  }

  /** Evaluates the remaining stages, and writes the polynomial. */
  boolean interpolate() {
    GeneratedProgram[] code = programs;
    if (code == null) {
      return false;
    }
    code[1].evaluate(arrays, field.readings);
    return succeeded(pair.stages.length - pair.endStage - 1);
  }

  /** Measures the {@link #defect}. */
  boolean probe() {
    GeneratedProgram[] code = programs;
    if (code == null) {
      return false;
    }
    field.readings.readFrame(step.timeAt(ExplicitSweep.PROBE));
    code[2].evaluate(arrays, field.readings);
    return succeeded(1);
  }

  double defect() {
    return numbers[SweepPrograms.NORM];
  }
}

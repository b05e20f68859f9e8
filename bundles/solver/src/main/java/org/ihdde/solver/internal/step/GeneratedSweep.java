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
  private static final double[] NO_NUMBERS = {};

  private final Dynamics dynamics;
  private final Step step;
  private final ProgramStore store;
  private final @Nullable InlineField field;
  private final double[] slopes;
  private final double[] numbers = new double[SweepPrograms.NUMBER_COUNT];
  private final double[][] arrays = new double[SweepPrograms.ARRAYS][];

  /** The scheme of the last pass, and whether its derivatives were part of the programs. */
  private ExplicitPair pair = DormandPrince.ORDER_8;

  private boolean inline;
  private ProgramStore.@Nullable Entry entry;
  private GeneratedProgram @Nullable [] programs;

  GeneratedSweep(Dynamics dynamics, Tolerance tolerance, ExplicitSweep sweep, ProgramStore store) {
    this.dynamics = dynamics;
    this.store = store;
    step = dynamics.past.step;
    field = InlineField.of(dynamics, Tableau.MOST_STAGES);
    slopes = sweep.slopes;
    numbers[SweepPrograms.RELATIVE] = tolerance.relative;
    numbers[SweepPrograms.FLOOR_SHARE] = tolerance.floorShare;
    arrays[InlineField.FRAME] = dynamics.frame.values;
    arrays[InlineField.READINGS] = field == null ? NO_NUMBERS : field.readings.table;
    arrays[SweepPrograms.NUMBERS] = numbers;
    arrays[SweepPrograms.ROWS] = sweep.rows;
    arrays[SweepPrograms.SLOPES] = slopes;
    arrays[SweepPrograms.START_SLOPE] = step.slope;
    arrays[SweepPrograms.END_SLOPE] = sweep.endSlope;
    arrays[SweepPrograms.INCREMENT] = sweep.increment;
    arrays[SweepPrograms.LAST_STAGE] = sweep.lastStage;
    arrays[SweepPrograms.ERRORS] = sweep.errors;
    arrays[SweepPrograms.COARSE] = sweep.coarse;
    arrays[SweepPrograms.FLOORS] = dynamics.scales.floors;
    arrays[SweepPrograms.WEIGHTS] = sweep.weights;
    System.arraycopy(step.coefficients, 0, arrays, SweepPrograms.TERMS, Polynomials.TERMS);
    arrays[SweepPrograms.SCRATCH] = NO_NUMBERS;
  }

  @Override
  public List<Program> write() {
    return new SweepPrograms(pair, step.states, inline ? field : null).write();
  }

  private GeneratedProgram @Nullable [] choose(ExplicitPair wanted, boolean inlined) {
    if (entry == null || wanted != pair || inlined != inline) {
      pair = wanted;
      inline = inlined;
      entry = store.entry(inlined ? wanted : wanted.tableau);
      programs = null;
    }
    if (programs == null) {
      programs = entry.use(this, arrays.length);
      if (programs != null) {
        arrays[SweepPrograms.SCRATCH] =
            ProgramStore.scratch(programs, arrays[SweepPrograms.SCRATCH]);
      }
    }
    return programs;
  }

  /** Evaluates the stages up to the end of the step, and weighs the errors. */
  boolean advance(ExplicitPair wanted) {
    GeneratedProgram[] code = choose(wanted, field != null && field.applies());
    numbers[SweepPrograms.SIZE] = step.size;
    if (code == null) {
      return false;
    }
    if (!inline || field == null) {
      runInTurn(code, 1, pair.endStage + 1, 0);
      return true;
    }
    // A polynomial that has to be made again must not have been read.
    if (field.readings.read(pair.fractions)
        && !(dynamics.past.overlapped() && field.hasDomains())) {
      return runWhole(code[0], pair.endStage);
    }
    programs = null;
    return false;
  }

  /** Runs the programs from one on, and evaluates the derivatives at a stage between each two. */
  private void runInTurn(GeneratedProgram[] code, int from, int to, int first) {
    double[] c = pair.tableau.c;
    for (int stage = from; stage < to; stage++) {
      code[first + stage - from].evaluate(arrays);
      dynamics.evaluate(step.timeAt(c[stage]), slopes);
    }
    code[first + to - from].evaluate(arrays);
  }

  private boolean runWhole(GeneratedProgram program, int evaluations) {
    program.evaluate(arrays);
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
    int count = pair.stages.length - pair.endStage - 1;
    if (inline) {
      code[1].evaluate(arrays);
      dynamics.work.evaluations += count;
    } else {
      runInTurn(code, pair.endStage + 1, pair.stages.length, pair.endStage + 1);
    }
    if (numbers[SweepPrograms.CHECK] != 0) {
      dynamics.work.evaluations -= count;
      return false;
    }
    return true;
  }

  /** Measures the {@link #defect}. */
  boolean probe() {
    GeneratedProgram[] code = programs;
    if (code == null) {
      return false;
    }
    double t = step.timeAt(ExplicitSweep.PROBE);
    if (inline) {
      dynamics.past.readDriving(t);
      return runWhole(code[2], 1);
    }
    code[code.length - 2].evaluate(arrays);
    dynamics.evaluate(t, slopes);
    code[code.length - 1].evaluate(arrays);
    return true;
  }

  double defect() {
    return numbers[SweepPrograms.NORM];
  }
}

package org.ihdde.solver.internal.implicit;

import java.util.Arrays;
import java.util.List;
import org.ihdde.solver.internal.field.InlineField;
import org.ihdde.solver.internal.frame.ProgramBuilder;
import org.ihdde.solver.internal.frame.ProgramStore;
import org.ihdde.solver.internal.jacobian.Substitution;
import org.ihdde.solver.internal.past.Polynomials;
import org.ihdde.solver.spi.code.GeneratedProgram;
import org.ihdde.solver.spi.code.Program;
import org.jspecify.annotations.Nullable;

/**
 * One simplified {@link Newton} iteration of Radau IIA as straight-line code for a small model. It
 * has the same operations in the same order as the loops, and so gives the same bits.
 */
final class GeneratedIteration implements ProgramStore.Writer {
  /** With more states the loops cost little more than their arithmetic. */
  private static final int MOST_STATES = 12;

  /** The positions of the arrays, after those of {@link InlineField}. */
  private static final int NUMBERS = 2;

  private static final int MOVES = 3;
  private static final int ROW_SCALES = 4;
  private static final int TERMS = 5;
  private static final int DERIVATIVES = TERMS + Polynomials.TERMS;
  private static final int MODES = DERIVATIVES + StageTransform.INPUTS;
  private static final int SYSTEMS = MODES + StageTransform.INPUTS;
  private static final int SCRATCH = SYSTEMS + StageTransform.INPUTS + 1;

  /** Among the numbers: the step's reciprocal, and 0 unless a derivative was not finite. */
  private static final int SCALE = 0;

  private static final int CHECK = 1;

  private final Workspace space;
  private final Collocation scheme;
  private final ModalSystem modal;
  private final InlineField field;
  private final ProgramStore.Entry entry;
  private final int n;
  private final int stages;
  private final boolean substitutes;
  private final double[] numbers = new double[2];
  private final double[][] arrays = new double[SCRATCH + 1][];
  private GeneratedProgram @Nullable [] programs;

  /** Whether the table of readings is known to hold for the next iteration too. */
  private boolean read;

  private GeneratedIteration(
      Workspace space,
      Collocation scheme,
      ModalSystem modal,
      InlineField field,
      ProgramStore store) {
    this.space = space;
    this.scheme = scheme;
    this.modal = modal;
    this.field = field;
    entry = store.entry(scheme);
    n = space.states;
    stages = scheme.nodes.length;
    substitutes = space.cache.jacobian.smoothSize() <= Substitution.LARGEST;
    arrays[InlineField.FRAME] = space.dynamics.frame.values;
    arrays[InlineField.READINGS] = field.readings.table;
    arrays[NUMBERS] = numbers;
    arrays[MOVES] = space.moves;
    arrays[ROW_SCALES] = space.cache.jacobian.rowScales;
    System.arraycopy(space.step.coefficients, 0, arrays, TERMS, Polynomials.TERMS);
    System.arraycopy(space.derivatives, 0, arrays, DERIVATIVES, stages);
    System.arraycopy(space.residuals, 0, arrays, MODES, stages);
    arrays[SCRATCH] = numbers;
  }

  /** Returns the one for a scheme, or null if that or the run does not suit it. */
  static @Nullable GeneratedIteration of(Workspace space, Collocation scheme, ModalSystem modal) {
    ProgramStore store = space.dynamics.frame.structure.programs;
    int stages = scheme.nodes.length;
    if (store == null
        || stages != scheme.degree
        || stages < 3
        || stages % 2 == 0
        || space.states > MOST_STATES) {
      return null;
    }
    InlineField field = InlineField.of(space.dynamics, stages);
    return field == null ? null : new GeneratedIteration(space, scheme, modal, field, store);
  }

  /** Begins the iterations of an attempt, for systems that have been decomposed. */
  void begin() {
    read = false;
    numbers[SCALE] = 1 / space.step.size;
    for (int k = 0; substitutes && k < modal.resolvents.length; k++) {
      modal.resolvents[k].bind(arrays, SYSTEMS + 2 * k);
    }
  }

  /**
   * Changes the polynomial's terms, and writes how far each state has moved. Returns false, with
   * the terms as they were, if the loops must do that.
   */
  boolean iterate() {
    if (!field.applies() || !space.cache.jacobian.isSmooth()) {
      return false;
    }
    GeneratedProgram[] code = programs;
    if (code == null) {
      code = entry.use(this, arrays.length);
      if (code == null) {
        return false;
      }
      programs = code;
      arrays[SCRATCH] = ProgramStore.scratch(code, new double[0]);
    }
    if (!read && !field.readings.read(scheme.nodes)) {
      return false;
    }
    read = !space.dynamics.past.overlapped();
    code[0].evaluate(arrays, field.readings);
    if (numbers[CHECK] != 0) {
      return false;
    }
    space.dynamics.work.evaluations += stages;
    if (!substitutes) {
      modal.solve(space.residuals);
    }
    code[1].evaluate(arrays, field.readings);
    return true;
  }

  @Override
  public List<Program> write() {
    return List.of(writeResiduals(), writeChanges());
  }

  private Program writeResiduals() {
    ProgramBuilder code = new ProgramBuilder();
    int[][] states = new int[stages][n];
    int[][] residuals = new int[n][];
    for (int i = 0; i < n; i++) {
      int[] terms = column(code, TERMS + 1, i);
      int[] increments = scheme.values.write(code, terms);
      for (int stage = 0; stage < stages; stage++) {
        states[stage][i] = code.add(code.load(TERMS, i), increments[stage]);
      }
      residuals[i] = scheme.slopes.write(code, terms);
    }
    int check = code.number(0);
    for (int stage = 0; stage < stages; stage++) {
      int[] derivatives = field.write(code, states[stage], stage, stages);
      int all = code.number(0);
      for (int i = 0; i < n; i++) {
        code.store(DERIVATIVES + stage, i, derivatives[i]);
        int slope = code.multiply(code.load(NUMBERS, SCALE), residuals[i][stage]);
        residuals[i][stage] = code.subtract(derivatives[i], slope);
        all = code.add(all, derivatives[i]);
      }
      check = code.add(check, all);
    }
    code.store(NUMBERS, CHECK, code.times(0, check));
    for (int i = 0; i < n; i++) {
      int[] modes = scheme.toModes.write(code, residuals[i]);
      for (int mode = 0; mode < stages; mode++) {
        code.store(MODES + mode, i, modes[mode]);
      }
    }
    return code.finish();
  }

  private Program writeChanges() {
    ProgramBuilder code = new ProgramBuilder();
    int[][] modes = new int[stages][n];
    for (int mode = 0; mode < stages; mode++) {
      for (int i = 0; i < n; i++) {
        modes[mode][i] = code.load(MODES + mode, i);
      }
    }
    for (int k = 0, mode = 0; substitutes && mode < stages; k++) {
      int parts = scheme.spectrum.imaginary[k] == 0 ? 1 : 2;
      new Substitution(code, space.cache.jacobian.smoothSize(), SYSTEMS + 2 * k)
          .solve(Arrays.copyOfRange(modes, mode, mode + parts), ROW_SCALES);
      mode += parts;
    }
    for (int i = 0; i < n; i++) {
      int[] own = new int[stages];
      for (int mode = 0; mode < stages; mode++) {
        own[mode] = modes[mode][i];
      }
      int[] changes = scheme.fromModes.write(code, own);
      int moved = code.number(0);
      for (int m = 0; m < stages; m++) {
        code.store(TERMS + 1 + m, i, code.add(code.load(TERMS + 1 + m, i), changes[m]));
        moved = code.add(moved, code.times(Newton.TERM_SIZES[m], code.abs(changes[m])));
      }
      code.store(MOVES, i, moved);
    }
    return code.finish();
  }

  private int[] column(ProgramBuilder code, int first, int state) {
    int[] values = new int[stages];
    for (int j = 0; j < stages; j++) {
      values[j] = code.load(first + j, state);
    }
    return values;
  }
}

package org.ihdde.solver.internal.step;

import java.util.List;
import org.ihdde.solver.internal.field.InlineField;
import org.ihdde.solver.internal.frame.ProgramBuilder;
import org.ihdde.solver.internal.past.Polynomials;
import org.ihdde.solver.spi.code.Program;

/**
 * Writes the three phases of an {@link ExplicitSweep} as straight-line code for one model, with the
 * same operations in the same order. Each phase is one program.
 */
final class SweepPrograms {
  /** The positions of the arrays, after those of {@link InlineField}. */
  static final int NUMBERS = 2;

  static final int ROWS = 3;

  static final int START_SLOPE = 4;
  static final int END_SLOPE = 5;
  static final int INCREMENT = 6;
  static final int LAST_STAGE = 7;
  static final int ERRORS = 8;
  static final int COARSE = 9;
  static final int FLOORS = 10;
  static final int WEIGHTS = 11;
  static final int TERMS = 12;
  static final int SCRATCH = TERMS + Polynomials.TERMS;
  static final int ARRAYS = SCRATCH + 1;

  /** The positions of the single numbers that the programs read. */
  static final int SIZE = 0;

  static final int RELATIVE = 1;
  static final int FLOOR_SHARE = 2;

  /** Those that they write. The check is 0, or NaN if the phase has met what is not finite. */
  static final int NORM = 3;

  static final int COARSE_NORM = 4;
  static final int RISING = 5;
  static final int CHECK = 6;
  static final int NUMBER_COUNT = 7;

  private final ExplicitPair pair;
  private final int n;
  private final InlineField field;

  private ProgramBuilder code = begin();

  SweepPrograms(ExplicitPair pair, int states, InlineField field) {
    this.pair = pair;
    this.field = field;
    n = states;
  }

  List<Program> write() {
    advance();
    Program first = finish();
    interpolate();
    Program second = finish();
    probe();
    return List.of(first, second, finish());
  }

  private static ProgramBuilder begin() {
    ProgramBuilder code = new ProgramBuilder();
    code.store(NUMBERS, CHECK, code.number(0));
    return code;
  }

  private Program finish() {
    Program program = code.finish();
    code = begin();
    return program;
  }

  private void advance() {

    evaluateStages(1, pair.endStage);
    int[] states = new int[n];
    for (int i = 0; i < n; i++) {
      code.store(INCREMENT, i, sum(pair.stages[pair.endStage], i));
      states[i] = code.add(term(0, i), code.load(INCREMENT, i));
    }
    int[] endSlopes = evaluate(pair.endStage, states);
    int rising = code.number(0);
    for (int i = 0; i < n; i++) {
      code.store(END_SLOPE, i, endSlopes[i]);
      int increment = code.load(INCREMENT, i);
      int from = code.abs(term(0, i));
      int size = code.max(from, code.abs(code.add(term(0, i), increment)));
      int floor = code.multiply(code.load(NUMBERS, FLOOR_SHARE), code.load(FLOORS, i));
      int allowed = code.add(floor, code.multiply(code.load(NUMBERS, RELATIVE), size));
      code.store(WEIGHTS, i, code.divide(code.number(1), allowed));
      rising =
          code.or(rising, code.less(from, code.times(Tolerance.FROM_ZERO, code.abs(increment))));
      for (int e = 0; e < pair.estimates.length; e++) {
        code.store(e == 0 ? ERRORS : COARSE, i, sum(pair.estimates[e], i));
      }
    }
    code.store(NUMBERS, RISING, rising);
    code.store(NUMBERS, NORM, norm(ERRORS));
    code.store(NUMBERS, COARSE_NORM, pair.estimates.length > 1 ? norm(COARSE) : code.number(0));
  }

  private void interpolate() {

    evaluateStages(pair.endStage + 1, pair.stages.length);
    int[] before = new int[n * Polynomials.TERMS];
    for (int j = n; j < before.length; j++) {
      before[j] = term(j / n, j % n);
    }
    for (int i = 0; i < n; i++) {
      int increment = code.load(INCREMENT, i);
      code.store(TERMS + 1, i, increment);
      code.store(TERMS + 2, i, code.subtract(timesStep(code.load(START_SLOPE, i)), increment));
      int atEnd = code.subtract(increment, timesStep(code.load(END_SLOPE, i)));
      code.store(TERMS + 3, i, code.subtract(atEnd, term(2, i)));
      int all = code.add(code.add(term(0, i), term(1, i)), term(3, i));
      for (int term = ExplicitPair.HERMITE_TERMS; term < Polynomials.TERMS; term++) {
        int higher = term - ExplicitPair.HERMITE_TERMS;
        boolean used = higher < pair.higherTerms.length;
        code.store(TERMS + term, i, used ? sum(pair.higherTerms[higher], i) : code.number(0));
        all = code.add(all, term(term, i));
      }
      check(all);
    }
    // If the loops take over, their stages may read the polynomial as it was.
    int sound = code.equal(code.load(NUMBERS, CHECK), code.number(0));
    for (int j = n; j < before.length && field.defers(); j++) {
      code.store(TERMS + j / n, j % n, code.choose(sound, term(j / n, j % n), before[j]));
    }
  }

  private void probe() {

    double theta = ExplicitSweep.PROBE;
    double w = theta * (1 - theta);
    int[] states = new int[n];
    for (int i = 0; i < n; i++) {
      int first = plus(term(2, i), theta, term(3, i));
      int second = plus(term(4, i), theta, term(5, i));
      int third = plus(term(6, i), theta, term(7, i));
      int line = plus(term(0, i), theta, term(1, i));
      states[i] = plus(line, w, plus(first, w, plus(second, w, third)));
      int odd = plus(term(1, i), w, plus(term(3, i), w, plus(term(5, i), w, term(7, i))));
      int even = plus(first, w, plus(code.times(2, second), 3 * w, third));
      code.store(ERRORS, i, plus(odd, 1 - 2 * theta, even));
      code.store(InlineField.FRAME, i, states[i]);
    }
    int[] slopes = derivatives(states, -1);
    for (int i = 0; i < n; i++) {
      code.store(ERRORS, i, code.subtract(code.load(ERRORS, i), timesStep(slopes[i])));
    }
    code.store(NUMBERS, NORM, norm(ERRORS));
  }

  private void evaluateStages(int from, int to) {
    for (int stage = from; stage < to; stage++) {
      int[] states = new int[n];
      for (int i = 0; i < n; i++) {
        int size = code.load(NUMBERS, SIZE);
        states[i] =
            pair.stages[stage]
                .single()
                .write(code, term(0, i), size, code.load(START_SLOPE, i), rowOf(i));
        if (stage == pair.endStage - 1) {
          code.store(LAST_STAGE, i, states[i]);
        }
      }
      evaluate(stage, states);
    }
  }

  private int[] evaluate(int stage, int[] states) {
    int position = 0;
    while (pair.fractions[position] != pair.tableau.c[stage]) {
      position++;
    }
    int[] slopes = derivatives(states, position);
    for (int i = 0; i < n; i++) {
      code.store(
          ROWS,
          i * Tableau.MOST_STAGES + stage,
          code.subtract(slopes[i], code.load(START_SLOPE, i)));
    }
    return slopes;
  }

  private int[] derivatives(int[] states, int position) {
    int[] slopes = field.write(code, states, position, pair.fractions.length);
    for (int i = 0; i < n && field.defers(); i++) {
      check(slopes[i]);
    }
    return slopes;
  }

  /** Returns the differences of a state's stages. Those that no sum uses are never read. */
  private int[] rowOf(int state) {
    int[] k = new int[pair.stages.length];
    for (int stage = 0; stage < k.length; stage++) {
      k[stage] = code.load(ROWS, state * Tableau.MOST_STAGES + stage);
    }
    return k;
  }

  private int sum(ExplicitPair.Sum terms, int state) {
    return timesStep(terms.single().write(code, code.load(START_SLOPE, state), rowOf(state)));
  }

  private int norm(int errors) {
    int largest = 0;
    for (int i = 0; i < n; i++) {
      int error = code.multiply(code.abs(code.load(errors, i)), code.load(WEIGHTS, i));
      largest = i == 0 ? error : code.max(largest, error);
    }
    return largest;
  }

  private void check(int value) {
    code.store(NUMBERS, CHECK, plus(code.load(NUMBERS, CHECK), 0, value));
  }

  private int term(int term, int state) {
    return code.load(TERMS + term, state);
  }

  private int timesStep(int value) {
    return code.multiply(code.load(NUMBERS, SIZE), value);
  }

  private int plus(int a, double factor, int b) {
    return code.add(a, code.times(factor, b));
  }
}

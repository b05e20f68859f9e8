package org.ihdde.fmu.runtime.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Variable;
import org.ihdde.solver.spi.Cosimulation;
import org.ihdde.solver.spi.Declaration;
import org.ihdde.solver.spi.Equations;

/**
 * Asks the master for the continuous inputs within a step, by FMI 3's intermediate update, and
 * hands them to the solver as pieces of cubics that meet the tolerance.
 */
final class InputSampler {
  /** The master's side of an intermediate update. */
  interface Master {
    /** Lets it {@link #set} the inputs at a time. Returns when it wants the step to end. */
    double update(double time);
  }

  /** As shares of a piece. The cubic goes through four, and is checked at the irrational two. */
  private static final double[] NODES = {0, 0.25, 0.381966, 0.75, 0.881966, 1};

  private static final int[] CHECKS = {2, 4};

  /** A piece shorter than this share of the step may miss by as much more as it is shorter. */
  private static final double SHORT = 1.0 / 64;

  /** A cubic that misses by this share of the samples' spread has met a jump or a kink. */
  private static final double UNRESOLVED = 0.01;

  private static final int MOST_PIECES = 100_000;

  /** Errors of an input add up in the states, so it gets only this share of the tolerance. */
  private static final double SHARE = 0.25;

  private final Master master;
  private final Inputs inputs;
  private final List<Declaration> declarations;

  /** The positions of the continuous inputs among the variables. */
  private final int[] slots;

  /** By the positions of the variables: the values set last. */
  private final double[] latest;

  private final double[][] samples;
  private final double[] scales;

  /** The solver's values at the start of the step. */
  private final double[] starts;

  private final double[] course = new double[Inputs.TERMS];
  private double tolerance;
  private double size;
  private double end;
  private double length;
  private int pieces;

  InputSampler(Problem problem, Inputs inputs, Master master) {
    this.inputs = inputs;
    this.master = master;
    declarations = Equations.of(problem).declarations();
    slots =
        IntStream.range(0, declarations.size())
            .filter(i -> isContinuousInput(declarations.get(i)))
            .toArray();
    latest = new double[Equations.of(problem).layout().variables()];
    samples = new double[slots.length][NODES.length];
    scales = new double[slots.length];
    starts = new double[slots.length];
  }

  static boolean isContinuousInput(Declaration variable) {
    return variable.kind() == Variable.Kind.INPUT && !variable.discrete();
  }

  void set(int variable, double value) {
    latest[variable] = value;
  }

  /** Begins a step, before the solver has been told of the inputs at its start. */
  void begin(Cosimulation simulation, double stepSize, double stepEnd) {
    for (int i = 0; i < slots.length; i++) {
      starts[i] = simulation.value(slots[i]);
      latest[slots[i]] = inputs.latest(slots[i], starts[i]);
    }
    Arrays.fill(scales, 0);
    tolerance = SHARE * simulation.relativeTolerance();
    size = stepSize;
    end = stepEnd;
    length = stepSize;
    pieces = 0;
  }

  /** Returns the end of the step, which the master may have brought forward. */
  double end() {
    return end;
  }

  /**
   * Gives the simulation the inputs from a time on, and returns until when they hold.
   *
   * @param margin how near the step's end counts as there
   */
  double givePiece(Cosimulation simulation, double from, double margin) {
    double shortest = 1024 * Math.ulp(Math.max(Math.abs(from), Math.abs(end)));
    int rough = -1;
    while (from < end) {
      length = Math.min(Math.max(length, shortest), end - from);
      if (!sample(from)) {
        continue;
      }
      int worst = firstMiss();
      if (worst >= 0 && length > shortest) {
        rough = worst;
        length /= 2;
        continue;
      }
      if (++pieces > MOST_PIECES && rough >= 0) {
        throw new IllegalArgumentException(
            "the values of "
                + declarations.get(slots[rough]).name()
                + " in intermediate updates are too rough to follow, near t = "
                + from);
      }
      for (int i = 0; i < slots.length; i++) {
        simulation.sampleInput(slots[i], courseOf(i));
      }
      double until = from + length;
      length *= 4;
      return until < end - margin ? until : end;
    }
    return end;
  }

  /** Ends a step. If it has paused between samples, takes one there. */
  void finish(boolean paused, double time) {
    if (paused) {
      master.update(time);
    }
    for (int slot : slots) {
      inputs.expect(slot, paused ? latest[slot] : Double.NaN);
    }
  }

  /** Returns false if the master has meanwhile ended the step within the piece. */
  private boolean sample(double from) {
    for (int node = 0; node < NODES.length; node++) {
      double wanted = master.update(Math.min(from + NODES[node] * length, end));
      if (wanted < end) {
        end = Math.max(wanted, from);
        return false;
      }
      for (int i = 0; i < slots.length; i++) {
        double value = latest[slots[i]];
        boolean joins = pieces == 0 && node == 0 && inputs.isExpected(slots[i], value);
        samples[i][node] = joins ? starts[i] : value;
        scales[i] = Math.max(scales[i], Math.abs(samples[i][node]));
      }
    }
    return true;
  }

  /** Returns an input whose cubic misses by too much, or -1. */
  private int firstMiss() {
    for (int i = 0; i < slots.length; i++) {
      if (fit(i) > tolerance * scales[i] * Math.max(1, SHORT * size / length)) {
        return i;
      }
    }
    return -1;
  }

  /** Leaves an input's cubic in the share of the piece as the course, and returns its miss. */
  private double fit(int input) {
    double[] y = samples[input];
    double a = y[1] - y[0];
    double b = y[3] - y[0];
    double c = y[5] - y[0];
    course[0] = y[0];
    course[1] = 8 * a - 8 * b / 3 + c;
    course[3] = (32 * (a - b) + 16 * c) / 3;
    course[2] = c - course[1] - course[3];
    double miss = 0;
    for (int node : CHECKS) {
      double s = NODES[node];
      double rise = s * (course[1] + s * (course[2] + s * course[3]));
      miss = Math.max(miss, Math.abs(rise - (y[node] - y[0])));
    }
    return miss;
  }

  /** Returns an input's value and derivatives. A cubic would overshoot a jump, so that is held. */
  private double[] courseOf(int input) {
    double miss = fit(input);
    double spread = 0;
    for (double sample : samples[input]) {
      spread = Math.max(spread, Math.abs(sample - course[0]));
    }
    if (miss > UNRESOLVED * spread) {
      Arrays.fill(course, 0);
      course[0] = samples[input][CHECKS[0]];
    }
    course[1] /= length;
    course[2] *= 2 / (length * length);
    course[3] *= 6 / (length * length * length);
    return course;
  }
}

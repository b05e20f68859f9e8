package org.ihdde.solver.internal.sensitivity;

import static org.ihdde.solver.internal.past.Polynomials.TERMS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.ihdde.solver.internal.linear.Assignment;
import org.ihdde.solver.internal.linear.Assignment.Combine;
import org.ihdde.solver.internal.linear.Coupling;
import org.ihdde.solver.internal.linear.Machine;
import org.ihdde.solver.internal.linear.Solve;
import org.ihdde.solver.internal.past.Past;
import org.ihdde.solver.internal.past.Step;
import org.ihdde.solver.internal.sensitivity.Tangent.Linearized;
import org.ihdde.solver.internal.step.Combination;
import org.ihdde.solver.internal.step.Tableau;
import org.jspecify.annotations.Nullable;

/**
 * Differentiates the scheme of an accepted step, with its size frozen. Where the stages depend on
 * each other, through the method or a short delay, their linear system is solved exactly.
 */
final class StepTangent {

  private final Tangent tangent;
  private final PastTangent history;
  private final Machine machine;
  private final Past past;
  private final Step step;
  private final int n;
  private final Linearized derivatives;
  private final @Nullable CourseTangent courses;
  private final Consumer<Assignment> direct;

  /**
   * The first rows of the stages' derivatives, and of the right-hand sides they are solved from.
   */
  private final int stages;

  private final int sides;
  private final int[] terms = new int[TERMS];
  private final Map<Tableau, Scheme> schemes = new HashMap<>();
  private @Nullable Coupling coupling;

  /** The stage of the last step that lies at its end, or -1. */
  private int endStage = -1;

  /** Whether the first stage's rows hold the derivatives at the start of the step already. */
  private boolean firstStageKnown;

  /** A tableau's rows without their zeros. */
  private final class Scheme {
    final Combination[] values;
    final Weights[] stageWeights;
    final Weights[] termWeights = new Weights[TERMS];
    int endStage = -1;

    Scheme(Tableau tableau) {
      values = new Combination[tableau.stages()];
      stageWeights = new Weights[tableau.stages()];
      for (int i = 0; i < values.length; i++) {
        values[i] = new Combination(tableau.a[i], tableau.c[i]);
        stageWeights[i] = weights(tableau.a[i], true);
        if (tableau.explicit && Arrays.equals(tableau.a[i], tableau.dense[1])) {
          endStage = i;
        }
      }
      for (int term = 1; term < TERMS; term++) {
        termWeights[term] = weights(tableau.dense[term], false);
      }
    }
  }

  /** A sum of stages times the step, which may be added to the states at the start. */
  @SuppressWarnings("ArrayRecordComponent") // They are never compared.
  record Weights(int[] rows, double[] weights, boolean fromStart) {
    Combine over(double size, int to, int count) {
      double[] factors = new double[weights.length];
      for (int j = 0; j < factors.length; j++) {
        factors[j] = fromStart && j == 0 ? 1 : size * weights[j];
      }
      return new Combine(to, count, rows, factors);
    }
  }

  StepTangent(Tangent tangent, PastTangent history) {
    this.tangent = tangent;
    this.history = history;
    machine = tangent.machine;
    past = tangent.dynamics.past;
    step = past.step;
    n = step.states;
    direct = machine::run;
    derivatives = tangent.linearized(tangent.frame.equations.derivatives());
    courses = CourseTangent.of(tangent, history);
    stages = machine.allocate(Tableau.MOST_STAGES * n);
    sides = machine.allocate(Tableau.MOST_STAGES * n);
    for (int term = 0; term < TERMS; term++) {
      terms[term] = tangent.step + term * tangent.layout.variables();
    }
  }

  Weights weights(double[] row, boolean fromStart) {
    int[] rows = new int[row.length + 1];
    double[] weights = new double[row.length + 1];
    rows[0] = tangent.step;
    int count = fromStart ? 1 : 0;
    for (int j = 0; j < row.length; j++) {
      if (row[j] != 0) {
        rows[count] = stages + j * n;
        weights[count++] = row[j];
      }
    }
    return new Weights(Arrays.copyOf(rows, count), Arrays.copyOf(weights, count), fromStart);
  }

  /** Fills the rows of the stages and of the step's polynomial. */
  void differentiate(Tableau tableau, double[][] slopes) {
    Scheme scheme = schemes.computeIfAbsent(tableau, Scheme::new);
    endStage = scheme.endStage;
    boolean overlapped = past.overlapped();
    boolean inTurn = tableau.explicit && !overlapped;
    firstStageKnown &= inTurn;
    if (inTurn) {
      evaluateStages(tableau, scheme, slopes, stages, direct);
    } else {
      solveStages(tableau, scheme, slopes, overlapped ? courses : null);
    }
    formPolynomial(scheme, direct);
    if (courses != null) {
      if (!overlapped) {
        courses.evaluateNodes(terms, courses.nodes, direct);
      }
      courses.formPolynomial(terms, direct);
    }
  }

  private void evaluateStages(
      Tableau tableau, Scheme scheme, double[][] slopes, int to, Consumer<Assignment> out) {
    double[] values = tangent.frame.values;
    for (int i = firstStageKnown ? 1 : 0; i < tableau.stages(); i++) {
      double t = step.timeAt(tableau.c[i]);
      scheme.values[i].apply(slopes, step.coefficients[0], step.size, values, n);
      out.accept(scheme.stageWeights[i].over(step.size, 0, n));
      history.read(t, past.driving, slopes[i], to == sides, out);
      // A linear system goes over each stage twice, so there the derivative is kept. So it is
      // where it rests on a past that will have changed.
      out.accept(
          to == sides || tangent.dynamics.algebraics != null
              ? derivatives.at(values, to + i * n)
              : tangent.deferred(derivatives, to + i * n));
    }
  }

  private void formPolynomial(Scheme scheme, Consumer<Assignment> out) {
    for (int term = 1; term < TERMS; term++) {
      out.accept(scheme.termWeights[term].over(step.size, terms[term], n));
    }
  }

  /** Where algebraic variables may be read within the step, their nodes are unknowns too. */
  private void solveStages(
      Tableau tableau, Scheme scheme, double[][] slopes, @Nullable CourseTangent coupled) {
    List<Assignment> system = new ArrayList<>();
    formPolynomial(scheme, system::add);

    if (coupled != null) {
      coupled.formPolynomial(terms, system::add);
      coupled.evaluateNodes(terms, coupled.sides, system::add);
    }
    evaluateStages(tableau, scheme, slopes, sides, system::add);
    int count = tableau.stages();
    // State by state, so that a banded model gives a banded matrix.
    int[] unknowns = new int[count * n + (coupled == null ? 0 : coupled.rows)];
    int[] results = new int[unknowns.length];
    for (int u = 0; u < count * n; u++) {
      unknowns[u] = stages + u % count * n + u / count;
      results[u] = sides + u % count * n + u / count;
    }
    if (coupled != null) {
      for (int u = 0; u < coupled.rows; u++) {
        unknowns[count * n + u] = coupled.nodes + u;
        results[count * n + u] = coupled.sides + u;
      }
      machine.run(Combine.clear(coupled.nodes, coupled.rows));
    }
    if (coupling == null) {
      coupling = new Coupling(sides + Tableau.MOST_STAGES * n);
    }
    machine.run(Combine.clear(stages, count * n));
    system.forEach(direct);
    machine.run(new Solve(unknowns, results, coupling.transposedSystem(system, unknowns, results)));
  }

  /** Starts the next step at the end of this one, whose last stage is that one's first. */
  void commit() {
    statesAt(step.end, tangent.step);
    firstStageKnown = endStage > 0;
    if (firstStageKnown) {
      machine.run(Combine.copy(stages, stages + endStage * n, n));
    }
  }

  /** Learns that the next step starts at an instant, so that it shares no stage with the last. */
  void restart() {
    firstStageKnown = false;
  }

  /** Writes the states at a time within the step to some rows. */
  void statesAt(double t, int to) {
    double theta = (t - step.start) / step.size;
    machine.run(
        t == step.start
            ? Combine.copy(to, tangent.step, n)
            : new Combine(to, n, terms, PastTangent.basis(theta)));
  }

  /** Returns the first row of a term of the step's polynomial. */
  int term(int term) {
    return terms[term];
  }
}

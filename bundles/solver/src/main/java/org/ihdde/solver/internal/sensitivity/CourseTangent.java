package org.ihdde.solver.internal.sensitivity;

import java.util.function.Consumer;
import org.ihdde.solver.internal.linear.Assignment;
import org.ihdde.solver.internal.linear.Assignment.Combine;
import org.ihdde.solver.internal.past.Interpolation;
import org.ihdde.solver.internal.past.Past;
import org.ihdde.solver.internal.past.Polynomials;
import org.ihdde.solver.internal.sensitivity.Tangent.Linearized;
import org.ihdde.solver.spi.Supply;
import org.jspecify.annotations.Nullable;

/** Differentiates the polynomials of the algebraic variables, where their past is read. */
final class CourseTangent {
  private static final int NODES = Polynomials.TERMS;
  private static final double[] FRACTIONS = Interpolation.nodes();
  private static final double[][] WEIGHTS = Interpolation.weights();

  /**
   * The first rows of the values at the nodes, and of what those come out as from the polynomials.
   */
  final int nodes;

  final int sides;

  /** The number of rows of each. */
  final int rows;

  private final Tangent tangent;
  private final PastTangent history;
  private final Linearized values;
  private final int count;
  private final int firstVariable;

  private CourseTangent(Tangent tangent, PastTangent history, Supply supply) {
    this.tangent = tangent;
    this.history = history;
    values = tangent.linearized(supply.values());
    count = supply.algebraics().size();
    firstVariable = supply.algebraics().get(0).variable();
    rows = NODES * count;
    nodes = tangent.machine.allocate(rows);
    sides = tangent.machine.allocate(rows);
  }

  /** Returns null if the past of no algebraic variable is read. */
  static @Nullable CourseTangent of(Tangent tangent, PastTangent history) {
    Supply supply = tangent.frame.equations.supply();
    return supply != null && tangent.frame.structure.remembersAlgebraic()
        ? new CourseTangent(tangent, history, supply)
        : null;
  }

  /**
   * Fills the rows of the nodes, from those of the step's polynomial.
   *
   * @param to {@link #nodes} or {@link #sides}
   */
  void evaluateNodes(int[] terms, int to, Consumer<Assignment> out) {
    Past past = tangent.dynamics.past;
    for (int node = 0; node < NODES; node++) {
      double t = past.step.timeAt(FRACTIONS[node]);
      past.step.statesAt(t, tangent.frame.values);
      out.accept(new Combine(0, past.step.states, terms, PastTangent.basis(FRACTIONS[node])));
      history.read(t, past.cursors, past.step.slope, true, out);
      out.accept(values.at(tangent.frame.values, values.results()));
      out.accept(Combine.copy(to + node * count, values.results(), count));
    }
  }

  /** Fills the variables' rows of the step's polynomial, from those of the nodes. */
  void formPolynomial(int[] terms, Consumer<Assignment> out) {
    int[] from = new int[NODES];
    for (int node = 0; node < NODES; node++) {
      from[node] = nodes + node * count;
    }
    for (int term = 0; term < NODES; term++) {
      out.accept(new Combine(terms[term] + firstVariable, count, from, WEIGHTS[term]));
    }
  }
}

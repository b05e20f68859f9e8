package org.ihdde.solver.internal.sensitivity;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.ihdde.solver.internal.frame.Structure;
import org.ihdde.solver.internal.linear.Assignment;
import org.ihdde.solver.internal.linear.Assignment.Combine;
import org.ihdde.solver.internal.past.BreakingPoints;
import org.ihdde.solver.internal.past.Polynomials;
import org.ihdde.solver.internal.past.Stretch;
import org.ihdde.solver.internal.quadrature.PastAdjoint;
import org.ihdde.solver.internal.quadrature.Quadrature;

/**
 * The derivatives of the integrals by the past that they run over. They go into the rows of the
 * integrals' own slots; all that depends on the frame is in the kernels' linearizations.
 */
final class IntegralTangent implements PastAdjoint {
  private final Tangent tangent;
  private final PastTangent history;
  private final List<Quadrature> integrals;
  private final double[] adjoints;
  private final double[] basis = new double[Polynomials.TERMS];

  /** The sum so far, and where each polynomial's terms start in it, by the row of its first. */
  private int[] rows = new int[64];

  private double[] factors = new double[64];
  private int count;
  private final Map<Integer, Integer> places = new HashMap<>();
  private boolean inStep;

  IntegralTangent(Tangent tangent, PastTangent history, List<Quadrature> integrals) {
    this.tangent = tangent;
    this.history = history;
    this.integrals = integrals;
    adjoints = new double[tangent.layout.size()];
  }

  /**
   * Hands on an assignment for each integral. The frame has all supplied values.
   *
   * @param stepKnown whether the rows of the step's polynomial are valid beyond term 0
   */
  void read(boolean stepKnown, Consumer<Assignment> out) {
    inStep = stepKnown;
    for (Quadrature quadrature : integrals) {
      count = 0;
      places.clear();
      quadrature.gradient(true).add(tangent.frame.values, 1, adjoints, this);
      out.accept(
          new Combine(
              quadrature.integral.slot(),
              1,
              Arrays.copyOf(rows, count),
              Arrays.copyOf(factors, count)));
    }
  }

  @Override
  public void reading(Stretch stretch, int reading, double time, double derivative) {
    int variable = stretch.variables()[reading];
    Polynomials.basis(stretch.theta(time), false, basis);
    switch (stretch.source()) {
      case BEFORE_START -> add(history.rowBeforeStart(variable, stretch.lower()), 0, 1, derivative);
      case STEP ->
          add(
              tangent.step + variable,
              tangent.layout.variables(),
              inStep ? Polynomials.TERMS : 1,
              derivative);
      case SEGMENT -> {
        Structure structure = tangent.frame.structure;
        add(
            history.firstRow(stretch.segment()) + structure.column(variable),
            structure.remembered().length,
            Polynomials.TERMS,
            derivative);
      }
      case NOTHING -> {}
    }
  }

  @Override
  public void jump(double time, int variable, double derivative) {
    basis[0] = 1;
    add(variable < 0 ? tangent.frame.equations.start() : clock(time, variable), 0, 1, derivative);
  }

  private int clock(double time, int variable) {
    BreakingPoints points = tangent.dynamics.past.points;
    int column = tangent.frame.structure.column(variable);
    for (long point = points.firstAfter(time) - 1;
        point >= points.first() && points.get(point).time() == time;
        point--) {
      int clock = history.clock(point, variable);
      if (clock == Triggers.AMBIGUOUS) {
        throw Smoothness.refusal(
            tangent.dynamics.past.step.start,
            "no derivative can be computed, because an integral runs over several jumps that coincide only at these parameter values",
            null);
      } else if (points.get(point).jumped().get(column)) {
        return clock;
      }
    }
    return tangent.zero;
  }

  private void add(int first, int stride, int terms, double derivative) {
    Integer place = places.putIfAbsent(first, count);
    if (place == null) {
      place = count;
      if (count + terms > rows.length) {
        rows = Arrays.copyOf(rows, 2 * rows.length);
        factors = Arrays.copyOf(factors, rows.length);
      }
      for (int term = 0; term < terms; term++) {
        rows[count] = first + term * stride;
        factors[count++] = 0;
      }
    }
    for (int term = 0; term < terms; term++) {
      factors[place + term] += derivative * basis[term];
    }
  }
}

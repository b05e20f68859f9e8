package org.ihdde.estimation.internal.statistics;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ejml.simple.SimpleMatrix;
import org.ihdde.estimation.FitResult;
import org.ihdde.estimation.internal.linear.GeneralizedInverse;
import org.ihdde.estimation.internal.linear.LinearProblem;
import org.ihdde.estimation.internal.linear.Matrices;
import org.ihdde.estimation.internal.linear.Svd;
import org.ihdde.estimation.internal.search.LocalModel;
import org.ihdde.estimation.internal.search.Objective;

/**
 * Says in formulas what the data determine among undetermined unknowns. The derivatives at one
 * point cannot tell {@code a * b} from a sum, so those at a second point decide.
 */
public final class Combinations {
  /** A relative coefficient below this is numerical noise. */
  private static final double NOISE = 1e-4;

  private final LocalModel model;
  private final Uncertainty uncertainty;
  private final List<String> names;
  private final BitSet determined = new BitSet();
  private final int directions;

  /**
   * A combination.
   *
   * @param local whether the formula is only the linear part of what is determined
   */
  public record Found(
      String formula, boolean determined, double value, OptionalDouble deviation, boolean local)
      implements FitResult.Combination {}

  public Combinations(LocalModel model, Uncertainty uncertainty, List<String> names) {
    this.model = model;
    this.uncertainty = uncertainty;
    this.names = names;
    for (int i = 0; i < names.size(); i++) {
      determined.set(i, uncertainty.determined(i) || uncertainty.held(i));
    }
    directions =
        Math.min(uncertainty.undeterminedDirections(), names.size() - determined.cardinality());
  }

  /** Returns the determined combinations, then the undetermined ones. */
  public List<Found> find(Objective objective) {
    List<Found> found = new ArrayList<>();
    if (directions == 0) {
      return found;
    }
    SimpleMatrix values = model.point.values();
    List<SimpleMatrix> gradients = gradients(model);
    Optional<LocalModel> second = gradients.isEmpty() ? Optional.empty() : elsewhere(objective);
    List<SimpleMatrix> others = second.map(this::gradients).orElse(List.of());
    BitSet inProducts = new BitSet();
    for (int k = 0; k < gradients.size(); k++) {
      SimpleMatrix gradient = gradients.get(k);
      Formula formula = Formula.along(false, gradient, values);
      boolean local = true;
      if (others.size() == gradients.size()) {
        SimpleMatrix there = second.orElseThrow().point.values();
        Formula product = Formula.along(true, gradient, values);
        if (formula.resembles(Formula.along(false, others.get(k), there))) {
          local = false;
        } else if (product.resembles(Formula.along(true, others.get(k), there))
            && Double.isFinite(product.value(values))) {
          formula = product;
          local = false;
          inProducts.or(support(gradient));
        }
      }
      OptionalDouble deviation =
          uncertainty.spread(formula.gradient(values)).stream()
              .mapToDouble(Uncertainty.Spread::deviation)
              .findAny();
      found.add(new Found(formula.text(names), true, formula.value(values), deviation, local));
    }
    for (SimpleMatrix relative : echelon(freeDirections(model))) {
      BitSet outside = support(relative);
      outside.andNot(inProducts);
      SimpleMatrix direction = relative.elementMult(model.magnitudes);
      Formula formula =
          outside.isEmpty()
              ? Formula.of(
                  true,
                  Matrices.vector(
                      values.getNumRows(),
                      i -> direction.get(i) == 0 ? 0 : direction.get(i) / values.get(i)))
              : Formula.of(false, direction);
      found.add(
          new Found(
              formula.text(names), false, formula.value(values), OptionalDouble.empty(), false));
    }
    return found;
  }

  /** Evaluates a point where each undetermined unknown has moved by a share of its own. */
  private Optional<LocalModel> elsewhere(Objective objective) {
    SimpleMatrix values = model.point.values();
    SimpleMatrix moved = values.copy();
    for (int i = determined.nextClearBit(0);
        i < values.getNumRows();
        i = determined.nextClearBit(i + 1)) {
      double share = 0.02 + 0.2 * ((i * 0.618034) % 1);
      double above = model.box.upper().get(i) - values.get(i);
      double below = values.get(i) - model.box.lower().get(i);
      double room = Math.min(model.magnitudes.get(i), Math.max(above, below));
      moved.set(i, values.get(i) + share * room * (above >= below ? 1 : -1));
    }
    return objective.ifSolvable(moved).map(point -> new LocalModel(point, model.box));
  }

  /** Returns the least determined directions as rows, relative to the estimates' magnitudes. */
  private SimpleMatrix freeDirections(LocalModel at) {
    SimpleMatrix units = model.magnitudes;
    SimpleMatrix data = at.problem().data();
    SimpleMatrix constraints = at.point.constraintJacobian();
    GeneralizedInverse whole =
        new LinearProblem(data, constraints, units, 1e-12, units.getNumRows()).inverse(determined);
    int rank = Math.max(0, whole.rank() + whole.kernel().getNumCols() - directions);
    SimpleMatrix kernel =
        new LinearProblem(data, constraints, units, 1e-12, rank).inverse(determined).kernel();
    return Matrices.of(
        kernel.getNumCols(), units.getNumRows(), (k, i) -> kernel.get(i, k) / units.get(i));
  }

  /** Returns the sparsest gradients that are orthogonal to the free directions. */
  private List<SimpleMatrix> gradients(LocalModel at) {
    SimpleMatrix free = freeDirections(at);
    SimpleMatrix complement = new Svd(free).kernel(free.getNumRows());
    SimpleMatrix rows =
        Matrices.of(
            complement.getNumCols(),
            complement.getNumRows(),
            (k, i) -> determined.get(i) ? 0 : complement.get(i, k));
    return echelon(rows).stream().map(row -> row.elementDiv(model.magnitudes)).toList();
  }

  /** Returns the rows of the reduced echelon form that are not zero. */
  private static List<SimpleMatrix> echelon(SimpleMatrix matrix) {
    List<SimpleMatrix> open = new ArrayList<>();
    for (int k = 0; k < matrix.getNumRows(); k++) {
      open.add(matrix.getRow(k).transpose());
    }
    List<SimpleMatrix> done = new ArrayList<>();
    for (int column = 0; column < matrix.getNumCols() && !open.isEmpty(); column++) {
      int j = column;
      int best = Matrices.largest(Matrices.vector(open.size(), k -> open.get(k).get(j)));
      if (Math.abs(open.get(best).get(j)) > NOISE) {
        SimpleMatrix chosen = open.remove(best);
        SimpleMatrix pivot = chosen.divide(chosen.get(j));
        open.replaceAll(row -> row.plus(-row.get(j), pivot));
        done.replaceAll(row -> row.plus(-row.get(j), pivot));
        done.add(pivot);
      }
    }
    done.replaceAll(
        row ->
            Matrices.vector(row.getNumRows(), i -> Math.abs(row.get(i)) > NOISE ? row.get(i) : 0));
    return done;
  }

  private static BitSet support(SimpleMatrix vector) {
    BitSet support = new BitSet();
    for (int i = 0; i < vector.getNumRows(); i++) {
      support.set(i, vector.get(i) != 0);
    }
    return support;
  }
}

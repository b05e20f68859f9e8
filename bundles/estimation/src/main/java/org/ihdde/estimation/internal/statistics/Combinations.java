package org.ihdde.estimation.internal.statistics;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ejml.data.DMatrixRMaj;
import org.ihdde.estimation.FitResult;
import org.ihdde.estimation.internal.linear.GeneralizedInverse;
import org.ihdde.estimation.internal.linear.LinearProblem;
import org.ihdde.estimation.internal.linear.Matrices;
import org.ihdde.estimation.internal.linear.Svd;
import org.ihdde.estimation.internal.linear.Vectors;
import org.ihdde.estimation.internal.search.LocalModel;
import org.ihdde.estimation.internal.search.Objective;
import org.ihdde.estimation.internal.search.UnsolvableException;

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
      determined.set(i, uncertainty.determined(i));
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
    double[] values = model.point.values();
    List<double[]> gradients = gradients(model);
    Optional<LocalModel> second = gradients.isEmpty() ? Optional.empty() : elsewhere(objective);
    List<double[]> others = second.map(this::gradients).orElse(List.of());
    BitSet inProducts = new BitSet();
    for (int k = 0; k < gradients.size(); k++) {
      double[] gradient = gradients.get(k);
      Formula formula = Formula.along(false, gradient, values);
      boolean local = true;
      if (others.size() == gradients.size()) {
        double[] there = second.orElseThrow().point.values();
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
    for (double[] relative : echelon(freeDirections(model))) {
      BitSet outside = support(relative);
      outside.andNot(inProducts);
      double[] direction = Vectors.of(values.length, i -> relative[i] * model.magnitudes[i]);
      Formula formula =
          outside.isEmpty()
              ? Formula.of(
                  true,
                  Vectors.of(values.length, i -> direction[i] == 0 ? 0 : direction[i] / values[i]))
              : Formula.of(false, direction);
      found.add(
          new Found(
              formula.text(names), false, formula.value(values), OptionalDouble.empty(), false));
    }
    return found;
  }

  /** Evaluates a point where each undetermined unknown has moved by a share of its own. */
  private Optional<LocalModel> elsewhere(Objective objective) {
    double[] values = model.point.values();
    double[] moved = values.clone();
    for (int i = determined.nextClearBit(0);
        i < values.length;
        i = determined.nextClearBit(i + 1)) {
      double share = 0.02 + 0.2 * ((i * 0.618034) % 1);
      double above = model.box.upper()[i] - values[i];
      double below = values[i] - model.box.lower()[i];
      moved[i] +=
          share * Math.min(model.magnitudes[i], Math.max(above, below)) * (above >= below ? 1 : -1);
    }
    try {
      return Optional.of(new LocalModel(objective.at(moved), model.box));
    } catch (UnsolvableException e) {
      return Optional.empty();
    }
  }

  /** Returns the least determined directions as rows, relative to the estimates' magnitudes. */
  private DMatrixRMaj freeDirections(LocalModel at) {
    double[] units = model.magnitudes;
    DMatrixRMaj data = at.problem().data();
    DMatrixRMaj constraints = at.point.constraintJacobian();
    GeneralizedInverse whole =
        new LinearProblem(data, constraints, units, 1e-12, units.length).inverse(determined);
    int rank = Math.max(0, whole.rank() + whole.kernel().numCols - directions);
    DMatrixRMaj kernel =
        new LinearProblem(data, constraints, units, 1e-12, rank).inverse(determined).kernel();
    return Matrices.of(kernel.numCols, units.length, (k, i) -> kernel.get(i, k) / units[i]);
  }

  /** Returns the sparsest gradients that are orthogonal to the free directions. */
  private List<double[]> gradients(LocalModel at) {
    DMatrixRMaj free = freeDirections(at);
    DMatrixRMaj complement = new Svd(free).kernel(free.numRows);
    DMatrixRMaj rows =
        Matrices.of(
            complement.numCols,
            complement.numRows,
            (k, i) -> determined.get(i) ? 0 : complement.get(i, k));
    return echelon(rows).stream()
        .map(row -> Vectors.of(row.length, i -> row[i] / model.magnitudes[i]))
        .toList();
  }

  /** Returns the rows of the reduced echelon form that are not zero. */
  private static List<double[]> echelon(DMatrixRMaj matrix) {
    List<double[]> open = new ArrayList<>();
    for (int k = 0; k < matrix.numRows; k++) {
      open.add(Vectors.row(matrix, k));
    }
    List<double[]> done = new ArrayList<>();
    for (int column = 0; column < matrix.numCols && !open.isEmpty(); column++) {
      int j = column;
      int best = Vectors.largest(Vectors.of(open.size(), k -> open.get(k)[j]));
      if (Math.abs(open.get(best)[j]) > NOISE) {
        double[] pivot = Vectors.times(1 / open.get(best)[j], open.remove(best));
        open.replaceAll(row -> Vectors.plus(row, -row[j], pivot));
        done.replaceAll(row -> Vectors.plus(row, -row[j], pivot));
        done.add(pivot);
      }
    }
    done.replaceAll(row -> Vectors.of(row.length, i -> Math.abs(row[i]) > NOISE ? row[i] : 0));
    return done;
  }

  private static BitSet support(double[] vector) {
    BitSet support = new BitSet();
    for (int i = 0; i < vector.length; i++) {
      support.set(i, vector[i] != 0);
    }
    return support;
  }
}

package org.ihdde.verified.internal.taylor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ihdde.verified.internal.number.Interval;
import org.ihdde.verified.internal.number.Up;

/**
 * The part of the cube on which some Taylor models are not negative. Immutable.
 *
 * <p>There p ≤ p + Σ λ c for any λ ≥ 0, so the choice of the multipliers affects only the
 * tightness.
 */
public record Constraints(List<TaylorModel> models) {
  public static final Constraints NONE = new Constraints(List.of());

  /** The multipliers are improved one after another, so many times each. */
  private static final int SWEEPS = 2;

  /** A side of the cube is cut only if no more than this share of it is left. */
  private static final double WORTH_CUTTING = 0.9;

  /** Cuts are multiples of this, so that their middles and radii are exact. */
  private static final double GRAIN = 0x1p-30;

  /** A part of the cube, with a bound on the objective in it. */
  private record Cell(TaylorModel objective, Constraints constraints, double bound) {}

  /** Adds a constraint, unless it plainly holds everywhere. */
  public Constraints and(TaylorModel model) {
    if (model.constant() - model.spread() + model.error() > 0) {
      return this;
    }
    return new Constraints(Stream.concat(models.stream(), Stream.of(model)).toList());
  }

  public Constraints andZero(TaylorModel model) {
    return and(model).and(model.negate());
  }

  public Constraints map(UnaryOperator<TaylorModel> change) {
    Constraints changed = NONE;
    for (TaylorModel model : models) {
      changed = changed.and(change.apply(model));
    }
    return changed;
  }

  /** Keeps so many of the last. That only enlarges the set. */
  public Constraints latest(int count) {
    return new Constraints(models.subList(Math.max(models.size() - count, 0), models.size()));
  }

  /** Tells whether it is proven that no point is left, with at most so many bisections. */
  public boolean isEmpty(int bisections, Polynomials algebra) {
    for (int i = 0; i < models.size(); i++) {
      List<TaylorModel> others = new ArrayList<>(models);
      TaylorModel one = others.remove(i);
      int effort = i == models.size() - 1 ? bisections : 0;
      if (new Constraints(others).maximum(one, effort, 0, algebra) < 0) {
        return true;
      }
    }
    return false;
  }

  /** Encloses a model on this set. There is no range if the set turns out to be empty. */
  public Optional<Interval> range(TaylorModel model, Polynomials algebra) {
    double lower = -bound(model.negate(), algebra);
    double upper = bound(model, algebra);
    return lower <= upper ? Optional.of(new Interval(lower, upper)) : Optional.empty();
  }

  /** Tells whether a model is proven to be positive on this set. */
  public boolean isPositive(TaylorModel model, int bisections, Polynomials algebra) {
    return maximum(model.negate(), bisections, 0, algebra) < 0;
  }

  /** Bounds a model from above by branch and bound, but stops once the bound is below a goal. */
  public double maximum(TaylorModel model, int bisections, double goal, Polynomials algebra) {
    PriorityQueue<Cell> cells = new PriorityQueue<>(Comparator.comparing(cell -> -cell.bound()));
    double whole = bound(model, algebra);
    if (bisections == 0 || whole < goal) {
      return whole;
    }
    cells.add(new Cell(algebra.shorten(model), map(algebra::shorten), whole));
    for (int left = bisections; left > 0 && !(cells.element().bound() < goal); left--) {
      Cell top = cells.element();
      int variable = top.constraints().hardest(top.objective());
      if (variable < 0 || top.bound() == Double.NEGATIVE_INFINITY) {
        break;
      }
      cells.remove();
      for (double side : new double[] {-0.5, 0.5}) {
        TaylorModel half = TaylorModel.affine(side, 0.5, variable);
        TaylorModel objective = algebra.substitute(top.objective(), variable, half);
        Constraints within = top.constraints().map(c -> algebra.substitute(c, variable, half));
        cells.add(
            new Cell(objective, within, Math.min(within.bound(objective, algebra), top.bound())));
      }
    }
    return cells.element().bound();
  }

  /** Returns the variable that is most to blame for a loose bound, or -1 if little is lost. */
  private int hardest(TaylorModel objective) {
    double[] blame = new double[Monomial.VARIABLES];
    addCurvature(objective, blame);
    models.forEach(model -> addCurvature(model, blame));
    for (int i = 0; models.size() > 1 && i < models.size(); i++) {
      // Multipliers that are improved one at a time may stall where constraints meet.
      double[] slopes = Polynomials.slopes(models.get(i));
      double unit = 16 * models.get(i).spread() + Double.MIN_NORMAL;
      Arrays.setAll(blame, k -> blame[k] + Math.abs(slopes[k]) / unit);
    }
    int hardest = 0;
    for (int k = 1; k < blame.length; k++) {
      hardest = blame[k] > blame[hardest] ? k : hardest;
    }
    return blame[hardest] > 1e-3 ? hardest : -1;
  }

  private static void addCurvature(TaylorModel model, double[] blame) {
    for (int i = 0; i < model.size(); i++) {
      if (Monomial.rest(model.monomial(i)) != 0) {
        double share = Math.abs(model.coefficient(i)) / (model.spread() + model.error());
        for (long left = model.monomial(i); left != 0; left = Monomial.rest(left)) {
          blame[Monomial.first(left)] += share;
        }
      }
    }
  }

  private double bound(TaylorModel objective, Polynomials algebra) {
    for (TaylorModel model : models) {
      if (model.constant() < 0 && RangeBounder.maximum(model, algebra.collector()) < 0) {
        return Double.NEGATIVE_INFINITY;
      }
    }
    double plain = RangeBounder.maximum(objective, algebra.collector());
    double[] multipliers = multipliers(objective);
    if (Arrays.stream(multipliers).allMatch(multiplier -> multiplier == 0)) {
      return plain;
    }
    TermCollector collector = algebra.collector();
    collector.add(objective, 1);
    for (int j = 0; j < multipliers.length; j++) {
      collector.add(models.get(j), multipliers[j]);
    }
    return Math.min(plain, RangeBounder.maximum(collector.build(), collector));
  }

  /** Minimizes the bound as it would be if only the linear terms could cancel. */
  private double[] multipliers(TaylorModel objective) {
    double[] best = new double[models.size()];
    if (models.isEmpty()) {
      return best;
    }
    int count = 0;
    for (TaylorModel model : models) {
      for (int i = 0; i < model.size(); i++) {
        count = Math.max(count, Monomial.first(model.monomial(i)) + 1);
      }
    }
    double[] slopes = Arrays.copyOf(Polynomials.slopes(objective), count);
    List<double[]> normals =
        models.stream()
            .map(each -> Arrays.copyOf(Polynomials.slopes(each), slopes.length))
            .toList();
    double least = Double.POSITIVE_INFINITY;
    // Each constraint goes first once, since the descent stalls at corners.
    for (int first = 0; first < best.length; first++) {
      double[] multipliers = new double[best.length];
      double[] sum = slopes.clone();
      for (int turn = 0; turn <= SWEEPS * (models.size() - 1); turn++) {
        int j = (first + turn) % models.size();
        double[] normal = normals.get(j);
        addMultiple(sum, normal, -multipliers[j]);
        multipliers[j] = bestMultiplier(sum, normal, models.get(j));
        addMultiple(sum, normal, multipliers[j]);
      }
      double bound = Arrays.stream(sum).map(Math::abs).sum();
      for (int j = 0; j < best.length; j++) {
        bound += multipliers[j] * (models.get(j).constant() + models.get(j).error());
      }
      if (bound < least) {
        least = bound;
        best = multipliers;
      }
    }
    return best;
  }

  private static void addMultiple(double[] sum, double[] vector, double factor) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += factor * vector[k];
    }
  }

  /** Minimizes λ c₀ + Σ |pₖ + λ cₖ| over λ ≥ 0, by passing its corners until it rises. */
  private static double bestMultiplier(double[] p, double[] c, TaylorModel constraint) {
    // A curved constraint often cancels the objective's own curvature, so that is not charged.
    double slope = constraint.constant() + constraint.error();
    List<double[]> corners = new ArrayList<>();
    for (int k = 0; k < c.length; k++) {
      if (c[k] != 0) {
        boolean opposed = Math.signum(p[k]) * c[k] < 0;
        slope += opposed ? -Math.abs(c[k]) : Math.abs(c[k]);
        if (opposed) {
          corners.add(new double[] {-p[k] / c[k], 2 * Math.abs(c[k])});
        }
      }
    }
    corners.sort(Comparator.comparingDouble(corner -> corner[0]));
    double multiplier = 0;
    for (int i = 0; i < corners.size() && slope < 0 && corners.get(i)[0] < 1e100; i++) {
      multiplier = corners.get(i)[0];
      slope += corners.get(i)[1];
    }
    return multiplier;
  }

  /**
   * Returns an affine image of each variable, such that the smaller cube still holds this set; or
   * nothing if that would gain little.
   */
  public List<TaylorModel> contraction(int variables) {
    double[] lower = new double[variables];
    double[] upper = new double[variables];
    Arrays.fill(lower, -1);
    Arrays.fill(upper, 1);
    for (TaylorModel model : models) {
      double[] slopes = Polynomials.slopes(model);
      double top = model.bound().upper();
      for (int k = 0; k < variables; k++) {
        if (slopes[k] != 0) {
          // Going this far from the variable's best end takes the model below zero.
          double room = Math.ceil(Up.divide(Math.max(top, 0), Math.abs(slopes[k])) / GRAIN) * GRAIN;
          lower[k] = slopes[k] > 0 ? Math.max(lower[k], 1 - room) : lower[k];
          upper[k] = slopes[k] < 0 ? Math.min(upper[k], room - 1) : upper[k];
        }
      }
    }
    List<TaylorModel> images = new ArrayList<>();
    boolean gains = false;
    for (int k = 0; k < variables; k++) {
      double radius = Math.max(upper[k] - lower[k], 0) / 2;
      gains |= radius <= WORTH_CUTTING;
      images.add(TaylorModel.affine((lower[k] + upper[k]) / 2, radius, k));
    }
    return gains ? images : List.of();
  }
}

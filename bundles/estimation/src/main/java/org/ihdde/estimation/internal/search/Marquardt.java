package org.ihdde.estimation.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ejml.simple.SimpleMatrix;
import org.ihdde.estimation.internal.linear.Matrices;
import org.ihdde.estimation.internal.linear.Svd;

/**
 * A trust-region method of Levenberg and Marquardt for smooth problems without constraints. It
 * learns the curvature that large residuals add from its steps, and corrects steps that leave a
 * curved valley. It gives up at kinks, jumps and edges, which are left to {@link Descent}.
 */
final class Marquardt {
  /** It gives up when steps of this relative length fail. */
  private static final double SHORTEST = 1e-4;

  private static final int CORRECTIONS = 4;

  /** A correction is damped this much more than the valley's floor is curved, so it goes across. */
  private static final double ACROSS = 10;

  private final Objective objective;
  private final List<Point> latest = new ArrayList<>();
  private LocalModel centre;
  private double radius = 1;
  private double damping;

  /** The sum of each residual times its Hessian, in relative changes. */
  private SimpleMatrix curvature;

  /** A step, and the fall of the cost that it promises. */
  private record Step(SimpleMatrix change, double gain) {}

  Marquardt(Objective objective, LocalModel start) {
    this.objective = objective;
    centre = start;
    curvature = new SimpleMatrix(start.box.size(), start.box.size());
  }

  /** Returns the last few points that it tried. */
  List<Point> latest() {
    return latest;
  }

  Outcome run(int limit) {
    SimpleMatrix none = new SimpleMatrix(0, centre.box.size());
    int iterations = 0;
    while (true) {
      double least = centre.leastDamping();
      if (step(centre, least, none).gain <= centre.negligibleGain()) {
        return new Outcome(centre, new Ending.Smooth(), iterations);
      } else if (iterations >= limit) {
        return new Outcome(centre, new Ending.Exhausted(), iterations);
      }
      Svd svd = new Svd(curvature);
      // The mean of a symmetric matrix and its absolute value is its positive part.
      Svd positive =
          new Svd(
              curvature
                  .plus(svd.right.mult(svd.values.diag()).mult(svd.right.transpose()))
                  .divide(2));
      SimpleMatrix root = positive.values.elementPower(0.5).diag().mult(positive.right.transpose());
      damping = Math.max(least, damping / 64);
      Step step = step(centre, damping, root);
      while (length(step) > radius) {
        damping *= 4;
        step = step(centre, damping, root);
      }
      if (attempt(step)) {
        iterations++;
      } else if (radius < SHORTEST) {
        return new Outcome(centre, new Ending.Stalled(), iterations);
      }
    }
  }

  /**
   * Minimizes the model at a point, with a damping and the further curvature {@code root' root}.
   */
  private static Step step(LocalModel from, double damping, SimpleMatrix root) {
    SimpleMatrix rows = Matrices.scaled(root, from.magnitudes.elementPower(-1));
    SimpleMatrix change = from.dampedIncrement(damping, rows);
    double gain = from.point.cost() - from.point.expectedCost(change);
    return new Step(change, gain - Math.pow(rows.mult(change).normF(), 2) / 2);
  }

  private double length(Step step) {
    return step.change.elementDiv(centre.magnitudes).normF();
  }

  /** Moves the centre if a step pays, and adapts the radius. */
  private boolean attempt(Step step) {
    double length = length(step);
    Optional<LocalModel> trial = at(centre, step.change).map(first -> corrected(first, step));
    double gain = trial.map(each -> centre.point.cost() - each.point.cost()).orElse(0.0);
    boolean pays = gain > Math.max(0, step.gain / 20);
    radius = !pays ? length / 3 : gain > step.gain / 2 ? Math.max(radius, 3 * length) : radius;
    if (trial.isPresent()) {
      latest.add(pays ? centre.point : trial.get().point);
      latest.subList(0, Math.max(0, latest.size() - 3)).clear();
      // A wild step shows curvature that is of no use here, and scores have no residual term.
      if (gain > -10 * step.gain && !centre.point.scored()) {
        learn(trial.get().point);
      }
      centre = pays ? trial.get() : centre;
    }
    return pays;
  }

  /** Updates the curvature by the sized secant rule of Dennis, Gay and Welsch (NL2SOL). */
  private void learn(Point reached) {
    Point from = centre.point;
    SimpleMatrix change = reached.values().minus(from.values());
    SimpleMatrix step = change.elementDiv(centre.magnitudes);
    SimpleMatrix found =
        reached
            .jacobian()
            .minus(from.jacobian())
            .transpose()
            .mult(reached.residuals())
            .elementMult(centre.magnitudes);
    SimpleMatrix slopes = reached.gradient().minus(from.gradient()).elementMult(centre.magnitudes);
    double bend = slopes.dot(step);
    double expected = Math.abs(step.dot(curvature.mult(step)));
    if (expected > 0) {
      curvature = curvature.scale(Math.min(1, Math.abs(found.dot(step)) / expected));
    }
    if (bend > 1e-3 * slopes.normF() * step.normF()) {
      SimpleMatrix miss = found.minus(curvature.mult(step));
      SimpleMatrix half =
          miss.plus(-miss.dot(step) / bend / 2, slopes).mult(slopes.transpose()).divide(bend);
      curvature = curvature.plus(half).plus(half.transpose());
    }
  }

  /**
   * A straight step climbs the side of a curved valley. Short steps across the valley, with the
   * derivatives from up there, lead back to its floor.
   */
  private LocalModel corrected(LocalModel trial, Step step) {
    double wanted = centre.point.cost() - step.gain / 2;
    double across = ACROSS * step.gain / Math.pow(length(step), 2);
    LocalModel current = trial;
    for (int count = 0; count < CORRECTIONS && current.point.cost() > wanted; count++) {
      Step back = step(current, Math.max(damping, across), new SimpleMatrix(0, centre.box.size()));
      if (current.point.cost() - back.gain > wanted || length(back) > length(step) / 3) {
        break;
      }
      Optional<LocalModel> next = at(current, back.change);
      if (next.isEmpty() || next.get().point.cost() >= current.point.cost()) {
        break;
      }
      current = next.get();
    }
    return current;
  }

  private Optional<LocalModel> at(LocalModel from, SimpleMatrix change) {
    return objective
        .ifSolvable(from.box.move(from.point.values(), 1, change))
        .map(point -> new LocalModel(point, from.box));
  }
}

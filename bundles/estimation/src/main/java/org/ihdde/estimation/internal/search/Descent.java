package org.ihdde.estimation.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.ihdde.estimation.internal.linear.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * A trust-region method on a {@link Bundle}, whose iterates meet the constraints and lower the
 * cost. It finishes what {@link GaussNewton} cannot: minima at kinks and jumps, and those with a
 * kappa above 1.
 */
final class Descent {
  /** The gain, in squared scatters, that is not worth a step. */
  private static final double NEGLIGIBLE_GAIN = 1e-7;

  /** The same beside a wall, whose place is known less well. */
  private static final double NEGLIGIBLE_GAIN_AT_WALL = 1e-3;

  /** The least damping, in squared scatters. It ends the drift of an unknown without effect. */
  private static final double LEAST_DAMPING = 1e-4;

  /** A failing step with less effect than this many scatters may have met a wall. */
  private static final double NEAR_WALL = 1e-3;

  private static final int SURVEYS = 12;

  private final Objective objective;
  private final List<Point> nearby = new ArrayList<>();
  private final List<Wall> walls = new ArrayList<>();
  private LocalModel centre;
  private @Nullable LocalModel previous;
  private double radius = 1;
  private double damping;
  private int surveys;

  /** What the last failed step ran into. */
  private Ending obstacle = new Ending.Stalled();

  /** Starts from a feasible point, knowing some others. */
  Descent(Objective objective, LocalModel start, List<Point> known) {
    nearby.addAll(known);
    this.objective = objective;
    centre = start;
  }

  Outcome run(int limit) {
    int iterations = 0;
    int lostInErrors = 0;
    while (true) {
      double unit = Math.pow(centre.point.scatter(), 2);
      Bundle bundle = new Bundle(centre, nearby, List.copyOf(walls));
      Bundle.Step ideal = bundle.step(LEAST_DAMPING * unit);
      double negligible =
          Math.max(
              unit * (ideal.walls().isEmpty() ? NEGLIGIBLE_GAIN : NEGLIGIBLE_GAIN_AT_WALL),
              Math.pow(centre.resolution(), 2) / 2);
      if (ideal.gain() <= negligible || lostInErrors > 5 + centre.box.size()) {
        return new Outcome(centre, ending(bundle, ideal), iterations);
      }
      boolean unclear = ideal.gain() <= 10 * centre.point.costError();
      if (radius < 1e-13) {
        return new Outcome(centre, unclear ? ending(bundle, ideal) : obstacle, iterations);
      }
      if (iterations == limit) {
        return new Outcome(centre, new Ending.Exhausted(), iterations);
      }
      Bundle.Step step = within(bundle, ideal, LEAST_DAMPING * unit);
      forgetAllBut(ideal, step);
      if (attempt(step)) {
        iterations++;
      } else if (unclear) {
        lostInErrors++;
      }
    }
  }

  private Ending ending(Bundle bundle, Bundle.Step last) {
    if (!last.walls().isEmpty()) {
      return last.walls().stream()
          .map(Wall::cause)
          .filter(cause -> !cause.converged())
          .findFirst()
          .orElse(last.walls().get(0).cause());
    }
    return bundle
        .kink(last)
        .orElseGet(() -> new Ending.Smooth(previous == null ? Double.NaN : centre.kappa(previous)));
  }

  /** Raises the damping until the step stays within the trust radius. */
  private Bundle.Step within(Bundle bundle, Bundle.Step ideal, double least) {
    Bundle.Step step = ideal;
    damping = Math.max(least, damping / 64);
    while (length(step) > radius) {
      damping *= 4;
      step = bundle.step(damping);
    }
    return step;
  }

  private double length(Bundle.Step step) {
    return Vectors.norm(step.change(), centre.magnitudes);
  }

  /** Keeps the points that shape the model, and the two latest. */
  private void forgetAllBut(Bundle.Step ideal, Bundle.Step step) {
    nearby
        .subList(0, Math.max(0, nearby.size() - 2))
        .removeIf(point -> !ideal.supports().contains(point) && !step.supports().contains(point));
  }

  /** Moves the centre if a step pays; otherwise learns from it. */
  private boolean attempt(Bundle.Step step) {
    double length = length(step);
    double[] values = centre.box.move(centre.point.values(), 1, step.change());
    obstacle = new Ending.Stalled();
    try {
      LocalModel trial =
          Restoration.restore(objective, new LocalModel(objective.at(values), centre.box));
      if (trial.roughlyFeasible()) {
        double gain = centre.point.cost() - trial.point.cost();
        if (gain > Math.max(0, step.gain() / 20)) {
          radius = gain > step.gain() / 2 ? Math.max(radius, 3 * length) : radius;
          nearby.add(centre.point);
          previous = centre;
          centre = trial;
          return true;
        }
        obstacle = Wall.jump(centre, trial.point).orElse(obstacle);
        if (obstacle instanceof Ending.Stalled) {
          nearby.add(trial.point);
        }
      }
    } catch (UnsolvableException e) {
      obstacle = new Ending.Unsolvable(String.valueOf(e.getMessage()));
    }
    radius = length * (obstacle instanceof Ending.Stalled ? 0.5 : 0.25);
    if (!(obstacle instanceof Ending.Stalled)
        && length < NEAR_WALL
        && centre.effect(step.change()) < NEAR_WALL * centre.point.scatter()
        && surveys++ < SURVEYS) {
      Wall.survey(objective, centre, step.change(), obstacle).ifPresent(this::add);
    }
    return false;
  }

  private void add(Wall wall) {
    walls.removeIf(old -> old.cause().equals(wall.cause()));
    walls.add(wall);
    nearby.clear();
    radius = 1;
  }
}

package org.ihdde.estimation.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ejml.simple.SimpleMatrix;

/**
 * A trust-region method on a {@link Bundle}, whose iterates meet the constraints and lower the
 * cost. It finishes what {@link GaussNewton} cannot: minima at kinks and jumps, and those with a
 * kappa above 1.
 */
final class Descent {

  /**
   * The gain, in squared scatters, that is not worth a step beside a wall, whose place is known
   * less well.
   */
  private static final double NEGLIGIBLE_GAIN_AT_WALL = 1e-3;

  /** A step that fails although it is relatively shorter than this may have met a wall. */
  private static final double NEAR_WALL = 0.1;

  private static final int SURVEYS = 40;

  private final Objective objective;
  private final List<Point> nearby = new ArrayList<>();
  private final List<Wall> walls = new ArrayList<>();
  private LocalModel centre;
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
      Bundle.Step ideal = bundle.step(centre.leastDamping());
      double negligible =
          Math.max(
              centre.negligibleGain(),
              ideal.walls().isEmpty() ? 0 : unit * NEGLIGIBLE_GAIN_AT_WALL);
      if (ideal.gain() <= negligible || lostInErrors > 5 + centre.box.size()) {
        if (surveys < SURVEYS
            && walls.removeIf(wall -> ideal.walls().contains(wall) && far(wall))) {
          // The surface may have curved away from a plane that was surveyed elsewhere.
          radius = 1;
          continue;
        }
        return new Outcome(centre, ending(bundle, ideal), iterations);
      }
      boolean unclear = ideal.gain() <= 10 * centre.point.costError();
      if (radius < 1e-13) {
        // A jump that could not be surveyed may leave a way down along it.
        Ending stuck = obstacle.converged() ? new Ending.Stalled() : obstacle;
        return new Outcome(centre, unclear ? ending(bundle, ideal) : stuck, iterations);
      }
      if (iterations == limit) {
        return new Outcome(centre, new Ending.Exhausted(), iterations);
      }
      Bundle.Step step = within(bundle, ideal, centre.leastDamping());
      forgetAllBut(ideal, step);
      if (attempt(step)) {
        iterations++;
      } else if (unclear) {
        lostInErrors++;
      }
    }
  }

  private boolean far(Wall wall) {
    return centre.size(wall.anchor().minus(centre.point.values())) > 0.1;
  }

  private Ending ending(Bundle bundle, Bundle.Step last) {
    if (!last.walls().isEmpty()) {
      return last.walls().stream()
          .map(Wall::cause)
          .filter(cause -> !cause.converged())
          .findFirst()
          .orElse(last.walls().get(0).cause());
    }
    return bundle.kink(last).orElseGet(Ending.Smooth::new);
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
    return step.change().elementDiv(centre.magnitudes).normF();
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
    SimpleMatrix values = centre.box.move(centre.point.values(), 1, step.change());
    obstacle = new Ending.Stalled();
    try {
      LocalModel trial = restored(values);
      if (trial.roughlyFeasible()) {
        double gain = centre.point.cost() - trial.point.cost();
        if (gain > Math.max(0, step.gain() / 20)) {
          radius = gain > step.gain() / 2 ? Math.max(radius, 3 * length) : radius;
          nearby.add(centre.point);
          centre = trial;
          return true;
        }
        obstacle =
            objective.smooth() ? obstacle : Survey.jump(centre, trial.point).orElse(obstacle);
        if (obstacle instanceof Ending.Stalled) {
          nearby.add(trial.point);
        }
      }
    } catch (UnsolvableException e) {
      obstacle = new Ending.Unsolvable(String.valueOf(e.getMessage()));
    }
    radius = length / 2;
    return !(obstacle instanceof Ending.Stalled)
        && length < NEAR_WALL
        && centre.effect(step.change()) < centre.point.scatter()
        && surveys++ < SURVEYS
        && advanceToWall(values);
  }

  /** Surveys the obstacle that a step has met, and moves the centre up to it. */
  private boolean advanceToWall(SimpleMatrix beyond) {
    Optional<Wall> earlier = walls.stream().filter(wall -> wall.explains(obstacle)).findAny();
    Optional<Wall> found = new Survey(objective, centre, beyond, obstacle).wall(earlier);
    if (found.isEmpty()) {
      return false;
    }
    try {
      LocalModel anchor = restored(found.get().anchor());
      if (!anchor.roughlyFeasible() || anchor.point.cost() > centre.point.cost() + slack()) {
        return false;
      }
      radius = earlier.isPresent() ? 3 * radius : 1;
      earlier.ifPresent(walls::remove);
      walls.add(found.get());
      nearby.clear();
      centre = anchor;
      return true;
    } catch (UnsolvableException e) {
      return false;
    }
  }

  /** Returns how much the cost may rise for the margin that a wall keeps. */
  private double slack() {
    return 2e-3 * centre.point.scatter() * centre.effect(centre.increment(centre.problem()));
  }

  private LocalModel restored(SimpleMatrix values) throws UnsolvableException {
    return Restoration.restore(objective, new LocalModel(objective.at(values), centre.box));
  }
}

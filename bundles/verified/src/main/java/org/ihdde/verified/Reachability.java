package org.ihdde.verified;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import org.ihdde.model.Model;
import org.ihdde.solver.Monitor;
import org.ihdde.verified.internal.reach.Approximation;
import org.ihdde.verified.internal.reach.Flowpipe;
import org.ihdde.verified.internal.reach.Inclusion;
import org.ihdde.verified.internal.reach.SampleSolutions;
import org.ihdde.verified.internal.reach.TimeGrid;
import org.ihdde.verified.internal.symbolic.ExactSetup;
import org.jspecify.annotations.Nullable;

/**
 * Proves where a model can get to from anywhere in its ranges, whatever its disturbances do.
 * Immutable: each {@code with} method returns a changed copy, or throws an {@link
 * IllegalArgumentException} whose message suits the user.
 */
public final class Reachability {
  /**
   * A box that holds every solution at a time.
   *
   * @param time exact, unless the start or stop time is no finite decimal
   * @param bounds one for each of {@link #variables()}
   */
  public record Box(BigDecimal time, List<Bounds> bounds) {}

  /**
   * A point of a simulated solution, which proves nothing.
   *
   * @param values one for each of {@link #variables()}
   */
  public record Sample(double time, List<Double> values) {}

  private final Inclusion inclusion;
  private final Monitor monitor;
  private final List<Approximation> approximations;
  private final @Nullable BigDecimal step;

  private Reachability(
      Inclusion inclusion,
      Monitor monitor,
      List<Approximation> approximations,
      @Nullable BigDecimal step) {
    this.inclusion = inclusion;
    this.monitor = monitor;
    this.approximations = approximations;
    this.step = step;
  }

  /**
   * Prepares a run that chooses its steps, and the tightest approximation at each.
   *
   * @throws org.ihdde.model.InvalidModelException with all faults of the model
   * @throws IllegalArgumentException with a message for the user, if the model has a delay, a
   *     switch or an event, or the scenario does not suit it
   */
  public static Reachability of(Model model, Scenario scenario) {
    ExactSetup setup = scenario.setUp(model, "reach", true);
    Inclusion inclusion =
        ExactSetup.blaming(setup.model().span().origin(), () -> new Inclusion(setup));
    return new Reachability(inclusion, scenario.monitor(), List.of(Approximation.values()), null);
  }

  /** Approximates the disturbances in a step by zero (1), a constant (2) or a straight line (3). */
  public Reachability withOrder(int order) {
    Approximation approximation =
        switch (order) {
          case 1 -> Approximation.ZERO;
          case 2 -> Approximation.CONSTANT;
          case 3 -> Approximation.AFFINE;
          default ->
              throw new IllegalArgumentException("the order must be 1, 2 or 3, not " + order);
        };
    return new Reachability(inclusion, monitor, List.of(approximation), step);
  }

  /** Fixes the step. One that cannot be proven, or only with gross errors, is taken in parts. */
  public Reachability withStep(BigDecimal length) {
    TimeGrid.checkStep(inclusion.setup(), length);
    return new Reachability(inclusion, monitor, approximations, length);
  }

  /** Returns the names of the states. */
  public List<String> variables() {
    return inclusion.setup().stateNames();
  }

  /** Returns what the user should know of how this run departs from what was asked. */
  public List<String> warnings() {
    return approximations.equals(List.of(Approximation.AFFINE)) && !inclusion.allowsThirdOrder()
        ? List.of(
            "the local error has order 2, as there are several disturbances and not all are"
                + " additive; the boxes hold all the same")
        : List.of();
  }

  /**
   * Passes on the box at the start and after each step, on the calling thread.
   *
   * @throws org.ihdde.solver.SolverException if the set grows too large to go on
   * @throws java.util.concurrent.CancellationException if the monitor says so
   */
  public void run(Consumer<Box> results) {
    new Flowpipe(inclusion, approximations, new TimeGrid(inclusion.setup(), step), monitor)
        .run((time, bounds) -> results.accept(new Box(time, bounds)));
  }

  /**
   * Simulates solutions from corners of the ranges, under disturbances that jump between their
   * extremes. They are the same in every call, and end early where they cease to be finite.
   *
   * @param times at which to report each; the times of the boxes, from the first on
   */
  public List<List<Sample>> samples(int count, List<BigDecimal> times) {
    return new SampleSolutions(inclusion).simulate(count, times);
  }
}

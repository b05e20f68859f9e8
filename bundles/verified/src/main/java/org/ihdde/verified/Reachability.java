package org.ihdde.verified;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.ihdde.model.Model;
import org.ihdde.solver.SolverException;
import org.ihdde.verified.internal.hybrid.HybridSystem;
import org.ihdde.verified.internal.reach.Approximation;
import org.ihdde.verified.internal.reach.Claim;
import org.ihdde.verified.internal.reach.Flowpipe;
import org.ihdde.verified.internal.reach.Layout;
import org.ihdde.verified.internal.reach.ModelVariants;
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
   * A box that holds every solution at all times from one reported time to the next.
   *
   * @param bounds one for each of {@link #variables()}
   */
  public record Stretch(BigDecimal from, BigDecimal to, List<Bounds> bounds) {}

  /**
   * A simulated solution for which a claim fails. It is evidence, and no proof.
   *
   * @param point where the claim first fails
   * @param values its uncertain parameters and start values, by name
   */
  public record Violation(Sample point, Map<String, Double> values) {}

  /**
   * What a run has shown of its claim.
   *
   * @param doubt the time from which on the claim is not proven; none if it is proven throughout
   * @param violation looked for only if there is a doubt
   * @param failure why the run ended early, if it did
   */
  public record Verdict(
      Optional<BigDecimal> doubt,
      Optional<Violation> violation,
      Optional<SolverException> failure) {
    /** Tells whether the claim holds for all solutions at all times. */
    public boolean proven() {
      return doubt.isEmpty();
    }
  }

  /**
   * A point of a simulated solution, which proves nothing.
   *
   * @param values one for each of {@link #variables()}
   */
  public record Sample(double time, List<Double> values) {}

  /** A model with all that is derived from it. */
  private record Subject(
      Model model, Scenario scenario, Layout layout, @Nullable Claim claim, boolean thirdOrder) {
    static Subject of(Model model, Scenario scenario, @Nullable String condition) {
      ExactSetup setup =
          scenario.setUp(
              condition == null ? model : ModelVariants.withClaim(model, condition), "reach", true);
      Claim claim = condition == null ? null : Claim.of(setup.model(), condition);
      HybridSystem system =
          new HybridSystem(setup, "reach", claim == null ? List.of() : List.of(claim.condition()));
      Layout layout = ExactSetup.blaming(setup.model().span().origin(), () -> new Layout(system));
      return new Subject(model, scenario, layout, claim, Flowpipe.allowsThirdOrder(layout));
    }

    SampleSolutions solutions(Model variant) {
      Map<String, Double> given = new HashMap<>();
      scenario.others(model).forEach((name, value) -> given.put(name, value.doubleValue()));
      return new SampleSolutions(layout, variant, scenario.constants(model), given);
    }
  }

  private final Subject subject;
  private final List<Approximation> approximations;
  private final @Nullable BigDecimal step;
  private final @Nullable Consumer<Stretch> tube;

  private Reachability(
      Subject subject,
      List<Approximation> approximations,
      @Nullable BigDecimal step,
      @Nullable Consumer<Stretch> tube) {
    this.subject = subject;
    this.approximations = approximations;
    this.step = step;
    this.tube = tube;
  }

  /**
   * Prepares a run that chooses its steps, and the tightest approximation at each.
   *
   * @throws org.ihdde.model.InvalidModelException with all faults of the model
   * @throws IllegalArgumentException with a message for the user, if the model has a form that no
   *     proof covers, or the scenario does not suit it
   */
  public static Reachability of(Model model, Scenario scenario) {
    return new Reachability(
        Subject.of(model, scenario, null), List.of(Approximation.values()), null, null);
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
    return new Reachability(subject, List.of(approximation), step, tube);
  }

  /** Fixes the step. One that cannot be proven, or only with gross errors, is taken in parts. */
  public Reachability withStep(BigDecimal length) {
    TimeGrid.checkStep(subject.layout().setup(), length);
    return new Reachability(subject, approximations, length, tube);
  }

  /** Has a run also pass on what holds throughout each step, right after the box at its end. */
  public Reachability withTube(Consumer<Stretch> stretches) {
    return new Reachability(subject, approximations, step, stretches);
  }

  /**
   * Sets the condition that {@link #prove} is to show, in the model's language.
   *
   * @throws org.ihdde.model.InvalidModelException if its syntax or a name is wrong
   */
  public Reachability withClaim(String condition) {
    return new Reachability(
        Subject.of(subject.model(), subject.scenario(), condition), approximations, step, tube);
  }

  /** Returns the names of the states. */
  public List<String> variables() {
    return subject.layout().setup().stateNames();
  }

  /** Returns what the user should know of how this run departs from what was asked. */
  public List<String> warnings() {
    return approximations.equals(List.of(Approximation.AFFINE)) && !subject.thirdOrder()
        ? List.of(
            "the local error has order 2, as there are several disturbances and not all are"
                + " additive; the boxes hold all the same")
        : List.of();
  }

  /**
   * Passes on the box at the start and after each step, on the calling thread.
   *
   * @throws org.ihdde.solver.SolverException if the set grows too large, or an instant cannot be
   *     decided
   * @throws java.util.concurrent.CancellationException if the monitor says so
   */
  public void run(Consumer<Box> results) {
    flowpipe().run(results);
  }

  /**
   * Runs as {@link #run} does, and tries the claim on all solutions at all times.
   *
   * @throws IllegalStateException if there is no claim
   */
  public Verdict prove(Consumer<Box> results) {
    Claim claim = subject.claim();
    if (claim == null) {
      throw new IllegalStateException("there is no claim to prove");
    }
    Flowpipe flowpipe = flowpipe();
    flowpipe.check(claim);
    Optional<SolverException> failure = Optional.empty();
    try {
      flowpipe.run(results);
    } catch (SolverException e) {
      failure = Optional.of(e);
    }
    Optional<BigDecimal> doubt = flowpipe.doubt();
    return new Verdict(
        doubt,
        doubt.flatMap(
            time ->
                subject
                    .solutions(ModelVariants.withClaim(subject.model(), claim.origin().text()))
                    .findViolation()),
        failure);
  }

  private Flowpipe flowpipe() {
    Layout layout = subject.layout();
    Flowpipe flowpipe =
        new Flowpipe(
            layout,
            approximations,
            new TimeGrid(layout.setup(), step),
            subject.scenario().monitor());
    if (tube != null) {
      flowpipe.report(tube);
    }
    return flowpipe;
  }

  /**
   * Simulates solutions from corners of the ranges, under disturbances that jump between their
   * extremes. They are the same in every call, and end early where they stop or cannot be followed.
   *
   * @param times at which to report each; the times of the boxes, from the first on
   */
  public List<List<Sample>> samples(int count, List<BigDecimal> times) {
    return subject.solutions(subject.model()).simulate(count, times);
  }
}

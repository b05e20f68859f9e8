package org.ihdde.estimation;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;

/** One run of a model, and what was measured in it. Each {@code with} method returns a copy. */
public final class Experiment {
  private final String name;
  private final Problem problem;
  private final Settings settings;
  private final List<Measurement> measurements;
  private List<Unknown> unknowns = List.of();
  private List<Constraint> constraints = List.of();
  private Set<String> fixed = Set.of();

  /**
   * Describes an experiment. Its run ends with its last measurement or constraint, which may lie
   * after the model's stop time.
   *
   * @param name the prefix of its own unknowns; may be empty for a fit's only experiment
   * @param settings its method, tolerances, inputs and values, first guesses among them
   * @param measurements in any order; times may repeat
   */
  public Experiment(
      String name, Problem problem, Settings settings, List<Measurement> measurements) {
    this.name = name;
    this.problem = problem;
    this.settings = settings;
    this.measurements = List.copyOf(measurements);
  }

  private Experiment copy() {
    Experiment copy = new Experiment(name, problem, settings, measurements);
    copy.unknowns = unknowns;
    copy.constraints = constraints;
    copy.fixed = fixed;
    return copy;
  }

  /** Sets its own unknowns, reported as {@code name.unknown}. They hide shared ones. */
  public Experiment withUnknowns(List<Unknown> unknowns) {
    Experiment copy = copy();
    copy.unknowns = List.copyOf(unknowns);
    return copy;
  }

  /** Sets the constraints on its run. */
  public Experiment withConstraints(List<Constraint> constraints) {
    Experiment copy = copy();
    copy.constraints = List.copyOf(constraints);
    return copy;
  }

  /** Names the values that this experiment sets itself, even if they are shared unknowns. */
  public Experiment withFixed(Collection<String> fixed) {
    Experiment copy = copy();
    copy.fixed = Set.copyOf(fixed);
    return copy;
  }

  public String name() {
    return name;
  }

  public Problem problem() {
    return problem;
  }

  public Settings settings() {
    return settings;
  }

  public List<Measurement> measurements() {
    return measurements;
  }

  public List<Unknown> unknowns() {
    return unknowns;
  }

  public List<Constraint> constraints() {
    return constraints;
  }

  public Set<String> fixed() {
    return fixed;
  }
}

package org.ihdde.verified.internal.reach;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ihdde.compiler.flat.FlatModel;
import org.ihdde.compiler.flat.Flattener;
import org.ihdde.compiler.flat.Quantity;
import org.ihdde.model.Model;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Signal;
import org.ihdde.solver.Simulation;
import org.ihdde.solver.SolverException;
import org.ihdde.verified.Reachability.Sample;
import org.ihdde.verified.Reachability.Violation;
import org.ihdde.verified.internal.number.Ball;
import org.ihdde.verified.internal.number.BallArithmetic;
import org.ihdde.verified.internal.number.Interval;
import org.ihdde.verified.internal.symbolic.Constants;
import org.ihdde.verified.internal.symbolic.ExactSetup;
import org.ihdde.verified.internal.symbolic.Tape;
import org.ihdde.verified.internal.symbolic.Term;

/** Simulates admissible solutions in the ordinary solver. They prove nothing. */
public final class SampleSolutions {
  /** So many are tried for a violation of a claim. */
  private static final int TRIES = 128;

  /** No sample may take more steps, so that a search for a violation stays quick. */
  private static final int STEPS = 20_000;

  private final Layout layout;
  private final ExactSetup setup;
  private final FlatModel model;
  private final Problem problem;
  private final Settings base;

  /**
   * Takes the model that was set up, and the values that were given for its constants and others.
   */
  public SampleSolutions(
      Layout layout, Model source, Map<String, Double> constants, Map<String, Double> given) {
    this.layout = layout;
    setup = layout.setup();
    model = Flattener.flatten(ModelVariants.forSamples(source), constants);
    problem = Flattener.compile(model);
    base =
        Settings.DEFAULT
            .withRelativeTolerance(1e-9)
            .withValues(given)
            .withStop(value(setup.stop()))
            .withStepLimit(STEPS);
  }

  private static double value(Term closed) {
    return Constants.enclose(closed).toDouble();
  }

  /** The first runs take corners under constant extremes. Later ones switch, and go inside too. */
  private Settings choose(int run, Map<String, Double> chosen) {
    SplittableRandom random = new SplittableRandom(run);
    List<Ball> symbols = new ArrayList<>();
    for (int i = 0; i < setup.symbols(); i++) {
      symbols.add(
          Ball.of(
              run >= TRIES / 2 && random.nextBoolean()
                  ? random.nextDouble(-1, 1)
                  : isHigh(run, i, random) ? 1 : -1));
    }
    for (List<Quantity> group : List.of(setup.model().parameters(), setup.model().variables())) {
      for (Quantity quantity : group) {
        if (quantity.range() != null && !setup.isGiven(quantity)) {
          chosen.put(
              quantity.name(),
              Tape.evaluate(setup.valueOf(quantity), new BallArithmetic(96), symbols).toDouble());
        }
      }
    }
    Settings settings = base.withValues(chosen);
    int position = setup.symbols();
    for (Quantity disturbance : setup.model().disturbances()) {
      if (setup.varies(disturbance)) {
        boolean high = isHigh(run, position++, random);
        int jumps = run < TRIES / 4 || run % 4 == 0 ? 0 : 1 << random.nextInt(5);
        settings =
            settings.withSignal(
                disturbance.name(), bangBang(layout.range(disturbance), high, jumps, random));
      }
    }
    return settings;
  }

  /** The first runs go through all corners of the first ranges. */
  private static boolean isHigh(int run, int position, SplittableRandom random) {
    return position < 5 ? (run >> position & 1) == 1 : random.nextBoolean();
  }

  private Signal bangBang(Interval range, boolean high, int jumps, SplittableRandom random) {
    double start = value(setup.start());
    double span = value(setup.stop()) - start;
    double[] shares = random.doubles(jumps).sorted().toArray();
    double[] times = new double[2 * jumps + 1];
    double[] values = new double[times.length];
    for (int i = 0; i < times.length; i++) {
      times[i] = i == 0 ? start : start + span * shares[(i - 1) / 2];
      values[i] = high == (i / 2 % 2 == 0) ? range.upper() : range.lower();
    }
    return new Signal(times, values);
  }

  public List<List<Sample>> simulate(int count, List<BigDecimal> times) {
    return IntStream.range(0, count).mapToObj(run -> path(run, times)).toList();
  }

  private List<Sample> path(int run, List<BigDecimal> times) {
    List<Sample> path = new ArrayList<>();
    try {
      Simulation simulation = Simulation.start(problem, choose(run, new HashMap<>()));
      for (int k = 0; k < times.size() && !simulation.stoppedByModel(); k++) {
        simulation.advanceTo(Math.min(times.get(k).doubleValue(), simulation.stopTime()));
        path.add(sample(simulation));
      }
    } catch (SolverException e) {
      return List.copyOf(path);
    }
    return List.copyOf(path);
  }

  private Sample sample(Simulation simulation) {
    return new Sample(
        simulation.time(),
        IntStream.range(0, model.derivatives().size()).mapToObj(simulation::value).toList());
  }

  /** Looks for a solution for which the model's {@link ModelVariants#CLAIM} fails. */
  public Optional<Violation> findViolation() {
    int claim = position(model.outputs(), ModelVariants.CLAIM) + model.variables().size();
    int flag = position(model.variables(), ModelVariants.VIOLATED);
    boolean uncertain = setup.symbols() > 0 || !layout.disturbances().isEmpty();
    for (int run = 0; run < (uncertain ? TRIES : 1); run++) {
      Map<String, Double> chosen = new LinkedHashMap<>();
      try {
        Simulation simulation = Simulation.start(problem, choose(run, chosen));
        if (simulation.value(claim) != 0) {
          simulation.advanceTo(simulation.stopTime());
        }
        if (simulation.value(claim) == 0 || simulation.value(flag) != 0) {
          return Optional.of(
              new Violation(sample(simulation), Collections.unmodifiableMap(chosen)));
        }
      } catch (SolverException e) {
        // A solution that cannot be followed says nothing of the claim.
      }
    }
    return Optional.empty();
  }

  private static int position(List<Quantity> quantities, String name) {
    return quantities.stream().map(Quantity::name).toList().indexOf(name);
  }
}

package org.ihdde.solver.internal.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.ihdde.solver.Sensitivities;
import org.ihdde.solver.SensitivityRequest;
import org.ihdde.solver.Settings;
import org.ihdde.solver.SolverException;
import org.ihdde.solver.Statistics;
import org.ihdde.solver.internal.frame.Structure;
import org.ihdde.solver.internal.sensitivity.Observations.Observation;
import org.jspecify.annotations.Nullable;

/** The results of a differentiated run, read off the directions or swept back from the tape. */
public final class Derivatives implements Sensitivities {
  private final List<Observation> observations;
  private final List<double[][]> rows = new ArrayList<>();
  private final List<String> notes;
  private final Statistics statistics;
  private @Nullable SolverException failure;

  public Derivatives(Structure structure, Settings settings, SensitivityRequest request) {
    Differentiation run = new Differentiation(structure, settings, request, request.adjoint());
    failure = run.run();
    observations = run.observations.taken;
    notes = run.smoothness.notes();
    statistics = run.driver.statistics();
    try {
      for (Observation observation : observations) {
        double[][] row = new double[run.observations.size()][];
        for (int v = 0; v < row.length; v++) {
          row[v] = request.adjoint() ? sweep(run, observation, v) : read(run, observation, v);
          checkFinite(row[v], observation.time(), request);
        }
        rows.add(row);
        if (request.adjoint() && !settings.monitor().proceed(1)) {
          throw new CancellationException("cancelled in the adjoint sweep");
        }
      }
    } catch (SolverException e) {
      failure = e;
    }
  }

  /** Implements {@link Sensitivities#gradient}. */
  public static double[] gradient(
      Structure structure, Settings settings, SensitivityRequest request, double[][] weights) {
    int times = Math.max(1, request.times().length);
    int variables = request.variables().size();
    if (weights.length != times
        || Arrays.stream(weights).anyMatch(row -> row.length != variables)) {
      throw new IllegalArgumentException(
          "the weights need "
              + times
              + " rows of "
              + variables
              + ": one for each time and variable");
    }
    Differentiation run = new Differentiation(structure, settings, request, true);
    SolverException failure = run.run();
    if (failure != null) {
      throw failure;
    }
    List<Observation> taken = run.observations.taken;
    if (taken.size() < times) {
      throw Smoothness.refusal(
          run.driver.time(), "the model stops before the last requested time", null);
    }
    double[] adjoints = run.machine.newAdjoints();
    for (int row = 0; row < times; row++) {
      System.arraycopy(weights[row], 0, adjoints, taken.get(row).rows(), variables);
    }
    double[] gradient = reverse(run, taken.get(times - 1), adjoints);
    checkFinite(gradient, run.driver.time(), request);
    return gradient;
  }

  private static double[] read(Differentiation run, Observation observation, int variable) {
    return Arrays.copyOf(
        run.machine.directions().get(observation.rows() + variable), run.parameters.length);
  }

  private static double[] sweep(Differentiation run, Observation observation, int variable) {
    double[] adjoints = run.machine.newAdjoints();
    adjoints[observation.rows() + variable] = 1;
    return reverse(run, observation, adjoints);
  }

  private static double[] reverse(Differentiation run, Observation last, double[] adjoints) {
    run.machine.reverse(last.position(), adjoints);
    double[] gradient = new double[run.parameters.length];
    for (int p = 0; p < gradient.length; p++) {
      gradient[p] = adjoints[run.parameters[p]];
    }
    return gradient;
  }

  private static void checkFinite(double[] derivatives, double time, SensitivityRequest request) {
    for (int p = 0; p < derivatives.length; p++) {
      if (!Double.isFinite(derivatives[p])) {
        throw Smoothness.refusal(
            time,
            "a derivative by `" + request.parameters().get(p) + "` is " + derivatives[p],
            null);
      }
    }
  }

  @Override
  public int rows() {
    return rows.size();
  }

  @Override
  public double time(int row) {
    return observations.get(row).time();
  }

  @Override
  public double value(int row, int variable) {
    return observations.get(row).values()[variable];
  }

  @Override
  public double derivative(int row, int variable, int parameter) {
    return rows.get(row)[variable][parameter] + 0.0;
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  @Override
  public Optional<SolverException> failure() {
    return Optional.ofNullable(failure);
  }

  @Override
  public Statistics statistics() {
    return statistics;
  }
}

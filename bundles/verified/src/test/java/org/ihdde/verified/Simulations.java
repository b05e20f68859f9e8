package org.ihdde.verified;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.ihdde.compiler.Compilation;
import org.ihdde.compiler.flat.FlatModel;
import org.ihdde.compiler.flat.Flattener;
import org.ihdde.compiler.flat.Quantity;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Signal;
import org.ihdde.solver.Simulation;
import org.ihdde.verified.Reachability.Box;
import org.ihdde.verified.Reachability.Stretch;

/** Runs a model in the ordinary solver, with its disturbances as inputs. */
final class Simulations {
  private static final Pattern DISTURBANCE =
      Pattern.compile("disturbance (\\w+) in \\S+ \\.\\. \\S+");

  private static final int PARTS = 4;

  private final FlatModel model;
  private final Problem problem;
  private final Random random = new Random(1);

  Simulations(String text) {
    model = Flattener.flatten(Cases.parse(text), Map.of());
    problem =
        Compilation.of(Cases.parse(DISTURBANCE.matcher(text).replaceAll("input $1 = 0"))).problem();
  }

  /** Checks runs from corners of the ranges, under random and bang-bang disturbances in turn. */
  void assertWithin(List<Box> boxes, int runs) {
    assertWithin(boxes, List.of(), runs);
  }

  /** Also checks them within each step of a tube. Every third run starts inside the ranges. */
  void assertWithin(List<Box> boxes, List<Stretch> tube, int runs) {
    double stop = Cases.last(boxes).time().doubleValue();
    for (int run = 0; run < runs; run++) {
      Settings settings = Settings.DEFAULT.withTolerances(1e-11, 1e-13).withStop(stop);
      for (List<Quantity> group : List.of(model.variables(), model.parameters())) {
        for (Quantity quantity : group) {
          if (quantity.range() != null) {
            settings = settings.withValue(quantity.name(), pick(quantity, run % 3 < 2));
          }
        }
      }
      for (Quantity disturbance : model.disturbances()) {
        settings = settings.withSignal(disturbance.name(), signal(disturbance, stop, run % 4 > 0));
      }
      Simulation simulation = Simulation.start(problem, settings);
      for (int k = 0; k < boxes.size(); k++) {
        for (int part = 0; part < PARTS && k > 0 && k <= tube.size(); part++) {
          Stretch stretch = tube.get(k - 1);
          double from = stretch.from().doubleValue();
          simulation.advanceTo(
              from + (stretch.to().doubleValue() - from) * (part + random.nextDouble()) / PARTS);
          assertWithin(stretch.bounds(), simulation, settings);
        }
        simulation.advanceTo(boxes.get(k).time().doubleValue());
        assertWithin(boxes.get(k).bounds(), simulation, settings);
      }
    }
  }

  private static void assertWithin(List<Bounds> box, Simulation simulation, Settings settings) {
    for (int i = 0; i < box.size(); i++) {
      double value = simulation.value(i);
      double tolerance = 1e-9 * (Math.abs(value) + 1e-3);
      double lower = box.get(i).lower().doubleValue();
      double upper = box.get(i).upper().doubleValue();
      if (!(lower - tolerance <= value && value <= upper + tolerance)) {
        throw new AssertionError(
            "state %d is %s at %s, outside %s .. %s, from %s"
                .formatted(i, value, simulation.time(), lower, upper, settings.values()));
      }
    }
  }

  private double pick(Quantity quantity, boolean extreme) {
    double lower = quantity.range().lower().rounded();
    double upper = quantity.range().upper().rounded();
    return lower + (upper - lower) * (extreme ? random.nextInt(2) : random.nextDouble());
  }

  /** Jumps at random times, from hardly ever to several times in a step. */
  private Signal signal(Quantity disturbance, double stop, boolean bangBang) {
    double[] jumps = random.doubles(1L << random.nextInt(10), 0, stop).sorted().toArray();
    double[] times = new double[2 * jumps.length + 1];
    double[] values = new double[times.length];
    double value = pick(disturbance, bangBang);
    for (int i = 0; i < times.length; i++) {
      value = i > 0 && i % 2 == 0 ? pick(disturbance, bangBang) : value;
      times[i] = i == 0 ? 0 : jumps[(i - 1) / 2];
      values[i] = value;
    }
    return new Signal(times, values);
  }
}

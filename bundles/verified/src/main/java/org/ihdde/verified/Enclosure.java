package org.ihdde.verified;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ihdde.model.Model;
import org.ihdde.solver.Monitor;
import org.ihdde.solver.Origin;
import org.ihdde.verified.internal.enclosure.Encloser;
import org.ihdde.verified.internal.enclosure.EnclosureLimits;
import org.ihdde.verified.internal.hybrid.HybridSystem;
import org.jspecify.annotations.Nullable;

/** Proves the time and the states at each event of a model, and at its end, to so many bits. */
public final class Enclosure {
  /** The bits of a double. */
  public static final int DEFAULT_BITS = 53;

  /** The time and the states just before an event, or at the end. */
  public static final class Point {
    private final int number;
    private final @Nullable Origin event;
    private final List<Bounds> bounds;

    private Point(int number, @Nullable Origin event, List<Bounds> bounds) {
      this.number = number;
      this.event = event;
      this.bounds = bounds;
    }

    /** Returns the event's number in the run, counted from 1, or {@code end}. */
    public String label() {
      return event == null ? "end" : Integer.toString(number);
    }

    /** Returns the event or transition that is about to act; there is none at the end. */
    public Optional<Origin> event() {
      return Optional.ofNullable(event);
    }

    /** Returns bounds on each of {@link Enclosure#variables()}. */
    public List<Bounds> bounds() {
      return bounds;
    }
  }

  private final HybridSystem system;
  private final int bits;
  private final Monitor monitor;

  private Enclosure(HybridSystem system, int bits, Monitor monitor) {
    this.system = system;
    this.bits = bits;
    this.monitor = monitor;
  }

  /**
   * Prepares a run whose bounds are at most 2^-bits wide. Ranges are taken at their midpoints.
   *
   * @throws org.ihdde.model.InvalidModelException with all faults of the model
   * @throws IllegalArgumentException with a message for the user, if the model has a form that no
   *     proof covers, or an argument does not suit it
   */
  public static Enclosure of(Model model, Scenario scenario, int bits) {
    if (bits < 1 || bits > EnclosureLimits.BITS) {
      throw new IllegalArgumentException(
          "the number of bits must be from 1 to " + EnclosureLimits.BITS + ", not " + bits);
    }
    HybridSystem system =
        new HybridSystem(scenario.setUp(model, "enclose", false), "enclose", List.of());
    Encloser.check(system);
    return new Enclosure(system, bits, scenario.monitor());
  }

  /** Returns {@code time}, followed by the names of the states. */
  public List<String> variables() {
    List<String> names = new ArrayList<>(List.of("time"));
    names.addAll(system.setup().stateNames());
    return List.copyOf(names);
  }

  /**
   * Passes on each point as soon as it is proven.
   *
   * @return the working precision that was needed, in bits
   * @throws org.ihdde.solver.SolverException if the proof cannot go on. Its time is a proven lower
   *     bound: every event before it has been passed on, unless the width was out of reach
   * @throws java.util.concurrent.CancellationException if the monitor says so
   */
  public int run(Consumer<Point> results) {
    Encloser.Sink sink =
        (number, event, bounds) -> results.accept(new Point(number, event, bounds));
    return new Encloser(system, bits, monitor, sink).run();
  }
}

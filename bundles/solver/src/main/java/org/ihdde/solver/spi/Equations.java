package org.ihdde.solver.spi;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ihdde.solver.Origin;
import org.ihdde.solver.Problem;
import org.ihdde.solver.internal.frame.Structure;
import org.ihdde.solver.spi.code.Generator;
import org.jspecify.annotations.Nullable;

/**
 * A problem as Definition 1.2 of Lenz's thesis has it, with inputs and known event times.
 *
 * <p>The {@code setup} kernel reads no frame. It reads a pair of numbers for each
 * <em>settable</em>: the frame's variables, then the parameters, then the start time and the stop
 * time. Settable {@code i} takes the value {@code in[2 * i] + (in[2 * i + 1] != 0 ? 0 : its
 * definition)}, so a derivative by {@code in[2 * i]} is one by that settable, whether or not it was
 * set. The results are the start values of the frame's variables, followed by the constants. Its
 * linearization with constants has the even entries of {@code in} as columns. An input's value
 * before the start is its definition, even if it is set.
 *
 * @param identity a hash of the model's declarations, as hexadecimal digits; the same for the same
 *     model in any file, process or release
 * @param fingerprint a hash of the compiled form, which changes when the compiler does
 * @param declarations in the order of {@link Problem#variables()}
 * @param start the constant slot of the start time
 * @param stop the constant slot of the stop time
 * @param memory the constant slot of the declared {@code memory}, or -1
 * @param timeOrigin the {@code time} declaration
 * @param derivatives one result for each state
 * @param outputs one result for each output
 * @param switching one result for each switch, which may be {@link Kernel#DORMANT}
 * @param conditions 0 or 1 for each event that has a condition, or NaN if that compares a NaN;
 *     constant while branches are held
 * @param conserved the positions in {@code declarations} of the conserved outputs
 * @param invariants one result for each of those
 * @param supply null if there are no algebraic variables and no integrals
 */
public record Equations(
    String name,
    String identity,
    String fingerprint,
    Layout layout,
    List<Declaration> declarations,
    int start,
    int stop,
    int memory,
    Origin timeOrigin,
    Kernel setup,
    Kernel derivatives,
    Kernel outputs,
    List<Delay> delays,
    List<Switch> switches,
    Kernel switching,
    List<Event> events,
    Kernel conditions,
    List<Integer> conserved,
    Kernel invariants,
    Corners corners,
    List<StateBound> bounds,
    List<Requirement> requirements,
    @Nullable Supply supply) {

  /** Returns these equations with another kernel for each of those that read whole frames. */
  public Equations withKernels(UnaryOperator<Kernel> other) {
    List<Delay> otherDelays = new ArrayList<>();
    for (Delay delay : delays) {
      otherDelays.add(
          new Delay(delay.origin(), other.apply(delay.argument()), delay.lag(), delay.readings()));
    }
    List<Event> otherEvents = new ArrayList<>();
    for (Event event : events) {
      otherEvents.add(
          new Event(
              event.origin(),
              event.trigger(),
              event.targets(),
              other.apply(event.action()),
              event.comparisons(),
              event.stops()));
    }
    return new Equations(
        name,
        identity,
        fingerprint,
        layout,
        declarations,
        start,
        stop,
        memory,
        timeOrigin,
        setup,
        other.apply(derivatives),
        other.apply(outputs),
        otherDelays,
        switches,
        other.apply(switching),
        otherEvents,
        other.apply(conditions),
        conserved,
        other.apply(invariants),
        new Corners(corners.places(), other.apply(corners.functions())),
        bounds,
        requirements,
        supply == null
            ? null
            : new Supply(
                supply.algebraics(),
                supply.blocks(),
                other.apply(supply.values()),
                supply.markers()));
  }

  /** Returns the problem that these equations define. Keep it: it holds their analysis. */
  public Problem toProblem(@Nullable Generator generator) {
    return new Structure(this, generator);
  }

  /** Returns whether a delay's argument is the time less what changes only at instants. */
  public static boolean hasSteadyLag(Problem problem, int delay) {
    return Structure.of(problem).hasSteadyLag(delay);
  }

  /** Returns the equations of a problem that {@link #toProblem} made. */
  public static Equations of(Problem problem) {
    return Structure.of(problem).equations();
  }
}

package org.ihdde.solver.spi;

import java.util.List;
import org.ihdde.solver.Origin;
import org.ihdde.solver.Problem;
import org.ihdde.solver.internal.frame.Structure;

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
    List<Requirement> requirements) {

  /** Returns the problem that these equations define. Keep it: it holds their analysis. */
  public Problem toProblem() {
    return new Structure(this);
  }

  /** Returns whether a delay's argument is the time less what changes only at instants. */
  public static boolean hasSteadyLag(Problem problem, int delay) {
    return Structure.of(problem).hasSteadyLag(delay);
  }

  /** Returns the equations of a problem that {@link #toProblem()} made. */
  public static Equations of(Problem problem) {
    return Structure.of(problem).equations();
  }
}

package org.ihdde.compiler.flat;

import java.util.List;
import org.ihdde.solver.Origin;
import org.jspecify.annotations.Nullable;

/**
 * An expanded model. Its variables, outputs, parameters, switches, delays and events stand in the
 * order that the compiled problem has them in.
 *
 * <p>A parameter, a start value, the start time and a disturbance each have a greater {@link
 * Node#id()} than their definition and range, so all constants can be evaluated in order of id.
 *
 * @param identity a hash of the declarations, by which a saved state knows its model
 * @param nodes a bound on the {@link Node#id()}s
 * @param zero the graph's literal 0
 * @param variables the states, discretes, automata and inputs, in that order
 * @param derivatives one for each state; an automaton's modes are arms of an {@link Op#IF}
 * @param histories one for each variable
 * @param switches a function holds the branches of earlier switches only
 * @param delays an argument holds the readings of earlier delays only
 * @param events in the order of the file
 */
public record FlatModel(
    String name,
    String identity,
    int nodes,
    Node zero,
    Span span,
    List<Quantity> variables,
    List<Quantity> outputs,
    List<Quantity> parameters,
    List<Quantity> disturbances,
    List<Derivative> derivatives,
    List<History> histories,
    List<FlatSwitch> switches,
    List<FlatDelay> delays,
    List<FlatEvent> events,
    List<FlatCorner> corners,
    List<FlatTable> tables,
    List<Bound> bounds,
    List<Requirement> requirements,
    FlatSupply supply) {

  /** Returns the model with other switches. */
  public FlatModel withSwitches(List<FlatSwitch> others) {
    return new FlatModel(
        name,
        identity,
        nodes,
        zero,
        span,
        variables,
        outputs,
        parameters,
        disturbances,
        derivatives,
        histories,
        others,
        delays,
        events,
        corners,
        tables,
        bounds,
        requirements,
        supply);
  }

  /** A constant limit of a state. The derivatives and the events already keep to it. */
  public record Bound(int state, Node limit, boolean upper) {}

  /**
   * A constant {@code a <= b} that must hold before a run starts, and what is wrong if it does not.
   */
  public record Requirement(Node condition, String fault, Origin origin) {}

  /** The declared start, stop and {@code memory}, which are constant. */
  public record Span(Origin origin, Node start, Node stop, @Nullable Node memory) {}

  /** The right side of a state's equation. */
  public record Derivative(Origin origin, Node value) {}

  /**
   * A variable before the start. A history that depends on time is written out wherever it is read,
   * under an {@link Op#BEFORE_START}.
   *
   * @param before the constant value just before the start
   * @param switched whether the history holds a switch
   * @param declared whether the model gives a history
   */
  public record History(Node before, boolean switched, boolean declared) {}
}

package org.ihdde.solver.spi;

import java.util.List;
import org.ihdde.solver.Origin;

/**
 * An action and what sets it off. Events are listed in the order of the file.
 *
 * @param origin its head, such as {@code when h < 0}
 * @param targets the slots of the states, discretes and automata that it assigns
 * @param action gives each target's new value from the frame before it
 * @param comparisons the switches that the action reads, and its own condition does not
 * @param stops whether it ends the run
 */
public record Event(
    Origin origin,
    Trigger trigger,
    List<Integer> targets,
    Kernel action,
    List<Integer> comparisons,
    boolean stops) {

  /**
   * Returns whether it assigns nothing, and its action gives the delay of the next event, and then
   * the values that it latches for that.
   */
  public boolean sends() {
    return action.size() > targets.size();
  }

  /** What sets an event off. */
  public sealed interface Trigger {}

  /** At each of the times in these constant slots, which are in any order. */
  public record At(List<Integer> times) implements Trigger {}

  /** At {@code first + k * period} for k = 0, 1, ...; both are constant slots. */
  public record Every(int first, int period) implements Trigger {}

  /**
   * Whenever this result of {@link Equations#conditions()} turns from 0 to 1.
   *
   * @param initially what it was before the start, 0 or 1; or -1 for what it is just after
   */
  public record When(int condition, int initially) implements Trigger {}

  /**
   * As long as this result of {@link Equations#conditions()} is 1: a transition. The condition
   * includes that the automaton is in the mode, and that no earlier transition of it can be taken.
   */
  public record While(int condition) implements Trigger {}

  /**
   * As long after each firing of the event before it, which {@link #sends()}, as that has said.
   *
   * @param priority a result of {@link Equations#conditions()}, or -1 if it has none
   * @param cancellable whether it is dropped if the sender's condition fails before it has fired
   * @param latches the slots of the discretes that hold the latched values while it fires
   */
  public record After(int priority, boolean cancellable, List<Integer> latches) implements Trigger {
    /** Returns whether it waits for the other events of its instant, and then fires alone. */
    public boolean waits() {
      return priority >= 0 || cancellable;
    }
  }
}

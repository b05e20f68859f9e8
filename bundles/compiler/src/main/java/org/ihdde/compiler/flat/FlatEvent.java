package org.ihdde.compiler.flat;

import java.util.List;
import org.ihdde.solver.Origin;
import org.jspecify.annotations.Nullable;

/**
 * An event or a transition.
 *
 * @param origin its head, such as {@code when h < 0}
 * @param targets the positions in {@link FlatModel#variables()} of what it assigns
 * @param values each target's new value, from the values just before it
 * @param stops whether it ends the run
 */
public record FlatEvent(
    Origin origin, Trigger trigger, List<Integer> targets, List<Node> values, boolean stops) {

  /** What sets an event off. */
  public sealed interface Trigger {
    /** Returns its expressions. */
    List<Node> nodes();
  }

  /** At each of these constant times, which are in any order. */
  public record At(List<Node> times) implements Trigger {
    @Override
    public List<Node> nodes() {
      return times;
    }
  }

  /** At {@code first + k * period} for k = 0, 1, ...; both are constant. */
  public record Every(Node first, Node period) implements Trigger {
    @Override
    public List<Node> nodes() {
      return List.of(first, period);
    }
  }

  /**
   * Whenever the condition turns true.
   *
   * @param initially what it was before the start, if the model says so
   */
  public record When(Node condition, @Nullable Boolean initially) implements Trigger {
    @Override
    public List<Node> nodes() {
      return List.of(condition);
    }
  }

  /**
   * As long as the condition holds: a transition. The condition includes that the automaton is in
   * the mode, and that no earlier transition of it can be taken.
   */
  public record While(Node condition) implements Trigger {
    @Override
    public List<Node> nodes() {
      return List.of(condition);
    }
  }

  /**
   * Some time after each firing of the event before it. That one has no target, and its values are
   * the delay and then those that it latches.
   *
   * @param latches the positions of the discretes that hold those while this one fires
   */
  public record After(@Nullable Node priority, boolean cancellable, List<Integer> latches)
      implements Trigger {
    @Override
    public List<Node> nodes() {
      return priority == null ? List.of() : List.of(priority);
    }
  }
}

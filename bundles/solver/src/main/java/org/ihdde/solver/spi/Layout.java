package org.ihdde.solver.spi;

/**
 * The slots of a frame, in this order: states, discretes and automata, inputs, the time, the event
 * being fired, readings of the past, the values of a {@link Supply}, a flag for each delay, a
 * branch for each switch, the floor of domains, a flag for sliding, constants.
 *
 * <p>The first three groups are the <em>variables</em>. A variable's slot is also its position in
 * {@link org.ihdde.solver.Problem#variables()}.
 *
 * @param discretes counts the automata too
 * @param constants parameters, and whatever else is computed from them alone
 */
public record Layout(
    int states,
    int discretes,
    int inputs,
    int readings,
    int supplied,
    int delays,
    int switches,
    int constants) {

  /** Returns the number of states, discretes, automata and inputs. */
  public int variables() {
    return states + discretes + inputs;
  }

  /** Returns the slot of an input. */
  public int input(int input) {
    return states + discretes + input;
  }

  /** Returns the slot of the time. */
  public int time() {
    return variables();
  }

  /** Returns the slot that holds the index of the event whose action is evaluated, or else -1. */
  public int firing() {
    return variables() + 1;
  }

  /** Returns the slot of a value of the past. Readings are numbered delay by delay. */
  public int reading(int reading) {
    return variables() + 2 + reading;
  }

  /** Returns the slot of an algebraic variable or an integral, or of a part of an integrand. */
  public int supplied(int value) {
    return reading(readings) + value;
  }

  /** Returns the slot that is 1 while a delay reads from before the start, and else 0. */
  public int beforeStart(int delay) {
    return supplied(supplied) + delay;
  }

  /** Returns the slot of the branch that a switch holds. */
  public int branch(int index) {
    return beforeStart(delays) + index;
  }

  /**
   * Returns the slot of the value to which the argument of a root or a fractional power is raised
   * if it is below it. That is 0, except that negative infinity lets the results be NaN. It widens
   * the domains of {@code asin} and {@code acos} likewise.
   */
  public int domainFloor() {
    return branch(switches);
  }

  /** Returns the slot that is 1 while the solution slides, or a delay reads where it did. */
  public int sliding() {
    return domainFloor() + 1;
  }

  /** Returns the slot of a constant. The parameters come first, in the problem's order. */
  public int constant(int constant) {
    return sliding() + 1 + constant;
  }

  /** Returns the number of slots. */
  public int size() {
    return constant(constants);
  }
}

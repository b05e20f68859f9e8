package org.ihdde.solver.spi;

import java.util.List;
import org.ihdde.solver.Origin;
import org.ihdde.solver.Variable;
import org.jspecify.annotations.Nullable;

/**
 * A variable with what the solver needs to know of it.
 *
 * @param origin a state's equation, or any other variable's declaration
 * @param before for a variable of the frame, the constant slot with its value just before the
 *     start; otherwise -1. Readings from before the start give this value, and a derivative of 0. A
 *     history that depends on time is part of the kernels, chosen by {@link Layout#beforeStart}.
 * @param switchedHistory whether its history holds a switch, so that it may jump at the start even
 *     if {@code before} equals the start value
 * @param declaredHistory whether the model gives it a history, which a signal does not replace
 * @param auxiliary whether the compiler has added it, so that results do not show it
 */
public record Declaration(
    String name,
    Kind kind,
    String unit,
    String description,
    boolean calculated,
    boolean logical,
    boolean integer,
    List<String> modes,
    Origin origin,
    int before,
    boolean switchedHistory,
    boolean declaredHistory,
    boolean auxiliary)
    implements Variable {

  /**
   * Ends the name of the auxiliary input that holds a tunable parameter during a run, and of the
   * auxiliary output that shows a parameter which follows tunable ones.
   */
  public static final String TUNED = "._tuned";

  /**
   * Ends the name of the auxiliary variable with an algebraic one's first guess, and then its past.
   */
  public static final String GUESS = "._guess";

  /** Returns whether it is a variable of the frame that changes only in jumps. */
  public boolean discrete() {
    return (kind == Kind.DISCRETE && !(auxiliary && name.endsWith(GUESS)))
        || kind == Kind.AUTOMATON
        || (kind == Kind.INPUT && (logical || integer || auxiliary));
  }

  /** Returns what is wrong with a value for it, as the end of a sentence; or null. */
  public @Nullable String fault(double value) {
    if (!Double.isFinite(value)) {
      return "must be finite, not " + value;
    }
    if (logical && value != 0 && value != 1) {
      return "must be true (1) or false (0), not " + value;
    }
    return integer && value != (int) value
        ? "must be a whole number of at most 32 bits, not " + value
        : null;
  }

  @Override
  public boolean reported() {
    return !auxiliary && Variable.super.reported();
  }
}

package org.ihdde.solver.spi;

import java.util.List;
import org.ihdde.solver.Origin;
import org.ihdde.solver.Variable;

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
    List<String> modes,
    Origin origin,
    int before,
    boolean switchedHistory,
    boolean declaredHistory,
    boolean auxiliary)
    implements Variable {

  @Override
  public boolean reported() {
    return !auxiliary && Variable.super.reported();
  }
}

package org.ihdde.model;

import org.ihdde.model.internal.validation.Inference;

/**
 * What is known about the expressions of a valid model without running it. Answers are remembered,
 * so use a new instance after changing the model. Not safe for several threads.
 */
public final class Facts {
  private final Inference inference = new Inference();

  /** Creates an instance that remembers nothing yet. */
  public Facts() {}

  /** Returns whether the expression is a Boolean; otherwise it is a number. */
  public boolean isBoolean(Expression expression) {
    return inference.of(expression).type() == Inference.ValueType.BOOLEAN;
  }

  /**
   * Returns how freely the expression changes. In the body of a function the arguments count as
   * constants; at a call, the expressions that are passed count.
   */
  public Variability variability(Expression expression) {
    return inference.of(expression).variability();
  }
}

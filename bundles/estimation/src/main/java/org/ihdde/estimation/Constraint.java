package org.ihdde.estimation;

import java.util.OptionalDouble;

/**
 * Demands that an output be zero at one time. Constraints may repeat each other, as when one on
 * shared parameters is given to every experiment.
 *
 * @param text how messages name the constraint
 * @param output the variable that holds the left side minus the right side
 * @param time when it must vanish; empty for the start, which suits a constraint on parameters
 */
public record Constraint(String text, String output, OptionalDouble time) {
  /** Refuses a time that is not finite. */
  public Constraint {
    if (!Double.isFinite(time.orElse(0))) {
      throw new IllegalArgumentException("the time of the constraint `" + text + "` is not finite");
    }
  }
}

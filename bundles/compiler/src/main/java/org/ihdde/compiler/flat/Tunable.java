package org.ihdde.compiler.flat;

import java.util.Set;

/**
 * The parameters that may change during a run, by the names of their elements.
 *
 * @param given those that each run sets, so that they follow no others
 */
public record Tunable(Set<String> parameters, Set<String> given) {
  public static final Tunable NONE = new Tunable(Set.of(), Set.of());
}

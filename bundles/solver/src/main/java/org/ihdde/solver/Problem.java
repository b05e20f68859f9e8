package org.ihdde.solver;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** A compiled model. It is immutable, and any number of threads may solve it at once. */
@ProviderType
public interface Problem {
  /** Returns the model's name. */
  String name();

  /** Returns the states, discretes, automata, inputs, outputs and parameters, in that order. */
  List<Variable> variables();

  /** Returns the position of a variable in {@link #variables()}, or -1 if there is none. */
  int indexOf(String name);
}

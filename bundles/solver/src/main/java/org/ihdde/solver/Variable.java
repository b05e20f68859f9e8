package org.ihdde.solver;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** A named value of a {@link Problem}. */
@ProviderType
public interface Variable {
  /** The role of a variable. */
  enum Kind {
    STATE,
    DISCRETE,
    AUTOMATON,
    INPUT,
    OUTPUT,
    PARAMETER
  }

  /** Returns the name as results show it, such as {@code x} or {@code x[2]}. */
  String name();

  /** Returns the role. */
  Kind kind();

  /** Returns the unit, or an empty string. */
  String unit();

  /** Returns the description, or an empty string. */
  String description();

  /** Returns whether the start value or parameter follows other parameters unless it is set. */
  boolean calculated();

  /** Returns whether this is a Boolean output or input, with the values 0 and 1. */
  boolean logical();

  /** Returns whether this is an input whose values are whole numbers. */
  default boolean integer() {
    return false;
  }

  /** Returns an automaton's modes by index; empty for any other variable. */
  List<String> modes();

  /** Returns whether results show this variable: a state, discrete, automaton or output. */
  default boolean reported() {
    return kind() != Kind.INPUT && kind() != Kind.PARAMETER;
  }
}

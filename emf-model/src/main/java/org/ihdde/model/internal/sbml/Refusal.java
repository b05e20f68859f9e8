package org.ihdde.model.internal.sbml;

import org.ihdde.model.SourcePosition;

/** Ends the reading of a file, since nothing after it would make sense. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  final transient SourcePosition position;

  Refusal(SourcePosition position, String message) {
    super(message, null, false, false);
    this.position = position;
  }

  Refusal(XmlElement place, String message) {
    this(place.position, message);
  }
}

package org.ihdde.translator.program;

/** Names what cannot be translated. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Refusal(String message) {
    super(message);
  }

  /** Returns the refusal of a class or a member that is not there. */
  static Refusal missing(String what) {
    String place =
        what.startsWith("java/") ? "in the translator's class library" : "on the class path";
    return new Refusal(what + " is not " + place);
  }
}

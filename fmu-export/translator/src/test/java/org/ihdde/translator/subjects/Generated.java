package org.ihdde.translator.subjects;

/** The test writes the class that takes this one's place. */
final class Generated {
  private Generated() {}

  /** Runs each instruction that rearranges the stack, on each stack that it suits. */
  static void shuffles() {}

  /** Calls one of the class library's methods on samples. */
  static void call(int method, Dice dice) {}
}

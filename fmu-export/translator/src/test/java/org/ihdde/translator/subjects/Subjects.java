package org.ihdde.translator.subjects;

import java.nio.charset.StandardCharsets;

/** The program that runs both in the JVM and as C. Each subject notes what it computes. */
public final class Subjects {
  /** The calls of the class library follow these. */
  public static final String OWN =
      "integers floats arrays control objects initialization lambdas records exceptions garbage"
          + " views shuffles decimals loops";

  private Subjects() {}

  public static byte[] run(int subject, int seed) {
    Dice dice = new Dice(1000L * seed + subject);
    Notes.begin();
    switch (subject) {
      case 0 -> Instructions.integers(dice);
      case 1 -> Instructions.floats(dice);
      case 2 -> Instructions.arrays(dice);
      case 3 -> Instructions.control(dice);
      case 4 -> Classes.objects(dice);
      case 5 -> Classes.initialization(seed);
      case 6 -> Classes.lambdas(dice);
      case 7 -> Classes.records(dice);
      case 8 -> Failures.exceptions(dice);
      case 9 -> Failures.garbage(dice);
      case 10 -> Failures.views(dice);
      case 11 -> Generated.shuffles();
      case 12 -> decimals(dice);
      case 13 -> new Loops(dice).run();
      default -> Notes.attempt(() -> Generated.call(subject - 14, dice));
    }
    return Notes.end().getBytes(StandardCharsets.UTF_8);
  }

  private static void decimals(Dice dice) {
    for (double value :
        new double[] {
          dice.aDouble(), Math.scalb(1.0, dice.below(2098) - 1074), dice.below(99999) / 1e3
        }) {
      Notes.note(value);
      Notes.note(Double.toString(value));
    }
  }
}

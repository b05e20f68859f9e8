package org.ihdde.verified;

import java.util.Random;
import java.util.StringJoiner;

/**
 * Generates models in which things happen at the same instant. All rates, levels, resets and times
 * are small whole numbers, so crossings meet each other, timed events and the stop time exactly.
 *
 * <p>Each event appends its own digit to the state {@code log}, which so tells what has fired, in
 * which order, and what the actions saw.
 */
final class CoincidentModels {
  private final Random random;
  private final boolean delays;
  private int events;

  private CoincidentModels(long seed, boolean delays) {
    this.delays = delays;
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  /** Returns the declarations of a model. */
  static String of(long seed) {
    return new CoincidentModels(seed, false).model();
  }

  /** The same with comparisons and rates that read the past, at whole and half lags. */
  static String withDelays(long seed) {
    return new CoincidentModels(seed, true).model();
  }

  /** Gives start values ranges whose ends are levels too, so that corners meet the coincidences. */
  static String withRanges(String declarations, long seed) {
    String ranged = declarations.replaceFirst("state x = (\\d)", "state x in $1 .. $1.5");
    return seed % 2 == 0
        ? ranged
        : ranged.replaceFirst("state y = (\\d)", "state y in $1 - 0.25 .. $1");
  }

  private String past(String variable) {
    return variable + "(t - " + pick("1", "1", "0.5", "2") + ")";
  }

  private String model() {
    StringJoiner lines = new StringJoiner("\n");
    lines.add("time 0 .. " + pick("3", "4", "4.5"));
    lines.add("state x = " + level() + "  state y = " + level() + "  state log = 0  log' = 0");
    lines.add("discrete turns = 0  discrete d = " + level());
    if (delays && random.nextBoolean()) {
      lines.add(
          "history " + pick("x = ", "y = ") + pick(level(), "1 + t", "if t < -0.5 then 0 else 2"));
    }
    lines.add("y' = " + (random.nextBoolean() ? speed() : rate("y")));
    if (random.nextInt(3) == 0) {
      lines.add("automaton a {");
      lines.add(mode("p", "q when " + condition(), ""));
      // The count keeps the modes from following each other for ever.
      lines.add(mode("q", "p when turns < 3 and (" + condition() + ")", "turns += 1"));
      lines.add("}");
    } else {
      lines.add("x' = " + rate("x"));
    }
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      lines.add(trigger() + " " + block(""));
    }
    return lines.toString();
  }

  private String mode(String name, String transition, String action) {
    return "  mode %s { x' = %s  goto %s %s }".formatted(name, speed(), transition, block(action));
  }

  private String rate(String state) {
    if (delays && random.nextInt(4) == 0) {
      return speed() + " - " + past(pick("x", "y", "d"));
    }
    return switch (random.nextInt(7)) {
      case 0 -> "if %s then %s else %s".formatted(comparison(state), speed(), speed());
      case 1 -> "if %s then %s else %s".formatted(condition(), speed(), speed());
      case 2 -> "%s - %s * sign(%s - %s)".formatted(speed(), pick("1", "2"), state, level());
      case 3 -> "d - 1";
      default -> speed();
    };
  }

  private String trigger() {
    return switch (random.nextInt(6)) {
      case 0 -> "at " + pick("0", "1", "2", "3", "1, 2");
      case 1 -> "every " + pick("1", "2", "1 from 0.5");
      default -> "when " + condition();
    };
  }

  private String block(String action) {
    String seen =
        switch (random.nextInt(6)) {
          case 0 -> " + (if %s then 7 else 0)".formatted(comparison(pick("x", "y", "t")));
          case 1 -> " + floor(%s)".formatted(pick("x", "y", "t"));
          default -> "";
        };
    String change =
        switch (random.nextInt(7)) {
          case 0, 1 -> pick("x", "y") + " := " + level();
          case 2 -> pick("x", "y") + pick(" += 1", " -= 1");
          case 3 -> "d := " + pick(level(), "2 - d");
          case 4 -> "x := y";
          default -> "";
        };
    return "{ log := -1.03125 * log + %s%s  %s; %s }".formatted(++events, seen, change, action);
  }

  private String condition() {
    String first = comparison(pick("x", "x", "y", "t"));
    return switch (random.nextInt(8)) {
      case 0, 3 -> first + " and " + comparison(pick("x", "y", "t", "d"));
      case 1 -> first + " or " + comparison(pick("x", "y", "t", "d"));
      case 2 -> comparison("x - y");
      default -> first;
    };
  }

  private String comparison(String left) {
    String right = !left.equals("d") && random.nextInt(6) == 0 ? "d" : level();
    boolean late = delays && left.matches("[xyd]") && random.nextInt(3) == 0;
    return (late ? past(left) : left) + pick(" < ", " <= ", " > ", " >= ") + right;
  }

  private String level() {
    return pick("0", "1", "2");
  }

  private String speed() {
    return pick("-1", "-1", "0", "1", "1", "2");
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}

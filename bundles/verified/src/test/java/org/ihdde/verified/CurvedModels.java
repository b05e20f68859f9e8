package org.ihdde.verified;

import java.util.Random;
import java.util.StringJoiner;

/**
 * Generates nonlinear models with ranges, disturbances, kinks, switches, events, modes and delays.
 */
final class CurvedModels {
  private final Random random;
  private final boolean delays;
  private final boolean disturbed;

  private CurvedModels(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    delays = random.nextBoolean();
    disturbed = random.nextBoolean();
  }

  /** Returns the declarations of a model. */
  static String of(long seed) {
    return new CurvedModels(seed).model();
  }

  private String model() {
    StringJoiner lines = new StringJoiner("\n");
    lines.add("time 0 .. " + pick("2", "3"));
    lines.add("parameter p in " + pick("0.98 .. 1.02", "0.9 .. 1", "1 .. 1.001"));
    lines.add("state x " + pick("in 0.9 .. 1", "in 0.45 .. 0.55", "= 1", "in -0.02 .. 0.02"));
    lines.add("state y " + pick("in 0 .. 0.05", "= 0.5", "= -1"));
    lines.add("discrete d = 0");
    if (disturbed) {
      lines.add("disturbance w in " + pick("-0.01 .. 0.01", "-0.05 .. 0.05", "0 .. 0.1"));
    }
    if (delays && random.nextInt(3) == 0) {
      lines.add("history x = " + pick("0", "cos(t)", "p + t"));
    }
    String push =
        pick("-p * x", "-sin(x)", "-p * " + value("x"), "0.5 - x * abs(x)") + " + " + extra();
    lines.add("x' = y" + pick("", " - 0.2 * x", " + d / 4"));
    String noise = disturbed ? pick(" + w", " + w * x") : "";
    if (random.nextInt(3) == 0) {
      lines.add("automaton a {");
      lines.add(
          "  mode up { y' = %s + 0.5%s  goto down when %s >= 0.5 %s }"
              .formatted(push, noise, value("x"), pick("", block())));
      lines.add(
          "  mode down { y' = %s - 0.5%s  goto up %s }"
              .formatted(push, noise, pick("when " + value("x") + " < 0", "after 0.75")));
      lines.add("}");
    } else {
      lines.add("y' = " + push + noise);
    }
    for (int left = random.nextInt(3); left > 0; left--) {
      lines.add(
          pick(
              "when x < -0.25 { y := -0.8 * p * y }",
              "when " + value("y") + " < -0.4 " + block(),
              "when x^2 + y^2 < 0.5 and t > 0.5 { d := 1 }",
              "at " + pick("1", "0.5, 1.5", "p") + " " + block(),
              "every 1 " + block(),
              "when x < -0.5 { stop }"));
    }
    return lines.toString();
  }

  private String extra() {
    return pick(
        "0",
        "-0.3 * " + value("y"),
        "min(max(-2 * " + value("y") + ", -0.5), 0.5)",
        "(if " + value("x") + " > 0.25 then -0.5 else 0.25)",
        "-0.25 * sign(y)",
        "0.2 * floor(2 * t)",
        "0.3 * sin(3 * t) * " + value("d"));
  }

  private String block() {
    return pick(
        "{ x += 0.25 }",
        "{ y := y / 2 }",
        "{ d += 1 }",
        "{ d := x }",
        "{ x := " + value("y") + " }");
  }

  private String value(String variable) {
    return delays && random.nextBoolean()
        ? variable + "(t - " + pick("0.5", "1", "0.3") + ")"
        : variable;
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}

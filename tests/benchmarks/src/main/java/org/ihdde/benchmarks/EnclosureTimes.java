package org.ihdde.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Locale;
import org.ihdde.model.Model;
import org.ihdde.model.Models;
import org.ihdde.verified.Enclosure;
import org.ihdde.verified.Scenario;

/**
 * Times enclosures once each, as a user meets them: the first in a cold JVM. Then it times mpmath's
 * {@code odefun} on the same root, in the Python that the argument names.
 */
public final class EnclosureTimes {
  private static final Path ROOT = Path.of(System.getProperty("ihdde.root"));

  private EnclosureTimes() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Model oscillator = example("growing-oscillator");
    System.out.println("case,bits,working bits,seconds");
    time("growing-oscillator", oscillator, 1000);
    time("growing-oscillator", oscillator, 10_000);
    time("sin(10000)", parse("time 0 .. 10000 state x = 0 state v = 1 x' = v v' = -x"), 30);
    time(
        "10000 switches",
        parse("time 0 .. 24800 state x = 1 state v = 1 x' = v v' = if x > 0 then -x else -3 * x"),
        53);
    time("thermostat", example("thermostat"), 333);
    time(
        "mackey-glass to 20",
        example("mackey-glass"),
        Scenario.DEFAULT.withStop(BigDecimal.valueOf(20)),
        100);
    String python = arguments.length > 0 ? arguments[0] : "python3";
    Path script = ROOT.resolve("tests/benchmarks/src/main/python/odefun.py");
    if (new ProcessBuilder(python, script.toString()).inheritIO().start().waitFor() != 0) {
      throw new IOException(python + " could not run " + script + "; it needs mpmath");
    }
  }

  private static Model parse(String declarations) {
    return Models.parse("model Case " + declarations, "case").model();
  }

  private static Model example(String name) throws IOException {
    return Models.load(ROOT.resolve("examples/" + name + ".ihdde")).model();
  }

  private static void time(String name, Model model, int bits) {
    time(name, model, Scenario.DEFAULT, bits);
  }

  private static void time(String name, Model model, Scenario scenario, int bits) {

    long start = System.nanoTime();
    int working = Enclosure.of(model, scenario, bits).run(point -> {});
    double seconds = (double) (System.nanoTime() - start) / 1e9;
    System.out.printf(Locale.ROOT, "%s,%d,%d,%.2f%n", name, bits, working, seconds);
  }
}

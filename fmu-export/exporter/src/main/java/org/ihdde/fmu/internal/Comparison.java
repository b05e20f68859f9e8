package org.ihdde.fmu.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.ihdde.fmu.FmiVersion;
import org.ihdde.fmu.Verification;
import org.ihdde.fmu.internal.master.Trace;
import org.ihdde.solver.Settings;

/** Judges a master's runs against a direct solve. A row holds the time and the reported values. */
final class Comparison {
  private static final int MOST_VALUES_SHOWN = 10;

  private record Verdict(boolean passed, String report) implements Verification {}

  /** The worst disagreement; its excess is its ratio to the tolerance. */
  private record Difference(double excess, double size, String name, double time) {}

  /**
   * Without an absolute tolerance, this share of a variable's largest value counts as near zero.
   */
  private static final double NEAR_ZERO = 1e-3;

  private final FmiVersion version;
  private final List<String> names;
  private final Settings settings;

  Comparison(FmiVersion version, List<String> names, Settings settings) {
    this.version = version;
    this.names = names;
    this.settings = settings;
  }

  Verification unsolvable(String cause) {
    return new Verdict(false, "Not verified: the direct solve fails " + cause);
  }

  Verification broken(String output) {
    return new Verdict(
        false,
        "Not verified: the FMU failed in " + master() + ":\n" + output.indent(2).stripTrailing());
  }

  /**
   * Where the C library rounds a function otherwise than Java, the FMU takes other steps and has
   * another error. So a difference beyond the tolerance is held against the direct solve's error.
   *
   * @param tight gives the rows of a far more exact solve, as far as that gets
   */
  Verification of(List<double[]> direct, Supplier<List<double[]>> tight, Trace trace) {
    List<double[]> rows = trace.first();
    double[] last = rows.get(rows.size() - 1);
    double[] expected = direct.get(direct.size() - 1);
    if (rows.size() != direct.size()) {
      return new Verdict(
          false,
          "Not verified: the FMU ends at t = " + last[0] + ", the direct solve at " + expected[0]);
    }
    Difference worst = worst(direct, List.of(), rows);
    String judgement = "within the tolerance";
    if (!(worst.excess() <= 1)) {
      Difference unexplained = worst(direct, tight.get(), rows);
      boolean explained = unexplained.excess() <= 1;
      judgement =
          explained ? "as small as the direct solve's own error allows" : "beyond the tolerance";
      worst = unexplained;
    }
    List<double[]> original = rows.subList(rows.size() - trace.second().size(), rows.size());
    boolean repeats = Arrays.deepEquals(original.toArray(), trace.second().toArray());
    boolean passed = worst.excess() <= 1 && repeats;
    String report =
        String.format(
            Locale.ROOT,
            "Ran the FMU in %s: %d steps from t = %s to %s%s.\n%s%s\n%s\n%s",
            master(),
            rows.size() - 1,
            brief(rows.get(0)[0]),
            brief(last[0]),
            version == FmiVersion.FMI_2 ? "" : ", with " + count(trace.events(), "event"),
            finalValues(last, expected),
            agreement(worst, judgement, rows.size()),
            rollback(original.get(0)[0], repeats),
            passed ? "Verified." : "Not verified.");
    return new Verdict(passed, report);
  }

  private Difference worst(List<double[]> direct, List<double[]> tight, List<double[]> rows) {
    Difference worst = new Difference(0, 0, "", 0);
    double[] floors = floors(direct);
    double[] errors = new double[names.size()];
    for (int k = 0; k < rows.size(); k++) {
      for (int i = 0; i < names.size(); i++) {
        double expected = direct.get(k)[i];
        double size =
            Double.compare(rows.get(k)[i], expected) == 0 ? 0 : Math.abs(rows.get(k)[i] - expected);
        double error = k < tight.size() ? Math.abs(tight.get(k)[i] - expected) : 0;
        errors[i] = error > errors[i] ? error : errors[i];
        // The two errors may have opposite signs.
        double allowed =
            settings.relativeTolerance() * Math.abs(expected) + floors[i] + 2 * errors[i];
        // Double.compare ranks NaN above every number.
        if (size != 0 && Double.compare(size / allowed, worst.excess()) > 0) {
          worst = new Difference(size / allowed, size, names.get(i), direct.get(k)[0]);
        }
      }
    }
    return worst;
  }

  /** Returns the difference that each column is allowed where it passes through zero. */
  private double[] floors(List<double[]> direct) {
    double[] floors = new double[names.size()];
    if (settings.hasAbsoluteTolerance()) {
      Arrays.fill(floors, settings.absoluteTolerance());
      return floors;
    }
    for (double[] row : direct) {
      for (int i = 0; i < floors.length; i++) {
        double floor = NEAR_ZERO * settings.relativeTolerance() * Math.abs(row[i]);
        floors[i] = Double.isFinite(floor) ? Math.max(floors[i], floor) : floors[i];
      }
    }
    return floors;
  }

  private String finalValues(double[] fmu, double[] direct) {
    int shown = Math.min(names.size() - 1, MOST_VALUES_SHOWN);
    String heading = "at the end";
    int width = heading.length();
    for (String name : names.subList(1, 1 + shown)) {
      width = Math.max(width, name.length());
    }
    String line = "  %-" + width + "s  %24s  %24s\n";
    StringBuilder table = new StringBuilder(line.formatted(heading, "FMU", "direct solve"));
    for (int i = 1; i <= shown; i++) {
      table.append(line.formatted(names.get(i), fmu[i], direct[i]));
    }
    int hidden = names.size() - 1 - shown;
    return table + (hidden == 0 ? "" : "  and " + hidden + " more\n");
  }

  private String agreement(Difference worst, String judgement, int points) {
    String scope =
        "Largest difference, over "
            + count(names.size() - 1, "variable")
            + " at "
            + count(points, "time");
    if (worst.size() == 0) {
      return scope + ": 0.";
    }
    return String.format(
        Locale.ROOT,
        "%s: %.1e in %s at t = %s, %s.",
        scope,
        worst.size(),
        worst.name(),
        brief(worst.time()),
        judgement);
  }

  private static String rollback(double time, boolean repeats) {
    return "Rolled back from the end to t = "
        + brief(time)
        + (repeats ? ": the run repeats bit for bit." : ": the run does not repeat.");
  }

  private String master() {
    return version == FmiVersion.FMI_2 ? "JavaFMI" : "an FMI 3 master with event mode";
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private static String brief(double time) {
    return new BigDecimal(time, new MathContext(12)).stripTrailingZeros().toPlainString();
  }
}

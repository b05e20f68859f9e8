package org.ihdde.services.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.ihdde.estimation.FitResult;
import org.ihdde.io.CsvWriter;
import org.ihdde.io.Decimals;
import org.ihdde.model.Model;
import org.ihdde.services.FitService.Fitted;
import org.ihdde.services.FitService.FittedExperiment;

/** The statistics of a fit: all of them for a JSON file, and the main ones for a person. */
public final class FitReport {
  /** Grows only if a member changes its meaning; new members may appear without it. */
  private static final int VERSION = 1;

  private static final int MOST_MINIMA = 10;

  private FitReport() {}

  /** Writes the table of the estimates. */
  public static void write(FitResult fit, CsvWriter csv) throws IOException {
    csv.row(List.of("parameter", "estimate", "sd", "lower", "upper"));
    for (FitResult.Estimate estimate : fit.estimates()) {
      csv.text(estimate.name())
          .number(estimate.value())
          .numberOrEmpty(estimate.deviation().orElse(Double.NaN))
          .numberOrEmpty(estimate.lower().orElse(Double.NaN))
          .numberOrEmpty(estimate.upper().orElse(Double.NaN))
          .endRow();
    }
    csv.flush();
  }

  public static List<String> summary(FitResult fit) {
    String line = goodness(fit);
    line +=
        "; log-likelihood %s, AIC %s"
            .formatted(Decimals.rounded(fit.logLikelihood(), 6), Decimals.rounded(fit.aic(), 6));
    if (fit.kappa().isPresent()) {
      line += "; kappa " + Decimals.rounded(fit.kappa().getAsDouble(), 2);
    }
    List<String> lines = new ArrayList<>(List.of(line));
    List<FitResult.Minimum> minima = fit.minima();
    if (minima.size() > 1 || (minima.size() == 1 && minima.get(0).starts() > 1)) {
      lines.add(Labels.count(minima.size(), "distinct minimum", "distinct minima") + ":");
      minima.stream().limit(MOST_MINIMA).forEach(minimum -> lines.add(describe(minimum, fit)));
    }
    return lines;
  }

  /** With noise from the residuals, chi-square is near its expected value whatever the fit. */
  private static String goodness(FitResult fit) {
    String freedom =
        Labels.count(fit.degreesOfFreedom(), "degree of freedom", "degrees of freedom");
    List<String> estimated =
        fit.noise().stream()
            .filter(FitResult.NoiseLevel::estimated)
            .map(
                level ->
                    (level.logarithmic() ? "log(" + level.variable() + ")" : level.variable())
                        + " = "
                        + Decimals.rounded(level.deviation(), 3))
            .toList();
    if (!estimated.isEmpty()) {
      return "noise " + String.join(", ", estimated) + " (estimated), " + freedom;
    }
    String line = "chi-square " + Decimals.rounded(fit.chiSquare(), 5) + " for " + freedom;
    if (fit.chiSquareProbability().isEmpty()) {
      return line;
    }
    double chance = fit.chiSquareProbability().getAsDouble();
    return line + (chance < 1e-99 ? ", p < 1e-99" : ", p = " + Decimals.rounded(chance, 2));
  }

  private static String describe(FitResult.Minimum minimum, FitResult fit) {
    List<String> values = new ArrayList<>();
    namedValues(minimum, fit)
        .forEach((name, value) -> values.add(name + " = " + Decimals.rounded(value, 5)));
    String origin =
        minimum.starts() == 0
            ? "the intervals of another"
            : Labels.count(minimum.starts(), "start", "starts");
    String misfit =
        fit.chiSquareProbability().isPresent()
            ? ", chi-square " + Decimals.rounded(minimum.chiSquare(), 5)
            : "";
    return "  log-likelihood %s%s from %s: %s"
        .formatted(
            Decimals.rounded(minimum.logLikelihood(), 6),
            misfit,
            origin,
            String.join(", ", values));
  }

  public static Map<String, Object> of(Model model, Fitted fitted) {
    FitResult fit = fitted.result();
    List<FittedExperiment> experiments = fitted.experiments();
    return new Members()
        .with("version", VERSION)
        .with("model", model.getName())
        .with("status", word(fit.status()))
        .with("message", fit.message())
        .with("iterations", fit.iterations())
        .with("evaluations", fit.evaluations())
        .with("estimates", fit.estimates().stream().map(FitReport::estimate).toList())
        .with("covariance", matrix(fit, fit::covariance))
        .with("correlation", matrix(fit, fit::correlation))
        .with("chiSquare", fit.chiSquare())
        .with("logLikelihood", fit.logLikelihood())
        .with("aic", fit.aic())
        .with("degreesOfFreedom", fit.degreesOfFreedom())
        .with("chiSquareProbability", fit.chiSquareProbability())
        .with("kappa", fit.kappa())
        .with("noise", fit.noise().stream().map(FitReport::noise).toList())
        .with("combinations", fit.combinations().stream().map(FitReport::combination).toList())
        .with("minima", fit.minima().stream().map(minimum -> minimum(minimum, fit)).toList())
        .with("notes", fit.notes())
        .with(
            "experiments",
            IntStream.range(0, experiments.size())
                .mapToObj(i -> experiment(experiments.get(i), fit.residuals(i)))
                .toList())
        .map;
  }

  private static Object estimate(FitResult.Estimate estimate) {
    Members members =
        new Members()
            .with("parameter", estimate.name())
            .with("estimate", estimate.value())
            .with("sd", estimate.deviation())
            .with("lower", estimate.lower())
            .with("upper", estimate.upper())
            .with("guess", estimate.guess())
            .with("determined", estimate.determined())
            .with("atBound", estimate.atBound())
            .with("doubtful", estimate.doubtful());
    estimate.profile().ifPresent(profile -> members.with("profile", profile(profile)));
    return members.map;
  }

  private static Object profile(FitResult.Profile profile) {
    return new Members()
        .with("values", profile.values())
        .with("rises", profile.rises())
        .with("threshold", profile.threshold())
        .map;
  }

  private static Object noise(FitResult.NoiseLevel level) {
    return new Members()
        .with("variable", level.variable())
        .with("sd", level.deviation())
        .with("estimated", level.estimated())
        .with("logarithmic", level.logarithmic())
        .map;
  }

  private static Object combination(FitResult.Combination combination) {
    return new Members()
        .with("formula", combination.formula())
        .with("determined", combination.determined())
        .with("value", combination.value())
        .with("sd", combination.deviation())
        .map;
  }

  private static Object minimum(FitResult.Minimum minimum, FitResult fit) {
    return new Members()
        .with("values", namedValues(minimum, fit))
        .with("chiSquare", minimum.chiSquare())
        .with("logLikelihood", minimum.logLikelihood())
        .with("starts", minimum.starts())
        .with("status", word(minimum.status()))
        .map;
  }

  private static Object experiment(
      FittedExperiment experiment, List<FitResult.Residual> residuals) {
    return new Members()
        .with("name", experiment.name())
        .with("data", experiment.data().toString())
        .with("residuals", residuals.stream().map(FitReport::residual).toList())
        .map;
  }

  private static Object residual(FitResult.Residual residual) {
    return new Members()
        .with("variable", residual.measurement().variable())
        .with("time", residual.measurement().time())
        .with("measured", residual.measurement().value())
        .with("fitted", residual.fitted())
        .with("sd", residual.deviation())
        .with("standardized", residual.standardized())
        .map;
  }

  private static Map<String, Double> namedValues(FitResult.Minimum minimum, FitResult fit) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (int i = 0; i < minimum.values().size(); i++) {
      values.put(fit.estimates().get(i).name(), minimum.values().get(i));
    }
    return values;
  }

  private static List<double[]> matrix(
      FitResult fit, BiFunction<Integer, Integer, OptionalDouble> entry) {
    int size = fit.estimates().size();
    return IntStream.range(0, size)
        .mapToObj(
            row ->
                IntStream.range(0, size)
                    .mapToDouble(column -> entry.apply(row, column).orElse(Double.NaN))
                    .toArray())
        .toList();
  }

  private static String word(FitResult.Status status) {
    return status.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The members of a JSON object, in order. A number that is absent is written as null. */
  private static final class Members {
    final Map<String, Object> map = new LinkedHashMap<>();

    Members with(String name, Object value) {
      map.put(name, value instanceof OptionalDouble number ? number.orElse(Double.NaN) : value);
      return this;
    }
  }
}

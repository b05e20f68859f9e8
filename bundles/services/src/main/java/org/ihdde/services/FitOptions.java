package org.ihdde.services;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ihdde.estimation.Unknown;

/**
 * What to fit, beyond what the model's {@code estimate}, {@code noise}, {@code constraint} and
 * {@code experiment} say. Each {@code with} method returns a changed copy.
 */
public final class FitOptions {
  /** The model's own unknowns and experiments, from one start. */
  public static final FitOptions DEFAULT = new FitOptions();

  private Optional<Path> data = Optional.empty();
  private Optional<Path> folder = Optional.empty();
  private List<Unknown> unknowns = List.of();
  private Map<String, Double> noise = Map.of();
  private int starts = 1;
  private long seed = 1;

  private FitOptions() {}

  private FitOptions copy() {
    FitOptions copy = new FitOptions();
    copy.data = data;
    copy.folder = folder;
    copy.unknowns = unknowns;
    copy.noise = noise;
    copy.starts = starts;
    copy.seed = seed;
    return copy;
  }

  /** Fits this table, in place of the model's experiments. */
  public FitOptions withData(Path table) {
    FitOptions copy = copy();
    copy.data = Optional.of(table);
    return copy;
  }

  /** Looks for the experiments' tables here, and not beside the model's file. */
  public FitOptions withFolder(Path folder) {
    FitOptions copy = copy();
    copy.folder = Optional.of(folder);
    return copy;
  }

  /**
   * Estimates these in place of the model's shared unknowns. A name may be an array's. An unknown
   * without bounds keeps those that the model gives it.
   */
  public FitOptions withUnknowns(List<Unknown> unknowns) {
    FitOptions copy = copy();
    copy.unknowns = List.copyOf(unknowns);
    return copy;
  }

  /** Sets the standard deviation of the measurements of a variable or an array. */
  public FitOptions withNoise(String name, double deviation) {
    Map<String, Double> all = new LinkedHashMap<>(noise);
    all.put(name, deviation);
    FitOptions copy = copy();
    copy.noise = Collections.unmodifiableMap(all);
    return copy;
  }

  /** Tries this many starting points, on all cores: the first guess, and seeded ones. */
  public FitOptions withStarts(int starts) {
    FitOptions copy = copy();
    copy.starts = starts;
    return copy;
  }

  /** Seeds the starting points. */
  public FitOptions withSeed(long seed) {
    FitOptions copy = copy();
    copy.seed = seed;
    return copy;
  }

  public Optional<Path> data() {
    return data;
  }

  public Optional<Path> folder() {
    return folder;
  }

  public List<Unknown> unknowns() {
    return unknowns;
  }

  public Map<String, Double> noise() {
    return noise;
  }

  public int starts() {
    return starts;
  }

  public long seed() {
    return seed;
  }
}

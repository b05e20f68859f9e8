package org.ihdde.services;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
  private Set<String> logNormal = Set.of();
  private Optional<String> groups = Optional.empty();
  private List<Unknown> ownUnknowns = List.of();
  private boolean profiles;
  private int starts = 1;
  private long seed = 1;

  private FitOptions() {}

  private FitOptions copy() {
    FitOptions copy = new FitOptions();
    copy.data = data;
    copy.folder = folder;
    copy.unknowns = unknowns;
    copy.noise = noise;
    copy.logNormal = logNormal;
    copy.groups = groups;
    copy.ownUnknowns = ownUnknowns;
    copy.profiles = profiles;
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
    return withNoise(name, deviation, false);
  }

  /** Sets the standard deviation of the natural logarithm of those measurements. */
  public FitOptions withLogNormalNoise(String name, double deviation) {
    return withNoise(name, deviation, true);
  }

  private FitOptions withNoise(String name, double deviation, boolean logarithmic) {
    Map<String, Double> all = new LinkedHashMap<>(noise);
    all.put(name, deviation);
    Set<String> logarithms = new HashSet<>(logNormal);
    if (logarithmic) {
      logarithms.add(name);
    } else {
      logarithms.remove(name);
    }
    FitOptions copy = copy();
    copy.noise = Collections.unmodifiableMap(all);
    copy.logNormal = Set.copyOf(logarithms);
    return copy;
  }

  /**
   * Makes an experiment of each group of rows that have the same cell under this heading, named by
   * that cell. A column that is named after a parameter then sets it.
   */
  public FitOptions withGroups(String heading) {
    FitOptions copy = copy();
    copy.groups = Optional.of(heading);
    return copy;
  }

  /** Gives each experiment these unknowns of its own. One without bounds keeps those it has. */
  public FitOptions withOwnUnknowns(List<Unknown> unknowns) {
    FitOptions copy = copy();
    copy.ownUnknowns = List.copyOf(unknowns);
    return copy;
  }

  /** Chooses whether the intervals come from the profile likelihood. */
  public FitOptions withProfiles(boolean profiles) {
    FitOptions copy = copy();
    copy.profiles = profiles;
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

  /** Returns the names in {@link #noise()} whose level is that of the logarithm. */
  public Set<String> logNormal() {
    return logNormal;
  }

  public Optional<String> groups() {
    return groups;
  }

  public List<Unknown> ownUnknowns() {
    return ownUnknowns;
  }

  public boolean profiles() {
    return profiles;
  }

  public int starts() {
    return starts;
  }

  public long seed() {
    return seed;
  }
}

package org.ihdde.solver;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/**
 * How to solve a problem. Immutable: each {@code with} method returns a changed copy, or throws an
 * {@link IllegalArgumentException} whose message suits the user.
 */
public final class Settings {
  /**
   * The method {@code auto}, a relative tolerance of 1e-6 on each state's own scale, and the
   * model's own values.
   */
  public static final Settings DEFAULT = new Settings();

  /** Below this, rounding errors exceed the tolerance. */
  private static final double TIGHTEST_TOLERANCE = 1e-15;

  private static final double NOMINAL_ABSOLUTE_TOLERANCE = 1e-9;

  private Method method = Method.AUTO;
  private double relativeTolerance = 1e-6;
  private OptionalDouble absoluteTolerance = OptionalDouble.empty();
  private OptionalDouble longestStep = OptionalDouble.empty();
  private OptionalDouble step = OptionalDouble.empty();
  private OptionalDouble start = OptionalDouble.empty();
  private OptionalDouble stop = OptionalDouble.empty();
  private long stepLimit = 100_000_000;
  private Map<String, Double> values = Map.of();
  private Map<String, Signal> signals = Map.of();
  private boolean outputsAsWritten;
  private Monitor monitor = Monitor.NONE;
  private Consumer<Discontinuity> listener = discontinuity -> {};
  private Consumer<String> warningListener = new Unheard();

  /** A lambda would add to the start-up time of every run. */
  private static final class Unheard implements Consumer<String> {
    @Override
    public void accept(String warning) {}
  }

  private Settings() {}

  private Settings copy() {
    Settings copy = new Settings();
    copy.method = method;
    copy.relativeTolerance = relativeTolerance;
    copy.absoluteTolerance = absoluteTolerance;
    copy.longestStep = longestStep;
    copy.step = step;
    copy.start = start;
    copy.stop = stop;
    copy.stepLimit = stepLimit;
    copy.values = values;
    copy.signals = signals;
    copy.outputsAsWritten = outputsAsWritten;
    copy.monitor = monitor;
    copy.listener = listener;
    copy.warningListener = warningListener;
    return copy;
  }

  /**
   * Gives outputs the meaning of SBML's rules. One that is NaN or infinite is then a warning and no
   * failure, and results take {@link Simulation#valueAtInstant} where they show one value.
   */
  public Settings withOutputsAsWritten() {
    Settings copy = copy();
    copy.outputsAsWritten = true;
    return copy;
  }

  /** Returns whether outputs have the meaning of SBML's rules. */
  public boolean hasOutputsAsWritten() {
    return outputsAsWritten;
  }

  /** Chooses the method. */
  public Settings withMethod(Method method) {
    Settings copy = copy();
    copy.method = method;
    return copy;
  }

  /** Bounds each step's error in a state {@code y} by {@code relative * |y| + absolute}. */
  public Settings withTolerances(double relative, double absolute) {
    Settings copy = withRelativeTolerance(relative);
    require(
        absolute > 0 && Double.isFinite(absolute),
        "the absolute tolerance must be positive",
        absolute);
    copy.absoluteTolerance = OptionalDouble.of(absolute);
    return copy;
  }

  /**
   * Changes the relative tolerance alone. Without an absolute one, each state has its own scale.
   */
  public Settings withRelativeTolerance(double relative) {
    require(
        relative >= TIGHTEST_TOLERANCE && relative < 1,
        "the relative tolerance must be at least 1e-15 and below 1",
        relative);
    Settings copy = copy();
    copy.relativeTolerance = relative;
    return copy;
  }

  /** Lets no step be longer than this. */
  public Settings withLongestStep(double longest) {
    require(longest > 0 && Double.isFinite(longest), "the longest step must be positive", longest);
    Settings copy = copy();
    copy.longestStep = OptionalDouble.of(longest);
    return copy;
  }

  /** Takes fixed steps, shortened only at discontinuities, without error control. */
  public Settings withStep(double step) {
    require(step > 0 && Double.isFinite(step), "the step must be positive", step);
    Settings copy = copy();
    copy.step = OptionalDouble.of(step);
    return copy;
  }

  /** Replaces the model's start time. */
  public Settings withStart(double start) {
    require(Double.isFinite(start), "the start time must be finite", start);
    Settings copy = copy();
    copy.start = OptionalDouble.of(start);
    return copy;
  }

  /** Replaces the model's stop time. Positive infinity leaves the end open. */
  public Settings withStop(double stop) {
    require(stop > Double.NEGATIVE_INFINITY, "the stop time must be a number", stop);
    Settings copy = copy();
    copy.stop = OptionalDouble.of(stop);
    return copy;
  }

  /** Ends a run that needs more steps than this. */
  public Settings withStepLimit(long stepLimit) {
    require(stepLimit > 0, "the limit on steps must be positive", (double) stepLimit);
    Settings copy = copy();
    copy.stepLimit = stepLimit;
    return copy;
  }

  /** Sets a parameter, or the value of a state, discrete or input at the start. */
  public Settings withValue(String name, double value) {
    return withValues(Map.of(name, value));
  }

  /** Sets several values as {@link #withValue} does. */
  public Settings withValues(Map<String, Double> more) {
    Map<String, Double> all = new LinkedHashMap<>(values);
    for (Map.Entry<String, Double> entry : more.entrySet()) {
      double value = entry.getValue();
      if (!Double.isFinite(value)) {
        throw new IllegalArgumentException(entry.getKey() + " must be finite, not " + value);
      }
      all.put(entry.getKey(), value);
    }
    Settings copy = copy();
    copy.values = Collections.unmodifiableMap(all);
    return copy;
  }

  /** Drives an input from the start time on. */
  public Settings withSignal(String input, Signal signal) {
    Map<String, Signal> all = new LinkedHashMap<>(signals);
    all.put(input, signal);
    Settings copy = copy();
    copy.signals = Collections.unmodifiableMap(all);
    return copy;
  }

  /** Reports progress to a monitor, which may cancel the run. */
  public Settings withMonitor(Monitor monitor) {
    Settings copy = copy();
    copy.monitor = monitor;
    return copy;
  }

  /**
   * Reports each discontinuity as the run passes it. They come in the order of time, except that
   * one in the history comes just before its first child.
   */
  public Settings withListener(Consumer<Discontinuity> listener) {
    Settings copy = copy();
    copy.listener = listener;
    return copy;
  }

  /** Reports {@link Simulation#warnings()} as a run ends, also to those who never see the run. */
  public Settings withWarningListener(Consumer<String> warningListener) {
    Settings copy = copy();
    copy.warningListener = warningListener;
    return copy;
  }

  public Consumer<String> warningListener() {
    return warningListener;
  }

  public Method method() {
    return method;
  }

  public double relativeTolerance() {
    return relativeTolerance;
  }

  /** Returns whether an absolute tolerance has been given. */
  public boolean hasAbsoluteTolerance() {
    return absoluteTolerance.isPresent();
  }

  /** Returns the absolute tolerance; if none has been given, one that suits states of size 1. */
  public double absoluteTolerance() {
    return absoluteTolerance.orElse(NOMINAL_ABSOLUTE_TOLERANCE);
  }

  public OptionalDouble longestStep() {
    return longestStep;
  }

  public OptionalDouble step() {
    return step;
  }

  public OptionalDouble start() {
    return start;
  }

  public OptionalDouble stop() {
    return stop;
  }

  public long stepLimit() {
    return stepLimit;
  }

  public Map<String, Double> values() {
    return values;
  }

  public Map<String, Signal> signals() {
    return signals;
  }

  public Monitor monitor() {
    return monitor;
  }

  public Consumer<Discontinuity> listener() {
    return listener;
  }

  private static void require(boolean holds, String rule, double value) {
    if (!holds) {
      throw new IllegalArgumentException(rule + ", not " + value);
    }
  }
}

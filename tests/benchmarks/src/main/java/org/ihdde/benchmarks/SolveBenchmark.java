package org.ihdde.benchmarks;

import java.util.concurrent.TimeUnit;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One solve with the default method, from the compiled model to the final values. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class SolveBenchmark {
  @Param("MACKEY_GLASS_LONG")
  public Contest contest;

  /** The relative tolerance is ten to the minus this. */
  @Param("8")
  public int exponent;

  private Problem problem;
  private Settings settings;

  @Setup
  public void compile() {
    problem = contest.compile();
    settings = contest.settings(exponent);
  }

  @Benchmark
  public double[] ihdde() {
    return contest.solve(problem, settings);
  }

  /** Only for the contests without delays. */
  @Benchmark
  public double[] hipparchus() {
    return Hipparchus.solve(contest, settings.relativeTolerance());
  }
}

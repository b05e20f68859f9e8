package org.ihdde.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.ihdde.model.Model;
import org.ihdde.model.Models;
import org.ihdde.services.RunOptions;
import org.ihdde.services.Services;
import org.ihdde.services.Variation;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** A sweep of the epidemic over 2,601 points, on one thread and on two. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 6)
@Measurement(iterations = 5)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
public class SweepBenchmark {
  private static final List<Variation> GRID =
      List.of(Variation.range("contact", 0.1, 0.5, 51), Variation.range("drugLead", 5, 105, 51));

  @Param({"1", "2"})
  public int threads;

  @Benchmark
  public void sweep(Blackhole results) throws IOException {
    Model model =
        Models.load(Path.of(System.getProperty("ihdde.root"), "examples/epidemic.ihdde")).model();
    Services.sweep().sweep(model, RunOptions.DEFAULT, GRID, threads, results::consume);
  }
}

package org.ihdde.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.ihdde.model.Model;
import org.ihdde.model.Models;
import org.ihdde.services.FitOptions;
import org.ihdde.services.RunOptions;
import org.ihdde.services.Services;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The irradiation example, from its two files to the statistics of eight estimates. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 5, time = 1)
public class FitBenchmark {
  private final Path examples = Path.of(System.getProperty("ihdde.root", "."), "examples");

  @Benchmark
  public double irradiation() throws IOException {
    Model model = Models.load(examples.resolve("irradiation.ihdde")).model();
    FitOptions options = FitOptions.DEFAULT.withData(examples.resolve("irradiation-simulated.csv"));
    return Services.fit().fit(model, RunOptions.DEFAULT, options).result().chiSquare();
  }
}

package org.ihdde.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.ihdde.solver.Method;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Sensitivities;
import org.ihdde.solver.SensitivityRequest;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.ihdde.solver.Variable;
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

/** Hodgkin and Huxley's neurons: a plain solve, and derivatives without error control. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgsAppend = {"-XX:+UseSerialGC", "-Xms1g"})
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class SensitivityBenchmark {
  /** Beyond 40, the neurons get a driving current of pulses, each with a weight of its own. */
  @Param({"40", "400"})
  public int parameters;

  @Param("AUTO")
  public Method method;

  private Problem problem;
  private Settings settings;
  private SensitivityRequest request;

  @Setup
  public void compile() throws IOException {
    String text =
        Files.readString(
            Sources.ROOT.resolve(
                "tests/reference/src/test/resources/problems/hodgkin-huxley.ihdde"));
    if (parameters > 40) {
      text =
          text.replace("(c15 - ionic", "(c15 + drive - ionic")
              + "\nparameter w[i in 1 .. "
              + (parameters - 40)
              + "] = 0.01 * sin(i)"
              + "\nlet drive = sum(i in 1 .. "
              + (parameters - 40)
              + ": w[i] / (1 + (t - i / 6)^2))";
    }
    problem = Sources.text(text);
    settings = Settings.DEFAULT.withMethod(method);
    List<String> names =
        problem.variables().stream()
            .filter(v -> v.kind() == Variable.Kind.PARAMETER)
            .map(Variable::name)
            .toList();
    request = new SensitivityRequest(List.of("v1"), names).withErrorControl(false);
  }

  @Benchmark
  public double plain() {
    Simulation run = Simulation.start(problem, settings);
    run.advanceTo(run.stopTime());
    return run.value(0);
  }

  @Benchmark
  public double forward() {
    return Sensitivities.of(problem, settings, request).derivative(0, 0, 0);
  }

  @Benchmark
  public double adjoint() {
    return Sensitivities.of(problem, settings, request.withAdjoint(true)).derivative(0, 0, 0);
  }
}

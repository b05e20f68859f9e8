package org.ihdde.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.ihdde.compiler.internal.kernels.Programs;
import org.ihdde.solver.Method;
import org.ihdde.solver.Problem;
import org.ihdde.solver.Settings;
import org.ihdde.solver.Simulation;
import org.ihdde.solver.SolverException;
import org.ihdde.solver.spi.Equations;
import org.ihdde.solver.spi.code.Code;
import org.ihdde.solver.spi.code.Generator;
import org.ihdde.solver.spi.code.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Steps that are generated for a model give the bits of the general ones, whenever they set in. */
class GeneratedStepTest {
  private static final class Counting implements Generator {
    private final int breakEven;
    int jobs;

    Counting(int breakEven) {
      this.breakEven = breakEven;
    }

    @Override
    public Code generate(List<Program> programs, int arrays) {
      jobs++;
      return new Programs().generate(programs, arrays);
    }

    @Override
    public int breakEven() {
      return breakEven;
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mackey-glass",
        "logarithmic-lag",
        "robertson",
        "oregonator",
        "epidemic",
        "neutral-state-lag",
        "absolute-lag",
        "neutral-steps",
        "paul-impulses",
        "stick-balancing",
        "two-springs",
        "dead-time-plant",
        "vanishing-lag"
      })
  void onReferenceProblems(String name) {
    compare(Problems.named(name));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        // A delay far shorter than the steps, one that is lost in the time's rounding, and none.
        "state x = 1  x' = -x(t - 0.01) + sin(t)",
        "state x = 1  x' = -x(t - 1e-30)",
        "parameter tau = 0  state x = 1  x' = -x(t - tau)",
        // Delays that vary: to zero, within another, and while dormant.
        "state x = 1  x' = -x(t - (1 + cos(3 * t)) / 2)",
        "state x = 1  x' = -x(t - max(0, x - 0.5))",
        "state x = 1  state y = 0  x' = -y(t - 1 - x(t - 1 - y^2)^2)  y' = x(t - 0.5) - y",
        "state x = 1  x' = if x > 0.5 then -x(t - sqrt(x - 0.5)) else -x",
        // Arguments at the edge of their domain and beyond it.
        "state x = 1  x' = -sqrt(x)",
        "state x = 1  x' = -sqrt(x(t - 0.01)) - sqrt(x)",
        "state x = 1  state y = 0  x' = -1  y' = sqrt(x)",
        "state x = 1  x' = x^2",
        // States that rise from zero, that slide, and that never move.
        "state x = 0  state y = 0  state z = 0  x' = 1  y' = x^3  z' = y(t - 1)",
        "state x = 1  state y = 0  x' = -sign(x) + 0.5 * sin(t)  y' = x(t - 1) - y",
        "state x = -0  state y = 3  x' = 0  y' = -9.81",
        "input u = 2  state x = 1  x' = u * u(t - 1) - x",
        // Rows that must be exchanged, and more states than are substituted in line.
        "state x = 1  state y = 0  state z = 0  x' = y  y' = 1e3 * (z - y)  z' = -1e4 * (x + z)",
        "state x[i in 1 .. 7] = i  for i in 1 .. 7 { x[i]' = 10^i * (x[mod(i, 7) + 1](t - 1) - x[i]) }"
      })
  void onAwkwardModels(String declarations) {
    compare(Problems.of("time 0 .. 5  " + declarations));
  }

  @Test
  void nothingIsGeneratedForAShortRun() {
    Counting generator = new Counting(new Programs().breakEven());

    Problems.solve(Equations.of(Problems.named("epidemic")).toProblem(generator), Settings.DEFAULT);

    assertThat(generator.jobs).isZero();
  }

  private static void compare(Problem compiled) {
    Equations equations = Equations.of(compiled);
    Problem general = equations.toProblem(null);
    Counting generator = new Counting(3);
    Problem generated = equations.toProblem(generator);
    for (Method method : List.of(Method.AUTO, Method.RADAU)) {
      Settings settings = Settings.DEFAULT.withMethod(method);
      for (Settings each :
          List.of(
              settings,
              settings.withTolerances(1e-3, 1e-9),
              settings.withRelativeTolerance(1e-8))) {
        assertThat(trace(generated, each)).isEqualTo(trace(general, each));
      }
    }
    assertThat(generator.jobs).isPositive();
  }

  private static List<Object> trace(Problem problem, Settings settings) {
    List<Object> trace = new ArrayList<>();
    Simulation run = Simulation.start(problem, settings);
    try {
      for (int row = 1; row <= 7; row++) {
        run.advanceTo(run.startTime() + row * (run.stopTime() - run.startTime()) / 7);
        for (int variable = 0; variable < problem.variables().size(); variable++) {
          trace.add(run.value(variable));
        }
      }
    } catch (SolverException e) {
      trace.add(e.getMessage());
    }
    trace.add(run.statistics());
    trace.add(run.warnings());
    return trace;
  }
}

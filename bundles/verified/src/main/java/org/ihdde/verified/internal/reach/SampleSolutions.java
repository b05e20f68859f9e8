package org.ihdde.verified.internal.reach;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.ihdde.verified.Reachability.Sample;
import org.ihdde.verified.internal.number.Arithmetic;
import org.ihdde.verified.internal.number.Ball;
import org.ihdde.verified.internal.number.Elementary;
import org.ihdde.verified.internal.number.Interval;
import org.ihdde.verified.internal.number.Rational;
import org.ihdde.verified.internal.symbolic.Tape;

/** Simulates admissible solutions in plain doubles, by the classical Runge-Kutta method. */
public final class SampleSolutions {
  /** A step that could be proven is short already; it is divided so many times more. */
  private static final int SUBSTEPS = 8;

  /** For long fixed steps, which may have been proven in parts. */
  private static final int FEWEST_STEPS = 2000;

  /** Each disturbance changes sides about so often in a run. */
  private static final int JUMPS = 6;

  private final Inclusion inclusion;
  private final Tape rates;

  public SampleSolutions(Inclusion inclusion) {
    this.inclusion = inclusion;
    rates = Tape.of(inclusion.equations().rates());
  }

  public List<List<Sample>> simulate(int count, List<BigDecimal> times) {
    SplittableRandom random = new SplittableRandom(1);
    List<List<Sample>> paths = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      paths.add(simulate(times, random));
    }
    return List.copyOf(paths);
  }

  private List<Sample> simulate(List<BigDecimal> times, SplittableRandom random) {
    List<Double> corner = new ArrayList<>();
    for (int i = 0; i < inclusion.setup().symbols(); i++) {
      corner.add(random.nextBoolean() ? 1.0 : -1.0);
    }
    List<Double> state = Tape.of(inclusion.equations().starts()).evaluate(new Rounded(), corner);
    List<Double> disturbances = new ArrayList<>();
    inclusion.equations().disturbances().forEach(range -> disturbances.add(range.midpoint()));
    List<Sample> path = new ArrayList<>();
    for (int k = 0; k < times.size() && state.stream().allMatch(Double::isFinite); k++) {
      path.add(
          new Sample(
              times.get(k).doubleValue(), List.copyOf(state.subList(0, inclusion.states()))));
      for (int i = 0; i < disturbances.size(); i++) {
        if (k == 0 || random.nextInt(times.size()) < 2 * JUMPS) {
          Interval range = inclusion.equations().disturbances().get(i);
          disturbances.set(i, random.nextBoolean() ? range.lower() : range.upper());
        }
      }
      if (k + 1 < times.size()) {
        double length = times.get(k + 1).subtract(times.get(k)).doubleValue();
        int parts = Math.max(SUBSTEPS, FEWEST_STEPS / times.size());
        for (int part = 0; part < parts; part++) {
          state = step(state, disturbances, length / parts);
        }
      }
    }
    return List.copyOf(path);
  }

  private List<Double> step(List<Double> state, List<Double> disturbances, double h) {
    List<Double> k1 = rate(state, disturbances);
    List<Double> k2 = rate(along(state, k1, h / 2), disturbances);
    List<Double> k3 = rate(along(state, k2, h / 2), disturbances);
    List<Double> k4 = rate(along(state, k3, h), disturbances);
    return along(along(along(along(state, k1, h / 6), k2, h / 3), k3, h / 3), k4, h / 6);
  }

  private List<Double> rate(List<Double> state, List<Double> disturbances) {
    List<Double> variables = new ArrayList<>(state);
    variables.addAll(disturbances);
    return rates.evaluate(new Rounded(), variables);
  }

  private static List<Double> along(List<Double> state, List<Double> rate, double time) {
    List<Double> moved = new ArrayList<>();
    for (int i = 0; i < state.size(); i++) {
      moved.add(state.get(i) + time * rate.get(i));
    }
    return moved;
  }

  /** Plain floating point, which encloses nothing. */
  private static final class Rounded implements Arithmetic<Double> {
    @Override
    public Double constant(Rational value) {
      return Interval.of(value).midpoint();
    }

    @Override
    public Double pi() {
      return Math.PI;
    }

    @Override
    public Double within(Ball ball) {
      return ball.toDouble();
    }

    @Override
    public Double add(Double a, Double b) {
      return a + b;
    }

    @Override
    public Double multiply(Double a, Double b) {
      return a * b;
    }

    @Override
    public Double apply(Elementary function, Double x) {
      return switch (function) {
        case SQUARE -> x * x;
        case RECIPROCAL -> 1 / x;
        case SQRT -> Math.sqrt(x);
        case EXP -> Math.exp(x);
        case LOG -> Math.log(x);
        case SIN -> Math.sin(x);
        case COS -> Math.cos(x);
        case TANH -> Math.tanh(x);
        case ATAN -> Math.atan(x);
      };
    }
  }
}

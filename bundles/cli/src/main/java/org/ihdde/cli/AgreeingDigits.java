package org.ihdde.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ihdde.io.Decimals;
import org.ihdde.services.Trajectory;
import org.ihdde.solver.Variable;

/**
 * How many digits two solutions share, and until when. A difference counts against the largest size
 * that its variable has in the run, since a value near a zero has no digits of its own.
 */
final class AgreeingDigits {
  private static final int DIGITS_OF_A_DOUBLE = 15;

  private final double[] times;

  /** The largest relative difference in each row, and the variable that has it. */
  private final double[] errors;

  private final String[] names;

  /** Takes two runs that were asked for the same times. Each may have ended early. */
  AgreeingDigits(Trajectory first, Trajectory second) {
    times = first.times();
    errors = new double[times.length];
    names = new String[times.length];
    Arrays.fill(names, "time");
    double[] otherTimes = second.times();
    int[] partners = new int[times.length];
    for (int row = 0; row < times.length; row++) {
      partners[row] = Arrays.binarySearch(otherTimes, times[row]);
    }
    int last = times.length - 1;
    boolean bothStopped = first.outcome().stoppedByModel() && second.outcome().stoppedByModel();
    boolean bothFailed =
        first.outcome().failure().isPresent() && second.outcome().failure().isPresent();
    if (last >= 0 && otherTimes.length > 0 && (bothStopped || bothFailed)) {
      partners[last] = otherTimes.length - 1;
      double length = times[last] - times[0];
      errors[last] = Math.abs(times[last] - second.outcome().time()) / length;
    }
    for (Variable variable : first.variables()) {
      compare(
          variable.name(), first.values(variable.name()), second.values(variable.name()), partners);
    }
  }

  private void compare(String name, double[] values, double[] others, int[] partners) {
    double size = Math.max(largest(values), largest(others));
    for (int row = 0; row < values.length; row++) {
      if (partners[row] < 0) {
        errors[row] = 1;
      } else if (Double.compare(values[row] + 0.0, others[partners[row]] + 0.0) != 0) {
        double error = Math.abs(values[row] - others[partners[row]]) / size;
        if (!(error <= errors[row])) {
          errors[row] = error < 1 ? error : 1;
          names[row] = name;
        }
      }
    }
  }

  private static double largest(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).map(Math::abs).max().orElse(0);
  }

  private int digits(int row) {
    return (int) Math.max(0, Math.min(DIGITS_OF_A_DOUBLE, Math.floor(-Math.log10(errors[row]))));
  }

  private int worstRow() {
    int worst = 0;
    for (int row = 1; row < errors.length; row++) {
      worst = errors[row] > errors[worst] ? row : worst;
    }
    return worst;
  }

  int digitsThroughout() {
    return times.length == 0 ? 0 : digits(worstRow());
  }

  /** Returns a clause such as "6 digits agree until t = 12, 5 until t = 350". */
  String describe() {
    int fewest = digitsThroughout();
    List<String> stages = new ArrayList<>();
    // The stages before the last say how long a run that goes astray is good for.
    for (int wanted : fewest < 3 ? List.of(6, 3, Math.max(fewest, 1)) : List.of(fewest)) {
      int rows = 0;
      while (rows < times.length && digits(rows) >= wanted) {
        rows++;
      }
      if (rows > 0) {
        String subject = !stages.isEmpty() ? "" : wanted == 1 ? " digit agrees" : " digits agree";
        stages.add(wanted + subject + " until t = " + Decimals.rounded(times[rows - 1], 6));
      }
    }
    if (stages.isEmpty()) {
      stages.add("no digit agrees");
    } else if (fewest == 0) {
      stages.add("and then none");
    }
    boolean differs = times.length > 0 && errors[worstRow()] > 0;
    return String.join(", ", stages) + (differs ? " (fewest in `" + names[worstRow()] + "`)" : "");
  }
}

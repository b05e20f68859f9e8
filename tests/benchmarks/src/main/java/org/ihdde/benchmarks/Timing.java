package org.ihdde.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One solve of a contest. */
record Timing(Contest contest, String solver, double error, double microseconds) {
  /** Reads lines of the form {@code model,solver,tolerance,microseconds,final states...}. */
  static List<Timing> parse(String text) {
    List<Timing> timings = new ArrayList<>();
    for (String line : text.lines().toList()) {
      String[] cells = line.split(",", -1);
      for (Contest contest : Contest.values()) {
        if (contest.model.equals(cells[0])) {
          double[] states = Arrays.stream(cells).skip(4).mapToDouble(Double::parseDouble).toArray();
          timings.add(
              new Timing(contest, cells[1], contest.error(states), Double.parseDouble(cells[3])));
        }
      }
    }
    return timings;
  }

  /** Returns the solver without its method, as "deSolve" for "deSolve radau". */
  String family() {
    return solver.split(" ", -1)[0];
  }
}

package org.ihdde.estimation.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ejml.simple.SimpleMatrix;
import org.ihdde.estimation.internal.search.UnsolvableException;

/**
 * The solves of one thread. It keeps the latest of each experiment, since a step in one
 * experiment's own unknowns, or new weights, leave the others as they are.
 */
final class Solves {
  private final Map<Run, Run.Solution> latest = new HashMap<>();
  private final long stepLimit;
  private final Progress.Task task;

  /** Counts a solve as failed after so many steps at the first tolerances. */
  Solves(long stepLimit, Progress.Task task) {
    this.stepLimit = stepLimit;
    this.task = task;
  }

  /** Returns solves for another task, which know what these know. */
  Solves fork(long limit, Progress.Task other) {
    Solves fork = new Solves(limit, other);
    fork.latest.putAll(latest);
    return fork;
  }

  /** Returns the most steps that the latest solve of an experiment took. */
  long mostSteps() {
    return latest.values().stream().mapToLong(solution -> solution.steps).max().orElse(0);
  }

  /** Returns a solution for each run, up to a share of its length. */
  List<Run.Solution> of(Design design, SimpleMatrix values, double tightening, double horizon)
      throws UnsolvableException {
    // Tighter tolerances take more steps.
    long limit = (long) (stepLimit / Math.pow(tightening, 0.25));
    List<Run.Solution> solutions = new ArrayList<>();
    boolean counted = false;
    for (Run run : design.runs) {
      double until = run.timeAt(horizon);
      Run.Solution solution = latest.get(run);
      if (solution == null || !solution.isFor(values, tightening, until)) {
        if (!counted) {
          task.evaluated();
          counted = true;
        }
        solution = run.solve(values, tightening, until, limit, task.monitor());
        SimpleMatrix inside = solution.kinks.isEmpty() ? values : design.box.inside(values);
        if (!solution.isFor(inside, tightening, until)) {
          // Of a kink on a bound, such as a lag of 0, only the inner side counts.
          solution =
              solution.withSlopesOf(run.solve(inside, tightening, until, limit, task.monitor()));
        }
        latest.put(run, solution);
      }
      solutions.add(solution);
    }
    return solutions;
  }
}

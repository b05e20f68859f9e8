package org.ihdde.solver.internal.frame;

import org.ihdde.solver.Statistics;

/** The counters behind {@link Statistics}. */
public final class Work {
  public long steps;
  public long rejections;
  public long evaluations;
  public long jacobians;
  public long decompositions;
  public long discontinuities;

  public Statistics statistics() {
    return new Statistics(
        steps, rejections, evaluations, jacobians, decompositions, discontinuities);
  }

  public void transfer(Transfer transfer) {
    steps = transfer.count(steps);
    rejections = transfer.count(rejections);
    evaluations = transfer.count(evaluations);
    jacobians = transfer.count(jacobians);
    decompositions = transfer.count(decompositions);
    discontinuities = transfer.count(discontinuities);
  }
}

package org.ihdde.estimation.internal.search;

/** Where a search ended, why, and after how many steps. */
public record Outcome(LocalModel model, Ending ending, int iterations) {
  public Point point() {
    return model.point;
  }

  /** Returns the outcome with more steps counted. */
  Outcome plus(int more) {
    return new Outcome(model, ending, iterations + more);
  }
}

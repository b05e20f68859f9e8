package org.ihdde.estimation.internal.search;

/** Where a search ended, why, and after how many steps. */
public record Outcome(LocalModel model, Ending ending, int iterations) {
  public Point point() {
    return model.point;
  }

  /** Returns the outcome of a search that went on from this one, which may have taken no step. */
  public Outcome then(Outcome next) {
    boolean stayed = next.iterations == 0 && next.ending instanceof Ending.Smooth;
    return new Outcome(next.model, stayed ? ending : next.ending, iterations + next.iterations);
  }

  /** Returns the outcome with more steps counted. */
  Outcome plus(int more) {
    return new Outcome(model, ending, iterations + more);
  }
}

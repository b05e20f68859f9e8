package org.ihdde.estimation.internal;

import java.util.List;
import java.util.function.BiFunction;
import org.ejml.simple.SimpleMatrix;
import org.ihdde.estimation.internal.search.Box;
import org.ihdde.estimation.internal.search.Ending;
import org.ihdde.estimation.internal.search.Minimizer;
import org.ihdde.estimation.internal.search.Outcome;
import org.ihdde.estimation.internal.search.Point;
import org.ihdde.estimation.internal.search.Subproblem;
import org.ihdde.estimation.internal.search.UnsolvableException;

/**
 * Minimizes residuals with fixed weights. Experiments that share no free unknown are searched one
 * after another, so that a kink in one does not shorten the steps of all.
 */
final class Search {
  private final Residuals residuals;
  private final Box box;
  private final int limit;
  private final List<Design.Block> blocks;

  /** Where a search ended, why, and after how many steps. */
  record End(Point point, Ending ending, int iterations) {
    /** Returns the end of a search that went on from this one, which may have taken no step. */
    End then(End next) {
      boolean stayed = next.iterations == 0 && next.ending instanceof Ending.Smooth;
      return new End(next.point, stayed ? ending : next.ending, iterations + next.iterations);
    }
  }

  /** Prepares to search some blocks, each for at most so many iterations. */
  Search(Residuals residuals, Box box, List<Design.Block> blocks, int limit) {
    this.residuals = residuals;
    this.box = box;
    this.blocks = blocks;
    this.limit = limit;
  }

  /** Searches from a guess. Data that oscillate are taken in a little at a time. */
  End fromGuess(SimpleMatrix start, long seed) throws UnsolvableException {
    SimpleMatrix values = start;
    for (Design.Block block : blocks) {
      values = new Horizon(residuals, block).improve(values, seed);
    }
    return explore(values);
  }

  /** Goes on to a minimum, and looks around it for a better one. */
  End explore(SimpleMatrix start) throws UnsolvableException {
    return eachBlock(start, (minimizer, point) -> minimizer.search(point, limit));
  }

  /** Goes on to the minimum that a point leads to. */
  End refine(SimpleMatrix start) throws UnsolvableException {
    return eachBlock(start, (minimizer, point) -> minimizer.refine(point, limit));
  }

  /** Does the same at little cost, and may end short of a minimum at a kink or an edge. */
  End approach(SimpleMatrix start) throws UnsolvableException {
    return eachBlock(start, (minimizer, point) -> minimizer.smoothly(point, limit));
  }

  private End eachBlock(SimpleMatrix start, BiFunction<Minimizer, Point, Outcome> method)
      throws UnsolvableException {
    SimpleMatrix values = start;
    Ending ending = new Ending.Smooth();
    int iterations = 0;
    for (Design.Block block : blocks) {
      Subproblem part = new Subproblem(residuals, box, values, block.unknowns(), block.rows());
      Outcome outcome =
          method.apply(new Minimizer(part, part.box), part.at(part.coordinates(values)));
      values = part.values(outcome.point().values());
      iterations = Math.max(iterations, outcome.iterations());
      if (ending instanceof Ending.Smooth
          || (ending.converged() && !outcome.ending().converged())) {
        ending = part.inWhole(outcome.ending());
      }
    }
    return new End(residuals.at(values), ending, iterations);
  }
}

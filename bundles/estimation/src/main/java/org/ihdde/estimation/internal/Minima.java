package org.ihdde.estimation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ejml.simple.SimpleMatrix;
import org.ihdde.estimation.FitResult;
import org.ihdde.estimation.internal.linear.Matrices;
import org.jspecify.annotations.Nullable;

/** Sorts the attempts of a fit into distinct minima. */
final class Minima {
  /** Two minima are one if they differ by less than this many standard deviations. */
  private static final double SAME = 0.1;

  /** A difference of deviance that no statistical test would notice. */
  private static final double INSIGNIFICANT = 1;

  private final List<Cluster> clusters = new ArrayList<>();
  private @Nullable Attempt bestUnconverged;
  private int unconverged;
  private int unsolvable;

  /** The attempts that ended at one minimum, represented by the best. */
  record Cluster(Attempt attempt, int starts) {}

  private record Minimum(
      List<Double> values,
      double chiSquare,
      double logLikelihood,
      int starts,
      FitResult.Status status)
      implements FitResult.Minimum {}

  /** Adds the attempt of a start, which has none if the model cannot be solved there. */
  void add(Optional<Attempt> made) {
    if (made.isEmpty()) {
      unsolvable++;
    } else if (!made.get().converged()) {
      unconverged++;
      if (bestUnconverged == null || made.get().deviance() < bestUnconverged.deviance()) {
        bestUnconverged = made.get();
      }
    } else {
      addMinimum(made.get(), 1);
    }
  }

  /** Adds an attempt that comes from no start, if it is a better minimum than all before. */
  boolean addIfBest(Attempt attempt) {
    boolean isBest = attempt.converged() && better(attempt, best());
    if (isBest) {
      addMinimum(attempt, 0);
    }
    return isBest;
  }

  private void addMinimum(Attempt attempt, int starts) {
    int position = 0;
    for (int i = 0; i < clusters.size(); i++) {
      Cluster old = clusters.get(i);
      if (same(old.attempt, attempt)) {
        clusters.set(
            i,
            new Cluster(better(attempt, old.attempt) ? attempt : old.attempt, old.starts + starts));
        return;
      }
      position = better(attempt, old.attempt) ? position : i + 1;
    }
    clusters.add(position, new Cluster(attempt, starts));
  }

  /** Among equals the earlier start wins, so that a tie goes to the first guess. */
  private static boolean better(Attempt later, Attempt earlier) {
    return later.deviance() < earlier.deviance() - 1e-3;
  }

  /** Equal curves do not suffice: two rates that can swap their values give two minima. */
  private static boolean same(Attempt one, Attempt other) {
    SimpleMatrix difference = one.point().misfits().minus(other.residualsAsIn(one));
    if (difference.normF() > SAME + 100 * one.point().errors().normF()) {
      return false;
    }
    for (int i = 0; i < one.point().values().getNumRows(); i++) {
      double distance = Math.abs(one.point().values().get(i) - other.point().values().get(i));
      double allowed =
          SAME * Math.sqrt(one.uncertainty().covariance(i, i))
              + 1e-5 * one.outcome().model().magnitudes.get(i);
      if (distance > allowed
          && one.uncertainty().determined(i)
          && other.uncertainty().determined(i)) {
        return false;
      }
    }
    return true;
  }

  boolean isEmpty() {
    return clusters.isEmpty() && bestUnconverged == null;
  }

  /** Returns the best minimum, unless a start that did not converge got clearly further. */
  Attempt best() {
    return bestUnconverged != null
            && (clusters.isEmpty()
                || bestUnconverged.deviance() < clusters.get(0).attempt.deviance() - INSIGNIFICANT)
        ? bestUnconverged
        : clusters.get(0).attempt;
  }

  List<Cluster> clusters() {
    return clusters;
  }

  List<FitResult.Minimum> report() {
    return clusters.stream()
        .<FitResult.Minimum>map(
            cluster ->
                new Minimum(
                    Matrices.entries(cluster.attempt.point().values()).boxed().toList(),
                    Math.pow(cluster.attempt.residualsAsIn(best()).normF(), 2),
                    cluster.attempt.logLikelihood(),
                    cluster.starts,
                    cluster.attempt.status()))
        .toList();
  }

  int unconverged() {
    return unconverged;
  }

  int unsolvable() {
    return unsolvable;
  }
}

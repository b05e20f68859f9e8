package org.ihdde.estimation.internal.statistics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ejml.simple.SimpleMatrix;
import org.ihdde.estimation.FitResult;
import org.ihdde.estimation.Measurement;
import org.ihdde.estimation.internal.linear.Matrices;

/**
 * Measurements of one variable in one experiment that go up and down several times.
 *
 * @param rows their positions among all measurements
 * @param swings the times at which they have passed from one side of their mean to the other
 * @param spread the root of the sum of their squares about the mean
 */
public record Oscillation(List<Integer> rows, List<Double> swings, double spread) {
  private static final int LEAST_SWINGS = 5;

  /** With four samples to a cycle or fewer, neighbours are no more alike than in noise. */
  private static final double SMOOTH = 0.25;

  /** Returns the oscillation of some of the measurements, if they have one. */
  public static Optional<Oscillation> of(List<Measurement> all, List<Integer> some) {
    List<Integer> rows =
        some.stream().sorted(Comparator.comparingDouble(row -> all.get(row).time())).toList();
    SimpleMatrix values = centred(Matrices.vector(rows.size(), i -> all.get(rows.get(i)).value()));
    // Within this band, noise would count as swings.
    double band = values.normF() / Math.sqrt(rows.size()) / 3;
    List<Double> swings = new ArrayList<>();
    double side = 0;
    for (int i = 0; i < rows.size(); i++) {
      if (Math.abs(values.get(i)) > band && Math.signum(values.get(i)) != side) {
        if (side != 0) {
          swings.add(all.get(rows.get(i)).time());
        }
        side = Math.signum(values.get(i));
      }
    }
    return swings.size() >= LEAST_SWINGS && Pattern.neighbourCorrelation(values) > SMOOTH
        ? Optional.of(new Oscillation(rows, swings, values.normF()))
        : Optional.empty();
  }

  /** Returns whether a fit leaves most of the variance, and in a pattern rather than as noise. */
  public boolean isMissedBy(List<FitResult.Residual> all) {
    SimpleMatrix left =
        centred(
            Matrices.vector(
                rows.size(),
                i -> all.get(rows.get(i)).measurement().value() - all.get(rows.get(i)).fitted()));
    return left.dot(left) > spread * spread / 2 && Pattern.correlated(left);
  }

  private static SimpleMatrix centred(SimpleMatrix values) {
    return values.minus(values.elementSum() / values.getNumRows());
  }
}

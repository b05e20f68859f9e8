package org.ihdde.ui.internal.results;

import java.util.List;
import java.util.function.Supplier;

/**
 * A quantity that can be plotted. Curves of one run share their array of times.
 *
 * @param values gives one for each time, when the curve is first needed
 * @param last the final value, as it is shown
 * @param measured the measurements that it was fitted to
 * @param prominent whether it is plotted before the user has chosen
 */
@SuppressWarnings("ArrayRecordComponent") // Curves are large, and never compared.
record Curve(
    String name,
    String unit,
    double[] times,
    Supplier<double[]> values,
    String last,
    List<Measured> measured,
    boolean prominent) {
  record Measured(double time, double value) {}

  String label() {
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }
}

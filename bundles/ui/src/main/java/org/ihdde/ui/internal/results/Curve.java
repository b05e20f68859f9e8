package org.ihdde.ui.internal.results;

import java.util.function.Supplier;
import org.ihdde.io.plot.Curves.Quantity;

/**
 * A quantity that can be plotted over the times of its run.
 *
 * @param values gives one for each time, whenever the curve is drawn
 * @param last gives the final value, as it is shown
 */
record Curve(Quantity quantity, Supplier<double[]> values, Supplier<String> last) {
  String name() {
    return quantity.name();
  }
}

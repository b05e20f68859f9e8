package org.ihdde.ui.internal.results;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ihdde.io.Decimals;

/**
 * The parameters of a run, and the compiled model that solves again with others.
 *
 * @param changes what the user has set, beyond the launch configuration
 * @param values what each parameter then is, those that follow others too
 */
record Tuning(
    Simulations simulations,
    List<Slider> sliders,
    Map<String, Double> changes,
    Map<String, Double> values) {
  /** Returns the changes in a few words. */
  String summary() {
    return changes.entrySet().stream()
        .map(each -> each.getKey() + " = " + Decimals.exact(each.getValue()))
        .collect(Collectors.joining(", "));
  }
}

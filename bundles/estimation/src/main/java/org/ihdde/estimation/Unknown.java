package org.ihdde.estimation;

/**
 * A value to estimate. Its first guess is the value it has under the experiment's settings.
 *
 * @param name a parameter; or a state, discrete or input, for its start value
 * @param lower the least value allowed, or negative infinity
 * @param upper the greatest value allowed, or positive infinity
 */
public record Unknown(String name, double lower, double upper) {
  /** Refuses bounds that leave no room. */
  public Unknown {
    if (!(lower < upper)) {
      throw new IllegalArgumentException(
          "the bounds of `" + name + "` leave no room: " + lower + " .. " + upper);
    }
  }

  /** Creates an unknown without bounds. */
  public Unknown(String name) {
    this(name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }
}

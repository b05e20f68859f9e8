package org.ihdde.solver.spi;

import java.util.List;
import org.ihdde.solver.Origin;
import org.jspecify.annotations.Nullable;

/**
 * A definite integral. Its integrand has delays and switches of its own, which depend on the
 * variable of integration. At the limits, these are delays and switches of the model too, so that
 * the times at which the integral is not smooth become mesh points.
 *
 * @param slot where its value is supplied
 * @param variable the slot of the variable of integration; the next two are for the ends of a span
 * @param limits the lower and the upper one; the lower is {@link Kernel#DORMANT} while nothing uses
 *     the integral
 * @param items each needs earlier ones only
 * @param separation the integrand in another form, if it has one
 * @param lags the constant slots of lags, of which the longest is as far as it reads back; empty if
 *     that is not known beforehand
 * @param jumps the model's switches that make the integrand jump at a limit
 * @param delays the model's varying delays at the limits
 */
public record Integral(
    Origin origin,
    int slot,
    int variable,
    Kernel limits,
    List<Item> items,
    Kernel integrand,
    @Nullable Separation separation,
    List<Integer> lags,
    List<Integer> jumps,
    List<Integer> delays)
    implements Supply.Term {

  /** What has to be in the frame before the integrand is evaluated. */
  public sealed interface Item {}

  /**
   * Values of the past.
   *
   * @param slope the derivative of the argument by the variable of integration, or NaN if it varies
   * @param slot that of the first reading; the flag for times before the start follows the last
   */
  public record Reading(Kernel argument, double slope, List<Delay.Reading> readings, int slot)
      implements Item {}

  /** A switch, with the slot of its branch. */
  public record Branch(Kernel function, Switch definition, int slot) implements Item {}

  /** An integral that depends on this one's variable. */
  public record Nested(Integral integral) implements Item {}

  /**
   * The integrand as a sum of products, where the variable of integration is a time in the past.
   *
   * @param weights read no past at that time
   * @param weightItems the positions of the items that they need
   * @param factors read nothing of the present, so that their integrals never change
   * @param rates the constant slot of each product's exponential rate. The weight has that
   *     exponential at the end of a span where it is largest, and the factor its ratio to that
   */
  public record Separation(
      Kernel weights,
      List<Integer> weightItems,
      Kernel factors,
      List<Integer> factorItems,
      List<Integer> rates) {}
}

package org.ihdde.compiler.flat;

import java.util.List;
import org.ihdde.solver.Origin;
import org.ihdde.solver.spi.Switch;

/**
 * An integral. Its node has the limits as its first two operands. The third is the integrand at the
 * limits times their distance, whose delays and switches show the solver where the integral is not
 * smooth. The others are the terms of the integrand that do not depend on the variable.
 *
 * @param node an {@link Op#INTEGRAL}
 * @param variable an {@link Op#INTEGRATION_VARIABLE}
 * @param ends two more such nodes, for the start and the end of a span over which the products are
 *     integrated
 * @param items what the integrand needs that depends on the variable, in the order of their ids
 * @param products the integrand as a sum of products; empty if it does not separate
 * @param lags constants, of which the largest is as far as it reads back; empty if that varies
 */
public record FlatIntegral(
    Origin origin,
    Node node,
    Node variable,
    List<Node> ends,
    Node integrand,
    List<Item> items,
    List<Product> products,
    List<Node> lags) {

  /** The operand that is the integrand at the limits. */
  public static final int AT_LIMITS = 2;

  /** A delay, a switch or an integral inside an integrand. */
  public sealed interface Item {
    Node node();
  }

  /** An {@link Op#PAST}, whose argument has a slope by the variable, or NaN if that varies. */
  public record Delay(Node node, double slope, List<Node> readings) implements Item {}

  /** A node that {@link Op#isBranch()}. */
  public record Branch(Node node, Switch traits) implements Item {}

  /** An {@link Op#INTEGRAL}. */
  public record Nested(Node node) implements Item {}

  /**
   * A weight that reads no past at the variable, times a factor that reads nothing of the present.
   *
   * @param rate a constant. Unless it is 0, the factor holds the exponential of the rate times the
   *     distance from an end of the span
   */
  public record Product(Node weight, Node factor, Node rate) {}

  /** Returns the integrand at the limits, times their distance. */
  public Node atLimits() {
    return node.operand(AT_LIMITS);
  }
}

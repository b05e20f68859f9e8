package org.ihdde.verified.internal.hybrid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ihdde.compiler.flat.Cone;
import org.ihdde.compiler.flat.FlatDelay;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;
import org.ihdde.solver.Origin;
import org.ihdde.verified.internal.symbolic.Constants;
import org.ihdde.verified.internal.symbolic.ExactSetup;
import org.ihdde.verified.internal.symbolic.Term;

/** A model's constant delays. Those of equal length are one lag. */
public final class Lags {
  /**
   * A variable as it was one lag ago.
   *
   * @param variable its number in the {@link HybridSystem}
   */
  public record Reading(int lag, int variable) {}

  private final List<Term> lengths = new ArrayList<>();
  private final List<Origin> origins = new ArrayList<>();
  private final List<Reading> readings = new ArrayList<>();
  private final Map<Node, Integer> byPast = new HashMap<>();

  /** Throws an {@link IllegalArgumentException} that names a delay which is not constant. */
  Lags(ExactSetup setup, String command, Cone used) {
    for (FlatDelay delay : setup.model().delays()) {
      if (used.positionOf(delay.past()) < 0) {
        continue;
      }
      List<Node> read =
          delay.readings().stream().filter(node -> used.positionOf(node) >= 0).toList();
      Node lag = delay.lag();
      Term length = lag == null ? null : setup.constant(lag, delay.origin());
      if (length == null || !length.isClosed()) {
        String kind = length == null ? "delays that vary" : "uncertain delays";
        throw new IllegalArgumentException(
            command + " does not take " + kind + ": " + delay.origin());
      }
      int sign = Constants.sign(length, delay.origin());
      if (sign < 0) {
        throw new IllegalArgumentException("the time lies in the future: " + delay.origin());
      }
      if ((sign == 0 || setup.keepsRanges())
          && read.stream().anyMatch(node -> node.op() == Op.SLOPE_READING)) {
        String kind = sign == 0 ? "a derivative with a delay of 0" : "derivatives in the past";
        throw new IllegalArgumentException(
            command + " does not take " + kind + ": " + delay.origin());
      }
      if (sign > 0) {
        add(delay, length, read);
      }
    }
  }

  private void add(FlatDelay delay, Term length, List<Node> read) {
    if (!lengths.contains(length)) {
      lengths.add(length);
      origins.add(delay.origin());
    }
    byPast.put(delay.past(), lengths.indexOf(length));
    for (Node node : read) {
      Reading reading = new Reading(lengths.indexOf(length), node.index() + 1);
      if (!readings.contains(reading)) {
        readings.add(reading);
      }
    }
  }

  public int size() {
    return lengths.size();
  }

  public Term length(int lag) {
    return lengths.get(lag);
  }

  public Origin origin(int lag) {
    return origins.get(lag);
  }

  public List<Reading> readings() {
    return readings;
  }

  /** Returns the lag of an {@link Op#PAST}, or -1 if it is the present. */
  int of(Node past) {
    return byPast.getOrDefault(past, -1);
  }
}

package org.ihdde.io.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ihdde.io.plot.Curves.Quantity;

/**
 * Sorts curves into panels. They share one if they have the same unit and none would look flat
 * beside another. A long array gets a panel of its own.
 */
public final class Stacking {
  private static final int NAMED_ELEMENTS = 5;

  /** A curve looks flat if it covers less than this share of its panel. */
  private static final double FLAT = 0.04;

  /** A quantity with its points, and their lowest and highest value. */
  public record Curve(Quantity quantity, Series points, double low, double high) {
    /** Finds the range of the points. */
    public static Curve of(Quantity quantity, Series points) {
      var range =
          IntStream.range(0, points.size())
              .filter(points::isFinite)
              .mapToDouble(points::y)
              .summaryStatistics();
      return range.getCount() == 0
          ? new Curve(quantity, points, 0, 0)
          : new Curve(quantity, points, range.getMin(), range.getMax());
    }
  }

  private Stacking() {}

  /** Returns the curves of each panel. */
  public static List<List<Curve>> groups(List<Curve> curves) {
    Map<String, List<Curve>> families = new LinkedHashMap<>();
    Map<String, Integer> relatives = new HashMap<>();
    for (Curve curve : curves) {
      families.computeIfAbsent(curve.quantity().family(), key -> new ArrayList<>()).add(curve);
      relatives.merge(curve.quantity().stem(), 1, Integer::sum);
    }
    List<List<Curve>> groups = new ArrayList<>();
    for (List<Curve> family : families.values()) {
      if (isArray(family)) {
        groups.add(family);
        continue;
      }
      for (Curve curve : family) {
        int count = relatives.getOrDefault(curve.quantity().stem(), 1);
        groups.stream()
            .filter(group -> hasRoom(curve, count, group) && fits(curve, group))
            .min(Comparator.comparing(group -> !related(curve, group.get(group.size() - 1))))
            .ifPresentOrElse(
                group -> group.add(curve), () -> groups.add(new ArrayList<>(List.of(curve))));
      }
    }
    return groups;
  }

  /** Returns whether a group has too many curves for a colour each, and so gets a gradient. */
  public static boolean isArray(List<Curve> group) {
    return group.size() > Colours.distinctCount();
  }

  private static boolean related(Curve one, Curve other) {
    return one.quantity().stem().equals(other.quantity().stem());
  }

  /** The first of several related curves leaves room for the others. */
  private static boolean hasRoom(Curve curve, int relatives, List<Curve> group) {
    int needed = related(curve, group.get(group.size() - 1)) ? 1 : relatives;
    return group.size() + needed <= Colours.distinctCount();
  }

  private static boolean fits(Curve curve, List<Curve> group) {
    if (!curve.quantity().unit().equals(group.get(0).quantity().unit())) {
      return false;
    }
    List<Curve> all = new ArrayList<>(group);
    all.add(curve);
    double span =
        all.stream().mapToDouble(Curve::high).max().orElseThrow()
            - all.stream().mapToDouble(Curve::low).min().orElseThrow();
    return all.stream()
        .allMatch(each -> each.high() == each.low() || each.high() - each.low() >= FLAT * span);
  }

  /** Returns the panel of a group, with a line for each curve in their order. */
  public static Panel panel(List<Curve> group, String xLabel) {
    int count = group.size();
    Quantity first = group.get(0).quantity();
    boolean array = isArray(group);
    List<Mark> lines = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Curve curve = group.get(i);
      boolean named = array ? i == count - 1 || i % (count / (NAMED_ELEMENTS - 1)) == 0 : count > 1;
      int colour = array ? Colours.gradient(0.9 * i / (count - 1)) : Colours.distinct(i);
      lines.add(new Mark.Line(named ? curve.quantity().name() : "", colour, curve.points(), array));
    }
    String yLabel =
        array
            ? new Quantity(first.family(), first.unit()).label()
            : count == 1 ? first.label() : first.unit();
    return new Panel(xLabel, yLabel, lines);
  }
}

package org.ihdde.io.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Plots many quantities over one axis, in bounded memory. Quantities share a panel if they have the
 * same unit and none would look flat beside another. A long array gets a panel of its own, with a
 * sample of its elements.
 */
public final class Curves {
  private static final int MOST_ELEMENTS = 24;
  private static final int MOST_CURVES = 96;
  private static final int MOST_PANELS = 12;
  private static final int NAMED_ELEMENTS = 5;

  /** A curve looks flat if it covers less than this share of its panel. */
  private static final double FLAT = 0.04;

  /**
   * What a curve shows.
   *
   * @param unit may be empty. Any other text that belongs on the axis, such as the names of modes,
   *     serves as well.
   */
  public record Quantity(String name, String unit) {
    /** Returns the text for an axis. */
    public String label() {
      return unit.isEmpty() ? name : name + " (" + unit + ")";
    }

    /** Returns what x1, x2 and x[3] have in common. */
    String stem() {
      return family().replaceAll("\\d", "");
    }

    /** Returns the name without its indices. */
    String family() {
      return name.replaceAll("\\[[^\\]]*\\]", "");
    }
  }

  private record Curve(Quantity quantity, Series points, double low, double high) {}

  private final List<Quantity> quantities;
  private final int[] shown;
  private final Trace[] traces;

  /** Prepares to record these quantities. */
  public Curves(List<Quantity> quantities) {
    this.quantities = List.copyOf(quantities);
    Map<String, List<Integer>> families = new LinkedHashMap<>();
    for (int i = 0; i < quantities.size(); i++) {
      families.computeIfAbsent(quantities.get(i).family(), key -> new ArrayList<>()).add(i);
    }
    shown = families.values().stream().flatMapToInt(Curves::sample).limit(MOST_CURVES).toArray();
    traces = new Trace[shown.length];
    Arrays.setAll(traces, i -> new Trace());
  }

  private static IntStream sample(List<Integer> family) {
    int count = Math.min(family.size(), MOST_ELEMENTS);
    return IntStream.range(0, count)
        .map(i -> family.get((int) ((long) i * (family.size() - 1) / Math.max(1, count - 1))));
  }

  /** Records the value of each quantity; x must not decrease, and is repeated at a jump. */
  public void add(double x, double[] values) {
    for (int i = 0; i < shown.length; i++) {
      traces[i].add(x, values[shown[i]]);
    }
  }

  /** Returns the figure of what was recorded. */
  public Figure figure(String title, String subtitle, String xLabel) {
    List<List<Curve>> groups = groups();
    List<List<Curve>> drawn = groups.subList(0, Math.min(groups.size(), MOST_PANELS));
    int count = drawn.stream().mapToInt(List::size).sum();
    String remark = subtitle;
    if (count < quantities.size()) {
      String omission = count + " of " + quantities.size() + " curves are shown";
      remark = subtitle.isEmpty() ? omission : omission + "; " + subtitle;
    }
    return new Figure(title, remark, drawn.stream().map(group -> panel(group, xLabel)).toList());
  }

  private List<List<Curve>> groups() {
    Map<String, List<Curve>> families = new LinkedHashMap<>();
    for (int i = 0; i < shown.length; i++) {
      Quantity quantity = quantities.get(shown[i]);
      families
          .computeIfAbsent(quantity.family(), key -> new ArrayList<>())
          .add(curve(quantity, traces[i].series()));
    }
    List<List<Curve>> groups = new ArrayList<>();
    for (List<Curve> family : families.values()) {
      if (family.size() > Colours.distinctCount()) {
        groups.add(family);
        continue;
      }
      for (Curve curve : family) {
        groups.stream()
            .filter(group -> hasRoom(curve, group) && fits(curve, group))
            .min(Comparator.comparing(group -> !related(curve, group.get(group.size() - 1))))
            .ifPresentOrElse(
                group -> group.add(curve), () -> groups.add(new ArrayList<>(List.of(curve))));
      }
    }
    return groups;
  }

  private static boolean related(Curve one, Curve other) {
    return one.quantity().stem().equals(other.quantity().stem());
  }

  private static Curve curve(Quantity quantity, Series points) {
    var range =
        IntStream.range(0, points.size())
            .filter(points::isFinite)
            .mapToDouble(points::y)
            .summaryStatistics();
    return range.getCount() == 0
        ? new Curve(quantity, points, 0, 0)
        : new Curve(quantity, points, range.getMin(), range.getMax());
  }

  /** The first of several related curves leaves room for the others. */
  private boolean hasRoom(Curve curve, List<Curve> group) {
    String stem = curve.quantity().stem();
    long needed =
        related(curve, group.get(group.size() - 1))
            ? 1
            : IntStream.of(shown).filter(i -> quantities.get(i).stem().equals(stem)).count();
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

  private static Panel panel(List<Curve> group, String xLabel) {
    int count = group.size();
    Quantity first = group.get(0).quantity();
    boolean array = count > Colours.distinctCount();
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

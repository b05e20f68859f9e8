package org.ihdde.io.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ihdde.io.plot.Stacking.Curve;

/** Plots many quantities over one axis, in bounded memory, with a sample of each long array. */
public final class Curves {
  private static final int MOST_ELEMENTS = 24;
  private static final int MOST_CURVES = 96;
  private static final int MOST_PANELS = 12;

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

  private final List<Quantity> quantities;
  private final int[] shown;
  private final Trace[] traces;

  /** Prepares to record these quantities. */
  public Curves(List<Quantity> quantities) {
    this.quantities = List.copyOf(quantities);
    shown = sample(quantities);
    traces = new Trace[shown.length];
    Arrays.setAll(traces, i -> new Trace());
  }

  /** Returns the positions of as many quantities as a figure can show. */
  public static int[] sample(List<Quantity> quantities) {
    Map<String, List<Integer>> families = new LinkedHashMap<>();
    for (int i = 0; i < quantities.size(); i++) {
      families.computeIfAbsent(quantities.get(i).family(), key -> new ArrayList<>()).add(i);
    }
    return families.values().stream().flatMapToInt(Curves::elements).limit(MOST_CURVES).toArray();
  }

  private static IntStream elements(List<Integer> family) {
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
    List<List<Curve>> groups =
        Stacking.groups(
            IntStream.range(0, shown.length)
                .mapToObj(i -> Curve.of(quantities.get(shown[i]), traces[i].series()))
                .toList());
    List<List<Curve>> drawn = groups.subList(0, Math.min(groups.size(), MOST_PANELS));
    int count = drawn.stream().mapToInt(List::size).sum();
    String remark = subtitle;
    if (count < quantities.size()) {
      String omission = count + " of " + quantities.size() + " curves are shown";
      remark = subtitle.isEmpty() ? omission : omission + "; " + subtitle;
    }
    return new Figure(
        title, remark, drawn.stream().map(group -> Stacking.panel(group, xLabel)).toList());
  }
}

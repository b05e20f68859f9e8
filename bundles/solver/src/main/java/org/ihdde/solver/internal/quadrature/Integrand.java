package org.ihdde.solver.internal.quadrature;

import java.util.Arrays;
import java.util.List;
import org.ihdde.solver.internal.bounds.ErrorPropagation;
import org.ihdde.solver.internal.bounds.Range;
import org.ihdde.solver.internal.bounds.RangeEvaluator;
import org.ihdde.solver.internal.bounds.Resolution;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.past.Past;
import org.ihdde.solver.internal.past.Stretch;
import org.ihdde.solver.spi.Formulas;
import org.ihdde.solver.spi.Integral;
import org.ihdde.solver.spi.Kernel;
import org.jspecify.annotations.Nullable;

/**
 * A kernel as a function of the variable of integration. It is smooth while its delays hold their
 * stretches of the past and its switches their branches, as a right-hand side is through a step.
 */
final class Integrand implements RangeEvaluator.Slots {
  /** A limit may pass the present by the solver's error, which is far below this share. */
  private static final double FUTURE_SHARE = 1e-4;

  final Kernel kernel;
  final Item[] items;
  final int variable;

  /** The results at the nodes of the last panel, as {@code [result][node]}. */
  final double[][] samples;

  /** The frame that it is evaluated in. */
  double[] values = {};

  /** How far apart two values of the variable must be to differ by more than rounding. */
  double resolution;

  /** Whether it has read the step in hand since it began. */
  boolean readStep;

  private final Frame frame;
  private final boolean searched;
  private final double[] results;
  private final RangeEvaluator ranges;
  private final Formulas formulas;
  private @Nullable ErrorPropagation propagation;
  private double[] errors = {};

  /** What each of the slots that move with the variable has ranged over in the last panel. */
  private final double[] least;

  private final double[] most;
  private final int[] moving;

  Integrand(Kernel kernel, List<Integral.Item> definitions, int variable, Frame frame, Past past) {
    this.kernel = kernel;
    this.variable = variable;
    this.frame = frame;
    items = new Item[definitions.size()];
    boolean any = false;
    int slots = 0;
    for (int i = 0; i < items.length; i++) {
      items[i] = Item.of(definitions.get(i), frame, past);
      any |=
          items[i] instanceof Item.Branch
              || (items[i] instanceof Item.Reading reading
                  && Double.isNaN(reading.definition.slope()));
      slots += items[i].count;
    }
    searched = any;
    moving = new int[slots + 1];
    moving[slots] = variable;
    for (Item item : items) {
      for (int k = 0; k < item.count; k++) {
        moving[--slots] = item.slot + k;
      }
    }
    Arrays.sort(moving);
    least = new double[moving.length];
    most = new double[moving.length];
    results = Frame.results(kernel);
    samples = new double[kernel.size()][GaussRule.COUNT];
    formulas = frame.structure.formulas(kernel);
    ranges = new RangeEvaluator(formulas, frame.layout, Resolution.STAGES);
  }

  /** Returns whether it has switches or delays whose changes must be searched for. */
  boolean searches() {
    return searched;
  }

  /** Prepares for an interval in a frame. */
  void begin(double[] frameValues, double from, double to) {
    values = frameValues;
    resolution = 4 * Math.ulp(Math.max(Math.abs(from), Math.abs(to)));
    readStep = false;
    double t = values[frame.layout.time()];
    for (Item item : items) {
      if (item instanceof Item.Reading reading) {
        reading.latest =
            t
                + 4 * frame.resolution(t)
                + 16 * resolution
                + FUTURE_SHARE * Math.min(to - from, frame.span(t));
      }
    }
  }

  /** Tells separated products the span that they are integrated over. */
  void enterSpan(double from, double to) {
    values[variable + 1] = from;
    values[variable + 2] = to;
  }

  /** Holds what is in force just after a point, and returns how far it is, up to a limit. */
  double hold(double from, double limit) {
    double end = limit;
    values[variable] = from;
    for (Item item : items) {
      if (item instanceof Item.Reading reading && !Double.isNaN(reading.definition.slope())) {
        double slope = reading.definition.slope();
        double time = reading.evaluateArgument(values);
        double nudge =
            Math.min(
                Math.abs(slope) * resolution + 2 * Math.ulp(time),
                Math.abs(slope) * (limit - from) / 2);
        reading.stretch.seek(time + Math.copySign(nudge, slope));
        double edge = slope > 0 ? reading.stretch.upper() : reading.stretch.lower();
        double reached =
            Math.max(
                time == from && slope == 1 ? edge : from + (edge - time) / slope,
                from + resolution);
        end = reached < end ? reached : end;
      }
    }
    end = searched ? search(from, end) : end;
    for (Item item : items) {
      readStep |=
          item instanceof Item.Reading reading && reading.stretch.source() == Stretch.Source.STEP;
    }
    return end;
  }

  /** Looks for the first change at the nodes, and bisects for it. */
  private double search(double from, double to) {
    double margin = Math.min(resolution, (to - from) / 2);
    double inside = from + margin;
    values[variable] = inside;
    for (Item item : items) {
      item.follow(values);
    }
    for (int m = 0; m <= GaussRule.COUNT; m++) {
      double outside =
          Math.min(to - margin, m < GaussRule.COUNT ? from + GaussRule.NODES[m] * (to - from) : to);
      if (outside > inside && !agrees(outside)) {
        while (outside - inside > resolution / 2) {
          double middle = inside + (outside - inside) / 2;
          boolean same = agrees(middle);
          inside = same ? middle : inside;
          outside = same ? outside : middle;
        }
        return outside;
      }
      inside = Math.max(inside, outside);
    }
    return to;
  }

  private boolean agrees(double at) {
    values[variable] = at;
    for (Item item : items) {
      if (!item.agrees(values)) {
        return false;
      }
    }
    return true;
  }

  /** Fills the frame for a point. */
  void load(double at) {
    values[variable] = at;
    for (Item item : items) {
      item.load(values);
    }
  }

  /** Returns the first result at a point. */
  double evaluate(double at) {
    load(at);
    kernel.evaluate(values, results);
    return results[0];
  }

  /** Fills {@link #samples} for a panel, and returns whether all are finite. */
  boolean sample(double from, double to) {
    double check = 0;
    for (int m = 0; m < GaussRule.COUNT; m++) {
      evaluate(from + GaussRule.NODES[m] * (to - from));
      for (int j = 0; j < samples.length; j++) {
        samples[j][m] = results[j];
        check += 0 * results[j];
      }
      for (int k = 0; k < moving.length && ranges.hasSuspects(); k++) {
        double value = values[moving[k]];
        least[k] = m == 0 || value < least[k] ? value : least[k];
        most[k] = m == 0 || value > most[k] ? value : most[k];
      }
    }
    int own = Arrays.binarySearch(moving, variable);
    least[own] = from;
    most[own] = to;
    return check == 0;
  }

  /** Returns whether the formulas allow for a pulse between the samples. */
  boolean mayHide() {
    if (!ranges.hasSuspects() || ranges.resolved(this)) {
      return false;
    }
    ranges.evaluate(this);
    return true;
  }

  /** Returns how high such a pulse can be. */
  double hidden(int result) {
    return ranges.result(result).hidden();
  }

  @Override
  public void load(int slot, Range out) {
    int k = Arrays.binarySearch(moving, slot);
    if (k >= 0) {
      out.set(least[k], most[k]);
    } else {
      out.set(values[slot]);
    }
  }

  /** Returns the rounding errors of the results at a point. */
  ErrorPropagation rounding(double at) {
    if (propagation == null) {
      propagation = new ErrorPropagation(formulas);
      errors = new double[frame.layout.beforeStart(0)];
    }
    evaluate(at);
    for (int slot : kernel.reads()) {
      if (slot < errors.length) {
        errors[slot] = Math.ulp(values[slot]);
      }
    }
    for (Item item : items) {
      if (item instanceof Item.Nested nested) {
        errors[item.slot] = nested.quadrature.error();
      }
      for (int r = 0; item instanceof Item.Reading reading && r < item.count; r++) {
        errors[item.slot + r] +=
            Math.abs(reading.stretch.slope(r, reading.time())) * Math.ulp(reading.time());
      }
    }
    propagation.evaluate(values, errors);
    return propagation;
  }

  /** Returns why the last samples were not finite. */
  String fault() {
    for (Item item : items) {
      if (item instanceof Item.Reading reading
          && reading.stretch.source() == Stretch.Source.NOTHING
          && !Double.isNaN(reading.time())) {
        return "an integrand reads further back than `memory` allows";
      } else if (item instanceof Item.Reading reading && reading.time() > reading.latest) {
        return "an integrand reads the future, at " + reading.time();
      }
    }
    return "an integrand is not finite";
  }
}

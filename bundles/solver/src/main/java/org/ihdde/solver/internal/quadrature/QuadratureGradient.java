package org.ihdde.solver.internal.quadrature;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Gradient;
import org.ihdde.solver.internal.frame.RowGradient;
import org.ihdde.solver.internal.past.Past;
import org.ihdde.solver.internal.past.Stretch;
import org.ihdde.solver.spi.Kernel;
import org.jspecify.annotations.Nullable;

/**
 * Differentiates an integral by Leibniz's rule: under the integral sign, at its limits, and at each
 * point where the integrand jumps.
 */
public final class QuadratureGradient implements Panels.Visitor, Spans.Visitor {
  /** A jump that lies on a limit is looked at from this many resolutions away. */
  private static final double SHIFT = 8;

  /** Two segments of the history meet to within this share where a variable does not jump. */
  private static final double SAME_VALUE = 1e-11;

  private final Quadrature quadrature;
  private final Integrand integrand;
  private final Frame frame;
  private final Past past;
  private final boolean byConstants;
  private final Gradient limits;
  private final Gradient body;
  private final @Nullable Gradient weights;

  /** For each item, that of its argument or its function. */
  private final @Nullable Gradient[] inner;

  private final RowGradient row = new RowGradient();

  /** The slots that it is differentiated by. */
  private final BitSet columns = new BitSet();

  /** The items' slots at the end of the last smooth run, and the integrand there. */
  private final double[][] left;

  private double leftValue;
  private boolean anyLeft;

  private double[] adjoints = {};
  private @Nullable PastAdjoint history;
  private double factor;

  /** Whether the whole interval is integrated by panels, so that every jump is seen. */
  private boolean whole;

  /** Takes the derivatives that are of no interest. */
  private final double[] probe;

  QuadratureGradient(Quadrature quadrature, Frame frame, Past past, boolean byConstants) {
    this.quadrature = quadrature;
    this.frame = frame;
    this.past = past;
    this.byConstants = byConstants;
    integrand = quadrature.integrand;
    limits = differentiate(quadrature.integral.limits());
    body = differentiate(integrand.kernel);
    // The moments know nothing of the parameters, nor of jumps that move with the present.
    Spans spans = quadrature.spans;
    weights =
        byConstants || spans == null || spans.weights.searches()
            ? null
            : differentiate(spans.weights.kernel);
    inner = new Gradient[integrand.items.length];
    left = new double[inner.length][];
    for (int i = 0; i < inner.length; i++) {
      Item item = integrand.items[i];
      left[i] = new double[item.count + 1];
      if (item instanceof Item.Reading reading) {
        inner[i] = differentiate(reading.definition.argument());
      } else if (item instanceof Item.Branch branch) {
        inner[i] = differentiate(branch.definition.function());
      } else {
        columns.or(((Item.Nested) item).quadrature.gradient(byConstants).columns);
      }
    }
    for (Item item : integrand.items) {
      columns.clear(item.slot, item.slot + item.count + (item instanceof Item.Reading ? 1 : 0));
    }
    columns.clear(integrand.variable, integrand.variable + 3);
    probe = new double[inner.length > 0 ? frame.values.length : 0];
  }

  private Gradient differentiate(Kernel kernel) {
    Gradient gradient = new Gradient(kernel, byConstants);
    for (int column : gradient.columns) {
      if (column >= 0) {
        columns.set(column);
      }
    }
    return gradient;
  }

  /** Returns the slots that it is differentiated by. Do not change the set. */
  public BitSet columns() {
    return columns;
  }

  /**
   * Adds a multiple of the derivatives by the slots, with the past held.
   *
   * @param out has an entry for each slot, which is zero for those of the integrand itself
   * @param adjoint if not null, is told the same multiple of the derivatives by the past
   */
  public void add(double[] values, double multiple, double[] out, @Nullable PastAdjoint adjoint) {
    if (!quadrature.begin(values)) {
      return;
    }
    adjoints = out;
    history = adjoint;
    factor = multiple * quadrature.sign;
    anyLeft = false;
    whole = weights == null;
    if (whole) {
      rest(quadrature.heldFrom, quadrature.heldTo);
    } else {
      Objects.requireNonNull(quadrature.spans)
          .visit(values, quadrature.heldFrom, quadrature.heldTo, quadrature.panels.sizes, this);
    }
    quadrature.visitOvershoots(this);
    double failure = quadrature.panels.succeeded() ? 0 : Double.NaN;
    limits.evaluate(values);
    int lower = quadrature.sign > 0 ? 0 : 1;
    row.add(limits, lower, failure - factor * atLimit(quadrature.from, quadrature.heldFrom), out);
    row.add(limits, 1 - lower, failure + factor * atLimit(quadrature.to, quadrature.heldTo), out);
  }

  /**
   * Returns the side from which to look at a jump on a limit: from within the step in hand. At an
   * instant the sensitivities still have the past from before it.
   */
  private double shift() {
    double t = integrand.values[frame.layout.time()];
    boolean ahead = t == past.step.start && !(byConstants && past.atInstant());
    return (ahead ? SHIFT : -SHIFT) * Math.max(integrand.resolution, frame.resolution(t) / 4);
  }

  private double atLimit(double limit, double held) {
    double shift = shift();
    integrand.hold(held + shift - Math.abs(shift) / 4, held + shift + Math.abs(shift) / 4);
    return integrand.evaluate(limit);
  }

  @Override
  public void rest(double from, double to) {
    quadrature.panels.visit(from, to, whole ? shift() : 0, true, this);
  }

  @Override
  public void span(double from, double to, double[][] moments) {
    Integrand own = Objects.requireNonNull(quadrature.spans).weights;
    Gradient gradient = Objects.requireNonNull(weights);
    for (int m = 0; m < GaussRule.COUNT; m++) {
      own.load(from + GaussRule.NODES[m] * (to - from));
      gradient.evaluate(own.values);
      for (int j = 0; j < moments.length; j++) {
        row.add(gradient, j, factor * moments[j][m], adjoints);
      }
    }
    Arrays.fill(adjoints, integrand.variable, integrand.variable + 3, 0);
  }

  @Override
  public void panel(double from, double to) {
    for (int m = 0; m < GaussRule.COUNT; m++) {
      integrand.load(from + GaussRule.NODES[m] * (to - from));
      pull(body, inner.length, factor * GaussRule.WEIGHTS[m] * (to - from), adjoints, history);
    }
  }

  /**
   * Adds a multiple of a kernel's derivatives, through the first items, at the point in the frame.
   * Returns the part that belongs to the variable of integration, which is not added.
   */
  private double pull(
      Gradient gradient, int items, double multiple, double[] out, @Nullable PastAdjoint adjoint) {
    double[] values = integrand.values;
    gradient.evaluate(values);
    row.add(gradient, 0, multiple, out);
    for (int i = items - 1; i >= 0; i--) {
      Item item = integrand.items[i];
      if (item instanceof Item.Reading reading) {
        double byTime = 0;
        for (int r = 0; r < item.count; r++) {
          double weight = take(out, item.slot + r);
          byTime += weight == 0 ? 0 : weight * reading.stretch.slope(r, reading.time());
          if (adjoint != null && weight != 0) {
            adjoint.reading(reading.stretch, r, reading.time(), weight);
          }
        }
        Gradient argument = Objects.requireNonNull(inner[i]);
        argument.evaluate(values);
        row.add(argument, 0, byTime, out);
      } else {
        double weight = take(out, item.slot);
        if (item instanceof Item.Nested nested && weight != 0) {
          nested.quadrature.gradient(byConstants).add(values, weight, out, adjoint);
        }
      }
    }
    return take(out, integrand.variable);
  }

  private static double take(double[] adjoints, int slot) {
    double adjoint = adjoints[slot];
    adjoints[slot] = 0;
    return adjoint;
  }

  @Override
  public void leave(double at) {
    anyLeft = whole;
    if (whole) {
      leftValue = integrand.evaluate(at);
      for (int i = 0; i < left.length; i++) {
        Item item = integrand.items[i];
        int count = item.count + (item instanceof Item.Reading ? 1 : 0);
        System.arraycopy(integrand.values, item.slot, left[i], 0, count);
      }
    }
  }

  /** Where the integrand jumps, the integral moves with the place of the jump. */
  @Override
  public void enter(double at) {
    double drop = anyLeft ? leftValue - integrand.evaluate(at) : 0;
    double[] values = integrand.values;
    for (int i = 0; i < left.length && drop != 0; i++) {
      Item item = integrand.items[i];
      if (item instanceof Item.Reading reading) {
        boolean start = values[item.slot + item.count] != left[i][item.count];
        int jumped = start ? -1 : jumpedVariable(reading, left[i]);
        if (start || jumped >= 0) {
          double derivative = move(i, drop);
          Stretch stretch = reading.stretch;
          boolean rising = reading.time() - stretch.lower() <= stretch.upper() - reading.time();
          if (history != null) {
            history.jump(rising ? stretch.lower() : stretch.upper(), jumped, derivative);
          }
          return;
        }
      } else if (item instanceof Item.Branch branch
          && values[item.slot] != left[i][0]
          && !branch.definition.definition().kink()) {
        move(i, drop);
        return;
      }
    }
  }

  private int jumpedVariable(Item.Reading reading, double[] before) {
    for (int r = 0; r < reading.count; r++) {
      double value = integrand.values[reading.slot + r];
      double rounding =
          SHIFT
              * Math.abs(reading.stretch.slope(r, reading.time()))
              * Math.max(integrand.resolution, frame.resolution(reading.time()));
      if (Math.abs(value - before[r]) > SAME_VALUE * Math.abs(value) + rounding) {
        return reading.stretch.variables()[r];
      }
    }
    return -1;
  }

  /**
   * Adds what the place of a jump contributes, where an item's function is at a fixed level.
   * Returns the derivative by that level.
   */
  private double move(int item, double drop) {
    Gradient function = Objects.requireNonNull(inner[item]);
    double derivative = factor * drop / pull(function, item, 1, probe, null);
    pull(function, item, -derivative, adjoints, history);
    return derivative;
  }
}

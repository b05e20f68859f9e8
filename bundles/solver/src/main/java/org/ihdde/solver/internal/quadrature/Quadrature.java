package org.ihdde.solver.internal.quadrature;

import java.util.Objects;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.past.Cursor;
import org.ihdde.solver.internal.past.Past;
import org.ihdde.solver.spi.Integral;
import org.ihdde.solver.spi.Kernel;
import org.jspecify.annotations.Nullable;

/** Evaluates one integral in a run. */
public final class Quadrature {
  /** Its errors are noise to the steppers, so it gets a small share of their tolerance. */
  private static final double TOLERANCE_SHARE = 1e-3;

  /** With a fixed step the tolerance says nothing, and the method's order should show. */
  private static final double FIXED_STEP_TOLERANCE = 1e-13;

  private static final double SINGULAR_TOLERANCES = 100;

  /** A time so many resolutions inside a piece is inside it from either side. */
  private static final double MARGIN = 16;

  public final Integral integral;

  final Integrand integrand;
  final Panels panels;
  final @Nullable Spans spans;

  /** The limits in the last evaluation, the lower one first, and -1 if they were exchanged. */
  double from;

  double to;
  double sign;

  /** The limits, taken back into the pieces of the past that their delays hold. */
  double heldFrom;

  double heldTo;

  private final Frame frame;
  private final Past past;
  private final double tolerance;
  private final double[] limits;
  private final Sum sum = new Sum();
  private final @Nullable QuadratureGradient[] gradients = new QuadratureGradient[2];

  private final class Sum implements Panels.Visitor, Spans.Visitor {
    double total;

    @Override
    public void panel(double start, double end) {
      total += (end - start) * dot(GaussRule.WEIGHTS, integrand.samples[0]);
    }

    @Override
    public void span(double start, double end, double[][] sums) {
      for (int j = 0; j < sums.length; j++) {
        total += dot(sums[j], Objects.requireNonNull(spans).weights.samples[j]);
      }
    }

    @Override
    public void rest(double start, double end) {
      panels.visit(start, end, this);
    }
  }

  public Quadrature(Integral integral, Frame frame, Past past) {
    this.integral = integral;
    this.frame = frame;
    this.past = past;
    double relative = frame.settings.relativeTolerance();
    tolerance =
        frame.settings.step().isPresent()
            ? FIXED_STEP_TOLERANCE
            : Math.max(Panels.FINEST, TOLERANCE_SHARE * relative);
    integrand =
        new Integrand(integral.integrand(), integral.items(), integral.variable(), frame, past);
    panels = new Panels(integrand, tolerance, SINGULAR_TOLERANCES * relative);
    Integral.Separation separation = integral.separation();
    spans = separation == null ? null : new Spans(integral, separation, frame, past, tolerance);
    limits = Frame.results(integral.limits());
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int m = 0; m < a.length; m++) {
      sum += a[m] * b[m];
    }
    return sum;
  }

  /** Writes the integral to its slot: 0 while it is dormant, and NaN if it has no value. */
  public void evaluate(double[] values) {
    sum.total = 0;
    if (begin(values) && spans != null) {
      spans.visit(values, heldFrom, heldTo, panels.sizes, sum);
    } else {
      sum.rest(heldFrom, heldTo);
    }
    visitOvershoots(sum);
    values[integral.slot()] = panels.succeeded() ? sign * sum.total + 0.0 : Double.NaN;
  }

  /** Finds the limits, and returns whether the integral is live and they are numbers. */
  boolean begin(double[] values) {
    integral.limits().evaluate(values, limits);
    panels.reset();
    boolean dormant = limits[0] == Kernel.DORMANT;
    boolean finite = Double.isFinite(limits[1] - limits[0]);
    if (!dormant && !finite) {
      panels.fault = "a limit of an integral is not finite";
    }
    sign = limits[1] < limits[0] ? -1 : 1;
    from = dormant || !finite ? 0 : Math.min(limits[0], limits[1]);
    to = dormant || !finite ? 0 : Math.max(limits[0], limits[1]);
    integrand.begin(values, from, to);
    heldFrom = held(from);
    heldTo = held(to);
    if (heldFrom >= heldTo) {
      heldFrom = from;
      heldTo = to;
    }
    return !dormant && finite;
  }

  /**
   * Returns the nearest time within the piece that a limit's delay holds. A step may take the limit
   * beyond it, and is then cut back. It stays smooth only if the piece is continued meanwhile.
   */
  private double held(double limit) {
    for (int d = 0; d < integral.delays().size(); d++) {
      Cursor cursor = past.cursors[integral.delays().get(d)];
      double margin = MARGIN * Math.max(integrand.resolution, frame.resolution(past.step.start));
      double lower = cursor.piece.lower();
      double upper = cursor.piece.upper();
      if (Math.abs(cursor.argument() - limit) <= margin
          && upper - lower > 4 * margin
          && (limit > upper + margin || limit < lower - margin)) {
        return limit > upper ? upper - margin : lower + margin;
      }
    }
    return limit;
  }

  /** Visits what lies between the limits and their pieces, as those continue there. */
  void visitOvershoots(Panels.Visitor visitor) {
    if (heldFrom != from) {
      panels.continueFrom(heldFrom, from, heldFrom, visitor);
    }
    if (heldTo != to) {
      panels.continueFrom(heldTo, heldTo, to, visitor);
    }
  }

  /** Returns a bound on the error of the last value. */
  public double error() {
    return tolerance * panels.sizes[0] + panels.noise;
  }

  /** Returns why the last value was NaN, or null. */
  public @Nullable String fault() {
    return panels.fault;
  }

  /** Returns its derivatives, which include those by the constants if asked. */
  public QuadratureGradient gradient(boolean byConstants) {
    QuadratureGradient gradient = gradients[byConstants ? 1 : 0];
    if (gradient == null) {
      gradient = new QuadratureGradient(this, frame, past, byConstants);
      gradients[byConstants ? 1 : 0] = gradient;
    }
    return gradient;
  }
}

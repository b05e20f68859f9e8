package org.ihdde.solver.internal.bounds;

import org.ihdde.solver.spi.Operation;

/**
 * How far an argument may move within an interval for samples to show what a function does there. A
 * narrow feature can only come from an elementary function whose argument sweeps over many times
 * that function's own scale: {@code exp} in a Gaussian or a diode, {@code 1 / x} in a Lorentzian,
 * {@code sin} over many periods.
 */
public enum Resolution {
  /** For derivatives. The stages see at least a thousandth of any peak, and error control acts. */
  STAGES(1000, 3 * Math.PI, false),

  /** For switching functions, which the polynomial through nine samples must describe closely. */
  INTERPOLATION(4, Math.PI, true);

  private final double ratio;
  private final double logRatio;
  private final double angle;

  /**
   * A pole, a root or a logarithm shows from afar in a derivative, but its tip can cross a level.
   */
  private final boolean singularitiesCount;

  Resolution(double ratio, double angle, boolean singularitiesCount) {
    this.ratio = ratio;
    this.angle = angle;
    this.singularitiesCount = singularitiesCount;
    logRatio = Math.log(ratio);
  }

  /** Returns whether an operation can be unresolved at all. */
  boolean concerns(Operation operation) {
    return switch (operation) {
      case DIVIDE, POWER, SIN, COS, TAN, ATAN, ATAN2, SINH, COSH, TANH, EXP -> true;
      case LOG, LOG10, SQRT, ASIN, ACOS -> singularitiesCount;
      default -> false;
    };
  }

  /** Returns whether an operation is resolved on the ranges of its operands. */
  boolean resolves(Operation operation, Range x, Range y) {
    return switch (operation) {
      case EXP, SINH, COSH, TANH -> !(x.width() > logRatio);
      case SIN, COS -> !(x.width() > angle);
      case TAN -> !(x.width() > angle / 4);
      case ATAN -> !(x.width() > logRatio * (1 + least(x)));
      case ATAN2 -> !(Math.max(x.width(), y.width()) > logRatio * Math.max(least(x), least(y)));
      case DIVIDE -> awayFromZero(y, ratio);
      case LOG, LOG10, SQRT -> !singularitiesCount || awayFromZero(x, ratio);
      case ASIN, ACOS -> !singularitiesCount || !(x.width() > 1 - x.magnitude());
      case POWER -> resolvesPower(x, y);
      default -> true;
    };
  }

  private boolean resolvesPower(Range base, Range exponent) {
    if (!exponent.isPoint()) {
      double logarithm = Math.max(Math.log(base.upper), -Math.log(base.lower));
      return !(exponent.width() * logarithm > logRatio) && awayFromZero(base, ratio);
    }
    double n = exponent.lower;
    if (n > 0 && n <= 2 * logRatio && !singularitiesCount) {
      return true;
    }
    double limit = Math.exp(logRatio / Math.max(1, Math.abs(n)));
    return n < 0 ? awayFromZero(base, limit) : !(base.magnitude() > limit * least(base));
  }

  private boolean awayFromZero(Range x, double limit) {
    return x.hasZero() ? !singularitiesCount || x.isPoint() : !(x.magnitude() > limit * least(x));
  }

  private static double least(Range x) {
    return x.hasZero() ? 0 : Math.min(Math.abs(x.lower), Math.abs(x.upper));
  }
}

package org.ihdde.solver.internal.bounds;

import org.ihdde.solver.spi.Operation;

/** The derivatives of the elementary functions. */
final class Slopes {
  private Slopes() {}

  /** Returns the derivative at {@code x}, given the value there, and a power's exponent. */
  static double of(Operation function, double x, double exponent, double value) {
    return switch (function) {
      case POWER -> x == 0 ? exponent * Math.pow(0, exponent - 1) : exponent * value / x;
      case SIN -> Math.cos(x);
      case COS -> -Math.sin(x);
      case TAN -> 1 + value * value;
      case ASIN -> 1 / Math.sqrt(1 - x * x);
      case ACOS -> -1 / Math.sqrt(1 - x * x);
      case ATAN -> 1 / (1 + x * x);
      case SINH -> Math.cosh(x);
      case COSH -> Math.sinh(x);
      case TANH -> 1 - value * value;
      case EXP -> value;
      case LOG -> 1 / x;
      case LOG10 -> 1 / (x * Math.log(10));
      case SQRT -> 0.5 / value;
      default -> throw new IllegalArgumentException(function + " is no function of one argument");
    };
  }
}

package org.ihdde.fmu.runtime;

import java.util.List;
import org.ihdde.solver.spi.code.Functions;

/** The methods that a kernel may call. An FMU runs their translations, from a tape or from C. */
public final class TapeFunctions {
  private TapeFunctions() {}

  /** Returns the functions' names, in the order of their numbers. */
  public static List<String> names() {
    return List.of(
        "Math.abs",
        "Math.sqrt",
        "Math.exp",
        "Math.log",
        "Math.log10",
        "Math.pow",
        "Math.sin",
        "Math.cos",
        "Math.tan",
        "Math.asin",
        "Math.acos",
        "Math.atan",
        "Math.atan2",
        "Math.sinh",
        "Math.cosh",
        "Functions.tanh",
        "Math.signum",
        "Math.floor",
        "Math.ceil",
        "Math.min",
        "Math.max",
        "Math.copySign",
        "Math.ulp",
        "Math.nextUp",
        "Math.nextDown");
  }

  /** A function of one argument ignores the second. This must not allocate. */
  public static double apply(int function, double x, double y) {
    return switch (function) {
      case 0 -> Math.abs(x);
      case 1 -> Math.sqrt(x);
      case 2 -> Math.exp(x);
      case 3 -> Math.log(x);
      case 4 -> Math.log10(x);
      case 5 -> Math.pow(x, y);
      case 6 -> Math.sin(x);
      case 7 -> Math.cos(x);
      case 8 -> Math.tan(x);
      case 9 -> Math.asin(x);
      case 10 -> Math.acos(x);
      case 11 -> Math.atan(x);
      case 12 -> Math.atan2(x, y);
      case 13 -> Math.sinh(x);
      case 14 -> Math.cosh(x);
      case 15 -> Functions.tanh(x);
      case 16 -> Math.signum(x);
      case 17 -> Math.floor(x);
      case 18 -> Math.ceil(x);
      case 19 -> Math.min(x, y);
      case 20 -> Math.max(x, y);
      case 21 -> Math.copySign(x, y);
      case 22 -> Math.ulp(x);
      case 23 -> Math.nextUp(x);
      case 24 -> Math.nextDown(x);
      default -> Double.NaN;
    };
  }
}

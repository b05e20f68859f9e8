package java.lang;

/**
 * Gives what {@link Math} does. Unlike the JDK's, its last bits depend on the platform, unless the
 * result is exact.
 */
public final class StrictMath {
  private StrictMath() {}

  public static double cos(double x) {
    return Math.cos(x);
  }

  public static double exp(double x) {
    return Math.exp(x);
  }

  public static double log(double x) {
    return Math.log(x);
  }

  public static double sin(double x) {
    return Math.sin(x);
  }

  public static double sqrt(double x) {
    return Math.sqrt(x);
  }

  public static double pow(double x, double y) {
    return Math.pow(x, y);
  }
}

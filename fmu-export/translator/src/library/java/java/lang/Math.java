package java.lang;

/** Exact operations give the JDK's bits. The others are those of the platform's maths library. */
public final class Math {
  public static final double E = 0x1.5bf0a8b145769p1;
  public static final double PI = 0x1.921fb54442d18p1;

  private Math() {}

  public static double acos(double x) {
    return Libm.acos(x);
  }

  public static double asin(double x) {
    return Libm.asin(x);
  }

  public static double atan(double x) {
    return Libm.atan(x);
  }

  public static double cbrt(double x) {
    return Libm.cbrt(x);
  }

  public static double ceil(double x) {
    return Libm.ceil(x);
  }

  public static double cos(double x) {
    return Libm.cos(x);
  }

  public static double cosh(double x) {
    return Libm.cosh(x);
  }

  public static double exp(double x) {
    return Libm.exp(x);
  }

  public static double expm1(double x) {
    return Libm.expm1(x);
  }

  public static double floor(double x) {
    return Libm.floor(x);
  }

  public static double log(double x) {
    return Libm.log(x);
  }

  public static double log10(double x) {
    return Libm.log10(x);
  }

  public static double log1p(double x) {
    return Libm.log1p(x);
  }

  public static double rint(double x) {
    return Libm.rint(x);
  }

  public static double sin(double x) {
    return Libm.sin(x);
  }

  public static double sinh(double x) {
    return Libm.sinh(x);
  }

  public static double sqrt(double x) {
    return Libm.sqrt(x);
  }

  public static double tan(double x) {
    return Libm.tan(x);
  }

  public static double tanh(double x) {
    return Libm.tanh(x);
  }

  public static double atan2(double y, double x) {
    return Libm.atan2(y, x);
  }

  public static double hypot(double x, double y) {
    return Libm.hypot(x, y);
  }

  public static double IEEEremainder(double x, double y) {
    return Libm.remainder(x, y);
  }

  public static double fma(double x, double y, double z) {
    return Libm.fma(x, y, z);
  }

  public static double scalb(double x, int power) {
    return Libm.ldexp(x, power);
  }

  public static double copySign(double size, double sign) {
    return Libm.copysign(size, sign);
  }

  /** C gives 1 where the base has size 1 and the exponent is not finite. */
  public static double pow(double x, double y) {
    if (y == 2) {
      return x * x;
    }
    return abs(x) == 1 && !Double.isFinite(y) ? Double.NaN : Libm.pow(x, y);
  }

  public static double toRadians(double degrees) {
    return degrees * (PI / 180);
  }

  public static double toDegrees(double radians) {
    return radians * (180 / PI);
  }

  public static double abs(double x) {
    return Libm.fabs(x);
  }

  public static float abs(float x) {
    return (float) Libm.fabs(x);
  }

  public static int abs(int x) {
    return x < 0 ? -x : x;
  }

  public static long abs(long x) {
    return x < 0 ? -x : x;
  }

  public static double signum(double x) {
    return x > 0 ? 1 : x < 0 ? -1 : x;
  }

  public static double max(double a, double b) {
    // Of two equal numbers only zeros differ, and their sum is -0.0 only if both are.
    return a > b ? a : a < b ? b : a == b && a != 0 ? a : a + b;
  }

  public static double min(double a, double b) {
    return a < b ? a : a > b ? b : a == b && a != 0 ? a : -(-a - b);
  }

  public static float max(float a, float b) {
    return (float) max((double) a, (double) b);
  }

  public static float min(float a, float b) {
    return (float) min((double) a, (double) b);
  }

  public static int max(int a, int b) {
    return a > b ? a : b;
  }

  public static int min(int a, int b) {
    return a < b ? a : b;
  }

  public static long max(long a, long b) {
    return a > b ? a : b;
  }

  public static long min(long a, long b) {
    return a < b ? a : b;
  }

  public static long round(double x) {
    double below = floor(x);
    return (long) (x - below >= 0.5 ? below + 1 : below);
  }

  public static int round(float x) {
    return (int) (double) round((double) x);
  }

  public static int getExponent(double x) {
    return (int) (Double.doubleToRawLongBits(x) >> 52 & 0x7ff) - 1023;
  }

  public static double ulp(double x) {
    if (!Double.isFinite(x)) {
      return abs(x);
    }
    double power = Double.longBitsToDouble(Double.doubleToRawLongBits(x) & 0x7ffL << 52);
    return power == 0 ? Double.MIN_VALUE : power * 0x1p-52;
  }

  public static double nextUp(double x) {
    if (!(x < Double.POSITIVE_INFINITY)) {
      return x;
    }
    return x == 0
        ? Double.MIN_VALUE
        : Double.longBitsToDouble(Double.doubleToRawLongBits(x) + (x > 0 ? 1 : -1));
  }

  public static double nextDown(double x) {
    return -nextUp(-x);
  }

  public static double nextAfter(double x, double towards) {
    return x < towards
        ? nextUp(x)
        : x > towards ? nextDown(x) : x == towards ? towards : x + towards;
  }

  public static int floorDiv(int a, int b) {
    return (int) floorDiv((long) a, (long) b);
  }

  public static long floorDiv(long a, int b) {
    return floorDiv(a, (long) b);
  }

  public static long floorDiv(long a, long b) {
    return a / b - (a % b != 0 && (a < 0) != (b < 0) ? 1 : 0);
  }

  public static int floorMod(int a, int b) {
    return a - floorDiv(a, b) * b;
  }

  public static int floorMod(long a, int b) {
    return (int) floorMod(a, (long) b);
  }

  public static long floorMod(long a, long b) {
    return a - floorDiv(a, b) * b;
  }

  public static int toIntExact(long x) {
    return (int) exact(x, x == (int) x);
  }

  public static int addExact(int a, int b) {
    return toIntExact((long) a + b);
  }

  public static int subtractExact(int a, int b) {
    return toIntExact((long) a - b);
  }

  public static int multiplyExact(int a, int b) {
    return toIntExact((long) a * b);
  }

  public static int incrementExact(int x) {
    return addExact(x, 1);
  }

  public static int decrementExact(int x) {
    return addExact(x, -1);
  }

  public static int negateExact(int x) {
    return subtractExact(0, x);
  }

  public static long addExact(long a, long b) {
    return exact(a + b, (a + b < a) == (b < 0));
  }

  public static long subtractExact(long a, long b) {
    return exact(a - b, (a - b > a) == (b < 0));
  }

  public static long multiplyExact(long a, int b) {
    return multiplyExact(a, (long) b);
  }

  public static long multiplyExact(long a, long b) {
    return exact(a * b, multiplyHigh(a, b) == (a * b) >> 63);
  }

  public static long multiplyHigh(long a, long b) {
    long half = 0xffffffffL;
    long middle = (a >> 32) * (b & half) + (((a & half) * (b & half)) >>> 32);
    return (a >> 32) * (b >> 32)
        + (middle >> 32)
        + (((a & half) * (b >> 32) + (middle & half)) >> 32);
  }

  private static long exact(long result, boolean fits) {
    if (!fits) {
      throw new ArithmeticException("overflow");
    }
    return result;
  }
}

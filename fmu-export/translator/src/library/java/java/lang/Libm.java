package java.lang;

/** The functions of C's maths library. */
final class Libm {
  private Libm() {}

  static native double acos(double x);

  static native double asin(double x);

  static native double atan(double x);

  static native double cbrt(double x);

  static native double ceil(double x);

  static native double cos(double x);

  static native double cosh(double x);

  static native double exp(double x);

  static native double expm1(double x);

  static native double fabs(double x);

  static native double floor(double x);

  static native double log(double x);

  static native double log10(double x);

  static native double log1p(double x);

  static native double rint(double x);

  static native double sin(double x);

  static native double sinh(double x);

  static native double sqrt(double x);

  static native double tan(double x);

  static native double tanh(double x);

  static native double atan2(double x, double y);

  static native double copysign(double x, double y);

  static native double hypot(double x, double y);

  static native double pow(double x, double y);

  static native double remainder(double x, double y);

  static native double fma(double x, double y, double z);

  static native double ldexp(double x, int power);
}

/*
 * Preloaded into a master, this appends each call of a maths function that may round in its own way
 * to the file CALLS: the name in eight bytes, two arguments and the result.
 */
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static double record(const char *name, double x, double y, double result) {
  static FILE *calls;
  char padded[8] = "";
  if (!calls) calls = fopen(getenv("CALLS"), "ab");
  memcpy(padded, name, strlen(name));
  fwrite(padded, 1, sizeof padded, calls);
  fwrite((double[]){x, y, result}, sizeof(double), 3, calls);
  return result;
}

#define RECORDED(name, parameters, y, arguments)                   \
  double name parameters {                                         \
    static double(*real) parameters;                               \
    if (!real) real = dlsym(dlopen("libm.so.6", RTLD_NOW), #name); \
    return record(#name, x, y, real arguments);                    \
  }
#define UNARY(name) RECORDED(name, (double x), 0, (x))
#define BINARY(name) RECORDED(name, (double x, double y), y, (x, y))

UNARY(acos)
UNARY(asin)
UNARY(atan)
UNARY(cbrt)
UNARY(cos)
UNARY(cosh)
UNARY(exp)
UNARY(expm1)
UNARY(log)
UNARY(log10)
UNARY(log1p)
UNARY(sin)
UNARY(sinh)
UNARY(tan)
UNARY(tanh)
BINARY(atan2)
BINARY(hypot)
BINARY(pow)

void sincos(double x, double *sine, double *cosine) {
  *sine = sin(x);
  *cosine = cos(x);
}

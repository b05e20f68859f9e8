/* The four benchmark models, as deSolve's dede calls them. */
#include <R.h>
#include <R_ext/Rdynload.h>
#include <math.h>

static void (*lagvalue)(double, int *, int, double *);

void init(void (*parameters)(int *, double *)) {
  (void)parameters;
  lagvalue = (void (*)(double, int *, int, double *))R_GetCCallable("deSolve", "lagvalue");
}

static double past(int state, double t, double start, double before) {
  double value = before;
  if (t > start) lagvalue(t, &state, 1, &value);
  return value;
}

#define MODEL(name) void name(int *n, double *t, double *y, double *dy, double *out, int *ip)

MODEL(mackey_glass_long) {
  double z = past(0, *t - 14, 0, 0.5), z2 = z * z, z4 = z2 * z2;
  dy[0] = 0.2 * z / (1 + z4 * z4 * z2) - 0.1 * y[0];
}

MODEL(logarithmic_lag) { dy[0] = y[0] * past(0, log(y[0]), 1, 1) / *t; }

MODEL(robertson) {
  double slow = 0.04 * y[0] - 100 * past(1, *t - 0.01, 0, 0) * y[2], fast = 3e5 * y[1] * y[1];
  dy[0] = -slow;
  dy[1] = slow - fast;
  dy[2] = fast;
}

MODEL(oregonator) {
  double first = 1.34 * 0.06 * y[1];
  double rest = 8e3 * 0.06 * y[0] - 1.6e9 * y[0] * past(1, *t - 0.15, 0, 1e-5);
  dy[0] = first + rest - 2 * 4e7 * y[0] * y[0];
  dy[1] = -first + rest;
}

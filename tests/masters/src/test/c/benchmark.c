/*
 * Times an FMU for FMI 2 from C. Its arguments: the library, the resources' URI, the GUID, and then
 * either "calls" and an input's reference, or "run" and the start and stop times.
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "fmu.h"

enum { MILLION = 1000000, BLOCK = 100000, SAVES = 200000, STEPS = 500, PATIENCE = 4 };

static double seconds(clockid_t clock) {
  struct timespec now;
  clock_gettime(clock, &now);
  return now.tv_sec + 1e-9 * now.tv_nsec;
}

static double busy(void) { return seconds(CLOCK_THREAD_CPUTIME_ID); }

static void require(int status) {
  if (status != 0) exit(1);
}

static Fmu start(const Unpacked *unpacked) {
  Fmu fmu = fmu_open(unpacked, 0);
  require(!fmu.instance || fmu_enter_initialization(&fmu, NAN, 0, NAN) ||
          fmu_call(&fmu, "ExitInitializationMode"));
  return fmu;
}

static void time_start(const Unpacked *unpacked, const char *label) {
  double began = seconds(CLOCK_MONOTONIC), used = seconds(CLOCK_PROCESS_CPUTIME_ID);
  Fmu fmu = start(unpacked);
  Outcome outcome;
  require(fmu_step(&fmu, 0, 0.1, &outcome));
  printf("%s instance, through its first step: %.1f ms (%.1f ms of CPU), %.1f MB\n", label,
         1e3 * (seconds(CLOCK_MONOTONIC) - began), 1e3 * (seconds(CLOCK_PROCESS_CPUTIME_ID) - used),
         kilobytes("VmRSS") / 1024.0);
  fmu_close(&fmu);
}

static void time_short_steps(const Unpacked *unpacked, unsigned input) {
  Fmu fmu = start(unpacked);
  Outcome outcome;
  double value, size = 1e-6;
  require(fmu_set(&fmu, input, 1.5) || fmu_step(&fmu, 0, 3, &outcome));
  for (int round = 0; round < 4; round++) {
    bool reading = round >= 2;
    double began = busy();
    for (int k = 0; k < MILLION; k++) {
      require(fmu_step(&fmu, outcome.time, size, &outcome));
      if (reading) require(fmu_get(&fmu, 1, &value));
    }
    if (round % 2 == 0) continue; /* it was a warm-up */
    printf("a step within the solver's%s: %.0f ns\n", reading ? ", and a read" : "",
           1e9 * (busy() - began) / MILLION);
  }
  fmu_close(&fmu);
}

static void time_saves(const Fmu *fmu, int steps) {
  void *state = NULL;
  double began = 0;
  for (int k = -SAVES; k < SAVES; k++) {
    if (k == 0) began = busy();
    require(fmu_save(fmu, &state));
  }
  printf("saving the state after %d steps: %.0f ns\n", steps, 1e9 * (busy() - began) / SAVES);
}

static void time_new_inputs(const Unpacked *unpacked, unsigned input) {
  Fmu fmu = start(unpacked);
  Outcome outcome;
  double value, size = 0.01, began = busy();
  for (int k = 0; k < MILLION; k++) {
    require(fmu_set(&fmu, input, 1 + 0.5 * sin(k * size)) ||
            fmu_step(&fmu, k * size, size, &outcome) || fmu_get(&fmu, 1, &value));
    if (k + 1 == 1000) time_saves(&fmu, k + 1), began = busy();
    if ((k + 1) % BLOCK != 0) continue;
    printf("steps with a new input each, up to %7d: %.2f us each, %.1f MB\n", k + 1,
           1e6 * (busy() - began) / BLOCK, kilobytes("VmRSS") / 1024.0);
    began = busy();
  }
  time_saves(&fmu, MILLION);
  fmu_close(&fmu);
}

/* Prints the least time of whole runs, from initialization on, with a value read at each step. */
static void time_runs(const Unpacked *unpacked, double from, double to) {
  Fmu fmu = fmu_open(unpacked, 0);
  Outcome outcome;
  double value, size = (to - from) / STEPS, least = INFINITY;
  for (double end = busy() + PATIENCE; busy() < end;) {
    double began = busy();
    require(!fmu.instance || fmu_enter_initialization(&fmu, NAN, from, to) ||
            fmu_call(&fmu, "ExitInitializationMode"));
    for (int k = 0; k < STEPS; k++) {
      require(fmu_step(&fmu, from + k * size, size, &outcome) || fmu_get(&fmu, 1, &value));
    }
    least = fmin(least, busy() - began);
    require(fmu_call(&fmu, "Reset"));
  }
  printf("%.3f\n", 1e3 * least);
  fmu_close(&fmu);
}

int main(int count, char **arguments) {
  if (count < 6) return 2;
  Unpacked unpacked = {2, arguments[1], arguments[2], arguments[3]};
  if (strcmp(arguments[4], "run") == 0 && count == 7) {
    time_runs(&unpacked, atof(arguments[5]), atof(arguments[6]));
    return 0;
  }
  unsigned input = (unsigned)atoi(arguments[5]);
  time_start(&unpacked, "first");
  time_start(&unpacked, "second");
  time_short_steps(&unpacked, input);
  time_new_inputs(&unpacked, input);
  return 0;
}

/* Calls an FMU of either version of FMI, as a master written in C does. */
#ifndef FMU_H
#define FMU_H

#include <stdbool.h>
#include <stddef.h>

enum { EVENT_MODE = 1, EARLY_RETURN = 2, LOGGING = 4, UPDATES = 8 };

/* The intermediate update of an instance that is opened with UPDATES. */
extern void (*fmu_update)(void *, double, bool, bool, bool, bool, bool *, double *);

/* An unpacked FMU. The resources are a URI in FMI 2, and a path in FMI 3. */
typedef struct {
  int version;
  const char *library;
  const char *resources;
  const char *token;
} Unpacked;

typedef struct {
  int version;
  void *library;
  void *instance;
  /* Looked up once, since they are timed. */
  void *do_step, *get_real, *set_real, *get_state;
} Fmu;

typedef struct {
  bool event, stopped, early;
  double time;
} Outcome;

/* The instance is null on failure. Messages go to standard output, after the word "log". */
Fmu fmu_open(const Unpacked *unpacked, int flags);
void fmu_close(Fmu *fmu);

/* Returns a function by its names in the two versions, without their prefixes. */
void *fmu_function(const Fmu *fmu, const char *name2, const char *name3);

/* Calls a function that takes only the instance. */
int fmu_call(const Fmu *fmu, const char *name);

/* NaN stands for no tolerance, or no stop time. */
int fmu_enter_initialization(const Fmu *fmu, double tolerance, double start, double stop);
int fmu_step(const Fmu *fmu, double time, double size, Outcome *outcome);
int fmu_get(const Fmu *fmu, unsigned reference, double *value);
int fmu_set(const Fmu *fmu, unsigned reference, double value);
int fmu_save(const Fmu *fmu, void **state);

/* Returns the memory that the process holds (VmRSS) or has mapped (VmSize), on Linux. */
long kilobytes(const char *kind);

#endif

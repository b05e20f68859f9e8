#include "fmu.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#ifdef _WIN32
#include <windows.h>

static void *load(const char *path) {
  wchar_t wide[4096];
  return MultiByteToWideChar(CP_UTF8, 0, path, -1, wide, 4096) ? LoadLibraryW(wide) : NULL;
}

#define dlsym(library, name) (void *)GetProcAddress(library, name)
#define dlclose FreeLibrary
#define dlerror() "cannot load the library"
#else
#include <dlfcn.h>
#define load(path) dlopen(path, RTLD_NOW)
#endif

static void log2_message(void *environment, const char *name, int status, const char *category,
                         const char *format, ...) {
  char message[8192];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(message, sizeof message, format, arguments);
  va_end(arguments);
  printf("log %d %s %s\n", status, category, message);
}

static void log3_message(void *environment, int status, const char *category, const char *message) {
  printf("log %d %s %s\n", status, category, message);
}

void (*fmu_update)(void *, double, bool, bool, bool, bool, bool *, double *);

void *fmu_function(const Fmu *fmu, const char *name2, const char *name3) {
  char name[256];
  snprintf(name, sizeof name, "fmi%d%s", fmu->version, fmu->version == 2 ? name2 : name3);
  return dlsym(fmu->library, name);
}

Fmu fmu_open(const Unpacked *unpacked, int flags) {
  Fmu fmu = {.version = unpacked->version, .library = load(unpacked->library)};
  if (!fmu.library) {
    printf("log 3 dlopen %s\n", dlerror());
    return fmu;
  }
  fmu.do_step = fmu_function(&fmu, "DoStep", "DoStep");
  fmu.get_real = fmu_function(&fmu, "GetReal", "GetFloat64");
  fmu.set_real = fmu_function(&fmu, "SetReal", "SetFloat64");
  fmu.get_state = fmu_function(&fmu, "GetFMUstate", "GetFMUState");
  void *instantiate = fmu_function(&fmu, "Instantiate", "InstantiateCoSimulation");
  if (fmu.version == 2) {
    void *callbacks[5] = {log2_message};
    void *(*call)(const char *, int, const char *, const char *, void *, int, int) = instantiate;
    fmu.instance =
        call("test", 1, unpacked->token, unpacked->resources, callbacks, 0, flags & LOGGING);
  } else {
    void *(*call)(const char *, const char *, const char *, bool, bool, bool, bool, void *, size_t,
                  void *, void *, void *) = instantiate;
    fmu.instance = call("test", unpacked->token, unpacked->resources, false, flags & LOGGING,
                        flags & EVENT_MODE, flags & EARLY_RETURN, NULL, 0, NULL, log3_message,
                        flags & UPDATES ? fmu_update : NULL);
  }
  return fmu;
}

void fmu_close(Fmu *fmu) {
  if (!fmu->library) return;
  void (*free_instance)(void *) = fmu_function(fmu, "FreeInstance", "FreeInstance");
  free_instance(fmu->instance);
  dlclose(fmu->library);
  *fmu = (Fmu){0};
}

int fmu_call(const Fmu *fmu, const char *name) {
  int (*call)(void *) = fmu_function(fmu, name, name);
  return call(fmu->instance);
}

int fmu_enter_initialization(const Fmu *fmu, double tolerance, double start, double stop) {
  int (*set_up)(void *, int, double, double, int, double) =
      fmu_function(fmu, "SetupExperiment", "EnterInitializationMode");
  int status = set_up(fmu->instance, !isnan(tolerance), tolerance, start, !isnan(stop), stop);
  if (fmu->version == 3 || status > 1) return status;
  int entered = fmu_call(fmu, "EnterInitializationMode");
  return entered > status ? entered : status;
}

int fmu_step(const Fmu *fmu, double time, double size, Outcome *outcome) {
  *outcome = (Outcome){.time = time + size};
  if (fmu->version == 3) {
    int (*call)(void *, double, double, bool, bool *, bool *, bool *, double *) = fmu->do_step;
    return call(fmu->instance, time, size, false, &outcome->event, &outcome->stopped,
                &outcome->early, &outcome->time);
  }
  int (*call)(void *, double, double, int) = fmu->do_step;
  int status = call(fmu->instance, time, size, 0);
  if (status == 2) {
    int (*real_status)(void *, int, double *) = fmu_function(fmu, "GetRealStatus", "");
    int (*boolean_status)(void *, int, int *) = fmu_function(fmu, "GetBooleanStatus", "");
    int terminated = 0;
    real_status(fmu->instance, 2, &outcome->time);
    boolean_status(fmu->instance, 3, &terminated);
    outcome->stopped = terminated;
  }
  return status;
}

/* FMI 2 ignores the last argument of these two. */
int fmu_get(const Fmu *fmu, unsigned reference, double *value) {
  int (*call)(void *, unsigned *, size_t, double *, size_t) = fmu->get_real;
  return call(fmu->instance, &reference, 1, value, 1);
}

int fmu_set(const Fmu *fmu, unsigned reference, double value) {
  int (*call)(void *, unsigned *, size_t, double *, size_t) = fmu->set_real;
  return call(fmu->instance, &reference, 1, &value, 1);
}

int fmu_save(const Fmu *fmu, void **state) {
  int (*call)(void *, void **) = fmu->get_state;
  return call(fmu->instance, state);
}

long kilobytes(const char *kind) {
  long size = 0;
  char line[256];
  FILE *status = fopen("/proc/self/status", "r");
  while (status && fgets(line, sizeof line, status)) {
    if (strncmp(line, kind, strlen(kind)) == 0) sscanf(line + strlen(kind), ": %ld", &size);
  }
  if (status) fclose(status);
  return size;
}

/* What joins the engine and a model. */
#ifndef IHDDE_MODEL_H
#define IHDDE_MODEL_H

#include <stddef.h>

/* To link several FMUs into one program, give each a prefix for all its external names. */
#define PASTE(prefix, name) prefix##name
#define PREFIXED(prefix, name) PASTE(prefix, name)
#if defined(FMI2_FUNCTION_PREFIX)
#define NAMED(name) PREFIXED(FMI2_FUNCTION_PREFIX, name)
#elif defined(FMI3_FUNCTION_PREFIX)
#define NAMED(name) PREFIXED(FMI3_FUNCTION_PREFIX, name)
#else
#define NAMED(name) name
#endif

#if defined(_WIN32)
#define EXPORTED __declspec(dllexport)
#define HIDDEN
#elif defined(__GNUC__)
#define EXPORTED __attribute__((visibility("default")))
#define HIDDEN __attribute__((visibility("hidden")))
#else
#define EXPORTED
#define HIDDEN
#endif

/* Applies one of the TapeFunctions. */
typedef double (*Function)(int number, double x, double y);

typedef void (*Kernel)(Function apply, const double *frame, double *results, double *partials);

/* A model that is built into the library: its model.bin, and a function for each of its tapes. */
typedef struct {
  const unsigned char *bytes;
  size_t size;
  const Kernel *kernels;
} Model;

extern HIDDEN const Model NAMED(ihdde_model);

#endif

/* The one JVM of the process, which all FMUs share. */
#ifndef IHDDE_HOST_H
#define IHDDE_HOST_H

#include <jni.h>

#include "text.h"

/*
 * FMUs of different releases meet in one process and call each other through this table. A change
 * to it or to Text needs a new number in the name of its symbol and in that of the library.
 */
typedef struct {
  /* Starts the JVM if need be, and returns the class Bridge of the engine in a resources folder. */
  jclass (*engine)(const char *resources, Text *error);

  /* Attaches the calling thread if need be. */
  JNIEnv *(*environment)(const char **error);
} Host;

/* Returns the same table in every copy of this library. */
const Host *host_shared(void);

#endif

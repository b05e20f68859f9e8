/* An instance of the FMU, for both versions of FMI. Its logic is in Java, behind the class Bridge.
 */
#ifndef IHDDE_INSTANCE_H
#define IHDDE_INSTANCE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "host.h"
#include "log.h"
#include "system.h"

/* The methods of Bridge. */
typedef enum {
  OPEN,
  CLOSE,
  SET_UP,
  ENTER_INITIALIZATION,
  EXIT_INITIALIZATION,
  ENTER_EVENT_MODE,
  UPDATE_DISCRETE_STATES,
  ENTER_STEP_MODE,
  DO_STEP,
  REPORT,
  TERMINATE,
  RESET,
  GET,
  SET,
  SET_DERIVATIVES,
  SAVE,
  RESTORE,
  FORGET,
  MEASURE,
  SERIALIZE,
  DESERIALIZE,
  FAIL,
  NEXT_MESSAGE,
  METHOD_COUNT
} Method;

/* As the enum ValueType. OTHER is any type of which the FMU has no variables. */
typedef enum { TYPE_REAL, TYPE_INTEGER, TYPE_BOOLEAN, TYPE_OTHER } ValueType;

/* The bits of Exchange.number after DO_STEP, UPDATE_DISCRETE_STATES and REPORT. */
enum { OUTCOME_EVENT = 1, OUTCOME_STOPPED = 2, OUTCOME_EARLY = 4 };

enum { EXCHANGE_CAPACITY = 256 };

/* Memory that both sides read and write, laid out as in the class Exchange. */
typedef struct {
  int32_t messages;
  int32_t message_status;
  int64_t number;
  double time;
  double values[EXCHANGE_CAPACITY];
  uint32_t references[EXCHANGE_CAPACITY];
  int32_t orders[EXCHANGE_CAPACITY];
} Exchange;

typedef struct {
  Exchange exchange;
  Log log;
  const Host *host;
  jobject bridge;
  jmethodID methods[METHOD_COUNT];
  char name[];
} Instance;

typedef struct {
  int version;
  const char *token;
  const char *resources;
  bool event_mode;
  bool early_return;
} Request;

/* All functions take the name of the FMI function for their messages, and accept a null instance.
 */

Instance *instance_new(const Log *log, const char *function, Request request);
void instance_free(Instance *instance, const char *function);

/* Calls a method, logs its messages, and returns the worst status among them. */
Status instance_call(Instance *instance, const char *function, Method method, ...);

/* Logs an error that leaves the run as it is. */
Status instance_refuse(Instance *instance, const char *function, const char *reason);

/* The width is the size of one value in bytes, since the two versions have different Booleans. */
Status instance_get(Instance *instance, const char *function, ValueType type, size_t width,
                    const uint32_t references[], size_t count, void *values);
Status instance_set(Instance *instance, const char *function, ValueType type,
                    const uint32_t references[], size_t count, const void *values);
Status instance_set_derivatives(Instance *instance, const char *function,
                                const uint32_t references[], size_t count, const int orders[],
                                const double values[]);

/* A state is a number that Java looks up, so a stale one is an error and not a wild pointer. */
Status instance_save(Instance *instance, const char *function, void **state);
Status instance_restore(Instance *instance, const char *function, void *state);
Status instance_forget(Instance *instance, const char *function, void **state);
Status instance_measure(Instance *instance, const char *function, void *state, size_t *size);
Status instance_serialize(Instance *instance, const char *function, void *state, void *bytes,
                          size_t size);
Status instance_deserialize(Instance *instance, const char *function, const void *bytes,
                            size_t size, void **state);

#define NULL_ARGUMENT "an argument is a null pointer"
#define CO_SIMULATION_ONLY "this FMU is for co-simulation only"

/* Defines a function that the standard requires to be present. It ignores its further arguments. */
#define UNSUPPORTED(function, reason)                   \
  EXPORTED Status function(Instance *instance) {        \
    return instance_refuse(instance, __func__, reason); \
  }

#endif

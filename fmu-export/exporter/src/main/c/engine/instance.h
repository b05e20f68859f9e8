/* An instance of the FMU, for both versions of FMI. Its logic is behind the class Bridge. */
#ifndef IHDDE_INSTANCE_H
#define IHDDE_INSTANCE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "log.h"
#include "machine.h"
#include "model.h"

/* As the enum Call. */
typedef enum {
  OPEN,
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
  GET_DERIVATIVES,
  SEED,
  GET_CHANGES,
  SAVE,
  RESTORE,
  FORGET,
  MEASURE,
  SERIALIZE,
  DESERIALIZE,
  NEXT_MESSAGE
} Call;

typedef struct {
  double a, b, c, d, e;
} Arguments;

#define NO_ARGUMENTS ((Arguments){.a = 0})

/* As the enum ValueType. OTHER is any type of which the FMU has no variables. */
typedef enum { TYPE_REAL, TYPE_INTEGER, TYPE_BOOLEAN, TYPE_OTHER } ValueType;

/* The bits of Exchange.number after DO_STEP, UPDATE_DISCRETE_STATES and REPORT. */
enum { OUTCOME_EVENT = 1, OUTCOME_STOPPED = 2, OUTCOME_EARLY = 4 };

enum { EXCHANGE_CAPACITY = 256 };

typedef struct {
  const void *bytes;
  size_t size;
} Block;

/* What both sides read and write. */
typedef struct {
  int32_t messages;
  int32_t message_status;
  int64_t number;
  double time;
  Block inputs[2];
  void *output;
  size_t room;
  double values[EXCHANGE_CAPACITY];
  uint32_t references[EXCHANGE_CAPACITY];
  int32_t orders[EXCHANGE_CAPACITY];
} Exchange;

/* fmi3IntermediateUpdateCallback. */
typedef void (*Update)(void *environment, double time, bool set_requested, bool get_allowed,
                       bool step_finished, bool can_return_early, bool *return_early,
                       double *return_time);

typedef struct {
  Exchange exchange; /* comes first, since the machine's host points to both */
  Log log;
  Machine *machine;
  Ref *roots; /* where a call puts its own: above those of the step, in an intermediate update */
  Update update;
  bool early_return;
  char name[];
} Instance;

typedef struct {
  int version;
  const char *token;
  const char *resources;
  bool event_mode;
  bool early_return;
  Update update;
} Request;

/* All functions take the name of the FMI function for their messages, and accept a null instance.
 */

static Instance *instance_new(const Log *log, const char *function, Request request);
static void instance_free(Instance *instance);

/* Makes a call, logs its messages, and returns the worst status among them. */
static Status instance_call(Instance *instance, const char *function, Call call, Arguments given);

/* Logs an error that leaves the run as it is. */
static Status instance_refuse(Instance *instance, const char *function, const char *reason);

/* The width is the size of one value in bytes, since the two versions have different Booleans. */
static Status instance_get(Instance *instance, const char *function, ValueType type, size_t width,
                           const uint32_t references[], size_t count, void *values);
static Status instance_set(Instance *instance, const char *function, ValueType type, size_t width,
                           const uint32_t references[], size_t count, const void *values);
static Status instance_set_derivatives(Instance *instance, const char *function,
                                       const uint32_t references[], size_t count,
                                       const int orders[], const double values[]);
static Status instance_get_derivatives(Instance *instance, const char *function,
                                       const uint32_t references[], size_t count,
                                       const int orders[], double values[]);
static Status instance_get_changes(Instance *instance, const char *function,
                                   const uint32_t unknowns[], size_t unknown_count,
                                   const uint32_t knowns[], size_t known_count,
                                   const double seeds[], double changes[]);

/* A state is a pointer into its instance's heap; see the class StateStore. */
static Status instance_save(Instance *instance, const char *function, void **state);
static Status instance_restore(Instance *instance, const char *function, void *state);
static Status instance_forget(Instance *instance, const char *function, void **state);
static Status instance_measure(Instance *instance, const char *function, void *state, size_t *size);
static Status instance_serialize(Instance *instance, const char *function, void *state, void *bytes,
                                 size_t size);
static Status instance_deserialize(Instance *instance, const char *function, const void *bytes,
                                   size_t size, void **state);

#define NULL_ARGUMENT "an argument is a null pointer"
#define CO_SIMULATION_ONLY "this FMU is for co-simulation only"

/* Defines a function that the standard requires to be present. It ignores its further arguments. */
#define UNSUPPORTED(function, reason)                    \
  EXPORTED Status NAMED(function)(Instance * instance) { \
    return instance_refuse(instance, __func__, reason);  \
  }

#endif

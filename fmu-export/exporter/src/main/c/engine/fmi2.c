/* The functions of FMI 2.0 for co-simulation. An fmi2Boolean is an int. */
#include "instance.h"

typedef struct {
  Logger2 logger;
  void *(*allocate)(size_t, size_t);
  void (*release)(void *);
  void (*step_finished)(void *, Status);
  void *environment;
} Callbacks;

typedef enum { MODEL_EXCHANGE, CO_SIMULATION } Interface;
typedef enum { DO_STEP_STATUS, PENDING_STATUS, LAST_SUCCESSFUL_TIME, TERMINATED } StatusKind;

EXPORTED const char *NAMED(fmi2GetTypesPlatform)(void) { return "default"; }

EXPORTED const char *NAMED(fmi2GetVersion)(void) { return "2.0"; }

EXPORTED Status NAMED(fmi2SetDebugLogging)(Instance *c, int on, size_t count,
                                           const char *const names[]) {
  return c ? log_choose(&c->log, __func__, on, count, names) : STATUS_ERROR;
}

/* Some masters put a path into the URI without encoding it, percent signs and all. */
static Text resources_at(const char *uri) {
  Text plain = text_of_uri(uri, false);
  Text decoded = text_of_uri(uri, true);
  return file_exists(text_of("%s/model.bin", decoded.chars).chars) ? decoded : plain;
}

EXPORTED Instance *NAMED(fmi2Instantiate)(const char *name, Interface kind, const char *guid,
                                          const char *location, const Callbacks *callbacks,
                                          int visible, int logging) {
  Log log = log_new(callbacks ? callbacks->logger : NULL, NULL,
                    callbacks ? callbacks->environment : NULL, name, logging);
  if (kind != CO_SIMULATION) {
    log_message(&log, STATUS_ERROR, __func__, CO_SIMULATION_ONLY);
    return NULL;
  }
  Text resources = resources_at(location ? location : "");
  return instance_new(&log, __func__, (Request){2, guid, resources.chars, false, false, NULL});
}

EXPORTED void NAMED(fmi2FreeInstance)(Instance *c) { instance_free(c); }

EXPORTED Status NAMED(fmi2SetupExperiment)(Instance *c, int has_tolerance, double tolerance,
                                           double start, int has_stop, double stop) {
  return instance_call(c, __func__, SET_UP,
                       (Arguments){has_tolerance, tolerance, start, has_stop, stop});
}

EXPORTED Status NAMED(fmi2EnterInitializationMode)(Instance *c) {
  return instance_call(c, __func__, ENTER_INITIALIZATION, NO_ARGUMENTS);
}

EXPORTED Status NAMED(fmi2ExitInitializationMode)(Instance *c) {
  return instance_call(c, __func__, EXIT_INITIALIZATION, NO_ARGUMENTS);
}

EXPORTED Status NAMED(fmi2Terminate)(Instance *c) {
  return instance_call(c, __func__, TERMINATE, NO_ARGUMENTS);
}

EXPORTED Status NAMED(fmi2Reset)(Instance *c) {
  return instance_call(c, __func__, RESET, NO_ARGUMENTS);
}

#define ACCESSORS(Name, type, Value)                                                            \
  EXPORTED Status NAMED(fmi2Get##Name)(Instance * c, const uint32_t references[], size_t count, \
                                       Value values[]) {                                        \
    return instance_get(c, __func__, type, sizeof(Value), references, count, values);           \
  }                                                                                             \
  EXPORTED Status NAMED(fmi2Set##Name)(Instance * c, const uint32_t references[], size_t count, \
                                       Value const values[]) {                                  \
    return instance_set(c, __func__, type, sizeof(Value), references, count, values);           \
  }

ACCESSORS(Real, TYPE_REAL, double)
ACCESSORS(Integer, TYPE_INTEGER, int)
ACCESSORS(Boolean, TYPE_BOOLEAN, int)
ACCESSORS(String, TYPE_OTHER, const char *)
#undef ACCESSORS

EXPORTED Status NAMED(fmi2GetFMUstate)(Instance *c, void **state) {
  return instance_save(c, __func__, state);
}

EXPORTED Status NAMED(fmi2SetFMUstate)(Instance *c, void *state) {
  return instance_restore(c, __func__, state);
}

EXPORTED Status NAMED(fmi2FreeFMUstate)(Instance *c, void **state) {
  return instance_forget(c, __func__, state);
}

EXPORTED Status NAMED(fmi2SerializedFMUstateSize)(Instance *c, void *state, size_t *size) {
  return instance_measure(c, __func__, state, size);
}

EXPORTED Status NAMED(fmi2SerializeFMUstate)(Instance *c, void *state, char bytes[], size_t size) {
  return instance_serialize(c, __func__, state, bytes, size);
}

EXPORTED Status NAMED(fmi2DeSerializeFMUstate)(Instance *c, const char bytes[], size_t size,
                                               void **state) {
  return instance_deserialize(c, __func__, bytes, size, state);
}

EXPORTED Status NAMED(fmi2SetRealInputDerivatives)(Instance *c, const uint32_t references[],
                                                   size_t count, const int orders[],
                                                   const double values[]) {
  return instance_set_derivatives(c, __func__, references, count, orders, values);
}

EXPORTED Status NAMED(fmi2GetRealOutputDerivatives)(Instance *c, const uint32_t references[],
                                                    size_t count, const int orders[],
                                                    double values[]) {
  return instance_get_derivatives(c, __func__, references, count, orders, values);
}

EXPORTED Status NAMED(fmi2GetDirectionalDerivative)(Instance *c, const uint32_t unknowns[],
                                                    size_t unknown_count, const uint32_t knowns[],
                                                    size_t known_count, const double seeds[],
                                                    double changes[]) {
  return instance_get_changes(c, __func__, unknowns, unknown_count, knowns, known_count, seeds,
                              changes);
}

EXPORTED Status NAMED(fmi2DoStep)(Instance *c, double time, double step, int no_rollback) {
  return instance_call(c, __func__, DO_STEP,
                       (Arguments){.a = time, .b = step, .c = c && c->log.enabled[STATUS_OK]});
}

static Status no_status(Instance *c, const char *function) {
  return c ? log_message(&c->log, STATUS_DISCARD, function, "there is no status of this kind")
           : STATUS_ERROR;
}

EXPORTED Status NAMED(fmi2GetRealStatus)(Instance *c, StatusKind kind, double *value) {
  if (kind != LAST_SUCCESSFUL_TIME) return no_status(c, __func__);
  if (!value) return instance_refuse(c, __func__, NULL_ARGUMENT);
  Status status = instance_call(c, __func__, REPORT, NO_ARGUMENTS);
  if (status == STATUS_OK) *value = c->exchange.time;
  return status;
}

EXPORTED Status NAMED(fmi2GetBooleanStatus)(Instance *c, StatusKind kind, int *value) {
  if (kind != TERMINATED) return no_status(c, __func__);
  if (!value) return instance_refuse(c, __func__, NULL_ARGUMENT);
  Status status = instance_call(c, __func__, REPORT, NO_ARGUMENTS);
  if (status == STATUS_OK) *value = (c->exchange.number & OUTCOME_STOPPED) != 0;
  return status;
}

EXPORTED Status NAMED(fmi2GetStatus)(Instance *c, StatusKind kind, Status *value) {
  return no_status(c, __func__);
}

EXPORTED Status NAMED(fmi2GetIntegerStatus)(Instance *c, StatusKind kind, int *value) {
  return no_status(c, __func__);
}

EXPORTED Status NAMED(fmi2GetStringStatus)(Instance *c, StatusKind kind, const char **value) {
  return no_status(c, __func__);
}

UNSUPPORTED(fmi2CancelStep, "steps are never asynchronous")

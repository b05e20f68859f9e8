/* The functions of FMI 3.0. Those of model exchange and scheduled execution only refuse. */
#include <math.h>

#include "instance.h"

EXPORTED const char *NAMED(fmi3GetVersion)(void) { return "3.0"; }

EXPORTED Status NAMED(fmi3SetDebugLogging)(Instance *c, bool on, size_t count,
                                           const char *const names[]) {
  return c ? log_choose(&c->log, __func__, on, count, names) : STATUS_ERROR;
}

EXPORTED Instance *NAMED(fmi3InstantiateCoSimulation)(
    const char *name, const char *token, const char *resources, bool visible, bool logging,
    bool event_mode, bool early_return, const uint32_t intermediates[], size_t count,
    void *environment, Logger3 logger, Update update) {
  Log log = log_new(NULL, logger, environment, name, logging);
  return instance_new(&log, __func__,
                      (Request){3, token, resources, event_mode, early_return, update});
}

#define OTHER_INTERFACE(function)                                                                \
  EXPORTED Instance *NAMED(function)(const char *name, const char *token, const char *resources, \
                                     bool visible, bool logging, void *environment,              \
                                     Logger3 logger) {                                           \
    Log log = log_new(NULL, logger, environment, name, logging);                                 \
    log_message(&log, STATUS_ERROR, __func__, CO_SIMULATION_ONLY);                               \
    return NULL;                                                                                 \
  }

OTHER_INTERFACE(fmi3InstantiateModelExchange)
OTHER_INTERFACE(fmi3InstantiateScheduledExecution)

EXPORTED void NAMED(fmi3FreeInstance)(Instance *c) { instance_free(c); }

EXPORTED Status NAMED(fmi3EnterInitializationMode)(Instance *c, bool has_tolerance,
                                                   double tolerance, double start, bool has_stop,
                                                   double stop) {
  Status set_up = instance_call(c, __func__, SET_UP,
                                (Arguments){has_tolerance, tolerance, start, has_stop, stop});
  if (set_up == STATUS_ERROR) return set_up;
  Status entered = instance_call(c, __func__, ENTER_INITIALIZATION, NO_ARGUMENTS);
  return entered > set_up ? entered : set_up;
}

EXPORTED Status NAMED(fmi3ExitInitializationMode)(Instance *c) {
  return instance_call(c, __func__, EXIT_INITIALIZATION, NO_ARGUMENTS);
}

EXPORTED Status NAMED(fmi3EnterEventMode)(Instance *c) {
  return instance_call(c, __func__, ENTER_EVENT_MODE, NO_ARGUMENTS);
}

EXPORTED Status NAMED(fmi3UpdateDiscreteStates)(Instance *c, bool *again, bool *terminate,
                                                bool *nominals_changed, bool *states_changed,
                                                bool *has_next_event, double *next_event) {
  if (!(again && terminate && nominals_changed && states_changed && has_next_event && next_event)) {
    return instance_refuse(c, __func__, NULL_ARGUMENT);
  }
  Status status = instance_call(c, __func__, UPDATE_DISCRETE_STATES, NO_ARGUMENTS);
  if (status == STATUS_ERROR) return status;
  *again = *nominals_changed = *states_changed = false;
  *terminate = c->exchange.number & OUTCOME_STOPPED;
  *has_next_event = c->exchange.time < INFINITY;
  *next_event = c->exchange.time;
  return status;
}

EXPORTED Status NAMED(fmi3EnterStepMode)(Instance *c) {
  return instance_call(c, __func__, ENTER_STEP_MODE, NO_ARGUMENTS);
}

EXPORTED Status NAMED(fmi3DoStep)(Instance *c, double time, double step, bool no_rollback,
                                  bool *event, bool *terminate, bool *early, double *reached) {
  if (!(c && event && terminate && early && reached)) {
    return instance_refuse(c, __func__, NULL_ARGUMENT);
  }
  Status status = instance_call(c, __func__, DO_STEP,
                                (Arguments){.a = time, .b = step, .c = c->log.enabled[STATUS_OK]});
  int64_t outcome = status == STATUS_ERROR ? 0 : c->exchange.number;
  *event = outcome & OUTCOME_EVENT;
  *terminate = outcome & OUTCOME_STOPPED;
  *early = outcome & OUTCOME_EARLY;
  *reached = status == STATUS_ERROR ? time : c->exchange.time;
  return status;
}

EXPORTED Status NAMED(fmi3Terminate)(Instance *c) {
  return instance_call(c, __func__, TERMINATE, NO_ARGUMENTS);
}

EXPORTED Status NAMED(fmi3Reset)(Instance *c) {
  return instance_call(c, __func__, RESET, NO_ARGUMENTS);
}

static const char SCALARS[] = "all variables are scalars, so there must be one value for each";

#define ACCESSORS(Name, type, Value)                                                            \
  EXPORTED Status NAMED(fmi3Get##Name)(Instance * c, const uint32_t references[], size_t count, \
                                       Value values[], size_t room) {                           \
    if (room < count) return instance_refuse(c, __func__, SCALARS);                             \
    return instance_get(c, __func__, type, sizeof(Value), references, count, values);           \
  }                                                                                             \
  EXPORTED Status NAMED(fmi3Set##Name)(Instance * c, const uint32_t references[], size_t count, \
                                       Value const values[], size_t given) {                    \
    if (given != count) return instance_refuse(c, __func__, SCALARS);                           \
    return instance_set(c, __func__, type, sizeof(Value), references, count, values);           \
  }

ACCESSORS(Float64, TYPE_REAL, double)
ACCESSORS(Int32, TYPE_INTEGER, int32_t)
ACCESSORS(Boolean, TYPE_BOOLEAN, bool)

/* For the types that no variable has. Masters do call these, with no references. */
#define NO_VARIABLES(Name)                                                                      \
  EXPORTED Status NAMED(fmi3Get##Name)(Instance * c, const uint32_t references[], size_t count, \
                                       void *values) {                                          \
    return instance_get(c, __func__, TYPE_OTHER, 0, references, count, values);                 \
  }                                                                                             \
  EXPORTED Status NAMED(fmi3Set##Name)(Instance * c, const uint32_t references[], size_t count, \
                                       const void *values) {                                    \
    return instance_set(c, __func__, TYPE_OTHER, 0, references, count, values);                 \
  }

NO_VARIABLES(Float32)
NO_VARIABLES(Int8)
NO_VARIABLES(UInt8)
NO_VARIABLES(Int16)
NO_VARIABLES(UInt16)
NO_VARIABLES(UInt32)
NO_VARIABLES(Int64)
NO_VARIABLES(UInt64)
NO_VARIABLES(String)
NO_VARIABLES(Binary)
NO_VARIABLES(Clock)

EXPORTED Status NAMED(fmi3GetOutputDerivatives)(Instance *c, const uint32_t references[],
                                                size_t count, const int32_t orders[],
                                                double values[], size_t room) {
  if (room < count) return instance_refuse(c, __func__, SCALARS);
  return instance_get_derivatives(c, __func__, references, count, orders, values);
}

EXPORTED Status NAMED(fmi3GetDirectionalDerivative)(Instance *c, const uint32_t unknowns[],
                                                    size_t unknown_count, const uint32_t knowns[],
                                                    size_t known_count, const double seeds[],
                                                    size_t given, double changes[], size_t room) {
  if (given != known_count || room < unknown_count) return instance_refuse(c, __func__, SCALARS);
  return instance_get_changes(c, __func__, unknowns, unknown_count, knowns, known_count, seeds,
                              changes);
}

EXPORTED Status NAMED(fmi3GetFMUState)(Instance *c, void **state) {
  return instance_save(c, __func__, state);
}

EXPORTED Status NAMED(fmi3SetFMUState)(Instance *c, void *state) {
  return instance_restore(c, __func__, state);
}

EXPORTED Status NAMED(fmi3FreeFMUState)(Instance *c, void **state) {
  return instance_forget(c, __func__, state);
}

EXPORTED Status NAMED(fmi3SerializedFMUStateSize)(Instance *c, void *state, size_t *size) {
  return instance_measure(c, __func__, state, size);
}

EXPORTED Status NAMED(fmi3SerializeFMUState)(Instance *c, void *state, uint8_t bytes[],
                                             size_t size) {
  return instance_serialize(c, __func__, state, bytes, size);
}

EXPORTED Status NAMED(fmi3DeserializeFMUState)(Instance *c, const uint8_t bytes[], size_t size,
                                               void **state) {
  return instance_deserialize(c, __func__, bytes, size, state);
}

/* The standard has this ignored where the description does not offer it. */
EXPORTED Status NAMED(fmi3EvaluateDiscreteStates)(Instance *c) {
  return c ? STATUS_OK : STATUS_ERROR;
}

static const char NO_CLOCKS[] = "this FMU has no clocks";
static const char NO_STRUCTURE[] = "this FMU has no structural parameters";
static const char NO_ELEMENTS[] = "the dependencies are in the model description";

UNSUPPORTED(fmi3GetAdjointDerivative, "this FMU provides only directional derivatives")
UNSUPPORTED(fmi3GetNumberOfVariableDependencies, NO_ELEMENTS)
UNSUPPORTED(fmi3GetVariableDependencies, NO_ELEMENTS)
UNSUPPORTED(fmi3EnterConfigurationMode, NO_STRUCTURE)
UNSUPPORTED(fmi3ExitConfigurationMode, NO_STRUCTURE)
UNSUPPORTED(fmi3GetIntervalDecimal, NO_CLOCKS)
UNSUPPORTED(fmi3GetIntervalFraction, NO_CLOCKS)
UNSUPPORTED(fmi3GetShiftDecimal, NO_CLOCKS)
UNSUPPORTED(fmi3GetShiftFraction, NO_CLOCKS)
UNSUPPORTED(fmi3SetIntervalDecimal, NO_CLOCKS)
UNSUPPORTED(fmi3SetIntervalFraction, NO_CLOCKS)
UNSUPPORTED(fmi3SetShiftDecimal, NO_CLOCKS)
UNSUPPORTED(fmi3SetShiftFraction, NO_CLOCKS)
UNSUPPORTED(fmi3EnterContinuousTimeMode, CO_SIMULATION_ONLY)
UNSUPPORTED(fmi3CompletedIntegratorStep, CO_SIMULATION_ONLY)
UNSUPPORTED(fmi3SetTime, CO_SIMULATION_ONLY)
UNSUPPORTED(fmi3SetContinuousStates, CO_SIMULATION_ONLY)
UNSUPPORTED(fmi3GetContinuousStateDerivatives, CO_SIMULATION_ONLY)
UNSUPPORTED(fmi3GetEventIndicators, CO_SIMULATION_ONLY)
UNSUPPORTED(fmi3GetContinuousStates, CO_SIMULATION_ONLY)
UNSUPPORTED(fmi3GetNominalsOfContinuousStates, CO_SIMULATION_ONLY)
UNSUPPORTED(fmi3GetNumberOfEventIndicators, CO_SIMULATION_ONLY)
UNSUPPORTED(fmi3GetNumberOfContinuousStates, CO_SIMULATION_ONLY)
UNSUPPORTED(fmi3ActivateModelPartition, CO_SIMULATION_ONLY)

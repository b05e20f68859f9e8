/* Saves, restores and serializes the states of an instance. */
#include "instance.h"

static Status call_on_state(Instance *instance, const char *function, Call call, void *state) {
  if (instance) instance->exchange.number = (int64_t)(uintptr_t)state;
  return instance_call(instance, function, call, NO_ARGUMENTS);
}

static Status take_state(Instance *instance, Status status, void **state) {
  if (status != STATUS_ERROR) *state = (void *)(uintptr_t)instance->exchange.number;
  return status;
}

static Status instance_save(Instance *instance, const char *function, void **state) {
  if (!state) return instance_refuse(instance, function, NULL_ARGUMENT);
  return take_state(instance, call_on_state(instance, function, SAVE, *state), state);
}

static Status instance_restore(Instance *instance, const char *function, void *state) {
  return call_on_state(instance, function, RESTORE, state);
}

static Status instance_forget(Instance *instance, const char *function, void **state) {
  if (!state || !*state) return instance ? STATUS_OK : STATUS_ERROR;
  Status status = call_on_state(instance, function, FORGET, *state);
  if (status != STATUS_ERROR) *state = NULL;
  return status;
}

static Status instance_measure(Instance *instance, const char *function, void *state,
                               size_t *size) {
  if (!size) return instance_refuse(instance, function, NULL_ARGUMENT);
  Status status = call_on_state(instance, function, MEASURE, state);
  if (status != STATUS_ERROR) *size = (size_t)instance->exchange.number;
  return status;
}

static Status instance_serialize(Instance *instance, const char *function, void *state, void *bytes,
                                 size_t size) {
  if (!instance || !bytes) return instance_refuse(instance, function, NULL_ARGUMENT);
  instance->exchange.output = bytes;
  instance->exchange.room = size;
  return call_on_state(instance, function, SERIALIZE, state);
}

static Status instance_deserialize(Instance *instance, const char *function, const void *bytes,
                                   size_t size, void **state) {
  if (!instance || !bytes || !state) return instance_refuse(instance, function, NULL_ARGUMENT);
  instance->exchange.inputs[0] = (Block){bytes, size};
  return take_state(instance, call_on_state(instance, function, DESERIALIZE, NULL), state);
}

/* Saves, restores and serializes the states of an instance. */
#include "instance.h"
#include "java.h"

static jlong number_of(void *state) { return (jlong)(uintptr_t)state; }

static Status take_state(Instance *instance, Status status, void **state) {
  if (status == STATUS_OK) *state = (void *)(uintptr_t)instance->exchange.number;
  return status;
}

Status instance_save(Instance *instance, const char *function, void **state) {
  if (!state) return instance_refuse(instance, function, NULL_ARGUMENT);
  return take_state(instance, instance_call(instance, function, SAVE, number_of(*state)), state);
}

Status instance_restore(Instance *instance, const char *function, void *state) {
  return instance_call(instance, function, RESTORE, number_of(state));
}

Status instance_forget(Instance *instance, const char *function, void **state) {
  if (!state || !*state) return instance ? STATUS_OK : STATUS_ERROR;
  Status status = instance_call(instance, function, FORGET, number_of(*state));
  *state = NULL;
  return status;
}

Status instance_measure(Instance *instance, const char *function, void *state, size_t *size) {
  if (!size) return instance_refuse(instance, function, NULL_ARGUMENT);
  Status status = instance_call(instance, function, MEASURE, number_of(state));
  if (status == STATUS_OK) *size = (size_t)instance->exchange.number;
  return status;
}

Status instance_serialize(Instance *instance, const char *function, void *state, void *bytes,
                          size_t size) {
  const char *refusal = NULL_ARGUMENT;
  JNIEnv *env = instance && bytes ? instance->host->environment(&refusal) : NULL;
  if (!env) return instance_refuse(instance, function, refusal);
  Text error;
  jobject target = (*env)->NewDirectByteBuffer(env, bytes, size < INT32_MAX ? size : INT32_MAX);
  if (java_failed(env, &error)) return instance_refuse(instance, function, error.chars);
  Status status = instance_call(instance, function, SERIALIZE, number_of(state), target);
  (*env)->DeleteLocalRef(env, target);
  return status;
}

Status instance_deserialize(Instance *instance, const char *function, const void *bytes,
                            size_t size, void **state) {
  const char *refusal = NULL_ARGUMENT;
  JNIEnv *env = instance && bytes && state ? instance->host->environment(&refusal) : NULL;
  if (!env) return instance_refuse(instance, function, refusal);
  Text error;
  jbyteArray source = java_bytes(env, bytes, size, &error);
  if (!source) return instance_refuse(instance, function, error.chars);
  Status status = instance_call(instance, function, DESERIALIZE, source);
  (*env)->DeleteLocalRef(env, source);
  return take_state(instance, status, state);
}

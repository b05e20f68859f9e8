/* Makes instances and calls their methods. */
#include "instance.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "java.h"

static const struct {
  const char *name;
  const char *signature;
  bool harmless; /* whether the run can go on after the method has failed */
} METHODS[METHOD_COUNT] = {
    [OPEN] = {"open", "([B[BIZZ)V", true},
    [CLOSE] = {"close", "()V", true},
    [SET_UP] = {"setUp", "(ZDDZD)V", false},
    [ENTER_INITIALIZATION] = {"enterInitialization", "()V", false},
    [EXIT_INITIALIZATION] = {"exitInitialization", "()V", false},
    [ENTER_EVENT_MODE] = {"enterEventMode", "()V", false},
    [UPDATE_DISCRETE_STATES] = {"updateDiscreteStates", "()V", false},
    [ENTER_STEP_MODE] = {"enterStepMode", "()V", false},
    [DO_STEP] = {"doStep", "(DDZ)V", false},
    [REPORT] = {"report", "()V", true},
    [TERMINATE] = {"terminate", "()V", false},
    [RESET] = {"reset", "()V", false},
    [GET] = {"get", "(II)V", true},
    [SET] = {"set", "(II)V", false},
    [SET_DERIVATIVES] = {"setDerivatives", "(I)V", false},
    [SAVE] = {"save", "(J)V", true},
    [RESTORE] = {"restore", "(J)V", false},
    [FORGET] = {"forget", "(J)V", true},
    [MEASURE] = {"measure", "(J)V", true},
    [SERIALIZE] = {"serialize", "(JLjava/nio/ByteBuffer;)V", true},
    [DESERIALIZE] = {"deserialize", "([B)V", true},
    [FAIL] = {"fail", "(Ljava/lang/Throwable;Z)V", true},
    [NEXT_MESSAGE] = {"nextMessage", "()[B", true},
};

Status instance_refuse(Instance *instance, const char *function, const char *reason) {
  return instance ? log_message(&instance->log, STATUS_ERROR, function, reason) : STATUS_ERROR;
}

/* Hands a pending exception to the bridge, and logs the bridge's messages. */
static Status conclude(Instance *instance, JNIEnv *env, const char *function, Method method) {
  jthrowable thrown = (*env)->ExceptionOccurred(env);
  if (thrown) {
    (*env)->ExceptionClear(env);
    (*env)->CallVoidMethod(env, instance->bridge, instance->methods[FAIL], thrown,
                           (jboolean)METHODS[method].harmless);
    (*env)->DeleteLocalRef(env, thrown);
  }
  Status worst = STATUS_OK;
  Text error;
  while (!java_failed(env, &error)) {
    if (instance->exchange.messages == 0) return worst;
    jbyteArray bytes =
        (*env)->CallObjectMethod(env, instance->bridge, instance->methods[NEXT_MESSAGE]);
    if ((*env)->ExceptionCheck(env)) continue;
    Status status = (Status)instance->exchange.message_status;
    log_message(&instance->log, status, function, java_text(env, bytes).chars);
    (*env)->DeleteLocalRef(env, bytes);
    if (status > worst) worst = status;
  }
  return instance_refuse(instance, function, error.chars);
}

Status instance_call(Instance *instance, const char *function, Method method, ...) {
  if (!instance) return STATUS_ERROR;
  const char *refusal;
  JNIEnv *env = instance->host->environment(&refusal);
  if (!env) return instance_refuse(instance, function, refusal);
  va_list arguments;
  va_start(arguments, method);
  (*env)->CallVoidMethodV(env, instance->bridge, instance->methods[method], arguments);
  va_end(arguments);
  if (!(*env)->ExceptionCheck(env) && instance->exchange.messages == 0) return STATUS_OK;
  return conclude(instance, env, function, method);
}

static bool connect_bridge(Instance *instance, JNIEnv *env, jclass type, Text *error) {
  for (int method = 0; method < METHOD_COUNT; method++) {
    instance->methods[method] =
        (*env)->GetMethodID(env, type, METHODS[method].name, METHODS[method].signature);
    if (java_failed(env, error)) return false;
  }
  jmethodID constructor = (*env)->GetMethodID(env, type, "<init>", "(Ljava/nio/ByteBuffer;)V");
  jobject memory =
      constructor ? (*env)->NewDirectByteBuffer(env, &instance->exchange, sizeof(Exchange)) : NULL;
  jobject bridge = memory ? (*env)->NewObject(env, type, constructor, memory) : NULL;
  if (java_failed(env, error)) return false;
  instance->bridge = (*env)->NewGlobalRef(env, bridge);
  return true;
}

static Status open_model(Instance *instance, const char *function, Request request) {
  Text error;
  jclass type = instance->host->engine(request.resources, &error);
  if (!type) return instance_refuse(instance, function, error.chars);
  const char *refusal = "out of memory";
  JNIEnv *env = instance->host->environment(&refusal);
  if (!env || (*env)->PushLocalFrame(env, 16) != JNI_OK) {
    return instance_refuse(instance, function, refusal);
  }
  jbyteArray model = java_file(env, request.resources, "model.bin", &error);
  jbyteArray token = model ? java_bytes(env, request.token, strlen(request.token), &error) : NULL;
  Status status = token && connect_bridge(instance, env, type, &error)
                      ? instance_call(instance, function, OPEN, model, token, request.version,
                                      request.event_mode, request.early_return)
                      : instance_refuse(instance, function, error.chars);
  (*env)->PopLocalFrame(env, NULL);
  return status;
}

static const char *fault_of(const Log *log, Request request) {
  if (!log->instance[0]) return "the instance has no name";
  if (!request.token) return "the GUID or instantiation token is missing";
  if (!request.resources || !request.resources[0])
    return "the location of the resources is missing";
  return NULL;
}

Instance *instance_new(const Log *log, const char *function, Request request) {
  const char *fault = fault_of(log, request);
  Instance *instance = fault ? NULL : calloc(1, sizeof *instance + strlen(log->instance) + 1);
  if (!instance) {
    log_message(log, STATUS_ERROR, function, fault ? fault : "out of memory");
    return NULL;
  }
  instance->log = *log;
  instance->log.instance = strcpy(instance->name, log->instance);
  instance->host = host_shared();
  if (open_model(instance, function, request) != STATUS_ERROR) return instance;
  instance_free(instance, function);
  return NULL;
}

void instance_free(Instance *instance, const char *function) {
  if (!instance) return;
  const char *refusal;
  JNIEnv *env = instance->bridge ? instance->host->environment(&refusal) : NULL;
  if (env) {
    instance_call(instance, function, CLOSE);
    (*env)->DeleteGlobalRef(env, instance->bridge);
  }
  free(instance);
}

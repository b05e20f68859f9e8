/* Makes instances, and calls their Java side. */
#include "instance.h"

#include <errno.h>

#define NO_MEMORY "out of memory"

static Status instance_refuse(Instance *instance, const char *function, const char *reason) {
  return instance ? log_message(&instance->log, STATUS_ERROR, function, reason) : STATUS_ERROR;
}

/* Returns false if memory ran out. */
static bool call_java(Instance *instance, Call call, const Arguments *given) {
  Machine *m = instance->machine;
  Handler handler;
  push_handler(m, &handler);
  if (SET_JUMP(handler.jump)) {
    pop_handler(m);
    return false;
  }
  Entry_call(m, instance->roots, call, given->a, given->b, given->c, given->d, given->e);
  pop_handler(m);
  return true;
}

/* Logs the messages that a call has left, and returns the worst status among them. */
RARE static Status conclude(Instance *instance, const char *function, bool enough_memory) {
  Exchange *exchange = &instance->exchange;
  Status worst = STATUS_OK;
  while (exchange->messages > 0) {
    Text text = {""};
    exchange->output = text.chars;
    exchange->room = TEXT_SIZE - 1;
    if (!call_java(instance, NEXT_MESSAGE, &NO_ARGUMENTS)) {
      enough_memory = false;
      break;
    }
    Status status = (Status)exchange->message_status;
    log_message(&instance->log, status, function, text.chars);
    if (status > worst) worst = status;
  }
  if (enough_memory) return worst;
  return instance_refuse(instance, function,
                         NO_MEMORY "; declare `memory` in the model, or free saved states");
}

static Status instance_call(Instance *instance, const char *function, Call call, Arguments given) {
  if (!instance) return STATUS_ERROR;
  bool enough_memory = call_java(instance, call, &given);
  if (enough_memory && instance->exchange.messages == 0) return STATUS_OK;
  return conclude(instance, function, enough_memory);
}

static Status open_model(Instance *instance, const char *function, Request request) {
  Block model = {NAMED(ihdde_model).bytes, NAMED(ihdde_model).size};
  void *file = NULL;
  if (!model.bytes) {
    Text path = text_of("%s/model.bin", request.resources);
    errno = 0;
    model.bytes = file = file_read(path.chars, &model.size);
    if (!file) {
      const char *cause = errno == ENOMEM ? ": " NO_MEMORY : "";
      return instance_refuse(instance, function,
                             text_of("cannot read %s%s", path.chars, cause).chars);
    }
  }
  instance->exchange.inputs[0] = model;
  instance->exchange.inputs[1] = (Block){request.token, strlen(request.token)};
  Arguments protocol = {.a = request.version,
                        .b = request.event_mode,
                        .c = request.early_return,
                        .d = request.update != NULL};
  Status status = instance_call(instance, function, OPEN, protocol);
  free(file);
  return status;
}

static const char *fault_of(const Log *log, Request request) {
  if (!log->instance[0]) return "the instance has no name";
  if (!request.token) return "the GUID or instantiation token is missing";
  if (!NAMED(ihdde_model).bytes && !(request.resources && request.resources[0])) {
    return "the location of the resources is missing";
  }
  return NULL;
}

static Instance *instance_new(const Log *log, const char *function, Request request) {
  const char *fault = fault_of(log, request);
  Instance *instance = fault ? NULL : calloc(1, sizeof *instance + strlen(log->instance) + 1);
  if (instance) instance->machine = machine_new(&instance->exchange);
  if (!instance || !instance->machine) {
    log_message(log, STATUS_ERROR, function, fault ? fault : NO_MEMORY);
  } else {
    instance->roots = instance->machine->roots;
    instance->update = request.update;
    instance->early_return = request.early_return;
    instance->log = *log;
    instance->log.instance = strcpy(instance->name, log->instance);
    if (open_model(instance, function, request) != STATUS_ERROR) return instance;
  }
  instance_free(instance);
  return NULL;
}

static void instance_free(Instance *instance) {
  if (instance) machine_free(instance->machine);
  free(instance);
}

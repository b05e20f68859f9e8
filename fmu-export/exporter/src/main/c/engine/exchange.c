/* The native methods of Exchange.java. */
#include <math.h>

#include "instance.h"

#define EXCHANGE ((Exchange *)m->host)
#define METHOD(name, ...) Exchange_##name(Machine *m, Ref *roots, __VA_ARGS__)

static void METHOD(setMessages, Ref self, int32_t count) { EXCHANGE->messages = count; }

static void METHOD(setMessageStatus, Ref self, int32_t status) {
  EXCHANGE->message_status = status;
}

static void METHOD(setNumber, Ref self, int64_t number) { EXCHANGE->number = number; }

static int64_t METHOD(number, Ref self) { return EXCHANGE->number; }

static void METHOD(setTime, Ref self, double time) { EXCHANGE->time = time; }

static void METHOD(setValue, Ref self, int32_t i, double value) { EXCHANGE->values[i] = value; }

static double METHOD(value, Ref self, int32_t i) { return EXCHANGE->values[i]; }

static int32_t METHOD(reference, Ref self, int32_t i) { return (int32_t)EXCHANGE->references[i]; }

static int32_t METHOD(order, Ref self, int32_t i) { return EXCHANGE->orders[i]; }

static int32_t METHOD(inputSize, Ref self, int32_t which) {
  CHECK(EXCHANGE->inputs[which].size <= INT32_MAX, FAULT_MEMORY);
  return (int32_t)EXCHANGE->inputs[which].size;
}

static void METHOD(copyInput, Ref self, int32_t which, Ref target) {
  memcpy(ITEMS(ByteArray, target), EXCHANGE->inputs[which].bytes, (size_t)target->length);
}

static int32_t METHOD(room, Ref self) {
  return EXCHANGE->room < INT32_MAX ? (int32_t)EXCHANGE->room : INT32_MAX;
}

static void METHOD(output, Ref self, Ref bytes) {
  size_t size = (size_t)bytes->length;
  memcpy(EXCHANGE->output, ITEMS(ByteArray, bytes), size < EXCHANGE->room ? size : EXCHANGE->room);
}

static Ref METHOD(update, Ref self, double time, Ref end) {
  Instance *instance = m->host;
  bool requested = false;
  double wanted = time;
  instance->roots = roots;
  instance->update(instance->log.environment, time, true, false, false, instance->early_return,
                   &requested, &wanted);
  instance->roots = m->roots;
  ITEMS(DoubleArray, end)[0] = requested && instance->early_return ? wanted : INFINITY;
  return end;
}

static int64_t METHOD(addressOf, Ref object) { return (int64_t)(uintptr_t)object; }

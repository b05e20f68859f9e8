/* Gets and sets values through the exchange, in as many portions as it takes. */
#include "instance.h"

/* Copies the references of the portion that starts at `done`, and returns its size. */
static int portion(Instance *instance, const uint32_t references[], size_t count, size_t done) {
  int size = count - done < EXCHANGE_CAPACITY ? (int)(count - done) : EXCHANGE_CAPACITY;
  for (int i = 0; i < size; i++) instance->exchange.references[i] = references[done + i];
  return size;
}

static Status instance_get(Instance *instance, const char *function, ValueType type, size_t width,
                           const uint32_t references[], size_t count, void *values) {
  if (!instance || (count && !(references && values))) {
    return instance_refuse(instance, function, NULL_ARGUMENT);
  }
  for (size_t done = 0; done < count; done += EXCHANGE_CAPACITY) {
    int size = portion(instance, references, count, done);
    Status status = instance_call(instance, function, GET, (Arguments){.a = type, .b = size});
    if (status != STATUS_OK) return status;
    for (int i = 0; i < size; i++) {
      double value = instance->exchange.values[i];
      if (width == sizeof(double)) {
        ((double *)values)[done + i] = value;
      } else if (width == sizeof(int32_t)) {
        ((int32_t *)values)[done + i] = (int32_t)value;
      } else {
        ((bool *)values)[done + i] = value != 0;
      }
    }
  }
  return STATUS_OK;
}

static Status instance_set(Instance *instance, const char *function, ValueType type, size_t width,
                           const uint32_t references[], size_t count, const void *values) {
  if (!instance || (count && !(references && values))) {
    return instance_refuse(instance, function, NULL_ARGUMENT);
  }
  for (size_t done = 0; done < count; done += EXCHANGE_CAPACITY) {
    int size = portion(instance, references, count, done);
    /* Java refuses any other type with the variable's name. */
    for (int i = 0; i < size && type != TYPE_OTHER; i++) {
      double value = width == sizeof(double)    ? ((const double *)values)[done + i]
                     : width == sizeof(int32_t) ? ((const int32_t *)values)[done + i]
                                                : ((const uint8_t *)values)[done + i];
      instance->exchange.values[i] = type == TYPE_BOOLEAN ? value != 0 : value;
    }
    Status status = instance_call(instance, function, SET, (Arguments){.a = type, .b = size});
    if (status != STATUS_OK) return status;
  }
  return STATUS_OK;
}

static Status instance_set_derivatives(Instance *instance, const char *function,
                                       const uint32_t references[], size_t count,
                                       const int orders[], const double values[]) {
  if (!instance || (count && !(references && orders && values))) {
    return instance_refuse(instance, function, NULL_ARGUMENT);
  }
  for (size_t done = 0; done < count; done += EXCHANGE_CAPACITY) {
    int size = portion(instance, references, count, done);
    for (int i = 0; i < size; i++) {
      instance->exchange.orders[i] = orders[done + i];
      instance->exchange.values[i] = values[done + i];
    }
    Status status = instance_call(instance, function, SET_DERIVATIVES, (Arguments){.a = size});
    if (status != STATUS_OK) return status;
  }
  return STATUS_OK;
}

static Status instance_get_derivatives(Instance *instance, const char *function,
                                       const uint32_t references[], size_t count,
                                       const int orders[], double values[]) {
  if (!instance || (count && !(references && orders && values))) {
    return instance_refuse(instance, function, NULL_ARGUMENT);
  }
  for (size_t done = 0; done < count; done += EXCHANGE_CAPACITY) {
    int size = portion(instance, references, count, done);
    for (int i = 0; i < size; i++) instance->exchange.orders[i] = orders[done + i];
    Status status = instance_call(instance, function, GET_DERIVATIVES, (Arguments){.a = size});
    if (status != STATUS_OK) return status;
    for (int i = 0; i < size; i++) values[done + i] = instance->exchange.values[i];
  }
  return STATUS_OK;
}

static Status instance_get_changes(Instance *instance, const char *function,
                                   const uint32_t unknowns[], size_t unknown_count,
                                   const uint32_t knowns[], size_t known_count,
                                   const double seeds[], double changes[]) {
  if (!instance || (unknown_count && !(unknowns && changes)) ||
      (known_count && !(knowns && seeds))) {
    return instance_refuse(instance, function, NULL_ARGUMENT);
  }
  for (size_t done = 0; done == 0 || done < known_count; done += EXCHANGE_CAPACITY) {
    int size = portion(instance, knowns, known_count, done);
    for (int i = 0; i < size; i++) instance->exchange.values[i] = seeds[done + i];
    Arguments given = {.a = size, .b = (double)done, .c = (double)known_count};
    Status status = instance_call(instance, function, SEED, given);
    if (status != STATUS_OK) return status;
  }
  for (size_t done = 0; done < unknown_count; done += EXCHANGE_CAPACITY) {
    int size = portion(instance, unknowns, unknown_count, done);
    Arguments given = {.a = size, .b = done == 0};
    Status status = instance_call(instance, function, GET_CHANGES, given);
    if (status != STATUS_OK) return status;
    for (int i = 0; i < size; i++) changes[done + i] = instance->exchange.values[i];
  }
  return STATUS_OK;
}

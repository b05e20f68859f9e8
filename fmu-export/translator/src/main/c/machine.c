/* A translated program with its machine. A host includes this file, and adds its native methods. */
// clang-format off
#include "arithmetic.h"
#include "machine.h"

/* The translator leaves labels and copies that nothing uses, for the compiler to drop. */
#ifdef __GNUC__
#pragma GCC diagnostic ignored "-Wunused-function"
#pragma GCC diagnostic ignored "-Wunused-parameter"
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wunused-label"
#pragma GCC diagnostic ignored "-Wunused-but-set-variable"
#endif
#include "program.c"
#ifdef __GNUC__
#pragma GCC diagnostic pop
#endif

#include "heap.c"
#include "natives.c"
// clang-format on

/* For hand-written functions, of which new_arrays takes the most: one for each dimension. */
enum { SPARE_ROOTS = 256 };

static _Noreturn void throw_object(Machine *m, Ref exception) {
  m->thrown = exception;
  m->depth = m->handler->depth;
  LONG_JUMP(m->handler->jump, 1);
}

/* These are made beforehand, so that no check has to allocate. */
static _Noreturn void throw_fault(Machine *m, Fault fault) { throw_object(m, m->faults[fault]); }

/* An initializer that fails, as for lack of memory, runs again when its class is next used. */
static void initialize(Machine *m, Ref *roots, bool *begun, void (*run)(Machine *, Ref *)) {
  Handler handler;
  push_handler(m, &handler);
  if (SET_JUMP(handler.jump)) {
    *begun = false;
    pop_handler(m);
    throw_object(m, m->thrown);
  }
  *begun = true;
  run(m, roots);
  pop_handler(m);
}

static void make_string(Machine *m, Ref *roots, int index) {
  Ref string = new_string(m, roots, STRINGS[index]);
  STRING(index) = string;
}

static Ref class_of(Machine *m, Ref *roots, int type) {
  Ref *known = &STATICS->references[FIRST_CLASS + type];
  if (!*known) *known = Machine_newClass(m, roots, type);
  return *known;
}

static bool is_subtype(int type, int supertype) {
  const uint16_t *each = &LISTS[TYPES[type].supertypes];
  while (*each != END && *each != supertype) each++;
  return *each != END;
}

static inline void check_store(Machine *m, Ref array, Ref value) {
  CHECK(!value || is_instance(value, TYPES[array->type].element), FAULT_STORE);
}

static bool make_faults(Machine *m) {
  Handler handler;
  push_handler(m, &handler);
  if (SET_JUMP(handler.jump)) return false;
  for (int fault = 0; fault < FAULT_COUNT; fault++) {
    m->faults[fault] = Machine_newFault(m, m->roots, fault);
  }
  pop_handler(m);
  return true;
}

static Machine *machine_new(void *host) {
  Machine *m = calloc(1, sizeof(Statics));
  if (!m) return NULL;
  m->host = host;
  m->threshold = LEAST_GROWTH;
  /* Twice, for a native method that calls translated code again. */
  m->roots = malloc((2 * MOST_ROOTS + SPARE_ROOTS) * sizeof(Ref));
  if (m->roots && make_faults(m)) return m;
  machine_free(m);
  return NULL;
}

static void machine_free(Machine *m) {
  if (!m) return;
  sweep(m); /* Nothing is marked. */
  free_spare(m);
  free(m->roots);
  free(m);
}

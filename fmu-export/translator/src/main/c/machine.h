/*
 * What translated code runs on. A machine has its own heap and statics, and shares nothing with
 * any other, so each may run on any thread, one thread at a time.
 *
 * Every function takes its machine and `roots`, the free end of the stack of roots. Before anything
 * that may allocate, a function stores its references there, and passes on the new free end. So
 * the collector knows every reference exactly, whatever the C compiler does.
 */
#ifndef IHDDE_MACHINE_H
#define IHDDE_MACHINE_H

#include <setjmp.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdlib.h>

#ifdef __GNUC__
#define LIKELY(condition) __builtin_expect(!!(condition), 1)
#define UNLIKELY(condition) __builtin_expect(!!(condition), 0)
#define RARE __attribute__((cold, noinline))
#else
#define LIKELY(condition) (condition)
#define UNLIKELY(condition) (condition)
#define RARE
#endif

/* The plain forms would unwind the stack on Windows, and save the signal mask on macOS. */
#if defined(__MINGW32__) && defined(__x86_64__)
#define SET_JUMP(buffer) _setjmp(buffer, NULL)
#define LONG_JUMP longjmp
#elif defined(__APPLE__)
#define SET_JUMP _setjmp
#define LONG_JUMP _longjmp
#else
#define SET_JUMP setjmp
#define LONG_JUMP longjmp
#endif

typedef struct Header {
  _Alignas(8) struct Header *next; /* in the list of all objects */
  struct Header *pending;          /* in the list of those that are marked, and not yet scanned */
  uint16_t type;
  bool marked;
  int32_t length; /* of an array */
} Header;

typedef Header *Ref;

#define ARRAY_OF(Item) \
  struct {             \
    Header header;     \
    Item items[];      \
  }

typedef ARRAY_OF(int8_t) ByteArray;
typedef ARRAY_OF(uint16_t) CharArray;
typedef ARRAY_OF(int16_t) ShortArray;
typedef ARRAY_OF(int32_t) IntArray;
typedef ARRAY_OF(int64_t) LongArray;
typedef ARRAY_OF(float) FloatArray;
typedef ARRAY_OF(double) DoubleArray;
typedef ARRAY_OF(Ref) RefArray;

#define ITEMS(Array, array) (((Array *)(array))->items)

_Static_assert(offsetof(ByteArray, items) == offsetof(DoubleArray, items),
               "the items of every array must begin at the same offset");

/* Ends a list in LISTS, and stands for no type. */
enum { END = 0xffff };

typedef struct {
  const char *name;
  uint32_t size;       /* of an object, or of an array's item */
  uint32_t supertypes; /* where in LISTS they begin */
  uint32_t references; /* where in LISTS the offsets of an object's references begin */
  uint16_t element;    /* of an array of references */
  bool array;
} Type;

/* The exceptions that the machine throws by itself, in the order of Machine.newFault. */
typedef enum {
  FAULT_MEMORY,
  FAULT_STACK,
  FAULT_NULL,
  FAULT_INDEX,
  FAULT_CAST,
  FAULT_STORE,
  FAULT_DIVISION,
  FAULT_SIZE,
  FAULT_COUNT
} Fault;

typedef struct Handler {
  jmp_buf jump;
  struct Handler *outer;
  int depth;
} Handler;

/* Small objects are allocated in multiples of a grain, so that the dead can be used again. */
enum { GRAIN = 16, SIZE_CLASSES = 256 };

typedef struct {
  void *host; /* for native methods */
  Handler *handler;
  Ref thrown;
  int depth; /* of recursion */
  Ref faults[FAULT_COUNT];
  Ref *roots;
  Ref objects;
  size_t used;             /* bytes in the heap */
  size_t threshold;        /* at which it is next collected */
  Ref spare[SIZE_CLASSES]; /* lists of what the last collection found dead, by size in grains */
} Machine;

/* Frames are small, so this many fit on the stack of any thread that a host is likely to make. */
enum { DEEPEST_RECURSION = 1000 };

/* Returns null if there is no memory. */
RARE static Machine *machine_new(void *host);
static void machine_free(Machine *m);

/*
 * To call translated code: push a handler, call SET_JUMP on it, pass m->roots, and pop it. After a
 * jump, m->thrown is the exception, and the handler is still to be popped.
 */
static inline void push_handler(Machine *m, Handler *handler) {
  handler->outer = m->handler;
  handler->depth = m->depth;
  m->handler = handler;
}

static inline void pop_handler(Machine *m) { m->handler = m->handler->outer; }

RARE static _Noreturn void throw_object(Machine *m, Ref exception);
RARE static _Noreturn void throw_fault(Machine *m, Fault fault);
RARE static void initialize(Machine *m, Ref *roots, bool *begun, void (*run)(Machine *, Ref *));
RARE static void make_string(Machine *m, Ref *roots, int index);
static Ref class_of(Machine *m, Ref *roots, int type);
static bool is_subtype(int type, int supertype);
static inline void check_store(Machine *m, Ref array, Ref value);
static Ref new_object(Machine *m, Ref *roots, int type);
static Ref new_array(Machine *m, Ref *roots, int type, int32_t length);
static Ref new_arrays(Machine *m, Ref *roots, int type, int dimensions, const int32_t lengths[]);

#define STATICS ((Statics *)m)
#define STRING(index) (STATICS->references[index])

#define CHECK(condition, fault) \
  if (UNLIKELY(!(condition))) throw_fault(m, fault)
#define CHECK_NULL(object) CHECK(object, FAULT_NULL)
#define CHECK_CAST(object, type) CHECK(!(object) || is_instance(object, type), FAULT_CAST)
#define CHECK_INDEX(array, index) \
  CHECK_NULL(array);              \
  CHECK((uint32_t)(index) < (uint32_t)(array)->length, FAULT_INDEX)

static inline bool is_instance(Ref object, int type) {
  return object->type == type || is_subtype(object->type, type);
}

static inline void descend(Machine *m) { CHECK(++m->depth <= DEEPEST_RECURSION, FAULT_STACK); }

/* Dividing the least integer by -1 overflows, which traps on some processors. */
#define DIVISION(bits)                                                                  \
  static inline int##bits##_t div##bits(Machine *m, int##bits##_t a, int##bits##_t b) { \
    CHECK(b, FAULT_DIVISION);                                                           \
    return b == -1 ? SUB##bits(0, a) : a / b;                                           \
  }                                                                                     \
  static inline int##bits##_t rem##bits(Machine *m, int##bits##_t a, int##bits##_t b) { \
    CHECK(b, FAULT_DIVISION);                                                           \
    return b == -1 ? 0 : a % b;                                                         \
  }

DIVISION(32)
DIVISION(64)

#endif

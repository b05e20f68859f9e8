/*
 * Allocation, and collection by mark and sweep. Objects never move, and collecting needs no memory.
 * To test for missed roots, define IHDDE_COLLECT_ALWAYS.
 */

/* A run that grows without end should fail with a message, before the system ends its process. */
#define LARGEST_HEAP ((size_t)1 << (sizeof(size_t) > 4 ? 32 : 30))

enum { LEAST_GROWTH = 1 << 20 };

/* A test for missed roots spoils dead objects, and leaves each allocation to the sanitizer. */
#ifdef IHDDE_COLLECT_ALWAYS
enum { REUSING = 0 };
#else
enum { REUSING = 1 };
#endif

static size_t size_of(Ref object) {
  const Type *type = &TYPES[object->type];
  return type->array ? sizeof(Header) + (size_t)object->length * type->size : type->size;
}

static void mark(Ref object, Ref *pending) {
  if (!object || object->marked) return;
  object->marked = true;
  object->pending = *pending;
  *pending = object;
}

static void mark_all(const Ref objects[], size_t count, Ref *pending) {
  for (size_t i = 0; i < count; i++) mark(objects[i], pending);
}

static void mark_reachable(Machine *m, Ref *roots) {
  Ref pending = NULL;
  mark_all(m->roots, (size_t)(roots - m->roots), &pending);
  mark_all(m->faults, FAULT_COUNT, &pending);
  mark_all(STATICS->references, REFERENCE_COUNT, &pending);
  while (pending) {
    Ref object = pending;
    pending = object->pending;
    const Type *type = &TYPES[object->type];
    if (type->element != END) mark_all(ITEMS(RefArray, object), (size_t)object->length, &pending);
    for (const uint16_t *offset = &LISTS[type->references]; *offset != END; offset++) {
      mark(*(Ref *)((char *)object + *offset), &pending);
    }
  }
}

static size_t grains(uint64_t size) { return (size_t)((size + GRAIN - 1) / GRAIN); }

static void free_spare(Machine *m) {
  for (int i = 0; i < SIZE_CLASSES; i++) {
    while (m->spare[i]) {
      Ref object = m->spare[i];
      m->spare[i] = object->next;
      free(object);
    }
  }
}

/* The system's allocator would take most of the time of a short step, or of saving a state. */
static void discard(Machine *m, Ref object) {
  size_t size = size_of(object);
  m->used -= size;
  for (size_t i = REUSING ? 0 : size; i-- > 0;) ((volatile unsigned char *)object)[i] = 0xdb;
  if (REUSING && grains(size) < SIZE_CLASSES) {
    object->next = m->spare[grains(size)];
    m->spare[grains(size)] = object;
  } else {
    free(object);
  }
}

static Ref zeroed(Machine *m, uint64_t size) {
  size_t count = grains(size);
  Ref object = count < SIZE_CLASSES ? m->spare[count] : NULL;
  if (!object) return REUSING ? calloc(count, GRAIN) : calloc(1, (size_t)size);
  m->spare[count] = object->next;
  return memset(object, 0, (size_t)size);
}

/* What has stayed spare since the last sweep goes back to the system. */
static void sweep(Machine *m) {
  free_spare(m);
  for (Ref *link = &m->objects; *link;) {
    Ref object = *link;
    if (object->marked) {
      object->marked = false;
      link = &object->next;
    } else {
      *link = object->next;
      discard(m, object);
    }
  }
}

RARE static void collect(Machine *m, Ref *roots) {
  mark_reachable(m, roots);
  sweep(m);
  m->threshold =
      m->used < LARGEST_HEAP / 2 - LEAST_GROWTH ? 2 * m->used + LEAST_GROWTH : LARGEST_HEAP;
}

static Ref allocate(Machine *m, Ref *roots, int type, uint64_t size) {
#ifdef IHDDE_COLLECT_ALWAYS
  m->threshold = 0;
#endif
  Ref object = m->used + size <= m->threshold ? zeroed(m, size) : NULL;
  if (!object) {
    collect(m, roots);
    object = m->used + size <= LARGEST_HEAP ? zeroed(m, size) : NULL;
  }
  if (!object) {
    free_spare(m);
    object = m->used + size <= LARGEST_HEAP ? zeroed(m, size) : NULL;
    CHECK(object, FAULT_MEMORY);
  }
  object->next = m->objects;
  object->type = (uint16_t)type;
  m->objects = object;
  m->used += (size_t)size;
  return object;
}

static Ref new_object(Machine *m, Ref *roots, int type) {
  return allocate(m, roots, type, TYPES[type].size);
}

static Ref new_array(Machine *m, Ref *roots, int type, int32_t length) {
  CHECK(length >= 0, FAULT_SIZE);
  Ref array = allocate(m, roots, type, sizeof(Header) + (uint64_t)length * TYPES[type].size);
  array->length = length;
  return array;
}

static Ref new_arrays(Machine *m, Ref *roots, int type, int dimensions, const int32_t lengths[]) {
  for (int i = 0; i < dimensions; i++) CHECK(lengths[i] >= 0, FAULT_SIZE);
  Ref array = roots[0] = new_array(m, roots, type, lengths[0]);
  for (int32_t i = 0; dimensions > 1 && i < lengths[0]; i++) {
    Ref row = new_arrays(m, roots + 1, TYPES[type].element, dimensions - 1, lengths + 1);
    ITEMS(RefArray, array)[i] = row;
  }
  return array;
}

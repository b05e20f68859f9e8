/*
 * Allocation, and collection by mark and sweep. Objects never move, and collecting needs no memory.
 * To test for missed roots, define IHDDE_COLLECT_ALWAYS.
 */

/* A run that grows without end should fail with a message, before the system ends its process. */
#define LARGEST_HEAP ((size_t)1 << (sizeof(size_t) > 4 ? 32 : 30))

enum { LEAST_GROWTH = 1 << 20 };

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

static void sweep(Machine *m) {
  for (Ref *link = &m->objects; *link;) {
    Ref object = *link;
    if (object->marked) {
      object->marked = false;
      link = &object->next;
    } else {
      *link = object->next;
      m->used -= size_of(object);
#ifdef IHDDE_COLLECT_ALWAYS
      for (size_t i = size_of(object); i-- > 0;) ((volatile unsigned char *)object)[i] = 0xdb;
#endif
      free(object);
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
  Ref object = m->used + size <= m->threshold ? calloc(1, (size_t)size) : NULL;
  if (!object) {
    collect(m, roots);
    object = m->used + size <= LARGEST_HEAP ? calloc(1, (size_t)size) : NULL;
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

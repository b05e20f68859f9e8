/* The native methods of the class library. */

/* Takes modified UTF-8, in which each sequence is one char. */
static Ref new_string(Machine *m, Ref *roots, const char *text) {
  const unsigned char *bytes = (const unsigned char *)text;
  int32_t length = 0;
  for (const unsigned char *each = bytes; *each; each++) length += (*each & 0xc0) != 0x80;
  Ref chars = roots[0] = Machine_newChars(m, roots, length);
  for (int32_t i = 0; i < length; i++) {
    unsigned code = *bytes++;
    if (code >= 0xc0) code &= 0x1f;
    while ((*bytes & 0xc0) == 0x80) code = code << 6 | (*bytes++ & 0x3f);
    ITEMS(CharArray, chars)[i] = (uint16_t)code;
  }
  return Machine_newString(m, roots + 1, chars);
}

static Ref Object_getClass(Machine *m, Ref *roots, Ref self) {
  return class_of(m, roots, self->type);
}

static Ref Object_copy(Machine *m, Ref *roots, Ref self) {
  Ref copy = allocate(m, roots, self->type, size_of(self));
  copy->length = self->length;
  memcpy((char *)copy + sizeof(Header), (char *)self + sizeof(Header),
         size_of(self) - sizeof(Header));
  return copy;
}

static Ref Class_nameOf(Machine *m, Ref *roots, int32_t type) {
  return new_string(m, roots, TYPES[type].name);
}

static int32_t Class_hasType(Machine *m, Ref *roots, Ref object, int32_t type) {
  return object && is_instance(object, type);
}

static Ref Arrays_newLike(Machine *m, Ref *roots, Ref model, int32_t length) {
  CHECK_NULL(model);
  return new_array(m, roots, model->type, length);
}

static int64_t Runtime_maxMemory(Machine *m, Ref *roots, Ref self) { return (int64_t)LARGEST_HEAP; }

static int32_t System_identityHashCode(Machine *m, Ref *roots, Ref object) {
  return (int32_t)(((uintptr_t)object >> 4) & INT32_MAX);
}

static void System_arraycopy(Machine *m, Ref *roots, Ref source, int32_t from, Ref target,
                             int32_t to, int32_t count) {
  CHECK_NULL(source && target);
  const Type *type = &TYPES[source->type];
  bool references = type->element != END && TYPES[target->type].element != END;
  CHECK(references || (type->array && source->type == target->type), FAULT_STORE);
  CHECK((from | to | count) >= 0 && count <= source->length - from && count <= target->length - to,
        FAULT_INDEX);
  if (source->type == target->type || is_subtype(source->type, target->type)) {
    memmove(ITEMS(ByteArray, target) + (size_t)to * type->size,
            ITEMS(ByteArray, source) + (size_t)from * type->size, (size_t)count * type->size);
    return;
  }
  for (int32_t i = 0; i < count; i++) {
    check_store(m, target, ITEMS(RefArray, source)[from + i]);
    ITEMS(RefArray, target)[to + i] = ITEMS(RefArray, source)[from + i];
  }
}

#define REINTERPRET(name, From, To)                    \
  static To name(Machine *m, Ref *roots, From value) { \
    To result;                                         \
    memcpy(&result, &value, sizeof result);            \
    return result;                                     \
  }

REINTERPRET(Double_doubleToRawLongBits, double, int64_t)
REINTERPRET(Double_longBitsToDouble, int64_t, double)
REINTERPRET(Float_floatToRawIntBits, float, int32_t)
REINTERPRET(Float_intBitsToFloat, int32_t, float)

#define UNARY(name) \
  static double Libm_##name(Machine *m, Ref *roots, double x) { return name(x); }
#define BINARY(name) \
  static double Libm_##name(Machine *m, Ref *roots, double x, double y) { return name(x, y); }

UNARY(acos)
UNARY(asin)
UNARY(atan)
UNARY(cbrt)
UNARY(ceil)
UNARY(cos)
UNARY(cosh)
UNARY(exp)
UNARY(expm1)
UNARY(fabs)
UNARY(floor)
UNARY(log)
UNARY(log10)
UNARY(log1p)
UNARY(rint)
UNARY(sin)
UNARY(sinh)
UNARY(sqrt)
UNARY(tan)
UNARY(tanh)
BINARY(atan2)
BINARY(copysign)
BINARY(hypot)
BINARY(pow)
BINARY(remainder)

static double Libm_fma(Machine *m, Ref *roots, double x, double y, double z) {
  return fma(x, y, z);
}

static double Libm_ldexp(Machine *m, Ref *roots, double x, int32_t power) {
  return ldexp(x, power);
}

/* Runs a model's kernels. TapeOperation.java describes the tapes. */

typedef enum {
  TAPE_END,
  TAPE_JUMP,
  TAPE_LOAD,
  TAPE_STORE,
  TAPE_ADD,
  TAPE_SUBTRACT,
  TAPE_MULTIPLY,
  TAPE_DIVIDE,
  TAPE_NEGATE,
  TAPE_IF_LESS,
  TAPE_IF_LESS_OR_EQUAL,
  TAPE_IF_EQUAL,
  TAPE_CALL
} Operation;

/* The functions neither allocate nor throw, so they need no machine. */
static double apply_function(int number, double x, double y) {
  return Entry_apply(NULL, NULL, number, x, y);
}

#define OPERAND(position) registers[code[position]]
#define REPEAT(operands, statement) \
  do {                              \
    statement;                      \
    code += (operands);             \
  } while (--count);                \
  break

static void play(const int32_t *tape, double *const arrays[4]) {
  double *registers = arrays[3];
  for (const int32_t *code = tape;;) {
    Operation operation = (Operation)code[0];
    int32_t count = code[1];
    double *result = registers + code[2];
    int32_t detail = code[3];
    code += 4;
    switch (operation) {
      case TAPE_END:
        return;
      case TAPE_JUMP:
        code = OPERAND(0) != 0 ? tape + detail : code + 1;
        break;
      case TAPE_LOAD:
        REPEAT(1, *result++ = arrays[detail][code[0]]);
      case TAPE_STORE:
        REPEAT(2, arrays[detail][code[0]] = OPERAND(1));
      case TAPE_ADD:
        REPEAT(2, *result++ = OPERAND(0) + OPERAND(1));
      case TAPE_SUBTRACT:
        REPEAT(2, *result++ = OPERAND(0) - OPERAND(1));
      case TAPE_MULTIPLY:
        REPEAT(2, *result++ = OPERAND(0) * OPERAND(1));
      case TAPE_DIVIDE:
        REPEAT(2, *result++ = OPERAND(0) / OPERAND(1));
      case TAPE_NEGATE:
        REPEAT(1, *result++ = -OPERAND(0));
      case TAPE_IF_LESS:
        REPEAT(4, *result++ = OPERAND(3 - (OPERAND(0) < OPERAND(1))));
      case TAPE_IF_LESS_OR_EQUAL:
        REPEAT(4, *result++ = OPERAND(3 - (OPERAND(0) <= OPERAND(1))));
      case TAPE_IF_EQUAL:
        REPEAT(4, *result++ = OPERAND(3 - (OPERAND(0) == OPERAND(1))));
      case TAPE_CALL:
        REPEAT(2, *result++ = apply_function(detail, OPERAND(0), OPERAND(1)));
    }
  }
}

static void TapeLinker_run(Machine *m, Ref *roots, int32_t number, Ref code, Ref registers,
                           int32_t literals, Ref frame, Ref results, Ref partials) {
  const Kernel *compiled = NAMED(ihdde_model).kernels;
  if (compiled) {
    compiled[number](apply_function, ITEMS(DoubleArray, frame), ITEMS(DoubleArray, results),
                     ITEMS(DoubleArray, partials));
    return;
  }
  double *arrays[] = {ITEMS(DoubleArray, frame), ITEMS(DoubleArray, results),
                      ITEMS(DoubleArray, partials), ITEMS(DoubleArray, registers) + literals};
  play(ITEMS(IntArray, code), arrays);
}

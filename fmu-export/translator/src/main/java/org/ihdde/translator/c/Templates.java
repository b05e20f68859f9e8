package org.ihdde.translator.c;

import static org.objectweb.asm.Opcodes.*;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The instructions that have no argument, as C. In a template, {@code $1} is the top of the operand
 * stack, {@code $2} the value under it, and {@code $0} the result.
 */
final class Templates {
  private static final List<String> ARRAYS =
      List.of("Int", "Long", "Float", "Double", "Ref", "Byte", "Char", "Short");
  private static final Map<Integer, String> STATEMENTS = new HashMap<>();

  static {
    // The JVM numbers the instructions of a kind in turn: int, long, float, double.
    values(
        ACONST_NULL, "NULL", "-1", "0", "1", "2", "3", "4", "5", "0", "1", "0", "1", "2", "0", "1");
    values(IADD, "ADD32($2, $1)", "ADD64($2, $1)", "$2 + $1", "$2 + $1");
    values(ISUB, "SUB32($2, $1)", "SUB64($2, $1)", "$2 - $1", "$2 - $1");
    values(IMUL, "MUL32($2, $1)", "MUL64($2, $1)", "$2 * $1", "$2 * $1");
    values(IDIV, "div32(m, $2, $1)", "div64(m, $2, $1)", "$2 / $1", "$2 / $1");
    values(IREM, "rem32(m, $2, $1)", "rem64(m, $2, $1)", "(float)fmod($2, $1)", "fmod($2, $1)");
    values(INEG, "SUB32(0, $1)", "SUB64(0, $1)", "-$1", "-$1");
    values(ISHL, "SHL32($2, $1)", "SHL64($2, $1)", "$2 >> ($1 & 31)", "$2 >> ($1 & 63)");
    values(IUSHR, "USHR32($2, $1)", "USHR64($2, $1)");
    values(IAND, "$2 & $1", "$2 & $1", "$2 | $1", "$2 | $1", "$2 ^ $1", "$2 ^ $1");
    values(I2L, "$1", "(float)$1", "$1");
    values(L2I, "(int32_t)$1", "(float)$1", "(double)$1");
    values(F2I, "saturate32($1)", "saturate64($1)", "$1");
    values(D2I, "saturate32($1)", "saturate64($1)", "(float)$1");
    values(I2B, "(int8_t)$1", "(uint16_t)$1", "(int16_t)$1");
    values(LCMP, "CMPL($2, $1)", "CMPL($2, $1)", "CMPG($2, $1)", "CMPL($2, $1)", "CMPG($2, $1)");
    for (int kind = 0; kind < ARRAYS.size(); kind++) {
      String array = ARRAYS.get(kind) + "Array";
      STATEMENTS.put(IALOAD + kind, "CHECK_INDEX($2, $1); $0 = ITEMS(" + array + ", $2)[$1];");
      String typed = IASTORE + kind == AASTORE ? "check_store(m, $3, $1); " : "";
      STATEMENTS.put(
          IASTORE + kind, "CHECK_INDEX($3, $2); " + typed + "ITEMS(" + array + ", $3)[$2] = $1;");
    }
    STATEMENTS.put(ARRAYLENGTH, "CHECK_NULL($1); $0 = $1->length;");
    STATEMENTS.put(ATHROW, "CHECK_NULL($1); throw_object(m, $1);");
    // A machine runs one thread, so every lock is free.
    STATEMENTS.put(MONITORENTER, "CHECK_NULL($1);");
    STATEMENTS.put(MONITOREXIT, "CHECK_NULL($1);");
    List.of(NOP, POP, POP2).forEach(opcode -> STATEMENTS.put(opcode, ""));
  }

  private Templates() {}

  private static void values(int first, String... expressions) {
    for (int i = 0; i < expressions.length; i++) {
      STATEMENTS.put(first + i, "$0 = " + expressions[i] + ";");
    }
  }

  static Optional<String> statement(int opcode) {
    return Optional.ofNullable(STATEMENTS.get(opcode));
  }

  /** Returns an access to an array without the check of its index. */
  static String unchecked(String access) {
    return access.replaceFirst("CHECK_INDEX\\(.*?\\); ", "");
  }

  /** Returns the condition under which a jump is taken. */
  static String condition(int jump) {
    List<String> relations = List.of("==", "!=", "<", ">=", ">", "<=");
    return switch (jump) {
      case GOTO -> "";
      case IFNULL -> "!$1";
      case IFNONNULL -> "$1";
      default ->
          (jump < IF_ICMPEQ ? "$1 %s 0" : "$2 %s $1").formatted(relations.get((jump - IFEQ) % 6));
    };
  }

  /** Returns the condition of a jump that tests a comparison's result, on the two operands. */
  static String condition(int comparison, int jump) {
    boolean nanIsGreater = comparison == FCMPG || comparison == DCMPG;
    return switch (jump) {
      case IFEQ -> "$2 == $1";
      case IFNE -> "$2 != $1";
      case IFLT -> nanIsGreater ? "$2 < $1" : "!($2 >= $1)";
      case IFGE -> nanIsGreater ? "!($2 < $1)" : "$2 >= $1";
      case IFGT -> nanIsGreater ? "!($2 <= $1)" : "$2 > $1";
      default -> nanIsGreater ? "$2 <= $1" : "!($2 > $1)";
    };
  }
}

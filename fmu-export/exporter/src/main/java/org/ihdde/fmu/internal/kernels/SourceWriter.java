package org.ihdde.fmu.internal.kernels;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.ihdde.fmu.internal.kernels.Instruction.Branch;
import org.ihdde.fmu.internal.kernels.Instruction.Compute;
import org.ihdde.fmu.internal.kernels.Instruction.Jump;
import org.ihdde.fmu.internal.kernels.Instruction.Mark;
import org.ihdde.fmu.internal.kernels.Instruction.Move;
import org.ihdde.fmu.internal.kernels.Operand.Cell;
import org.ihdde.fmu.internal.kernels.Operand.Literal;
import org.ihdde.fmu.runtime.TapeFunctions;
import org.ihdde.fmu.runtime.TapeOperation;
import org.objectweb.asm.Label;

/** Writes {@code model.c}: a model's bytes, and a C function for each of its routines. */
final class SourceWriter {
  private static final String HEAD =
      """
      /* A model, as ihdde has compiled it. Build it with engine.c. */
      #include "engine/arithmetic.h"
      #include "engine/model.h"

      #ifdef __GNUC__
      #pragma GCC diagnostic ignored "-Wunused-parameter"
      #pragma GCC diagnostic ignored "-Wunused-but-set-variable"
      /* The time to compile a function grows faster than its size. */
      #define PART __attribute__((noinline))
      #else
      #define PART
      #endif

      #define PARAMETERS Function apply, const double *frame, double *results, double *partials
      """;

  private static final List<String> ARRAYS = List.of("frame", "results", "partials");
  private static final List<String> FUNCTIONS = TapeFunctions.names();

  /** These are plain calls of the maths library in the engine too. */
  private static final Set<String> IN_LIBM =
      Set.of("Math.sqrt", "Math.exp", "Math.log", "Math.sin", "Math.cos", "Math.floor");

  private final StringBuilder out = new StringBuilder(HEAD);
  private final Map<Operand, String> variables = new HashMap<>();
  private final Map<Label, String> labels = new HashMap<>();
  private final StringJoiner table = new StringJoiner(",\n  ");
  private int functions;

  /** Adds the next routine. */
  void add(List<List<Instruction>> parts) {
    if (parts.size() == 1) {
      table.add(part(parts.get(0)));
      return;
    }
    StringBuilder calls = new StringBuilder();
    parts.forEach(part -> calls.append("  " + part(part) + "(apply, frame, results, partials);\n"));
    table.add(function(calls));
  }

  String finish(byte[] model) {
    out.append("\nstatic const Kernel KERNELS[] = {\n  " + table + "};\n");
    out.append("\nstatic const unsigned char BYTES[] = {");
    for (int i = 0; i < model.length; i++) {
      out.append(i % 32 == 0 ? "\n  " : "").append(model[i] & 0xff).append(',');
    }
    return out + "};\n\nHIDDEN const Model NAMED(ihdde_model) = {BYTES, sizeof BYTES, KERNELS};\n";
  }

  private String part(List<Instruction> instructions) {
    variables.clear();
    labels.clear();
    StringBuilder body = new StringBuilder();
    instructions.forEach(each -> body.append("  ").append(statement(each)).append('\n'));
    StringBuilder declarations = new StringBuilder();
    for (int i = 0; i < variables.size(); i++) {
      declarations.append("  double x").append(i).append(";\n");
    }
    return function(declarations.append(body));
  }

  private String function(CharSequence body) {
    String name = "kernel" + functions++;
    out.append("\nPART static void " + name + "(PARAMETERS) {\n").append(body).append("}\n");
    return name;
  }

  private String statement(Instruction instruction) {
    if (instruction instanceof Move move) {
      return name(move.target()) + " = " + name(move.source()) + ";";
    } else if (instruction instanceof Compute compute) {
      return name(compute.target()) + " = " + expression(compute) + ";";
    } else if (instruction instanceof Branch branch) {
      String test = name(branch.left()) + operator(branch.comparison()) + name(branch.right());
      return "if ("
          + (branch.wanted() ? test : "!(" + test + ")")
          + ") goto "
          + name(branch.target())
          + ";";
    } else if (instruction instanceof Jump jump) {
      return "goto " + name(jump.target()) + ";";
    }
    return name(((Mark) instruction).label()) + ":;";
  }

  private String expression(Compute compute) {
    String first = name(compute.operands().get(0));
    if (compute.operation() == TapeOperation.NEGATE) {
      return "-(" + first + ")";
    }
    String second = name(compute.operands().get(1));
    if (compute.operation() != TapeOperation.CALL) {
      return first + operator(compute.operation()) + second;
    }
    String function = FUNCTIONS.get(compute.function());
    if (IN_LIBM.contains(function) || function.equals("Math.abs")) {
      return function.replace("Math.", "").replace("abs", "fabs") + "(" + first + ")";
    }
    return "apply("
        + compute.function()
        + " /* "
        + function
        + " */, "
        + first
        + ", "
        + second
        + ")";
  }

  private static String operator(TapeOperation operation) {
    return switch (operation) {
      case ADD -> " + ";
      case SUBTRACT -> " - ";
      case MULTIPLY -> " * ";
      case DIVIDE -> " / ";
      case IF_LESS -> " < ";
      case IF_LESS_OR_EQUAL -> " <= ";
      case IF_EQUAL -> " == ";
      default -> throw new IllegalArgumentException(operation + " is no operator");
    };
  }

  private String name(Operand operand) {
    if (operand instanceof Cell cell) {
      return ARRAYS.get(cell.array()) + "[" + cell.index() + "]";
    } else if (operand instanceof Literal literal) {
      return Double.isFinite(literal.value())
          ? Double.toHexString(literal.value())
          : "double_of_bits(0x" + Long.toHexString(Double.doubleToLongBits(literal.value())) + "u)";
    }
    return variables.computeIfAbsent(operand, key -> "x" + variables.size());
  }

  private String name(Label label) {
    return labels.computeIfAbsent(label, key -> "L" + labels.size());
  }
}

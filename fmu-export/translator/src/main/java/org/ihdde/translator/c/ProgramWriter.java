package org.ihdde.translator.c;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ihdde.translator.program.CallGraph;
import org.ihdde.translator.program.Field;
import org.ihdde.translator.program.Method;
import org.ihdde.translator.program.Program;
import org.ihdde.translator.program.VirtualCall;
import org.objectweb.asm.Opcodes;

/** Writes {@code program.c}. All that it defines is static, and all its data is constant. */
public final class ProgramWriter {
  private final Program program;
  private final Names names;
  private final StringBuilder out = new StringBuilder();

  private ProgramWriter(Program program) {
    this.program = program;
    names = new Names(program);
  }

  public static String write(Program program) {
    ProgramWriter writer = new ProgramWriter(program);
    writer.out.append(
        "/* Translated from Java bytecode. Change the Java source, not this file. */\n\n");
    new TypeWriter(program, writer.names, writer.out).write();
    writer.writeStrings();
    writer.writeStatics();
    writer.writeFunctions();
    return writer.out.toString();
  }

  private void writeStrings() {
    out.append("static const char *const STRINGS[] = {\n");
    program.strings.forEach(text -> out.append("  " + Literals.of(text) + ",\n"));
    out.append("};\n\n");
  }

  /** The references are the strings, the classes, and then the static fields that hold one. */
  private void writeStatics() {
    List<Field> statics =
        program.fields.stream()
            .filter(field -> (field.node().access & Opcodes.ACC_STATIC) != 0)
            .toList();
    out.append("enum {\n  FIRST_CLASS = " + program.strings.size() + ",\n");
    out.append("  LAST_CLASS = FIRST_CLASS + TYPE_COUNT - 1,\n");
    statics.stream()
        .filter(Field::holdsReference)
        .forEach(field -> out.append("  R_" + names.global(field) + ",\n"));
    out.append("  REFERENCE_COUNT\n};\n\n");
    out.append("typedef struct {\n  Machine machine;\n  Ref references[REFERENCE_COUNT];\n");
    for (Field field : statics) {
      if (!field.holdsReference()) {
        out.append("  " + TypeWriter.storage(field.type()) + " " + names.global(field) + ";\n");
      }
    }
    for (Method method : program.methods) {
      if (method.node().name.equals("<clinit>")) {
        out.append("  bool begun_" + names.function(method) + ";\n");
      }
    }
    out.append("} Statics;\n\n");
  }

  private void writeFunctions() {
    CallGraph calls = new CallGraph(program);
    for (Method method : program.methods) {
      out.append(
          advice(method, calls) + FunctionWriter.signature(names.function(method), method) + ";\n");
    }
    program.dispatch.forEach(this::writeDispatcher);
    int once = 0;
    int repeated = 0;
    for (Method method : program.methods) {
      if (!method.isNative()) {
        FunctionWriter.Written written = new FunctionWriter(program, calls, names, method).write();
        out.append("\n").append(written.text());
        once += written.recursive() ? 0 : written.roots();
        repeated = Math.max(repeated, written.recursive() ? written.roots() : 0);
      }
    }
    // A function that is not recursive is on the stack at most once, and descend() counts the rest.
    out.append("\nenum { MOST_ROOTS = " + once + " + " + repeated + " * DEEPEST_RECURSION };\n");
  }

  /** Code that allocates nothing is mostly numerical, and hot. Messages are rare. */
  private static String advice(Method method, CallGraph calls) {
    boolean writesText =
        calls.mayAllocate(method)
            && method.node().desc.matches(".*\\)Ljava/lang/String(Builder)?;");
    if (writesText || method.node().name.equals("<clinit>")) {
      return "RARE ";
    }
    return calls.mayAllocate(method) || !method.node().tryCatchBlocks.isEmpty() ? "" : "inline ";
  }

  /** A call with one possible target needs no dispatcher; one with none has a null receiver. */
  private void writeDispatcher(VirtualCall call, Map<String, Method> targets) {
    if (Set.copyOf(targets.values()).size() == 1) {
      return;
    }
    Map<Method, String> cases = new LinkedHashMap<>();
    targets.forEach(
        (type, target) -> cases.merge(target, "case " + names.type(type) + ": ", String::concat));
    String arguments =
        IntStream.range(0, FunctionWriter.parameters(call.declared()).size())
            .mapToObj(i -> "p" + i)
            .collect(Collectors.joining(", ", "(m, roots, ", ");"));
    String form = call.declared().node().desc.endsWith(")V") ? "%s return;\n" : "return %s\n";
    out.append("\n" + FunctionWriter.signature(names.dispatcher(call), call.declared()) + " {\n");
    out.append("  switch (p0->type) {\n");
    cases.forEach(
        (target, labels) ->
            out.append("    " + labels + form.formatted(names.function(target) + arguments)));
    out.append("    default: throw_fault(m, FAULT_CAST);\n  }\n}\n");
  }
}

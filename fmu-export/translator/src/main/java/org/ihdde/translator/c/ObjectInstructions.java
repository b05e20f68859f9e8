package org.ihdde.translator.c;

import static org.objectweb.asm.Opcodes.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ihdde.translator.program.CallGraph;
import org.ihdde.translator.program.Field;
import org.ihdde.translator.program.Method;
import org.ihdde.translator.program.Program;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.analysis.Frame;

/** Gives {@link Templates} for the instructions that name a class, a field or a method. */
final class ObjectInstructions {
  private final Program program;
  private final CallGraph calls;
  private final Names names;
  private final Variables variables;

  ObjectInstructions(Program program, CallGraph calls, Names names, Variables variables) {
    this.program = program;
    this.calls = calls;
    this.names = names;
    this.variables = variables;
  }

  String initialize(Method initializer, Frame<Slot> frame) {
    Variables.Spill spill = variables.spill(frame);
    String function = names.function(initializer);
    String begun = "STATICS->begun_" + function;
    return "if (UNLIKELY(!%s)) { %sinitialize(m, %s, &%s, %s); }"
        .formatted(begun, spill.statements(), spill.free(), begun, function);
  }

  /** Loads a string or a class, which is made on its first use. */
  String constant(Object value, Frame<Slot> frame) {
    Variables.Spill spill = variables.spill(frame);
    if (value instanceof Type type) {
      return "%s$0 = class_of(m, %s, %s);"
          .formatted(spill.statements(), spill.free(), names.type(type.getInternalName()));
    }
    int index = names.string((String) value);
    return "if (UNLIKELY(!STRING(%s))) { %smake_string(m, %s, %s); } $0 = STRING(%s);"
        .formatted(index, spill.statements(), spill.free(), index, index);
  }

  String create(AbstractInsnNode instruction, String type, Frame<Slot> frame) {
    Variables.Spill spill = variables.spill(frame);
    String start = "(m, " + spill.free() + ", " + names.type(type);
    String call =
        instruction.getOpcode() == NEW ? "new_object" + start : "new_array" + start + ", $1";
    if (instruction instanceof MultiANewArrayInsnNode arrays) {
      String lengths = String.join(", ", variables.top(frame, arrays.dims));
      call = "new_arrays" + start + ", " + arrays.dims + ", (int32_t[]){" + lengths + "}";
    }
    return spill.statements() + "$0 = " + call + ");";
  }

  String test(TypeInsnNode test) {
    String type = names.type(test.desc);
    return test.getOpcode() == INSTANCEOF
        ? "$0 = $1 && is_instance($1, " + type + ");"
        : "CHECK_CAST($1, " + type + ");";
  }

  String access(FieldInsnNode access, Frame<Slot> frame) {
    Field field = program.hierarchy.resolve(access);
    int opcode = access.getOpcode();
    boolean reading = opcode == GETFIELD || opcode == GETSTATIC;
    String check = "";
    String place;
    if (opcode == GETSTATIC || opcode == PUTSTATIC) {
      place = names.staticPlace(field);
    } else {
      int object = reading ? 1 : 2;
      check = checkNull(frame, object);
      place = names.place(field, "$" + object);
    }
    return check + (reading ? "$0 = " + place + ";" : place + " = $1;");
  }

  String invoke(MethodInsnNode call, Frame<Slot> frame) {
    boolean receiver = call.getOpcode() != INVOKESTATIC;
    int count = Type.getArgumentCount(call.desc) + (receiver ? 1 : 0);
    Variables.Spill spill =
        calls.mayAllocate(call) ? variables.spill(frame) : new Variables.Spill("", "NULL");
    List<String> arguments = new ArrayList<>(List.of("m", spill.free()));
    arguments.addAll(variables.top(frame, count));
    Set<Method> targets = program.targets(call);
    String function =
        targets.size() == 1
            ? names.function(targets.iterator().next())
            : names.dispatcher(program.virtual(call).orElseThrow());
    return (receiver && !call.name.equals("<init>") ? checkNull(frame, count) : "")
        + spill.statements()
        + (call.desc.endsWith(")V") ? "" : "$0 = ")
        + function
        + "("
        + String.join(", ", arguments)
        + ");";
  }

  private String checkNull(Frame<Slot> frame, int position) {
    return frame.getStack(frame.getStackSize() - position) == Slot.THIS
        ? ""
        : "CHECK_NULL(" + variables.fromTop(frame, position) + "); ";
  }
}

package org.ihdde.translator.c;

import static org.objectweb.asm.Opcodes.*;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.ihdde.translator.program.CallGraph;
import org.ihdde.translator.program.Initializers;
import org.ihdde.translator.program.Method;
import org.ihdde.translator.program.Program;
import org.ihdde.translator.program.Refusal;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Frame;

/**
 * Writes a method as a C function, with a line for each instruction. No expression has more than
 * one effect, so C's order of evaluation does not matter.
 */
final class FunctionWriter {
  /** A function's definition, and the most roots that it uses at a time. */
  record Written(String text, int roots, boolean recursive) {}

  private static final Pattern OPERAND = Pattern.compile("\\$(\\d)");

  private final Program program;
  private final Names names;
  private final Method method;
  private final boolean recursive;
  private final Handlers handlers;
  private final Variables variables;
  private final ObjectInstructions objects;
  private final SlotAnalysis analysis = new SlotAnalysis();
  private final List<String> body = new ArrayList<>();

  /** The copy that is being written, once the method itself has been. */
  private @Nullable FastPath fast;

  FunctionWriter(Program program, CallGraph calls, Names names, Method method) {
    this.program = program;
    this.names = names;
    this.method = method;
    recursive = calls.isRecursive(method);
    handlers = new Handlers(method.node());
    variables = new Variables(handlers.any());
    objects = new ObjectInstructions(program, calls, names, variables);
  }

  /** Returns the kinds of a method's parameters, the receiver included. */
  static List<Slot> parameters(Method method) {
    List<Slot> parameters = new ArrayList<>(method.is(ACC_STATIC) ? List.of() : List.of(Slot.THIS));
    for (Type type : Type.getArgumentTypes(method.node().desc)) {
      parameters.add(Slot.of(type));
    }
    return parameters;
  }

  /** Returns the head of a function that is called as a method is, with parameters p0, p1, ... */
  static String signature(String name, Method method) {
    StringJoiner list = new StringJoiner(", ", "(", ")").add("Machine *m").add("Ref *roots");
    List<Slot> parameters = parameters(method);
    for (int i = 0; i < parameters.size(); i++) {
      list.add(parameters.get(i).type + " p" + i);
    }
    return "static " + Slot.of(Type.getReturnType(method.node().desc)).type + " " + name + list;
  }

  Written write() {
    Frame<Slot>[] frames = analysis.frames(method);
    List<FastPath> paths = FastPath.in(program, names, method);
    write(0, frames.length, frames, paths);
    for (FastPath path : paths) {
      fast = path;
      body.add(entry(path) + ":;");
      write(
          path.region().start(),
          path.region().start() + path.region().code().size(),
          frames,
          List.of());
    }
    List<String> prologue = prologue();
    List<String> lines = new ArrayList<>(variables.declarations());
    lines.addAll(prologue);
    lines.addAll(body);
    String text =
        "/* %s */\n%s {\n  %s\n}\n"
            .formatted(
                method, signature(names.function(method), method), String.join("\n  ", lines));
    return new Written(text, variables.roots(), recursive);
  }

  private void write(int from, int to, Frame<Slot>[] frames, List<FastPath> paths) {
    AbstractInsnNode[] code = method.node().instructions.toArray();
    for (int i = from; i < to; i++) {
      for (FastPath path : paths) {
        if (path.region().start() == i) {
          body.add("if (LIKELY(" + path.guard() + ")) goto " + entry(path) + ";");
        }
      }
      if (code[i] instanceof LabelNode label) {
        body.add(label(label) + ":;" + (handlers.any() ? " " + handlers.enter(label) : ""));
      } else if (frames[i] != null && isFusedComparison(code[i])) {
        JumpInsnNode jump = (JumpInsnNode) code[i + 1];
        add(
            branch(Templates.condition(code[i].getOpcode(), jump.getOpcode()), jump),
            code[i],
            frames[i]);
        i++;
      } else if (frames[i] != null) {
        write(code[i], frames[i]);
      }
    }
  }

  private static String entry(FastPath path) {
    return "fast" + path.region().start();
  }

  private List<String> prologue() {
    List<String> lines = new ArrayList<>();
    int local = 0;
    for (Slot parameter : parameters(method)) {
      lines.add(variables.local(parameter, local) + " = p" + lines.size() + ";");
      local += parameter.getSize();
    }
    if (recursive) {
      lines.add("descend(m);");
    }
    if (handlers.any()) {
      lines.addAll(handlers.prologue(variables.operand(Slot.REFERENCE, 0), names, this::jump));
    }
    return lines;
  }

  private static boolean isFusedComparison(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    return opcode >= LCMP
        && opcode <= DCMPG
        && instruction.getNext().getOpcode() >= IFEQ
        && instruction.getNext().getOpcode() <= IFLE;
  }

  private void write(AbstractInsnNode instruction, Frame<Slot> frame) {
    program
        .initializers
        .before(instruction, method)
        .ifPresent(each -> body.add(objects.initialize(each, frame)));
    if (!Initializers.isRequest(instruction)) {
      String template =
          Program.madeBy(instruction)
              .map(type -> objects.create(instruction, type, frame))
              .or(() -> Templates.statement(instruction.getOpcode()))
              .orElseGet(() -> template(instruction, frame));
      boolean proven = fast != null && fast.proven().contains(instruction);
      add(proven ? Templates.unchecked(template) : template, instruction, frame);
    }
  }

  private void add(String template, AbstractInsnNode instruction, Frame<Slot> frame) {
    body.add(
        OPERAND
            .matcher(template)
            .replaceAll(
                match -> {
                  int position = Integer.parseInt(match.group(1));
                  return position == 0
                      ? variables.fromTop(analysis.after(instruction, frame), 1)
                      : variables.fromTop(frame, position);
                }));
  }

  private String template(AbstractInsnNode instruction, Frame<Slot> frame) {
    int opcode = instruction.getOpcode();
    if (instruction instanceof VarInsnNode local) {
      return opcode < ISTORE
          ? "$0 = " + variables.local(frame.getLocal(local.var), local.var) + ";"
          : variables.local(frame.getStack(frame.getStackSize() - 1), local.var) + " = $1;";
    } else if (instruction instanceof IincInsnNode step) {
      String local = variables.local(Slot.INT, step.var);
      return local + " = ADD32(" + local + ", " + step.incr + ");";
    } else if (instruction instanceof IntInsnNode push) {
      return "$0 = " + push.operand + ";";
    } else if (instruction instanceof LdcInsnNode load) {
      return load.cst instanceof Number number
          ? "$0 = " + Literals.of(number) + ";"
          : objects.constant(load.cst, frame);
    } else if (instruction instanceof TypeInsnNode test) {
      return objects.test(test);
    } else if (instruction instanceof FieldInsnNode access) {
      return objects.access(access, frame);
    } else if (instruction instanceof MethodInsnNode call) {
      return objects.invoke(call, frame);
    } else if (opcode >= DUP && opcode <= SWAP) {
      return Shuffles.write(opcode, frame, variables);
    }
    return control(instruction);
  }

  private String control(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    if (instruction instanceof JumpInsnNode jump) {
      return branch(Templates.condition(opcode), jump);
    } else if (instruction instanceof LookupSwitchInsnNode choice) {
      return choose(choice.keys, choice.labels, choice.dflt);
    } else if (instruction instanceof TableSwitchInsnNode choice) {
      List<Integer> keys = new ArrayList<>();
      choice.labels.forEach(label -> keys.add(choice.min + keys.size()));
      return choose(keys, choice.labels, choice.dflt);
    } else if (opcode >= IRETURN && opcode <= RETURN) {
      return (handlers.any() ? "pop_handler(m); " : "")
          + (recursive ? "m->depth--; " : "")
          + (opcode == RETURN ? "return;" : "return $1;");
    }
    throw new Refusal("the instruction " + opcode + " in " + method + " has no translation");
  }

  private String branch(String condition, JumpInsnNode jump) {
    return (condition.isEmpty() ? "" : "if (" + condition + ") ") + jump(jump.label);
  }

  private String choose(List<Integer> keys, List<LabelNode> labels, LabelNode otherwise) {
    StringBuilder cases = new StringBuilder("switch ($1) { ");
    for (int i = 0; i < keys.size(); i++) {
      cases.append("case " + Literals.of(keys.get(i)) + ": " + jump(labels.get(i)) + " ");
    }
    return cases + "default: " + jump(otherwise) + " }";
  }

  private String jump(LabelNode target) {
    return "goto " + label(target) + ";";
  }

  private String label(LabelNode label) {
    return (fast != null && fast.region().code().contains(label) ? "F" : "L")
        + method.node().instructions.indexOf(label);
  }
}

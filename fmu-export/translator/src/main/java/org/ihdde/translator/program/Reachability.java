package org.ihdde.translator.program;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Rapid type analysis: follows calls, and virtual calls into those classes that some reachable
 * method instantiates. It goes on after a refusal, so that one build names them all.
 */
final class Reachability {
  private static final int CALLERS_NAMED = 8;

  private final Program program;
  private final ClassPath classes;
  private final Hierarchy hierarchy;
  private final Desugaring desugaring;
  private final Queue<Method> waiting = new ArrayDeque<>();
  private final Map<Method, Method> firstCallers = new HashMap<>();

  /** Each cause, with the method in which it was first met. */
  private final Map<String, Method> refusals = new LinkedHashMap<>();

  private @Nullable Method current;

  Reachability(Program program, ClassPath classes) {
    this.program = program;
    this.classes = classes;
    hierarchy = program.hierarchy;
    desugaring = new Desugaring(classes);
  }

  void explore(List<String> entryClasses) {
    entryClasses.forEach(this::enter);
    while (!waiting.isEmpty()) {
      scan(waiting.remove());
    }
    if (!refusals.isEmpty()) {
      throw new Refusal(report());
    }
  }

  private void enter(String type) {
    for (MethodNode node : classes.get(type).methods) {
      Method method = new Method(classes.get(type), node);
      if (method.is(ACC_STATIC) && !method.is(ACC_PRIVATE) && !node.name.startsWith("<")) {
        node.instructions.insert(Initializers.request(type));
        program.entries.add(method);
        reach(method);
      }
    }
  }

  private void reach(Method method) {
    if (method.is(ACC_ABSTRACT)) {
      throw Refusal.missing(method.toString());
    }
    if (program.methods.add(method)) {
      waiting.add(method);
      if (current != null) {
        firstCallers.put(method, current);
      }
    }
  }

  private void scan(Method method) {
    current = method;
    attempt(method, () -> desugaring.rewrite(method));
    for (TryCatchBlockNode block : method.node().tryCatchBlocks) {
      if (block.type != null) {
        attempt(method, () -> mention(block.type));
      }
    }
    for (AbstractInsnNode instruction : method.node().instructions) {
      attempt(method, () -> scan(instruction, method));
    }
  }

  private void attempt(Method method, Runnable step) {
    try {
      step.run();
    } catch (Refusal refusal) {
      refusals.putIfAbsent(String.valueOf(refusal.getMessage()), method);
    }
  }

  private void scan(AbstractInsnNode instruction, Method method) {
    program.initializers.before(instruction, method).ifPresent(this::reach);
    Program.madeBy(instruction).ifPresent(this::instantiate);
    if (instruction instanceof MethodInsnNode call && !Initializers.isRequest(call)) {
      program.virtual(call).ifPresentOrElse(this::call, () -> reach(hierarchy.resolve(call)));
    } else if (instruction instanceof FieldInsnNode access) {
      Field field = hierarchy.resolve(access);
      if ((field.node().access & ACC_STATIC) != 0 && field.node().value != null) {
        throw new Refusal("the constant " + access.owner + "." + access.name + " is not inlined");
      }
      program.fields.add(field);
    } else if (instruction instanceof TypeInsnNode test) {
      mention(test.desc);
    } else if (instruction instanceof LdcInsnNode load) {
      constant(load.cst);
    } else if (instruction.getOpcode() == Opcodes.JSR) {
      throw new Refusal("the instruction jsr has no translation");
    }
  }

  private void constant(Object value) {
    if (value instanceof String text) {
      program.strings.add(text);
    } else if (value instanceof Type type && type.getSort() != Type.METHOD) {
      mention(type.getInternalName());
    } else if (!(value instanceof Number)) {
      throw new Refusal("the constant " + value + " has no translation");
    }
  }

  private void mention(String type) {
    hierarchy.supertypes(type);
    program.types.add(type);
    Hierarchy.elementOf(type).ifPresent(this::mention);
  }

  private void instantiate(String type) {
    mention(type);
    if (program.instantiated.add(type)) {
      program.dispatch.forEach((call, targets) -> select(call, type, targets));
      // An array of arrays may be made with its rows.
      Hierarchy.elementOf(type).filter(Hierarchy::isArray).ifPresent(this::instantiate);
    }
  }

  private void call(VirtualCall call) {
    if (!program.dispatch.containsKey(call)) {
      Map<String, Method> targets = new LinkedHashMap<>();
      program.dispatch.put(call, targets);
      program.instantiated.forEach(type -> select(call, type, targets));
    }
  }

  private void select(VirtualCall call, String type, Map<String, Method> targets) {
    if (hierarchy.supertypes(type).contains(call.receiver())) {
      Method target = hierarchy.select(type, call.declared());
      targets.put(type, target);
      reach(target);
    }
  }

  private String report() {
    StringBuilder report = new StringBuilder("cannot translate to C:");
    refusals.forEach(
        (cause, place) -> {
          report.append("\n").append(cause);
          Method method = place;
          for (int i = 0; i < CALLERS_NAMED && method != null; i++) {
            report.append(i == 0 ? "\n    in " : "\n    reached from ").append(method);
            method = firstCallers.get(method);
          }
        });
    return report.toString();
  }
}

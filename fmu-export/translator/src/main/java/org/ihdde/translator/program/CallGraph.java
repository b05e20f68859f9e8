package org.ihdde.translator.program;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Knows which methods may allocate, and so collect garbage, and which may call themselves. */
public final class CallGraph {
  private final Program program;
  private final Map<Method, Set<Method>> callers = new HashMap<>();
  private final Set<Method> allocating = new HashSet<>();

  public CallGraph(Program program) {
    this.program = program;
    for (Method method : program.methods) {
      // A native method may allocate only what it returns.
      if (method.isNative() && Type.getReturnType(method.node().desc).getSort() >= Type.ARRAY) {
        allocating.add(method);
      }
      for (AbstractInsnNode instruction : method.node().instructions) {
        if (makesObject(instruction)) {
          allocating.add(method);
        }
        program.initializers.before(instruction, method).ifPresent(each -> link(method, each));
        if (instruction instanceof MethodInsnNode call) {
          program.targets(call).forEach(target -> link(method, target));
        }
      }
    }
    allocating.addAll(allCallers(allocating));
  }

  private void link(Method caller, Method called) {
    callers.computeIfAbsent(called, key -> new HashSet<>()).add(caller);
  }

  /** Strings and classes that a method names are made on first use. */
  private static boolean makesObject(AbstractInsnNode instruction) {
    return Program.madeBy(instruction).isPresent()
        || (instruction instanceof LdcInsnNode load && !(load.cst instanceof Number));
  }

  private Set<Method> allCallers(Collection<Method> called) {
    Set<Method> found = new HashSet<>();
    Deque<Method> waiting = new ArrayDeque<>(called);
    while (!waiting.isEmpty()) {
      for (Method caller : callers.getOrDefault(waiting.pop(), Set.of())) {
        if (found.add(caller)) {
          waiting.push(caller);
        }
      }
    }
    return found;
  }

  public boolean mayAllocate(MethodInsnNode call) {
    return program.targets(call).stream().anyMatch(allocating::contains);
  }

  public boolean mayAllocate(Method method) {
    return allocating.contains(method);
  }

  public boolean isRecursive(Method method) {
    return allCallers(Set.of(method)).contains(method);
  }
}

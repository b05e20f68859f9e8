package org.ihdde.translator.program;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** All that the entry points can reach, in the order in which {@link Reachability} found it. */
public final class Program {
  public final Hierarchy hierarchy;
  public final Initializers initializers;

  /** The methods that C may call. */
  public final Set<Method> entries = new LinkedHashSet<>();

  public final Set<Method> methods = new LinkedHashSet<>();

  /** The types that are made, tested for or named. */
  public final Set<String> types = new LinkedHashSet<>();

  public final Set<String> instantiated = new LinkedHashSet<>();
  public final Set<Field> fields = new LinkedHashSet<>();
  public final Set<String> strings = new LinkedHashSet<>();

  /** For each call, the target for each class that its receiver may have. */
  public final Map<VirtualCall, Map<String, Method>> dispatch = new LinkedHashMap<>();

  private Program(ClassPath classes) {
    hierarchy = new Hierarchy(classes);
    initializers = new Initializers(classes, hierarchy);
  }

  public static Program reachedFrom(String entry, ClassPath classes) {
    Program program = new Program(classes);
    new Reachability(program, classes).explore(List.of("java/lang/Machine", entry));
    return program;
  }

  /** Returns the call, unless its target is the method that it resolves to. */
  public Optional<VirtualCall> virtual(MethodInsnNode call) {
    Method declared = hierarchy.resolve(call);
    boolean direct =
        call.getOpcode() == INVOKESTATIC
            || call.getOpcode() == INVOKESPECIAL
            || declared.is(ACC_PRIVATE | ACC_FINAL)
            || Hierarchy.isArray(call.owner);
    return direct ? Optional.empty() : Optional.of(new VirtualCall(call.owner, declared));
  }

  /** Returns the methods that a call may run. */
  public Set<Method> targets(MethodInsnNode call) {
    if (Initializers.isRequest(call)) {
      return Set.of();
    }
    return virtual(call)
        .<Set<Method>>map(
            each -> new LinkedHashSet<>(Objects.requireNonNull(dispatch.get(each)).values()))
        .orElseGet(() -> Set.of(hierarchy.resolve(call)));
  }

  /** Returns the type of the object or array that an instruction makes. */
  public static Optional<String> madeBy(AbstractInsnNode instruction) {
    return Optional.ofNullable(
        switch (instruction.getOpcode()) {
          case Opcodes.NEW -> ((TypeInsnNode) instruction).desc;
          case Opcodes.ANEWARRAY -> Hierarchy.arrayOf(((TypeInsnNode) instruction).desc);
          case Opcodes.NEWARRAY ->
              "[" + "ZCFDBSIJ".charAt(((IntInsnNode) instruction).operand - Opcodes.T_BOOLEAN);
          case Opcodes.MULTIANEWARRAY -> ((MultiANewArrayInsnNode) instruction).desc;
          default -> null;
        });
  }
}

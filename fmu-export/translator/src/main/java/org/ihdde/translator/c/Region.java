package org.ihdde.translator.c;

import static org.objectweb.asm.Opcodes.*;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Instructions whose indices may be known on entry: an innermost loop {@code for (; i < n; i++)},
 * or a whole method that has no loop.
 *
 * @param start the position in the method of the first instruction
 * @param test a loop's jump to its exit, which compares the counter with its bound
 */
record Region(int start, List<AbstractInsnNode> code, @Nullable JumpInsnNode test) {
  static List<Region> in(List<AbstractInsnNode> method) {
    List<Region> regions = new ArrayList<>();
    int lastLoop = -1;
    for (int end = 0; end < method.size(); end++) {
      int start = method.get(end) instanceof JumpInsnNode jump ? method.indexOf(jump.label) : end;
      if (start < end) {
        List<AbstractInsnNode> loop = method.subList(start, end + 1);
        JumpInsnNode test = start > lastLoop ? testOf(loop) : null;
        if (test != null) {
          regions.add(new Region(start, loop, test));
        }
        lastLoop = end;
      }
    }
    return lastLoop < 0 ? List.of(new Region(0, method, null)) : regions;
  }

  /** Recognizes: label, load i, the bound, leave unless less, the body, i++, goto label. */
  private static @Nullable JumpInsnNode testOf(List<AbstractInsnNode> loop) {
    AbstractInsnNode first =
        loop.stream()
            .skip(1)
            .filter(each -> each instanceof JumpInsnNode || each instanceof LabelNode)
            .findFirst()
            .orElseThrow();
    boolean counted =
        loop.get(loop.size() - 1).getOpcode() == GOTO
            && loop.get(loop.size() - 2) instanceof IincInsnNode step
            && step.incr == 1
            && loop.get(1) instanceof VarInsnNode counter
            && counter.var == step.var
            && loop.stream().filter(each -> assigns(each, step.var)).count() == 1;
    return counted
            && first instanceof JumpInsnNode test
            && test.getOpcode() == IF_ICMPGE
            && !loop.contains(test.label)
        ? test
        : null;
  }

  private static boolean assigns(AbstractInsnNode instruction, int local) {
    return instruction instanceof IincInsnNode step
        ? step.var == local
        : instruction instanceof VarInsnNode access
            && access.getOpcode() >= ISTORE
            && access.var == local;
  }

  boolean assigns(int local) {
    return code.stream().anyMatch(each -> assigns(each, local));
  }

  boolean isCounter(int local) {
    return test != null && ((VarInsnNode) code.get(1)).var == local;
  }
}

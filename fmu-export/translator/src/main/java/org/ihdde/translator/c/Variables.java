package org.ihdde.translator.c;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.objectweb.asm.tree.analysis.Frame;

/** The C variables of one function. Asking for one declares it. */
final class Variables {
  /** Statements that hand references to the collector, and the first root that is then free. */
  record Spill(String statements, String free) {}

  private final Map<String, TreeSet<String>> declared = new TreeMap<>();
  private final boolean catching;
  private int roots;

  /** In a function that catches, locals are volatile, so that they survive {@code longjmp}. */
  Variables(boolean catching) {
    this.catching = catching;
  }

  String local(Slot slot, int index) {
    return declare((catching ? "volatile " : "") + slot.type, slot.local(index));
  }

  String operand(Slot slot, int depth) {
    return declare(slot.type, slot.operand(depth));
  }

  /** Returns the variable of an operand, counted from 1 at the top of the stack. */
  String fromTop(Frame<Slot> frame, int position) {
    int depth = frame.getStackSize() - position;
    return operand(frame.getStack(depth), depth);
  }

  /** Returns the variables of the topmost operands, the deepest first. */
  List<String> top(Frame<Slot> frame, int count) {
    List<String> operands = new ArrayList<>();
    for (int position = count; position > 0; position--) {
      operands.add(fromTop(frame, position));
    }
    return operands;
  }

  /** Returns what must precede anything that may collect garbage. */
  Spill spill(Frame<Slot> frame) {
    StringBuilder statements = new StringBuilder();
    int count = 0;
    for (int i = 0; i < frame.getLocals() + frame.getStackSize(); i++) {
      int depth = i - frame.getLocals();
      Slot slot = depth < 0 ? frame.getLocal(i) : frame.getStack(depth);
      if (slot == Slot.REFERENCE) {
        String variable = depth < 0 ? local(slot, i) : operand(slot, depth);
        statements.append("roots[" + count++ + "] = " + variable + "; ");
      }
    }
    roots = Math.max(roots, count);
    return new Spill(statements.toString(), count == 0 ? "roots" : "roots + " + count);
  }

  /** Returns the most roots that the function uses at a time. */
  int roots() {
    return roots;
  }

  List<String> declarations() {
    return declared.entrySet().stream()
        .map(each -> each.getKey() + " " + String.join(", ", each.getValue()) + ";")
        .toList();
  }

  private String declare(String type, String name) {
    declared.computeIfAbsent(type, key -> new TreeSet<>()).add(name);
    return name;
  }
}

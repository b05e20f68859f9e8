package org.ihdde.translator.c;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/**
 * A method's exception table as C. The function calls {@code setjmp} once, and keeps in the
 * variable {@code region} which of its handlers apply where it is.
 */
final class Handlers {
  private final MethodNode method;

  /** The first region has no handler. */
  private final List<List<TryCatchBlockNode>> regions = new ArrayList<>(List.of(List.of()));

  Handlers(MethodNode method) {
    this.method = method;
  }

  boolean any() {
    return !method.tryCatchBlocks.isEmpty();
  }

  /** Returns the statement that follows a label, since regions begin and end only at labels. */
  String enter(LabelNode label) {
    InsnList code = method.instructions;
    int at = code.indexOf(label);
    List<TryCatchBlockNode> active =
        method.tryCatchBlocks.stream()
            .filter(block -> code.indexOf(block.start) <= at && at < code.indexOf(block.end))
            .toList();
    if (!regions.contains(active)) {
      regions.add(active);
    }
    return "region = " + regions.indexOf(active) + ";";
  }

  /** Returns the start of the function, once all its labels have been entered. */
  List<String> prologue(String exception, Names names, Function<LabelNode, String> jump) {
    List<String> lines = new ArrayList<>();
    lines.add("Handler handler;");
    lines.add("volatile int region = 0;");
    lines.add("push_handler(m, &handler);");
    lines.add("if (SET_JUMP(handler.jump)) {");
    lines.add("  " + exception + " = m->thrown;");
    for (int region = 1; region < regions.size(); region++) {
      for (TryCatchBlockNode block : regions.get(region)) {
        String test =
            block.type == null ? "" : " && is_instance(m->thrown, " + names.type(block.type) + ")";
        lines.add("  if (region == " + region + test + ") " + jump.apply(block.handler));
      }
    }
    lines.add("  pop_handler(m);");
    lines.add("  throw_object(m, m->thrown);");
    lines.add("}");
    return lines;
  }
}

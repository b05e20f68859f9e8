package org.ihdde.translator.c;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.analysis.Frame;

/** Writes {@code swap} and the forms of {@code dup}, which count words and not values. */
final class Shuffles {
  private Shuffles() {}

  static String write(int opcode, Frame<Slot> frame, Variables variables) {
    int size = frame.getStackSize();
    if (opcode == Opcodes.SWAP) {
      // As dup_x1, whose topmost value is then ignored.
      return duplicate(frame, 1, 1, variables);
    }
    int copied = values(frame, size, (opcode - Opcodes.DUP) / 3 + 1);
    return duplicate(
        frame, copied, values(frame, size - copied, (opcode - Opcodes.DUP) % 3), variables);
  }

  /** Returns how many values, from a depth downwards, fill a number of words. */
  private static int values(Frame<Slot> frame, int depth, int words) {
    int count = 0;
    for (int left = words; left > 0; left -= frame.getStack(depth - count).getSize()) {
      count++;
    }
    return count;
  }

  /** Moves the top values up, and puts a copy of the topmost ones under those that they skip. */
  private static String duplicate(Frame<Slot> frame, int copied, int skipped, Variables variables) {
    int size = frame.getStackSize();
    StringBuilder moves = new StringBuilder();
    for (int depth = size - 1; depth >= size - copied - skipped; depth--) {
      moves.append(move(frame.getStack(depth), depth, depth + copied, variables));
    }
    for (int depth = size - copied; skipped > 0 && depth < size; depth++) {
      moves.append(move(frame.getStack(depth), depth + copied, depth - skipped, variables));
    }
    return moves.toString().strip();
  }

  private static String move(Slot slot, int from, int to, Variables variables) {
    return variables.operand(slot, to) + " = " + variables.operand(slot, from) + "; ";
  }
}

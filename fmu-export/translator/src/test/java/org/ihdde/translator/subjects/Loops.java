package org.ihdde.translator.subjects;

import static org.ihdde.translator.subjects.Notes.attempt;
import static org.ihdde.translator.subjects.Notes.note;

import java.util.List;

/** Code whose checks are hoisted, and code in which that would be wrong. Indices often miss. */
final class Loops {
  private static int[] shared = {};

  private final int[][] rows;
  private final int from;
  private final int offset;
  private int[] items;
  private int count;

  Loops(Dice dice) {
    rows = new int[][] {new int[dice.below(9)], new int[6], dice.below(4) == 0 ? null : new int[3]};
    from = dice.below(4) - 1;
    offset = dice.below(8) == 0 ? dice.anInt() : dice.below(4) - 1;
    count = dice.below(8);
    items = rows[dice.below(3)];
  }

  void run() {
    int[] original = items;
    int bound = count;
    for (Notes.Action loop :
        List.<Notes.Action>of(
            this::plain,
            this::nested,
            this::straight,
            this::swapping,
            this::calling,
            this::growing)) {
      items = original;
      shared = rows[1];
      count = bound;
      attempt(loop);
      note(rows);
    }
    attempt(() -> skipping(rows[1], bound));
    attempt(() -> rewriting(new int[] {bound, 0}, rows[1]));
    note(rows);
  }

  private void plain() {
    for (int i = from; i < count; i++) {
      items[i + offset] += shared[i - 1 + 1] + rows[1][2 * offset + i] + i;
    }
  }

  private void nested() {
    for (int row = 0; row < rows.length; row++) {
      for (int i = from + 1; i < rows[row].length; i++) {
        rows[row][i] += i % 2 == 0 ? rows[0][offset - i] + rows[1][i + i] : rows[1][i - from];
      }
    }
  }

  private void straight() {
    items[offset] = items[offset + 1] + 1;
    items[offset + 2] = items[offset - 1] + 1;
  }

  private void swapping() {
    for (int i = 0; i < count; i++) {
      items[i] += ++shared[i];
      items = rows[0];
      shared = rows[2];
    }
  }

  private void calling() {
    for (int i = 0; i < count; i++) {
      items[i] += rows[1][i]++;
      shrink();
    }
  }

  private void shrink() {
    items = rows[2];
    rows[1] = new int[6 - count / 2];
  }

  private void growing() {
    for (int i = 0; i < count; i++) {
      rows[1][i]++;
      count = 7;
    }
  }

  @SuppressWarnings("IncrementInForLoopAndHeader")
  private static void skipping(int[] target, int bound) {
    for (int i = 0; i < bound; i++) {
      i++;
      target[i]++;
    }
  }

  private static void rewriting(int[] limits, int[] target) {
    for (int i = 0; i < limits[0]; i++) {
      target[i + limits[1]]++;
      limits[1]++;
    }
  }
}

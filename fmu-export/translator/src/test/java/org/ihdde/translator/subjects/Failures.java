package org.ihdde.translator.subjects;

import static org.ihdde.translator.subjects.Notes.attempt;
import static org.ihdde.translator.subjects.Notes.note;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Exceptions, the collector, and what must be refused. */
@SuppressWarnings({"ThrowNull", "IdentityHashMapUsage"}) // On purpose.
final class Failures {
  private record Link(int value, Link next) {}

  private Failures() {}

  static void exceptions(Dice dice) {
    int kind = dice.below(6);
    attempt(() -> note(nested(kind)));
    attempt(() -> note(depth(kind == 0 ? -1 : 500)));
    attempt(
        () -> {
          try (AutoCloseable resource = () -> note("closed")) {
            note(resource != null);
            fail(kind);
          }
        });
  }

  /** Locals that change inside a try block keep their values in its handlers. */
  private static double nested(int kind) throws IOException {
    double progress = 0;
    List<String> trail = new ArrayList<>();
    for (int round = 0; round < 2; round++) {
      try {
        try {
          progress += 1;
          trail = new ArrayList<>(List.of("round " + round, trail.toString()));
          fail(kind + round);
          progress += 10;
        } catch (IllegalArgumentException | ArithmeticException e) {
          progress += 100;
          throw new IllegalStateException("again", e);
        } finally {
          note(trail);
          note(progress);
        }
      } catch (IllegalStateException e) {
        note(e.getMessage() + (e.getCause() instanceof ArithmeticException));
      }
    }
    return progress;
  }

  private static void fail(int kind) throws IOException {
    switch (kind) {
      case 1 -> throw new IllegalArgumentException("one");
      case 2 -> note(1 / (kind - 2));
      case 3 -> throw new IllegalStateException("three");
      case 5 -> throw new IOException("five");
      case 6 -> throw null;
      default -> note("no failure");
    }
  }

  private static int depth(int left) {
    return left == 0 ? 0 : 1 + depth(left - 1);
  }

  /** Makes several times the garbage at which a collection starts, while a chain stays alive. */
  static void garbage(Dice dice) {
    Link chain = null;
    Map<Object, Integer> identities = new IdentityHashMap<>();
    Map<Integer, Link> hashed = new HashMap<>();
    for (int i = 0; i < 100; i++) {
      chain = new Link(new double[4000 + dice.below(9)].length, chain);
      identities.put(chain, i);
      hashed.put(dice.below(60) << 20, chain);
      hashed.remove(dice.below(60) << 20);
    }
    long sum = 0;
    for (Link link = chain; link != null; link = link.next) {
      sum = 31 * sum + link.value + identities.get(link);
    }
    note(sum);
    new TreeMap<>(hashed).forEach((key, link) -> note(key + link.value));
  }

  /** Views show their collections' changes, and pass on their own unless they are read-only. */
  static void views(Dice dice) {
    List<Integer> list = new ArrayList<>(List.of(1, 2, 3, 4, 5, 6));
    Map<Integer, Integer> map = new TreeMap<>(Map.of(1, dice.below(9)));
    List<Integer> shownList = Collections.unmodifiableList(list);
    Map<Integer, Integer> shownMap = Collections.unmodifiableMap(map);
    List<Integer> part = list.subList(dice.below(3), 3 + dice.below(3));
    part.removeIf(item -> item % 2 == 0);
    part.add(9);
    part.subList(0, 1).clear();
    list.forEach(item -> map.put(item, item));
    map.values().remove(5);
    map.keySet().remove(3);
    map.entrySet().iterator().next().setValue(0);
    for (List<Integer> frozen : List.of(shownList, List.copyOf(list), list.stream().toList())) {
      attempt(() -> frozen.add(1));
      attempt(() -> frozen.set(0, 1));
      attempt(() -> frozen.subList(0, 1).clear());
      attempt(() -> frozen.sort(null));
    }
    attempt(() -> shownMap.put(1, 1));
    attempt(() -> shownMap.keySet().clear());
    attempt(() -> shownMap.entrySet().iterator().next().setValue(1));
    attempt(() -> Set.of(1).remove(1));
    Iterator<Integer> items = list.iterator();
    attempt(items::remove);
    note(List.of(shownList, shownMap, shownMap.equals(map), shownList.hashCode()));
  }
}

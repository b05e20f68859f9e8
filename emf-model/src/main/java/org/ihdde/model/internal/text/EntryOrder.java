package org.ihdde.model.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;

/**
 * The order in which a changed block is written. A text may mix what the model keeps in separate
 * lists, such as equations and transitions, so each list is fitted into the text by itself.
 */
final class EntryOrder {
  private EntryOrder() {}

  /**
   * Sorts the entries.
   *
   * @param place gives an entry's position in the original text, or -1
   * @param staying receives the entries that need not move
   */
  static List<Entry> merge(List<Entry> entries, ToIntFunction<Entry> place, Set<Entry> staying) {
    Map<Object, List<Entry>> lists = new LinkedHashMap<>();
    for (Entry entry : entries) {
      Object list = entry.line().isEmpty() ? entry.element().eContainingFeature() : entry.line();
      lists.computeIfAbsent(list, key -> new ArrayList<>()).add(entry);
    }
    Map<Entry, Double> ranks = new HashMap<>();
    double latest = -1;
    for (List<Entry> list : lists.values()) {
      List<Entry> ordered = longestRise(list, place);
      staying.addAll(ordered);
      double rank = ordered.isEmpty() ? latest : place.applyAsInt(ordered.get(0)) - 0.5;
      for (Entry entry : list) {
        rank = staying.contains(entry) ? place.applyAsInt(entry) : rank;
        ranks.put(entry, rank);
      }
      latest = Math.max(latest, rank);
    }
    List<Entry> sorted = new ArrayList<>(entries);
    sorted.sort(Comparator.comparingDouble(entry -> ranks.getOrDefault(entry, 0.0)));
    return sorted;
  }

  /** Returns the longest subsequence whose places rise, by patience sorting. */
  private static List<Entry> longestRise(List<Entry> list, ToIntFunction<Entry> place) {
    int[] ends = new int[list.size()];
    int[] endPlaces = new int[list.size()];
    int[] previous = new int[list.size()];
    int length = 0;
    for (int i = 0; i < list.size(); i++) {
      int at = place.applyAsInt(list.get(i));
      int pile = at < 0 ? -1 : ~Arrays.binarySearch(endPlaces, 0, length, at);
      if (pile >= 0) {
        previous[i] = pile == 0 ? -1 : ends[pile - 1];
        ends[pile] = i;
        endPlaces[pile] = at;
        length = Math.max(length, pile + 1);
      }
    }
    List<Entry> rise = new ArrayList<>();
    for (int i = length == 0 ? -1 : ends[length - 1]; i >= 0; i = previous[i]) {
      rise.add(list.get(i));
    }
    Collections.reverse(rise);
    return rise;
  }
}

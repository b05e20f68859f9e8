package org.ihdde.model.internal.sbml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Finds the variable that each algebraic rule determines, by a maximum bipartite matching. */
final class Matching {
  private final Map<Item, List<Entity>> candidates = new HashMap<>();
  private final Map<Entity, Item> rules = new LinkedHashMap<>();
  private final Map<Item, Entity> variables = new HashMap<>();

  private Matching() {}

  static Map<Entity, Item> of(Network network, Draft draft) {
    Matching matching = new Matching();
    for (Item rule : network.algebraicRules) {
      matching.candidates.put(rule, candidates(rule, network));
      if (!matching.augment(rule)) {
        throw new Refusal(
            rule.xml(),
            "this algebraic rule has no variable left to determine: each one in it is constant, or is"
                + " set by another rule, a reaction or an event. The model is overdetermined, or its"
                + " index is above 1");
      }
    }
    matching.rules.forEach((chosen, rule) -> matching.warnIfOpen(rule, chosen, draft));
    return matching.rules;
  }

  /** A variable without a value must come from somewhere. Otherwise the choice is a guess. */
  private void warnIfOpen(Item rule, Entity chosen, Draft draft) {
    for (Entity other : candidates.getOrDefault(rule, List.of())) {
      if (!rules.containsKey(other) && other.hasValue() == chosen.hasValue()) {
        draft.warn(
            rule.xml(),
            "this rule is taken to determine '%s', but could also determine '%s'; declare one of them constant"
                .formatted(chosen.name, other.name));
        return;
      }
    }
  }

  /**
   * Returns the free variables that a rule depends on: first those without a value, last boundary
   * species.
   */
  private static List<Entity> candidates(Item rule, Network network) {
    Set<Entity> seen = network.reads(rule);
    List<Entity> reached = new ArrayList<>(seen);
    for (int i = 0; i < reached.size(); i++) {
      network.sources(reached.get(i)).stream().filter(seen::add).forEach(reached::add);
    }
    reached.removeIf(
        entity ->
            entity.isRuled()
                || entity.reacts
                || entity.jumps
                || entity.is("reaction")
                || entity.isDeclaredConstant());
    reached.sort(Comparator.comparing(Entity::hasValue).thenComparing(Entity::isBoundary));
    return reached;
  }

  /** Gives a rule a variable, along the shortest path of rules that can give way. */
  private boolean augment(Item start) {
    Map<Entity, Item> wantedBy = new HashMap<>();
    Deque<Item> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      Item rule = open.remove();
      for (Entity variable : candidates.getOrDefault(rule, List.of())) {
        if (wantedBy.putIfAbsent(variable, rule) != null) {
          continue;
        }
        Item holder = rules.get(variable);
        if (holder == null) {
          for (Entity freed = variable; freed != null; ) {
            Item taker = Objects.requireNonNull(wantedBy.get(freed));
            rules.put(freed, taker);
            freed = variables.put(taker, freed);
          }
          return true;
        }
        open.add(holder);
      }
    }
    return false;
  }
}

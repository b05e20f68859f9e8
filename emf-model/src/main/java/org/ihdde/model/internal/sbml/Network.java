package org.ihdde.model.internal.sbml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The entities of all instances together, and what determines each. */
final class Network {
  /** One species of a reaction. */
  record Participant(Entity reaction, Item reference, boolean consumed) {}

  final List<Instance> instances;
  final Map<Entity, List<Participant>> participants = new HashMap<>();
  final List<Item> algebraicRules = new ArrayList<>();
  final List<Item> events = new ArrayList<>();

  /** For each algebraic variable, the rule that it is matched with. */
  final Map<Entity, Item> matching;

  private final Map<Item, Entity> entities = new LinkedHashMap<>();

  /** For the formula of each kinetic law, the local parameters by their ids. */
  private final Map<Item, Map<String, Item>> locals = new HashMap<>();

  Network(List<Instance> instances, Draft draft) {
    this.instances = instances;
    for (String list : List.of("listOfCompartments", "listOfParameters", "listOfSpecies")) {
      all(list).forEach(this::add);
    }
    List<Item> reactions = all("listOfReactions");
    reactions.forEach(this::addReaction);
    all("listOfInitialAssignments").forEach(this::addRule);
    all("listOfRules").forEach(this::addRule);
    all("listOfEvents").forEach(this::addEvent);
    for (Item reaction : reactions) {
      addParticipants(reaction, "listOfReactants", true);
      addParticipants(reaction, "listOfProducts", false);
    }
    for (Entity entity : entities.values()) {
      entity.compartment = entity.is("species") ? entity(entity.item.follow("compartment")) : null;
    }
    markMentions();
    entities.values().forEach(Network::chooseMeaning);
    matching = Matching.of(this, draft);
    matching.keySet().forEach(entity -> entity.algebraic = true);
    markHistories();
    spread(Network::variesByItself, this::sources).forEach(entity -> entity.varies = true);
  }

  /** Returns the members of a list in all instances. */
  List<Item> all(String list) {
    return instances.stream().flatMap(instance -> instance.model.list(list).stream()).toList();
  }

  /** Returns those that need a variable. A stoichiometry that nothing names is just a number. */
  List<Entity> entities() {
    return entities.values().stream().filter(Network::needsVariable).toList();
  }

  static boolean needsVariable(Entity entity) {
    return entity.mentioned || !entity.is("speciesReference");
  }

  /** Returns the entity that stands for an element, if there is one. */
  @Nullable Entity find(Item item) {
    return entities.get(item.standing().item());
  }

  Entity entity(Item item) {
    return entity(item, item.xml());
  }

  Entity entity(Item item, XmlElement use) {
    Entity entity = find(item);
    if (entity == null) {
      throw new Refusal(
          use, "'" + item.name() + "' has no value: it is deleted, or not a quantity");
    }
    return entity;
  }

  Map<String, Item> locals(Item math) {
    return locals.getOrDefault(math, Map.of());
  }

  private Entity add(Item item) {
    item.xml().require("id");
    Entity entity = new Entity(item, item.name());
    entities.put(item, entity);
    return entity;
  }

  private void addReaction(Item item) {
    Entity reaction = add(item);
    if (item.xml().flag("fast", false)) {
      throw new Refusal(
          item.xml(), "'" + reaction.name + "' is a fast reaction, which is not supported");
    }
    for (String list : List.of("listOfReactants", "listOfProducts")) {
      item.list(list).stream().filter(reference -> reference.xml().has("id")).forEach(this::add);
    }
    Item law = item.child("kineticLaw");
    Item math = item.math("kineticLaw");
    if (law == null || math == null) {
      return;
    }
    reaction.assignment = new Entity.Rule(math, List.of());
    Map<String, Item> own = new HashMap<>();
    for (String list : List.of("listOfParameters", "listOfLocalParameters")) {
      for (XmlElement xml : law.xml().list(list)) {
        Item local = law.beside(xml);
        if (!law.instance().deleted.contains(xml) && own.put(xml.require("id"), local) != null) {
          throw new Refusal(
              xml, "'" + reaction.name + "' already has a parameter '" + xml.get("id") + "'");
        }
        if (local.remains()) {
          String name = law.instance().names.getOrDefault(xml, reaction.name + "_" + xml.get("id"));
          entities.put(local, new Entity(local, name));
        }
      }
    }
    locals.put(math, own);
  }

  private void addParticipants(Item reaction, String list, boolean consumed) {
    // A reference that is replaced still takes part, with the stoichiometry of its successor.
    for (XmlElement xml : reaction.xml().list(list)) {
      if (reaction.instance().deleted.contains(xml)) {
        continue;
      }
      Item reference = reaction.beside(xml);
      Entity species = entity(reference.follow("species"), xml);
      if (species.isBoundary()) {
        continue;
      }
      if (species.isDeclaredConstant() || species.isRuled()) {
        throw new Refusal(
            xml,
            "a reaction changes '%s', which %s; it needs boundaryCondition=\"true\""
                .formatted(species.name, species.isRuled() ? "has a rule" : "is constant"));
      }
      species.reacts = true;
      participants
          .computeIfAbsent(species, key -> new ArrayList<>())
          .add(new Participant(entity(reaction), reference, consumed));
    }
  }

  private void addRule(Item rule) {
    Item math = rule.math();
    if (math == null) {
      return;
    }
    XmlElement xml = rule.xml();
    if (xml.is("algebraicRule")) {
      algebraicRules.add(math);
      return;
    }
    boolean initial = xml.is("initialAssignment");
    Item target = rule.follow(initial ? "symbol" : "variable");
    Entity entity = target(target, xml);
    if (initial ? entity.initialAssignment != null : entity.isRuled()) {
      throw new Refusal(
          xml,
          "'" + entity.name + "' already has " + (initial ? "an initial assignment" : "a rule"));
    }
    Entity.Rule found = new Entity.Rule(math, target.standing().factors());
    switch (xml.name) {
      case "initialAssignment" -> entity.initialAssignment = found;
      case "assignmentRule" -> entity.assignment = found;
      default -> entity.rate = found;
    }
  }

  private Entity target(Item item, XmlElement use) {
    Entity entity = entity(item, use);
    if (entity.is("reaction")) {
      throw new Refusal(
          use, "'" + entity.name + "' is a reaction, which only its kinetic law sets");
    }
    entity.mentioned = true;
    return entity;
  }

  private void addEvent(Item event) {
    if (event.math("trigger") == null) {
      return;
    }
    boolean acts = false;
    for (Item assignment : event.list("listOfEventAssignments")) {
      if (assignment.math() != null) {
        Entity entity = target(assignment.follow("variable"), assignment.xml());
        if (entity.assignment != null) {
          throw new Refusal(
              assignment.xml(),
              "an event sets '" + entity.name + "', which has an assignment rule");
        }
        entity.jumps = true;
        acts = true;
      }
    }
    if (acts) {
      events.add(event);
    }
  }

  private void markMentions() {
    for (Instance instance : instances) {
      reads(instance.model).forEach(entity -> entity.mentioned = true);
      for (XmlElement old : instance.replaced.keySet()) {
        Entity successor = find(instance.model.beside(old));
        if (successor != null) {
          successor.mentioned = true;
        }
      }
    }
  }

  /** Returns the entities that a formula names. */
  Set<Entity> reads(Item math) {
    Set<Entity> found = new LinkedHashSet<>();
    for (XmlElement xml : math.xml().all()) {
      Item named = xml.is("ci") ? locals(math).get(xml.text) : null;
      named = xml.is("ci") && named == null ? math.instance().find(xml.text) : named;
      Entity entity = named == null ? null : find(named);
      if (entity != null) {
        found.add(entity);
      }
    }
    return found;
  }

  /** Returns the entities that an entity's value follows from at once. */
  Set<Entity> sources(Entity entity) {
    Entity compartment = entity.dilutedIn();
    if (entity.assignment != null) {
      return reads(entity.assignment.math());
    }
    return compartment == null || entity.isRuled() ? Set.of() : Set.of(compartment);
  }

  private static void chooseMeaning(Entity species) {
    Entity compartment = species.compartment;
    if (compartment != null) {
      boolean point = compartment.item.xml().get("spatialDimensions").matches("0+(\\.0*)?");
      boolean sized = compartment.hasValue() || compartment.isRuled();
      species.concentration =
          !species.item.xml().flag("hasOnlySubstanceUnits", false)
              && !(point && (!sized || species.item.instance().document.level == 2));
      compartment.mentioned |= species.concentration;
    }
  }

  /**
   * An initial assignment holds at all times up to the start, so even a constant can have a past.
   */
  private void markHistories() {
    if (instances.stream()
        .flatMap(instance -> instance.model.xml().all().stream())
        .anyMatch(xml -> xml.get("definitionURL").endsWith("/delay"))) {
      spread(
              entity ->
                  Functions.usesTime(entity.assignment)
                      || Functions.usesTime(entity.initialAssignment),
              entity ->
                  entity.initialAssignment != null
                      ? reads(entity.initialAssignment.math())
                      : sources(entity))
          .forEach(entity -> entity.hasHistory = entity.assignment == null);
    }
  }

  private static boolean variesByItself(Entity entity) {
    return entity.assignment != null
        ? Functions.usesTime(entity.assignment)
        : entity.isRuled() || entity.isDiscrete() || entity.reacts;
  }

  /** Returns the entities that have a property, and all that follow from them. */
  private Set<Entity> spread(Predicate<Entity> property, Function<Entity, Set<Entity>> sources) {
    Map<Entity, List<Entity>> readers = new HashMap<>();
    for (Entity entity : entities.values()) {
      for (Entity source : sources.apply(entity)) {
        readers.computeIfAbsent(source, key -> new ArrayList<>()).add(entity);
      }
    }
    Deque<Entity> open = new ArrayDeque<>(entities.values().stream().filter(property).toList());
    Set<Entity> found = new HashSet<>(open);
    while (!open.isEmpty()) {
      readers.getOrDefault(open.remove(), List.of()).stream().filter(found::add).forEach(open::add);
    }
    return found;
  }
}

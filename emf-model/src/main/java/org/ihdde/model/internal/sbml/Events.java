package org.ihdde.model.internal.sbml;

import static org.ihdde.model.internal.sbml.Terms.FACTORY;
import static org.ihdde.model.internal.sbml.Terms.binary;
import static org.ihdde.model.internal.sbml.Terms.call;
import static org.ihdde.model.internal.sbml.Terms.is;
import static org.ihdde.model.internal.sbml.Terms.number;
import static org.ihdde.model.internal.sbml.Terms.over;
import static org.ihdde.model.internal.sbml.Terms.reference;
import static org.ihdde.model.internal.sbml.Terms.times;
import static org.ihdde.model.internal.sbml.Terms.truth;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.model.Assignment;
import org.ihdde.model.Binary;
import org.ihdde.model.Builtin;
import org.ihdde.model.BuiltinCall;
import org.ihdde.model.Conditional;
import org.ihdde.model.Expression;
import org.ihdde.model.NumberLiteral;
import org.ihdde.model.Past;
import org.ihdde.model.Reference;
import org.ihdde.model.State;
import org.ihdde.model.Symbol;
import org.ihdde.model.TableCall;
import org.ihdde.model.Time;
import org.ihdde.model.WhenEvent;
import org.ihdde.model.internal.validation.Inference;
import org.jspecify.annotations.Nullable;

/**
 * Turns SBML's events into {@code when} events. An option is written only where it can matter, so
 * that an event which has nothing to do with the others stays plain.
 */
final class Events {
  private final Network network;
  private final Draft draft;
  private final Formulas formulas;

  private final Dependencies.Definitions definitions;

  /** The events that set each variable. */
  private final Map<Symbol, Set<Item>> writers = new HashMap<>();

  private final Map<Item, WhenEvent> events = new LinkedHashMap<>();

  Events(Network network, Draft draft, Formulas formulas, Dependencies.Definitions definitions) {
    this.network = network;
    this.draft = draft;
    this.formulas = formulas;
    this.definitions = definitions;
  }

  void addAll() {
    for (Item event : network.events) {
      events.put(event, head(event));
      for (Item assignment : assignments(event)) {
        Entity target = network.entity(assignment.follow("variable"));
        writers.computeIfAbsent(target.stored(), key -> new HashSet<>()).add(event);
        for (Entity species : diluted(target)) {
          writers.computeIfAbsent(species.stored(), key -> new HashSet<>()).add(event);
        }
      }
    }
    Set<Item> ordered = new HashSet<>();
    events.forEach((event, when) -> ordered.addAll(disturbers(event, when)));
    int rank = (int) ordered.stream().filter(event -> event.math("priority") == null).count();
    for (Item event : network.events) {
      WhenEvent when = Objects.requireNonNull(events.get(event));
      if (ordered.contains(event) && when.getPriority() == null) {
        when.setPriority(number(rank--));
      }
      addBlock(event, when);
      draft.add(Draft.Section.EVENTS, when, event.xml().position);
    }
  }

  private static List<Item> assignments(Item event) {
    return event.list("listOfEventAssignments").stream()
        .filter(each -> each.math() != null)
        .toList();
  }

  /** Returns the concentrations that are states of their own, though their compartment jumps. */
  private List<Entity> diluted(Entity compartment) {
    return compartment.is("compartment")
        ? network.entities().stream()
            .filter(species -> species.rate != null && compartment.equals(species.dilutedIn()))
            .toList()
        : List.of();
  }

  private WhenEvent head(Item event) {
    WhenEvent when = FACTORY.createWhenEvent();
    Item trigger = Objects.requireNonNull(event.child("trigger"));
    when.setCondition(formulas.condition(Objects.requireNonNull(trigger.math())));
    Draft.requireShallow(when, trigger.xml().position);
    Item delay = event.math("delay");
    Expression lag = delay == null ? number(0) : formulas.number(delay);
    if (!is(lag, 0)) {
      when.setDelay(formulas.multiply(lag, event.instance().timeFactors));
    }
    Item priority = event.math("priority");
    if (priority != null) {
      when.setPriority(formulas.number(priority));
    }
    when.setCancellable(!trigger.xml().flag("persistent", true));
    boolean before = trigger.xml().flag("initialValue", true);
    if (!isLater(when.getCondition()) && !(before && isClosed(when.getCondition()))) {
      when.setInitially(truth(before));
    }
    XmlElement xml = event.xml();
    if (xml.has("name") || xml.has("id")) {
      when.setDescription(xml.has("name") ? xml.get("name") : event.name());
    }
    return when;
  }

  /** Returns whether a condition plainly fails at the start, and for some time after it. */
  private static boolean isLater(Expression condition) {
    if (!(condition instanceof Binary binary)) {
      return false;
    }
    return switch (binary.getOperator()) {
      case AND -> isLater(binary.getLeft()) || isLater(binary.getRight());
      case OR -> isLater(binary.getLeft()) && isLater(binary.getRight());
      case GREATER, GREATER_OR_EQUAL, EQUAL ->
          binary.getLeft() instanceof Time
              && binary.getRight() instanceof NumberLiteral time
              && !is(time, 0);
      default -> false;
    };
  }

  /** Returns whether a condition that holds just after the start is sure to hold at the start. */
  private boolean isClosed(Expression condition) {
    if (condition instanceof Binary binary) {
      switch (binary.getOperator()) {
        case AND, OR -> {
          return isClosed(binary.getLeft()) && isClosed(binary.getRight());
        }
        case LESS_OR_EQUAL, GREATER_OR_EQUAL, EQUAL -> {
          if (reach(binary).stream().noneMatch(Events::mayJump)) {
            return true;
          }
        }
        default -> {}
      }
    }
    return reach(condition).stream()
        .noneMatch(
            part ->
                part instanceof Time
                    || (part instanceof Reference use && use.getSymbol() instanceof State));
  }

  private static boolean mayJump(EObject part) {
    return part instanceof Conditional
        || part instanceof Past
        || part instanceof TableCall
        || (part instanceof Expression expression
            && part instanceof BuiltinCall
            && Inference.isStep(expression));
  }

  private List<EObject> reach(Expression formula) {
    return Dependencies.reach(formula, definitions);
  }

  /** Returns the events that can change the value of a formula. */
  private Set<Item> changing(@Nullable Expression formula) {
    Set<Item> found = new HashSet<>();
    for (EObject part : formula == null ? List.<EObject>of() : reach(formula)) {
      if (part instanceof Reference use) {
        found.addAll(writers.getOrDefault(use.getSymbol(), Set.of()));
      }
    }
    return found;
  }

  /**
   * Returns the events that must run one at a time for this one's sake. SBML looks at the triggers
   * after each event, and so sees one that an event turns true and the next one false again.
   */
  private Set<Item> disturbers(Item event, WhenEvent when) {
    Set<Item> ofTrigger = changing(when.getCondition());
    Set<Item> found = changing(when.getDelay());
    found.remove(event);
    if (ofTrigger.size() > 1) {
      found.addAll(ofTrigger);
    }
    ofTrigger.remove(event);
    when.setCancellable(when.isCancellable() && (when.getDelay() != null || !ofTrigger.isEmpty()));
    return found;
  }

  private void addBlock(Item event, WhenEvent when) {
    Map<Entity, Expression> values = new LinkedHashMap<>();
    for (Item assignment : assignments(event)) {
      Item target = assignment.follow("variable");
      Expression value =
          formulas.number(
              new Entity.Rule(
                  Objects.requireNonNull(assignment.math()), target.standing().factors()));
      if (event.xml().flag("useValuesFromTriggerTime", true) && mayChange(value, event, when)) {
        value = call(Builtin.LATCHED, value);
      }
      if (values.put(network.entity(target), value) != null) {
        throw new Refusal(assignment.xml(), "the event sets '" + target.name() + "' twice");
      }
    }
    // The amount stays the same when the size of a compartment jumps.
    new LinkedHashMap<>(values)
        .forEach(
            (compartment, size) -> {
              for (Entity species : diluted(compartment)) {
                Expression before = values.getOrDefault(species, reference(species.variable()));
                values.put(
                    species,
                    over(
                        times(before, reference(compartment.variable())),
                        draft.copy(size, event.xml().position)));
              }
            });
    values.forEach(
        (target, value) -> {
          Entity compartment = target.compartment;
          Assignment assignment = FACTORY.createAssignment();
          assignment.setTarget(reference(target.stored()));
          assignment.setValue(
              target.amount == null || compartment == null
                  ? value
                  : times(value, reference(compartment.variable())));
          when.getActions().add(assignment);
        });
  }

  /** Returns whether a value may be another when the block runs than when it was triggered. */
  private boolean mayChange(Expression value, Item event, WhenEvent when) {
    if (when.getDelay() != null) {
      return reach(value).stream()
          .anyMatch(
              part ->
                  part instanceof Time
                      || (part instanceof Reference use
                          && (use.getSymbol() instanceof State
                              || writers.containsKey(use.getSymbol()))));
    }
    Set<Item> others = changing(value);
    if (when.getPriority() == null) {
      // Only a block that waits can be triggered again before it has run.
      others.remove(event);
    }
    return !others.isEmpty();
  }
}

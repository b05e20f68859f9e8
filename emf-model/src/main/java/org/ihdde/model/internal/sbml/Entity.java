package org.ihdde.model.internal.sbml;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.ihdde.model.Variable;
import org.jspecify.annotations.Nullable;

/** Something that has a value: a compartment, species, parameter, stoichiometry or reaction. */
final class Entity {
  /**
   * A formula that sets an entity.
   *
   * @param factors convert its result, if it was written for something that the entity replaces
   */
  record Rule(Item math, List<Item> factors) {}

  final Item item;
  final String name;

  @Nullable Rule initialAssignment;
  @Nullable Rule assignment;
  @Nullable Rule rate;
  boolean reacts;
  boolean jumps;
  boolean algebraic;
  boolean mentioned;

  /** Whether a delay may find that it had other values before the start. */
  boolean hasHistory;

  /** Whether its value may change in a run. */
  boolean varies;

  /** The compartment of a species. */
  @Nullable Entity compartment;

  /** Whether a species stands for its concentration in formulas, and not for its amount. */
  boolean concentration;

  /** What a concentration follows from, in a compartment that varies. */
  @Nullable Variable amount;

  private @Nullable Variable variable;

  Entity(Item item, String name) {
    this.item = item;
    this.name = name;
  }

  boolean is(String kind) {
    return item.xml().is(kind);
  }

  boolean isDeclaredConstant() {
    return item.xml().flag("constant", !is("species"));
  }

  boolean isBoundary() {
    return item.xml().flag("boundaryCondition", false);
  }

  /** Returns whether the file gives it a value at the start. */
  boolean hasValue() {
    return initialAssignment != null
        || Stream.of("value", "size", "initialAmount", "initialConcentration", "stoichiometry")
            .anyMatch(item.xml()::has);
  }

  /** Returns whether a rule gives its value or its rate. */
  boolean isRuled() {
    return assignment != null || rate != null || algebraic;
  }

  /** Returns whether it is more than a parameter, even without a rule or a reaction. */
  boolean isDiscrete() {
    return jumps || hasHistory || (is("species") && !isDeclaredConstant());
  }

  /** Returns the compartment by whose size an amount of it is divided, if there is one. */
  @Nullable Entity dilutedIn() {
    return concentration ? compartment : null;
  }

  Variable variable() {
    return Objects.requireNonNull(variable, name);
  }

  void setVariable(Variable variable) {
    this.variable = variable;
  }

  /** Returns the variable that reactions and events change. */
  Variable stored() {
    return amount != null ? amount : variable();
  }
}

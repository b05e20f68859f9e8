package org.ihdde.model.internal.sbml;

import static org.ihdde.model.internal.sbml.Terms.FACTORY;
import static org.ihdde.model.internal.sbml.Terms.binary;
import static org.ihdde.model.internal.sbml.Terms.contents;
import static org.ihdde.model.internal.sbml.Terms.is;
import static org.ihdde.model.internal.sbml.Terms.isBoolean;
import static org.ihdde.model.internal.sbml.Terms.number;
import static org.ihdde.model.internal.sbml.Terms.over;
import static org.ihdde.model.internal.sbml.Terms.reference;
import static org.ihdde.model.internal.sbml.Terms.times;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.model.Algebraic;
import org.ihdde.model.AlgebraicEquation;
import org.ihdde.model.Argument;
import org.ihdde.model.Binary;
import org.ihdde.model.BinaryOperator;
import org.ihdde.model.Equation;
import org.ihdde.model.Expression;
import org.ihdde.model.History;
import org.ihdde.model.Let;
import org.ihdde.model.Model;
import org.ihdde.model.Reference;
import org.ihdde.model.SourcePosition;
import org.ihdde.model.Symbol;
import org.ihdde.model.Variability;
import org.ihdde.model.Variable;
import org.ihdde.model.internal.sbml.Draft.Section;
import org.ihdde.model.internal.source.Origin;
import org.ihdde.model.internal.validation.Inference;
import org.jspecify.annotations.Nullable;

/** Builds the model of an SBML file. */
final class Translation {
  private static final int STOP_TIME = 100;

  private final Network network;
  private final Draft draft;
  private final Formulas formulas;
  private final Flows flows;
  private final StartValues starts;

  private Translation(Network network, Draft draft) {
    this.network = network;
    this.draft = draft;
    network.entities().forEach(this::declare);
    formulas = new Formulas(network, draft);
    flows = new Flows(network, draft, formulas);
    starts = new StartValues(draft);
  }

  static Model of(Document document, String fallbackName, Draft draft) {
    XmlElement xml = document.main().model();
    Model model = FACTORY.createModel();
    Origin.at(model, xml.position);
    model.setName(Naming.legal((xml.has("id") ? xml.get("id") : fallbackName).replace('.', '_')));
    Labels.describe(model, xml);
    model.setStart(number(0));
    model.setStop(number(STOP_TIME));
    Origin.at(model.getStop(), document.root.position);
    draft.note(document.root.position, "SBML has no stop time, so it is " + STOP_TIME);
    new Translation(new Network(Composition.of(document), draft), draft).fill(model);
    return model;
  }

  private void fill(Model model) {
    network.entities().forEach(this::define);
    addAlgebraicRules();
    new Events(network, draft, formulas, this::sourceOf).addAll();
    for (Item constraint : network.all("listOfConstraints")) {
      draft.note(constraint.xml().position, "this constraint is not checked");
    }
    if (draft.problems.hasErrors()) {
      return;
    }
    starts.resolve(formulas.readsPast()).forEach(this::addHistory);
    draft.fill(model);
    spellOutEqualities(model);
    for (Entity entity : network.entities()) {
      if (entity.compartment != null) {
        String meaning = entity.concentration ? "concentration in " : "amount in ";
        Draft.annotate(
            entity.variable(), "remark", meaning + entity.compartment.variable().getName());
      }
    }
  }

  /** Returns the formula through which a jump reaches a variable at once, if there is one. */
  private @Nullable Expression sourceOf(Symbol symbol) {
    if (symbol instanceof Let let) {
      return let.getValue();
    }
    return symbol instanceof Algebraic || formulas.readsRate(symbol)
        ? starts.equationOf(symbol)
        : null;
  }

  private void declare(Entity entity) {
    XmlElement xml = entity.item.xml();
    Entity compartment = entity.dilutedIn();
    Variable stored = variableFor(entity);
    Variable variable = stored;
    if (compartment != null && compartment.varies && !entity.isRuled()) {
      // It is the amount that stays the same when the compartment grows.
      entity.amount = stored;
      Optional.ofNullable(Labels.unit(entity, true)).ifPresent(stored::setUnit);
      draft.add(Section.SPECIES, stored, entity.name + "_amount", xml.position);
      variable = FACTORY.createOutput();
    }
    entity.setVariable(variable);
    Optional.ofNullable(Labels.unit(entity, false)).ifPresent(variable::setUnit);
    Labels.describe(variable, xml);
    if (entity.name.equals(entity.item.name())) {
      draft.naming.keep(variable, entity.name);
    } else {
      draft.naming.suggest(variable, entity.name);
    }
    draft.add(sectionOf(entity), variable, xml.position);
  }

  private static Variable variableFor(Entity entity) {
    if (entity.assignment != null || entity.is("reaction")) {
      return FACTORY.createOutput();
    } else if (entity.algebraic) {
      return FACTORY.createAlgebraic();
    } else if (entity.rate != null || entity.reacts) {
      return FACTORY.createState();
    }
    return entity.isDiscrete() ? FACTORY.createDiscrete() : FACTORY.createParameter();
  }

  private static Section sectionOf(Entity entity) {
    return switch (entity.item.xml().name) {
      case "compartment" -> Section.COMPARTMENTS;
      case "species" -> Section.SPECIES;
      case "reaction" -> Section.REACTIONS;
      default -> entity.assignment != null ? Section.RULES : Section.PARAMETERS;
    };
  }

  private void define(Entity entity) {
    Variable variable = entity.variable();
    if (!entity.varies) {
      starts.isFixed(variable);
    }
    if (entity.is("reaction")) {
      variable.setValue(kineticLaw(entity));
      return;
    } else if (entity.assignment != null) {
      variable.setValue(formulas.number(entity.assignment));
      return;
    } else if (entity.amount != null) {
      variable.setValue(over(reference(entity.amount), size(entity)));
    }
    starts.startsAt(entity.stored(), startValue(entity));
    if (entity.rate != null) {
      addEquation(
          entity,
          formulas.divide(formulas.number(entity.rate), entity.rate.math().instance().timeFactors));
    } else if (entity.reacts) {
      Expression flow = flows.of(entity);
      addEquation(
          entity,
          entity.concentration && entity.amount == null && !is(flow, 0)
              ? over(flow, size(entity))
              : flow);
    }
  }

  private Expression kineticLaw(Entity reaction) {
    if (reaction.assignment == null) {
      draft.warn(
          reaction.item.xml(),
          "'" + reaction.name + "' has no kinetic law, so its rate is taken as 0");
      return number(0);
    }
    Instance instance = reaction.item.instance();
    return formulas.divide(
        formulas.multiply(formulas.number(reaction.assignment), instance.extentFactors),
        instance.timeFactors);
  }

  private static Expression size(Entity species) {
    return reference(Objects.requireNonNull(species.compartment).variable());
  }

  /** Returns the start value of what is stored: the amount of a species, or its concentration. */
  private Expression startValue(Entity entity) {
    XmlElement xml = entity.item.xml();
    boolean storesConcentration = entity.concentration && entity.amount == null;
    if (entity.initialAssignment != null) {
      Expression value = formulas.number(entity.initialAssignment);
      return entity.amount != null ? times(value, size(entity)) : value;
    } else if (xml.has("initialAmount")) {
      Expression amount = number(xml.get("initialAmount"), xml);
      return storesConcentration && !is(amount, 0) ? over(amount, size(entity)) : amount;
    } else if (xml.has("initialConcentration")) {
      Expression value = number(xml.get("initialConcentration"), xml);
      return storesConcentration || is(value, 0) ? value : times(value, size(entity));
    }
    for (String attribute : List.of("value", "size", "stoichiometry")) {
      if (xml.has(attribute)) {
        return number(xml.get(attribute), xml);
      }
    }
    return assumed(entity);
  }

  private Expression assumed(Entity entity) {
    boolean one = entity.is("compartment") || entity.is("speciesReference");
    if ((entity.mentioned || entity.varies) && !entity.algebraic) {
      draft.warn(
          entity.item.xml(),
          "'" + entity.name + "' has no value, so it is taken as " + (one ? 1 : 0));
    }
    return number(one || entity.algebraic ? 1 : 0);
  }

  private void addEquation(Entity entity, Expression rate) {
    Equation equation = FACTORY.createEquation();
    equation.setTarget(reference(entity.stored()));
    equation.setValue(rate);
    XmlElement source = entity.rate != null ? entity.rate.math().xml() : entity.item.xml();
    draft.add(Section.RATES, equation, source.position);
    starts.changesAt(entity.stored(), rate);
  }

  private void addAlgebraicRules() {
    Map<Item, Binary> equations = new LinkedHashMap<>();
    for (Item rule : network.algebraicRules) {
      Expression zero = formulas.number(rule);
      Binary equality =
          zero instanceof Binary difference && difference.getOperator() == BinaryOperator.SUBTRACT
              ? binary(BinaryOperator.EQUAL, difference.getLeft(), difference.getRight())
              : binary(BinaryOperator.EQUAL, zero, number(0));
      AlgebraicEquation equation = FACTORY.createAlgebraicEquation();
      equation.setCondition(equality);
      draft.add(Section.RULES, equation, rule.xml().position);
      equations.put(rule, equality);
    }
    network.matching.forEach(
        (entity, rule) ->
            starts.solves(entity.variable(), Objects.requireNonNull(equations.get(rule))));
  }

  private void addHistory(Variable variable, Expression value) {
    History history = FACTORY.createHistory();
    history.setTarget(reference(variable));
    history.setValue(value);
    draft.add(Section.RATES, history, Origin.position(variable, false));
  }

  /** The language has == only for values that change in jumps. Others are equal on a surface. */
  private void spellOutEqualities(Model model) {
    Inference inference = new Inference();
    List<Binary> equalities = new ArrayList<>();
    for (EObject part : contents(model)) {
      if (part instanceof Binary binary
          && (binary.getOperator() == BinaryOperator.EQUAL
              || binary.getOperator() == BinaryOperator.NOT_EQUAL)
          && !(binary.eContainer() instanceof AlgebraicEquation)
          && !isBoolean(binary.getLeft())
          && (isContinuous(binary.getLeft(), inference)
              || isContinuous(binary.getRight(), inference))) {
        equalities.add(binary);
      }
    }
    // The inner ones come first, since the outer ones copy them.
    Collections.reverse(equalities);
    for (Binary binary : equalities) {
      boolean equal = binary.getOperator() == BinaryOperator.EQUAL;
      SourcePosition position = Origin.position(binary, false);
      Expression left = binary.getLeft();
      Expression right = binary.getRight();
      Binary above =
          binary(
              equal ? BinaryOperator.GREATER_OR_EQUAL : BinaryOperator.GREATER,
              draft.copy(left, position),
              draft.copy(right, position));
      binary.setOperator(equal ? BinaryOperator.AND : BinaryOperator.OR);
      binary.setRight(
          binary(equal ? BinaryOperator.LESS_OR_EQUAL : BinaryOperator.LESS, left, right));
      binary.setLeft(above);
    }
  }

  /** An argument may be anything. */
  private static boolean isContinuous(Expression side, Inference inference) {
    return inference.of(side).variability() == Variability.CONTINUOUS
        || contents(side).stream()
            .anyMatch(part -> part instanceof Reference use && use.getSymbol() instanceof Argument);
  }
}

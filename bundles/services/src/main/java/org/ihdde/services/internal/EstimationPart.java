package org.ihdde.services.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ihdde.estimation.Unknown;
import org.ihdde.model.Assignment;
import org.ihdde.model.Binary;
import org.ihdde.model.BinaryOperator;
import org.ihdde.model.Constraint;
import org.ihdde.model.Declaration;
import org.ihdde.model.Estimate;
import org.ihdde.model.Experiment;
import org.ihdde.model.Expression;
import org.ihdde.model.Facts;
import org.ihdde.model.Index;
import org.ihdde.model.InvalidModelException;
import org.ihdde.model.Model;
import org.ihdde.model.ModelProblem;
import org.ihdde.model.Noise;
import org.ihdde.model.PartReference;
import org.ihdde.model.Past;
import org.ihdde.model.Range;
import org.ihdde.model.Reference;
import org.ihdde.model.Sources;
import org.ihdde.model.Variability;
import org.ihdde.services.RunOptions;

/** What a valid model says about fitting it, as numbers and the names of single variables. */
final class EstimationPart {
  private final Model model;
  private final Names names;
  private final FixedValues values;

  EstimationPart(Model model, Names names, RunOptions options) {
    this.model = model;
    this.names = names;
    List<Expression> needed = new ArrayList<>();
    for (Declaration declaration : model.getDeclarations()) {
      collect(declaration, needed);
    }
    this.values = new FixedValues(model, options, needed);
  }

  private static void collect(EObject element, List<Expression> needed) {
    if (element instanceof Constraint constraint) {
      for (Past term : ConstraintVariables.timedTerms(constraint.getCondition())) {
        requireNoIndexFromOutside(term.getTime());
        needed.add(term.getTime());
        if (!ConstraintVariables.canHold(term.getTarget())) {
          throw fault(
              term,
              "in a constraint, the index of a sum cannot pick a part, or an element by two indices; name the sum with 'let'");
        }
      }
    } else if (element instanceof Noise noise && !isFixed(noise)) {
      collect(noise.getTarget(), needed);
    } else if (element instanceof Reference target && isTarget(target)) {
      target.eContents().forEach(index -> collect(index, needed));
    } else if (element instanceof Expression expression) {
      needed.add(expression);
    } else if (element instanceof Estimate
        || element instanceof Noise
        || element instanceof Experiment
        || element instanceof Assignment
        || element instanceof PartReference
        || element instanceof Range) {
      element.eContents().forEach(part -> collect(part, needed));
    }
  }

  private static boolean isTarget(Reference reference) {
    return reference.eContainingFeature().getName().equals("target");
  }

  private static void requireNoIndexFromOutside(Expression time) {
    for (EObject used : EcoreUtil.ExternalCrossReferencer.find(time).keySet()) {
      if (used instanceof Index) {
        throw fault(time, "a time in a constraint cannot depend on the index of a sum");
      }
    }
  }

  <T extends Declaration> List<T> declared(Class<T> kind) {
    return model.getDeclarations().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** Returns an unknown for each variable, or element of an array, that is to be estimated. */
  List<Unknown> unknowns(List<Estimate> estimates) {
    Map<String, Estimate> written = new LinkedHashMap<>();
    estimates.forEach(estimate -> written.put(name(estimate.getTarget()), estimate));
    List<Unknown> unknowns = new ArrayList<>();
    names
        .spread(written, Names.Use.ESTIMATE)
        .forEach((name, estimate) -> unknowns.add(unknown(name, estimate)));
    return unknowns;
  }

  private Unknown unknown(String name, Estimate estimate) {
    Range bounds = estimate.getBounds();
    try {
      return bounds == null
          ? new Unknown(name)
          : new Unknown(name, values.of(bounds.getLower()), values.of(bounds.getUpper()));
    } catch (IllegalArgumentException e) {
      throw fault(estimate, String.valueOf(e.getMessage()));
    }
  }

  /** Returns the declared noise of each variable that has one. */
  Map<String, Noise> noise() {
    Map<String, Noise> written = new LinkedHashMap<>();
    declared(Noise.class).forEach(noise -> written.put(name(noise.getTarget()), noise));
    return names.spread(written, Names.Use.MEASURE);
  }

  /**
   * Returns the level of some noise, unless it follows the solution or one of the varying names.
   */
  OptionalDouble level(Noise noise, Set<String> varying) {
    Set<String> arrays = varying.stream().map(Names::withoutIndex).collect(Collectors.toSet());
    return isFixed(noise) && FixedValues.dependence(noise.getDeviation(), arrays).isEmpty()
        ? OptionalDouble.of(values.of(noise.getDeviation()))
        : OptionalDouble.empty();
  }

  /**
   * A measured output may depend on parameters alone, and is still no value that a parameter can
   * take.
   */
  private static boolean isFixed(Noise noise) {
    return new Facts().variability(noise.getDeviation()).isAtMost(Variability.PARAMETER)
        && !EcoreUtil.ExternalCrossReferencer.find(noise.getDeviation())
            .containsKey(noise.getTarget().getSymbol());
  }

  /** Returns the values that an experiment sets. */
  Map<String, Double> settings(Experiment experiment, List<Unknown> unknowns) {
    Map<String, Double> settings = new LinkedHashMap<>();
    for (Assignment setting : experiment.getSettings()) {
      String advice = "write that formula in a declaration, and set a factor of it here";
      requireKnown(setting.getValue(), unknowns, advice);
      settings.put(name(setting.getTarget()), values.of(setting.getValue()));
    }
    return names.spread(settings, Names.Use.SET);
  }

  /** Adds a variable for each constraint to a copy of the model. */
  List<org.ihdde.estimation.Constraint> constrain(ModelCopy copy, Span span) {
    ConstraintVariables variables = new ConstraintVariables(copy);
    List<org.ihdde.estimation.Constraint> constraints = new ArrayList<>();
    for (Constraint constraint : declared(Constraint.class)) {
      Binary equation = (Binary) constraint.getCondition();
      if (equation.getOperator() != BinaryOperator.EQUAL) {
        throw fault(
            equation, "a fit keeps only equalities; give bounds as in 'estimate k in 0 .. 1'");
      }
      OptionalDouble time = readingTime(equation, span);
      constraints.add(
          new org.ihdde.estimation.Constraint(
              Sources.text(equation), variables.declare(equation), time));
    }
    return constraints;
  }

  /** Returns a time by which all terms of an equation are known, wherever the fit moves them. */
  private OptionalDouble readingTime(Binary equation, Span span) {
    Set<String> parameters = new HashSet<>();
    parameters.addAll(names.parameters());
    double latest = Double.NEGATIVE_INFINITY;
    for (Past term : ConstraintVariables.timedTerms(equation)) {
      double time = values.of(term.getTime());
      if (time < span.start()) {
        throw fault(term, "a constraint cannot read a value from before the start");
      }
      boolean moves = FixedValues.dependence(term.getTime(), parameters).isPresent();
      latest = Math.max(latest, moves ? Math.max(time, span.stop()) : time);
    }
    return Double.isFinite(latest) ? OptionalDouble.of(latest) : OptionalDouble.empty();
  }

  private String name(Reference target) {
    String name = values.nameOf(target);
    try {
      names.select(name, Names.Use.FIND);
    } catch (IllegalArgumentException e) {
      throw fault(target, String.valueOf(e.getMessage()));
    }
    return name;
  }

  /** A value that is worked out before the fit would not follow the unknowns. */
  private static void requireKnown(Expression expression, List<Unknown> unknowns, String advice) {
    Set<String> estimated = new HashSet<>();
    unknowns.forEach(unknown -> estimated.add(Names.withoutIndex(unknown.name())));
    FixedValues.dependence(expression, estimated)
        .ifPresent(
            name -> {
              throw fault(expression, "this depends on the unknown '" + name + "'; " + advice);
            });
  }

  private static InvalidModelException fault(EObject element, String message) {
    return new InvalidModelException(List.of(ModelProblem.error(element, message)));
  }
}

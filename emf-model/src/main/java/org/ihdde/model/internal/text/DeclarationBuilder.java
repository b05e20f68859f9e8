package org.ihdde.model.internal.text;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.ihdde.model.AlgebraicEquation;
import org.ihdde.model.AtEvent;
import org.ihdde.model.Automaton;
import org.ihdde.model.Bound;
import org.ihdde.model.Constraint;
import org.ihdde.model.Declaration;
import org.ihdde.model.Described;
import org.ihdde.model.Equation;
import org.ihdde.model.Estimate;
import org.ihdde.model.Event;
import org.ihdde.model.EveryEvent;
import org.ihdde.model.Experiment;
import org.ihdde.model.Expression;
import org.ihdde.model.Function;
import org.ihdde.model.History;
import org.ihdde.model.IhddeFactory;
import org.ihdde.model.Import;
import org.ihdde.model.Index;
import org.ihdde.model.Input;
import org.ihdde.model.Interpolation;
import org.ihdde.model.Limit;
import org.ihdde.model.Loop;
import org.ihdde.model.Mode;
import org.ihdde.model.Named;
import org.ihdde.model.Noise;
import org.ihdde.model.Part;
import org.ihdde.model.Table;
import org.ihdde.model.TablePoint;
import org.ihdde.model.Transition;
import org.ihdde.model.Variable;
import org.ihdde.model.WhenEvent;
import org.ihdde.model.internal.source.Scope;
import org.ihdde.model.internal.text.IhddeParser.AlgebraicEquationContext;
import org.ihdde.model.internal.text.IhddeParser.ArgumentContext;
import org.ihdde.model.internal.text.IhddeParser.AssignmentContext;
import org.ihdde.model.internal.text.IhddeParser.AtContext;
import org.ihdde.model.internal.text.IhddeParser.AutomatonContext;
import org.ihdde.model.internal.text.IhddeParser.BoundContext;
import org.ihdde.model.internal.text.IhddeParser.ConstraintContext;
import org.ihdde.model.internal.text.IhddeParser.DeclarationContext;
import org.ihdde.model.internal.text.IhddeParser.EquationContext;
import org.ihdde.model.internal.text.IhddeParser.EstimateContext;
import org.ihdde.model.internal.text.IhddeParser.EstimatesContext;
import org.ihdde.model.internal.text.IhddeParser.EventContext;
import org.ihdde.model.internal.text.IhddeParser.ExperimentContext;
import org.ihdde.model.internal.text.IhddeParser.ExpressionContext;
import org.ihdde.model.internal.text.IhddeParser.FunctionContext;
import org.ihdde.model.internal.text.IhddeParser.HistoryContext;
import org.ihdde.model.internal.text.IhddeParser.ImportLineContext;
import org.ihdde.model.internal.text.IhddeParser.IndicesContext;
import org.ihdde.model.internal.text.IhddeParser.LimitContext;
import org.ihdde.model.internal.text.IhddeParser.LoopContext;
import org.ihdde.model.internal.text.IhddeParser.ModeBlockContext;
import org.ihdde.model.internal.text.IhddeParser.NoiseContext;
import org.ihdde.model.internal.text.IhddeParser.PartContext;
import org.ihdde.model.internal.text.IhddeParser.PointContext;
import org.ihdde.model.internal.text.IhddeParser.TableContext;
import org.ihdde.model.internal.text.IhddeParser.TransitionContext;
import org.ihdde.model.internal.text.IhddeParser.TriggerContext;
import org.ihdde.model.internal.text.IhddeParser.UnitContext;
import org.ihdde.model.internal.text.IhddeParser.UnknownContext;
import org.ihdde.model.internal.text.IhddeParser.VariableContext;
import org.ihdde.model.internal.text.IhddeParser.WhenContext;
import org.jspecify.annotations.Nullable;

/**
 * Turns parsed declarations into the model's, in two passes since names may be used before they are
 * declared: first each element with its name, then what it holds.
 */
final class DeclarationBuilder {
  private static final IhddeFactory FACTORY = IhddeFactory.eINSTANCE;

  private final Tokens tokens;
  private final Linker linker;
  private final ExpressionBuilder expressions;
  private final ActionBuilder actions;
  private final Map<DeclarationContext, Declaration> declared = new LinkedHashMap<>();

  DeclarationBuilder(Tokens tokens, Linker linker, ExpressionBuilder expressions) {
    this.tokens = tokens;
    this.linker = linker;
    this.expressions = expressions;
    actions = new ActionBuilder(tokens, expressions);
  }

  /** The first pass: returns the element that a rule names, if it names one. */
  @Nullable Declaration declare(DeclarationContext rule) {
    Declaration element;
    if (rule instanceof VariableContext variable) {
      List<TerminalNode> words = variable.NAME();
      Variable named = variableOf(variable.kind.getText());
      named.setName(words.stream().map(Linker::name).collect(Collectors.joining(".")));
      element =
          tokens.mark(
              named, rule, words.get(0).getSymbol(), words.get(words.size() - 1).getSymbol());
    } else if (rule instanceof FunctionContext function) {
      element = named(FACTORY.createFunction(), rule, function.NAME());
    } else if (rule instanceof ExperimentContext experiment) {
      element = named(FACTORY.createExperiment(), rule, experiment.NAME());
    } else if (rule instanceof PartContext part) {
      element = named(FACTORY.createPart(), rule, part.NAME(0));
    } else if (rule instanceof TableContext table) {
      element = named(FACTORY.createTable(), rule, table.NAME());
    } else if (rule instanceof ImportLineContext written) {
      Import line = FACTORY.createImport();
      line.setPath(Quoting.unquote(written.dataFile().getText()));
      element = tokens.mark(line, rule, written.dataFile().start);
    } else if (rule instanceof AutomatonContext written) {
      Automaton automaton = named(FACTORY.createAutomaton(), rule, written.NAME());
      for (ModeBlockContext mode : written.modeBlock()) {
        automaton.getModes().add(named(FACTORY.createMode(), mode, mode.NAME()));
      }
      element = automaton;
    } else {
      return null;
    }
    declared.put(rule, element);
    return element;
  }

  /** Between the passes: gives each part its model, once the imports have been read. */
  void linkParts(List<Import> imports) {
    declared.forEach(
        (rule, element) -> {
          if (element instanceof Part part) {
            linker.type(((PartContext) rule).type, imports).ifPresent(part::setType);
          }
        });
  }

  /** The second pass: adds the complete elements of a rule to a list. */
  void build(DeclarationContext rule, Scope scope, List<Declaration> into) {
    if (rule instanceof EstimateContext estimate) {
      into.addAll(estimates(estimate.estimates(), scope));
      return;
    }
    Declaration element = declared.containsKey(rule) ? declared.get(rule) : declare(rule);
    if (element instanceof Variable variable) {
      fill(variable, (VariableContext) rule, scope);
    } else if (element instanceof Function function) {
      fill(function, (FunctionContext) rule, scope);
    } else if (element instanceof Automaton automaton) {
      fill(automaton, (AutomatonContext) rule, scope);
    } else if (element instanceof Experiment experiment) {
      fill(experiment, (ExperimentContext) rule, scope);
    } else if (element instanceof Part part) {
      PartContext written = (PartContext) rule;
      Scope inner = indices(written.indices(), scope, part::setIndex, part::setSecondIndex);
      part.getBindings()
          .addAll(actions.build(written.block(), linker.within(part.getType()), inner));
    } else if (element instanceof Table table) {
      fill(table, (TableContext) rule, scope);
    } else if (element == null) {
      element = unnamed(rule, scope);
    }
    // The first text of an experiment is its file.
    describe(element, rule.getToken(IhddeLexer.STRING, element instanceof Experiment ? 1 : 0));
    into.add(element);
  }

  static void describe(Described element, @Nullable TerminalNode description) {
    if (description != null) {
      element.setDescription(Quoting.unquote(description.getText()));
    }
  }

  private <T extends Named> T named(T element, ParserRuleContext rule, TerminalNode name) {
    element.setName(Linker.name(name));
    return tokens.mark(element, rule, name.getSymbol());
  }

  private static Variable variableOf(String keyword) {
    return switch (keyword) {
      case "constant" -> FACTORY.createConstant();
      case "parameter" -> FACTORY.createParameter();
      case "state" -> FACTORY.createState();
      case "algebraic" -> FACTORY.createAlgebraic();
      case "discrete" -> FACTORY.createDiscrete();
      case "input" -> FACTORY.createInput();
      case "disturbance" -> FACTORY.createDisturbance();
      case "let" -> FACTORY.createLet();
      case "output" -> FACTORY.createOutput();
      case "conserved" -> FACTORY.createConserved();
      default -> throw new IllegalArgumentException(keyword);
    };
  }

  /** Builds the indices of an array, and returns the scope with them. */
  private Scope indices(
      @Nullable IndicesContext rule, Scope outer, Consumer<Index> first, Consumer<Index> second) {
    Scope scope = outer;
    for (int i = 0; rule != null && i < rule.index().size(); i++) {
      Index index = expressions.index(rule.index(i), scope);
      (i == 0 ? first : second).accept(index);
      scope = scope.with(List.of(index));
    }
    return scope;
  }

  private void fill(Table table, TableContext rule, Scope scope) {
    if (rule.kind != null) {
      table.setInterpolation(Interpolation.get(rule.kind.getText()));
    }
    if (rule.unit() != null) {
      table.setUnit(unit(rule.unit()));
    }
    if (rule.dataFile() != null) {
      table.setFile(expressions.file(rule.dataFile()));
    }
    for (PointContext written : rule.point()) {
      TablePoint point = FACTORY.createTablePoint();
      point.setArgument(expressions.build(written.expression(0), scope));
      point.setValue(expressions.build(written.expression(1), scope));
      table.getPoints().add(tokens.mark(point, written));
    }
  }

  private Bound bound(BoundContext rule, Scope scope) {
    Bound bound = FACTORY.createBound();
    for (LimitContext written : rule.limit()) {
      Limit limit = FACTORY.createLimit();
      limit.setTarget(expressions.reference(written.target(), scope));
      limit.setUpper(written.AT_MOST() != null);
      limit.setValue(expressions.build(written.expression(), scope));
      bound.getLimits().add(tokens.mark(limit, written));
    }
    return bound;
  }

  private void fill(Variable variable, VariableContext rule, Scope outer) {
    Scope scope = indices(rule.indices(), outer, variable::setIndex, variable::setSecondIndex);
    if (variable instanceof Input input && rule.INTEGER() != null) {
      input.setInteger(true);
    }
    if (rule.unit() != null) {
      variable.setUnit(unit(rule.unit()));
    }
    if (rule.expression() != null || rule.dataFile() != null) {
      variable.setValue(expressions.value(rule.expression(), rule.dataFile(), scope));
    }
    if (rule.range() != null) {
      variable.setRange(expressions.range(rule.range(), scope));
    }
  }

  private void fill(Function function, FunctionContext rule, Scope scope) {
    for (ArgumentContext argument : rule.argument()) {
      function.getArguments().add(named(FACTORY.createArgument(), argument, argument.NAME()));
    }
    if (rule.unit() != null) {
      function.setUnit(unit(rule.unit()));
    }
    function.setBody(expressions.build(rule.expression(), scope.with(function.getArguments())));
  }

  private static String unit(UnitContext rule) {
    return rule.STRING() != null ? Quoting.unquote(rule.getText()) : Units.plain(rule.getText());
  }

  private void fill(Automaton automaton, AutomatonContext rule, Scope scope) {
    Scope names = Scope.of(automaton.getModes());
    Iterator<Mode> modes = automaton.getModes().iterator();
    for (ModeBlockContext block : rule.modeBlock()) {
      Mode mode = modes.next();
      describe(mode, block.STRING());
      for (DeclarationContext declaration : block.declaration()) {
        build(declaration, scope, mode.getBody());
      }
      for (TransitionContext written : block.transition()) {
        Transition transition = FACTORY.createTransition();
        linker.mode(written.NAME(), names).ifPresent(transition::setTarget);
        if (written.AFTER() == null) {
          transition.setGuard(expressions.build(written.expression(), scope));
        } else {
          transition.setDuration(expressions.build(written.expression(), scope));
        }
        describe(transition, written.STRING());
        transition.getActions().addAll(actions.build(written.block(), null, scope));
        mode.getTransitions().add(tokens.mark(transition, written, written.NAME().getSymbol()));
      }
    }
  }

  private void fill(Experiment experiment, ExperimentContext rule, Scope scope) {
    experiment.setData(Quoting.unquote(rule.data.getText()));
    for (AssignmentContext setting : rule.assignment()) {
      experiment.getSettings().add(actions.assignment(setting, scope, scope));
    }
    for (EstimatesContext estimates : rule.estimates()) {
      experiment.getEstimates().addAll(estimates(estimates, scope));
    }
  }

  private Declaration unnamed(DeclarationContext rule, Scope scope) {
    Declaration element;
    if (rule instanceof EquationContext written) {
      Equation equation = FACTORY.createEquation();
      equation.setTarget(expressions.reference(written.target(), scope));
      equation.setValue(expressions.build(written.expression(), scope));
      element = equation;
    } else if (rule instanceof AlgebraicEquationContext written) {
      AlgebraicEquation equation = FACTORY.createAlgebraicEquation();
      equation.setCondition(expressions.build(written.expression(0), scope));
      if (written.slip != null) {
        linker.error(
            written.slip, "write an algebraic equation with '==', as in 'equation z^3 == x'");
        equation.setCondition(
            ExpressionBuilder.equality(
                equation.getCondition(), expressions.build(written.expression(1), scope)));
      }
      element = equation;
    } else if (rule instanceof HistoryContext written) {
      History history = FACTORY.createHistory();
      history.setTarget(expressions.reference(written.target(), scope));
      history.setValue(expressions.build(written.expression(), scope));
      element = history;
    } else if (rule instanceof EventContext written) {
      Event event = event(written.trigger(), scope);
      event.getActions().addAll(actions.build(written.block(), null, scope));
      element = event;
    } else if (rule instanceof LoopContext written) {
      Loop loop = FACTORY.createLoop();
      loop.setIndex(expressions.index(written.index(), scope));
      Scope inner = scope.with(List.of(loop.getIndex()));
      for (DeclarationContext declaration : written.declaration()) {
        build(declaration, inner, loop.getBody());
      }
      element = loop;
    } else if (rule instanceof BoundContext written) {
      element = bound(written, scope);
    } else if (rule instanceof NoiseContext written) {
      Noise noise = FACTORY.createNoise();
      noise.setTarget(expressions.reference(written.target(), scope));
      noise.setDeviation(expressions.build(written.expression(), scope));
      noise.setLogarithmic(written.scale != null);
      if (written.scale != null && !written.scale.getText().equals("log")) {
        linker.error(
            written.scale,
            "noise is that of a variable or of its logarithm, as in 'noise log(x) = 0.2'");
      }
      element = noise;
    } else {
      Constraint constraint = FACTORY.createConstraint();
      constraint.setCondition(expressions.build(((ConstraintContext) rule).expression(), scope));
      element = constraint;
    }
    return tokens.mark(element, rule, rule.start);
  }

  private Event event(TriggerContext trigger, Scope scope) {
    List<Expression> values =
        expressions.build(trigger.getRuleContexts(ExpressionContext.class), scope);
    if (trigger instanceof WhenContext when) {
      WhenEvent event = FACTORY.createWhenEvent();
      Iterator<Expression> next = values.iterator();
      event.setCondition(next.next());
      if (when.delay != null) {
        event.setDelay(next.next());
      }
      if (when.priority != null) {
        event.setPriority(next.next());
      }
      if (when.initially != null) {
        event.setInitially(next.next());
      }
      event.setCancellable(when.CANCELLABLE() != null);
      return event;
    }
    if (trigger instanceof AtContext) {
      AtEvent event = FACTORY.createAtEvent();
      event.getTimes().addAll(values);
      return event;
    }
    EveryEvent event = FACTORY.createEveryEvent();
    event.setPeriod(values.get(0));
    if (values.size() > 1) {
      event.setFirst(values.get(1));
    }
    return event;
  }

  private List<Estimate> estimates(EstimatesContext rule, Scope scope) {
    List<Estimate> estimates = new ArrayList<>();
    for (UnknownContext unknown : rule.unknown()) {
      Estimate estimate = FACTORY.createEstimate();
      estimate.setTarget(expressions.reference(unknown.target(), scope));
      if (unknown.range() != null) {
        estimate.setBounds(expressions.range(unknown.range(), scope));
      }
      describe(estimate, unknown.STRING());
      estimates.add(tokens.mark(estimate, unknown, unknown.start));
    }
    return estimates;
  }
}

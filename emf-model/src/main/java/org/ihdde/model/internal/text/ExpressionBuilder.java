package org.ihdde.model.internal.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.ihdde.model.Automaton;
import org.ihdde.model.Binary;
import org.ihdde.model.BinaryOperator;
import org.ihdde.model.BooleanLiteral;
import org.ihdde.model.Builtin;
import org.ihdde.model.BuiltinCall;
import org.ihdde.model.Call;
import org.ihdde.model.Conditional;
import org.ihdde.model.DataFile;
import org.ihdde.model.Expression;
import org.ihdde.model.Function;
import org.ihdde.model.IhddeFactory;
import org.ihdde.model.Index;
import org.ihdde.model.Integral;
import org.ihdde.model.ListLiteral;
import org.ihdde.model.ModeTest;
import org.ihdde.model.Named;
import org.ihdde.model.NumberLiteral;
import org.ihdde.model.Part;
import org.ihdde.model.PartReference;
import org.ihdde.model.Past;
import org.ihdde.model.Range;
import org.ihdde.model.Reduction;
import org.ihdde.model.ReductionOperator;
import org.ihdde.model.Reference;
import org.ihdde.model.Symbol;
import org.ihdde.model.Table;
import org.ihdde.model.TableCall;
import org.ihdde.model.Unary;
import org.ihdde.model.UnaryOperator;
import org.ihdde.model.internal.source.Limits;
import org.ihdde.model.internal.source.Names;
import org.ihdde.model.internal.source.Origin;
import org.ihdde.model.internal.source.Scope;
import org.ihdde.model.internal.text.IhddeParser.BinaryContext;
import org.ihdde.model.internal.text.IhddeParser.BracketsContext;
import org.ihdde.model.internal.text.IhddeParser.ConditionalContext;
import org.ihdde.model.internal.text.IhddeParser.DataFileContext;
import org.ihdde.model.internal.text.IhddeParser.ExpressionContext;
import org.ihdde.model.internal.text.IhddeParser.IndexContext;
import org.ihdde.model.internal.text.IhddeParser.ListContext;
import org.ihdde.model.internal.text.IhddeParser.NumberContext;
import org.ihdde.model.internal.text.IhddeParser.RangeContext;
import org.ihdde.model.internal.text.IhddeParser.ReductionContext;
import org.ihdde.model.internal.text.IhddeParser.StepContext;
import org.ihdde.model.internal.text.IhddeParser.TargetContext;
import org.ihdde.model.internal.text.IhddeParser.UnaryContext;
import org.ihdde.model.internal.text.IhddeParser.UseContext;
import org.jspecify.annotations.Nullable;

/** Turns parsed expressions into the model's, with their names resolved. */
final class ExpressionBuilder {
  private static final IhddeFactory FACTORY = IhddeFactory.eINSTANCE;

  /**
   * The parts that a dotted name leads through, and the names that are declared there.
   *
   * @param dotted the variable that has the rest of the name as its own, dots included
   */
  private record Route(List<PartReference> parts, Scope names, @Nullable Symbol dotted) {
    /** Returns the step that follows the parts, or the last one of such a variable. */
    StepContext step(TargetContext rule) {
      return rule.step(dotted == null ? parts.size() : rule.step().size() - 1);
    }
  }

  private final Tokens tokens;
  private final Linker linker;
  private int depth;

  ExpressionBuilder(Tokens tokens, Linker linker) {
    this.tokens = tokens;
    this.linker = linker;
  }

  Expression build(ExpressionContext written, Scope scope) {
    ExpressionContext rule = withoutBrackets(written);
    // What lies deeper is dropped. The validator then finds the tree too deep, and says so.
    if (depth > Limits.DEPTH) {
      return FACTORY.createReference();
    }
    depth++;
    Expression expression =
        rule instanceof UseContext use ? use(use, scope) : tokens.mark(compound(rule, scope), rule);
    depth--;
    if (!rule.equals(written)) {
      Origin.bracket(expression, tokens.start(written.start), tokens.end(written.stop));
    }
    return expression;
  }

  List<Expression> build(List<ExpressionContext> rules, Scope scope) {
    List<Expression> expressions = new ArrayList<>();
    for (ExpressionContext rule : rules) {
      expressions.add(build(rule, scope));
    }
    return expressions;
  }

  /** Returns an expression, or the file that stands in its place. */
  Expression value(@Nullable ExpressionContext rule, DataFileContext file, Scope scope) {
    return rule != null ? build(rule, scope) : file(file);
  }

  DataFile file(DataFileContext rule) {
    DataFile file = FACTORY.createDataFile();
    file.setPath(Quoting.unquote(rule.getText()));
    return tokens.mark(file, rule);
  }

  Reference reference(TargetContext rule, Scope scope) {
    return reference(rule, scope, scope);
  }

  /** Returns a reference whose first name is one of {@code names}, as the target of a binding. */
  Reference reference(TargetContext rule, Scope names, Scope scope) {
    return reference(rule, follow(rule, names, scope, false), scope);
  }

  private Reference reference(TargetContext rule, Route route, Scope scope) {
    Reference reference = FACTORY.createReference();
    StepContext last = route.step(rule);
    if (!route.parts().isEmpty()) {
      reference.getParts().addAll(route.parts());
    }
    Optional.ofNullable(route.dotted())
        .or(() -> linker.symbol(last.NAME(), route.names()))
        .ifPresent(reference::setSymbol);
    subscripts(last, scope, reference::setIndex, reference::setSecondIndex);
    return tokens.mark(reference, rule, last.start);
  }

  /** Follows a dotted name through its parts, up to its last word or to an automaton. */
  private Route follow(TargetContext rule, Scope first, Scope scope, boolean takesMode) {
    List<StepContext> steps = rule.step();
    List<PartReference> parts = new ArrayList<>(0);
    Scope names = first;
    for (StepContext step : steps.subList(0, steps.size() - 1)) {
      if (names.find(joined(steps.subList(parts.size(), steps.size()))) instanceof Symbol dotted) {
        return new Route(parts, names, dotted);
      }
      boolean beforeLast = parts.size() == steps.size() - 2;
      if (takesMode && beforeLast && names.find(Linker.name(step.NAME())) instanceof Automaton) {
        break;
      }
      PartReference reference = FACTORY.createPartReference();
      Optional<Part> part = linker.part(step.NAME(), steps.get(parts.size() + 1).NAME(), names);
      part.ifPresent(reference::setPart);
      subscripts(step, scope, reference::setIndex, reference::setSecondIndex);
      parts.add(tokens.mark(reference, step, step.start));
      names = linker.within(part.map(Part::getType).orElse(null));
    }
    return new Route(parts, names, null);
  }

  /** Returns some steps as one name, or an empty one if an index stands inside it. */
  private static String joined(List<StepContext> steps) {
    return steps.subList(0, steps.size() - 1).stream().anyMatch(step -> step.expression(0) != null)
        ? ""
        : steps.stream().map(step -> Linker.name(step.NAME())).collect(Collectors.joining("."));
  }

  private void subscripts(
      StepContext step, Scope scope, Consumer<Expression> first, Consumer<Expression> second) {
    for (int i = 0; i < 2 && step.expression(i) != null; i++) {
      (i == 0 ? first : second).accept(build(step.expression(i), scope));
    }
  }

  Range range(RangeContext rule, Scope scope) {
    Range range = FACTORY.createRange();
    range.setLower(build(rule.expression(0), scope));
    range.setUpper(build(rule.expression(1), scope));
    return tokens.mark(range, rule);
  }

  Index index(IndexContext rule, Scope scope) {
    Index index = FACTORY.createIndex();
    index.setName(Linker.name(rule.NAME()));
    index.setFirst(build(rule.range().expression(0), scope));
    index.setLast(build(rule.range().expression(1), scope));
    return tokens.mark(index, rule, rule.start);
  }

  private static ExpressionContext withoutBrackets(ExpressionContext written) {
    ExpressionContext rule = written;
    while (true) {
      if (rule instanceof BracketsContext brackets) {
        rule = brackets.expression();
      } else if (rule instanceof UnaryContext unary && unary.PLUS() != null) {
        rule = unary.expression();
      } else {
        return rule;
      }
    }
  }

  private Expression compound(ExpressionContext rule, Scope scope) {
    if (rule instanceof NumberContext number) {
      return number(number.NUMBER());
    } else if (rule instanceof BinaryContext written) {
      return binary(written, scope);
    } else if (rule instanceof UnaryContext written) {
      Unary unary = FACTORY.createUnary();
      unary.setOperator(written.NOT() != null ? UnaryOperator.NOT : UnaryOperator.NEGATE);
      unary.setOperand(build(written.expression(), scope));
      return unary;
    } else if (rule instanceof ConditionalContext written) {
      Conditional conditional = FACTORY.createConditional();
      conditional.setCondition(build(written.expression(0), scope));
      conditional.setWhenTrue(build(written.expression(1), scope));
      conditional.setWhenFalse(build(written.expression(2), scope));
      return conditional;
    } else if (rule instanceof ReductionContext written) {
      return reduction(written, scope);
    } else if (rule instanceof ListContext written) {
      ListLiteral list = FACTORY.createListLiteral();
      list.getElements().addAll(build(written.expression(), scope));
      return list;
    }
    BooleanLiteral truth = FACTORY.createBooleanLiteral();
    truth.setValue(rule.start.getText().equals("true"));
    return truth;
  }

  private Expression binary(BinaryContext rule, Scope scope) {
    List<BinaryContext> steps = LongSums.steps(rule);
    if (!steps.isEmpty()) {
      List<LongSums.Term> terms = new ArrayList<>();
      terms.add(new LongSums.Term(false, build(steps.get(0).expression(0), scope)));
      for (BinaryContext step : steps) {
        terms.add(new LongSums.Term(step.MINUS() != null, build(step.expression(1), scope)));
      }
      return LongSums.sum(terms);
    }
    Binary binary = FACTORY.createBinary();
    binary.setOperator(operator(rule.operator));
    binary.setLeft(build(rule.expression(0), scope));
    binary.setRight(build(rule.expression(1), scope));
    return binary;
  }

  static Binary equality(Expression left, Expression right) {
    Binary binary = FACTORY.createBinary();
    binary.setOperator(BinaryOperator.EQUAL);
    binary.setLeft(left);
    binary.setRight(right);
    return binary;
  }

  private Expression number(TerminalNode token) {
    NumberLiteral literal = FACTORY.createNumberLiteral();
    literal.setValue(BigDecimal.ONE);
    char[] digits = token.getText().toCharArray();
    if (digits.length > Limits.WORD_LENGTH) {
      linker.error(token, "a number may have at most " + Limits.WORD_LENGTH + " digits");
      return literal;
    }
    for (int i = 0; i < digits.length; i++) {
      digits[i] = digits[i] > 127 ? '-' : digits[i]; // The exponent may have a pasted minus sign.
    }
    try {
      literal.setValue(new BigDecimal(digits));
    } catch (NumberFormatException hugeExponent) {
      linker.error(token, "the exponent of this number is out of range");
    }
    return literal;
  }

  private Expression reduction(ReductionContext rule, Scope scope) {
    if (rule.operator.getText().equals("integral")) {
      Integral integral = FACTORY.createIntegral();
      integral.setIndex(index(rule.index(), scope));
      integral.setBody(build(rule.expression(), scope.with(List.of(integral.getIndex()))));
      return integral;
    }
    Reduction reduction = FACTORY.createReduction();
    ReductionOperator operator = ReductionOperator.get(rule.operator.getText());
    if (operator == null) {
      linker.error(rule.operator, "only 'sum', 'min', 'max' and 'integral' take a range");
    }
    reduction.setOperator(operator);
    reduction.setIndex(index(rule.index(), scope));
    reduction.setBody(build(rule.expression(), scope.with(List.of(reduction.getIndex()))));
    return reduction;
  }

  /** A name with arguments is a call or a value in the past, by what the name stands for. */
  private Expression use(UseContext rule, Scope scope) {
    TargetContext target = rule.target();
    Route route = follow(target, scope, scope, rule.arguments() == null);
    StepContext step = route.step(target);
    String name = Linker.name(step.NAME());
    Named found = route.dotted() != null ? route.dotted() : route.names().find(name);
    boolean bare = step.expression(0) == null && rule.PRIME() == null;
    StepContext mode = target.step(route.parts().size() + 1);
    if (mode != null && found instanceof Automaton automaton) {
      ModeTest test = FACTORY.createModeTest();
      test.getParts().addAll(route.parts());
      linker.mode(mode.NAME(), Scope.of(automaton.getModes())).ifPresent(test::setMode);
      if (!bare || mode.expression(0) != null) {
        linker.error(step.start, Names.is(found) + ", not an array");
      }
      return tokens.mark(test, rule);
    }
    boolean builtIn = bare && found == null && route.parts().isEmpty();
    if (rule.arguments() == null) {
      if (builtIn && name.equals("t")) {
        return tokens.mark(FACTORY.createTime(), rule);
      }
      if (builtIn && (name.equals("pi") || name.equals("π"))) {
        return tokens.mark(FACTORY.createPi(), rule);
      }
      return reference(target, route, scope);
    }
    List<Expression> arguments = build(rule.arguments().expression(), scope);
    Expression use =
        bare && !(found instanceof Symbol)
            ? call(step.NAME(), arguments, route)
            : past(rule, reference(target, route, scope), arguments);
    return tokens.mark(use, rule, step.start);
  }

  private Expression call(TerminalNode word, List<Expression> arguments, Route route) {
    Scope scope = route.names();
    String name = Linker.name(word);
    Named found = scope.find(name);
    Builtin builtin = name.equals("ln") ? Builtin.LOG : Builtin.get(name);
    if (found instanceof Table table) {
      TableCall call = FACTORY.createTableCall();
      call.getParts().addAll(route.parts());
      call.setTable(table);
      call.getArguments().addAll(arguments);
      return call;
    }
    if (found == null && builtin != null && route.parts().isEmpty()) {
      BuiltinCall call = FACTORY.createBuiltinCall();
      call.setFunction(builtin);
      call.getArguments().addAll(arguments);
      return call;
    }
    Call call = unresolved(arguments);
    call.getParts().addAll(route.parts());
    if (found instanceof Function function) {
      call.setFunction(function);
    } else if (found != null) {
      linker.error(word, Names.is(found) + ", not a function or a variable");
    } else {
      linker.unknownFunction(word, scope);
    }
    return call;
  }

  private Expression past(UseContext rule, Reference target, List<Expression> arguments) {
    Symbol symbol = target.getSymbol();
    if (arguments.size() == 1) {
      Past past = FACTORY.createPast();
      past.setTarget(target);
      past.setTime(arguments.get(0));
      past.setDerivative(rule.PRIME() != null);
      return past;
    }
    if (symbol != null) {
      String reason =
          Builtin.get(symbol.getName()) != null
              ? " here, which hides the built-in function"
              : ", so it takes one argument: a time in the past";
      linker.error(rule.start, Names.is(symbol) + reason);
    }
    return unresolved(arguments);
  }

  /** A call of nothing keeps its arguments in the model, so that they are checked too. */
  private static Call unresolved(List<Expression> arguments) {
    Call call = FACTORY.createCall();
    call.getArguments().addAll(arguments);
    return call;
  }

  private static BinaryOperator operator(Token token) {
    return switch (token.getType()) {
      case IhddeLexer.PLUS -> BinaryOperator.ADD;
      case IhddeLexer.MINUS -> BinaryOperator.SUBTRACT;
      case IhddeLexer.TIMES -> BinaryOperator.MULTIPLY;
      case IhddeLexer.DIVIDE -> BinaryOperator.DIVIDE;
      case IhddeLexer.POWER -> BinaryOperator.POWER;
      case IhddeLexer.LESS -> BinaryOperator.LESS;
      case IhddeLexer.AT_MOST -> BinaryOperator.LESS_OR_EQUAL;
      case IhddeLexer.GREATER -> BinaryOperator.GREATER;
      case IhddeLexer.AT_LEAST -> BinaryOperator.GREATER_OR_EQUAL;
      case IhddeLexer.EQUAL -> BinaryOperator.EQUAL;
      case IhddeLexer.UNEQUAL -> BinaryOperator.NOT_EQUAL;
      case IhddeLexer.AND -> BinaryOperator.AND;
      case IhddeLexer.OR -> BinaryOperator.OR;
      default -> throw new IllegalArgumentException(token.getText());
    };
  }
}

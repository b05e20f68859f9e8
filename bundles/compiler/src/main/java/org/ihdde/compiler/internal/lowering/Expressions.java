package org.ihdde.compiler.internal.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.compiler.flat.Graph;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;
import org.ihdde.model.Binary;
import org.ihdde.model.BinaryOperator;
import org.ihdde.model.BooleanLiteral;
import org.ihdde.model.BuiltinCall;
import org.ihdde.model.Call;
import org.ihdde.model.Conditional;
import org.ihdde.model.Expression;
import org.ihdde.model.Function;
import org.ihdde.model.IhddePackage;
import org.ihdde.model.Index;
import org.ihdde.model.Integral;
import org.ihdde.model.ModeTest;
import org.ihdde.model.NumberLiteral;
import org.ihdde.model.PartReference;
import org.ihdde.model.Past;
import org.ihdde.model.Reduction;
import org.ihdde.model.Reference;
import org.ihdde.model.Symbol;
import org.ihdde.model.TableCall;
import org.ihdde.model.Unary;
import org.ihdde.model.UnaryOperator;
import org.ihdde.model.Variable;
import org.jspecify.annotations.Nullable;

/** Lowers expressions. What a condition on constants rules out is skipped, faults included. */
final class Expressions {
  /** Says what the model's names stand for. */
  interface Names {
    Node value(Reference reference, Context context);

    Node past(Past past, Node argument, Context context);

    Node isIn(ModeTest test, Context context);

    Node integrate(Integral integral, Context context);

    Node lookUp(TableCall call, List<Node> arguments, Context context);

    /** Returns the part that a dotted name leads to, or null after reporting that there is none. */
    @Nullable Instance follow(List<PartReference> steps, Context context);
  }

  /** An index that is computed in doubles may miss a whole number by this much. */
  private static final double ROUNDING = 1e-9;

  private final Graph graph;
  private final Report report;
  private final Budget budget;
  private final Operators operators;
  private final Names names;
  private final Map<NumberLiteral, Node> literals = new HashMap<>();
  private final Map<List<Object>, Node> results = new HashMap<>();
  private final Map<Reduction, Set<Symbol>> localSymbols = new HashMap<>();

  Expressions(Graph graph, Report report, Budget budget, Operators operators, Names names) {
    this.graph = graph;
    this.report = report;
    this.budget = budget;
    this.operators = operators;
    this.names = names;
  }

  Node lower(Expression source, Context context) {
    budget.enter(source, context);
    Node node =
        switch (source.eClass().getClassifierID()) {
          case IhddePackage.NUMBER_LITERAL -> literal((NumberLiteral) source);
          case IhddePackage.BOOLEAN_LITERAL ->
              ((BooleanLiteral) source).isValue() ? graph.one() : graph.zero();
          case IhddePackage.PI -> graph.apply(Op.PI);
          case IhddePackage.TIME -> context.time();
          case IhddePackage.REFERENCE -> reference((Reference) source, context);
          case IhddePackage.PAST ->
              names.past((Past) source, lower(((Past) source).getTime(), context), context);
          case IhddePackage.MODE_TEST -> names.isIn((ModeTest) source, context);
          case IhddePackage.CALL -> call((Call) source, context);
          case IhddePackage.TABLE_CALL ->
              names.lookUp(
                  (TableCall) source, lower(((TableCall) source).getArguments(), context), context);
          case IhddePackage.BUILTIN_CALL -> builtin((BuiltinCall) source, context);
          case IhddePackage.UNARY -> unary((Unary) source, context);
          case IhddePackage.BINARY -> binary((Binary) source, context);
          case IhddePackage.CONDITIONAL -> conditional((Conditional) source, context);
          case IhddePackage.INTEGRAL -> names.integrate((Integral) source, context);
          case IhddePackage.REDUCTION -> reduction((Reduction) source, context);
          default ->
              throw new IllegalArgumentException("not a value: " + source.eClass().getName());
        };
    budget.leave();
    return node;
  }

  List<Node> lower(List<Expression> sources, Context context) {
    List<Node> nodes = new ArrayList<>(sources.size());
    for (Expression source : sources) {
      nodes.add(lower(source, context));
    }
    return nodes;
  }

  /** Returns the value of an index or a bound, or nothing after reporting why it has none. */
  OptionalInt whole(Expression source, Context context) {
    int faults = report.faults();
    Node node = lower(source, context);
    if (report.faults() > faults) {
      return OptionalInt.empty();
    }
    double nearest = Math.rint(node.rounded());
    boolean whole = Math.abs(node.rounded() - nearest) <= (node.isLiteral() ? 0 : ROUNDING);
    if (node.isNumber() && whole && Math.abs(nearest) < Integer.MAX_VALUE) {
      return OptionalInt.of((int) nearest);
    }
    String fault =
        !node.isNumber()
            ? "must be fixed at compilation"
            : (whole ? "is too large for an index: " : "must be a whole number, not ")
                + node.rounded();
    report.error(source, context, "'" + report.text(source) + "' " + fault);
    return OptionalInt.empty();
  }

  /** Runs a loop. */
  void forEach(Index index, Context context, Consumer<Context> body) {
    OptionalInt first = whole(index.getFirst(), context);
    OptionalInt last = whole(index.getLast(), context);
    if (first.isEmpty() || last.isEmpty()) {
      return;
    }
    budget.spend(Math.max(0, last.getAsInt() - (long) first.getAsInt() + 1), index, context);
    for (int i = first.getAsInt(); i <= last.getAsInt(); i++) {
      Context inner = context.bind(index, graph.number(i));
      budget.spend(0, index, inner);
      body.accept(inner);
    }
  }

  private Node literal(NumberLiteral source) {
    Node node = literals.get(source);
    if (node == null) {
      node = graph.number(source.getValue());
      literals.put(source, node);
    }
    return node;
  }

  private Node reference(Reference source, Context context) {
    Node bound = context.valueOf(source.getSymbol());
    return bound != null ? bound : names.value(source, context);
  }

  private Node builtin(BuiltinCall source, Context context) {
    return operators.builtin(source, lower(source.getArguments(), context), context);
  }

  private Node unary(Unary source, Context context) {
    Node operand = lower(source.getOperand(), context);
    return source.getOperator() == UnaryOperator.NOT ? graph.not(operand) : graph.negate(operand);
  }

  private Node binary(Binary source, Context context) {
    Node left = lower(source.getLeft(), context);
    if ((source.getOperator() == BinaryOperator.AND && left.is(0))
        || (source.getOperator() == BinaryOperator.OR && left.is(1))) {
      return left;
    }
    return operators.binary(source, left, lower(source.getRight(), context), context);
  }

  private Node conditional(Conditional source, Context context) {
    Node condition = lower(source.getCondition(), context);
    if (condition.isLiteral()) {
      return lower(condition.is(0) ? source.getWhenFalse() : source.getWhenTrue(), context);
    }
    return graph.choose(
        condition, lower(source.getWhenTrue(), context), lower(source.getWhenFalse(), context));
  }

  private Node call(Call source, Context context) {
    Function function = source.getFunction();
    List<Node> arguments = lower(source.getArguments(), context);
    Instance owner = names.follow(source.getParts(), context);
    if (owner == null) {
      return graph.zero();
    }
    List<Object> key = List.of(function, owner, arguments, context.time(), context.phase());
    Node known = results.get(key);
    if (known != null) {
      return known;
    }
    Context inner = context.in(owner);
    for (int i = 0; i < arguments.size(); i++) {
      inner = inner.bind(function.getArguments().get(i), arguments.get(i));
    }
    return remember(key, lower(function.getBody(), inner));
  }

  /** A sum in a loop is expanded once for each value of the indices that it uses. */
  private Node reduction(Reduction source, Context context) {
    List<Node> values = new ArrayList<>();
    for (Symbol symbol : localSymbols.computeIfAbsent(source, Expressions::localSymbols)) {
      Node value = context.valueOf(symbol);
      if (value != null) {
        values.add(value);
      }
    }
    List<Object> key = List.of(source, context.instance(), values, context.time(), context.phase());
    Node known = results.get(key);
    return known != null ? known : remember(key, expand(source, context));
  }

  private Node expand(Reduction source, Context context) {
    Op op =
        switch (source.getOperator()) {
          case SUM -> Op.ADD;
          case MIN -> Op.MIN;
          case MAX -> Op.MAX;
        };
    int faults = report.faults();
    List<Node> terms = new ArrayList<>();
    forEach(source.getIndex(), context, inner -> terms.add(lower(source.getBody(), inner)));
    if (!terms.isEmpty()) {
      return operators.combine(op, terms, source, context);
    }
    if (op != Op.ADD && report.faults() == faults) {
      report.error(
          source, context, "'" + source.getOperator() + "' of an empty range has no value");
    }
    return graph.zero();
  }

  private static Set<Symbol> localSymbols(Reduction source) {
    Set<Symbol> symbols = new LinkedHashSet<>();
    for (Iterator<EObject> parts = source.eAllContents(); parts.hasNext(); ) {
      if (parts.next() instanceof Reference use && !(use.getSymbol() instanceof Variable)) {
        symbols.add(use.getSymbol());
      }
    }
    return symbols;
  }

  private Node remember(List<Object> key, Node result) {
    budget.remember();
    results.put(key, result);
    return result;
  }
}

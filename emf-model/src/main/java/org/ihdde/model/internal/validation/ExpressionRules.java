package org.ihdde.model.internal.validation;

import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ihdde.model.Action;
import org.ihdde.model.Assignment;
import org.ihdde.model.Binary;
import org.ihdde.model.BinaryOperator;
import org.ihdde.model.BooleanLiteral;
import org.ihdde.model.Builtin;
import org.ihdde.model.BuiltinCall;
import org.ihdde.model.Call;
import org.ihdde.model.Conditional;
import org.ihdde.model.Constraint;
import org.ihdde.model.DataFile;
import org.ihdde.model.Expression;
import org.ihdde.model.Function;
import org.ihdde.model.Index;
import org.ihdde.model.Integral;
import org.ihdde.model.ListLiteral;
import org.ihdde.model.ModeTest;
import org.ihdde.model.Named;
import org.ihdde.model.Noise;
import org.ihdde.model.Part;
import org.ihdde.model.PartReference;
import org.ihdde.model.Past;
import org.ihdde.model.Reduction;
import org.ihdde.model.Reference;
import org.ihdde.model.Symbol;
import org.ihdde.model.Table;
import org.ihdde.model.TableCall;
import org.ihdde.model.Unary;
import org.ihdde.model.UnaryOperator;
import org.ihdde.model.Variable;
import org.ihdde.model.WhenEvent;
import org.ihdde.model.internal.source.Members;
import org.ihdde.model.internal.source.Names;
import org.ihdde.model.internal.validation.Dependence.Limit;
import org.ihdde.model.internal.validation.Inference.ValueType;
import org.jspecify.annotations.Nullable;

/** Checks the inside of expressions: types, numbers of arguments, and indices. */
final class ExpressionRules {
  private final Report report;
  private final Inference inference;
  private final Dependence dependence;
  private final PastRules pastRules;

  ExpressionRules(Report report, Inference inference, Dependence dependence, PastRules pastRules) {
    this.report = report;
    this.inference = inference;
    this.dependence = dependence;
    this.pastRules = pastRules;
  }

  /** Checks an expression that must be of a type; {@code UNKNOWN} allows either. */
  void check(Expression expression, ValueType wanted) {
    ValueType type = typeOf(expression);
    if (wanted == ValueType.NUMBER && type == ValueType.BOOLEAN) {
      report.error(
          expression,
          Report.quote(expression)
              + " is a Boolean, but a number is needed here"
              + asNumber(expression));
    } else if (wanted == ValueType.BOOLEAN && type == ValueType.NUMBER) {
      report.error(
          expression,
          Report.quote(expression)
              + " is a number, but a Boolean is needed here; compare it, as in x > 0");
    }
    checkParts(expression);
  }

  /** Checks what follows 'equation': two numbers that are equal, or a choice among such. */
  void checkEquality(Expression expression) {
    if (expression instanceof Conditional choice) {
      check(choice.getCondition(), ValueType.BOOLEAN);
      checkEquality(choice.getWhenTrue());
      checkEquality(choice.getWhenFalse());
    } else if (expression instanceof Binary sides && sides.getOperator() == BinaryOperator.EQUAL) {
      check(sides.getLeft(), ValueType.NUMBER);
      check(sides.getRight(), ValueType.NUMBER);
    } else {
      String advice =
          expression.eContainer() instanceof Conditional
              ? "; put an 'if' that stands before '==' in brackets"
              : ", as in 'equation z^3 == x'";
      report.error(
          expression, "an algebraic equation has two sides with '==' between them" + advice);
    }
  }

  ValueType typeOf(Expression expression) {
    return inference.of(expression).type();
  }

  void checkIndex(Index index) {
    for (Expression bound : List.of(index.getFirst(), index.getLast())) {
      check(bound, ValueType.NUMBER);
      dependence.require(bound, Limit.CONSTANTS, "the range of an index");
    }
  }

  /** Checks a reference; {@code whole} lets it name an array without picking an element. */
  void checkReference(Reference reference, boolean whole) {
    Symbol symbol = reference.getSymbol();
    checkRoute(reference);
    int rank =
        symbol instanceof Variable variable
            ? count(variable.getIndex(), variable.getSecondIndex())
            : 0;
    checkIndices(reference, symbol, rank, reference.getIndex(), reference.getSecondIndex(), whole);
  }

  /** Checks the parts that a dotted name leads through. */
  private void checkRoute(Expression use) {
    for (PartReference step : Members.parts(use)) {
      Part part = step.getPart();
      int rank = part == null ? 0 : count(part.getIndex(), part.getSecondIndex());
      checkIndices(step, part, rank, step.getIndex(), step.getSecondIndex(), false);
    }
  }

  private void checkIndices(
      EObject use,
      @Nullable Named array,
      int rank,
      @Nullable Expression first,
      @Nullable Expression second,
      boolean whole) {
    for (Expression index : Arrays.asList(first, second)) {
      if (index != null) {
        check(index, ValueType.NUMBER);
        dependence.require(index, Limit.CONSTANTS, "an index");
      }
    }
    int given = count(first, second);
    if (array == null
        || (given == 0 && whole)
        || (given == rank && (first != null || given == 0))) {
      return;
    }
    String example = array.getName() + (rank == 1 ? "[i]" : "[i, j]");
    if (rank == 0) {
      report.error(use, Names.is(array) + ", not an array");
    } else if (given == 0) {
      report.error(use, Names.quoted(array) + " is an array; pick an element, as in " + example);
    } else {
      report.error(
          use,
          Names.quoted(array)
              + (rank == 1 ? " has one index" : " has two indices")
              + ", as in "
              + example);
    }
  }

  private static int count(@Nullable EObject first, @Nullable EObject second) {
    return (first == null ? 0 : 1) + (second == null ? 0 : 1);
  }

  private static String asNumber(Expression truth) {
    if (truth.eContainer() instanceof Binary outer
        && !Inference.isArithmetic(outer.getOperator())) {
      return "; write a < b and b < c for a < b < c";
    }
    return truth instanceof BooleanLiteral ? "; write 1 or 0" : "; write (if ... then 1 else 0)";
  }

  /** In the noise of a whole array, the array's name stands for the element that is measured. */
  private static boolean isMeasured(Reference reference) {
    EObject around = reference.eContainer();
    while (around instanceof Expression) {
      around = around.eContainer();
    }
    return around instanceof Noise noise
        && noise.getTarget() != null
        && EcoreUtil.equals(noise.getTarget(), reference);
  }

  private void checkParts(Expression expression) {
    if (expression instanceof Binary binary) {
      checkBinary(binary);
    } else if (expression instanceof Reference reference) {
      checkReference(reference, isMeasured(reference));
    } else if (expression instanceof Unary unary) {
      boolean not = unary.getOperator() == UnaryOperator.NOT;
      check(unary.getOperand(), not ? ValueType.BOOLEAN : ValueType.NUMBER);
    } else if (expression instanceof Conditional conditional) {
      check(conditional.getCondition(), ValueType.BOOLEAN);
      check(conditional.getWhenTrue(), ValueType.UNKNOWN);
      check(conditional.getWhenFalse(), typeOf(conditional.getWhenTrue()));
    } else if (expression instanceof Past past) {
      checkReference(past.getTarget(), false);
      check(past.getTime(), ValueType.NUMBER);
      pastRules.check(past);
    } else if (expression instanceof ModeTest) {
      checkRoute(expression);
    } else if (expression instanceof TableCall call) {
      checkLookup(call);
    } else if (expression instanceof DataFile && rankAround(expression) == 0) {
      report.error(expression, "a file can only be the value of an array or a table");
    } else if (expression instanceof Call call) {
      checkRoute(call);
      checkCall(call);
    } else if (expression instanceof BuiltinCall call) {
      checkBuiltin(call);
    } else if (expression instanceof Reduction reduction) {
      checkIndex(reduction.getIndex());
      check(reduction.getBody(), ValueType.NUMBER);
    } else if (expression instanceof Integral integral) {
      check(integral.getIndex().getFirst(), ValueType.NUMBER);
      check(integral.getIndex().getLast(), ValueType.NUMBER);
      check(integral.getBody(), ValueType.NUMBER);
    } else if (expression instanceof ListLiteral list) {
      checkList(list);
    }
  }

  private void checkBinary(Binary binary) {
    Expression left = binary.getLeft();
    Expression right = binary.getRight();
    switch (binary.getOperator()) {
      case AND, OR -> {
        check(left, ValueType.BOOLEAN);
        check(right, ValueType.BOOLEAN);
      }
      case EQUAL, NOT_EQUAL -> {
        check(left, ValueType.UNKNOWN);
        check(right, typeOf(left));
        if (!(binary.eContainer() instanceof Constraint)) {
          String sign = binary.getOperator() == BinaryOperator.EQUAL ? "'=='" : "'!='";
          dependence.require(left, Limit.STEPS, sign);
          dependence.require(right, Limit.STEPS, sign);
        }
      }
      default -> {
        check(left, ValueType.NUMBER);
        check(right, ValueType.NUMBER);
      }
    }
  }

  private void checkCall(Call call) {
    Function function = call.getFunction();
    List<Expression> values = call.getArguments();
    for (Expression value : values) {
      check(value, function == null ? ValueType.UNKNOWN : ValueType.NUMBER);
    }
    if (function != null
        && hasArguments(call, function.getName(), values, function.getArguments().size())) {
      for (int i = 0; i < values.size(); i++) {
        dependence.pass(values.get(i), function.getArguments().get(i));
      }
    }
  }

  private void checkLookup(TableCall call) {
    checkRoute(call);
    List<Expression> values = call.getArguments();
    values.forEach(value -> check(value, ValueType.NUMBER));
    Table table = call.getTable();
    if (table != null && (table.getFile() == null || values.size() != 2)) {
      hasArguments(
          call, table.getName(), values, table.getFile() != null && values.size() > 2 ? 2 : 1);
    }
  }

  /** Returns how many indices a list or a file in this place stands for. */
  private static int rankAround(Expression value) {
    EObject around = value.eContainer();
    if (around instanceof ListLiteral rows) {
      return value instanceof ListLiteral ? Math.max(0, rankAround(rows) - 1) : 0;
    }
    if (around instanceof Assignment binding
        && Members.partAround(binding) != null
        && binding.getTarget().getIndex() == null) {
      if (binding.getTarget().getSymbol() == null) {
        return value instanceof ListLiteral list
                && list.getElements().stream().anyMatch(ListLiteral.class::isInstance)
            ? 2
            : 1;
      }
      around = binding.getTarget().getSymbol();
    }
    return around instanceof Variable array ? count(array.getIndex(), array.getSecondIndex()) : 0;
  }

  private void checkBuiltin(BuiltinCall call) {
    List<Expression> values = call.getArguments();
    for (Expression value : values) {
      check(value, ValueType.NUMBER);
    }
    String name = call.getFunction().getName();
    switch (call.getFunction()) {
      case MIN, MAX -> {
        if (values.size() < 2) {
          report.error(
              call,
              "'"
                  + name
                  + "' takes two or more arguments, or a range: "
                  + name
                  + "(i in 1 .. N: x[i])");
        }
      }
      case ATAN2, MOD -> hasArguments(call, name, values, 2);
      default -> hasArguments(call, name, values, 1);
    }
    if (call.getFunction() == Builtin.LATCHED) {
      checkLatch(call);
    }
  }

  private void checkLatch(BuiltinCall call) {
    boolean inBlock = false;
    for (EObject outer = call.eContainer(); outer != null; outer = outer.eContainer()) {
      if (outer instanceof Reduction
          || outer instanceof Integral
          || (outer instanceof BuiltinCall other && other.getFunction() == Builtin.LATCHED)) {
        report.error(call, "put 'latched' around the whole of " + Report.quote(outer));
        return;
      }
      inBlock |= outer instanceof Action && outer.eContainer() instanceof WhenEvent;
    }
    if (!inBlock) {
      report.error(call, "'latched' can stand only in the block of a 'when'");
    }
  }

  private boolean hasArguments(Expression call, String name, List<Expression> values, int count) {
    if (values.size() != count) {
      String wanted = count == 1 ? "1 argument" : count + " arguments";
      report.error(call, "'" + name + "' takes " + wanted + ", not " + values.size());
    }
    return values.size() == count;
  }

  private void checkList(ListLiteral list) {
    int rank = rankAround(list);
    if (rank == 0) {
      report.error(
          list,
          "a list can only be the value of an array, as in 'parameter p[i in 1 .. 2] = [5, 7]';"
              + " use round brackets for grouping");
    }
    if (rank == 2 && !list.getElements().stream().allMatch(ListLiteral.class::isInstance)) {
      report.error(
          list, "an array with two indices takes a list for each row, as in [[1, 2], [3, 4]]");
    }
    for (Expression element : list.getElements()) {
      check(element, typeOf(list));
    }
  }
}

package org.ihdde.compiler.flat;

import java.math.BigDecimal;
import org.ihdde.solver.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Makes nodes, each only once. It simplifies only in ways that change no value, neither over the
 * real numbers nor in doubles, except that a {@link #rounded()} graph computes with its literals.
 * It belongs to one thread; its nodes may be shared.
 */
public final class Graph {
  private final boolean exact;
  private @Nullable Node[] table = new Node[64];
  private int size;

  /** Loops ask for the same indices again and again. */
  private final @Nullable Node[] recentIntegers;

  private final Node zero;
  private final Node one;

  private Graph(boolean exact) {
    this.exact = exact;
    recentIntegers = new Node[exact ? 1 << 14 : 0];
    zero = number(0);
    one = number(1);
  }

  /** Returns a graph whose literals are decimals, and are combined only where that is exact. */
  public static Graph exact() {
    return new Graph(true);
  }

  /** Returns a graph whose literals are doubles. */
  public static Graph rounded() {
    return new Graph(false);
  }

  /** Returns the number of nodes made so far. */
  public int size() {
    return size;
  }

  /** Returns 0, which is also false. */
  public Node zero() {
    return zero;
  }

  /** Returns 1, which is also true. */
  public Node one() {
    return one;
  }

  /** Returns the literal with exactly this value. */
  public Node number(double value) {
    if (!exact) {
      return intern(Op.LITERAL, 0, Node.NO_OPERANDS, null, value, 0);
    }
    int index = (int) value;
    if (index != value) {
      return number(new BigDecimal(value));
    }
    int place = index & (recentIntegers.length - 1);
    Node known = recentIntegers[place];
    if (known == null || !known.is(index)) {
      known = number(BigDecimal.valueOf(index));
      recentIntegers[place] = known;
    }
    return known;
  }

  /** Returns a literal of an exact graph. */
  public Node number(BigDecimal value) {
    BigDecimal shortest = value.stripTrailingZeros();
    return intern(Op.LITERAL, 0, Node.NO_OPERANDS, shortest, value.doubleValue(), 0);
  }

  /** Returns the present value of a variable. */
  public Node variable(int index, Variable.Kind kind) {
    return intern(Op.VARIABLE, index, Node.NO_OPERANDS, null, 0, Dependence.ofVariable(kind));
  }

  /** Returns the present value of an input that changes only in jumps. */
  public Node discreteInput(int index) {
    return intern(Op.VARIABLE, index, Node.NO_OPERANDS, null, 0, Dependence.EVENTS);
  }

  /** Returns a {@link Op#READING} or {@link Op#SLOPE_READING} of a {@link #variable}. */
  public Node reading(Op op, Node variable, Node past) {
    Node[] operands = {past};
    return intern(op, variable.index(), operands, null, 0, Dependence.ofReading(variable, past));
  }

  /** Returns a parameter, a start value, a disturbance, or a node of a table. */
  public Node indexed(Op op, int index, Node... operands) {
    return intern(op, index, operands, null, 0, Dependence.of(op, operands));
  }

  /** Returns any other operation. The graph keeps the array. */
  public Node apply(Op op, Node... operands) {
    int dependence = Dependence.of(op, operands);
    double value = 0;
    if (dependence == 0) {
      value = op.apply(rounded(operands, 0), rounded(operands, 1), rounded(operands, 2));
      if (!exact) {
        return number(value);
      }
      BigDecimal folded = op == Op.IF ? null : Decimals.fold(op, operands);
      if (folded != null) {
        return number(folded);
      }
    }
    Node simpler = operands.length == 0 ? null : Identities.simplify(this, op, operands);
    if (simpler != null) {
      return simpler;
    }
    if ((op == Op.ADD || op == Op.MULTIPLY) && operands[0].id() > operands[1].id()) {
      return intern(op, 0, new Node[] {operands[1], operands[0]}, null, value, dependence);
    }
    return intern(op, 0, operands, null, value, dependence);
  }

  public Node negate(Node a) {
    return apply(Op.NEGATE, a);
  }

  public Node add(Node a, Node b) {
    return apply(Op.ADD, a, b);
  }

  public Node subtract(Node a, Node b) {
    return apply(Op.SUBTRACT, a, b);
  }

  public Node multiply(Node a, Node b) {
    return apply(Op.MULTIPLY, a, b);
  }

  public Node divide(Node a, Node b) {
    return apply(Op.DIVIDE, a, b);
  }

  public Node equal(Node a, Node b) {
    return apply(Op.EQUAL, a, b);
  }

  public Node not(Node a) {
    return apply(Op.NOT, a);
  }

  public Node and(Node a, Node b) {
    return apply(Op.AND, a, b);
  }

  public Node or(Node a, Node b) {
    return apply(Op.OR, a, b);
  }

  public Node choose(Node condition, Node then, Node otherwise) {
    return apply(Op.IF, condition, then, otherwise);
  }

  private static double rounded(Node[] operands, int position) {
    return position < operands.length ? operands[position].rounded() : 0;
  }

  private Node intern(
      Op op, int index, Node[] operands, @Nullable BigDecimal decimal, double value, int bits) {
    int mask = table.length - 1;
    int place = Node.hash(op, index, operands, value) & mask;
    for (Node known = table[place]; known != null; known = table[place]) {
      if (known.matches(op, index, operands, decimal, value)) {
        return known;
      }
      place = (place + 1) & mask;
    }
    Node node = new Node(size++, op, index, operands, decimal, value, bits);
    table[place] = node;
    if (2 * size > table.length) {
      grow();
    }
    return node;
  }

  private void grow() {
    @Nullable Node[] old = table;
    table = new Node[2 * old.length];
    int mask = table.length - 1;
    for (Node node : old) {
      if (node != null) {
        int place = node.structuralHash() & mask;
        while (table[place] != null) {
          place = (place + 1) & mask;
        }
        table[place] = node;
      }
    }
  }
}

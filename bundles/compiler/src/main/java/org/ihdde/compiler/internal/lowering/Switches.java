package org.ihdde.compiler.internal.lowering;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.compiler.flat.Graph;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;
import org.ihdde.solver.Origin;

/** Lowers what is not smooth: to the branch of a switch if it is continuous, or else directly. */
final class Switches {
  /**
   * Numbers that differ by more than this, and their rounding errors, compare in doubles as they do
   * exactly.
   */
  private static final double CLEAR_MARGIN = 1e-9;

  /**
   * What all uses of a switch have in common.
   *
   * @param time what {@code t} stands for in them; the present if they differ
   */
  record Uses(Origin first, boolean kink, Node time, boolean inHistory) {}

  private static final double[] NO_LEVELS = {};

  private final Graph graph;
  private final Report report;
  private final RoundingBounds rounding = new RoundingBounds();
  private final Map<Node, Uses> uses = new LinkedHashMap<>();

  private final Map<Node, Origin> corners = new HashMap<>();
  private final Map<Node, double[]> levels = new HashMap<>();

  Switches(Graph graph, Report report) {
    this.graph = graph;
    this.report = report;
  }

  /** Returns the uses of each branch. */
  Map<Node, Uses> uses() {
    return uses;
  }

  /** Returns the levels of a branch of a long table; none for any other. */
  double[] levels(Node branch) {
    return levels.getOrDefault(branch, NO_LEVELS);
  }

  /** Returns the piece of a long table's axis that a value is in. */
  Node piece(int axis, double[] points, Node x, boolean kink, EObject source, Context context) {
    Node branch = graph.indexed(Op.PIECE_BRANCH, axis, x);
    levels.put(branch, points);
    return use(branch, kink, source, context);
  }

  /** Returns {@code x < level}, for a choice whose arms meet there if it is a {@code kink}. */
  Node isBelow(Node x, Node level, boolean kink, EObject source, Context context) {
    return isDirect(x, context)
        ? compare(Op.LESS, x, level, source, context)
        : compareWithZero(Op.LESS, signOfDifference(x, level, kink, source, context));
  }

  /** Returns the first use of each operation that has been lowered directly. */
  Map<Node, Origin> corners() {
    return corners;
  }

  private Node corner(Op op, Node node, EObject source, Context context) {
    // An identity may have left something smooth, or a number.
    if (node.op() == op && !node.isNumber() && !corners.containsKey(node)) {
      corners.put(node, report.origin(source, context));
    }
    return node;
  }

  /** Returns {@code a < b}, {@code a <= b} or {@code a == b}. */
  Node compare(Op op, Node a, Node b, EObject source, Context context) {
    if (isDirect(a, context) && isDirect(b, context)) {
      if (Double.isNaN(a.rounded()) || Double.isNaN(b.rounded())) {
        report.error(source, context, "a side of '" + report.text(source) + "' has no value");
      }
      boolean clear = a.isNumber() && b.isNumber() && differ(a, b.rounded(), rounding.of(b));
      Node comparison = graph.apply(op, a, b);
      return clear ? graph.number(comparison.rounded()) : corner(op, comparison, source, context);
    }
    if (op == Op.EQUAL) {
      report.error(
          source,
          context,
          "'==' and '!=' compare only values that change at events; use '<=' or '>=' here");
    }
    return compareWithZero(op, signOfDifference(a, b, false, source, context));
  }

  Node sign(Node x, EObject source, Context context) {
    return isDirect(x, context)
        ? corner(Op.SIGN, graph.apply(Op.SIGN, x), source, context)
        : signOfDifference(x, graph.zero(), false, source, context);
  }

  Node abs(Node x, EObject source, Context context) {
    return isDirect(x, context)
        ? corner(Op.ABS, graph.apply(Op.ABS, x), source, context)
        : graph.multiply(signOfDifference(x, graph.zero(), true, source, context), x);
  }

  /** Returns the {@link Op#MIN} or {@link Op#MAX} of two values. */
  Node extreme(Op op, Node a, Node b, EObject source, Context context) {
    if (isDirect(a, context) && isDirect(b, context)) {
      return corner(op, graph.apply(op, a, b), source, context);
    }
    Node below = compareWithZero(Op.LESS, signOfDifference(a, b, true, source, context));
    return op == Op.MIN ? graph.choose(below, a, b) : graph.choose(below, b, a);
  }

  Node floor(Node x, EObject source, Context context) {
    if (!isDirect(x, context)) {
      return use(graph.apply(Op.FLOOR_BRANCH, x), false, source, context);
    }
    boolean clear = x.isNumber() && differ(x, Math.rint(x.rounded()), 0);
    return clear
        ? graph.number(Math.floor(x.rounded()))
        : corner(Op.FLOOR, graph.apply(Op.FLOOR, x), source, context);
  }

  private boolean differ(Node number, double b, double errorOfB) {
    double a = number.rounded();
    double margin = CLEAR_MARGIN * (1 + Math.abs(a) + Math.abs(b));
    return Math.abs(a - b) > margin + rounding.of(number) + errorOfB;
  }

  private static boolean isDirect(Node node, Context context) {
    return !node.isContinuous() || context.phase() == Context.Phase.SETUP;
  }

  private Node compareWithZero(Op op, Node sign) {
    return sign.op() == Op.NEGATE
        ? graph.apply(op, graph.zero(), sign.operand(0))
        : graph.apply(op, sign, graph.zero());
  }

  /** Brings the difference into one form, so that all ways to write it share a switch. */
  private Node signOfDifference(Node a, Node b, boolean kink, EObject source, Context context) {
    if (a.equals(b)) {
      return graph.zero();
    }
    if (isNegative(a)) {
      return graph.negate(
          signOfDifference(graph.negate(a), graph.negate(b), kink, source, context));
    }
    if (a.is(0)) {
      return graph.negate(signOfDifference(b, a, kink, source, context));
    }
    if (b.is(0) && (a.op() == Op.SUBTRACT || a.op() == Op.ADD)) {
      Node right = a.op() == Op.ADD ? graph.negate(a.operand(1)) : a.operand(1);
      return signOfDifference(a.operand(0), right, kink, source, context);
    }
    if (!isNegative(b) && comesFirst(b, a)) {
      return graph.negate(signOfDifference(b, a, kink, source, context));
    }
    Node function = isNegative(b) ? graph.add(a, graph.negate(b)) : graph.subtract(a, b);
    return use(graph.apply(Op.SIGN_BRANCH, function), kink, source, context);
  }

  private static boolean comesFirst(Node a, Node b) {
    return a.isContinuous() == b.isContinuous() ? a.id() < b.id() : a.isContinuous();
  }

  private static boolean isNegative(Node node) {
    return node.op() == Op.NEGATE || (node.isLiteral() && node.decimal().signum() < 0);
  }

  private Node use(Node branch, boolean kink, EObject source, Context context) {
    boolean inHistory = context.phase() == Context.Phase.HISTORY;
    Uses known = uses.get(branch);
    if (known == null) {
      uses.put(branch, new Uses(report.origin(source, context), kink, context.time(), inHistory));
    } else {
      boolean sameTime = known.time().equals(context.time());
      uses.put(
          branch,
          new Uses(
              known.first(),
              known.kink() && kink,
              sameTime ? known.time() : graph.apply(Op.TIME),
              sameTime && known.inHistory() && inHistory));
    }
    return branch;
  }
}

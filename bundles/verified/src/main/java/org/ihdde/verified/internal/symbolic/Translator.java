package org.ihdde.verified.internal.symbolic;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;
import org.ihdde.verified.internal.number.Elementary;
import org.ihdde.verified.internal.number.Rational;
import org.jspecify.annotations.Nullable;

/**
 * Turns a model's expressions into smooth terms, by taking the branches that a context selects. It
 * never looks into a branch that is not taken, which may be undefined.
 */
public final class Translator {
  /** Supplies what an expression leaves open. */
  public interface Context {
    /** Returns a parameter, a variable, a disturbance, a start value, a time or the past. */
    Term leaf(Node node);

    /** Returns the proven sign of a term on which the given node branches. */
    int sign(Term term, Node node);

    /** Returns an integer less than 1 away from the value of a term. */
    BigInteger nearestInteger(Term term);
  }

  private final Context context;
  private final Domain domain;
  private final Map<Node, Term> known = new HashMap<>();

  /** Takes the domain that is to be narrowed to where all that is translated is defined. */
  public Translator(Context context, Domain domain) {
    this.context = context;
    this.domain = domain;
  }

  /** Returns the term of a node; false is 0 and true is 1. */
  public Term translate(Node root) {
    Deque<Node> pending = new ArrayDeque<>();
    pending.push(root);
    while (!pending.isEmpty()) {
      Node node = pending.element();
      Node missing = known.containsKey(node) ? null : missingOperand(node);
      if (missing != null) {
        pending.push(missing);
      } else if (!known.containsKey(pending.pop())) {
        known.put(node, noted(build(node)));
      }
    }
    return termOf(root);
  }

  public boolean hasTranslated(Node node) {
    return known.containsKey(node);
  }

  private Term noted(Term term) {
    domain.restrictTo(term);
    return term;
  }

  private @Nullable Node missingOperand(Node node) {
    for (int i = 0; i < node.arity() && !isLeaf(node); i++) {
      if (!known.containsKey(node.operand(i)) && (i == 0 || needs(node, i))) {
        return node.operand(i);
      }
    }
    return null;
  }

  private static boolean isLeaf(Node node) {
    return switch (node.op()) {
      case READING, SLOPE_READING, BEFORE_START, DISTURBANCE -> true;
      default -> node.arity() == 0;
    };
  }

  private boolean needs(Node node, int position) {
    boolean first = !operand(node, 0).isZero();
    return switch (node.op()) {
      case AND -> first;
      case OR -> !first;
      case IF -> first == (position == 1);
      default -> true;
    };
  }

  private Term termOf(Node node) {
    return Objects.requireNonNull(known.get(node));
  }

  private Term operand(Node node, int position) {
    return termOf(node.operand(position));
  }

  private Term build(Node node) {
    if (isLeaf(node)) {
      return switch (node.op()) {
        case LITERAL -> Term.of(Rational.of(node.decimal()));
        case PI -> Term.PI;
        default -> context.leaf(node);
      };
    }
    Term a = operand(node, 0);
    return switch (node.op()) {
      case PAST -> a;
      case NEGATE -> a.negate();
      case ADD -> a.plus(operand(node, 1));
      case SUBTRACT -> a.minus(operand(node, 1));
      case MULTIPLY -> a.times(operand(node, 1));
      case DIVIDE -> a.times(noted(operand(node, 1).apply(Elementary.RECIPROCAL)));
      case POWER -> BuiltinFunctions.power(a, operand(node, 1));
      case ATAN2 -> BuiltinFunctions.atan2(a, operand(node, 1));
      case SIGN, SIGN_BRANCH -> Term.of(sign(a, node));
      case FLOOR, FLOOR_BRANCH -> floor(a, node);
      case ABS -> sign(a, node) < 0 ? a.negate() : a;
      case MIN, MAX -> (compare(node) < 0) == (node.op() == Op.MIN) ? a : operand(node, 1);
      case LESS -> truth(compare(node) < 0);
      case LESS_EQUAL -> truth(compare(node) <= 0);
      case EQUAL -> truth(compare(node) == 0);
      case NOT -> truth(a.isZero());
      case AND -> a.isZero() ? a : operand(node, 1);
      case OR -> a.isZero() ? operand(node, 1) : a;
      case IF -> operand(node, a.isZero() ? 2 : 1);
      default -> BuiltinFunctions.apply(node.op(), a);
    };
  }

  private int compare(Node node) {
    return sign(operand(node, 0).minus(operand(node, 1)), node);
  }

  private int sign(Term term, Node node) {
    return term.isNumber() ? term.offset().signum() : context.sign(term, node);
  }

  /** Asks for the sign at both ends of the stair, so that the context knows both its surfaces. */
  private Term floor(Term term, Node node) {
    if (term.isNumber()) {
      return Term.of(Rational.of(term.offset().floor()));
    }
    Term floor = Term.of(Rational.of(context.nearestInteger(term)));
    while (sign(term.minus(floor), node) < 0) {
      floor = floor.minus(Term.ONE);
    }
    while (sign(term.minus(floor).minus(Term.ONE), node) >= 0) {
      floor = floor.plus(Term.ONE);
    }
    return floor;
  }

  private static Term truth(boolean value) {
    return value ? Term.ONE : Term.ZERO;
  }
}

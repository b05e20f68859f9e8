package org.ihdde.verified.internal.symbolic;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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

    /** Tells whether one of the {@link Kinks} is to be an absolute value, and not a branch. */
    default boolean folds(Node node) {
      return false;
    }
  }

  /** The cosine of an angle that no model is likely to touch or to meet with another surface. */
  private static final Rational NEAR_CUT = Rational.of(67, 69);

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
    if (context.folds(node)) {
      Node missing =
          Kinks.parts(node).stream()
              .filter(part -> !known.containsKey(part))
              .findFirst()
              .orElse(null);
      if (missing != null || Kinks.fold(node, this::termOf).isPresent()) {
        return missing;
      }
    }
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
    Optional<Term> folded = context.folds(node) ? Kinks.fold(node, this::termOf) : Optional.empty();
    if (folded.isPresent()) {
      return folded.get();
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
      case ATAN2 -> angle(a, operand(node, 1), node);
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

  /** Near the negative x axis the angle is measured from there, and its jump is a switch. */
  private Term angle(Term y, Term x, Node node) {
    Term distance = x.times(x).plus(y.times(y)).apply(Elementary.SQRT);
    if (y.isZero() || sign(x.plus(distance.times(NEAR_CUT)), node) >= 0) {
      return BuiltinFunctions.atan2(y, x);
    }
    Term fromCut = BuiltinFunctions.atan2(y.negate(), x.negate());
    return sign(y, node) < 0 ? fromCut.minus(Term.PI) : fromCut.plus(Term.PI);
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

package org.ihdde.verified.internal.symbolic;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import org.ihdde.verified.internal.number.Ball;
import org.ihdde.verified.internal.number.Elementary;
import org.ihdde.verified.internal.number.Rational;
import org.ihdde.verified.internal.number.UnboundedException;
import org.jspecify.annotations.Nullable;

/**
 * An exact, smooth expression in numbered variables. Sums are kept collected, with rational
 * weights, so that a quantity that cancels is recognised as zero; no enclosure could prove that.
 * The result equals the expression only on the expression's {@link Domain}.
 */
public final class Term {
  /** What a term is. A number is a sum without operands. */
  public enum Kind {
    PI,
    NAMED,
    VARIABLE,
    SUM,
    PRODUCT,
    FUNCTION
  }

  /** Terms are walked by recursion. */
  private static final int DEEPEST = 600;

  /** Makes equal terms one object, so that comparing two never descends. */
  private static final Map<Term, WeakReference<Term>> CANONICAL = new WeakHashMap<>();

  private static final Comparator<Term> ORDER = Comparator.comparingLong(term -> term.hash);

  public static final Term ZERO = of(Rational.ZERO);
  public static final Term ONE = of(Rational.ONE);
  public static final Term PI = make(Kind.PI, 0, null, Rational.ZERO, List.of(), List.of());

  private final Kind kind;
  private final int index;
  private final @Nullable Elementary function;
  private final @Nullable Ball ball;
  private final Rational offset;
  private final List<Term> operands;
  private final List<Rational> weights;
  private final BitSet variables = new BitSet(0);
  private final int depth;
  private final boolean partial;
  private final long hash;

  private Term(
      Kind kind,
      int index,
      @Nullable Elementary function,
      @Nullable Ball ball,
      Rational offset,
      List<Term> operands,
      List<Rational> weights) {
    this.kind = kind;
    this.index = index;
    this.function = function;
    this.ball = ball;
    this.offset = offset;
    this.operands = operands;
    this.weights = weights;
    // The hash orders operands, and with them the rounding, so it is the same in every process.
    long mixed = mix(kind.name().hashCode(), function == null ? index : function.name().hashCode());
    mixed = mix(mixed, offset);
    int deepest = 0;
    boolean holdsPartial = function != null && function.isPartial();
    for (Term operand : operands) {
      mixed = mix(mixed, operand.hash);
      variables.or(operand.variables);
      deepest = Math.max(deepest, operand.depth);
      holdsPartial |= operand.partial;
    }
    for (Rational weight : weights) {
      mixed = mix(mixed, weight);
    }
    if (kind == Kind.VARIABLE) {
      variables.set(index);
    }
    hash = mixed;
    partial = holdsPartial;
    depth = deepest + 1;
    if (depth > DEEPEST) {
      throw new UnboundedException("an expression is nested more than " + DEEPEST + " deep");
    }
  }

  private static long mix(long hash, Rational value) {
    return mix(mix(hash, value.numerator().hashCode()), value.denominator().hashCode());
  }

  private static long mix(long hash, long value) {
    return Long.rotateLeft((hash + value) * 0x9E3779B97F4A7C15L, 29) * 0xD6E8FEB86659FD93L;
  }

  private static Term make(
      Kind kind,
      int index,
      @Nullable Elementary function,
      Rational offset,
      List<Term> operands,
      List<Rational> weights) {
    return canonical(new Term(kind, index, function, null, offset, operands, weights));
  }

  private static Term canonical(Term term) {
    synchronized (CANONICAL) {
      WeakReference<Term> reference = CANONICAL.get(term);
      Term known = reference == null ? null : reference.get();
      if (known != null) {
        return known;
      }
      CANONICAL.put(term, new WeakReference<>(term));
      return term;
    }
  }

  public static Term of(Rational value) {
    return make(Kind.SUM, 0, null, value, List.of(), List.of());
  }

  public static Term of(long value) {
    return of(Rational.of(value));
  }

  public static Term variable(int index) {
    return make(Kind.VARIABLE, index, null, Rational.ZERO, List.of(), List.of());
  }

  /**
   * Returns a name for one real number in a ball. It cancels against itself, as no enclosure does.
   *
   * @param serial orders the names of a run
   */
  public static Term named(int serial, Ball ball) {
    return canonical(new Term(Kind.NAMED, serial, null, ball, Rational.ZERO, List.of(), List.of()));
  }

  /** Returns the offset plus the weighted terms. */
  public static Term sum(Rational offset, List<Term> terms, List<Rational> weights) {
    Map<Term, Rational> collected = new LinkedHashMap<>();
    Rational constant = offset;
    for (int i = 0; i < terms.size(); i++) {
      Term term = terms.get(i);
      Rational weight = weights.get(i);
      if (term.kind != Kind.SUM) {
        collected.merge(term, weight, Rational::plus);
        continue;
      }
      constant = constant.plus(weight.times(term.offset));
      for (int j = 0; j < term.operands.size(); j++) {
        collected.merge(term.operands.get(j), weight.times(term.weights.get(j)), Rational::plus);
      }
    }
    collected.values().removeIf(weight -> weight.signum() == 0);
    List<Term> operands = new ArrayList<>(collected.keySet());
    operands.sort(ORDER);
    List<Rational> kept = operands.stream().map(collected::get).toList();
    if (constant.signum() == 0 && kept.size() == 1 && kept.get(0).isOne()) {
      return operands.get(0);
    }
    return make(Kind.SUM, 0, null, constant, List.copyOf(operands), kept);
  }

  public Term plus(Term other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    return sum(Rational.ZERO, List.of(this, other), List.of(Rational.ONE, Rational.ONE));
  }

  public Term minus(Term other) {
    return sum(Rational.ZERO, List.of(this, other), List.of(Rational.ONE, Rational.MINUS_ONE));
  }

  public Term negate() {
    return times(Rational.MINUS_ONE);
  }

  public Term times(Rational factor) {
    return factor.isOne() ? this : sum(Rational.ZERO, List.of(this), List.of(factor));
  }

  public Term times(Term other) {
    if (isNumber() || other.isNumber()) {
      return isNumber() ? other.times(offset) : times(other.offset);
    }
    Term a = primitive();
    Term b = other.primitive();
    List<Term> factors = ORDER.compare(a, b) <= 0 ? List.of(a, b) : List.of(b, a);
    Term product =
        a.equals(b)
            ? unreduced(Elementary.SQUARE, a)
            : make(Kind.PRODUCT, 0, null, Rational.ZERO, factors, List.of());
    return product.times(content().times(other.content()));
  }

  public Term over(Term divisor) {
    return times(divisor.apply(Elementary.RECIPROCAL));
  }

  public Term apply(Elementary outer) {
    return BuiltinFunctions.apply(outer, this);
  }

  static Term unreduced(Elementary function, Term argument) {
    return make(Kind.FUNCTION, 0, function, Rational.ZERO, List.of(argument), List.of());
  }

  /** Returns the factor by which this term differs from its {@link #primitive}. */
  public Rational content() {
    return weights.isEmpty() ? Rational.ONE : weights.get(0);
  }

  /** Returns the one multiple of this term that all its multiples have in common. */
  public Term primitive() {
    return content().isOne() ? this : times(content().reciprocal());
  }

  public Kind kind() {
    return kind;
  }

  /** Returns the number of a variable. */
  public int index() {
    return index;
  }

  /** Returns the ball of a {@link #named} number. */
  public Ball ball() {
    return Objects.requireNonNull(ball);
  }

  public Elementary function() {
    return Objects.requireNonNull(function);
  }

  /** Returns the constant part of a sum, which is the value of a number. */
  public Rational offset() {
    return offset;
  }

  public List<Term> operands() {
    return operands;
  }

  /** Returns the weight of each operand of a sum. */
  public List<Rational> weights() {
    return weights;
  }

  public boolean isNumber() {
    return kind == Kind.SUM && operands.isEmpty();
  }

  public boolean isZero() {
    return isNumber() && offset.signum() == 0;
  }

  public boolean isSquare() {
    return function == Elementary.SQUARE;
  }

  /** Tells whether it holds a reciprocal, a root or a logarithm, so that it may have no value. */
  public boolean isPartial() {
    return partial;
  }

  /** Tells whether its form shows it to be zero wherever a primitive term is. */
  public boolean isMultipleOf(Term factor) {
    if (primitive().equals(factor)) {
      return true;
    }
    return kind == Kind.SUM
        ? offset.signum() == 0 && operands.stream().allMatch(each -> each.isMultipleOf(factor))
        : (kind == Kind.PRODUCT || isSquare())
            && operands.stream().anyMatch(each -> each.isMultipleOf(factor));
  }

  /** Tells whether it has no variables. */
  public boolean isClosed() {
    return variables.isEmpty();
  }

  public boolean dependsOn(int variable) {
    return variables.get(variable);
  }

  public boolean dependsOn(BitSet some) {
    return variables.intersects(some);
  }

  /** Returns the numbers of its variables, in rising order. */
  public int[] variables() {
    return variables.stream().toArray();
  }

  public int depth() {
    return depth;
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return this == object
        || (object instanceof Term other
            && hash == other.hash
            && kind == other.kind
            && index == other.index
            && function == other.function
            && Objects.equals(ball, other.ball)
            && offset.equals(other.offset)
            && operands.equals(other.operands)
            && weights.equals(other.weights));
  }

  @Override
  public int hashCode() {
    return Long.hashCode(hash);
  }

  @Override
  public String toString() {
    return switch (kind) {
      case PI -> "pi";
      case NAMED -> "c" + index;
      case VARIABLE -> "x" + index;
      case SUM -> isNumber() ? offset.toString() : offset + " + " + weights + "·" + operands;
      case PRODUCT -> "product" + operands;
      case FUNCTION -> function + operands.toString();
    };
  }
}

package org.ihdde.verified.internal.symbolic;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.ihdde.compiler.flat.FlatModel;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Quantity;
import org.ihdde.solver.Origin;
import org.ihdde.solver.Variable;
import org.ihdde.verified.internal.number.Ball;
import org.ihdde.verified.internal.number.BallArithmetic;
import org.ihdde.verified.internal.number.Magnitude;
import org.ihdde.verified.internal.number.Rational;
import org.ihdde.verified.internal.number.UnboundedException;
import org.jspecify.annotations.Nullable;

/**
 * The exact values that a run starts from: parameters, start values and the time span. What is
 * wrong with them is an {@link IllegalArgumentException} that names the source.
 *
 * <p>Where ranges are kept, each becomes its midpoint plus its radius times a <em>symbol</em>: a
 * variable that may be anything from -1 to 1.
 */
public final class ExactSetup {
  /** Parameters that follow one another are resolved by recursion. */
  private static final int LONGEST_CHAIN = 300;

  private final FlatModel model;
  private final Map<String, BigDecimal> given;
  private final boolean keepsRanges;
  private final Map<String, Term> values = new HashMap<>();
  private final List<Ball> symbols = new ArrayList<>();
  private final Term start;
  private final Term stop;
  private int chain;

  /** Takes values by name, which replace definitions and ranges, and perhaps another stop time. */
  public ExactSetup(
      FlatModel model,
      Map<String, BigDecimal> given,
      @Nullable BigDecimal stop,
      boolean keepsRanges) {
    this.model = model;
    this.given = given;
    this.keepsRanges = keepsRanges;
    requireKnownNames();
    Origin span = model.span().origin();
    model.parameters().forEach(this::valueOf);
    model.variables().forEach(this::valueOf);
    model.disturbances().forEach(disturbance -> valueOf(disturbance, false));
    start = constant(model.span().start(), span);
    this.stop =
        stop == null
            ? constant(model.span().stop(), span)
            : blaming(span, () -> Term.of(Rational.of(stop)));
    for (FlatModel.Requirement each : model.requirements()) {
      Node condition = each.condition();
      Term room =
          constant(condition.operand(1), each.origin())
              .minus(constant(condition.operand(0), each.origin()));
      if (least(room, each.origin()) < 0) {
        String fault =
            room.isClosed()
                ? each.fault()
                : "for all that is proven of the ranges, " + each.fault();
        throw new IllegalArgumentException(fault + ": " + each.origin());
      }
    }
    if (!start.isClosed() || !this.stop.isClosed()) {
      throw new IllegalArgumentException("the time span must not be uncertain: " + span);
    }
    if (Constants.sign(this.stop.minus(start), span) < 0) {
      throw new IllegalArgumentException("the stop time lies before the start: " + span);
    }
    if (Constants.enclose(this.stop.minus(start)).magnitude().exceeds(Magnitude.of(1e100))) {
      throw new IllegalArgumentException("the time span is longer than 1e100: " + span);
    }
  }

  /**
   * Returns the sign of a lower bound. It is exact for a linear term, which may just touch zero.
   */
  private int least(Term term, Origin origin) {
    Term corner = term;
    for (int symbol : term.variables()) {
      Term slope = Derivation.by(symbol).apply(term);
      if (!slope.isClosed()) {
        return enclose(term).sign() > 0 ? 1 : -1;
      }
      corner = Substitution.of(symbol, Term.of(-Constants.sign(slope, origin))).apply(corner);
    }
    return Constants.sign(corner, origin);
  }

  private void requireKnownNames() {
    Set<String> unknown = new HashSet<>(given.keySet());
    model.parameters().forEach(parameter -> unknown.remove(parameter.name()));
    model.disturbances().forEach(disturbance -> unknown.remove(disturbance.name()));
    for (Quantity variable : model.variables()) {
      if (variable.kind() != Variable.Kind.AUTOMATON) {
        unknown.remove(variable.name());
      }
    }
    if (!unknown.isEmpty()) {
      throw new IllegalArgumentException(
          "the model has no parameter, state, discrete, input or disturbance named "
              + String.join(" or ", unknown.stream().sorted().toList()));
    }
  }

  public FlatModel model() {
    return model;
  }

  public Term start() {
    return start;
  }

  public Term stop() {
    return stop;
  }

  public List<String> stateNames() {
    return model.variables().stream()
        .limit(model.derivatives().size())
        .map(Quantity::name)
        .toList();
  }

  /** Returns the number of symbols. */
  public int symbols() {
    return symbols.size();
  }

  public Term startValue(int variable) {
    return valueOf(model.variables().get(variable));
  }

  public boolean keepsRanges() {
    return keepsRanges;
  }

  /** Tells whether a disturbance keeps its range. */
  public boolean varies(Quantity disturbance) {
    return keepsRanges && disturbance.range() != null && !isGiven(disturbance);
  }

  /** Tells whether a value replaces the definition or range of a quantity. */
  public boolean isGiven(Quantity quantity) {
    return given.containsKey(quantity.name());
  }

  /** Returns a leaf that is constant in a run. A disturbance is at its midpoint. */
  public Term leaf(Node node) {
    return switch (node.op()) {
      case PARAMETER -> valueOf(model.parameters().get(node.index()));
      case DISTURBANCE -> valueOf(model.disturbances().get(node.index()), false);
      case START_VALUE -> startValue(node.index());
      case START_TIME -> constant(model.span().start(), model.span().origin());
      default -> throw new IllegalStateException(node + " is not constant");
    };
  }

  /** Returns an expression that is constant in a run, once it is proven to be defined. */
  public Term constant(Node node, Origin origin) {
    return blaming(
        origin,
        () -> {
          Domain domain = new Domain();
          Term value = new Translator(new Fixed(origin), domain).translate(node);
          for (Term cancelled : domain.cancelledIn(List.of(value))) {
            var unused = enclose(cancelled);
          }
          if (value.isClosed()) {
            var unused = enclose(value);
          }
          return value;
        });
  }

  /** Returns the sign that a term in the symbols has all over their ranges. */
  public int sign(Term term, Origin origin) {
    if (term.isClosed()) {
      return Constants.sign(term, origin);
    }
    int sign = enclose(term).sign();
    if (sign == 0) {
      throw new IllegalArgumentException("a branch depends on an uncertain value: " + origin);
    }
    return sign;
  }

  /** Encloses a term in the symbols. */
  public Ball enclose(Term term) {
    return term.isClosed()
        ? Constants.enclose(term)
        : Tape.evaluate(term, new BallArithmetic(64), symbols);
  }

  /** Runs a computation on constants, and names a source if a value in it is undefined. */
  public static <T> T blaming(Origin origin, Supplier<T> computation) {
    try {
      return computation.get();
    } catch (UnboundedException e) {
      throw new IllegalArgumentException(e.getMessage() + ": " + origin, e);
    }
  }

  /** Returns a parameter or a start value, in the symbols. */
  public Term valueOf(Quantity quantity) {
    return valueOf(quantity, keepsRanges);
  }

  private Term valueOf(Quantity quantity, boolean withRange) {
    Term value = values.get(quantity.name());
    if (value == null) {
      if (++chain > LONGEST_CHAIN) {
        throw new IllegalArgumentException(
            "more than " + LONGEST_CHAIN + " parameters follow one another: " + quantity.origin());
      }
      value = blaming(quantity.origin(), () -> define(quantity, withRange));
      values.put(quantity.name(), value);
      chain--;
    }
    return value;
  }

  private Term define(Quantity quantity, boolean withRange) {
    BigDecimal replacement = given.get(quantity.name());
    if (replacement != null) {
      return Term.of(Rational.of(replacement));
    }
    Term value = constant(quantity.value(), quantity.origin());
    Quantity.Range range = quantity.range();
    if (range == null || !withRange) {
      return value;
    }
    Term width =
        constant(range.upper(), quantity.origin())
            .minus(constant(range.lower(), quantity.origin()));
    if (enclose(width).sign() < 0) {
      throw new IllegalArgumentException("the range is empty: " + quantity.origin());
    }
    if (width.isZero()) {
      return value;
    }
    Term symbol = Term.variable(symbols.size());
    symbols.add(Ball.ZERO.widen(Magnitude.powerOfTwo(0)));
    return value.plus(width.times(Rational.HALF).times(symbol));
  }

  /** Translates what is constant in a run; a subclass may add the leaves that are not. */
  public class Fixed implements Translator.Context {
    private final Origin origin;

    public Fixed(Origin origin) {
      this.origin = origin;
    }

    @Override
    public Term leaf(Node node) {
      return ExactSetup.this.leaf(node);
    }

    @Override
    public int sign(Term term, Node node) {
      return ExactSetup.this.sign(term, origin);
    }

    @Override
    public BigInteger nearestInteger(Term term) {
      return Constants.nearestInteger(enclose(term));
    }
  }
}

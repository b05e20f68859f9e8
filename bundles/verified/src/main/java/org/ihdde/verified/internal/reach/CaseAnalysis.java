package org.ihdde.verified.internal.reach;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import org.ihdde.solver.Origin;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.verified.internal.hybrid.Arrival;
import org.ihdde.verified.internal.hybrid.ProofFailure;
import org.ihdde.verified.internal.hybrid.SymbolicState;
import org.ihdde.verified.internal.number.Ball;
import org.ihdde.verified.internal.number.Rational;
import org.ihdde.verified.internal.symbolic.Constants;
import org.ihdde.verified.internal.symbolic.Term;
import org.jspecify.annotations.Nullable;

/**
 * Runs exact reasoning on a whole region. Where it asks for a sign that is not the same all over,
 * it is run again for each sign, on that part. Every solution then takes one of the cases.
 */
final class CaseAnalysis {
  /** The signs -1, 0 and 1 as bits. */
  private static final int ANY = 7;

  /** A term that has one of some signs. */
  record Assumption(Term term, int signs) {
    static Assumption strictly(Term term, int side) {
      return new Assumption(term, bit(side));
    }

    static Assumption weakly(Term term, int side) {
      return new Assumption(term, bit(side) | bit(0));
    }
  }

  /** Ends a run that has to be repeated for some cases, or for none. */
  private static final class Fork extends RuntimeException {
    private static final long serialVersionUID = 1;
    final transient List<Case> cases;

    Fork(List<Case> cases) {
      super(null, null, false, false);
      this.cases = cases;
    }
  }

  private CaseAnalysis() {}

  private static int bit(int side) {
    return 1 << (side + 1);
  }

  /** Returns the result of each case that cannot be ruled out. */
  static <T> List<T> all(
      Layout layout, Region region, List<Assumption> known, Function<Case, T> reasoning) {
    List<T> results = new ArrayList<>();
    Deque<Case> pending = new ArrayDeque<>(List.of(new Case(layout, region, known, null)));
    for (int count = 0; !pending.isEmpty(); count++) {
      if (count > ReachLimits.CASES) {
        throw new ProofFailure(
            Reason.UNSUITABLE_METHOD,
            "the set lies on so many surfaces that it falls into more than "
                + ReachLimits.CASES
                + " cases",
            null);
      }
      Case next = pending.pop();
      try {
        results.add(reasoning.apply(next));
      } catch (Fork fork) {
        fork.cases.forEach(pending::push);
      } catch (ProofFailure failure) {
        if (!next.region.isEmpty(ReachTuning.BISECTIONS_OF_A_DOUBT)) {
          throw failure;
        }
      }
      next.open = false;
    }
    return results;
  }

  /** One case, as the reasoning sees it. */
  static final class Case implements Arrival {
    private final Layout layout;
    private final Region region;
    private final List<Assumption> assumptions;
    private final @Nullable Boolean tangency;
    private final Map<Term, Integer> signs = new HashMap<>();
    private boolean open = true;
    private boolean guessesDirections;

    private Case(
        Layout layout, Region region, List<Assumption> assumptions, @Nullable Boolean tangency) {
      this.layout = layout;
      this.region = region;
      this.assumptions = assumptions;
      this.tangency = tangency;
    }

    Region region() {
      return region;
    }

    /** Returns the terms that are assumed to be zero. */
    List<Term> zeros() {
      return assumptions.stream()
          .filter(each -> each.signs() == bit(0))
          .map(Assumption::term)
          .toList();
    }

    /** Takes the state that has learnt the {@link #zeros}, before the first question. */
    void begin(SymbolicState state) {
      for (Assumption each : assumptions) {
        Term value = state.valueOf(each.term());
        boolean zero = state.isZero(each.term());
        if (zero || value.isNumber()) {
          require(each.signs() & bit(zero ? 0 : value.offset().signum()));
        } else {
          require(signs.merge(value.primitive(), oriented(each.signs(), value), (a, b) -> a & b));
        }
      }
    }

    /**
     * Says whether a disturbance may decide which way a solution leaves a guard. That is safe
     * before any transition: one that stays on the guard acts as one that turns back.
     */
    void guessDirections(boolean allowed) {
      guessesDirections = allowed;
    }

    private static int oriented(int signs, Term term) {
      return term.content().signum() > 0 ? signs : Integer.reverse(signs) >>> 29;
    }

    private void require(int signs) {
      if (signs == 0) {
        throw new Fork(List.of());
      }
    }

    @Override
    public Ball enclose(Term term) {
      if (term.isClosed()) {
        return Constants.enclose(term);
      }
      return region.model(term).bound().toBall();
    }

    @Override
    public BigInteger nearestInteger(Term term) {
      return Constants.nearestInteger(enclose(term).midpoint());
    }

    @Override
    public OptionalInt sign(Term term) {
      if (term.isNumber()) {
        return OptionalInt.of(term.offset().signum());
      }
      if (term.isClosed() || term.dependsOn(layout.unknown())) {
        return term.isClosed() ? Arrival.super.sign(term) : OptionalInt.empty();
      }
      boolean erratic = layout.isErratic(term);
      int assumed = oriented(signs.getOrDefault(term.primitive(), ANY), term) & byForm(term);
      int possible = erratic || Integer.bitCount(assumed) > 1 ? bySize(term) : ANY;
      if (erratic && Integer.bitCount(possible) > 1) {
        if (!guessesDirections) {
          return OptionalInt.empty();
        }
        possible &= ~bit(0);
      }
      possible &= assumed;
      if (Integer.bitCount(possible) == 1) {
        return OptionalInt.of(Integer.numberOfTrailingZeros(possible) - 1);
      }
      if (!open) {
        return OptionalInt.empty();
      }

      List<Case> cases = new ArrayList<>();
      for (int side = -1; side <= 1; side++) {
        Region part = erratic ? region : region.where(term, side);
        if ((possible & bit(side)) != 0 && !part.isEmpty(ReachTuning.BISECTIONS_OF_A_TEST)) {
          List<Assumption> more = new ArrayList<>(assumptions);
          more.add(Assumption.strictly(term, side));
          cases.add(new Case(layout, part, more, tangency));
        }
      }
      throw new Fork(cases);
    }

    /** A linear term in the symbols of ranges has exact extremes, which are often zero. */
    private int byForm(Term term) {
      Rational radius = Rational.ZERO;
      for (int i = 0; i < term.operands().size(); i++) {
        if (term.kind() != Term.Kind.SUM || !layout.isSymbol(term.operands().get(i))) {
          return ANY;
        }
        Rational weight = term.weights().get(i);
        radius = weight.signum() < 0 ? radius.minus(weight) : radius.plus(weight);
      }
      int below = term.offset().equals(radius) ? bit(-1) : 0;
      int above = term.offset().equals(radius.negate()) ? bit(1) : 0;
      return radius.signum() == 0 ? ANY : ANY & ~below & ~above;
    }

    private int bySize(Term term) {
      int effort = layout.isErratic(term) ? ReachTuning.BISECTIONS_OF_A_TEST : 0;
      return region.has(term, 1, effort) ? bit(1) : region.has(term, -1, effort) ? bit(-1) : ANY;
    }

    @Override
    public boolean takesTangency(Origin guard) {
      if (tangency == null) {
        throw new Fork(
            List.of(
                new Case(layout, region, assumptions, true),
                new Case(layout, region, assumptions, false)));
      }
      return tangency;
    }
  }
}

package org.ihdde.verified.internal.enclosure;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.ihdde.compiler.flat.FlatModel;
import org.ihdde.solver.Monitor;
import org.ihdde.solver.Origin;
import org.ihdde.solver.SolverException;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.verified.Bounds;
import org.ihdde.verified.internal.hybrid.HybridSystem;
import org.ihdde.verified.internal.hybrid.ProofFailure;
import org.ihdde.verified.internal.hybrid.SmoothPhase;
import org.ihdde.verified.internal.hybrid.SymbolicState;
import org.ihdde.verified.internal.hybrid.Timetable;
import org.ihdde.verified.internal.number.Ball;
import org.ihdde.verified.internal.number.Rational;
import org.ihdde.verified.internal.number.UnboundedException;
import org.ihdde.verified.internal.symbolic.Term;
import org.jspecify.annotations.Nullable;

/** Repeats a run at rising precision until each result is as narrow as asked. */
public final class Encloser {
  /** Receives the time and the states before each event, and at the end. */
  public interface Sink {
    /** Events are numbered from 1. The origin is null at the end. */
    void accept(int number, @Nullable Origin event, List<Bounds> bounds);
  }

  private final HybridSystem system;
  private final int bits;
  private final Monitor monitor;
  private final Sink sink;
  private final int digits;
  private int precision;

  /** Results are proven, so a repeated run passes the same events, and skips those written. */
  private int written;

  private int passed;

  public Encloser(HybridSystem system, int bits, Monitor monitor, Sink sink) {
    this.system = system;
    this.bits = bits;
    this.monitor = monitor;
    this.sink = sink;
    // 0.30103 exceeds the decimal logarithm of 2.
    digits = (int) Math.ceil((bits + 2) * 0.30103);
    precision = Math.max(bits + EnclosureTuning.GUARD_BITS, EnclosureTuning.LEAST_PRECISION);
  }

  /** Throws an {@link IllegalArgumentException} if a model cannot be enclosed. */
  public static void check(HybridSystem system) {
    FlatModel model = system.model();
    if (model.variables().size() > EnclosureLimits.VARIABLES) {
      throw new IllegalArgumentException(
          "enclose takes at most "
              + EnclosureLimits.VARIABLES
              + " states, discretes, automata and inputs: "
              + model.variables().get(EnclosureLimits.VARIABLES).origin());
    }
    var unused = Timetable.of(system);
  }

  /** Returns the working precision that sufficed. */
  public int run() {
    while (true) {
      passed = 0;
      FixedPrecisionRun attempt = begin();
      try {
        attempt.run();
        return precision;
      } catch (FixedPrecisionRun.TooWide wide) {
        if (!raise(extrapolate(wide.missingBits, attempt.progress()))) {
          String cause = "the width asked for needs more than " + precision + " working bits";
          throw failure(attempt, new ProofFailure(Reason.UNSUITABLE_METHOD, cause, null));
        }
      } catch (ProofFailure failure) {
        double missing = EnclosureLimits.DECISION_BITS - attempt.accuracy();
        if (!failure.mayYieldToPrecision() || missing <= 0 || !raise(missing + precision / 4.0)) {
          throw failure(attempt, failure);
        }
      }
    }
  }

  private FixedPrecisionRun begin() {
    try {
      return new FixedPrecisionRun(system, precision, monitor, this::report);
    } catch (UnboundedException e) {
      // The start values are known to be defined, so they only lie very near a singularity.
      if (!raise(precision)) {
        throw e;
      }
      return begin();
    }
  }

  /** Expects the rest of the run to lose bits as fast as its first part did. */
  private double extrapolate(double missingBits, double progress) {
    double lost = Math.max(precision - bits + missingBits, 0);
    return missingBits + lost * Math.min(1 / progress - 1, 2) + EnclosureTuning.GUARD_BITS / 2.0;
  }

  private boolean raise(double more) {
    int before = precision;
    precision = (int) Math.min(precision + Math.ceil(more), bits + EnclosureLimits.EXTRA_BITS);
    return precision > before;
  }

  private void report(SymbolicState instant, @Nullable Origin event) {
    if (++passed <= written) {
      return;
    }
    List<Bounds> bounds = new ArrayList<>();
    for (int i = SmoothPhase.TIME; i <= system.states(); i++) {
      Term exact = instant.value(i);
      bounds.add(
          exact.isNumber() ? round(exact.offset()) : round(instant.enclose(Term.variable(i))));
    }
    written = passed;
    sink.accept(passed, event, List.copyOf(bounds));
  }

  private Bounds round(Rational exact) {
    Rational scaled = exact.times(Rational.of(BigInteger.TEN.pow(digits)));
    return bounds(
        new BigDecimal(scaled.floor(), digits),
        new BigDecimal(scaled.negate().floor().negate(), digits));
  }

  /** The ball takes up half the width allowed, and the rounding of each end under a quarter. */
  private Bounds round(Ball ball) {
    double error = Math.max(ball.radius().log2(), ball.magnitude().log2() - precision + 4);
    if (error > -bits - 3) {
      throw new FixedPrecisionRun.TooWide(error + bits + 3);
    }
    return bounds(
        ball.lower(precision).midpointAsDecimal(digits, RoundingMode.FLOOR),
        ball.upper(precision).midpointAsDecimal(digits, RoundingMode.CEILING));
  }

  private static Bounds bounds(BigDecimal lower, BigDecimal upper) {
    return lower.compareTo(upper) == 0 ? Bounds.exactly(lower) : new Bounds(lower, upper);
  }

  private SolverException failure(FixedPrecisionRun attempt, ProofFailure failure) {
    Ball proven = attempt.time().plus(Ball.of(failure.clearFor), precision).lower(precision);
    BigDecimal bound = proven.midpointAsDecimal(Math.min(digits, 30), RoundingMode.FLOOR);
    double time = bound.round(new MathContext(15, RoundingMode.FLOOR)).doubleValue();
    String explanation =
        "the proof ends here (the time is a proven lower bound): " + failure.getMessage();
    return new SolverException(failure.reason, time, explanation, failure.origin);
  }
}

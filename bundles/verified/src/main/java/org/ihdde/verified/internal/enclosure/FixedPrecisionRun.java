package org.ihdde.verified.internal.enclosure;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.ihdde.solver.Monitor;
import org.ihdde.solver.Origin;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.verified.internal.hybrid.Arrival;
import org.ihdde.verified.internal.hybrid.Deadline;
import org.ihdde.verified.internal.hybrid.EventRounds;
import org.ihdde.verified.internal.hybrid.HybridSystem;
import org.ihdde.verified.internal.hybrid.OutgoingBranches;
import org.ihdde.verified.internal.hybrid.ProofFailure;
import org.ihdde.verified.internal.hybrid.SingularityLocator;
import org.ihdde.verified.internal.hybrid.SmoothPhase;
import org.ihdde.verified.internal.hybrid.SymbolicState;
import org.ihdde.verified.internal.hybrid.Timetable;
import org.ihdde.verified.internal.hybrid.WatchedSurface;
import org.ihdde.verified.internal.number.Ball;
import org.ihdde.verified.internal.number.BallArithmetic;
import org.ihdde.verified.internal.number.Magnitude;
import org.ihdde.verified.internal.number.UnboundedException;
import org.ihdde.verified.internal.symbolic.Constants;
import org.ihdde.verified.internal.symbolic.Derivation;
import org.ihdde.verified.internal.symbolic.Tape;
import org.ihdde.verified.internal.symbolic.Term;
import org.jspecify.annotations.Nullable;

/** Follows the solution from the start to the end at one working precision. */
final class FixedPrecisionRun {
  /** Hears of the instant before each event, and of the end. */
  interface Listener {
    /** The origin is null at the end. */
    void accept(SymbolicState instant, @Nullable Origin event);
  }

  /** The enclosures have grown too wide for this precision. */
  static final class TooWide extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** About how many more bits would have sufficed so far. */
    final double missingBits;

    TooWide(double missingBits) {
      super(null, null, false, false);
      this.missingBits = missingBits;
    }
  }

  private final HybridSystem system;
  private final BallArithmetic arithmetic;
  private final Monitor monitor;
  private final Listener listener;

  private final MethodOfSteps past;
  private final ValidatedStepper stepper;
  private final Ball start;
  private final double span;
  private Parallelepiped set;
  private int steps;
  private int shortPhases;

  FixedPrecisionRun(HybridSystem system, int precision, Monitor monitor, Listener listener) {
    this.system = system;
    this.monitor = monitor;
    this.listener = listener;
    arithmetic = new BallArithmetic(precision);

    span = Constants.enclose(system.setup().stop().minus(system.setup().start())).toDouble();
    stepper =
        new ValidatedStepper(
            arithmetic, span * EnclosureLimits.SHORTEST_STEP, this::checkCancelled);
    past = new MethodOfSteps(system);
    set = Parallelepiped.of(Tape.of(past.startValues()).evaluate(arithmetic, List.of()));
    start = time();
  }

  /** Throws an {@link ProofFailure} or {@link TooWide} if it does not come to the end. */
  void run() {
    try {
      listener.accept(follow(), null);
    } catch (UnboundedException e) {
      throw ProofFailure.unbounded(e, null);
    }
  }

  private SymbolicState follow() {
    EventRounds rounds = new EventRounds(system, listener::accept);
    Timetable timetable = Timetable.of(system);
    Deadline stop = new Deadline(system.setup().stop(), system.model().span().origin());
    SymbolicState arrival =
        new SymbolicState(
            past.startValues(), Arrival.within(set.hull(), arithmetic), past.forcing());
    while (true) {
      SymbolicState instant = past.pass(arrival);
      List<Integer> due = new ArrayList<>();
      timetable = timetable.takeDue(instant, due);
      EventRounds.Result result = rounds.run(instant, due);
      OutgoingBranches branches = result.branches();
      SymbolicState now = branches.instant();
      if (result.stopped() || stop.isNow(now)) {
        return now;
      }
      Deadline deadline = first(stop, timetable.deadlines(), now);
      SmoothPhase phase = branches.phase(List.of(deadline));
      past.record(arrival, branches, phase.rates(), set.hull());
      if (system.lags().size() > 0) {
        phase = branches.phase(Stream.concat(Stream.of(deadline), past.breakingPoints()).toList());
      }
      jump(now.values());
      WatchedSurface reached = flow(phase, deadline);
      arrival = phase.end(List.of(reached.surface()), Arrival.within(set.hull(), arithmetic));
    }
  }

  private static Deadline first(Deadline stop, List<Deadline> others, SymbolicState instant) {
    Deadline first = stop;
    for (Deadline other : others) {
      if (instant.provenSign(other.time().minus(first.time()), other.origin()) < 0) {
        first = other;
      }
    }
    return first;
  }

  /** Applies all that happened at an instant as one map, so that errors stay correlated. */
  private void jump(List<Term> values) {
    int size = values.size();
    if (size > set.centre().size()) {
      set = Parallelepiped.of(Tape.of(values).evaluate(arithmetic, set.hull()));
      return;
    }
    List<Ball> slopes = Tape.of(Derivation.jacobian(values, size)).evaluate(arithmetic, set.hull());
    Ball[][] jacobian = new Ball[size][];
    for (int i = 0; i < size; i++) {
      jacobian[i] = slopes.subList(i * size, (i + 1) * size).toArray(Ball[]::new);
    }
    set = set.map(Tape.of(values).evaluate(arithmetic, set.centre()), jacobian);
  }

  private WatchedSurface flow(SmoothPhase phase, Deadline deadline) {
    Ball end = Tape.evaluate(deadline.time(), arithmetic, List.of());
    stepper.enter(phase);
    double duration = 0;
    while (true) {
      checkLimits();
      ValidatedStepper.Landing landing =
          step(phase, end.minus(time(), 64).magnitude().toBall().toDouble());
      set = landing.set();
      duration += landing.length();
      WatchedSurface reached = landing.reached();
      if (reached != null) {
        shortPhases = duration < span * EnclosureLimits.ZENO_PHASE ? shortPhases + 1 : 0;
        if (shortPhases > EnclosureLimits.ZENO_PHASES) {
          throw new ProofFailure(Reason.ZENO, "events or switches accumulate", reached.origin());
        }
        return reached;
      }
    }
  }

  private ValidatedStepper.Landing step(SmoothPhase phase, double remaining) {
    try {
      return stepper.step(set, EnclosureTuning.DEADLINE_OVERSHOOT * remaining, accuracy());
    } catch (UnboundedException e) {
      Reason reason = stepper.isNearSingularity() ? Reason.STEP_TOO_SMALL : Reason.NOT_FINITE;
      throw SingularityLocator.of(system, phase, set.hull(), reason, e);
    }
  }

  private void checkLimits() {
    if (++steps > EnclosureLimits.STEPS) {
      throw new ProofFailure(
          Reason.TOO_MANY_STEPS,
          "the run needs more than " + EnclosureLimits.STEPS + " steps; the model may be stiff",
          null);
    }
    double bits = Math.max(size().log2(), 0) - set.largestRadius().log2();
    if (bits < EnclosureTuning.LEAST_ACCURACY) {
      throw new TooWide(EnclosureTuning.LEAST_ACCURACY - bits);
    }
  }

  private void checkCancelled() {
    if (!monitor.proceed(progress())) {
      throw new CancellationException();
    }
  }

  private Magnitude size() {
    Magnitude size = Magnitude.ZERO;
    for (Ball value : set.centre().subList(SmoothPhase.TIME + 1, 1 + system.states())) {
      size = size.max(value.magnitude());
    }
    return size;
  }

  /** Returns about how many bits of the largest state are correct. */
  double accuracy() {
    double size = size().isZero() ? 0 : size().log2();
    return Math.min(size - set.largestRadius().log2(), arithmetic.precision());
  }

  /** Encloses the time up to which all is proven. */
  Ball time() {
    return set.hull().get(SmoothPhase.TIME);
  }

  double progress() {
    double share = set.centre().get(SmoothPhase.TIME).minus(start, 64).toDouble() / span;
    return share > 0 ? Math.min(share, 1) : 0;
  }
}

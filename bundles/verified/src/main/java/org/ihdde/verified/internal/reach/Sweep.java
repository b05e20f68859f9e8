package org.ihdde.verified.internal.reach;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import org.ihdde.solver.Monitor;
import org.ihdde.solver.SolverException;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.verified.Bounds;
import org.ihdde.verified.internal.number.Interval;
import org.ihdde.verified.internal.number.UnboundedException;
import org.ihdde.verified.internal.taylor.Collector;

/** Algorithm 8 of the paper: flow, add the error, reduce, split. The pieces step in parallel. */
public final class Sweep {
  private static final MathContext DOWN = new MathContext(15, RoundingMode.FLOOR);
  private static final MathContext UP = new MathContext(15, RoundingMode.CEILING);

  /** The fewest steps that are chosen, so that a plot shows the tube. */
  private static final int FEWEST_STEPS = 100;

  /** Accuracy does not call for steps below this share of the shortest time scale. */
  private static final double FINEST_STEP = 0.02;

  /** A set is too large once it has made the steps so many times shorter. */
  private static final int SLOWDOWN = 64;

  /** After so many failed proofs in a row, the pieces are split as well. */
  private static final int PATIENCE = 4;

  private final Inclusion inclusion;
  private final List<Approximation> choices;
  private final Timeline timeline;
  private final Monitor monitor;
  private final Upkeep upkeep;
  private List<Piece> pieces = List.of();
  private double wish;
  private double longest;
  private int failures;

  /** Takes the approximations to choose from, in rising order. */
  public Sweep(
      Inclusion inclusion, List<Approximation> choices, Timeline timeline, Monitor monitor) {
    this.inclusion = inclusion;
    this.choices = choices;
    this.timeline = timeline;
    this.monitor = monitor;
    upkeep = new Upkeep(inclusion);
    wish = largestWish();
  }

  private double largestWish() {
    return timeline.isFixed() ? timeline.duration() : timeline.duration() / FEWEST_STEPS;
  }

  /** Passes on the time and the bounds on the states, at the start and after each step. */
  public void run(BiConsumer<BigDecimal, List<Bounds>> results) {
    try {
      pieces = List.of(Piece.atStart(inclusion));
      results.accept(timeline.now(), bounds());
      for (int steps = 0; !timeline.isOver(); steps++) {
        if (steps > Limits.STEPS) {
          throw failure(
              Reason.TOO_MANY_STEPS,
              "the run needs more than " + Limits.STEPS + " steps; the model may be stiff");
        }
        if (!monitor.proceed(timeline.progress())) {
          throw new CancellationException();
        }
        Timeline.Step step = timeline.next(wish);
        if (attempt(step.length())) {
          timeline.take(step);
          if (step.reported()) {
            results.accept(timeline.now(), bounds());
          }
        }
      }
    } catch (UnboundedException e) {
      throw tooLarge(String.valueOf(e.getMessage()));
    }
  }

  private record Move(Piece from, Flow flow, Strain strain, Collector collector) {}

  /** Takes a step, or shortens the next. */
  private boolean attempt(Interval length) {
    List<Move> moves;
    try {
      moves = pieces.parallelStream().map(piece -> prove(piece, length)).toList();
    } catch (UnboundedException e) {
      retreat(length.upper(), e);
      return false;
    }
    failures = 0;
    if (!chooseNextStep(moves, length.upper())) {
      return false;
    }
    int inputs = inclusion.inputs().size();
    double share = length.upper() / timeline.duration();
    pieces =
        upkeep.apply(
            moves.parallelStream()
                .map(move -> move.from().advance(move.flow(), inputs, share, move.collector()))
                .toList());
    return true;
  }

  /** Halves the step after a failed proof; if that does not help, the pieces are too large. */
  private void retreat(double length, UnboundedException cause) {
    wish = length / 2;
    if (++failures > PATIENCE) {
      pieces = upkeep.shrink(pieces);
    }
    if (wish < Limits.SHORTEST_STEP * timeline.duration()) {
      throw cause;
    }
  }

  private Move prove(Piece piece, Interval length) {
    Collector collector = new Collector();
    Flow flow = Flow.of(inclusion, piece.box(), length, choices, collector);
    return new Move(piece, flow, flow.strain(), collector);
  }

  /** Returns whether the step just proven is accurate enough to be taken. */
  private boolean chooseNextStep(List<Move> moves, double length) {
    Strain fastest =
        moves.stream().map(Move::strain).max(Comparator.comparing(Strain::rate)).orElseThrow();
    if (wish < longest / SLOWDOWN && fastest.isFarFromLinear()) {
      throw tooLarge("the equations vary too much across it");
    }
    if (wish < Limits.SHORTEST_STEP * timeline.duration()) {
      throw tooLarge("the solution blows up or meets a singularity");
    }
    double excess = 0;
    for (Move move : moves) {
      double share = length / timeline.duration();
      excess = Math.max(excess, move.strain().excess(move.from().box(), inclusion.states(), share));
    }
    double factor = Math.max(0.25, Math.min(0.9 / Math.cbrt(excess), 1.5));
    double accurate =
        Math.max(length * factor, Math.min(FINEST_STEP / fastest.rate(), 1.5 * length));
    if (!timeline.isFixed() && accurate < 0.6 * length) {
      wish = accurate;
      return false;
    }
    longest = Math.max(longest, length);
    wish = Math.min(timeline.isFixed() ? 1.25 * wish : accurate, largestWish());
    return true;
  }

  private List<Bounds> bounds() {
    List<Bounds> bounds = new ArrayList<>();
    for (int i = 0; i < inclusion.states(); i++) {
      int state = i;
      Interval hull =
          pieces.stream().map(piece -> piece.box().get(state)).reduce(Interval::hull).orElseThrow();
      bounds.add(
          new Bounds(
              new BigDecimal(hull.lower()).round(DOWN), new BigDecimal(hull.upper()).round(UP)));
    }
    return List.copyOf(bounds);
  }

  private SolverException tooLarge(String cause) {
    return failure(Reason.STEP_TOO_SMALL, "the reachable set is too large to go on: " + cause);
  }

  private SolverException failure(Reason reason, String explanation) {
    return new SolverException(reason, timeline.now().doubleValue(), explanation, null);
  }
}

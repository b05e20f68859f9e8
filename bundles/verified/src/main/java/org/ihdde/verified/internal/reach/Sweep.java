package org.ihdde.verified.internal.reach;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import org.ihdde.solver.Monitor;
import org.ihdde.solver.SolverException;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.verified.Bounds;
import org.ihdde.verified.internal.number.Interval;
import org.ihdde.verified.internal.number.UnboundedException;
import org.jspecify.annotations.Nullable;

/** Algorithm 8 of the paper: flow, add the error, reduce, split. The pieces step in parallel. */
public final class Sweep {
  private static final MathContext DOWN = new MathContext(15, RoundingMode.FLOOR);
  private static final MathContext UP = new MathContext(15, RoundingMode.CEILING);

  private final Inclusion inclusion;
  private final List<Approximation> choices;
  private final Timeline timeline;
  private final Monitor monitor;
  private final Upkeep upkeep;
  private final Pace pace;
  private List<Piece> pieces = List.of();

  /** Takes the approximations to choose from, in rising order. */
  public Sweep(
      Inclusion inclusion, List<Approximation> choices, Timeline timeline, Monitor monitor) {
    this.inclusion = inclusion;
    this.choices = choices;
    this.timeline = timeline;
    this.monitor = monitor;
    upkeep = new Upkeep(inclusion);
    pace = new Pace(timeline);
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
        Timeline.Step step = timeline.next(pace.wish());
        if (attempt(step.length())) {
          timeline.take(step);
          if (step.reported()) {
            results.accept(timeline.now(), bounds());
          }
        }
      }
    } catch (UnboundedException e) {
      throw failure(
          Reason.STEP_TOO_SMALL, "the reachable set is too large to go on: " + e.getMessage());
    }
  }

  /** The flow of a piece, or why there is none. */
  private record Move(Piece from, @Nullable Flow flow, @Nullable UnboundedException failure) {
    Flow proven() {
      return Objects.requireNonNull(flow);
    }
  }

  /** Takes a step; or else shortens the next, or splits pieces. */
  private boolean attempt(Interval length) {
    double share = length.upper() / timeline.duration();
    List<Move> moves = pieces.parallelStream().map(piece -> prove(piece, length)).toList();
    if (splitOversized(moves, share)) {
      return false;
    }
    for (Move move : moves) {
      if (move.failure() != null) {
        pace.retreat(length.upper(), move.failure());
        return false;
      }
    }
    if (!pace.accepts(
        length.upper(), moves.stream().map(move -> move.proven().strain(share)).toList())) {
      return false;
    }
    pieces =
        upkeep.apply(
            moves.parallelStream().map(move -> move.from().advance(move.proven(), share)).toList());
    return true;
  }

  private Move prove(Piece piece, Interval length) {
    try {
      return new Move(piece, Flow.of(inclusion, piece.box(), length, choices), null);
    } catch (UnboundedException e) {
      return new Move(piece, null, e);
    }
  }

  private boolean splitOversized(List<Move> moves, double share) {
    IdentityHashMap<Piece, Double> urgencies = new IdentityHashMap<>();
    for (Move move : moves) {
      Flow flow = move.flow();
      if (flow != null) {
        urgencies.put(move.from(), flow.strain(share).roughness() - 1);
      } else if (pace.isOutOfPatience()) {
        urgencies.put(move.from(), Double.POSITIVE_INFINITY);
      }
    }
    int before = pieces.size();
    pieces = upkeep.shrink(pieces, piece -> urgencies.getOrDefault(piece, 0.0));
    return pieces.size() > before;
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

  private SolverException failure(Reason reason, String explanation) {
    return new SolverException(reason, timeline.now().doubleValue(), explanation, null);
  }
}

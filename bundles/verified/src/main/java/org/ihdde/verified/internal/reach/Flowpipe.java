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
public final class Flowpipe {
  private static final MathContext DOWN = new MathContext(15, RoundingMode.FLOOR);
  private static final MathContext UP = new MathContext(15, RoundingMode.CEILING);

  private final Inclusion inclusion;
  private final List<Approximation> choices;
  private final TimeGrid grid;
  private final Monitor monitor;
  private final PieceRefiner refiner;
  private final ReachStepControl stepControl;
  private List<SetPiece> pieces = List.of();

  /** Takes the approximations to choose from, in rising order. */
  public Flowpipe(
      Inclusion inclusion, List<Approximation> choices, TimeGrid grid, Monitor monitor) {
    this.inclusion = inclusion;
    this.choices = choices;
    this.grid = grid;
    this.monitor = monitor;
    refiner = new PieceRefiner(inclusion);
    stepControl = new ReachStepControl(grid);
  }

  /** Passes on the time and the bounds on the states, at the start and after each step. */
  public void run(BiConsumer<BigDecimal, List<Bounds>> results) {
    try {
      pieces = List.of(SetPiece.atStart(inclusion));
      results.accept(grid.now(), bounds());
      for (int steps = 0; !grid.isOver(); steps++) {
        if (steps > ReachLimits.STEPS) {
          throw failure(
              Reason.TOO_MANY_STEPS,
              "the run needs more than " + ReachLimits.STEPS + " steps; the model may be stiff");
        }
        if (!monitor.proceed(grid.progress())) {
          throw new CancellationException();
        }
        TimeGrid.Step step = grid.next(stepControl.proposed());
        if (attempt(step.length())) {
          grid.take(step);
          if (step.reported()) {
            results.accept(grid.now(), bounds());
          }
        }
      }
    } catch (UnboundedException e) {
      throw failure(
          Reason.STEP_TOO_SMALL, "the reachable set is too large to go on: " + e.getMessage());
    }
  }

  /** The flow of a piece, or why there is none. */
  private record Move(
      SetPiece from, @Nullable FlowStep flow, @Nullable UnboundedException failure) {
    FlowStep proven() {
      return Objects.requireNonNull(flow);
    }
  }

  /** Takes a step; or else shortens the next, or splits pieces. */
  private boolean attempt(Interval length) {
    double share = length.upper() / grid.duration();
    List<Move> moves = pieces.parallelStream().map(piece -> prove(piece, length)).toList();
    if (splitOversized(moves, share)) {
      return false;
    }
    for (Move move : moves) {
      if (move.failure() != null) {
        stepControl.halve(length.upper(), move.failure());
        return false;
      }
    }
    if (!stepControl.accepts(
        length.upper(), moves.stream().map(move -> move.proven().errorEstimate(share)).toList())) {
      return false;
    }
    pieces =
        refiner.apply(
            moves.parallelStream().map(move -> move.from().advance(move.proven(), share)).toList());
    return true;
  }

  private Move prove(SetPiece piece, Interval length) {
    try {
      return new Move(piece, FlowStep.of(inclusion, piece.box(), length, choices), null);
    } catch (UnboundedException e) {
      return new Move(piece, null, e);
    }
  }

  private boolean splitOversized(List<Move> moves, double share) {
    IdentityHashMap<SetPiece, Double> urgencies = new IdentityHashMap<>();
    for (Move move : moves) {
      FlowStep flow = move.flow();
      if (flow != null) {
        urgencies.put(move.from(), flow.errorEstimate(share).roughness() - 1);
      } else if (stepControl.keepsFailing()) {
        urgencies.put(move.from(), Double.POSITIVE_INFINITY);
      }
    }
    int before = pieces.size();
    pieces = refiner.shrink(pieces, piece -> urgencies.getOrDefault(piece, 0.0));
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
    return new SolverException(reason, grid.now().doubleValue(), explanation, null);
  }
}

package org.ihdde.verified.internal.reach;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ihdde.solver.Monitor;
import org.ihdde.solver.Origin;
import org.ihdde.solver.SolverException;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.verified.Bounds;
import org.ihdde.verified.Reachability.Box;
import org.ihdde.verified.Reachability.Stretch;
import org.ihdde.verified.internal.hybrid.ProofFailure;
import org.ihdde.verified.internal.number.Interval;
import org.ihdde.verified.internal.number.UnboundedException;
import org.ihdde.verified.internal.symbolic.Term;
import org.ihdde.verified.internal.taylor.Polynomials;
import org.ihdde.verified.internal.taylor.TaylorModel;
import org.jspecify.annotations.Nullable;

/**
 * Algorithm 8 of the paper, with instants: flow, cross, add the error, join, reduce, split. The
 * pieces step in parallel.
 */
public final class Flowpipe {
  private static final MathContext DOWN = new MathContext(15, RoundingMode.FLOOR);
  private static final MathContext UP = new MathContext(15, RoundingMode.CEILING);

  /** The moves of a piece and of all that it makes in a step, or why there are none. */
  private record Attempt(
      SetPiece from,
      @Nullable Sweep sweep,
      List<Advance.Move> moves,
      @Nullable RuntimeException failure) {}

  private final Layout layout;
  private final Instants instants;
  private final List<Approximation> choices;
  private final TimeGrid grid;
  private final Monitor monitor;
  private final PieceRefiner refiner;
  private final ReachStepControl stepControl;
  private List<SetPiece> pieces = List.of();
  private @Nullable Claim claim;
  private @Nullable BigDecimal doubt;
  private @Nullable Consumer<Stretch> stretches;
  private List<Interval> tube = List.of();

  /** Takes the approximations to choose from, in rising order. */
  public Flowpipe(Layout layout, List<Approximation> choices, TimeGrid grid, Monitor monitor) {
    this.layout = layout;
    this.choices = choices;
    this.grid = grid;
    this.monitor = monitor;
    instants = new Instants(layout);
    refiner = new PieceRefiner(layout);
    stepControl =
        new ReachStepControl(
            grid,
            layout.longestStep(lag -> true) / ReachTuning.STEPS_IN_A_LAG,
            choices.equals(List.of(Approximation.ZERO)));
  }

  /**
   * Tells whether the equations at the start have at most one input, or only additive ones. Throws
   * an {@link IllegalArgumentException} if they are outside the class.
   */
  public static boolean allowsThirdOrder(Layout layout) {
    try {
      return new Instants(layout)
          .atStart().stream()
              .allMatch(
                  piece ->
                      layout
                          .dynamics(piece.regime().location().phase())
                          .forwards()
                          .allowsThirdOrder());
    } catch (ProofFailure | UnboundedException e) {
      // The run will say so, with its time.
      return true;
    }
  }

  /** Asks for bounds that hold between the reported times. */
  public void report(Consumer<Stretch> listener) {
    stretches = listener;
  }

  /** Asks for a claim to be tried in each step. */
  public void check(Claim condition) {
    claim = condition;
  }

  /** Returns the start of the first step in which the claim was not proven. */
  public Optional<BigDecimal> doubt() {
    return Optional.ofNullable(doubt);
  }

  /** Passes on the bounds on the states at the start and after each step. */
  public void run(Consumer<Box> results) {
    try {
      pieces = instants.atStart();
      BigDecimal reported = grid.now();
      results.accept(new Box(reported, rounded(start())));
      for (int steps = 0; !grid.isOver(); steps++) {
        checkLimits(steps);
        TimeGrid.Step step = grid.next(stepControl.proposed());
        List<Advance.Move> moves = attempt(new Window(grid.time(), step.length()));
        if (!moves.isEmpty()) {
          List<Extent> ends = take(step, moves);
          if (step.reported()) {
            results.accept(
                new Box(grid.now(), rounded(Extent.hull(ends, layout.system().states()))));
            if (stretches != null) {
              stretches.accept(new Stretch(reported, grid.now(), rounded(tube)));
            }
            reported = grid.now();
            tube = List.of();
          }
        }
      }
    } catch (UnboundedException e) {
      throw failure(
          Reason.STEP_TOO_SMALL,
          "the reachable set is too large to go on: " + e.getMessage(),
          null);
    } catch (ProofFailure e) {
      throw failure(e.reason, "the proof ends here: " + e.getMessage(), e.origin);
    } catch (IllegalArgumentException e) {
      throw failure(Reason.UNSUITABLE_METHOD, "the proof ends here: " + e.getMessage(), null);
    }
  }

  private List<Interval> start() {
    List<Extent> extents = new ArrayList<>();
    for (SetPiece piece : pieces) {
      Polynomials algebra = new Polynomials();
      Regime regime = piece.regime();
      Window window =
          new Window(grid.time(), Interval.of(Math.min(layout.longestStep(lag -> true), 1)));
      List<TaylorModel> variables =
          new Surroundings(layout, regime.past(), window, algebra)
              .variables(piece.coordinates(), TaylorModel.of(-1));
      Region region = new Region(variables, regime.constraints(), algebra);
      extents.add(new Extent(piece.box(), Optional.of(() -> region), regime.location()));
      Claim open = claim;
      if (open != null && grid.isOver() && !open.holds(layout, instants, regime, region)) {
        doubt = grid.now();
      }
    }
    return Extent.hull(extents, layout.system().states());
  }

  private void checkLimits(int steps) {
    if (steps > ReachLimits.STEPS) {
      throw new ProofFailure(
          Reason.TOO_MANY_STEPS,
          "the run needs more than " + ReachLimits.STEPS + " steps; the model may be stiff",
          null);
    }
    if (pieces.size() > ReachLimits.MOST_PIECES) {
      throw new UnboundedException(
          "it has fallen into more than " + ReachLimits.MOST_PIECES + " pieces");
    }
    if (pieces.isEmpty()) {
      throw new IllegalStateException("no piece holds the solutions");
    }
    if (!monitor.proceed(grid.progress())) {
      throw new CancellationException();
    }
  }

  /** Proves a step; or else returns no moves, and shortens the next or splits pieces. */
  private List<Advance.Move> attempt(Window window) {
    double length = window.length().upper();
    double share = length / grid.duration();
    int room = Math.max(ReachLimits.CROSSING_PIECES - pieces.size(), 0);
    List<Attempt> attempts =
        pieces.parallelStream().map(piece -> prove(piece, window, room)).toList();
    if (splitOversized(attempts, length, share)) {
      return List.of();
    }
    for (Attempt attempt : attempts) {
      if (attempt.failure() != null) {
        stepControl.halve(length, attempt.failure());
        return List.of();
      }
    }
    List<Advance.Move> moves =
        attempts.stream().flatMap(attempt -> attempt.moves().stream()).toList();
    List<StepErrorEstimate> estimates =
        moves.stream()
            .map(
                move ->
                    move.sweep()
                        .flow()
                        .step()
                        .errorEstimate(
                            move.regime().isCoarse() ? ReachTuning.ROUGH_ALLOWANCE * share : share))
            .toList();
    return stepControl.accepts(length, estimates) ? moves : List.of();
  }

  private Attempt prove(SetPiece piece, Window window, int room) {
    Advance advance = new Advance(layout, instants, choices, window, room);
    Sweep sweep = null;
    try {
      sweep = advance.sweep(piece);
      return new Attempt(piece, sweep, advance.follow(sweep), null);
    } catch (UnboundedException | ProofFailure e) {
      return new Attempt(piece, sweep, List.of(), e);
    }
  }

  private boolean splitOversized(List<Attempt> attempts, double length, double share) {
    List<Interval> all =
        pieces.stream().map(SetPiece::box).reduce(List.of(), IntervalVectors::hull);
    IdentityHashMap<SetPiece, Double> urgencies = new IdentityHashMap<>();
    for (Attempt attempt : attempts) {
      Sweep sweep = attempt.sweep();
      if (sweep != null && !attempt.from().regime().rough()) {
        StepErrorEstimate estimate = sweep.flow().step().errorEstimate(share);
        double kinks =
            sweep.flow().straddle()
                * Math.max(estimate.rate() * length, share)
                * shareOf(attempt.from().box(), all);
        urgencies.put(
            attempt.from(),
            Math.max(estimate.roughness(), kinks / ReachTuning.SHARE_LOST_IN_KINKS) - 1);
      } else if (sweep == null && stepControl.keepsFailing()) {
        urgencies.put(attempt.from(), Double.POSITIVE_INFINITY);
      }
    }
    int before = pieces.size();
    pieces = refiner.shrink(pieces, piece -> urgencies.getOrDefault(piece, 0.0));
    return pieces.size() > before;
  }

  /** Returns the largest share that a box has of the width of a state. */
  private double shareOf(List<Interval> box, List<Interval> all) {
    return IntStream.range(0, layout.system().states())
        .filter(i -> all.get(i).radius() > ReachTuning.NARROWEST * all.get(i).magnitude())
        .mapToDouble(i -> box.get(i).radius() / all.get(i).radius())
        .max()
        .orElse(0);
  }

  /** Takes a proven step, and returns the solutions at its end. */
  private List<Extent> take(TimeGrid.Step step, List<Advance.Move> moves) {
    double share = step.length().upper() / grid.duration();
    Term end = grid.endOf(step);
    List<Landing> landings =
        each(moves, Advance.Move::sweep, move -> Landing.of(layout, move, end, share));
    Claim open = doubt == null ? claim : null;
    if (open != null
        && each(landings, Landing::sweep, landing -> open.holds(layout, instants, landing))
            .contains(false)) {
      doubt = grid.now();
    }
    if (stretches != null) {
      int states = layout.system().states();
      tube =
          IntervalVectors.hull(
              tube,
              Extent.hull(landings.stream().map(each -> each.throughout(states)).toList(), states));
    }
    pieces =
        refiner.apply(
            PieceJoiner.apply(
                landings.stream().flatMap(landing -> landing.piece().stream()).toList(), share));

    grid.take(step);
    return landings.stream().flatMap(landing -> landing.end().stream()).toList();
  }

  /** Maps in parallel. The sweeps of one attempt share their algebra, and so take turns. */
  private static <T, R> List<R> each(List<T> items, Function<T, Sweep> sweep, Function<T, R> work) {
    return items.parallelStream()
        .map(
            item -> {
              synchronized (sweep.apply(item).around().algebra()) {
                return work.apply(item);
              }
            })
        .toList();
  }

  private List<Bounds> rounded(List<Interval> box) {

    return box.stream()
        .map(
            side ->
                new Bounds(
                    new BigDecimal(side.lower()).round(DOWN),
                    new BigDecimal(side.upper()).round(UP)))
        .toList();
  }

  private SolverException failure(Reason reason, String explanation, @Nullable Origin origin) {
    doubt = doubt == null ? grid.now() : doubt;
    return new SolverException(reason, grid.now().doubleValue(), explanation, origin);
  }
}

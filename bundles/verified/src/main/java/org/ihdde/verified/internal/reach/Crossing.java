package org.ihdde.verified.internal.reach;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.verified.internal.hybrid.Arrival;
import org.ihdde.verified.internal.hybrid.Lags;
import org.ihdde.verified.internal.hybrid.ProofFailure;
import org.ihdde.verified.internal.hybrid.SmoothPhase;
import org.ihdde.verified.internal.hybrid.WatchedSurface;
import org.ihdde.verified.internal.number.Elementary;
import org.ihdde.verified.internal.number.Interval;
import org.ihdde.verified.internal.number.Rational;
import org.ihdde.verified.internal.number.UnboundedException;
import org.ihdde.verified.internal.number.Up;
import org.ihdde.verified.internal.symbolic.Derivation;
import org.ihdde.verified.internal.symbolic.Term;
import org.ihdde.verified.internal.taylor.Constraints;
import org.ihdde.verified.internal.taylor.Polynomials;
import org.ihdde.verified.internal.taylor.TaylorModel;

/**
 * Makes the pieces of the solutions that meet one surface of a piece.
 *
 * <p>If one long step takes the whole piece across, the time of the crossing is a polynomial in its
 * symbols, and it stays one piece. Otherwise each step gives a <em>slice</em>, with that time as a
 * new symbol. Either way the new equations are then followed back to the start of the step, so that
 * all pieces keep one time.
 */
final class Crossing {
  /**
   * All crossings of a surface.
   *
   * @param expiry a time at which none of the old piece is left
   */
  record Whole(List<SetPiece> pieces, Term expiry) {}

  private final Layout layout;
  private final Instants instants;
  private final Sweep sweep;
  private final int surface;
  private final WatchedSurface watch;
  private final Polynomials algebra;
  private final Window window;

  Crossing(Layout layout, Instants instants, Sweep sweep, int surface) {
    this.layout = layout;
    this.instants = instants;
    this.sweep = sweep;
    this.surface = surface;
    watch = sweep.location().watches().get(surface);
    algebra = sweep.around().algebra();
    window = sweep.around().window();
  }

  private Term derivative(int order) {
    Derivation along = Derivation.along(sweep.location().phase().rates());
    Term derivative = watch.surface();
    for (int k = 0; k < order; k++) {
      derivative = along.apply(derivative);
    }
    return derivative;
  }

  /**
   * Tells whether the derivative by which the surface was left keeps its sign through the step. It
   * does so, too, if the next derivative has that sign.
   */
  boolean isStillLeaving() {
    return watch.contact() > 0
        && Stream.of(watch.contact(), watch.contact() + 1)
            .map(this::derivative)
            .anyMatch(each -> !each.dependsOn(layout.unknown()) && has(sweep.born(), each));
  }

  private boolean has(Region region, Term term) {
    try {
      return sweep.isPlainly(term, watch.side())
          || region.has(term, watch.side(), ReachTuning.BISECTIONS_OF_A_TEST);
    } catch (UnboundedException e) {
      return false;
    }
  }

  /** Tells whether some solution may meet the surface in the step. */
  boolean isPossible() {
    if (sweep.isPlainly(watch.surface(), watch.side()) || has(sweep.born(), watch.surface())) {
      return false;
    }
    if (layout.isErratic(watch.surface())) {
      throw new ProofFailure(
          Reason.UNSUITABLE_METHOD,
          "a disturbance alone may switch this at any time",
          watch.origin());
    }
    // A solution that comes to the surface does not move away from it there.
    Term rate = derivative(1);
    Region on = sweep.alive().where(watch.surface(), -watch.side());
    return !rate.isMultipleOf(watch.surface().primitive())
        && !has(on, rate)
        && !on.isEmpty(ReachTuning.BISECTIONS_OF_A_TEST);
  }

  /** Tells the same with more effort, which pays before a piece is sliced. */
  boolean isLikely() {
    return !meeting().isEmpty(ReachTuning.BISECTIONS_OF_A_DOUBT);
  }

  private Region meeting() {
    Region on = sweep.alive().where(watch.surface(), -watch.side());
    return layout.isErratic(derivative(1)) ? on : on.where(derivative(1), -watch.side());
  }

  /** Returns the symbol that most delays the crossing, or -1 if halving none would help. */
  int widestSymbol() {
    int widest = widestSymbol(sweep.born().model(watch.surface()));
    if (widest >= 0 || sweep.isPlainly(derivative(1), -watch.side())) {
      return widest;
    }
    // Near a turning point the rate says more.
    return widestSymbol(sweep.born().model(derivative(1)));
  }

  private int widestSymbol(TaylorModel height) {
    double[] slopes = Polynomials.slopes(height);
    double pace = Math.abs(slopes[sweep.place()]);
    int widest = 0;
    for (int k = 0; k < sweep.piece().symbols(); k++) {
      widest = Math.abs(slopes[k]) > Math.abs(slopes[widest]) ? k : widest;
    }
    double width = height.spread() - pace;
    return Math.abs(slopes[widest]) > 0.3 * width && width > pace / 2 ? widest : -1;
  }

  /** Takes the whole piece across, if a step that is long enough can be proven accurately. */
  Optional<Whole> whole() {
    try {
      // A track that has ended is known in full.
      double longest = layout.longestStep(lag -> sweep.piece().regime().past().next(lag).isEmpty());
      Sweep ahead = sweep;
      for (int tries = 0; tries < ReachTuning.MOST_INFLATIONS; tries++) {
        List<TaylorModel> height =
            algebra.byPowers(ahead.born().model(watch.surface(), watch.side()), ahead.place());
        Constraints constraints = sweep.piece().regime().constraints();
        double left =
            constraints
                .range(algebra.evaluate(height, TaylorModel.of(1)), algebra)
                .map(Interval::upper)
                .orElse(-1.0);
        Interval slope = slope(height, 1, ahead.place());
        if (slope.upper() >= 0) {
          return Optional.empty();
        }
        // A point that is born after the window has not crossed in it.
        TaylorModel birth = sweep.piece().regime().birth();
        double late =
            birth == null
                ? -1
                : Up.add(birth.bound().upper(), -ahead.around().window().end().lower());
        if (left < 0 && late < 0 && tries > 0) {
          return isAccurate(ahead.flow()) ? across(ahead, height) : Optional.empty();
        }
        double old = ahead.around().window().length().upper();
        double more = Math.max(Math.max(late, 0), old / 2 * left / -slope.midpoint());
        double length = Math.min(1.0625 * old + 1.125 * more, longest);
        if (length <= old || length > ReachTuning.LONGEST_LOOK * window.length().upper()) {
          return Optional.empty();
        }
        ahead =
            new Sweep(
                layout,
                sweep.piece(),
                window.withLength(length),
                List.of(Approximation.ZERO),
                algebra);
      }
      return Optional.empty();
    } catch (UnboundedException | ProofFailure e) {
      return Optional.empty();
    }
  }

  /** Encloses the derivative of a polynomial in the place, for places up to a size. */
  private Interval slope(List<TaylorModel> height, double size, int place) {
    List<TaylorModel> exact = height.stream().map(TaylorModel::withoutError).toList();
    return algebra.range(
        algebra.evaluate(algebra.derivative(exact), TaylorModel.affine(0, size, place)));
  }

  private boolean isAccurate(Flow flow) {
    FlowStep step = flow.step();
    for (int i = 0; i < layout.system().states(); i++) {
      Interval all = step.box().get(i);
      double allowed =
          ReachTuning.SHARE_LOST_IN_CROSSING * sweep.piece().box().get(i).radius()
              + ReachTuning.NARROWEST * all.magnitude()
              + 1e-4 * all.radius()
              + step.distance(i)
              - step.numerical(i)
              + 8 * sweep.flow().step().numerical(i);
      // Disturbances count for all of a long step, although most points need only a part of it.
      double noise = step.distance(i) - step.numerical(i);
      double tolerable =
          3 * sweep.flow().step().distance(i)
              + ReachTuning.SHARE_OF_NOISE_IN_CROSSING * sweep.piece().box().get(i).radius()
              + ReachTuning.NARROWEST * all.magnitude();
      if (step.numerical(i) > allowed || noise > tolerable) {
        return false;
      }
    }
    return true;
  }

  /**
   * Finds the place of each crossing by Newton's method. At a crossing the polynomial is zero but
   * for its error, so the mean value theorem bounds how far that is from the guess.
   */
  private Optional<Whole> across(Sweep ahead, List<TaylorModel> height) {
    int place = ahead.place();
    List<TaylorModel> derivative = algebra.derivative(height);
    TaylorModel guess = TaylorModel.ZERO;
    for (int iteration = 0; iteration < ReachTuning.NEWTON_STEPS; iteration++) {
      TaylorModel pace =
          algebra.shorten(algebra.evaluate(derivative, algebra.shorten(guess))).withoutError();
      TaylorModel miss = algebra.evaluate(height, guess).withoutError();
      TaylorModel inverse =
          algebra.shorten(algebra.rough().apply(Elementary.RECIPROCAL, pace)).withoutError();
      guess = algebra.plus(guess, algebra.arithmetic().multiply(miss, inverse), -1).withoutError();
    }
    Interval slope = slope(height, Math.max(algebra.range(guess).magnitude(), 1), place);
    double least = slope.abs().lower();
    double miss = algebra.evaluate(height, guess).bound().magnitude();
    double avoidable = miss - 2 * height.stream().mapToDouble(TaylorModel::error).sum();
    if (least == 0
        || avoidable / least > ReachTuning.SHARE_LOST_IN_CROSSING * guess.spread() + 1e-7) {
      return Optional.empty();
    }
    TaylorModel root = guess.with(guess.constant(), Up.divide(miss, least)).withErrorAs(place);
    Region all = ahead.born();
    for (int other = 0; other < sweep.location().watches().size(); other++) {
      WatchedSurface each = sweep.location().watches().get(other);
      if (other != surface && !ahead.isPlainly(each.surface(), each.side())) {
        all = all.where(each.surface(), each.side());
      }
    }
    Region on = inWindow(all.map(model -> algebra.substitute(model, place, root)), root);
    List<SetPiece> pieces = new ArrayList<>();
    boolean anyIdle = pass(ahead, on, pastUntil(ahead, on), true, pieces);
    Arrival anywhere = term -> on.model(term).bound().toBall();
    Term time =
        instants
            .arrive(
                sweep.location(), sweep.piece().regime().past(), List.of(watch.surface()), anywhere)
            .value(SmoothPhase.TIME);
    Term end = Term.of(Rational.of(new BigDecimal(ahead.around().window().end().upper())));
    return Optional.of(new Whole(pieces, time.isClosed() && !anyIdle ? time : end));
  }

  /** Returns the pieces of the solutions that meet the surface within the step. */
  List<SetPiece> slice() {
    Region on = meeting();

    Past past = pastUntil(sweep, on);
    TaylorModel height = on.model(watch.surface());
    double[] normal = Polynomials.slopes(height);
    double linear = Arrays.stream(normal).map(Math::abs).sum();
    if (height.spread() + height.error() < 1.5 * linear) {
      // On the surface any multiple of its function is zero. This one flattens the set onto it.
      double norm = Generators.dot(normal, normal);
      Constraints constraints = on.constraints();
      UnaryOperator<TaylorModel> flatten =
          model ->
              algebra.plus(
                  model, height, -Generators.dot(Polynomials.slopes(model), normal) / norm);
      on = on.map(flatten).within(constraints);
      past = past.map(flatten);
      on = inWindow(on, window.placeAt(on.variable(SmoothPhase.TIME), algebra));
    }
    List<SetPiece> pieces = new ArrayList<>();
    var unused = pass(sweep, on, past, false, pieces);
    return pieces;
  }

  private static Region inWindow(Region region, TaylorModel place) {
    return region.within(
        region.constraints().and(place.plus(Interval.ONE)).and(place.negate().plus(Interval.ONE)));
  }

  /** Bounds the time of the last crossing in a region. */
  private static double last(Sweep through, Region on) {
    Window all = through.around().window();
    return Math.min(
        on.range(Term.variable(SmoothPhase.TIME)).orElse(all.start()).upper(), all.end().upper());
  }

  private Past pastUntil(Sweep through, Region on) {
    return sweep.piece().regime().past().plus(through.record(last(through, on)));
  }

  /** Adds the pieces that leave an instant, and tells whether some solutions just go on. */
  private boolean pass(Sweep through, Region on, Past past, boolean whole, List<SetPiece> pieces) {
    if (on.isEmpty(0)) {
      return false;
    }
    double last = last(through, on);
    boolean rough = !whole || sweep.piece().regime().rough();
    boolean anyIdle = false;
    for (Instants.Outcome outcome : instants.onSurface(sweep.location(), surface, on, past)) {
      anyIdle |= outcome.idle();
      if (!outcome.idle()) {
        Region region = outcome.region();
        Regime regime =
            Regime.of(
                outcome.location(),
                region.constraints(),
                outcome.past(),
                region.variable(SmoothPhase.TIME),
                rough);
        SetPiece.of(outcome.coordinates(), through.place() + 1, regime, algebra)
            .contracted(algebra)
            .ifPresent(piece -> pieces.add(rewind(piece, last, whole)));
      }
    }
    return anyIdle;
  }

  /** Follows a piece from each point's birth back to the start of the step. */
  private SetPiece rewind(SetPiece piece, double last, boolean exacting) {
    Regime regime = piece.regime();
    TaylorModel birth = Objects.requireNonNull(regime.birth());
    double wait = Up.add(Math.min(birth.bound().upper(), last), -window.start().lower());
    Window back = window.withLength(Math.max(wait, 0x1p-10 * window.length().upper()));
    Surroundings around = new Surroundings(layout, regime.past(), back, algebra);
    TaylorModel place = back.placeAt(birth, algebra);
    Flow flow = layout.dynamics(regime.location().phase()).flowBack(piece, around, place);
    if (exacting && !isAccurate(flow)) {
      throw new UnboundedException("the new equations cannot be followed so far back");
    }
    List<TaylorModel> start = flow.after(algebra.times(place.plus(Interval.ONE), Interval.of(0.5)));
    // The steps to come must allow what has been read on the way back.
    Past past = regime.past();
    for (int r = 0; r < layout.readings().size(); r++) {
      Lags.Reading reading = layout.readings().get(r);
      Segment used = around.reading(r);
      Segment exact = new Segment(used.window(), used.times(), used.coefficients(), 0, null);
      past = past.plus(past.current().get(reading.lag()), Map.of(reading.variable(), exact));
    }
    Constraints constraints = regime.constraints().latest(ReachTuning.MOST_CONSTRAINTS);
    return SetPiece.of(
        start, flow.symbols(), regime.with(regime.location(), constraints, past, birth), algebra);
  }
}

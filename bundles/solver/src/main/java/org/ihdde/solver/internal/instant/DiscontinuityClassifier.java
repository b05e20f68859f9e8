package org.ihdde.solver.internal.instant;

import static org.ihdde.solver.internal.past.BreakingPoint.SMOOTH;

import java.util.BitSet;
import java.util.List;
import org.ihdde.solver.Discontinuity;
import org.ihdde.solver.Discontinuity.Kind;
import org.ihdde.solver.internal.branch.Arrivals;
import org.ihdde.solver.internal.branch.BranchSelector;
import org.ihdde.solver.internal.event.Actions;
import org.ihdde.solver.internal.event.EventIteration;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.SupplyStructure;
import org.ihdde.solver.internal.past.BreakingPoint;
import org.ihdde.solver.internal.past.Cursor;
import org.ihdde.solver.internal.past.HeldSurfaces;
import org.ihdde.solver.internal.past.Past;
import org.ihdde.solver.internal.past.Piece;
import org.ihdde.solver.internal.surface.EventThresholds;
import org.ihdde.solver.internal.surface.RoundingErrors;
import org.ihdde.solver.internal.surface.SwitchingSurfaces;
import org.ihdde.solver.spi.Declaration;
import org.ihdde.solver.spi.Event;
import org.ihdde.solver.spi.Supply;
import org.ihdde.solver.spi.Switch;
import org.jspecify.annotations.Nullable;

/** Compares the two sides of an instant, to tell the order and the cause of its discontinuity. */
public final class DiscontinuityClassifier {
  private static final BitSet NONE = new BitSet();

  private final SwitchingSurfaces surfaces;
  private final RoundingErrors rounding;
  private final BranchSelector selector;
  private final Arrivals arrivals;
  private final EventIteration events;
  private final Actions actions;
  private final DiscontinuityLog log;
  private final OneSidedLimits limits;
  private final List<Supply.Algebraic> algebraics;
  private final @Nullable AlgebraicKinks kinks;
  private final Dynamics dynamics;
  private final Frame frame;
  private final Past past;
  private final boolean structural;
  private final boolean neutral;
  private final double[] leftVariables;
  private final double[] leftSlope;
  private final double[] leftBranches;
  private final long[] leftLower;
  private final long[] leftUpper;

  private final BitSet allColumns = new BitSet();

  /** Whether a sample of an input or its echo has made something jump, and whether more has. */
  private boolean sampleJumped;

  private boolean moreJumped;
  private boolean slopeJumped;
  private int stateOrder;
  private int generation;

  /** The lowest derivative above 0 in which an algebraic variable may jump. */
  private int algebraicOrder;

  /** The first of the weightiest causes: a root before a propagation, then the lowest order. */
  private Kind kind = Kind.ROOT;

  private int order;
  private String cause = "";
  private double parent;

  public DiscontinuityClassifier(
      Dynamics dynamics,
      SwitchingSurfaces surfaces,
      RoundingErrors rounding,
      BranchSelector selector,
      EventIteration events,
      Actions actions,
      OneSidedLimits limits,
      DiscontinuityLog log) {
    this.limits = limits;
    this.actions = actions;
    this.surfaces = surfaces;
    this.rounding = rounding;
    this.selector = selector;
    this.events = events;
    this.log = log;
    arrivals = selector.arrivals();
    this.dynamics = dynamics;
    frame = dynamics.frame;
    past = dynamics.past;
    structural = past.tracking.structural();
    Supply supply = frame.equations.supply();
    algebraics = supply == null ? List.of() : supply.algebraics();
    kinks =
        dynamics.algebraics != null && frame.structure.remembersAlgebraic()
            ? new AlgebraicKinks(dynamics, dynamics.algebraics)
            : null;
    leftVariables = new double[frame.layout.variables()];
    leftSlope = new double[frame.layout.states()];
    leftBranches = new double[frame.layout.switches()];
    leftLower = new long[past.cursors.length];
    leftUpper = new long[past.cursors.length];
    neutral = past.neutral();
    allColumns.set(0, frame.structure.remembered().length);
  }

  /** Keeps the limits from the left. */
  void arrive() {
    if (kinks != null) {
      kinks.arrive();
    }
    System.arraycopy(frame.values, 0, leftVariables, 0, leftVariables.length);
    System.arraycopy(past.step.slope, 0, leftSlope, 0, leftSlope.length);
    System.arraycopy(frame.values, frame.layout.branch(0), leftBranches, 0, leftBranches.length);

    for (Cursor cursor : past.cursors) {
      leftLower[cursor.index] = cursor.piece.lowerPoint();
      leftUpper[cursor.index] = cursor.piece.upperPoint();
    }
  }

  /** Returns whether a variable differs by more than rounding from its limit from the left. */
  boolean jumped(int variable) {
    return Math.abs(frame.values[variable] - leftVariables[variable]) > rounding.of(variable);
  }

  /** Describes the start, where the history takes the place of the limits from the left. */
  BreakingPoint start() {
    order = 1;
    BitSet jumped = new BitSet();
    BitSet kinked = new BitSet();
    for (int variable = 0; variable < leftVariables.length; variable++) {
      Declaration declaration = frame.equations.declarations().get(variable);
      double before = past.inputPast.beforeStart(variable);
      int k = frame.structure.supplied.algebraic(variable);
      double value = k < 0 ? frame.values[variable] : limits.right(algebraics.get(k).output());
      boolean differs = !(Math.abs(value - before) <= Frame.ROUNDING * Math.abs(before));
      order = differs ? 0 : order;
      int column = frame.structure.column(variable);
      if (column >= 0) {
        jumped.set(column, differs || structural || declaration.switchedHistory());
        kinked.set(column, variable >= frame.layout.states());
      }
    }
    stateOrder = order;
    log.add(new Discontinuity(frame.start, order, Kind.INITIAL, "start", Double.NaN));
    return new BreakingPoint(frame.start, 0, 1, 0, jumped, kinked);
  }

  /** Describes an instant after the start; {@code crossed} if a zero crossing ended the step. */
  BreakingPoint describe(double t, boolean outputJumped, boolean crossed) {
    slopeJumped = slopeJumped(t);
    stateOrder = SMOOTH;
    algebraicOrder = SMOOTH;
    generation = Integer.MAX_VALUE;
    order = SMOOTH;
    cause = "";
    sampleJumped = false;
    moreJumped = false;
    Event event = events.first();
    if (event != null) {
      consider(Kind.ROOT, 0, event.origin().text(), Double.NaN);
    }
    BitSet jumped = NONE;
    BitSet kinked = NONE;
    BitSet sampled = NONE;
    boolean valueJumped = false;
    for (int variable = 0; variable < leftVariables.length; variable++) {
      boolean input = variable >= frame.layout.input(0);
      if (input ? past.inputs.changed(variable) : actions.assigned(variable)) {
        boolean jumps = jumped(variable);
        valueJumped |= jumps;
        noteVariable(variable, input, jumps);
        int column = frame.structure.column(variable);
        boolean sample = input && past.inputs.sampled(variable);
        sampleJumped |= jumps && sample;
        moreJumped |= jumps && !sample;
        sampled = column >= 0 && sample ? with(sampled, column) : sampled;
        if (column >= 0 && (jumps || (structural && !input))) {
          jumped = with(jumped, column);
        } else if (column >= 0 && input) {
          kinked = with(kinked, column);
        }
      }
    }
    noteSwitches(outputJumped, crossed);
    noteDelays();
    for (Supply.Algebraic algebraic : algebraics) {
      int column = frame.structure.column(algebraic.variable());
      valueJumped |= limits.outputJumped(algebraic.output());
      jumped =
          column >= 0 && limits.outputJumped(algebraic.output()) ? with(jumped, column) : jumped;
    }
    int lowestAbove =
        Math.max(1, kinks != null ? Math.min(stateOrder, algebraicOrder) : stateOrder);
    if (!cause.isEmpty()) {
      int lowest = stateOrder < SMOOTH ? stateOrder : order;
      log.add(new Discontinuity(t, valueJumped ? 0 : lowest, kind, cause, parent));
    }
    return new BreakingPoint(
        t,
        past.history.end(),
        lowestAbove,
        generation,
        jumped,
        kinked,
        quiet() ? allColumns : sampled,
        HeldSurfaces.NONE);
  }

  /** Returns whether all that jumped at the instant did so for a new sample of an input. */
  boolean quiet() {
    return sampleJumped && !moreJumped;
  }

  /** Returns the lowest derivative of the states that may have jumped. */
  int stateOrder() {
    return stateOrder;
  }

  @SuppressWarnings("ReferenceEquality") // The shared empty set must stay empty.
  private static BitSet with(BitSet set, int column) {
    BitSet own = set == NONE ? new BitSet() : set;
    own.set(column);
    return own;
  }

  private boolean slopeJumped(double t) {
    double[] slope = past.step.slope;
    for (int i = 0; i < slope.length; i++) {
      double noise = EventThresholds.SLOPE_JUMP * rounding.of(i) / frame.span(t);
      if (neutral) {
        // Derivatives read from the past carry the solver's error, which must not pass for a jump.
        noise += 10 * frame.settings.relativeTolerance() * Math.abs(slope[i]);
      }
      if (Math.abs(slope[i] - leftSlope[i]) > noise + Frame.ROUNDING * Math.abs(slope[i])) {
        return true;
      }
    }
    return false;
  }

  private void noteVariable(int variable, boolean input, boolean jumps) {
    if (jumps || input || structural) {
      generation = 0;
      if (variable < frame.layout.states()) {
        stateOrder = Math.min(stateOrder, jumps ? 0 : 1);
      } else if (frame.structure.drives(variable)) {
        affectStates(jumps || !input ? 1 : 2, 0);
        algebraicOrder = 1;
      }
    }
    if (input) {
      String name = frame.structure.variables().get(variable).name();
      consider(Kind.ROOT, jumps ? 0 : 1, name, Double.NaN);
    }
  }

  private void noteSwitches(boolean outputJumped, boolean crossed) {
    for (int k = 0; k < leftBranches.length; k++) {

      boolean slides = dynamics.sliding.surfaceOf(k) != null;
      boolean changed = surfaces.branch(k) != leftBranches[k] || slides != arrivals.slid(k);
      if (!changed || !selector.contact(k).live() || !arrivals.live(k)) {
        continue;
      }
      Switch definition = surfaces.definition(k);
      moreJumped |= !definition.kink() || slides != arrivals.slid(k);
      int own = definition.kink() || !outputJumped ? 1 : 0;
      if (frame.structure.drives(frame.layout.branch(k))) {
        own = affectStates(definition.kink() ? 2 : 1, 0);
        algebraicOrder = 1;
      }
      if (!arrivals.onLevel(k) && !crossed) {
        // Something else at this instant has thrown it over, and is the cause.
        continue;
      }
      if (definition.inHistory()) {
        double time = past.cursors[definition.delay()].argument();
        log.addHistory(time, definition.kink() ? 1 : 0, definition.origin().text());
        consider(
            Kind.PROPAGATED, own, past.cursors[definition.delay()].delay.origin().text(), time);
      } else {
        consider(Kind.ROOT, own, definition.origin().text(), Double.NaN);
      }
    }
  }

  private void noteDelays() {
    for (int d = 0, k = leftBranches.length; d < past.cursors.length; d++) {
      Cursor cursor = past.cursors[d];
      boolean passing = true;
      if (!cursor.constant) {
        passing = selector.contact(k).live() && arrivals.onLevel(k);
        k++;
      }
      // Points that share a time are passed together.
      long now = cursor.piece.lowerPoint();
      long from = now > leftLower[d] ? leftUpper[d] : cursor.piece.upperPoint();
      long to = Math.max(now, leftLower[d]);
      if (now != leftLower[d] && from != Piece.NONE && passing) {
        for (long point = Math.max(from, past.points.first()); point <= to; point++) {
          notePassage(cursor, past.points.get(point));
        }
      } else if (now != leftLower[d] && frame.structure.delayDrives(d)) {
        affectStates(1, 0);
        algebraicOrder = 1;
      }
    }
  }

  private void notePassage(Cursor cursor, BreakingPoint point) {
    int own = cursor.piece.readingOrder(point);
    if (own == 0) {
      boolean quiet = cursor.piece.jumpsQuietly(point);
      sampleJumped |= quiet;
      moreJumped |= !quiet;
    }
    if (own < SMOOTH - 1) {
      SupplyStructure supplied = frame.structure.supplied;
      if (supplied.isMarker(cursor.index)) {
        // What passes a limit of an integral is integrated once on its way.
        own++;
        algebraicOrder = Math.min(algebraicOrder, own);
      } else if (kinks != null
          && supplied.feedsAlgebraic(cursor.index)
          && (own == 0 || structural || kinks.follows(cursor))) {
        // Nothing smooths a kink here, so it is followed for as long as it shows.
        boolean shows = own == 0 || (own == 1 && (structural || kinks.any()));
        algebraicOrder = Math.min(algebraicOrder, own);
        generation =
            Math.min(generation, point.generation() + (shows && past.tracking.fewDelays() ? 0 : 1));
      }
      if (frame.structure.delayDrives(cursor.index)) {
        own = affectStates(own + 1, point.generation() + 1);
      }
      consider(Kind.PROPAGATED, own, cursor.delay.origin().text(), point.time());
    }
  }

  /** Notes that a derivative of the states may jump, and returns the lowest one that can have. */
  private int affectStates(int lowest, int ownGeneration) {
    int actual = lowest == 1 && !slopeJumped && !structural ? 2 : lowest;
    if (actual < stateOrder || (actual == stateOrder && ownGeneration < generation)) {
      generation = Math.min(generation, ownGeneration);
    }
    stateOrder = Math.min(stateOrder, actual);
    return actual;
  }

  private void consider(Kind ownKind, int ownOrder, String ownCause, double ownParent) {
    if (cause.isEmpty() || (ownKind == kind ? ownOrder < order : ownKind == Kind.ROOT)) {
      kind = ownKind;
      order = ownOrder;
      cause = ownCause;
      parent = ownParent;
    }
  }
}

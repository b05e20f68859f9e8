package org.ihdde.solver.internal.branch;

import static org.ihdde.solver.internal.branch.BranchSelector.NO_JUMPS;

import java.util.Arrays;
import org.ihdde.solver.SolverException;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.field.Sliding;
import org.ihdde.solver.internal.field.SlidingSurface;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.past.Step;
import org.ihdde.solver.internal.surface.EventThresholds;
import org.ihdde.solver.internal.surface.SwitchingSurfaces;
import org.ihdde.solver.internal.surface.SwitchingValues;
import org.jspecify.annotations.Nullable;

/**
 * Decides where each function that is on a level goes from there, by its rates below (b), on (o)
 * and above (a) the level:
 *
 * <ol>
 *   <li>With b &gt; 0 &gt; a it slides, and with b &lt; 0 &lt; a it has no unique way on.
 *   <li>Otherwise with o = 0 it rests, on the branch for the surface itself.
 *   <li>Otherwise it leaves to the side that leads away.
 *   <li>If none does, it is capped: it stays, with the branch of the side where it stands still.
 * </ol>
 *
 * <p>Functions that affect each other are decided one at a time, and again where a later decision
 * has made an earlier one wrong. For friction contacts that is the principal pivoting method.
 */
public final class FilippovClassifier {
  /** The count of a side that is not to be chosen again. */
  private static final int FINAL = 1 << 30;

  private final Frame frame;
  private final Step step;
  private final Sliding sliding;
  private final SwitchingSurfaces surfaces;
  private final SwitchingValues switching;
  private final BranchSelector selector;
  private final TwinSwitches twins;
  private final SideTrials trials;
  private final Arrivals arrivals;
  private final int[] doubtful;

  /** How often each side has been chosen since the last event, and whether it led anywhere. */
  private final int[] classifications;

  private final boolean[] moving;
  private boolean @Nullable [] ownBranches;
  private boolean disturbed;
  private @Nullable SolverException failure;
  private int failed;

  public FilippovClassifier(
      Dynamics dynamics,
      SwitchingSurfaces surfaces,
      SwitchingValues switching,
      BranchSelector selector,
      TwinSwitches twins) {
    this.surfaces = surfaces;
    this.switching = switching;
    this.selector = selector;
    this.twins = twins;
    frame = dynamics.frame;
    step = dynamics.past.step;
    sliding = dynamics.sliding;
    trials = new SideTrials(dynamics, surfaces, switching, selector, twins);
    arrivals = selector.arrivals();
    doubtful = new int[surfaces.count];
    classifications = new int[surfaces.count];
    moving = new boolean[surfaces.count];
  }

  /**
   * Makes all branches and pieces agree with the frame, and brings the step's slope up to date.
   *
   * @param jumped which variables have just jumped; empty if none has
   * @param disturbed whether anything has jumped since the instant began
   */
  public void settle(boolean[] jumped, boolean disturbed) {
    this.disturbed = disturbed;
    selector.place(jumped);
    if (selector.awaitedSteersOthers()) {
      // The others take the sides that they will keep, which depend on where the landed ones go.
      selector.withLandedFreed(this::classifyAll);
      return;
    }
    classifyAll();
    if (failure != null) {
      // The trial may have seen another function before that had its side.
      selector.contact(failed).reopen();
      classifyAll();
    }
    if (failure == null && !sliding.present().isEmpty()) {
      checkSliding();
    }
  }

  /** Places the functions that an action wakes, and chooses no sides for them. */
  public void placeForAction(boolean[] jumped) {
    selector.place(jumped);
    if (twins.tie()) {
      selector.place(jumped);
    }
  }

  /** Returns why there is no unique way on, which an event at this instant may still mend. */
  public @Nullable SolverException failure() {
    return failure;
  }

  private void classifyAll() {
    failure = null;
    Arrays.fill(classifications, 0);
    Arrays.fill(moving, false);
    // Only rounds that classify are limited by their counts. The others could cycle with them.
    int spare = 2 * surfaces.count + 8;
    while ((spare > 0 && (trials.decideTimed() || twins.tie()) && spare-- > 0)
        || classifyDoubtful()) {
      selector.place(NO_JUMPS);
    }
  }

  private void checkSliding() {
    failure = sliding.field().ambiguity(step.start);
    for (SlidingSurface surface : sliding.present()) {
      if (failure == null && pushesAway(surface)) {
        fail(
            Reason.NOT_UNIQUE,
            "the solution is on several surfaces, and no choice of their sides agrees with the equations",
            surface.leader());
      }
    }
  }

  /** Returns whether a side leads away from a sliding surface by more than rounding. */
  private static boolean pushesAway(SlidingSurface surface) {
    double margin = EventThresholds.LEAST_PUSH_BACK * Math.abs(surface.push(-1) - surface.push(1));
    return surface.push(-1) < -margin || surface.push(1) > margin;
  }

  private boolean classifyDoubtful() {
    int touching = 0;
    for (int k = 0; k < surfaces.switches; k++) {
      Contact contact = selector.contact(k);
      touching +=
          contact.live() && contact.touching() && surfaces.feedsBack(k) && !surfaces.timed(k)
              ? 1
              : 0;
    }
    int count = 0;
    boolean changed = false;
    for (int k = 0; k < surfaces.count; k++) {
      if (!inDoubt(k, touching > 1)) {
        continue;
      }
      if (sliding.ledBy(k) != null) {
        classifyAlone(k);
        return true;
      } else if (surfaces.feedsBack(k)) {
        doubtful[count++] = k;
      } else {
        trials.assume(k);
        changed |= decide(k);
      }
    }
    if (count == 0 || changed) {
      return changed;
    }
    // Many are tried at once; only those on which that leaves a doubt are tried alone.
    int contested = count == 1 ? doubtful[0] : -1;
    if (count > 1) {
      trials.tryTogether(doubtful, count);
      for (int i = count - 1; i >= 0; i--) {
        int k = doubtful[i];
        if (trials.way(k, -1) == trials.way(k, 0) && trials.way(k, 0) == trials.way(k, 1)) {
          decide(k);
        } else {
          contested = k;
        }
      }
    }
    if (contested >= 0) {
      classifyAlone(contested);
    }
    return true;
  }

  private void classifyAlone(int k) {
    trials.tryAlone(k);
    decide(k);
    trials.leadTwins(k);
    for (int i = 0; i < trials.twinCount(); i++) {
      classifications[trials.twin(i)] =
          Math.max(classifications[trials.twin(i)], classifications[k]);
      moving[trials.twin(i)] = moving[k];
    }
  }

  /** With {@code several} on their levels, two may spell a branch for the surface between them. */
  private boolean inDoubt(int k, boolean several) {
    Contact contact = selector.contact(k);
    if (!contact.live()
        || !contact.touching()
        || contact.state() == Contact.State.AWAITING_EVENTS
        || surfaces.pinned(k)
        || classifications[k] >= EventThresholds.MOST_CLASSIFICATIONS + sliding.present().size()) {
      return false;
    }
    boolean first = classifications[k] == 0;
    // What a step has shown at this time stands, unless something has jumped since.
    boolean reconsider = first && (disturbed || !contact.provenAt(step.start));
    SlidingSurface led = sliding.ledBy(k);
    if (led != null) {
      return !(led.push(-1) > 0 && led.push(1) < 0) && (reconsider || pushesAway(led));
    }
    double direction = Math.signum(trials.clearRate(k));
    if (contact.state() == Contact.State.UNDECIDED
        || (contact.side() == 0 ? Math.abs(direction) > 0 : direction == -contact.side())
        || (reconsider && surfaces.cap(k) != 0)
        || (first && pushedToStandstill(k, switching.rate(k)))) {
      return true;
    }
    if (first
        && contact.crossedTo() != 0
        && !surfaces.delayed(k)
        && surfaces.feedsBack(k)
        && (several || hasOwnBranch(k))) {
      return true;
    }
    // One that stands still may have come to rest, unless a step has just shown otherwise.
    return contact.side() != 0
        && (switching.rate(k) == 0 || trials.halted(k))
        && (first || moving[k])
        && !contact.provenAt(step.start);
  }

  private boolean hasOwnBranch(int k) {
    ownBranches = ownBranches == null ? OwnBranches.of(frame) : ownBranches;
    return ownBranches[k];
  }

  /** Acts on the rates of one function, and returns whether anything has changed. */
  private boolean decide(int k) {
    Contact contact = selector.contact(k);
    classifications[k]++;
    contact.decided();
    moving[k] = false;
    if (!contact.touching()) {
      return false;
    }
    int before = contact.side();
    boolean proven = contact.provenAt(step.start) && before != 0;
    if (proven ? !released(k) && pushedBack(k) : trials.way(k, -1) > 0 && trials.way(k, 1) < 0) {
      slide(k);
      return true;
    }
    if (trials.way(k, -1) < 0 && trials.way(k, 1) > 0 && !(proven && arrivals.slid(k))) {
      if (before == 0) {
        fail(Reason.NOT_UNIQUE, "the solution is on a surface that both sides lead away from", k);
      }
      return false;
    }
    if (before == 0 && trials.rate(k, 0) == 0 && capAsShown(k)) {
      return true;
    }
    int side = sideByRates(k);
    if (!(side == 0 && arrivals.slid(k) && trials.rate(k, 0) == 0)
        && stepKnowsBetter(k, side, proven)) {
      classifications[k] = FINAL;
      return before == contact.crossedTo() && capAsShown(k);
    }
    boolean capped =
        side != 0 && trials.rate(k, side) == 0 && trials.way(k, 0) == side && !surfaces.isDelay(k);
    moving[k] = trials.way(k, side) != 0;
    selector.hold(k, capped ? 0 : side);
    if (side == 0 || capped) {
      selector.project(k);
    }
    if (capped) {
      surfaces.cap(k, contact.level(), side);
    } else if (side == 0 && !surfaces.isDelay(k)) {
      surfaces.setDrift(k, trials.drift(k));
    }
    return side != before || capped;
  }

  /**
   * Returns whether the step has seen it cross, against which a rate near zero is weak evidence.
   */
  private boolean stepKnowsBetter(int k, int side, boolean proven) {
    Contact contact = selector.contact(k);
    if (!proven) {
      return side == -contact.crossedTo() && side != 0 && !disturbed;
    }
    return !(disturbed
        && Math.abs(trials.rate(k, contact.side())) > 2 * Math.abs(arrivals.rate(k)));
  }

  /**
   * Returns whether a step has shown it to be pushed to a side where it stands still. That is a
   * cap, until a step shows it to move on that side as well.
   */
  private boolean pushedToStandstill(int k, double rate) {
    Contact contact = selector.contact(k);
    return rate == 0
        && contact.provenAt(step.start)
        && contact.crossedTo() != 0
        && !surfaces.delayed(k)
        && surfaces.feedsBack(k)
        && !arrivals.slid(k)
        && (arrivals.side(k) == 0
            ? arrivals.branch(k) == 0 && !surfaces.definition(k).whole()
            : !hasOwnBranch(k));
  }

  /** Caps a function if that is what a step has shown, and returns whether it did. */
  private boolean capAsShown(int k) {
    Contact contact = selector.contact(k);
    int side = contact.crossedTo();
    boolean arrived = !surfaces.delayed(k) && arrivals.side(k) == -side && trials.way(k, 0) == side;
    boolean capped =
        pushedToStandstill(k, trials.rate(k, side))
            || (side != 0 && arrived && trials.rate(k, side) == 0);
    if (capped) {
      selector.hold(k, 0);
      selector.project(k);
      surfaces.cap(k, contact.level(), side);
    }
    return capped;
  }

  /** Returns whether steps keep ending its sliding. A push back can then only be rounding. */
  private boolean released(int k) {
    return arrivals.slid(k) && surfaces.chattering(k);
  }

  private boolean pushedBack(int k) {
    int side = selector.contact(k).side();
    double back = -side * trials.rate(k, side);
    double forth = side * trials.rate(k, -side);
    return forth >= 0 && back > EventThresholds.LEAST_PUSH_BACK * forth;
  }

  private int sideByRates(int k) {
    if (trials.rate(k, 0) == 0) {
      return 0;
    }
    int below = trials.way(k, -1);
    int above = trials.way(k, 1);
    if (above > 0 || below < 0) {
      return above > 0 ? 1 : -1;
    }
    // Neither side leads away, so it stays on one where it stands still.
    boolean stillAbove = trials.rate(k, 1) == 0;
    boolean stillBelow = trials.rate(k, -1) == 0;
    if (stillAbove && stillBelow) {
      return trials.way(k, 0);
    }
    return stillAbove ? 1 : stillBelow ? -1 : selector.contact(k).side();
  }

  private void slide(int k) {
    if (surfaces.delayed(k)) {
      fail(
          Reason.TRAPPED_ARGUMENT,
          "a delayed argument is pushed onto a jump in the past from both sides, so the solution has"
              + " no continuation",
          k);
    } else {
      selector.hold(k, 0);
      selector.project(k);
      sliding.enter(k, selector.contact(k).level());
    }
  }

  private void fail(Reason reason, String explanation, int k) {
    classifications[k] = FINAL;
    failed = k;
    failure = new SolverException(reason, step.start, explanation, surfaces.origin(k));
  }
}

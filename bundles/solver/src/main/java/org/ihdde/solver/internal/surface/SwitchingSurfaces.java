package org.ihdde.solver.internal.surface;

import java.util.Arrays;
import org.ihdde.solver.Origin;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.field.Sliding;
import org.ihdde.solver.internal.field.SlidingSurface;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.past.Cursor;
import org.ihdde.solver.internal.past.Past;
import org.ihdde.solver.spi.Switch;

/**
 * Treats switches and varying delays alike. Each has a function that is held between two levels:
 * the ends of its branch, or of its piece of the past. The switches are numbered first.
 */
public final class SwitchingSurfaces {

  public final int switches;
  public final int count;

  private final Frame frame;
  private final Past past;
  private final Sliding sliding;
  private final Switch[] definitions;
  private final int firstBranch;
  private final double[] lastCrossings;
  private final int[] crossings;
  private final int[] caps;
  private final double[] pins;
  private final double[] drifts;

  public SwitchingSurfaces(Dynamics dynamics) {
    frame = dynamics.frame;
    past = dynamics.past;
    sliding = dynamics.sliding;
    switches = frame.layout.switches();
    count = switches + past.varying.length;
    definitions = frame.equations.switches().toArray(new Switch[switches]);
    firstBranch = frame.layout.branch(0);
    lastCrossings = new double[count];
    crossings = new int[count];
    caps = new int[count];
    pins = new double[count];
    Arrays.fill(pins, Double.NaN);
    drifts = new double[count];
  }

  public boolean isDelay(int k) {
    return k >= switches;
  }

  public Cursor cursor(int k) {
    return past.varying[k - switches];
  }

  public Switch definition(int k) {
    return definitions[k];
  }

  public Origin origin(int k) {
    return isDelay(k) ? cursor(k).delay.origin() : definitions[k].origin();
  }

  public double branch(int k) {
    return frame.values[firstBranch + k];
  }

  /** Returns whether the side that is held can change how fast the function moves. */
  public boolean feedsBack(int k) {
    return isDelay(k) || (!definitions[k].kink() && frame.structure.steers(firstBranch + k));
  }

  /** Returns whether it belongs to the past, where nothing can slide. */
  public boolean delayed(int k) {
    return isDelay(k) || definitions[k].delay() >= 0;
  }

  /** Returns whether the times at which a switch changes can be worked out beforehand. */
  public boolean timed(int k) {
    return !isDelay(k) && definitions[k].affineInTime() && !sliding.dependsOnSides(k);
  }

  /** Returns whether a switch is held on its surface, without leading a sliding motion. */
  public boolean resting(int k) {
    return caps[k] != 0
        || pinned(k)
        || (!isDelay(k) && !definitions[k].whole() && branch(k) == 0 && sliding.ledBy(k) == null);
  }

  /** Returns whether a switch takes its branch from another that spells the same surface. */
  public boolean pinned(int k) {
    return !Double.isNaN(pins[k]);
  }

  /** Lets a switch follow another with the branch of a side, until it is given another branch. */
  public void pin(int k, double level, int side) {
    hold(k, level, side);
    pins[k] = level;
  }

  /** Returns the rate that rounding can give a switch whose rest is due to a cancellation, or 0. */
  public double drift(int k) {
    return drifts[k];
  }

  public void setDrift(int k, double rate) {
    drifts[k] = rate;
  }

  /** Ends whatever keeps a switch on its level. If it leads others, they are released too. */
  public void release(int k) {
    SlidingSurface led = sliding.ledBy(k);
    for (int m = 0; led != null && m < led.members().size(); m++) {
      pins[led.members().get(m).index()] = Double.NaN;
    }
    sliding.leave(k);
    pins[k] = Double.NaN;
    caps[k] = 0;
    drifts[k] = 0;
  }

  /** Returns the side whose branch a capped switch holds while it rests on its surface, or 0. */
  public int cap(int k) {
    return caps[k];
  }

  /** Lets a switch rest on a level with the branch of one side. */
  public void cap(int k, double level, int side) {
    hold(k, level, side);
    caps[k] = side;
  }

  private double heldLevel(int k) {
    if (pinned(k)) {
      return pins[k];
    }
    return definitions[k].whole() ? definitions[k].lowerLevel(branch(k) - Math.min(caps[k], 0)) : 0;
  }

  /** Returns the branch that a value of a switching function lies in. */
  public double branchOf(int k, double value) {
    return definitions[k].branchOf(value);
  }

  /** Notes that a step has ended because a function crossed a level. */
  public void noteCrossing(int k) {
    crossings[k] = crossedJustNow(k) ? crossings[k] + 1 : 1;
    lastCrossings[k] = past.step.start;
  }

  /** Returns whether a function keeps changing sides at the start of the step. */
  public boolean chattering(int k) {
    return crossings[k] >= EventThresholds.CHATTERING_CROSSINGS && crossedJustNow(k);
  }

  private boolean crossedJustNow(int k) {
    return past.step.start - lastCrossings[k] <= 4 * frame.resolution(past.step.start);
  }

  public void transfer(Transfer transfer) {
    transfer.numbers(lastCrossings);
    transfer.indices(crossings);
    transfer.indices(caps);
    transfer.numbers(pins);
    transfer.numbers(drifts);
  }

  public double lower(int k) {
    if (caps[k] != 0 || pinned(k)) {
      return heldLevel(k);
    }
    if (isDelay(k)) {
      return cursor(k).piece.lower();
    }
    if (definitions[k].whole()) {
      return definitions[k].lowerLevel(branch(k));
    }
    return branch(k) < 0 ? Double.NEGATIVE_INFINITY : 0;
  }

  public double upper(int k) {
    if (caps[k] != 0 || pinned(k)) {
      return heldLevel(k);
    }
    if (isDelay(k)) {
      return cursor(k).piece.upper();
    }
    if (definitions[k].whole()) {
      return definitions[k].lowerLevel(branch(k) + 1);
    }
    return branch(k) > 0 ? Double.POSITIVE_INFINITY : 0;
  }

  /** Holds the branch or piece that a value lies in, and returns whether that is a change. */
  public boolean place(int k, double value) {
    if (isDelay(k)) {
      return past.hold(cursor(k), value);
    }
    return setBranch(k, branchOf(k, value));
  }

  /** Returns the level that a value lies on, give or take a band, or NaN. It has been placed. */
  public double levelAt(int k, double value, double band) {
    if (isDelay(k) && value >= past.step.start - band) {
      return past.step.start;
    }
    if (value - lower(k) <= band) {
      return lower(k);
    }
    return upper(k) - value <= band ? upper(k) : Double.NaN;
  }

  /**
   * Holds the side below (-1), on (0) or above (1) a level, and returns whether that is a change.
   */
  public boolean hold(int k, double level, int side) {
    if (!isDelay(k)) {
      return setBranch(k, definitions[k].branch(level, side));
    }
    if (side < 0) {
      return past.hold(cursor(k), Math.nextDown(level));
    }
    return level == past.step.start ? past.holdPresent(cursor(k)) : past.hold(cursor(k), level);
  }

  private boolean setBranch(int k, double branch) {
    release(k);
    boolean changed = branch(k) != branch;
    // Adding zero turns -0.0, which would show in the results, into 0.0.
    frame.values[firstBranch + k] = branch + 0.0;
    return changed;
  }
}

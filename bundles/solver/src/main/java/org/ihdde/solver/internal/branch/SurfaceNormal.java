package org.ihdde.solver.internal.branch;

import java.util.Arrays;
import java.util.Objects;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Gradient;
import org.ihdde.solver.internal.frame.RowGradient;
import org.ihdde.solver.internal.past.Cursor;
import org.ihdde.solver.internal.past.HeldSurface;
import org.ihdde.solver.internal.surface.EventThresholds;
import org.ihdde.solver.internal.surface.SwitchingValues;
import org.jspecify.annotations.Nullable;

/**
 * The gradient of one switching function, by which other spellings of its surface are recognized:
 * {@code 2 * x < 0} beside {@code sign(x)}. Such a twin has a parallel gradient, and misses its
 * level in proportion.
 */
final class SurfaceNormal {
  private final Dynamics dynamics;
  private final Frame frame;
  private final SwitchingValues switching;
  private final RowGradient rows = new RowGradient();
  private final double[] normal;
  private final double[] other;
  private final double[] unit;
  private final double[] byPivot;
  private @Nullable Gradient gradient;

  /** The slot by which the function changes most, or -1 if it depends on none of interest. */
  private int pivot;

  private double miss;
  private double band;

  SurfaceNormal(Dynamics dynamics, SwitchingValues switching) {
    this.dynamics = dynamics;
    this.switching = switching;
    frame = dynamics.frame;
    normal = new double[frame.layout.beforeStart(0)];
    other = new double[normal.length];
    unit = new double[normal.length];
    byPivot = new double[frame.layout.switches()];
  }

  /** Takes the surface of a switch in the present, at the frame. Returns whether it has one. */
  boolean take(int k, double level) {
    Gradient at = dynamics.switchingGradient();
    rows.write(at, k, normal);
    miss = at.results[k] - level;
    band = switching.band(k);
    return choosePivot(0, frame.layout.states());
  }

  /** Takes a recorded surface, as a delay reads it. Returns whether it reads any of it. */
  boolean take(HeldSurface held, Cursor cursor) {
    Arrays.fill(normal, 0);
    for (int r = 0; r < cursor.variables.length; r++) {
      if (!cursor.delay.readings().get(r).derivative()) {
        normal[cursor.slot + r] = held.normal()[frame.structure.column(cursor.variables[r])];
      }
    }
    miss = held.miss();
    band = 0;
    return choosePivot(cursor.slot, cursor.slot + cursor.variables.length);
  }

  private boolean choosePivot(int from, int to) {
    pivot = -1;
    for (int slot = from; slot < to; slot++) {
      boolean state = frame.structure.variableOf(slot) < frame.layout.states();
      if (state
          && normal[slot] != 0
          && Double.isFinite(normal[slot])
          && (pivot < 0 || effect(normal, slot) > effect(normal, pivot))) {
        pivot = slot;
      }
    }
    return pivot >= 0;
  }

  /** Returns how far a slot can move a function, whatever their units. */
  private double effect(double[] slopes, int slot) {
    return Math.abs(slopes[slot]) * size(slot);
  }

  private double size(int slot) {
    int variable = frame.structure.variableOf(slot);
    if (slot == frame.layout.time()) {
      return frame.span(frame.values[slot]);
    }
    boolean state = variable >= 0 && variable < frame.layout.states();
    return Math.max(Math.abs(frame.values[slot]), state ? dynamics.scales.peak(variable) : 0);
  }

  /**
   * Returns the derivatives by the history's columns, and how far the function is off its level.
   */
  HeldSurface toRecord(int k, boolean slides, int side, double share) {
    int[] remembered = frame.structure.remembered();
    double[] columns = new double[remembered.length];
    for (int c = 0; c < columns.length; c++) {
      columns[c] = remembered[c] < frame.layout.states() ? normal[remembered[c]] : 0;
    }
    return new HeldSurface(k, slides, side, columns, miss, share);
  }

  /** Prepares for {@link #ratio} with the branches that are in the frame now. */
  void look() {
    gradient = dynamics.switchingGradient();
    unit[pivot] = 1;
    gradient.along(unit, byPivot, 0);
    unit[pivot] = 0;
  }

  /** Returns the level that a switch is nearest to. */
  double level(int j) {
    return frame
        .equations
        .switches()
        .get(j)
        .nearestLevel(Objects.requireNonNull(gradient).results[j]);
  }

  /** Returns the factor from this function to a twin's, or 0 if the switch is no twin. */
  double ratio(int j) {
    Gradient at = Objects.requireNonNull(gradient);
    double ratio = byPivot[j] / normal[pivot];
    if (ratio == 0 || !Double.isFinite(ratio)) {
      return 0;
    }
    double expected = ratio * miss;
    double allowed =
        EventThresholds.JUMP_BANDS * (switching.band(j) + Math.abs(ratio) * band)
            + EventThresholds.PARALLEL * Math.abs(expected);
    if (!(Math.abs(at.results[j] - level(j) - expected) <= allowed)) {
      return 0;
    }
    rows.write(at, j, other);
    return parallel(ratio) ? ratio : 0;
  }

  private boolean parallel(double ratio) {
    boolean recorded = pivot >= frame.layout.reading(0);
    for (int slot = 0; slot < normal.length; slot++) {
      int variable = frame.structure.variableOf(slot);
      boolean discrete = frame.structure.isDiscrete(slot);
      // A record has only the states that a delay reads.
      if (discrete || (recorded && normal[slot] == 0 && !sameDelay(slot, variable))) {
        continue;
      }
      double difference = Math.abs(other[slot] - ratio * normal[slot]);
      boolean negligible =
          size(slot) > 0
              && difference * size(slot) <= EventThresholds.PARALLEL * effect(other, pivot);
      if (!(negligible || difference <= EventThresholds.PARALLEL * Math.abs(other[slot]))) {
        return false;
      }
    }
    return true;
  }

  private boolean sameDelay(int slot, int variable) {
    for (Cursor cursor : dynamics.past.watched) {
      int end = cursor.slot + cursor.variables.length;
      if (pivot >= cursor.slot && pivot < end) {
        return slot >= cursor.slot && slot < end && variable < frame.layout.states();
      }
    }
    return false;
  }
}

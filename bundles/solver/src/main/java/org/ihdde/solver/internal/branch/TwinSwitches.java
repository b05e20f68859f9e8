package org.ihdde.solver.internal.branch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.field.Sliding;
import org.ihdde.solver.internal.field.SlidingSurface;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.past.Cursor;
import org.ihdde.solver.internal.past.HeldSurface;
import org.ihdde.solver.internal.past.HeldSurfaces;
import org.ihdde.solver.internal.past.Past;
import org.ihdde.solver.internal.surface.SwitchingSurfaces;
import org.ihdde.solver.internal.surface.SwitchingValues;
import org.jspecify.annotations.Nullable;

/**
 * Makes all switches that spell one surface agree while the solution stays on it. By their own
 * values they would all just rest there, whatever side or share the surface has.
 *
 * <p>That holds for a switch that reads the surface through a delay too, so each breaking point
 * records the surfaces that are held from there on.
 */
public final class TwinSwitches {
  private final Dynamics dynamics;
  private final Past past;
  private final Sliding sliding;
  private final SwitchingSurfaces surfaces;
  private final SwitchingValues switching;
  private final BranchSelector selector;
  private @Nullable SurfaceNormal normal;

  /** For a switch that follows a record: the delay, and the point that its piece starts at. */
  private final int[] delays;

  private final long[] points;

  public TwinSwitches(
      Dynamics dynamics,
      SwitchingSurfaces surfaces,
      SwitchingValues switching,
      BranchSelector selector) {
    this.dynamics = dynamics;
    this.surfaces = surfaces;
    this.switching = switching;
    this.selector = selector;
    past = dynamics.past;
    sliding = dynamics.sliding;
    delays = new int[surfaces.switches];
    Arrays.fill(delays, -1);
    points = new long[surfaces.switches];
  }

  SurfaceNormal normal() {
    normal = normal == null ? new SurfaceNormal(dynamics, switching) : normal;
    return normal;
  }

  /** Ties each free switch to a held surface that it spells, and returns whether any changed. */
  public boolean tie() {
    boolean changed = false;
    for (int j = 0; j < delays.length; j++) {
      if (delays[j] >= 0
          && (!surfaces.pinned(j) || past.cursors[delays[j]].piece.lowerPoint() != points[j])) {
        delays[j] = -1;
        if (surfaces.pinned(j)) {
          selector.hold(j, 0);
          selector.contact(j).reopen();
          changed = true;
        }
      }
    }
    for (int k = 0; k < surfaces.switches; k++) {
      if (holds(k) && anyFree() && normal().take(k, selector.contact(k).level())) {
        changed |= tieTo(k);
      }
    }
    for (Cursor cursor : past.watched) {
      changed |= tieToRecord(cursor);
    }
    return changed;
  }

  /** Returns whether a switch is kept on its surface in a way that its value does not show. */
  private boolean holds(int k) {
    return (sliding.ledBy(k) != null || surfaces.cap(k) != 0 || surfaces.drift(k) > 0)
        && switching.live(k);
  }

  private boolean free(int j) {
    return switching.live(j)
        && !holds(j)
        && !surfaces.pinned(j)
        && !surfaces.timed(j)
        && !sliding.dependsOnSides(j)
        && selector.contact(j).state() != Contact.State.AWAITING_EVENTS
        && !selector.contact(j).provenAt(past.step.start);
  }

  private boolean anyFree() {
    for (int j = 0; j < surfaces.switches; j++) {
      if (free(j)) {
        return true;
      }
    }
    return false;
  }

  private boolean tieTo(int k) {
    SlidingSurface surface = sliding.ledBy(k);
    boolean changed = false;
    // A twin may be live on one side only.
    int reach = surface != null && sliding.watched() ? 1 : 0;
    for (int side = -reach; side <= reach; side++) {
      if (surface != null) {
        sliding.takeSide(surface, side);
        normal().look();
        sliding.takeSide(surface, 0);
      } else {
        normal().look();
      }
      for (int j = 0; j < surfaces.switches; j++) {
        double ratio = free(j) ? normal().ratio(j) : 0;
        if (ratio != 0) {
          touch(j);
          follow(j, k, ratio);
          changed = true;
        }
      }
    }
    return changed;
  }

  private void touch(int j) {
    selector.contact(j).reach(normal().level(j), 0, switching.value(j));
    selector.contact(j).decided();
  }

  /** Gives a switch on its level what another holds; {@code ratio} is that of their functions. */
  void follow(int j, int k, double ratio) {
    int orientation = ratio > 0 ? 1 : -1;
    double level = selector.contact(j).level();
    SlidingSurface surface = sliding.ledBy(k);
    selector.hold(j, orientation * selector.contact(k).side());
    if (surface != null) {
      surfaces.pin(j, level, 0);
      sliding.join(surface, j, level, orientation);
    } else if (surfaces.cap(k) != 0) {
      surfaces.cap(j, level, orientation * surfaces.cap(k));
    } else {
      surfaces.setDrift(j, Math.abs(ratio) * surfaces.drift(k));
    }
  }

  private boolean tieToRecord(Cursor cursor) {
    long point = cursor.piece.lowerPoint();
    if (cursor.source() == Cursor.Source.NOTHING || cursor.source() == Cursor.Source.FRAME) {
      return false;
    }
    List<HeldSurface> held = past.recording.heldIn(cursor.piece).surfaces();
    boolean changed = false;
    for (int position = 0; position < held.size() && anyFree(); position++) {
      HeldSurface surface = held.get(position);
      if (!normal().take(surface, cursor)) {
        continue;
      }
      normal().look();
      for (int j = 0; j < surfaces.switches; j++) {
        double ratio = free(j) ? normal().ratio(j) : 0;
        if (ratio != 0) {
          int orientation = ratio > 0 ? 1 : -1;
          touch(j);
          surfaces.pin(j, normal().level(j), orientation * surface.side());
          if (surface.slides()) {
            sliding.join(sliding.readBy(cursor, position), j, normal().level(j), orientation);
          }
          delays[j] = cursor.index;
          points[j] = point;
          changed = true;
        }
      }
    }
    return changed;
  }

  /** Returns what a breaking point at the end of this instant records. */
  public HeldSurfaces record() {
    if (past.watched.length == 0) {
      return HeldSurfaces.NONE;
    }
    List<HeldSurface> held = new ArrayList<>();
    past.read(past.step.start, past.cursors);
    for (SlidingSurface surface : sliding.present()) {
      addRecord(held, surface.leader(), true, surface.share());
    }
    for (int k = 0; k < surfaces.switches; k++) {
      if (holds(k) && sliding.ledBy(k) == null) {
        addRecord(held, k, false, 0);
      }
    }
    List<HeldSurface> before = past.recording.held().surfaces();
    boolean changed = held.size() != before.size();
    for (int i = 0; i < held.size() && !changed; i++) {
      HeldSurface a = held.get(i);
      HeldSurface b = before.get(i);
      changed = a.number() != b.number() || a.slides() != b.slides() || a.side() != b.side();
    }
    return new HeldSurfaces(held, past.recording.shares().end(), changed);
  }

  private void addRecord(List<HeldSurface> held, int k, boolean slides, double share) {
    if (normal().take(k, selector.contact(k).level())) {
      HeldSurface surface = normal().toRecord(k, slides, surfaces.cap(k), share);
      for (Cursor cursor : past.watched) {
        if (normal().take(surface, cursor)) {
          held.add(surface);
          return;
        }
      }
    }
  }

  public void transfer(Transfer transfer) {
    transfer.indices(delays);
    for (int j = 0; j < points.length; j++) {
      points[j] = transfer.count(points[j]);
    }
  }
}

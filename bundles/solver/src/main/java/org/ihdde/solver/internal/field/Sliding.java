package org.ihdde.solver.internal.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ihdde.solver.SolverException;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.past.Cursor;
import org.ihdde.solver.spi.Kernel;
import org.jspecify.annotations.Nullable;

/**
 * The surfaces along which the solution slides, and the mixing of whatever reads their switches.
 *
 * <p>Between evaluations each member holds the branch on its surface. A <em>corner</em> is a choice
 * of a side for each surface; a reader is evaluated at the corners, and weighted by the shares.
 */
public final class Sliding {
  /** Something that depends on the branches. */
  interface Reader {
    void evaluate(double t, double[] out);
  }

  /** The surfaces in the present, whose shares keep the solution on them. */
  final List<SlidingSurface> present = new ArrayList<>();

  /** Those that delays read, whose shares were recorded. */
  final List<SlidingSurface> recorded = new ArrayList<>();

  private final List<SlidingSurface> all = new ArrayList<>();
  private final Dynamics dynamics;
  private final Frame frame;
  private final @Nullable SlidingSurface[] surfaceOf;
  private final Mixture mixture = new Mixture(this);
  private @Nullable FilippovField field;
  private @Nullable SideDependence dependence;
  private boolean watched;

  Sliding(Dynamics dynamics) {
    this.dynamics = dynamics;
    frame = dynamics.frame;
    surfaceOf = new SlidingSurface[frame.layout.switches()];
  }

  /** Returns whether anything is mixed, in the present or through a delay. */
  public boolean active() {
    return !all.isEmpty();
  }

  /** Returns the surfaces in the present. Do not change the list. */
  public List<SlidingSurface> present() {
    return present;
  }

  /** Returns those, followed by the ones that delays read. Do not change the list. */
  public List<SlidingSurface> all() {
    return all;
  }

  /** Returns the surface that a switch is a member of, if any. A varying delay is of none. */
  public @Nullable SlidingSurface surfaceOf(int k) {
    return k < surfaceOf.length ? surfaceOf[k] : null;
  }

  /** Returns the surface in the present that a switch leads, if any. */
  public @Nullable SlidingSurface ledBy(int k) {
    SlidingSurface surface = surfaceOf(k);
    return surface != null && surface.cursor == null && surface.leader() == k ? surface : null;
  }

  /** Starts to slide where a switching function has the given value. */
  public SlidingSurface enter(int k, double level) {
    SlidingSurface surface = new SlidingSurface(null, 0);
    present.add(surface);
    join(surface, k, level, 1);
    return surface;
  }

  /** Returns one of the sliding surfaces of a delay's piece, for a switch to join. */
  public SlidingSurface readBy(Cursor cursor, int position) {
    for (SlidingSurface surface : recorded) {
      if (cursor.equals(surface.cursor) && surface.position == position) {
        return surface;
      }
    }
    recorded.add(new SlidingSurface(cursor, position));
    return recorded.get(recorded.size() - 1);
  }

  public void join(SlidingSurface surface, int k, double level, int orientation) {
    surface.members.add(new SlidingSurface.Member(k, level, orientation));
    surfaceOf[k] = surface;
    changed();
  }

  /** Takes a switch off its surface. If it leads that, all members leave. */
  public void leave(int k) {
    SlidingSurface surface = surfaceOf(k);
    if (surface == null) {
      return;
    }
    boolean leads = ledBy(k) != null;
    for (int m = surface.members.size() - 1; m >= 0; m--) {
      if (leads || surface.members.get(m).index() == k) {
        surfaceOf[surface.members.remove(m).index()] = null;
      }
    }
    if (surface.members.isEmpty()) {
      (surface.cursor == null ? present : recorded).remove(surface);
    }
    changed();
  }

  private void changed() {
    all.clear();
    all.addAll(present);
    all.addAll(recorded);
    frame.values[frame.layout.sliding()] = active() ? 1 : 0;
    watched = false;
    for (SlidingSurface surface : all) {
      for (SlidingSurface.Member member : surface.members) {
        watched |= frame.structure.isWatched(frame.layout.branch(member.index()));
      }
    }
    if (watched) {
      dependence = dependence == null ? new SideDependence(frame) : dependence;
      dependence.update(all);
    }
  }

  /** Returns whether the sides can matter to another switch or a delay, if only by waking it. */
  public boolean watched() {
    return watched;
  }

  /** Returns whether a switch's function depends on the sides, and so is mixed too. */
  public boolean dependsOnSides(int k) {
    return watched && dependence != null && dependence.includes(k);
  }

  /** Puts the branches below (-1), on (0) or above (1) a surface into the frame. */
  public void takeSide(SlidingSurface surface, int side) {
    for (int m = 0; m < surface.members.size(); m++) {
      SlidingSurface.Member member = surface.members.get(m);
      frame.values[frame.layout.branch(member.index())] =
          frame
              .equations
              .switches()
              .get(member.index())
              .branch(member.level(), member.orientation() * side);
    }
  }

  void takeSides(List<SlidingSurface> surfaces, int side) {
    for (int s = 0; s < surfaces.size(); s++) {
      takeSide(surfaces.get(s), side);
    }
  }

  /** Takes the same side of every surface. */
  public void takeSides(int side) {
    takeSides(all, side);
  }

  /** Returns how many corners {@link #takeCorner} knows. */
  public int corners() {
    return all.size() > 1 ? all.size() + 2 : 2;
  }

  /** Takes all lower sides, all upper ones, or from 2 on the upper side of one surface alone. */
  public void takeCorner(int corner) {
    takeSides(corner == 1 ? 1 : -1);
    if (corner > 1) {
      takeSide(all.get(corner - 2), 1);
    }
  }

  /** Reads the past for the corner in the frame, and lets the dependent switches follow it. */
  public void enterCorner(double t) {
    dynamics.past.read(t, dynamics.past.cursors);
    if (watched && dependence != null) {
      dependence.followValues();
    }
  }

  /** Gives the dependent switches their held branches back. */
  public void leaveCorner() {
    if (dependence != null) {
      dependence.restore();
    }
  }

  /** Finds the shares at a time, for the states in the frame, and writes the mixed derivatives. */
  public void blend(double t, double[] out) {
    dynamics.past.read(t, dynamics.past.cursors);
    for (int s = 0; s < recorded.size(); s++) {
      SlidingSurface surface = recorded.get(s);
      Cursor cursor = Objects.requireNonNull(surface.cursor);
      if (cursor.source() != Cursor.Source.NOTHING) {
        // At an instant the delay may have moved on, with its switches yet to follow.
        double share =
            dynamics.past.recording.shareAt(cursor.piece, surface.position, cursor.argument());
        surface.share = Double.isNaN(share) ? surface.share : share;
      }
    }
    field().evaluate(t, out);
  }

  public FilippovField field() {
    field = field == null ? new FilippovField(dynamics, this) : field;
    return field;
  }

  /** Writes a kernel's mixed results. The last {@link #blend} was for the same time and states. */
  public void mix(double t, Kernel kernel, double[] out) {
    Reader reader =
        (time, results) -> {
          enterCorner(time);
          dynamics.domains.evaluate(kernel, results);
          leaveCorner();
        };
    mixture.mix(all, t, reader, kernel.size(), out);
    dynamics.past.read(t, dynamics.past.cursors);
  }

  /**
   * Replaces the live values of the switches that depend on the sides by their mixtures. The last
   * {@link #blend} was for the same time and states.
   *
   * @param errors if not null, is raised to the mixtures' rounding errors
   */
  public void mixDependent(double t, double[] values, double @Nullable [] errors) {
    if (watched && dependence != null) {
      dependence.mix(this, mixture, t, values, errors);
    }
  }

  SolverException tooEntangled(double t, List<SlidingSurface> surfaces) {
    return new SolverException(
        Reason.NOT_UNIQUE,
        t,
        "the solution slides on "
            + surfaces.size()
            + " surfaces, and a value depends on too many of them jointly to be mixed",
        frame.equations.switches().get(surfaces.get(0).leader()).origin());
  }

  public void transfer(Transfer transfer) {
    int count = transfer.index(all.size());
    for (int s = 0; s < count; s++) {
      SlidingSurface surface = transfer.isRestoring() ? new SlidingSurface(null, 0) : all.get(s);
      int delay = transfer.index(surface.cursor == null ? -1 : surface.cursor.index);
      int position = transfer.index(surface.position);
      int members = transfer.index(surface.members.size());
      if (transfer.isRestoring() && delay >= 0) {
        surface = readBy(dynamics.past.cursors[delay], position);
      } else if (transfer.isRestoring()) {
        present.add(surface);
      }
      for (int m = 0; m < members; m++) {
        if (transfer.isRestoring()) {
          join(surface, transfer.index(0), transfer.number(0), transfer.index(0));
        } else {
          transfer.index(surface.members.get(m).index());
          transfer.number(surface.members.get(m).level());
          transfer.index(surface.members.get(m).orientation());
        }
      }
    }
  }
}

package org.ihdde.solver.internal.event;

import org.ihdde.solver.internal.branch.Arrivals;
import org.ihdde.solver.internal.branch.BranchSelector;
import org.ihdde.solver.internal.crossing.Crossing;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.past.Past;
import org.ihdde.solver.internal.surface.RoundingErrors;
import org.ihdde.solver.internal.surface.SwitchingSurfaces;
import org.ihdde.solver.internal.surface.SwitchingValues;
import org.ihdde.solver.internal.surface.TrialBranches;
import org.ihdde.solver.spi.Kernel;
import org.jspecify.annotations.Nullable;

/**
 * The conditions as they are exactly on the surfaces that the solution has just reached. The
 * branches only ever hold the sides before and after, which would miss a condition that is true for
 * one instant: {@code x >= 1 and x <= 1}, or {@code mod(t, 10) <= 0}.
 */
public final class SurfaceValues {
  private final Dynamics dynamics;
  private final Frame frame;
  private final SwitchingSurfaces surfaces;
  private final SwitchingValues switching;
  private final RoundingErrors rounding;
  private final BranchSelector selector;
  private final TrialBranches trial;
  private final double[] functions;
  private final double[] bands;
  private @Nullable ConditionValues conditions;

  /** The branch of each live switch on those surfaces, or NaN. */
  private final double[] branches;

  private double lastTime;
  private boolean known;

  public SurfaceValues(
      Dynamics dynamics,
      SwitchingSurfaces surfaces,
      SwitchingValues switching,
      RoundingErrors rounding,
      BranchSelector selector) {
    this.dynamics = dynamics;
    this.surfaces = surfaces;
    this.switching = switching;
    this.rounding = rounding;
    this.selector = selector;
    frame = dynamics.frame;
    trial = new TrialBranches(frame);
    functions = Frame.results(frame.equations.switching());
    bands = new double[surfaces.switches];

    branches = new double[surfaces.switches];
    lastTime = frame.start;
  }

  /** Evaluates them, once delays and inputs have moved on but before any side is chosen. */
  public void evaluate(double t, Crossing crossing) {
    // A surface is reached once. Later instants at the same time only settle where it goes.
    known =
        t > lastTime + frame.resolution(t)
            && frame.equations.conditions().size() > 0
            && surfaces.switches > 0;
    lastTime = t;
    if (!known) {
      return;
    }
    for (int k = 0; k < surfaces.switches; k++) {
      bands[k] = switching.band(k);
      trial.set(
          k,
          reached(k, crossing)
              ? surfaces.definition(k).branch(selector.arrivals().level(k), 0)
              : selector.arrivals().branch(k));
    }
    for (int pass = 0; pass <= surfaces.count && followValues(t); pass++) {
      // A function may depend on earlier branches, or be woken by them.
    }
    conditions = conditions == null ? new ConditionValues(frame) : conditions;
    conditions.evaluate();
    for (int k = 0; k < surfaces.switches; k++) {
      branches[k] = functions[k] == Kernel.DORMANT ? Double.NaN : surfaces.branch(k);
    }
    trial.undo();
  }

  private boolean reached(int k, Crossing crossing) {
    Arrivals arrivals = selector.arrivals();
    return arrivals.onLevel(k)
        && arrivals.side(k) != 0
        && (crossing.exit(k) != 0 || arrivals.side(k) * arrivals.rate(k) < 0);
  }

  private boolean followValues(double t) {
    Past past = dynamics.past;
    past.read(t, past.cursors);
    boolean changed = false;
    for (int k = surfaces.switches; k < surfaces.count; k++) {
      double argument = surfaces.cursor(k).argument();
      changed |= !switching.live(k) && argument < t && surfaces.place(k, argument);
    }
    frame.equations.switching().evaluate(frame.values, functions);
    boolean measured = false;
    for (int k = 0; k < surfaces.switches; k++) {
      if (functions[k] == Kernel.DORMANT || dynamics.sliding.dependsOnSides(k)) {
        continue;
      }
      if (!switching.live(k) && !measured) {
        // It has only now been woken.
        rounding.spread(dynamics.switchingGradient(), bands, 0);
        measured = true;
      }
      double level = surfaces.definition(k).nearestLevel(functions[k]);
      boolean stays =
          selector.arrivals().onLevel(k) && selector.contact(k).holds(functions[k], bands[k]);
      if (!stays) {
        boolean on = Math.abs(functions[k] - level) <= bands[k];
        changed |= trial.set(k, surfaces.branchOf(k, on ? level : functions[k]));
      }
    }
    return changed;
  }

  /** Returns the conditions on the surfaces while the first round is being queued, or null. */
  @Nullable ConditionValues conditions() {
    return known ? conditions : null;
  }

  /** Puts the branches on the surfaces into the frame. */
  void tryBranches(TrialBranches out) {
    for (int k = 0; k < branches.length; k++) {
      out.set(k, branches[k]);
    }
  }

  /** Notes that the first round has been queued. */
  void forget() {
    known = false;
  }

  public void transfer(Transfer transfer) {
    lastTime = transfer.number(lastTime);
  }
}

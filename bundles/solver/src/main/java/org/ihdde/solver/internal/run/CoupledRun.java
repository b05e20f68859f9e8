package org.ihdde.solver.internal.run;

import org.ihdde.solver.Settings;
import org.ihdde.solver.internal.field.PointDerivatives;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Structure;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.observer.RunObserver;
import org.ihdde.solver.internal.snapshot.SavedSolution;
import org.ihdde.solver.spi.Cosimulation;
import org.jspecify.annotations.Nullable;

/** A run that can start from a saved state, and do what a master of FMUs asks beyond advancing. */
public final class CoupledRun extends Driver implements Cosimulation {
  private @Nullable PointDerivatives derivatives;

  private CoupledRun(Components parts) {
    super(parts);
  }

  /** Returns a run that has chosen its branches at the start, and waits before the events there. */
  public static CoupledRun prepare(Structure structure, Settings settings) {
    CoupledRun run =
        new CoupledRun(Components.atStart(new Frame(structure, settings), RunObserver.NONE));
    run.parts.instants.prepare();
    run.begun = false;
    run.waiting = true;
    return run;
  }

  static CoupledRun resume(SavedRun saved) {
    return resume(saved, Double.NEGATIVE_INFINITY);
  }

  static CoupledRun resume(SavedRun saved, double stop) {
    Frame frame = new Frame(saved.structure(), saved.settings());
    boolean longer = stop > frame.stop;
    if (longer) {
      frame = new Frame(saved.structure(), saved.settings().withStop(stop));
    }
    CoupledRun run =
        new CoupledRun(new Components(frame, saved.recording().fork(), RunObserver.NONE));
    Transfer transfer = Transfer.restoring(saved.words());
    run.transfer(transfer);
    if (!transfer.exhausted()) {
      throw new IllegalArgumentException("the saved state does not fit the model");
    }
    if (longer && run.finished && !run.parts.events.stopped()) {
      // The run did not look beyond its old end, so it leaves that instant anew.
      run.interrupt();
    }
    return run;
  }

  /** Returns a run that goes on from a solution as from an instant, within the tolerance. */
  static CoupledRun restart(Structure structure, SavedSolution saved) {
    Frame frame = new Frame(structure, saved.settings());
    Components parts = new Components(frame, saved.recording(), RunObserver.NONE);
    CoupledRun run = new CoupledRun(parts);
    parts.restart(saved);
    run.now = Math.min(saved.time(), saved.meshTime());
    run.endInstant(0);
    run.leaveInstant();
    while (run.advanceToInstant(saved.time()) && !(saved.waiting() && run.now >= saved.time())) {
      run.passInstant();
    }
    run.now = saved.time();
    run.past.inputs.restoreRequests(saved.inputs());
    return run;
  }

  SavedSolution solution() {
    return parts.solution(now, waiting);
  }

  @Override
  public double relativeTolerance() {
    return frame.settings.relativeTolerance();
  }

  @Override
  public boolean advanceToInstant(double time) {
    return advance(time, Pause.BEFORE_INSTANT);
  }

  @Override
  public void sampleInput(int variable, double... course) {
    past.inputs.request(variable, meshTime(), course, true);
  }

  @Override
  public double inputSlope(int variable) {
    return past.inputs.slope(variable, meshTime());
  }

  @Override
  public double nextJumpUntil(double horizon) {
    takeUpInputs();
    // Most steps of a master end far from any instant.
    return stepSelector.knownTime() > horizon && past.varying.length == 0
        ? Double.POSITIVE_INFINITY
        : nextJump(horizon, true);
  }

  @Override
  public double[] rates() {
    takeUpInputs();
    return derivatives().rates(load());
  }

  @Override
  public double[] changes(int[] knowns, double[] amounts) {
    takeUpInputs();
    return derivatives().changes(load(), knowns, amounts, !begun, parts.actions.traced());
  }

  private PointDerivatives derivatives() {
    if (derivatives == null) {
      derivatives = new PointDerivatives(dynamics, parts.outputs);
    }
    return derivatives;
  }

  @Override
  public void traceEvents(boolean on) {
    parts.actions.trace(on);
  }
}

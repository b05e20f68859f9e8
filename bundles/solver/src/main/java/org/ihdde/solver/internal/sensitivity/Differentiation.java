package org.ihdde.solver.internal.sensitivity;

import java.util.List;
import java.util.SplittableRandom;
import org.ihdde.solver.Method;
import org.ihdde.solver.SensitivityRequest;
import org.ihdde.solver.Settings;
import org.ihdde.solver.SolverException;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Structure;
import org.ihdde.solver.internal.linear.Machine;
import org.ihdde.solver.internal.observer.RunObserver;
import org.ihdde.solver.internal.past.Cursor;
import org.ihdde.solver.internal.past.Step;
import org.ihdde.solver.internal.run.Components;
import org.ihdde.solver.internal.run.Driver;
import org.ihdde.solver.internal.sensitivity.Observations.Observation;
import org.ihdde.solver.internal.step.Tableau;
import org.ihdde.solver.spi.Event;
import org.jspecify.annotations.Nullable;

/** A run, and the derivatives that follow it step by step. */
final class Differentiation implements RunObserver {
  private static final long PROBE_SEED = 0x1bdde;

  final Driver driver;
  final Machine machine;
  final Observations observations;
  final Smoothness smoothness;

  /** The row of each requested parameter. */
  final int[] parameters;

  private final Frame frame;
  private final Step step;
  private final Tangent tangent;
  private final PastTangent history;
  private final StepTangent stepTangent;
  private final ContactCheck contacts;
  private final JumpTangent jumps;
  private final @Nullable ErrorControl errorControl;
  private final double[] times;

  /** The limit from the left, where an instant falls on a requested time. */
  private @Nullable Observation leftLimit;

  Differentiation(
      Structure structure, Settings settings, SensitivityRequest request, boolean adjoint) {
    if (settings.method() == Method.CONSERVATIVE) {
      throw new IllegalArgumentException("the method `conservative` gives no derivatives");
    }
    driver = Driver.create(structure, settings, this);
    Components parts = driver.components();
    frame = parts.dynamics.frame;
    step = parts.dynamics.past.step;
    times = request.times();
    checkTimes();
    int count = request.parameters().size();
    machine = new Machine(adjoint ? 1 : count + 1, adjoint);
    tangent = new Tangent(parts.dynamics, machine);
    history = new PastTangent(tangent);
    stepTangent = new StepTangent(tangent, history);
    smoothness = new Smoothness(tangent, request.oneSided());
    contacts =
        new ContactCheck(
            tangent,
            history,
            stepTangent,
            smoothness,
            parts.surfaces,
            parts.selector,
            parts.crossing);
    Triggers triggers =
        new Triggers(
            tangent,
            history,
            smoothness,
            parts.surfaces,
            parts.selector.arrivals(),
            parts.rounding,
            parts.timeEvents);
    jumps =
        new JumpTangent(
            tangent, history, smoothness, contacts, triggers, parts.surfaces, parts.selector);
    observations = new Observations(tangent, history, request);
    parameters = new int[count];
    double[] scales = seed(request.parameters(), adjoint);
    // The derivative of an integral jumps within a step where a limit passes a jump.
    boolean integrals =
        parts.dynamics.algebraics != null && !parts.dynamics.algebraics.integrals.isEmpty();
    boolean controlled = (request.errorControl() || integrals) && settings.step().isEmpty();
    errorControl = controlled ? new ErrorControl(tangent, stepTangent, scales) : null;
  }

  private void checkTimes() {
    for (double time : times) {
      double margin = frame.resolution(time);
      if (time < frame.start - margin || time > frame.stop + margin) {
        throw new IllegalArgumentException(
            "t = " + time + " is outside the run, from " + frame.start + " to " + frame.stop);
      }
    }
  }

  /**
   * Gives each parameter its direction and its share of the probe; returns each direction's scale.
   */
  private double[] seed(List<String> names, boolean adjoint) {
    int given = machine.allocate(frame.given.length);
    int probe = adjoint ? 0 : names.size();
    double[] scales = new double[probe + 1];
    scales[probe] = 1;
    SplittableRandom random = new SplittableRandom(PROBE_SEED);
    for (int p = 0; p < parameters.length; p++) {
      parameters[p] = given + 2 * frame.settable(names.get(p));
      double value = frame.values[frame.slot(frame.structure.indexOf(names.get(p)))];
      double scale = value == 0 ? 1 : Math.abs(value);
      double[] direction = machine.directions().get(parameters[p]).clone();
      direction[probe] += scale * random.nextDouble(0.5, 1) * (random.nextBoolean() ? 1 : -1);
      if (!adjoint) {
        direction[p] = 1;
        scales[p] = scale;
      }
      machine.directions().set(parameters[p], direction, 0);
    }
    tangent.setUp(given);
    return scales;
  }

  /** Runs to the last requested time, and returns why it ended early if it failed. */
  @Nullable SolverException run() {
    try {
      for (Cursor cursor : tangent.dynamics.past.cursors) {
        if (cursor.piece.neutral()) {
          throw Smoothness.refusal(
              frame.start,
              "derivatives cannot be computed for a neutral equation",
              cursor.delay.origin());
        }
      }
      driver.begin();
      if (times.length == 0) {
        driver.advanceTo(frame.stop);
        take(driver.time());
      }
      for (double time : times) {
        driver.advanceTo(time);
        if (driver.time() < time - frame.resolution(time)) {
          break;
        }
        take(time);
      }
      if (!driver.finished()) {
        driver.reportWarnings();
      }
      return null;
    } catch (SolverException e) {
      return e;
    }
  }

  private void take(double time) {
    for (int v = 0; v < observations.size(); v++) {
      // The driver names an output that is no number.
      driver.value(observations.variable(v));
    }
    double t = driver.load();
    boolean inStep = t > step.start;
    if (times.length > 0) {
      tangent.holdTime();
      stepTangent.statesAt(t, 0);
    } else if (!driver.stoppedByModel()) {
      tangent.moveTime(tangent.step, tangent.rates(t, step.slope), frame.equations.stop());
    }
    Observation observation = observations.observe(t, inStep);
    if (leftLimit != null && leftLimit.time() == t) {
      compareLimits(leftLimit, observation);
    }
    observations.taken.add(
        new Observation(time, observation.values(), observation.rows(), observation.position()));
  }

  /** Checks a value at a time that a discontinuity would move across. */
  private void compareLimits(Observation left, Observation right) {
    boolean atEnd = times.length == 0;
    if (atEnd && driver.stoppedByModel()) {
      return;
    }
    for (Trigger trigger : jumps.triggers()) {
      if (!smoothness.moveApart(trigger.clock(), atEnd ? frame.equations.stop() : tangent.zero)) {
        continue;
      }
      for (int v = 0; v < observations.size(); v++) {
        double scale = 1e-3 * Math.abs(right.values()[v]) + 1e3 * observations.absoluteTolerance(v);
        if (smoothness.differ(left.values()[v], right.values()[v], scale)
            || smoothness.differ(
                machine.probe(left.rows() + v), machine.probe(right.rows() + v), scale)) {
          String cause = "a discontinuity that moves with the parameters falls on ";
          if (atEnd) {
            smoothness.kink(right.time(), cause + "the stop time", trigger.origin());
          } else {
            smoothness.note(right.time(), cause + "a requested time", trigger.origin());
          }
          return;
        }
      }
    }
  }

  @Override
  public double review(Tableau tableau, double[][] stageSlopes) {
    contacts.beginStep();
    int position = machine.position();
    stepTangent.differentiate(tableau, stageSlopes);
    // A single stage is the last bit of the way to a switch, which has no error to speak of.
    if (errorControl == null || tableau.stages() <= 1) {
      return Double.POSITIVE_INFINITY;
    }
    double suitable = errorControl.suitableStep(tableau);
    if (suitable < step.size) {
      machine.rewind(position);
      if (suitable
          <= 4 * frame.resolution(Math.abs(step.start) + 1e-100 * frame.span(step.start))) {
        throw Smoothness.refusal(
            step.start, "the derivatives by the parameters become infinite", null);
      }
    }
    return suitable;
  }

  @Override
  public void approaching(int surface, double time, double margin) {
    contacts.approach(surface, time, margin);
  }

  @Override
  public void committing() {
    contacts.checkStep();
    history.commit();
    stepTangent.commit();
  }

  @Override
  public void arriving() {
    double t = step.start;
    int next = observations.taken.size();
    double wanted = times.length == 0 ? frame.stop : next < times.length ? times[next] : Double.NaN;
    if (t > frame.start && Math.abs(t - wanted) <= frame.resolution(t)) {
      int clock = times.length == 0 ? frame.equations.stop() : tangent.zero;
      tangent.moveTime(tangent.step, tangent.rates(t, step.slope), clock);
      leftLimit = observations.observe(t, false);
    }
    stepTangent.restart();
    jumps.arrive();
  }

  @Override
  public void settled() {
    jumps.settle();
  }

  @Override
  public void unlatching(Event.After trigger, long serial) {
    jumps.unlatch(trigger, serial);
  }

  @Override
  public void firing(Event event) {
    jumps.fire(event);
  }

  @Override
  public void leaving(boolean stopped) {
    jumps.leave(stopped);
  }

  @Override
  public void recorded(long point) {
    jumps.record(point);
  }
}

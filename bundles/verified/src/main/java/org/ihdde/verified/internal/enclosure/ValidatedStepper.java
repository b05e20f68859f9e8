package org.ihdde.verified.internal.enclosure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ihdde.verified.internal.hybrid.ProofFailure;
import org.ihdde.verified.internal.hybrid.SmoothPhase;
import org.ihdde.verified.internal.hybrid.WatchedSurface;
import org.ihdde.verified.internal.number.Ball;
import org.ihdde.verified.internal.number.BallArithmetic;
import org.ihdde.verified.internal.number.UnboundedException;
import org.ihdde.verified.internal.symbolic.Derivation;
import org.ihdde.verified.internal.symbolic.Tape;
import org.ihdde.verified.internal.symbolic.Term;
import org.jspecify.annotations.Nullable;

/** Takes big steps through a phase, the last of which lands on the surface that ends it. */
final class ValidatedStepper {
  /**
   * Where a step has led.
   *
   * @param reached the surface on which it has landed, if any
   */
  record Landing(Parallelepiped set, double length, @Nullable WatchedSurface reached) {}

  private final BallArithmetic arithmetic;
  private final BallArithmetic coarse = new BallArithmetic(EnclosureTuning.TUBE_BITS);
  private final double shortest;
  private final Runnable checkCancelled;
  private final Map<List<Term>, VariationalField> fields = new LinkedHashMap<>();
  private VariationalField field = new VariationalField(List.of());
  private Tape tape = field.tape();
  private SmoothPhase phase = SmoothPhase.of(List.of());

  /** Near the longest step that could lately be proven. */
  private double lastLength = Double.POSITIVE_INFINITY;

  ValidatedStepper(BallArithmetic arithmetic, double shortest, Runnable checkCancelled) {
    this.arithmetic = arithmetic;
    this.shortest = shortest;
    this.checkCancelled = checkCancelled;
  }

  void enter(SmoothPhase next) {
    phase = next;
    if (fields.size() > EnclosureTuning.KEPT_FIELDS) {
      fields.clear();
    }
    field = fields.computeIfAbsent(phase.rates(), VariationalField::new);
    tape = field.extendedTape(phase);
    lastLength *= 4;
  }

  /**
   * Takes one step.
   *
   * @param horizon a little more than the time until the phase's deadline
   * @param accuracy about how many bits of the set are correct
   */
  Landing step(Parallelepiped set, double horizon, double accuracy) {
    for (BallArithmetic bits = coarse; ; bits = new BallArithmetic(2 * bits.precision())) {
      try {
        Landing landing = step(set, horizon, bits);
        phase = phase.departed();
        return landing;
      } catch (ProofFailure | UnboundedException e) {
        if (isNearSingularity()
            || bits.precision() >= Math.min(EnclosureLimits.DECISION_BITS, accuracy)) {
          throw e;
        }
      }
    }
  }

  /** Tells whether the steps have shrunk towards a singularity, which no precision removes. */
  boolean isNearSingularity() {
    return lastLength < shortest * EnclosureTuning.SINGULAR_STEP;
  }

  private Landing step(Parallelepiped set, double horizon, BallArithmetic bits) {
    while (true) {
      double longest = Math.min(horizon, Math.max(lastLength, shortest));
      Tube tube =
          new Tube(field, tape, phase.watches().size(), bits, set.hull(), shortest, longest);
      lastLength = tube.wasShortened() ? tube.length() : lastLength * EnclosureTuning.STEP_GROWTH;
      RootIsolator.Outcome outcome = FirstCrossing.first(tube, phase);
      if (outcome instanceof RootIsolator.Undecided undecided) {
        throw ProofFailure.undecided(
            "whether the solution crosses a surface or only touches it",
            undecided.watch().origin(),
            undecided.until().toInterval().lower());
      }
      Ball length = outcome.until();
      Optional<CentralSolution> central =
          CentralSolution.of(field, tube, set.centre(), length, arithmetic, checkCancelled);

      if (central.isPresent()) {
        return outcome instanceof ProvenCrossing crossing
            ? new Landing(
                set.map(central.get().at(crossing), landingJacobian(tube, crossing)),
                length.toDouble(),
                crossing.watch())
            : new Landing(
                set.map(central.get().at(length), tube.jacobian(length)), length.toDouble(), null);
      }
      lastLength = length.toDouble() / 2;
      if (lastLength < shortest) {
        throw new UnboundedException("the solution's series does not converge");
      }
    }
  }

  /**
   * Differentiates the map from the start of the step onto the surface: the flow's Jacobian, less
   * the motion during the time by which a change of the start moves the crossing.
   */
  private Ball[][] landingJacobian(Tube tube, ProvenCrossing crossing) {
    int size = field.size();
    int bits = tube.precision();
    BallArithmetic rounded = bits == EnclosureTuning.TUBE_BITS ? coarse : new BallArithmetic(bits);
    Ball window = crossing.window().toBall(bits);
    List<Ball> place = tube.coordinates(window);
    List<Ball> rates = field.tape().evaluate(rounded, place);
    List<Ball> normal =
        Tape.of(Derivation.jacobian(List.of(crossing.watch().surface()), size))
            .evaluate(rounded, place);
    Ball inverseSlope = crossing.slope().reciprocal(bits);
    Ball[][] jacobian = tube.jacobian(window);
    for (int j = 0; j < size; j++) {
      Ball lift = Ball.ZERO;
      for (int i = 0; i < size; i++) {
        lift = lift.plus(normal.get(i).times(jacobian[i][j], bits), bits);
      }
      Ball advance = lift.times(inverseSlope, bits);
      for (int i = 0; i < size; i++) {
        jacobian[i][j] = jacobian[i][j].minus(rates.get(i).times(advance, bits), bits);
      }
    }
    return jacobian;
  }
}

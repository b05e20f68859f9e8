package org.ihdde.verified.internal.enclosure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ihdde.verified.internal.number.Ball;
import org.ihdde.verified.internal.number.BallArithmetic;
import org.ihdde.verified.internal.number.UnboundedException;
import org.ihdde.verified.internal.symbolic.Derivation;
import org.ihdde.verified.internal.symbolic.Tape;
import org.ihdde.verified.internal.symbolic.Term;
import org.jspecify.annotations.Nullable;

/** Takes big steps through a phase, the last of which lands on the surface that ends it. */
final class Stepper {
  /**
   * Where a step has led.
   *
   * @param reached the surface on which it has landed, if any
   */
  record Landing(Parallelepiped set, double length, @Nullable Watch reached) {}

  /** Tubes start with this precision, and take more only to settle an open question. */
  private static final int TUBE_BITS = 64;

  private static final int KEPT_FIELDS = 64;

  private final BallArithmetic arithmetic;
  private final BallArithmetic coarse = new BallArithmetic(TUBE_BITS);
  private final double shortest;
  private final Runnable heartbeat;
  private final Map<List<Term>, Field> fields = new LinkedHashMap<>();
  private Field field = new Field(List.of());
  private Tape tape = field.tape();
  private Phase phase = Phase.of(List.of());

  /** Near the longest step that could lately be proven. */
  private double hint = Double.POSITIVE_INFINITY;

  Stepper(BallArithmetic arithmetic, double shortest, Runnable heartbeat) {
    this.arithmetic = arithmetic;
    this.shortest = shortest;
    this.heartbeat = heartbeat;
  }

  void enter(Phase next) {
    phase = next;
    if (fields.size() > KEPT_FIELDS) {
      fields.clear();
    }
    field = fields.computeIfAbsent(phase.rates(), Field::new);
    tape = field.extendedTape(phase);
    hint *= 4;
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
      } catch (Obstacle | UnboundedException e) {
        if (hasDwindled() || bits.precision() >= Math.min(Limits.DECISION_BITS, accuracy)) {
          throw e;
        }
      }
    }
  }

  /** Tells whether the steps have shrunk towards a singularity, which no precision removes. */
  boolean hasDwindled() {
    return hint < shortest * 0x1p16;
  }

  private Landing step(Parallelepiped set, double horizon, BallArithmetic bits) {
    while (true) {
      double longest = Math.min(horizon, Math.max(hint, shortest));
      Tube tube =
          new Tube(field, tape, phase.watches().size(), bits, set.hull(), shortest, longest);
      hint = tube.wasShortened() ? tube.length() : hint * 1.125;
      Approach.Outcome outcome = Race.first(tube, phase);
      if (outcome instanceof Approach.Stuck stuck) {
        throw Obstacle.undecided(
            "whether the solution crosses a surface or only touches it",
            stuck.watch().origin(),
            stuck.until().toInterval().lower());
      }
      Ball length = outcome.until();
      Optional<Arc> arc = Arc.of(field, tube, set.centre(), length, arithmetic, heartbeat);
      if (arc.isPresent()) {
        return outcome instanceof Crossing crossing
            ? new Landing(
                set.map(arc.get().at(crossing), landingJacobian(tube, crossing)),
                length.toDouble(),
                crossing.watch())
            : new Landing(
                set.map(arc.get().at(length), tube.jacobian(length)), length.toDouble(), null);
      }
      hint = length.toDouble() / 2;
      if (hint < shortest) {
        throw new UnboundedException("the solution's series does not converge");
      }
    }
  }

  /**
   * Differentiates the map from the start of the step onto the surface: the flow's Jacobian, less
   * the motion during the time by which a change of the start moves the crossing.
   */
  private Ball[][] landingJacobian(Tube tube, Crossing crossing) {
    int size = field.size();
    int bits = tube.precision();
    BallArithmetic rounded = bits == TUBE_BITS ? coarse : new BallArithmetic(bits);
    Ball window = crossing.window().toBall(bits);
    List<Ball> place = tube.coordinates(window);
    List<Ball> rates = field.tape().evaluate(rounded, place);
    List<Ball> normal =
        Tape.of(Derivation.jacobian(List.of(crossing.watch().surface()), size))
            .evaluate(rounded, place);
    Ball slowness = crossing.slope().reciprocal(bits);
    Ball[][] jacobian = tube.jacobian(window);
    for (int j = 0; j < size; j++) {
      Ball lift = Ball.ZERO;
      for (int i = 0; i < size; i++) {
        lift = lift.plus(normal.get(i).times(jacobian[i][j], bits), bits);
      }
      Ball advance = lift.times(slowness, bits);
      for (int i = 0; i < size; i++) {
        jacobian[i][j] = jacobian[i][j].minus(rates.get(i).times(advance, bits), bits);
      }
    }
    return jacobian;
  }
}

package org.ihdde.solver.internal.field;

import java.util.List;
import org.ihdde.solver.SolverException;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.solver.internal.frame.Gradient;
import org.ihdde.solver.spi.Kernel;
import org.ihdde.solver.spi.Switch;
import org.jspecify.annotations.Nullable;

/**
 * Filippov's motion along surfaces that both sides push onto. With f the derivatives below all of
 * them, and d[s] their change across surface s, it is {@code f + Σ share[s] d[s]}. The shares keep
 * each surface's function constant, which is a linear system.
 *
 * <p>The motion is unique if the changes do add up and that system is regular. If they do not add
 * up, {@link JointShares} decides.
 */
public final class FilippovField {
  private final Dynamics dynamics;
  private final Sliding sliding;
  private final int states;
  private final Mixture recorded;
  private final Sliding.Reader derivatives;
  private final double[] base;
  private final double[] corner;
  private final double[] slotRates;
  private final double[] switchRates;
  private LinearShares linear;
  private @Nullable JointShares joint;
  private boolean unique = true;

  FilippovField(Dynamics dynamics, Sliding sliding) {
    this.dynamics = dynamics;
    this.sliding = sliding;
    states = dynamics.frame.layout.states();
    recorded = new Mixture(sliding);
    derivatives =
        (t, out) -> {
          sliding.enterCorner(t);
          dynamics.evaluateBranch(out);
          sliding.leaveCorner();
        };
    base = dynamics.newSlopes();
    corner = dynamics.newSlopes();
    linear = new LinearShares(1, base, states);
    slotRates = new double[dynamics.frame.layout.beforeStart(0)];
    switchRates = new double[dynamics.frame.layout.switches()];
  }

  /** Returns why the last evaluation had no unique result, or null. */
  public @Nullable SolverException ambiguity(double t) {
    List<SlidingSurface> present = sliding.present;
    if (unique || present.size() < 2) {
      return null;
    }
    List<Switch> switches = dynamics.frame.equations.switches();
    return new SolverException(
        Reason.NOT_UNIQUE,
        t,
        "the solution would slide on several surfaces whose switches act jointly, which has no"
            + " unique way on: "
            + switches.get(present.get(0).leader()).origin()
            + " and another",
        switches.get(present.get(present.size() - 1).leader()).origin());
  }

  /** Returns how a state's derivative changed across a surface in the last evaluation. */
  public double change(int surface, int state) {
    return linear.changes[surface][state];
  }

  /** Replaces rates of the functions by the changes of the shares that cancel them. */
  public void cancel(double[] rates) {
    linear.cancel(rates, sliding.present.size());
  }

  /** Finds the shares in the present, and writes the derivatives. The past has been read. */
  void evaluate(double t, double[] out) {
    List<SlidingSurface> present = sliding.present;
    int count = present.size();
    if (count == 0) {
      recorded.mix(sliding.recorded, t, derivatives, states, out);
      return;
    }
    if (linear.shares.length < count) {
      linear = new LinearShares(Math.min(2 * count, switchRates.length), base, states);
    }
    Gradient gradient = normals();
    measureChanges(t, gradient);
    unique = (count == 1 || changesAddUp(t)) ? linear.solve(count) : solveJointly(t, gradient);
    sliding.takeSides(present, 0);
    for (int s = 0; s < count; s++) {
      SlidingSurface surface = present.get(s);
      double gap = linear.gaps[s];
      surface.share = linear.shares[s];
      // Unlike the share, the pushes have no pole where both sides come to push alike.
      surface.pushBelow = gap == 0 || count == 1 ? linear.baseRates[s] : -surface.share * gap;
      surface.pushAbove = surface.pushBelow + gap;
    }
    for (int i = 0; i < states; i++) {
      out[i] = linear.slope(i, count);
    }
    // At an instant the surfaces are still being tried.
    SolverException ambiguity = unique || dynamics.past.atInstant() ? null : ambiguity(t);
    if (ambiguity != null) {
      throw ambiguity;
    }
  }

  /** Returns the functions' gradients. One may be live on only one side of another surface. */
  private Gradient normals() {
    List<SlidingSurface> present = sliding.present;
    Gradient gradient = dynamics.switchingGradient();
    for (int corner = 0; corner < sliding.corners(); corner++) {
      boolean dormant = false;
      for (int s = 0; s < present.size(); s++) {
        dormant |= gradient.results[present.get(s).leader()] == Kernel.DORMANT;
      }
      if (!dormant) {
        break;
      }
      sliding.takeCorner(corner);
      gradient = dynamics.switchingGradient();
      sliding.takeSides(0);
    }
    return gradient;
  }

  private void measureChanges(double t, Gradient gradient) {
    List<SlidingSurface> present = sliding.present;
    sliding.takeSides(present, -1);
    evaluateCorner(t, gradient, base);
    for (int s = 0; s < present.size(); s++) {
      linear.baseRates[s] = switchRates[present.get(s).leader()];
    }
    for (int s = 0; s < present.size(); s++) {
      sliding.takeSide(present.get(s), 1);
      evaluateCorner(t, gradient, corner);
      sliding.takeSide(present.get(s), -1);
      for (int i = 0; i < states; i++) {
        linear.changes[s][i] = corner[i] == base[i] ? 0 : corner[i] - base[i];
      }
      for (int row = 0; row < present.size(); row++) {
        linear.matrix[row][s] = switchRates[present.get(row).leader()] - linear.baseRates[row];
      }
    }
  }

  private void evaluateCorner(double t, Gradient gradient, double[] slopes) {
    recorded.mix(sliding.recorded, t, derivatives, states, slopes);
    dynamics.slotRates(t, slopes, slotRates);
    gradient.along(slotRates, switchRates, 0);
  }

  private boolean changesAddUp(double t) {
    sliding.takeSides(sliding.present, 1);
    recorded.mix(sliding.recorded, t, derivatives, states, corner);
    for (int i = 0; i < states; i++) {
      double sum = base[i];
      double size = Math.abs(sum);
      for (int s = 0; s < sliding.present.size(); s++) {
        sum += linear.changes[s][i];
        size += Math.abs(linear.changes[s][i]);
      }
      if (!Mixture.addsUp(corner[i], sum, size)) {
        return false;
      }
    }
    return true;
  }

  private boolean solveJointly(double t, Gradient gradient) {
    List<SlidingSurface> present = sliding.present;
    int count = present.size();
    if (count > Mixture.MOST_JOINT) {
      sliding.takeSides(0);
      throw sliding.tooEntangled(t, present);
    }
    joint = joint == null || joint.count() != count ? new JointShares(count, states) : joint;
    for (int sides = 0; sides < 1 << count; sides++) {
      for (int s = 0; s < count; s++) {
        sliding.takeSide(present.get(s), (sides >> s & 1) != 0 ? 1 : -1);
      }
      evaluateCorner(t, gradient, corner);
      System.arraycopy(corner, 0, joint.corners[sides], 0, states);
      for (int s = 0; s < count; s++) {
        joint.corners[sides][states + s] = switchRates[present.get(s).leader()];
      }
    }
    return joint.solve(linear);
  }
}

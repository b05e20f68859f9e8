package org.ihdde.solver.internal.algebraic;

import java.util.List;
import org.ihdde.solver.Origin;
import org.ihdde.solver.SolverException;
import org.ihdde.solver.SolverException.Reason;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.spi.Integral;
import org.ihdde.solver.spi.Supply;
import org.jspecify.annotations.Nullable;

/** Remembers why a supplied value was missing, and puts that into the modeller's terms. */
public final class Faults {
  private static final int MOST_NAMED = 4;

  /** A failure of the steps this share of the run from a fault is due to it. */
  private static final double NEAR = 1e-6;

  private final Frame frame;
  private final Supply supply;

  /** When the latest fault arose, or NaN. It is that of a block, or else of an integral. */
  private double time = Double.NaN;

  private Supply.@Nullable Block block;
  private BlockSolver.Fault fault = BlockSolver.Fault.NO_ROOT;
  private String integralFault = "";
  private @Nullable Origin integralOrigin;

  Faults(Frame frame, Supply supply) {
    this.frame = frame;
    this.supply = supply;
  }

  void note(double t, Supply.Block faulty, BlockSolver.Fault why) {
    time = t;
    block = faulty;
    fault = why;
  }

  void note(double t, Integral integral, String why) {
    time = t;
    block = null;
    integralFault = why;
    integralOrigin = integral.origin();
  }

  /** Fails if a value is missing in the frame, whose past has been read. */
  public void requireValues(double t) {
    time = Double.NaN;
    supply.values().supply(frame.values);
    if (!Double.isNaN(time)) {
      throw failure(t, false);
    }
  }

  /** Returns the true cause of a failure, if that is an algebraic equation or an integral. */
  public SolverException explain(SolverException failure) {
    double t = failure.time();
    Reason reason = failure.reason();
    if (reason == Reason.ZENO || reason == Reason.NOT_UNIQUE) {
      for (Supply.Block each : supply.blocks()) {
        for (int k : each.switches()) {
          if (frame.equations.switches().get(k).origin().equals(failure.origin().orElse(null))) {
            return atSwitch(each, k, t);
          }
        }
      }
    }
    boolean near = Math.abs(t - time) <= NEAR * frame.span(t);
    return near && (reason == Reason.NOT_FINITE || reason == Reason.STEP_TOO_SMALL)
        ? failure(t, time > t)
        : failure;
  }

  private SolverException failure(double t, boolean ahead) {
    Supply.Block faulty = block;
    if (faulty == null) {
      return new SolverException(Reason.NOT_FINITE, t, integralFault, integralOrigin);
    }
    if (ahead && fault != BlockSolver.Fault.NO_VALUE) {
      return fold(faulty, t);
    }
    String names = describe(faulty, false);
    Origin origin = faulty.equations().get(0);
    return switch (fault) {
      case NO_VALUE ->
          new SolverException(
              Reason.NOT_FINITE,
              t,
              "the equations for "
                  + names
                  + " have no finite value"
                  + (ahead ? " beyond here" : ""),
              origin);
      case UNDETERMINED ->
          new SolverException(
              Reason.NOT_UNIQUE,
              t,
              "the equations do not determine "
                  + names
                  + ": their Jacobian is singular, so their index is higher than 1 here",
              origin);
      case NO_ROOT ->
          new SolverException(
              Reason.NO_SOLUTION,
              t,
              "no solution of the equations was found from "
                  + describe(faulty, true)
                  + "; if there is one, give a guess nearer to it",
              origin);
    };
  }

  /** Returns the failure of a solution on which an algebraic variable cannot go on continuously. */
  public SolverException fold(int algebraic, double t) {
    for (Supply.Block each : supply.blocks()) {
      if (each.unknowns().contains(algebraic)) {
        return fold(each, t);
      }
    }
    throw new IllegalArgumentException("no algebraic variable: " + algebraic);
  }

  private SolverException fold(Supply.Block faulty, double t) {
    return new SolverException(
        Reason.NO_SOLUTION,
        t,
        "the solution ends at a fold or a pole: beyond it, the equations have no solution near "
            + describe(faulty, true),
        faulty.equations().get(0));
  }

  /**
   * Fails if sliding on a switch has no meaning, since equations or an integrand depend on its
   * side.
   */
  public void refuseSliding(int k, double t) {
    for (Supply.Block each : supply.blocks()) {
      if (each.switches().contains(k)) {
        throw atSwitch(each, k, t);
      }
      for (Supply.Term term : each.terms()) {
        if (term instanceof Integral integral && integral.jumps().contains(k)) {
          throw new SolverException(
              Reason.NOT_UNIQUE,
              t,
              "an integrand jumps at a switch on which the solution slides; make the switched value an algebraic variable, and integrate that",
              integral.origin());
        }
      }
    }
  }

  private SolverException atSwitch(Supply.Block faulty, int k, double t) {
    return new SolverException(
        Reason.NO_SOLUTION,
        t,
        "the solution ends at a fold: near "
            + describe(faulty, true)
            + ", the equations have no solution on either side of a switch",
        frame.equations.switches().get(k).origin());
  }

  /** Returns, for example, "`v` = 0.5, `i` = 2.0", with the values at the start of the step. */
  private String describe(Supply.Block faulty, boolean withValues) {
    StringBuilder text = new StringBuilder();
    List<Integer> unknowns = faulty.unknowns();
    for (int i = 0; i < Math.min(MOST_NAMED, unknowns.size()); i++) {
      Supply.Algebraic algebraic = supply.algebraics().get(unknowns.get(i));
      text.append(i > 0 ? ", `" : "`")
          .append(
              frame
                  .structure
                  .variables()
                  .get(frame.layout.variables() + algebraic.output())
                  .name());
      text.append(withValues ? "` = " + (float) frame.values[algebraic.variable()] : "`");
    }
    int more = unknowns.size() - MOST_NAMED;
    return more > 0 ? text + " and " + more + " more" : text.toString();
  }
}

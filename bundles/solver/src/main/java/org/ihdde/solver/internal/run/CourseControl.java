package org.ihdde.solver.internal.run;

import org.ihdde.solver.internal.algebraic.Algebraics;
import org.ihdde.solver.internal.field.CourseFit;
import org.ihdde.solver.internal.field.Dynamics;
import org.ihdde.solver.internal.frame.Transfer;
import org.ihdde.solver.internal.past.Courses;
import org.ihdde.solver.internal.past.Past;
import org.ihdde.solver.internal.past.Polynomials;
import org.ihdde.solver.internal.past.Step;
import org.ihdde.solver.internal.step.Stepper;
import org.ihdde.solver.internal.step.Stepper.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * Attempts steps for a model with algebraic variables or integrals, whose polynomials must fit too.
 * Where the stages read an algebraic variable's past within the step, the two are found in turns.
 */
final class CourseControl {
  private static final double SAFETY = 0.8;
  private static final double MOST_SHRINKAGE = 0.1;

  /** An error that allows more is mostly rounding, which should have no say in the steps. */
  private static final double MOST_GROWTH = 8;

  private static final int MOST_TURNS = 100;

  final CourseFit fit;

  private final Dynamics dynamics;
  private final Past past;
  private final Step step;
  private final Stepper stepper;
  private final Courses courses;
  private double longestStep = Double.POSITIVE_INFINITY;

  private CourseControl(
      Dynamics dynamics, Stepper stepper, Algebraics algebraics, Courses courses) {
    this.dynamics = dynamics;
    this.stepper = stepper;
    this.courses = courses;
    past = dynamics.past;
    step = past.step;
    fit = new CourseFit(dynamics, algebraics, courses);
  }

  /** Returns null for a model that has no algebraic variable and no integral. */
  static @Nullable CourseControl of(Dynamics dynamics, Stepper stepper) {
    Courses courses = dynamics.past.courses;
    return dynamics.algebraics == null || courses == null
        ? null
        : new CourseControl(dynamics, stepper, dynamics.algebraics, courses);
  }

  /** Returns the longest step that is likely to suit the polynomials. */
  double longestStep() {
    return longestStep;
  }

  /** Takes the place of {@link Stepper#attempt()}. */
  Outcome attempt() {
    courses.discard();
    for (int turn = 0; turn < MOST_TURNS; turn++) {
      courses.wasRead();
      Outcome outcome = stepper.attempt();
      boolean coupled = courses.wasRead();
      if (outcome != Outcome.ACCEPTED || past.overreached()) {
        return outcome;
      }
      if (!fit.fit()) {
        return Outcome.NOT_FINITE;
      }
      if (!coupled || fit.settled() || fit.error() == Double.POSITIVE_INFINITY) {
        return past.overreached() ? outcome : judge(fit.error());
      }
      past.aimAt(step.end);
    }
    return judge(Double.POSITIVE_INFINITY);
  }

  private Outcome judge(double error) {
    boolean shortest = step.size <= dynamics.launchLength();
    if (error > 1 && shortest) {
      // A root of the time is no polynomial on any step, but is passed in one that cannot matter.
      fit.requireContinuity();
    }
    double factor =
        error == Double.POSITIVE_INFINITY
            ? 0.5
            : SAFETY * Math.pow(error, -1.0 / Polynomials.TERMS);
    double suitable =
        Math.max(
            step.size * Math.max(MOST_SHRINKAGE, Math.min(MOST_GROWTH, factor)),
            dynamics.launchLength() / 2);
    if (error > 1 && !(shortest && error < Double.POSITIVE_INFINITY)) {
      stepper.limit(Math.min(suitable, SAFETY * step.size));
      return Outcome.REJECTED;
    }
    longestStep = dynamics.frame.settings.step().isPresent() ? longestStep : suitable;
    fit.accept();
    return Outcome.ACCEPTED;
  }

  /** Gives a straight step its polynomials, as far as there are any. */
  void followStraightStep() {
    courses.discard();
    if (fit.fit() && fit.error() > 1 && step.end == step.start + step.size) {
      fit.requireContinuity();
    }
  }

  /** Learns of an instant. */
  void restart() {
    longestStep = Double.POSITIVE_INFINITY;
  }

  void transfer(Transfer transfer) {
    longestStep = transfer.number(longestStep);
    fit.transfer(transfer);
  }
}

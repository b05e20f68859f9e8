package org.ihdde.verified.internal.reach;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.ihdde.verified.internal.number.Interval;
import org.ihdde.verified.internal.number.IntervalArithmetic;
import org.ihdde.verified.internal.symbolic.Derivation;
import org.ihdde.verified.internal.symbolic.Substitution;
import org.ihdde.verified.internal.symbolic.Tape;
import org.ihdde.verified.internal.symbolic.Term;

/** A function of the disturbances, and perhaps of the coordinates, that acts as a disturbance. */
final class BoundedInput {

  private final int coordinates;
  private final List<Interval> disturbances;
  private final int[] arguments;
  private final boolean followsState;

  /** The value; if it follows the state, also that at the midpoints and the slopes. */
  private final Tape tape;

  private final Interval fixedRange;

  BoundedInput(Term term, int coordinates, List<Interval> disturbances, Substitution undisturbed) {
    this.coordinates = coordinates;
    this.disturbances = disturbances;
    int[] variables = term.variables();
    followsState = variables.length > 0 && variables[0] < coordinates;
    arguments = Arrays.stream(variables).filter(v -> v >= coordinates).toArray();
    List<Term> roots = new ArrayList<>(List.of(term));
    if (followsState) {
      roots.add(undisturbed.apply(term));
      for (int argument : arguments) {
        Term offset = Term.variable(argument).minus(undisturbed.apply(Term.variable(argument)));
        roots.add(Derivation.by(argument).apply(term).times(offset));
      }
    }
    tape = Tape.of(roots);
    fixedRange =
        followsState
            ? Interval.ZERO
            : bisect(
                withDisturbances(Collections.nCopies(coordinates, Interval.ZERO)),
                arguments.length == 0 ? 0 : ReachTuning.BISECTIONS);
  }

  boolean followsState() {
    return followsState;
  }

  /** Bounds the input while the coordinates are in a box. */
  Interval range(List<Interval> box) {
    if (!followsState) {
      return fixedRange;
    }
    List<Interval> values = tape.evaluate(IntervalArithmetic.INSTANCE, withDisturbances(box));
    Interval byMeanValue = values.stream().skip(1).reduce(Interval.ZERO, Interval::plus);
    return values.get(0).intersect(byMeanValue);
  }

  private List<Interval> withDisturbances(List<Interval> box) {
    List<Interval> variables = new ArrayList<>(box.subList(0, coordinates));
    variables.addAll(disturbances);
    return variables;
  }

  private Interval bisect(List<Interval> variables, int depth) {
    if (depth == 0) {
      return tape.evaluate(IntervalArithmetic.INSTANCE, variables).get(0);
    }
    int argument = arguments[depth % arguments.length];
    Interval whole = variables.get(argument);
    List<Interval> half = new ArrayList<>(variables);
    half.set(argument, new Interval(whole.lower(), whole.midpoint()));
    Interval first = bisect(half, depth - 1);
    half.set(argument, new Interval(whole.midpoint(), whole.upper()));
    return first.hull(bisect(half, depth - 1));
  }
}

package org.ihdde.verified.internal.reach;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ihdde.solver.Origin;
import org.ihdde.verified.internal.number.Interval;
import org.ihdde.verified.internal.number.IntervalArithmetic;
import org.ihdde.verified.internal.number.Rational;
import org.ihdde.verified.internal.number.UnboundedException;
import org.ihdde.verified.internal.symbolic.Domain;
import org.ihdde.verified.internal.symbolic.ExactSetup;
import org.ihdde.verified.internal.symbolic.Substitution;
import org.ihdde.verified.internal.symbolic.Tape;
import org.ihdde.verified.internal.symbolic.Term;

/**
 * Smooth equations as the differential inclusion x' = f(x) + Σ gᵢ(x) vᵢ, with bounded inputs vᵢ.
 */
final class Inclusion {

  private final AutonomousSystem equations;
  private final List<BoundedInput> inputs = new ArrayList<>();

  /** The drift f, and then the gain g of each input. */
  private final List<List<Term>> fields = new ArrayList<>();

  private final Tape rates;
  private final Tape cancelled;
  private final FieldDerivatives derivatives;

  /** Throws an {@link IllegalArgumentException} that names what puts a model outside the class. */
  Inclusion(AutonomousSystem equations) {
    this.equations = equations;
    List<Term> kept = new ArrayList<>(separateInputs());
    ReachLimits.require(
        inputs.size(), ReachLimits.INPUTS, "disturbances and nonlinear functions of them");
    List<Term> sums = new ArrayList<>(fields.get(0));
    for (int k = 0; k < inputs.size(); k++) {
      for (int i = 0; i < size(); i++) {
        sums.set(i, sums.get(i).plus(fields.get(k + 1).get(i).times(Term.variable(size() + k))));
      }
    }
    rates = Tape.of(sums);
    kept.addAll(sums);
    cancelled = Tape.of(Domain.of(equations.partialFunctions()).cancelledIn(kept));
    derivatives = new FieldDerivatives(fields);
  }

  /** Fills in the inputs and the fields, and returns the inputs' terms. */
  private Set<Term> separateInputs() {
    int size = size();
    List<Interval> ranges = equations.disturbances();
    Substitution undisturbed =
        new Substitution(i -> i < size ? Term.variable(i) : middle(ranges.get(i - size)));
    InputAffineForm form = new InputAffineForm(size, ranges.size(), undisturbed);
    Map<Term, List<Term>> gains = new LinkedHashMap<>();
    gains.put(Term.ONE, new ArrayList<>(Collections.nCopies(size, Term.ZERO)));
    for (int i = 0; i < size; i++) {
      Term rate = equations.rates().get(i);
      Origin origin = i < states() ? equations.origins().get(i) : Origin.of("a constant rate");
      for (Map.Entry<Term, Term> part :
          ExactSetup.blaming(origin, () -> form.gains(rate)).entrySet()) {
        Term input = part.getKey();
        List<Term> gain = gains.get(input);
        if (gain == null) {
          gain = new ArrayList<>(Collections.nCopies(size, Term.ZERO));
          gains.put(input, gain);
          inputs.add(
              ExactSetup.blaming(origin, () -> new BoundedInput(input, size, ranges, undisturbed)));
        }
        gain.set(i, part.getValue());
      }
    }
    fields.addAll(gains.values());
    return gains.keySet();
  }

  private static Term middle(Interval range) {
    return Term.of(Rational.of(new BigDecimal(range.midpoint())));
  }

  /** Tells whether there is at most one input, or all are additive. */
  boolean allowsThirdOrder() {
    return inputs.size() <= 1
        || fields.stream().skip(1).flatMap(List::stream).allMatch(Term::isClosed);
  }

  /** Returns the number of coordinates. */
  int size() {
    return equations.rates().size();
  }

  /** Returns how many of the first coordinates are the model's states. */
  int states() {
    return equations.origins().size();
  }

  List<BoundedInput> inputs() {
    return inputs;
  }

  /** Returns the right side, whose variables are the coordinates and then the inputs. */
  Tape rates() {
    return rates;
  }

  /** Throws an {@link UnboundedException} unless what has cancelled is defined all over a box. */
  void requireDefined(List<Interval> box) {
    List<Interval> variables = new ArrayList<>(box);
    variables.addAll(equations.disturbances());
    cancelled.evaluate(IntervalArithmetic.INSTANCE, variables);
  }

  FieldDerivatives derivatives() {
    return derivatives;
  }
}

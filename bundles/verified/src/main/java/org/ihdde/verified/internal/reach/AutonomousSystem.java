package org.ihdde.verified.internal.reach;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ihdde.compiler.flat.FlatModel;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Quantity;
import org.ihdde.solver.Origin;
import org.ihdde.verified.internal.number.Interval;
import org.ihdde.verified.internal.symbolic.Domain;
import org.ihdde.verified.internal.symbolic.ExactSetup;
import org.ihdde.verified.internal.symbolic.Substitution;
import org.ihdde.verified.internal.symbolic.Term;
import org.ihdde.verified.internal.symbolic.Translator;

/**
 * A model as an autonomous system. Its coordinates are the states, and then the uncertain
 * parameters and the time if the rates use them. The disturbances are the variables that follow.
 *
 * @param starts each coordinate at the start, in the setup's symbols
 * @param disturbances the range of each
 * @param partialFunctions the roots and the like that the rates were built from
 */
record AutonomousSystem(
    List<Term> rates, List<Term> starts, List<Interval> disturbances, List<Term> partialFunctions) {
  /** Throws an {@link IllegalArgumentException} if the model has a switch or an event. */
  static AutonomousSystem of(ExactSetup setup) {
    FlatModel model = setup.model();
    if (!model.delays().isEmpty()) {
      throw new IllegalArgumentException(
          "reach does not take delays: " + model.delays().get(0).origin());
    }
    if (!model.events().isEmpty()) {
      throw new IllegalArgumentException(
          "reach does not take events: " + model.events().get(0).origin());
    }
    if (!model.switches().isEmpty()) {
      throw new IllegalArgumentException(
          "reach does not take switches: " + model.switches().get(0).traits().origin());
    }
    // At first the variables are the symbols, the time, the states and the disturbances.
    int time = setup.symbols();
    int states = model.derivatives().size();
    List<Term> rates = new ArrayList<>();
    List<Term> starts = new ArrayList<>();
    List<Integer> order = new ArrayList<>();
    Domain domain = new Domain();
    for (int i = 0; i < states; i++) {
      rates.add(rate(setup, model.derivatives().get(i), domain));
      starts.add(setup.startValue(i));
      order.add(time + 1 + i);
    }
    BitSet used = new BitSet();
    Stream.concat(rates.stream(), domain.functions().stream())
        .forEach(term -> IntStream.of(term.variables()).forEach(used::set));
    for (int variable : used.get(0, time + 1).stream().toArray()) {
      rates.add(variable == time ? Term.ONE : Term.ZERO);
      starts.add(variable == time ? setup.start() : Term.variable(variable));
      order.add(variable);
    }
    List<Interval> ranges = new ArrayList<>();
    for (Quantity disturbance : model.disturbances()) {
      order.add(time + 1 + states + ranges.size());
      ranges.add(range(setup, disturbance));
    }
    Substitution renumbering = new Substitution(i -> Term.variable(order.indexOf(i)));
    return new AutonomousSystem(
        rates.stream().map(renumbering::apply).toList(),
        starts,
        ranges,
        domain.functions().stream().map(renumbering::apply).toList());
  }

  private static Term rate(ExactSetup setup, FlatModel.Derivative derivative, Domain domain) {
    int time = setup.symbols();
    int states = setup.model().derivatives().size();
    Translator.Context context =
        setup.new Fixed(derivative.origin()) {
          @Override
          public Term leaf(Node node) {
            int index = node.index();
            return switch (node.op()) {
              case TIME -> Term.variable(time);
              case VARIABLE ->
                  index < states ? Term.variable(time + 1 + index) : setup.startValue(index);
              case DISTURBANCE ->
                  setup.isGiven(setup.model().disturbances().get(index))
                      ? super.leaf(node)
                      : Term.variable(time + 1 + states + index);
              default -> super.leaf(node);
            };
          }
        };
    return ExactSetup.blaming(
        derivative.origin(), () -> new Translator(context, domain).translate(derivative.value()));
  }

  private static Interval range(ExactSetup setup, Quantity disturbance) {
    Quantity.Range range = disturbance.range();
    if (range == null || setup.isGiven(disturbance)) {
      return Interval.ZERO;
    }
    Origin origin = disturbance.origin();
    Interval lower = enclose(setup, range.lower(), origin);
    Interval upper = enclose(setup, range.upper(), origin);
    if (lower.lower() > upper.upper()) {
      throw new IllegalArgumentException("the range is empty: " + origin);
    }
    return lower.hull(upper);
  }

  private static Interval enclose(ExactSetup setup, Node node, Origin origin) {
    return ExactSetup.blaming(
        origin, () -> setup.enclose(setup.constant(node, origin)).toInterval());
  }
}

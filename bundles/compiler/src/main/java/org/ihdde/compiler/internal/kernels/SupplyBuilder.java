package org.ihdde.compiler.internal.kernels;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ihdde.compiler.flat.Cone;
import org.ihdde.compiler.flat.FlatAlgebraic;
import org.ihdde.compiler.flat.FlatBlock;
import org.ihdde.compiler.flat.FlatDelay;
import org.ihdde.compiler.flat.FlatIntegral;
import org.ihdde.compiler.flat.FlatModel;
import org.ihdde.compiler.flat.FlatSupply;
import org.ihdde.compiler.flat.Graph;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;
import org.ihdde.solver.Origin;
import org.ihdde.solver.spi.Delay;
import org.ihdde.solver.spi.Integral;
import org.ihdde.solver.spi.Kernel;
import org.ihdde.solver.spi.Supply;

/** Compiles the blocks and integrals of a model. */
final class SupplyBuilder {
  private final FlatModel model;
  private final FlatSupply flat;
  private final Slots slots;
  private final SuppliedSlots supplied;
  private final Graph graph;

  /** All kernels share their classes, so each is asked for first and fetched once all are known. */
  private final List<List<Node>> family = new ArrayList<>();

  private List<Kernel> kernels = List.of();
  private final Map<Node, Integer> delayPositions = new HashMap<>();
  private final Map<Node, Integer> switchPositions = new HashMap<>();
  private final List<Supplier<Supply.Block>> blocks = new ArrayList<>();
  private final int firstScale;

  /** Must come before any other use of the slots, which learn here what the values depend on. */
  SupplyBuilder(FlatModel model, Slots slots) {
    this.model = model;
    this.slots = slots;
    flat = model.supply();
    supplied = slots.supplied;
    graph = slots.translation().graph();
    model.delays().forEach(delay -> delayPositions.put(delay.past(), delayPositions.size()));
    model.switches().forEach(each -> switchPositions.put(each.branch(), switchPositions.size()));
    firstScale = slots.reserve(flat.algebraics().size());

    for (FlatBlock block : flat.blocks()) {
      int rowScales = slots.reserve(block.unknowns().size());
      blocks.add(block(block, rowScales));
      annotate(block, rowScales);
    }
  }

  /**
   * Generates the code.
   *
   * @param plain makes kernels that read supplied slots as they stand
   * @param annotated makes one for which the solver supplies them
   */
  Supply build(
      Function<List<List<Node>>, List<Kernel>> plain, Function<List<Node>, Kernel> annotated) {
    List<Node> values = new ArrayList<>();
    List<Supply.Algebraic> algebraics = new ArrayList<>();
    for (FlatAlgebraic each : flat.algebraics()) {
      algebraics.add(
          new Supply.Algebraic(each.variable(), each.output(), firstScale + values.size()));
      values.add(each.node());
    }
    values.addAll(supplied.outermost());
    kernels = plain.apply(family);
    return new Supply(
        List.copyOf(algebraics),
        fetch(blocks),
        annotated.apply(slots.translate(values)),
        flat.markers());
  }

  private Supplier<Kernel> kernel(List<Node> results) {
    int position = family.size();
    family.add(results);
    return () -> kernels.get(position);
  }

  private Supplier<Kernel> plain(List<Node> values) {
    return kernel(slots.translate(values));
  }

  private static <T> List<T> fetch(List<? extends Supplier<? extends T>> parts) {
    return parts.stream().<T>map(Supplier::get).toList();
  }

  private Supplier<Supply.Block> block(FlatBlock block, int rowScales) {
    Supplier<Kernel> residuals =
        plain(block.equations().stream().map(FlatBlock.Equation::residual).toList());
    List<Supplier<? extends Supply.Term>> terms = new ArrayList<>();
    for (Node term : block.terms()) {
      if (term.op() == Op.INTEGRAL) {
        terms.add(integral(flat.integrals().get(term.index())));
      } else {
        Supplier<Kernel> argument =
            kernel(List.of(slots.whileLive(delay(term).live(), term.operand(0))));
        terms.add(
            () ->
                new Supply.Delayed(
                    Objects.requireNonNull(delayPositions.get(term)), argument.get()));
      }
    }
    Supplier<Kernel> switching =
        kernel(
            block.switches().stream()
                .map(model.switches()::get)
                .map(each -> slots.whileLive(each.live(), each.function()))
                .toList());

    List<Origin> origins = block.equations().stream().map(FlatBlock.Equation::origin).toList();
    return () ->
        new Supply.Block(
            block.unknowns(),
            origins,
            residuals.get(),
            rowScales,
            fetch(terms),
            block.switches(),
            switching.get());
  }

  private FlatDelay delay(Node past) {
    return model.delays().get(Objects.requireNonNull(delayPositions.get(past)));
  }

  private Supplier<Integral> integral(FlatIntegral integral) {
    Node node = integral.node();
    Node live = flat.lives().get(node);
    Node lower =
        live == null
            ? slots.translate(List.of(node.operand(0))).get(0)
            : slots.whileLive(live, node.operand(0));
    Supplier<Kernel> limits =
        kernel(List.of(lower, slots.translate(List.of(node.operand(1))).get(0)));
    List<Supplier<Integral.Item>> items = integral.items().stream().map(this::item).toList();
    Supplier<Kernel> integrand = plain(List.of(integral.integrand()));
    Supplier<Integral.Separation> separation =
        integral.products().isEmpty() ? null : separation(integral);
    List<Integer> lags = integral.lags().stream().map(slots::constant).toList();
    List<Integer> jumps = jumps(integral);
    List<Integer> delays = new ArrayList<>();
    for (Node part : Cone.of(List.of(integral.atLimits()), each -> !each.op().isBranch())) {
      if (delayPositions.containsKey(part) && delay(part).lag() == null) {
        delays.add(delayPositions.get(part));
      }
    }
    return () ->
        new Integral(
            integral.origin(),
            supplied.of(node),
            supplied.of(integral.variable()),
            limits.get(),
            fetch(items),
            integrand.get(),
            separation == null ? null : separation.get(),
            lags,
            jumps,
            List.copyOf(delays));
  }

  private Supplier<Integral.Item> item(FlatIntegral.Item item) {
    if (item instanceof FlatIntegral.Nested) {
      Supplier<Integral> nested = integral(flat.integrals().get(item.node().index()));
      return () -> new Integral.Nested(nested.get());
    }
    Supplier<Kernel> operand = plain(List.of(item.node().operand(0)));
    int slot = supplied.of(item.node());
    if (item instanceof FlatIntegral.Delay delay) {
      List<Delay.Reading> readings =
          supplied.readings(delay.node()).stream().map(EquationsBuilder::reading).toList();
      return () -> new Integral.Reading(operand.get(), delay.slope(), readings, slot);
    }
    return () -> new Integral.Branch(operand.get(), ((FlatIntegral.Branch) item).traits(), slot);
  }

  private Supplier<Integral.Separation> separation(FlatIntegral integral) {
    List<Node> weights = integral.products().stream().map(FlatIntegral.Product::weight).toList();
    List<Node> factors = integral.products().stream().map(FlatIntegral.Product::factor).toList();
    Supplier<Kernel> ofWeights = plain(weights);
    Supplier<Kernel> ofFactors = plain(factors);
    List<Integer> rates =
        integral.products().stream().map(each -> slots.constant(each.rate())).toList();
    return () ->
        new Integral.Separation(
            ofWeights.get(),
            items(integral, weights),
            ofFactors.get(),
            items(integral, factors),
            rates);
  }

  private static List<Integer> items(FlatIntegral integral, List<Node> users) {
    Cone cone = Cone.of(users, Node::isInIntegrand);
    return IntStream.range(0, integral.items().size())
        .filter(i -> cone.positionOf(integral.items().get(i).node()) >= 0)
        .boxed()
        .toList();
  }

  /** Returns the switches at the limits that stand for an integrand's own, and make it jump. */
  private List<Integer> jumps(FlatIntegral integral) {
    boolean any =
        integral.items().stream()
            .anyMatch(
                item -> item instanceof FlatIntegral.Branch branch && !branch.traits().kink());
    List<Node> others = operands(integral.node());
    others.remove(FlatIntegral.AT_LIMITS);
    Cone outside = Cone.of(others);
    List<Integer> jumps = new ArrayList<>();
    for (Node node : Cone.of(any ? List.of(integral.atLimits()) : List.of())) {
      if (switchPositions.containsKey(node) && outside.positionOf(node) < 0) {
        jumps.add(switchPositions.get(node));
      }
    }
    return List.copyOf(jumps);
  }

  private static List<Node> operands(Node node) {
    return IntStream.range(0, node.arity())
        .mapToObj(node::operand)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Gives each value of a block the formula of its error, and all that the block reads. */
  private void annotate(FlatBlock block, int rowScales) {
    Translation translation = slots.translation();

    List<Node> errors = new ArrayList<>();
    List<Node> read = new ArrayList<>();
    for (FlatBlock.Equation equation : block.equations()) {
      errors.add(
          graph.multiply(
              translation.slot(rowScales + errors.size()), annotated(equation.residual())));
    }
    block.unknowns().forEach(k -> read.add(translation.slot(flat.algebraics().get(k).variable())));
    block.switches().forEach(k -> read.add(annotated(model.switches().get(k).function())));
    block.switches().forEach(k -> read.add(annotated(model.switches().get(k).live())));
    for (Node term : block.terms()) {
      operands(term).forEach(operand -> read.add(annotated(operand)));
      read.add(
          annotated(
              term.op() == Op.PAST
                  ? delay(term).live()
                  : Objects.requireNonNull(flat.lives().get(term))));
      (term.op() == Op.PAST ? delay(term).readings() : List.of(term))
          .forEach(value -> read.add(annotated(value)));
    }
    Node error = sum(errors);
    Node rest = graph.add(error, sum(read));
    for (int k : block.unknowns()) {
      Node node = flat.algebraics().get(k).node();
      supplied.annotate(node, graph.multiply(translation.slot(firstScale + k), error), rest);
    }
    for (Node term : block.terms()) {
      if (term.op() == Op.INTEGRAL) {
        supplied.annotate(term, annotated(term.operand(FlatIntegral.AT_LIMITS)), rest);
      } else {
        delay(term).readings().forEach(reading -> supplied.annotate(reading, graph.zero(), rest));
      }
    }
  }

  private Node annotated(Node value) {
    return supplied.annotated(slots.translate(List.of(value))).get(0);
  }

  private Node sum(List<Node> terms) {
    return terms.stream().reduce(graph.zero(), graph::add);
  }
}

package org.ihdde.compiler.internal.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ihdde.compiler.flat.Cone;
import org.ihdde.compiler.flat.FlatEvent;
import org.ihdde.compiler.flat.FlatModel;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;
import org.ihdde.compiler.flat.Quantity;
import org.ihdde.solver.spi.Declaration;

/** Finds the parameters that have a twin for tuning, but would not wholly act through it. */
public final class FixedUses {
  private final FlatModel model;
  private final Set<String> given;
  private final Map<String, String> reasons = new HashMap<>();

  private FixedUses(FlatModel model, Set<String> given) {
    this.model = model;
    this.given = given;
  }

  /**
   * Returns the reason for each such parameter, in the model's order.
   *
   * @param given the parameters that follow no others
   */
  public static Map<String, String> of(FlatModel model, Set<String> given) {
    return new FixedUses(model, given).find();
  }

  private Map<String, String> find() {
    List<Node> run = new ArrayList<>();
    for (FlatEvent event : model.events()) {
      if (event.trigger() instanceof FlatEvent.At || event.trigger() instanceof FlatEvent.Every) {
        fix(event.trigger().nodes(), "the times of `" + event.origin().text() + "` depend");
      } else {
        run.addAll(event.trigger().nodes());
      }
      run.addAll(event.values());
    }
    for (FlatModel.Bound bound : model.bounds()) {
      String state = model.variables().get(bound.state()).name();
      fix(List.of(bound.limit()), "a bound of `" + state + "` depends");
    }
    if (model.span().memory() != null) {
      fix(List.of(model.span().memory()), "`memory` depends");
    }
    model.derivatives().forEach(derivative -> run.add(derivative.value()));
    model
        .supply()
        .blocks()
        .forEach(block -> block.equations().forEach(each -> run.add(each.residual())));
    model.delays().forEach(delay -> run.add(delay.past()));
    model.outputs().stream().filter(each -> !each.auxiliary()).forEach(o -> run.add(o.value()));
    BitSet read = new BitSet();
    for (Node node : Cone.of(run)) {
      if (node.op() == Op.VARIABLE || node.op() == Op.READING) {
        read.set(node.index());
      }
    }
    model.outputs().stream().filter(Quantity::auxiliary).forEach(o -> run.add(o.value()));
    fix(run, "a table or a range depends");
    return ofTwins(read);
  }

  private Map<String, String> ofTwins(BitSet read) {
    Map<String, String> found = new LinkedHashMap<>();
    for (int slot = 0; slot < model.variables().size(); slot++) {
      Quantity twin = model.variables().get(slot);
      if (twin.name().endsWith(Declaration.TUNED)) {
        String name = model.parameters().get(twin.value().index()).name();
        String unread = "nothing reads it after the start, so a change would have no effect";
        if (reasons.containsKey(name) || !read.get(slot)) {
          found.put(name, reasons.getOrDefault(name, unread));
        }
      }
    }
    return found;
  }

  /** Notes the parameters that some nodes read as they are at the start. */
  private void fix(List<Node> roots, String subject) {
    Deque<Node> open = new ArrayDeque<>(roots);
    while (!open.isEmpty()) {
      Cone cone = Cone.of(List.copyOf(open), node -> !isHistory(node));
      open.clear();
      for (Node node : cone) {
        Quantity parameter =
            node.op() == Op.PARAMETER ? model.parameters().get(node.index()) : null;
        if (parameter != null
            && reasons.putIfAbsent(parameter.name(), subject + " on it, as it is at the start")
                == null
            && !given.contains(parameter.name())) {
          open.add(parameter.value());
        }
      }
    }
  }

  /** A history rightly keeps the old values. */
  private static boolean isHistory(Node node) {
    return node.op() == Op.IF && node.operand(0).op() == Op.BEFORE_START;
  }
}

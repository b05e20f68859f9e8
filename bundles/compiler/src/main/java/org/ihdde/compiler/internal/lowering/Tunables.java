package org.ihdde.compiler.internal.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ihdde.compiler.flat.Cone;
import org.ihdde.compiler.flat.FlatModel;
import org.ihdde.compiler.flat.Graph;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;
import org.ihdde.compiler.flat.Quantity;
import org.ihdde.compiler.flat.Tunable;
import org.ihdde.compiler.internal.analysis.Hashing;
import org.ihdde.solver.Variable.Kind;
import org.ihdde.solver.spi.Declaration;

/**
 * Lowers the parameters that may change during a run. Each gets a <em>twin</em>: an auxiliary input
 * that starts with its value, and stands for it wherever the run reads it, the past included. A
 * parameter that follows them stands for its definition there, and its twin is an output.
 */
final class Tunables {
  private final Graph graph;
  private final Values values;
  private final Tunable wanted;
  private final Map<Element, Integer> slots = new LinkedHashMap<>();
  private final Map<Element, Boolean> following = new HashMap<>();
  private List<Element> parameters = List.of();

  Tunables(Graph graph, Values values, Tunable wanted) {
    this.graph = graph;
    this.values = values;
    this.wanted = wanted;
  }

  /** Numbers the twins that are inputs. */
  void reserve(List<Element> all, int firstSlot) {
    parameters = all;
    for (Element parameter : all) {
      if (wanted.parameters().contains(parameter.name)) {
        slots.put(parameter, firstSlot + slots.size());
      }
    }
  }

  /** Returns what a parameter stands for. */
  Node value(Element parameter, Context context) {
    if (context.phase() == Context.Phase.RUN && !slots.isEmpty()) {
      Integer slot = slots.get(parameter);
      if (slot != null) {
        Node twin = graph.discreteInput(slot);
        return context.time().op() == Op.PAST
            ? graph.reading(Op.READING, twin, context.time())
            : twin;
      }
      if (parameter.definition != null && follows(parameter)) {
        return values.let(parameter, context);
      }
    }
    return graph.indexed(Op.PARAMETER, parameter.position);
  }

  private boolean follows(Element parameter) {
    Boolean known = following.get(parameter);
    if (known != null || slots.containsKey(parameter) || wanted.given().contains(parameter.name)) {
      return known != null && known;
    }
    boolean follows = false;
    for (Node node : Cone.of(List.of(values.definition(parameter)))) {
      Element other = node.op() == Op.PARAMETER ? parameters.get(node.index()) : null;
      follows = follows || (other != null && (slots.containsKey(other) || follows(other)));
    }
    following.put(parameter, follows);
    return follows;
  }

  /** Appends the twins that are inputs. */
  void addInputs(List<Quantity> lowered, List<Quantity> variables, List<FlatModel.History> past) {
    for (Element parameter : slots.keySet()) {
      Node start = values.value(parameter, values.setup);
      variables.add(twin(lowered.get(parameter.position), Kind.INPUT, start));
      past.add(new FlatModel.History(start, false, false));
    }
  }

  /** Returns the outputs, followed by the twins that are outputs. */
  List<Quantity> withOutputs(List<Quantity> lowered, List<Quantity> outputs) {
    List<Quantity> all = new ArrayList<>(outputs);
    for (Element parameter : slots.isEmpty() ? List.<Element>of() : parameters) {
      if (follows(parameter)) {
        all.add(twin(lowered.get(parameter.position), Kind.OUTPUT, value(parameter, values.now)));
      }
    }
    return List.copyOf(all);
  }

  /** States of a model hold its twins too, so they fit only the same choice of them. */
  String identity(String model) {
    long hash = 0;
    for (Element parameter : slots.keySet()) {
      hash = Hashing.mix(hash, parameter.name);
    }
    for (Element parameter : parameters) {
      hash =
          following.getOrDefault(parameter, false) ? Hashing.mix(hash, parameter.position) : hash;
    }
    return slots.isEmpty() ? model : model + "+" + HexFormat.of().toHexDigits(hash);
  }

  private static Quantity twin(Quantity parameter, Kind kind, Node value) {
    return new Quantity(
        parameter.name() + Declaration.TUNED,
        kind,
        parameter.unit(),
        parameter.description(),
        parameter.origin(),
        value,
        null,
        List.of(),
        false,
        false,
        false,
        true);
  }
}

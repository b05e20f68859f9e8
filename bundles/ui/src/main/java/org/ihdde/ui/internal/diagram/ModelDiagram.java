package org.ihdde.ui.internal.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ihdde.io.plot.Colours;
import org.ihdde.model.Assignment;
import org.ihdde.model.Automaton;
import org.ihdde.model.Constant;
import org.ihdde.model.Constraint;
import org.ihdde.model.Declaration;
import org.ihdde.model.Estimate;
import org.ihdde.model.Experiment;
import org.ihdde.model.Mode;
import org.ihdde.model.ModeTest;
import org.ihdde.model.Model;
import org.ihdde.model.Noise;
import org.ihdde.model.Parameter;
import org.ihdde.model.Part;
import org.ihdde.model.PartReference;
import org.ihdde.model.Reference;
import org.ihdde.model.Sources;
import org.ihdde.model.Transition;
import org.ihdde.model.Variable;
import org.ihdde.ui.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/**
 * Draws each automaton with its modes and transitions, and each part with what is in it. An arrow
 * between parts says that an input of the one is bound to something of the other.
 */
final class ModelDiagram {
  private static final int PART = Colours.distinct(2);
  private static final int AUTOMATON = Colours.distinct(3);
  private static final int MODE = Colours.distinct(0);
  private static final int LONGEST = 44;
  private static final int MOST_LINES = 5;

  /** Beyond this many boxes, parts are drawn closed. */
  private static final int MOST_BOXES = 150;

  private final Graph graph = new Graph(Direction.RIGHT);
  private int boxes;

  private ModelDiagram() {}

  static Graph.Layout of(Model model) {
    ModelDiagram diagram = new ModelDiagram();
    diagram.contents(model, diagram.graph.root());
    if (diagram.boxes == 0) {
      diagram.box(
          diagram.graph.root(),
          List.of(name(model), "has no automata and no parts"),
          Colours.NEUTRAL,
          model);
    }
    return diagram.graph.layOut(name(model));
  }

  private static String name(Model model) {
    return Objects.requireNonNullElse(model.getName(), "The model");
  }

  private ElkNode box(ElkNode parent, List<String> lines, int colour, EObject element) {
    boxes++;
    return graph.box(parent, shortened(lines), colour, element);
  }

  private static List<String> shortened(List<String> lines) {
    Stream<String> kept =
        lines.size() > MOST_LINES
            ? Stream.concat(lines.stream().limit(MOST_LINES - 1), Stream.of("…"))
            : lines.stream();
    return kept.map(line -> line.length() > LONGEST ? line.substring(0, LONGEST - 1) + "…" : line)
        .toList();
  }

  private void contents(Model model, ElkNode parent) {
    Map<EObject, ElkNode> nodes = new HashMap<>();
    for (Declaration declaration : model.getDeclarations()) {
      if (declaration instanceof Automaton automaton) {
        automaton(automaton, parent);
      } else if (declaration instanceof Part part) {
        String type = part.getType() == null ? "?" : part.getType().getName();
        ElkNode node = box(parent, List.of(part.getName() + size(part) + ": " + type), PART, part);
        nodes.put(part, node);
        if (part.getType() != null && boxes < MOST_BOXES) {
          contents(part.getType(), node);
        }
      }
    }
    if (!nodes.isEmpty()) {
      connect(model, parent, nodes);
    }
  }

  private static String size(Part part) {
    List<String> ranges =
        Stream.of(part.getIndex(), part.getSecondIndex())
            .filter(Objects::nonNull)
            .map(index -> Sources.text(index.getFirst()) + " .. " + Sources.text(index.getLast()))
            .toList();
    return ranges.isEmpty() ? "" : ranges.toString();
  }

  private void automaton(Automaton automaton, ElkNode parent) {
    ElkNode frame = box(parent, List.of("automaton " + automaton.getName()), AUTOMATON, automaton);
    Map<Mode, ElkNode> nodes = new HashMap<>();
    for (Mode mode : automaton.getModes()) {
      List<String> lines =
          new ArrayList<>(List.of(mode.getName() + (nodes.isEmpty() ? " (initial)" : "")));
      mode.getBody().forEach(equation -> lines.add(Wording.heading(equation)));
      nodes.put(mode, box(frame, lines, MODE, mode));
    }
    for (Mode mode : automaton.getModes()) {
      for (Transition transition : mode.getTransitions()) {
        ElkNode target = nodes.get(transition.getTarget());
        if (target != null) {
          List<String> lines = new ArrayList<>();
          lines.add(
              transition.getGuard() == null
                  ? "after " + Sources.text(transition.getDuration())
                  : Sources.text(transition.getGuard()));
          transition.getActions().forEach(action -> lines.add("/ " + Wording.heading(action)));
          graph.arrow(
              Objects.requireNonNull(nodes.get(mode)), target, shortened(lines), transition);
        }
      }
    }
  }

  /** The model's own variables share one box, which is there if a part has to do with them. */
  private void connect(Model model, ElkNode parent, Map<EObject, ElkNode> nodes) {
    Map<List<EObject>, Set<String>> flows = new LinkedHashMap<>();
    for (Declaration declaration : model.getDeclarations()) {
      EObject reader = declaration instanceof Part ? declaration : model;
      boolean estimates =
          declaration instanceof Estimate
              || declaration instanceof Noise
              || declaration instanceof Constraint
              || declaration instanceof Experiment;
      for (Iterator<EObject> all = declaration.eAllContents(); !estimates && all.hasNext(); ) {
        EObject use = all.next();
        Assignment binding = reader instanceof Part ? bindingAround(use) : null;
        if (reader instanceof Part
            && (binding == null || !EcoreUtil.isAncestor(binding.getValue(), use))) {
          continue;
        }
        source(use, model)
            .filter(source -> !(source.getKey().equals(model) && reader.equals(model)))
            .ifPresent(
                source ->
                    flows
                        .computeIfAbsent(
                            List.of(source.getKey(), reader), key -> new LinkedHashSet<>())
                        .add(
                            source.getValue()
                                + (binding == null
                                    ? ""
                                    : " → " + Sources.text(binding.getTarget()))));
      }
    }
    Function<EObject, ElkNode> node =
        end ->
            nodes.computeIfAbsent(
                end, own -> box(parent, List.of(name(model)), Colours.NEUTRAL, model));
    flows.forEach(
        (ends, names) ->
            graph.arrow(
                node.apply(ends.get(0)),
                node.apply(ends.get(1)),
                shortened(List.copyOf(names)),
                ends.get(1)));
  }

  private static @Nullable Assignment bindingAround(@Nullable EObject element) {
    return element == null || element instanceof Assignment
        ? (Assignment) element
        : bindingAround(element.eContainer());
  }

  /** Returns the part or the model that a use reads something changing of, and the name of that. */
  private static Optional<Map.Entry<EObject, String>> source(EObject use, Model model) {
    if (use instanceof Reference reference
        && reference.getSymbol() instanceof Variable variable
        && !(variable instanceof Constant || variable instanceof Parameter)) {
      return Optional.of(Map.entry(owner(reference.getParts(), model), variable.getName()));
    } else if (use instanceof ModeTest test && test.getMode() != null) {
      return Optional.of(
          Map.entry(
              owner(test.getParts(), model), ((Automaton) test.getMode().eContainer()).getName()));
    }
    return Optional.empty();
  }

  private static EObject owner(List<PartReference> route, Model model) {
    return route.isEmpty() || route.get(0).getPart() == null ? model : route.get(0).getPart();
  }
}

package org.ihdde.ui.internal.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.RecursiveGraphLayoutEngine;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.SizeConstraint;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkGraphElement;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.io.plot.Sketch;

/** Boxes in boxes and arrows between them, which Eclipse ELK lays out in layers. */
final class Graph {
  private static final int MARGIN = 12;
  private static final int NARROWEST = 50;
  private static final double ARROW_GAP = 16;

  /** A sketch, and what its boxes and labels stand for. Inner ones come later. */
  record Layout(Sketch sketch, Map<Sketch.Shape, EObject> elements) {
    /** Returns what the innermost box or label at a place stands for. */
    Optional<EObject> at(double x, double y) {
      return sketch.shapes().stream()
          .filter(shape -> elements.containsKey(shape) && covers(shape, x, y))
          .reduce((outer, inner) -> inner)
          .map(elements::get);
    }

    private static boolean covers(Sketch.Shape shape, double x, double y) {
      if (shape instanceof Sketch.Frame frame) {
        return holds(frame.corner(), frame.width(), frame.height(), x, y);
      }
      return shape instanceof Sketch.Label label
          && holds(
              label.corner(),
              Sketch.widthOf(label.lines()),
              label.lines().size() * Sketch.LINE,
              x,
              y);
    }

    private static boolean holds(
        Sketch.Point corner, double width, double height, double x, double y) {
      return corner.x() <= x
          && x <= corner.x() + width
          && corner.y() <= y
          && y <= corner.y() + height;
    }
  }

  private record Look(List<String> lines, int colour, EObject element) {}

  private final ElkNode root = ElkGraphUtil.createGraph();
  private final Map<ElkGraphElement, Look> looks = new HashMap<>();
  private final Direction direction;

  static {
    // ELK finds its algorithms with a service loader, which sees no other bundle in OSGi.
    LayoutMetaDataService.getInstance()
        .registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
  }

  Graph(Direction direction) {
    this.direction = direction;
    configure(root, MARGIN);
  }

  ElkNode root() {
    return root;
  }

  /** Adds a box, whose first line is its heading. */
  ElkNode box(ElkNode parent, List<String> lines, int colour, EObject element) {
    ElkNode node = ElkGraphUtil.createNode(parent);
    double width = Math.max(NARROWEST, Sketch.widthOf(lines) + 2 * Sketch.PADDING);
    double height = lines.size() * Sketch.LINE + 2 * Sketch.PADDING;
    node.setDimensions(width, height);
    node.setProperty(CoreOptions.NODE_SIZE_CONSTRAINTS, SizeConstraint.minimumSize());
    node.setProperty(CoreOptions.NODE_SIZE_MINIMUM, new KVector(width, height));
    configure(node, height + 2);
    looks.put(node, new Look(lines, colour, element));
    return node;
  }

  /** Adds an arrow between two boxes in the same box. */
  void arrow(ElkNode from, ElkNode to, List<String> lines, EObject element) {
    ElkEdge edge = ElkGraphUtil.createSimpleEdge(from, to);
    for (ElkNode end : List.of(from, to)) {
      int arrows = end.getIncomingEdges().size() + end.getOutgoingEdges().size();
      KVector least = end.getProperty(CoreOptions.NODE_SIZE_MINIMUM);
      least.y = Math.max(least.y, (arrows + 1) * ARROW_GAP);
      end.setHeight(least.y);
    }
    if (!lines.isEmpty()) {
      ElkGraphUtil.createLabel(lines.get(0), edge)
          .setDimensions(Sketch.widthOf(lines), lines.size() * Sketch.LINE);
    }
    looks.put(edge, new Look(lines, 0, element));
  }

  private void configure(ElkNode node, double top) {
    node.setProperty(CoreOptions.DIRECTION, direction);
    node.setProperty(CoreOptions.PADDING, new ElkPadding(top, MARGIN, MARGIN, MARGIN));
    node.setProperty(CoreOptions.SPACING_EDGE_LABEL, 3.0);
    node.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 24.0);
    node.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 14.0);
    // What is declared first, such as the initial mode, comes first.
    node.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
  }

  Layout layOut(String title) {
    new RecursiveGraphLayoutEngine().layout(root, new BasicProgressMonitor());
    List<Sketch.Shape> shapes = new ArrayList<>();
    Map<Sketch.Shape, EObject> elements = new HashMap<>();
    collect(root, 0, 0, shapes, elements);
    Sketch sketch =
        new Sketch(
            title,
            (int) Math.max(1, Math.ceil(root.getWidth())),
            (int) Math.max(1, Math.ceil(root.getHeight())),
            shapes);
    return new Layout(sketch, elements);
  }

  private void collect(
      ElkNode parent,
      double x,
      double y,
      List<Sketch.Shape> shapes,
      Map<Sketch.Shape, EObject> elements) {
    for (ElkNode node : parent.getChildren()) {
      Look look = Objects.requireNonNull(looks.get(node));
      Sketch.Point corner = new Sketch.Point(x + node.getX(), y + node.getY());
      Sketch.Frame frame =
          new Sketch.Frame(corner, node.getWidth(), node.getHeight(), look.colour(), look.lines());
      shapes.add(frame);
      elements.put(frame, look.element());
      collect(node, corner.x(), corner.y(), shapes, elements);
    }
    for (ElkEdge edge : parent.getContainedEdges()) {
      Look look = Objects.requireNonNull(looks.get(edge));
      for (ElkEdgeSection section : edge.getSections()) {
        List<Sketch.Point> route =
            ElkUtil.createVectorChain(section).stream()
                .map(point -> new Sketch.Point(x + point.x, y + point.y))
                .toList();
        shapes.add(new Sketch.Arrow(route));
      }
      for (ElkLabel text : edge.getLabels()) {
        Sketch.Label label =
            new Sketch.Label(new Sketch.Point(x + text.getX(), y + text.getY()), look.lines());
        shapes.add(label);
        elements.put(label, look.element());
      }
    }
  }
}

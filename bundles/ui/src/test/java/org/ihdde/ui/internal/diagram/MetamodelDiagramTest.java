package org.ihdde.ui.internal.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.ihdde.io.plot.Colours;
import org.ihdde.io.plot.Figure;
import org.ihdde.model.IhddePackage;
import org.junit.jupiter.api.Test;

/** Draws the metamodel for the API page, with each class inside the one that it extends. */
class MetamodelDiagramTest {
  private static final Path SHOWN =
      Path.of(System.getProperty("ihdde.root"), "docs/images/metamodel.svg");
  private static final Pattern TEXT = Pattern.compile("<text[^>]*>([^<]*)</text>");
  private static final Set<String> MIXED_IN = Set.of("Named", "Described", "Symbol");
  private static final List<String> COLOURED =
      List.of("Declaration", "Action", "Expression", "Model");

  private final Graph graph = new Graph(Direction.DOWN);
  private final Map<EClass, ElkNode> nodes = new HashMap<>();

  @Test
  void theApiPageShowsEachClassAndFeature() throws IOException {
    List<EClass> classes =
        IhddePackage.eINSTANCE.getEClassifiers().stream()
            .filter(EClass.class::isInstance)
            .map(EClass.class::cast)
            .toList();
    classes.forEach(this::node);
    graph.root().setProperty(CoreOptions.ASPECT_RATIO, 0.5);
    Set<List<EClass>> holdings = new LinkedHashSet<>();
    for (EClass type : classes) {
      type.getEReferences().stream()
          .filter(EReference::isContainment)
          .map(held -> List.of(outermost(type), outermost(held.getEReferenceType())))
          .filter(
              ends ->
                  ends.stream().allMatch(end -> COLOURED.contains(end.getName()))
                      && !ends.get(0).equals(ends.get(1)))
          .forEach(holdings::add);
    }
    holdings.forEach(
        ends -> graph.arrow(node(ends.get(0)), node(ends.get(1)), List.of("holds"), ends.get(0)));
    Path drawn = Path.of("target/metamodel.svg").toAbsolutePath();
    try (OutputStream out = Files.newOutputStream(drawn)) {
      graph.layOut("The metamodel of ihdde").sketch().write(Figure.Format.SVG, out);
    }

    assertThat(texts(SHOWN)).as("copy %s to %s", drawn, SHOWN).isEqualTo(texts(drawn));
  }

  private static List<String> texts(Path svg) throws IOException {
    return TEXT.matcher(Files.readString(svg))
        .results()
        .map(text -> text.group(1))
        .sorted()
        .toList();
  }

  private static Optional<EClass> parent(EClass type) {
    return type.getESuperTypes().stream()
        .filter(each -> !MIXED_IN.contains(each.getName()))
        .findFirst();
  }

  private static EClass outermost(EClass type) {
    return parent(type).map(MetamodelDiagramTest::outermost).orElse(type);
  }

  private ElkNode node(EClass type) {
    if (!nodes.containsKey(type)) {
      List<String> mixed =
          type.getESuperTypes().stream().map(EClass::getName).filter(MIXED_IN::contains).toList();
      List<String> lines = new ArrayList<>();
      lines.add(type.getName() + (mixed.isEmpty() ? "" : " (" + String.join(", ", mixed) + ")"));
      type.getEStructuralFeatures().stream()
          .filter(feature -> !feature.getName().equals("annotations"))
          .map(MetamodelDiagramTest::line)
          .forEach(lines::add);
      int group = COLOURED.indexOf(outermost(type).getName());
      ElkNode around = parent(type).map(this::node).orElse(graph.root());
      nodes.put(
          type,
          graph.box(around, lines, group < 0 ? Colours.NEUTRAL : Colours.distinct(group), type));
    }
    return nodes.get(type);
  }

  private static String line(EStructuralFeature feature) {
    boolean link = feature instanceof EReference reference && !reference.isContainment();
    String type = feature.getEType().getName().replaceFirst("^E(?=[A-Z])", "");
    return feature.getName() + (link ? " → " : ": ") + type + (feature.isMany() ? "*" : "");
  }
}

package org.ihdde.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ihdde.model.internal.text.ModelPrinter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A save changes only what the program has changed. */
class SavingTest {
  private static final String TEXT =
      """
      // The header.
      model   Plant "kept"

      # Section: numbers

      parameter gain: 1/s = 0.50   "aligned"   // beside gain
      // About lag.
      parameter lag = 1E-1
      time 0..1e1 /* late */
      state x = 1 ; discrete n = 0

      x' = -(gain)*x(t - lag)   // inside
           + (1 + 2)
      when x<0 { n += 1; x := .5 }
      automaton a {
          mode up { goto down after 2 }
          mode down {
              goto up when x > 1  // back
              // the end of down
          }
      }
      experiment one "one.csv"
      estimate gain in 0 .. 1, lag
      // The end.
      """;

  @TempDir Path folder;

  private String saved(String text, Consumer<Model> change) throws IOException {
    Path file = Files.writeString(folder.resolve("m.ihdde"), text);
    ResourceSet resources = new ResourceSetImpl();
    Models.register(resources);
    Resource resource = resources.getResource(URI.createFileURI(file.toString()), true);
    change.accept((Model) resource.getContents().get(0));
    resource.save(null);
    return Files.readString(file);
  }

  private void assertChanges(Consumer<Model> change, String before, String after)
      throws IOException {
    assertThat(TEXT).contains(before);
    assertThat(saved(TEXT, change)).isEqualTo(TEXT.replace(before, after));
    assertThat(saved(TEXT.replace("\n", "\r\n"), change))
        .isEqualTo(TEXT.replace(before, after).replace("\n", "\r\n"));
  }

  private static Variable variable(Model model, String name) {
    return (Variable) Models.find(model, name).orElseThrow();
  }

  private static <T> T first(Model model, Class<T> kind) {
    return kind.cast(all(model, kind).get(0));
  }

  private static <T> List<T> all(Model model, Class<T> kind) {
    List<T> found = new ArrayList<>();
    model
        .eAllContents()
        .forEachRemaining(
            each -> {
              if (kind.isInstance(each)) {
                found.add(kind.cast(each));
              }
            });
    return found;
  }

  private static Parameter parameter(Model model, String name) {
    Parameter added = IhddeFactory.eINSTANCE.createParameter();
    added.setName(name);
    added.setValue(Models.parseExpression("2*gain", model));
    return added;
  }

  @Test
  void oneNumberChangesAlone() throws IOException {
    assertChanges(model -> {}, "Plant", "Plant");
    assertChanges(
        model ->
            ((NumberLiteral) variable(model, "gain").getValue()).setValue(new BigDecimal("0.75")),
        "0.50",
        "0.75");
    assertChanges(model -> model.setStop(Models.parseExpression("20", model)), "1e1", "20");
  }

  @ParameterizedTest
  @MethodSource("org.ihdde.model.RoundTripTest#modelFiles")
  void anUnchangedModelIsSavedAsItWas(Path file) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Models.load(file).model().eResource().save(out, null);

    assertThat(file).hasBinaryContent(out.toByteArray());
  }

  @Test
  void aRenamingReachesEveryUse() throws IOException {
    assertThat(saved(TEXT, model -> variable(model, "lag").setName("delay")))
        .isEqualTo(TEXT.replace("lag", "delay").replace("About delay", "About lag"));
  }

  @Test
  void anOperandGetsTheBracketsThatItNeeds() throws IOException {
    assertChanges(
        model ->
            ((Binary) ((Binary) first(model, Equation.class).getValue()).getLeft())
                .setRight(Models.parseExpression("x + 1", model)),
        "x(t - lag)",
        "(x + 1)");
  }

  @Test
  void aNewElementIsPrintedInItsPlace() throws IOException {
    assertChanges(
        model -> model.getDeclarations().add(1, parameter(model, "p")),
        "// About",
        "parameter p = 2 * gain\n// About");
    assertChanges(
        model -> model.getDeclarations().add(parameter(model, "p")),
        "// The end.",
        "parameter p = 2 * gain\n// The end.");
    assertChanges(
        model ->
            first(model, WhenEvent.class).getActions().add(IhddeFactory.eINSTANCE.createStop()),
        ".5 }",
        ".5; stop }");
    assertChanges(
        model -> model.setMemory(Models.parseExpression("3", model)),
        "late */\n",
        "late */\nmemory 3\n");
    assertChanges(
        model ->
            all(model, Mode.class)
                .get(1)
                .getTransitions()
                .add(EcoreUtil.copy(first(model, Transition.class))),
        "// back\n",
        "// back\n        goto down after 2\n");
  }

  @Test
  void aRemovedElementTakesItsCommentsButNotTheHeadingOfItsSection() throws IOException {
    String text = "model M\n\n// Section\n\n// About a.\nlet a = 1 // beside\nlet b = 2\n";

    assertThat(saved(text, model -> model.getDeclarations().remove(0)))
        .isEqualTo("model M\n\n// Section\n\nlet b = 2\n");
    assertChanges(model -> first(model, WhenEvent.class).getActions().remove(0), "n += 1; ", "");
    assertChanges(model -> EcoreUtil.remove(first(model, Estimate.class)), "gain in 0 .. 1, ", "");
    assertChanges(model -> EcoreUtil.remove(all(model, Estimate.class).get(1)), ", lag\n", "\n");
  }

  @Test
  void traceDataIsWrittenAndReadAgain() throws IOException {
    Annotation trace = IhddeFactory.eINSTANCE.createAnnotation();
    trace.setKey("source");
    trace.setValue("plant.xmi#\"p\"");

    String text = saved(TEXT, model -> variable(model, "lag").getAnnotations().add(trace));

    assertThat(text)
        .isEqualTo(TEXT.replace("parameter lag", "@source \"plant.xmi#\\\"p\\\"\"\nparameter lag"));
    assertThat(variable(Models.parse(text, "m.ihdde").model(), "lag").getAnnotations())
        .extracting(Annotation::getValue)
        .containsExactly("// About lag.", trace.getValue());
  }

  @Test
  void aTermOfALongSumChangesAlone() throws IOException {
    String text = "model M let a = 1.0" + "+2.0".repeat(200) + "\n";

    assertThat(saved(text, model -> first(model, NumberLiteral.class).setValue(BigDecimal.TEN)))
        .isEqualTo(text.replace("1.0", "10"));
  }

  @Test
  void commentsSurviveATripThroughXmi() throws IOException {
    Models.save(Models.parse(TEXT, "m.ihdde").model(), folder.resolve("m.xmi"));
    Models.save(Models.load(folder.resolve("m.xmi")).model(), folder.resolve("m.ihdde"));

    assertThat(folder.resolve("m.ihdde"))
        .content()
        .startsWith("// The header.\nmodel Plant")
        .contains(
            "# Section: numbers\n\nparameter gain", "// beside gain\n// About lag.\nparameter lag")
        .contains(
            "1e1  /* late */", "// inside\nx' =", "x > 1  // back\n    // the end of down\n  }")
        .endsWith("// The end.\n");
  }

  /** Whatever is moved, added or replaced, the file means the model and keeps each comment. */
  @Property(tries = 150, seed = "3")
  void anyEditsSurvive(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Model model = Models.parse(TEXT, "m.ihdde").model();
    List<Declaration> declarations = model.getDeclarations();
    for (int edit = 0; edit < 3; edit++) {
      int place = random.nextInt(declarations.size());
      switch (random.nextInt(4)) {
        case 0 -> model.getDeclarations().move(place, random.nextInt(declarations.size()));
        case 1 -> declarations.add(place, parameter(model, "p" + edit));
        case 2 -> declarations.get(place).setDescription("edit " + edit);
        default -> {
          List<NumberLiteral> numbers = all(model, NumberLiteral.class);
          NumberLiteral number = numbers.get(random.nextInt(numbers.size()));
          EcoreUtil.replace(
              number,
              Models.parseExpression("if true then " + number.getValue() + " else 0", model));
        }
      }
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    model.eResource().save(out, null);
    String text = out.toString(StandardCharsets.UTF_8);

    assertThat(
            Models.parse(text, "m.ihdde").model().getDeclarations().stream()
                .map(ModelPrinter::line))
        .containsExactlyElementsOf(declarations.stream().map(ModelPrinter::line).toList());
    assertThat(text)
        .contains(
            "model   Plant",
            "# Section",
            "// beside gain",
            "// About lag.",
            "/* late */",
            "// inside",
            "// back",
            "// the end of down",
            "// The end.");
  }
}

package org.ihdde.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceFactoryImpl;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Links between files: imports, and those of other tools' models. */
class LinksTest {
  private static final String TANK =
      """
      model Tank
      parameter area = 1
      input inflow = 0
      state level = 1
      automaton valve { mode open { } }
      table curve = [0: 1]
      function twice(a) = 2 * a
      level' = inflow / area
      """;

  private static final String PLANT =
      """
      model Plant
      import "lib/tank.ihdde"
      parameter gain = 2
      part tank[i in 1 .. 2] = Tank { area := gain * i }
      let a = if tank[1].valve.open then tank[2].level(t - 1) else tank[1].curve(tank[1].twice(1))
      """;

  @TempDir Path folder;
  private final ResourceSet resources = new ResourceSetImpl();

  @BeforeEach
  void writeFiles() throws IOException {
    Files.createDirectory(folder.resolve("lib"));
    write("lib/tank.ihdde", TANK);
    write("plant.ihdde", PLANT);
    Models.register(resources);
    resources.getPackageRegistry().put(EcorePackage.eNS_URI, EcorePackage.eINSTANCE);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private URI uri(String name) {
    return URI.createFileURI(folder.resolve(name).toString());
  }

  private String problems(String name) throws IOException {
    return Models.load(folder.resolve(name))
        .problems()
        .toString()
        .replace(folder + File.separator, "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gain", "tank", "tank.i", "gain/@value"})
  void aLinkGoesByNameAndSurvivesANewLine(String fragment) throws IOException {
    EObject target = resources.getEObject(uri("plant.ihdde").appendFragment(fragment), true);
    EAnnotation foreign = EcoreFactory.eINSTANCE.createEAnnotation();
    foreign.getReferences().add(target);
    Resource trace = resources.createResource(uri("trace.xmi"));
    trace.getContents().add(foreign);
    trace.save(null);
    write("plant.ihdde", PLANT.replace("parameter gain", "parameter other = 3 parameter gain"));

    ResourceSet later = new ResourceSetImpl();
    Models.register(later);
    EAnnotation read = (EAnnotation) later.getResource(uri("trace.xmi"), true).getContents().get(0);

    assertThat(folder.resolve("trace.xmi")).content().contains("plant.ihdde#" + fragment);
    assertThat(Sources.text(read.getReferences().get(0))).isEqualTo(Sources.text(target));
  }

  @Test
  void equationsAndModesHaveNamesAndOldLinksResolve() {
    Resource tank = resources.getResource(uri("lib/tank.ihdde"), true);

    assertThat(tank.getURIFragment(tank.getEObject("//@declarations.6"))).isEqualTo("level'");
    assertThat(tank.getEObject("level'")).isInstanceOf(Equation.class);
    assertThat(tank.getEObject("valve.open")).isInstanceOf(Mode.class);
    assertThat(tank.getEObject("none")).isNull();
  }

  @Test
  void aResourceSetSharesAnImportedModel() {
    Model tank = (Model) resources.getResource(uri("lib/tank.ihdde"), true).getContents().get(0);

    assertThat(
            ((Part) resources.getEObject(uri("plant.ihdde").appendFragment("tank"), true))
                .getType())
        .isSameAs(tank);
  }

  @Test
  void inAnotherFolderAndAsXmiTheImportsStillHold() throws IOException {
    Model plant = Models.load(folder.resolve("plant.ihdde")).model();
    Models.save(plant, folder.resolve("out/plant.xmi"));
    Models.save(plant, folder.resolve("out/plant.ihdde"));

    assertThat(folder.resolve("out/plant.xmi")).content().contains("../lib/tank.ihdde#level");
    assertThat(folder.resolve("out/plant.ihdde")).hasContent(PLANT.replace("lib/", "../lib/"));
    assertThat(Models.print(Models.load(folder.resolve("out/plant.xmi")).model()))
        .isEqualTo(Models.print(plant).replace("lib/", "../lib/"));

    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("xmi", new XMIResourceFactoryImpl());
    assertThat(
            Models.validate(
                (Model) resources.getResource(uri("out/plant.xmi"), true).getContents().get(0)))
        .isEmpty();
  }

  @Test
  void aPartCanBeInXmi() throws IOException {
    Models.save(
        Models.load(folder.resolve("lib/tank.ihdde")).model(), folder.resolve("lib/tank.xmi"));
    write("plant.ihdde", PLANT.replace("tank.ihdde", "tank.xmi"));
    Models.save(Models.load(folder.resolve("plant.ihdde")).model(), folder.resolve("plant.xmi"));

    assertThat(problems("plant.xmi")).isEqualTo("[]");
  }

  @Test
  void aForeignIdIsKept() throws IOException {
    String xmi = Samples.xmi(Models.parse(TANK, "m").model()).replace("id=\"area\"", "id=\"_Xy1\"");
    Resource resource =
        resources.getResource(URI.createFileURI(write("tank.xmi", xmi).toString()), true);
    ((Named) resource.getEObject("level")).setName("height");
    resource.save(null);
    Models.save((Model) resource.getContents().get(0), folder.resolve("copy.xmi"));

    assertThat(resource.getEObject("area")).isSameAs(resource.getEObject("_Xy1"));
    assertThat(folder.resolve("tank.xmi"))
        .content()
        .contains("xmi:id=\"_Xy1\"", "symbol=\"_Xy1\"", "xmi:id=\"height\"");
    assertThat(folder.resolve("copy.xmi")).hasSameTextualContentAs(folder.resolve("tank.xmi"));
  }

  @Test
  void aFileWouldNotReadBackWithoutItsImports() throws IOException {
    Model plant = Models.load(folder.resolve("plant.ihdde")).model();
    plant.getDeclarations().removeIf(Import.class::isInstance);

    assertThat(Models.validate(plant)).isEmpty();
    for (String name : List.of("new.ihdde", "new.xmi")) {
      assertThatThrownBy(() -> Models.save(plant, folder.resolve(name)))
          .hasMessageContaining("no Import");
    }
  }

  @Test
  void aFaultNamesItsFileItsLineAndTheInstance() throws IOException {
    write("lib/tank.ihdde", TANK.replace("inflow / area", "true"));
    assertThat(problems("plant.ihdde"))
        .contains(
            "tank.ihdde:8:10: error: 'true' is a Boolean", "(in the part tank)", "plant.ihdde:4:6");

    write("lib/tank.ihdde", TANK + "import \"../plant.ihdde\"");
    assertThat(problems("plant.ihdde"))
        .contains(
            "tank.ihdde:9:8: error: cannot import: the imports are circular: plant.ihdde -> lib");

    Files.delete(folder.resolve("lib/tank.ihdde"));
    assertThat(problems("plant.ihdde"))
        .matches("\\[plant.ihdde:2:8: error: cannot import: there is no file 'lib.tank.ihdde']");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          part p = Tnak                          | unknown model 'Tnak'; did you mean 'Tank'?
          part p = Tank { aera := 1 }            | unknown name 'aera' in the model 'Tank'; did you mean 'area'?
          part p = Tank { area := t }            | a parameter may use only parameters and constants
          part p = Tank { level += 1 }           | a part takes only bindings with ':='
          let b = tank.level                     | 'tank' is an array; pick an element
          let b = tank[1]                        | 'tank' is a part; name one of its variables
          let b = tank[1].gain                   | unknown name 'gain' in the model 'Tank'
          let b = gain.level                     | 'gain' is a parameter, not an automaton or a part
          tank[1].level' = 1                     | has its equation in its part
          """)
  void aMistakeWithAPartGetsOneMessage(String line, String message) throws IOException {
    assertThat(Models.load(write("plant.ihdde", PLANT + line)).problems())
        .singleElement()
        .asString()
        .contains("plant.ihdde:6:", message);
  }

  @Test
  void theNewWordsAreStillNames() {
    String text =
        """
        model part time 0 .. 1
        parameter after: table = 1 "d"
        function table(held) = held
        state bound = after
        bound' = table(after) * part
        discrete part = 0
        state import[i in 1 .. 1] = 0
        import[1]' = bound
        table held = [0: 1]
        table held smooth = [0: after]
        bound bound >= after
        when bound > after after after { part := 1 bound := 2 }
        """;

    assertThat(Models.parse(text, "m.ihdde").problems()).isEmpty();
    assertThat(Sources.softKeywords(text))
        .extracting(SourcePosition::line)
        .containsExactly(9, 10, 10, 11, 12);
  }

  @Test
  void anExpressionIsReadInTheScopeOfItsPlace() throws IOException {
    Model plant = Models.load(folder.resolve("plant.ihdde")).model();
    Declaration part = Models.find(plant, "tank").orElseThrow();

    assertThat(Sources.text(Models.parseExpression("gain*tank[i].level", part)))
        .isEqualTo("gain * tank[i].level");
    assertThatThrownBy(() -> Models.parseExpression("2 * i", plant))
        .hasMessageContaining("expression:1:5: error: unknown name 'i'");
    assertThatThrownBy(() -> Models.parseExpression("2 )", plant))
        .isInstanceOf(InvalidModelException.class);
  }

  @Test
  void theGeneratorModelHasAnEntryForEachClass() {
    String genmodel = Samples.resource("model/ihdde.genmodel");

    assertThat(IhddePackage.eINSTANCE.getEClassifiers())
        .allMatch(type -> genmodel.contains("\"ihdde.ecore#//" + type.getName() + "\""));
  }

  /** The compiler copies these numbers into programs, which must still run. */
  @Test
  void classesAndFeaturesKeepTheNumbersOfTheFirstRelease()
      throws IOException, ReflectiveOperationException {
    for (String line : Samples.resource("released/0.1.0-ids.txt").lines().toList()) {
      String[] sides = line.split(" = ", -1);
      assertThat(IhddePackage.class.getField(sides[0]).getInt(null))
          .as(line)
          .isEqualTo(Integer.parseInt(sides[1]));
    }
  }
}

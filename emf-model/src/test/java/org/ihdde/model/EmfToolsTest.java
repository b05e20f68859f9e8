package org.ihdde.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;
import org.eclipse.emf.edit.provider.AdapterFactoryItemDelegator;
import org.eclipse.emf.edit.provider.ComposedAdapterFactory;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.ihdde.model.edit.ItemProviders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The model as other EMF tools meet it. */
class EmfToolsTest {
  @TempDir Path folder;

  @Test
  void theMetamodelIsValidAndDocumented() throws IOException {
    URI uri = URI.createURI(Models.class.getResource("/model/ihdde.ecore").toString());
    Resource ecore = new EcoreResourceFactoryImpl().createResource(uri);
    ecore.load(null);
    EPackage metamodel = (EPackage) ecore.getContents().get(0);
    List<EModelElement> elements = new ArrayList<>(metamodel.getEClassifiers());
    for (Object type : metamodel.getEClassifiers()) {
      elements.addAll(type instanceof EClass c ? c.getEStructuralFeatures() : List.of());
    }

    assertThat(Diagnostician.INSTANCE.validate(metamodel).getChildren()).isEmpty();
    assertThat(elements).allMatch(element -> EcoreUtil.getDocumentation(element) != null);
  }

  @Test
  void theDiagnosticianAppliesOurRules() {
    Model model = Samples.everything();
    assertThat(Diagnostician.INSTANCE.validate(model).getChildren()).isEmpty();
    model.getDeclarations().removeIf(Equation.class::isInstance);

    List<Diagnostic> found = Diagnostician.INSTANCE.validate(model).getChildren();

    assertThat(found).hasSize(1);
    assertThat(found.get(0).getMessage()).startsWith("the state 'h' has no equation");
    assertThat(found.get(0).getData().get(0)).isInstanceOf(State.class);
  }

  @Test
  void aResourceSetLoadsChangesAndSavesText() throws IOException {
    Path file = Files.writeString(folder.resolve("m.ihdde"), "model M time 0..1 state x = 1 x'=-x");
    Resource resource = load(file);

    ((State) ((Model) resource.getContents().get(0)).getDeclarations().get(0)).setName("y");
    resource.save(null);

    assertThat(file).hasContent("model M time 0..1 state y = 1 y'=-y");
  }

  @Test
  void aFileWithErrorsIsNotOverwrittenByWhatCouldBeRead() throws IOException {
    String text = "model M time 0..1\nlet a = (";
    Path file = Files.writeString(folder.resolve("m.ihdde"), text);
    Resource resource = load(file);

    assertThat(resource.getErrors()).extracting(Resource.Diagnostic::getLine).containsExactly(2);
    assertThatThrownBy(() -> resource.save(null)).hasMessageContaining("would lose");
    assertThat(file).hasContent(text);
    assertThat(folder.toFile().list()).containsExactly("m.ihdde");
  }

  @Test
  void aModelBuiltInJavaIsCheckedForHoles() {
    Model model = EcoreUtil.copy(Samples.withPrelude("let a = 1 + 2").model());
    ((Binary) ((Let) Samples.last(model)).getValue()).setRight(null);

    assertThatThrownBy(() -> Models.save(model, folder.resolve("m.xmi")))
        .hasMessage("M: error: this Binary has no right (in declaration 9, Let 'a')");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aReferenceToARemovedVariableIsAnError() {
    Model model = Samples.withPrelude("let a = k").model();
    model.getDeclarations().removeIf(Parameter.class::isInstance);

    assertThat(Models.validate(model)).singleElement().asString().contains("not part of the model");
  }

  @Test
  void aRenamingThatWouldChangeTheMeaningOfTheTextIsAnError() {
    Model model = Samples.withPrelude("function f(a) = a * k").model();
    ((Function) Samples.last(model)).getArguments().get(0).setName("k");

    assertThatThrownBy(() -> Models.print(model))
        .hasMessageContaining("'k' is a parameter that is hidden");
  }

  @Test
  void savingKeepsTheModelInItsResourceAndChecksTheExtension() throws IOException {
    Model model = Samples.everything();
    Resource home = model.eResource();

    Models.save(model, folder.resolve("a b#1.xmi"));

    assertThat(model.eResource()).isSameAs(home);
    Samples.assertSameModel(Models.load(folder.resolve("a b#1.xmi")).model(), model);
    assertThatThrownBy(() -> Models.save(model, folder.resolve("m.txt")))
        .hasMessageContaining("must end in .ihdde or .xmi");
  }

  @Test
  void treesAndPropertySheetsReadAsTheTextDoes() {
    AdapterFactory factory = new ComposedAdapterFactory(ItemProviders.newAdapterFactory());
    AdapterFactoryItemDelegator items = new AdapterFactoryItemDelegator(factory);
    Declaration event = Samples.last(Samples.withPrelude("when x<0 { x:=-k*x }").model());
    Reference target = ((Assignment) ((Event) event).getActions().get(0)).getTarget();
    IItemPropertyDescriptor symbol = items.getPropertyDescriptors(target).get(0);

    assertThat(items.getText(event)).isEqualTo("when x < 0");
    assertThat(items.getChildren(event).stream().map(items::getText))
        .containsExactly("x := -k * x", "x < 0");
    assertThat(items.getImage(event)).asString().endsWith("WhenEvent.gif");
    assertThat(symbol.getDisplayName(target)).isEqualTo("Symbol");
    assertThat(symbol.getLabelProvider(target).getText(target.getSymbol()))
        .isEqualTo("state x = 1");
  }

  @Test
  void everyNewElementHasALabel() {
    AdapterFactoryItemDelegator items =
        new AdapterFactoryItemDelegator(ItemProviders.newAdapterFactory());

    for (Object classifier : IhddePackage.eINSTANCE.getEClassifiers()) {
      if (classifier instanceof EClass type && !type.isAbstract()) {
        assertThat(items.getText(EcoreUtil.create(type))).as(type.getName()).isNotBlank();
      }
    }
  }

  private static Resource load(Path file) {
    ResourceSet resources = new ResourceSetImpl();
    Models.register(resources);
    return resources.getResource(URI.createFileURI(file.toString()), true);
  }
}

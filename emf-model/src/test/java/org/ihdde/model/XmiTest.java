package org.ihdde.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class XmiTest {
  private static final String XMI = Samples.resource("everything-1.0.xmi");

  @TempDir Path folder;

  @Test
  void referencesAreNamesSoANewDeclarationOnlyAddsLines() throws IOException {
    Model model = Samples.everything();
    model.getDeclarations().add(0, Samples.last(Samples.withPrelude("parameter a = 1").model()));

    List<String> lines = new ArrayList<>(Samples.xmi(model).lines().toList());
    int added =
        lines.indexOf("  <declarations xsi:type=\"ihdde:Parameter\" xmi:id=\"a\" name=\"a\">");
    lines.subList(added, added + 3).clear();

    assertThat(lines).isEqualTo(XMI.lines().toList());
    assertThat(XMI).contains("symbol=\"h\"", "symbol=\"ramp.h\"", "mode=\"heater.on\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aByteOrderMarkOutweighsTheDeclaration(String encoding) throws IOException {
    Path file = Files.write(folder.resolve("m.xmi"), ("\uFEFF" + XMI).getBytes(encoding));

    Samples.assertSameModel(Models.load(file).model(), Samples.everything());
  }

  @Test
  void namesDoWithoutIds() {
    Model model = Models.parse(XMI.replaceAll(" xmi:id=\"[^\"]*\"", ""), "m.xmi").model();

    Samples.assertSameModel(model, Samples.everything());
  }

  @Test
  void whatPlainEmfWritesIsRead() throws IOException {
    Path file = folder.resolve("plain.xmi");
    XMIResourceImpl plain = new XMIResourceImpl(URI.createFileURI(file.toString()));
    plain.getContents().add(Samples.everything());
    plain.save(null);

    assertThat(file).content().contains("//@declarations.");
    Samples.assertSameModel(Models.load(file).model(), Samples.everything());
  }

  @Test
  void aToolThatHasOnlyTheEcoreReadsOurFiles() throws IOException {
    ResourceSet resources = new ResourceSetImpl();
    URI ecore = URI.createURI(Models.class.getResource("/model/ihdde.ecore").toString());
    Resource metamodel = new EcoreResourceFactoryImpl().createResource(ecore);
    metamodel.load(null);
    resources.getPackageRegistry().put(IhddePackage.eNS_URI, metamodel.getContents().get(0));
    Resource resource = new XMIResourceImpl(URI.createURI("m.xmi"));
    resources.getResources().add(resource);

    resource.load(new ByteArrayInputStream(XMI.getBytes(StandardCharsets.UTF_8)), null);

    assertThat(resource.getErrors()).isEmpty();
    assertThat(resource.getEObject("heater.on")).isNotInstanceOf(Mode.class);
    assertThat(resource.getEObject("heater.on").eClass().getName()).isEqualTo("Mode");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          symbol="horizon"    | symbol="horizn"          | unknown name 'horizn'; did you mean 'horizon'?
          symbol="horizon"    | symbol="heater"          | 'heater' cannot be the symbol here
          symbol="horizon"    | symbol="//@nothing.7"    | unknown name
          symbol="horizon"    | symbol="ramp.k"          | hidden or out of scope
          symbol="horizon"    | symbol="other.xmi#h"     | unknown name
          symbol="horizon"    | href="other.xmi#h"       | cannot refer to another file
          symbol="horizon"    | colour="red"             | a Reference has no 'colour'
          symbol="horizon"    | ``                       | this Reference has no symbol
          value="9.81"        | value="9,81"             | '9,81' is not a legal 'value'
          value="9.81"        | value="1e999999999"      | a number must be 0, or between
          derivative="true"   | derivative="yes"         | is not a legal 'derivative'
          name="energy"       | name="two words"         | 'two words' is not a name
          name="energy"       | name="when"              | 'when' is a keyword
          ihdde:Conserved     | ihdde:Preserved          | 'Preserved' is unknown or abstract
          <memory             | <stop                    | has a second 'stop'
          model/1.0           | model/2.0                | but this release reads http://ihdde.org/model/1.0
          http://ihdde.org/   | file:/nowhere/           | this is not an ihdde model
          </ihdde:Model>      | </ihdde:Mode>            | not well-formed XML
          """)
  void aFaultIsReportedOnItsLine(String good, String bad, String message) {
    long line = XMI.substring(0, XMI.indexOf(good) + 1).lines().count();

    assertThat(Models.parse(XMI.replace(good, bad), "m.xmi").problems())
        .singleElement()
        .asString()
        .startsWith("m.xmi:" + line + ":")
        .contains(message);
  }

  @Test
  void anExternalEntityIsNotRead() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret.txt"), "confidential");
    String doctype = "<!DOCTYPE m [<!ENTITY s SYSTEM \"" + secret.toUri() + "\">]>";
    String xmi =
        XMI.replace("<ihdde:Model", doctype + "<ihdde:Model")
            .replace("</ihdde:Model>", "<description>&s;</description></ihdde:Model>");

    assertThat(Models.parse(xmi, "m.xmi").problems())
        .singleElement()
        .asString()
        .endsWith("an XMI file cannot have a DOCTYPE");
  }

  @Test
  void aSchemaLocationIsNotFollowed() throws IOException {
    Path ecore =
        Files.writeString(folder.resolve("other.ecore"), Samples.resource("model/ihdde.ecore"));
    String located = "xsi:schemaLocation=\"urn:other " + ecore.toUri() + "\" name=\"Everything\"";
    String xmi =
        XMI.replace(IhddePackage.eNS_URI, "urn:other").replace("name=\"Everything\"", located);

    assertThat(Models.parse(xmi, "m.xmi").problems().toString()).contains("not an ihdde model");
  }
}

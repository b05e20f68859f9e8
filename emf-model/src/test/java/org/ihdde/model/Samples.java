package org.ihdde.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The model files that several tests read. */
final class Samples {
  static final Path ROOT = Path.of(System.getProperty("ihdde.root"));

  /** Two lines that declare one of each kind, for a test to add its own to. */
  static final String PRELUDE =
      """
      model M time 0 .. 10 constant N = 3 discrete d = 0 constant c[i in 1 .. N] = i
      parameter k = 1 state x = 1 x' = -x state v[i in 1 .. N] = 0 for i in 1 .. N { v[i]' = 1 } ;
      """;

  private Samples() {}

  static String resource(String name) {
    try (InputStream contents = Samples.class.getResourceAsStream("/" + name)) {
      return new String(contents.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Model everything() {
    return Models.parse(resource("everything.ihdde"), "everything.ihdde").model();
  }

  static LoadResult withPrelude(String lines) {
    return Models.parse(PRELUDE + lines, "m.ihdde");
  }

  /** Returns an expression as the value of a let. */
  static Expression expression(String text) {
    return ((Let) last(withPrelude("let tested = " + text).model())).getValue();
  }

  static Declaration last(Model model) {
    return model.getDeclarations().get(model.getDeclarations().size() - 1);
  }

  static String xmi(Model model) throws IOException {
    ResourceSet resources = new ResourceSetImpl();
    Models.register(resources);
    Resource resource = resources.createResource(URI.createURI("m.xmi"));
    resource.getContents().add(EcoreUtil.copy(model));
    ByteArrayOutputStream contents = new ByteArrayOutputStream();
    resource.save(contents, null);
    return contents.toString(StandardCharsets.UTF_8);
  }

  static void assertSameModel(Model actual, Model expected) {
    assertThat(Models.print(actual)).isEqualTo(Models.print(expected));
    // Each reading has its own copy of what it imports.
    boolean imports = expected.getDeclarations().stream().anyMatch(Import.class::isInstance);
    assertThat(imports || EcoreUtil.equals(actual, expected)).as("the trees are equal").isTrue();
  }
}

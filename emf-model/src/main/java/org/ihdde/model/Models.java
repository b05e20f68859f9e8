package org.ihdde.model;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ihdde.model.internal.source.ModelResource;
import org.ihdde.model.internal.source.Names;
import org.ihdde.model.internal.source.Problems;
import org.ihdde.model.internal.source.Reading;
import org.ihdde.model.internal.text.ModelPrinter;
import org.ihdde.model.internal.text.TextResourceFactory;
import org.ihdde.model.internal.validation.Validation;
import org.ihdde.model.internal.xmi.XmiResourceFactory;

/**
 * Reads, checks and writes models, in OSGi or on a plain class path. A file whose name ends in
 * {@code .xmi} holds XMI; any other is read as text.
 */
public final class Models {
  /** The extension of the text form. */
  public static final String TEXT_EXTENSION = "ihdde";

  /** The extension of the XMI form. */
  public static final String XMI_EXTENSION = "xmi";

  private Models() {}

  /**
   * Reads and validates a file. Whatever is wrong with its contents is in the result.
   *
   * @throws IOException if the file cannot be read
   */
  public static LoadResult load(Path file) throws IOException {
    ModelResource resource = resourceFor(file.toString());
    try (InputStream contents = Files.newInputStream(file)) {
      return validated(resource.read(contents, file.toString()));
    }
  }

  /** Reads and validates a string, as if a file of the given name held it. */
  public static LoadResult parse(String contents, String fileName) {
    return validated(resourceFor(fileName).read(contents, fileName));
  }

  /** Returns the errors and warnings of a model, in file order. */
  public static List<ModelProblem> validate(Model model) {
    return validated(new Reading(model, new Problems(), Set.of())).problems();
  }

  /**
   * Returns the model, if it has no errors.
   *
   * @throws InvalidModelException if it has
   */
  @SuppressWarnings("CanIgnoreReturnValueSuggester") // That annotation is not on the class path.
  public static Model requireValid(Model model) {
    return new LoadResult(model, validate(model)).model();
  }

  /**
   * Returns a model in the text syntax.
   *
   * @throws InvalidModelException if the model has errors
   */
  public static String print(Model model) {
    return ModelPrinter.file(requireValid(model));
  }

  /**
   * Writes a model as text or XMI, by the file's extension. The file is replaced whole or not at
   * all, and the model stays in its resource.
   *
   * @throws InvalidModelException if the model has errors
   * @throws IOException if the file cannot be written, or has neither extension
   */
  public static void save(Model model, Path file) throws IOException {
    String name = file.toString();
    if (!hasExtension(name, TEXT_EXTENSION) && !hasExtension(name, XMI_EXTENSION)) {
      throw new IOException(name + ": the name of a model file must end in .ihdde or .xmi");
    }
    Resource resource = resourceFor(name);
    resource.getContents().add(EcoreUtil.copy(requireValid(model)));
    resource.save(null);
  }

  /**
   * Lets a resource set outside Eclipse load and save {@code .ihdde} files. Unless the set has a
   * factory for {@code .xmi} already, it gets one that reads only such models.
   */
  public static void register(ResourceSet resources) {
    resources.getPackageRegistry().put(IhddePackage.eNS_URI, IhddePackage.eINSTANCE);
    Map<String, Object> factories =
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap();
    factories.put(TEXT_EXTENSION, new TextResourceFactory());
    factories.putIfAbsent(XMI_EXTENSION, new XmiResourceFactory());
  }

  /** Returns the words of the text syntax that cannot be names. */
  public static Set<String> keywords() {
    return Names.keywords();
  }

  private static ModelResource resourceFor(String fileName) {
    URI uri = URI.createFileURI(new File(fileName).getAbsolutePath());
    return hasExtension(fileName, XMI_EXTENSION)
        ? new XmiResourceFactory().createResource(uri)
        : new TextResourceFactory().createResource(uri);
  }

  private static boolean hasExtension(String fileName, String extension) {
    return fileName.toLowerCase(Locale.ROOT).endsWith("." + extension);
  }

  private static LoadResult validated(Reading reading) {
    Validation.complete(reading);
    return new LoadResult(reading.model(), reading.problems().inFileOrder());
  }
}

package org.ihdde.model;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.ihdde.model.internal.sbml.SbmlResource;
import org.ihdde.model.internal.source.Copies;
import org.ihdde.model.internal.source.Imports;
import org.ihdde.model.internal.source.ModelResource;
import org.ihdde.model.internal.source.Names;
import org.ihdde.model.internal.source.Problems;
import org.ihdde.model.internal.source.Reading;
import org.ihdde.model.internal.text.ExpressionReader;
import org.ihdde.model.internal.text.Formatter;
import org.ihdde.model.internal.text.ModelPrinter;
import org.ihdde.model.internal.text.TextResourceFactory;
import org.ihdde.model.internal.validation.Validation;
import org.ihdde.model.internal.xmi.SharedXmiFactory;
import org.jspecify.annotations.Nullable;

/**
 * Reads, checks and writes models, in OSGi or on a plain class path. A file whose name ends in
 * {@code .xmi} holds XMI, and one in {@code .sbml} or {@code .xml} holds SBML; any other is read as
 * text.
 */
public final class Models {
  /** The extension of the text form. */
  public static final String TEXT_EXTENSION = "ihdde";

  /** The extension of the XMI form. */
  public static final String XMI_EXTENSION = "xmi";

  private Models() {}

  /** Returns whether a file of this name is read as SBML. */
  public static boolean isSbml(String fileName) {
    return SbmlResource.takes(fileName);
  }

  /**
   * Reads and validates a file. Whatever is wrong with its contents is in the result.
   *
   * @throws IOException if the file cannot be read
   */
  public static LoadResult load(Path file) throws IOException {
    ModelResource resource = ModelResource.create(file.toString());
    try (InputStream contents = Files.newInputStream(file)) {
      return validated(resource.read(contents, file.toString(), new Imports()));
    }
  }

  /** Reads and validates a string, as if a file of the given name held it: imports start there. */
  public static LoadResult parse(String contents, String fileName) {
    return validated(ModelResource.create(fileName).read(contents, fileName));
  }

  /**
   * Reads an expression, which can then be put into the model.
   *
   * @param place the model, or the element that the expression is for, whose indices and arguments
   *     it may then use
   * @throws InvalidModelException if the syntax or a name is wrong
   */
  public static Expression parseExpression(String text, EObject place) {
    return ExpressionReader.read(text, place);
  }

  /**
   * Returns the text of a file in the one layout, with its comments.
   *
   * @throws InvalidModelException if its syntax is wrong
   * @throws IOException if the file cannot be read
   */
  public static String format(Path file) throws IOException {
    try (InputStream contents = Files.newInputStream(file)) {
      return Formatter.format(contents, file.toString());
    }
  }

  /**
   * Returns model text in the one layout, as if a file of the given name held it.
   *
   * @throws InvalidModelException if its syntax is wrong
   */
  public static String format(String text, String fileName) {
    try {
      return Formatter.format(
          new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), fileName);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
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
   * all, and the model stays in its resource. A model that was read from text keeps that text, but
   * for what has changed. In another folder, imports and tables still lead to the same files.
   *
   * @throws InvalidModelException if the model has errors
   * @throws IOException if the file cannot be written, or has neither extension
   */
  public static void save(Model model, Path file) throws IOException {
    String name = file.toString();
    if (!hasExtension(name, TEXT_EXTENSION) && !hasExtension(name, XMI_EXTENSION)) {
      throw new IOException(name + ": the name of a model file must end in .ihdde or .xmi");
    }
    Resource resource = ModelResource.create(name);
    Copies.into(resource, requireValid(model));
    Problems missing = Validation.ofForm((Model) resource.getContents().get(0));
    if (missing.hasErrors()) {
      throw new InvalidModelException(missing.inFileOrder());
    }
    resource.save(null);
  }

  /**
   * Lets every resource set of this program load and save {@code .ihdde} files, also those that a
   * tool such as Epsilon makes for itself. Nothing is registered for {@code .xmi}.
   */
  public static void register() {
    EPackage.Registry.INSTANCE.put(IhddePackage.eNS_URI, IhddePackage.eINSTANCE);
    Resource.Factory.Registry.INSTANCE
        .getExtensionToFactoryMap()
        .put(TEXT_EXTENSION, new TextResourceFactory());
  }

  /**
   * Lets one resource set load and save {@code .ihdde} files. Unless it has a factory for {@code
   * .xmi} already, it also reads our XMI files; those of other tools are read as without this call.
   */
  public static void register(ResourceSet resources) {
    resources.getPackageRegistry().put(IhddePackage.eNS_URI, IhddePackage.eINSTANCE);
    Map<String, Object> factories =
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap();
    factories.put(TEXT_EXTENSION, new TextResourceFactory());
    factories.putIfAbsent(XMI_EXTENSION, new SharedXmiFactory(resources));
  }

  /**
   * Returns the declaration that a name of the results stands for, such as {@code k}, {@code x[2]}
   * or {@code ground.room[1].T}. Indices are ignored.
   */
  public static Optional<Declaration> find(Model model, String name) {
    String rest = name.replaceAll("\\[[^\\]]*\\]", "");
    Model within = model;
    for (int dot = rest.indexOf('.'); dot >= 0; dot = rest.indexOf('.')) {
      if (!(declared(within, rest.substring(0, dot)) instanceof Part part)
          || part.getType() == null) {
        break;
      }
      within = part.getType();
      rest = rest.substring(dot + 1);
    }
    return Optional.ofNullable(declared(within, rest));
  }

  private static @Nullable Declaration declared(Model model, String name) {
    for (Declaration declaration : model.getDeclarations()) {
      if (declaration instanceof Named named && name.equals(named.getName())) {
        return declaration;
      }
    }
    return null;
  }

  /** Returns the words of the text syntax that cannot be names. */
  public static Set<String> keywords() {
    return Names.keywords();
  }

  private static boolean hasExtension(String fileName, String extension) {
    return fileName.toLowerCase(Locale.ROOT).endsWith("." + extension);
  }

  private static LoadResult validated(Reading reading) {
    Validation.complete(reading);
    return new LoadResult(reading.model(), reading.problems().inFileOrder());
  }
}

package org.ihdde.model.internal.sbml;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.URI;
import org.ihdde.model.internal.source.Limits;
import org.ihdde.model.internal.source.LocalFiles;

/** An SBML file, with the models that it defines or names. */
final class Document {
  private static final String SBML = "http://www.sbml.org/sbml/level";
  private static final Pattern PACKAGE =
      Pattern.compile(Pattern.quote(SBML) + "3/version\\d+/(\\w+)/version\\d+");

  /** A model, and the file that holds it. */
  record Definition(Document document, XmlElement model) {}

  final XmlElement root;
  final int level;
  private final Path home;

  /** All files that one reading has opened, by their canonical paths. */
  private final Map<Path, Document> opened;

  Document(XmlElement root, Path home, Map<Path, Document> opened) {
    this.root = root;
    this.home = home;
    this.opened = opened;
    level = root.get("level").equals("2") ? 2 : 3;
    opened.put(LocalFiles.canonical(home), this);
    for (XmlElement element : root.all()) {
      refusePackage(element);
      Structure.check(element, root.namespace);
    }
  }

  static void requireSbml(XmlElement root) {
    if (!root.is("sbml")) {
      throw new Refusal(root, "this is not SBML: it starts with <" + root.name + ">, not <sbml>");
    }
    String level = root.require("level");
    if (!level.equals("2") && !level.equals("3")) {
      throw new Refusal(root, "SBML Level " + level + " is not supported, only Levels 2 and 3");
    }
  }

  /** A package that changes the mathematics says so by 'required', except for flux balance. */
  private void refusePackage(XmlElement element) {
    Matcher known = PACKAGE.matcher(element.namespace);
    String name = known.matches() ? known.group(1) : element.namespace;
    if (name.equals("fbc") && (element.is("objective") || element.is("fluxBound"))) {
      throw new Refusal(element, "flux balance (the package 'fbc') is not supported");
    }
    if (!name.equals("comp") && root.flag(element.namespace + " required", false)) {
      throw new Refusal(element, "the SBML package '" + name + "' is not supported");
    }
  }

  Definition main() {
    XmlElement model = root.child("model");
    if (model == null) {
      throw new Refusal(root, "the file has no <model>");
    }
    return new Definition(this, model);
  }

  /** Returns the model that a submodel names, which may lie in another file. */
  Definition find(XmlElement submodel) {
    Document document = this;
    XmlElement use = submodel;
    for (int hops = 0; hops <= Limits.IMPORT_DEPTH; hops++) {
      XmlElement found = use.has("modelRef") ? document.named(use) : document.main().model();
      if (!found.is("externalModelDefinition")) {
        return new Definition(document, found);
      }
      document = document.open(found);
      use = found;
    }
    throw new Refusal(submodel, "the external models lead to each other in a circle");
  }

  private XmlElement named(XmlElement use) {
    List<XmlElement> models = root.list("listOfModelDefinitions");
    models.addAll(root.list("listOfExternalModelDefinitions"));
    root.children.stream().filter(child -> child.is("model")).forEach(models::add);
    for (XmlElement model : models) {
      if (model.get("id").equals(use.get("modelRef"))) {
        return model;
      }
    }
    throw new Refusal(use, "there is no model '" + use.get("modelRef") + "' in '" + home + "'");
  }

  private Document open(XmlElement external) {
    // The source is a URI: "file:" may stand before a path, and a space is written as %20.
    String source = external.require("source").replaceFirst("^file:(//(?=/))?", "");
    try {
      Path file = LocalFiles.find(home, URI.decode(source));
      Document known = opened.get(LocalFiles.canonical(file));
      if (known != null) {
        return known;
      }
      try (InputStream contents = Files.newInputStream(file)) {
        return new Document(XmlReader.read(contents, file.toString()), file, opened);
      }
    } catch (IOException failure) {
      throw new Refusal(external, "cannot read the external model: " + failure.getMessage());
    }
  }
}

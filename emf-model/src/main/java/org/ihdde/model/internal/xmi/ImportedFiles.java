package org.ihdde.model.internal.xmi;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.ihdde.model.Declaration;
import org.ihdde.model.Import;
import org.ihdde.model.Model;
import org.ihdde.model.Part;
import org.ihdde.model.internal.source.Importer;
import org.ihdde.model.internal.source.LocalFiles;
import org.ihdde.model.internal.source.Members;
import org.ihdde.model.internal.source.Problems;
import org.jspecify.annotations.Nullable;

/** The only other files that the links of an XMI file can lead into: those that it imports. */
final class ImportedFiles {
  static final String NOT_IMPORTED =
      "a model cannot refer to another file, but for what it imports";

  private final Resource resource;
  private final Map<Path, Resource> files = new HashMap<>();
  private final Map<String, Model> types = new HashMap<>();
  private final Map<String, @Nullable EObject> found = new HashMap<>();
  private boolean incomplete;

  /** Reads the imports of a resource's model. */
  ImportedFiles(Resource resource, Importer importer, Problems problems) {
    this.resource = resource;
    for (EObject root : resource.getContents()) {
      for (EObject member : Members.of(root)) {
        if (member instanceof Import line && line.getPath() != null) {

          importer.resolve(line, problems);
          incomplete |= line.getModel() == null;
          if (line.getModel() != null) {
            types.putIfAbsent(line.getModel().getName(), line.getModel());
            add(line.getModel());
          }
        }
      }
    }
  }

  private void add(@Nullable Model model) {
    Path file = model == null ? null : LocalFiles.of(model.eResource());
    if (model != null
        && file != null
        && files.putIfAbsent(LocalFiles.canonical(file), model.eResource()) == null) {
      for (Declaration declaration : model.getDeclarations()) {
        add(declaration instanceof Part part ? part.getType() : null);
      }
    }
  }

  /** Returns whether an import has failed, which has its own message. */
  boolean isIncomplete() {
    return incomplete;
  }

  /** Returns the target of a link such as {@code tank.ihdde#level}, or the model of a name. */
  @Nullable EObject find(String link) {
    return link.contains("#") ? found.computeIfAbsent(link, this::follow) : types.get(link);
  }

  /** Returns the end of the message for a link that leads nowhere. */
  String advice(String link) {
    return link.contains("#") && fileOf(link) == null ? "; " + NOT_IMPORTED : "";
  }

  private @Nullable EObject follow(String link) {
    Resource file = fileOf(link);
    try {
      return file == null ? null : file.getEObject(link.substring(link.indexOf('#') + 1));
    } catch (RuntimeException malformed) {
      return null;
    }
  }

  private @Nullable Resource fileOf(String link) {
    try {
      // In an attribute, EMF writes the type of the target before its address.
      URI address =
          URI.createURI(link.substring(0, link.indexOf('#')).replaceFirst("^\\w+:\\w+ ", ""));
      Path home = LocalFiles.of(resource);
      Path file =
          address.isRelative() && home != null
              ? LocalFiles.resolve(home, URI.decode(address.path()))
              : LocalFiles.of(new ResourceImpl(address));
      return file == null ? null : files.get(LocalFiles.canonical(file));
    } catch (IllegalArgumentException | IOException malformed) {
      return null;
    }
  }
}

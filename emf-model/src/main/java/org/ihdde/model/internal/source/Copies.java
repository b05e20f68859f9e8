package org.ihdde.model.internal.source;

import java.nio.file.Path;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.ihdde.model.DataFile;
import org.ihdde.model.Import;
import org.ihdde.model.Model;

/** Copies a model for another file. */
public final class Copies {
  private Copies() {}

  /**
   * Puts a copy into a resource, with its places in the text, its IDs, and paths that still hold.
   */
  public static void into(Resource resource, Model model) {
    EcoreUtil.Copier copier = new EcoreUtil.Copier();
    resource.getContents().add(copier.copy(model));
    copier.copyReferences();
    Path from = LocalFiles.home(model);
    Path to = LocalFiles.home(resource, "");
    copier.forEach(
        (original, copy) -> {
          if (copy instanceof Import line) {
            line.setPath(LocalFiles.rebase(line.getPath(), from, to));
          } else if (copy instanceof DataFile file) {
            file.setPath(LocalFiles.rebase(file.getPath(), from, to));
          }
          Origin.share(original, copy);
          if (model.eResource() instanceof XMLResource source
              && resource instanceof XMLResource target
              && source.getID(original) != null) {
            target.setID(copy, source.getID(original));
          }
        });
  }
}

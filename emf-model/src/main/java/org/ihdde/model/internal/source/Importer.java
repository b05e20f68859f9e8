package org.ihdde.model.internal.source;

import java.util.Map;
import java.util.Optional;
import org.ihdde.model.Import;
import org.ihdde.model.Model;

/** Finds the models that a file imports. */
public interface Importer {
  /** Returns one that reads no file, and knows the models by the paths as they are written. */
  static Importer of(Map<String, Model> models) {
    return (line, problems) ->
        Optional.ofNullable(models.get(line.getPath())).ifPresent(line::setModel);
  }

  /** Sets the model of an import, or reports why there is none. */
  void resolve(Import line, Problems problems);
}

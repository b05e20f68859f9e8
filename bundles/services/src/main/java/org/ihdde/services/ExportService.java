package org.ihdde.services;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ihdde.model.Model;
import org.osgi.annotation.versioning.ProviderType;

/** Exports models as co-simulation FMUs. */
@ProviderType
public interface ExportService {
  /** An FMU that was written. */
  @ProviderType
  interface Fmu {
    /** Returns its path. */
    Path file();

    /** Returns the platforms that it has a binary for. */
    List<String> platforms();

    /** Returns how it compared with a direct solve, if that was asked for. */
    Optional<Agreement> agreement();
  }

  /** How an FMU, run by a master, compared with a direct solve. */
  @ProviderType
  interface Agreement {
    /** Returns whether the two agree. */
    boolean passed();

    /** Returns a few lines for the user. */
    String report();
  }

  /**
   * Writes an FMU, whole or not at all. The options' values and settings become its defaults.
   *
   * @param target the file, or an existing folder in which the file is named after the model
   */
  Fmu export(Model model, RunOptions options, ExportOptions form, Path target) throws IOException;
}

package org.ihdde.model.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.ihdde.model.Model;
import org.ihdde.model.ModelProblem;
import org.ihdde.model.SourcePosition;
import org.jspecify.annotations.Nullable;

/** Reads the files that one model imports, and those that they do, each only once. */
public final class Imports {
  private final Map<Path, Reading> read = new HashMap<>();

  /** The files that are being read, by their canonical paths, with the names for messages. */
  private final Map<Path, Path> open = new LinkedHashMap<>();

  /** Returns the importer for a resource that is about to be read. */
  public Importer into(Resource resource, String fileName) {
    Path home = LocalFiles.home(resource, fileName);
    open.put(LocalFiles.canonical(home), home);
    return (line, problems) -> {
      SourcePosition place = Origin.position(line, true);
      try {
        Path file = LocalFiles.find(home, line.getPath());
        Reading reading = read(file, resource.getResourceSet());
        reading.problems().inFileOrder().stream()
            .filter(problem -> problem.severity() != ModelProblem.Severity.NOTE)
            .forEach(problems::add);
        if (reading.problems().hasErrors()) {
          problems.error(place, "the imported file '" + line.getPath() + "' has errors");
        } else if (reading.model().getName() == null) {
          problems.error(place, "'" + line.getPath() + "' does not start with 'model Name'");
        } else {
          line.setModel(reading.model());
        }
      } catch (IOException failure) {
        String cause =
            failure instanceof FileSystemException
                ? "the file cannot be read"
                : failure.getMessage();
        problems.error(place, "cannot import: " + cause);
      }
    };
  }

  private Reading read(Path file, @Nullable ResourceSet set) throws IOException {
    Path key = LocalFiles.canonical(file);
    if (open.containsKey(key)) {
      StringJoiner circle = new StringJoiner(" -> ");
      open.keySet().stream()
          .dropWhile(each -> !each.equals(key))
          .forEach(each -> circle.add(String.valueOf(open.get(each))));
      throw new IOException("the imports are circular: " + circle.add(file.toString()));
    }
    if (open.size() > Limits.IMPORT_DEPTH) {
      throw new IOException("the imports are nested more than " + Limits.IMPORT_DEPTH + " deep");
    }
    Reading reading = read.get(key);
    if (reading == null) {
      reading = load(file, key, set);
      read.put(key, reading);
    }
    return reading;
  }

  /** In a resource set an imported model is shared, so that links to it agree. */
  private Reading load(Path file, Path key, @Nullable ResourceSet set) throws IOException {
    for (Resource other : set == null ? List.<Resource>of() : set.getResources()) {
      Path home = LocalFiles.of(other);
      if (home != null
          && other.isLoaded()
          && other.getErrors().isEmpty()
          && !other.getContents().isEmpty()
          && other.getContents().get(0) instanceof Model model
          && LocalFiles.canonical(home).equals(key)) {
        return new Reading(model, new Problems(), Set.of());
      }
    }
    Path plain = file.toAbsolutePath().normalize();
    Path named = LocalFiles.canonical(plain).equals(key) ? plain : key;
    ModelResource resource = ModelResource.create(named.toString());
    try (InputStream contents = Files.newInputStream(file)) {
      if (set != null) {
        set.getResources().add(resource);
      }
      return resource.read(contents, file.toString(), this);
    } finally {
      open.remove(key);
    }
  }
}
